/** Reads impedance files, whatever their name, and lets other bundles add formats. Start at {@link org.tunewright.formats.ImpedanceReader}. */
package org.tunewright.formats;
