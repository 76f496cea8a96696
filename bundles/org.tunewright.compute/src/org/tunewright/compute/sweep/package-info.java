/** An antenna's impedance against frequency, and what can be read from it: Q, resonances and the feed line. */
package org.tunewright.compute.sweep;
