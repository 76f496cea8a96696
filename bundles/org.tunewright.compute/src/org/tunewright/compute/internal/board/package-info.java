/** The physics of a circuit board: its tracks from their dimensions, the strays of its footprints, and cables. */
package org.tunewright.compute.internal.board;
