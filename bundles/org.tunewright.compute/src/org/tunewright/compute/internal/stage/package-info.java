/** A circuit for the optimiser: each piece carries voltage and current for all rows at once, and gives its exact slopes. */
package org.tunewright.compute.internal.stage;
