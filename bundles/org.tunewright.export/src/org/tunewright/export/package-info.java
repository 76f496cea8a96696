/** Hands a design on to other tools: Touchstone, SPICE, CSV, SVG and an HTML report. */
package org.tunewright.export;
