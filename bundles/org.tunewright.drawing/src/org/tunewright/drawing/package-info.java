/** The geometry of symbols, schematics and chart grids, described once for the screen and for SVG. */
package org.tunewright.drawing;
