/** Better values for a given network, alone or with the dimensions of its antenna. */
package org.tunewright.compute.internal.optimise;
