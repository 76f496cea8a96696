/** Coils that are wound by hand: their turns, their Q and their self-resonance. */
package org.tunewright.compute.internal.coils;
