/** Ladder networks and their response. A ladder is listed from the antenna to the source, and all values are in SI units. */
package org.tunewright.compute.circuit;
