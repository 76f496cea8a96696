/** A moment-method solver for perfectly conducting bodies of revolution that are fed in their plane of symmetry. */
package org.tunewright.antennas.internal.solver;
