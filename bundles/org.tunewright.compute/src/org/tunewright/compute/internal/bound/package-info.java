/** The limit that no lossless network can pass, from a load's data inside the bands alone. */
package org.tunewright.compute.internal.bound;
