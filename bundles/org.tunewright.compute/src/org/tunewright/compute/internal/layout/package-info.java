/** A circuit as fixed blocks and the sites between them, and the netlist that a network makes of it. */
package org.tunewright.compute.internal.layout;
