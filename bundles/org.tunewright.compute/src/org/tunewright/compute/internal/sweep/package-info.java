/** Interpolation, and what a sweep tells: reflections, resonances, Q and feed lines. */
package org.tunewright.compute.internal.sweep;
