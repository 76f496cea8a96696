/** The values of a network of one form: the objective over the rows, its descent, and the units that are built from it. */
package org.tunewright.compute.internal.fit;
