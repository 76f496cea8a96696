/** What inductors and capacitors can be chosen from: ideal parts, standard values, a catalogue and a kit are all one stock. */
package org.tunewright.compute.internal.stock;
