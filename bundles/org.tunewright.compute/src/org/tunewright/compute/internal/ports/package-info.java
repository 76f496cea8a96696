/** An antenna with several ports, reduced to those that a network ends, and the waves at them. */
package org.tunewright.compute.internal.ports;
