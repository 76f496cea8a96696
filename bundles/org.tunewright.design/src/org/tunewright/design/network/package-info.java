/** The elements of a design as parts, as a network, and as the rows of a schematic. */
package org.tunewright.design.network;
