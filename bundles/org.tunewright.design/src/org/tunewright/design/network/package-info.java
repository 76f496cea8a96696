/** All the elements of a design: on their footprints, as a network, and as the rows of a schematic. */
package org.tunewright.design.network;
