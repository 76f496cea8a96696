/** A board that is read from a KiCad layout, and the roles of its footprints. */
package org.tunewright.design.kicad;
