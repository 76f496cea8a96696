package org.tunewright.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.tunewright.compute.Unit;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.formats.internal.Refusals;

/** Collects a file's points, and repairs what every format may have: disorder, repeats and a row at 0 Hz. */
public final class Samples {
    /** The most points that a file may hold. */
    public static final int MOST_POINTS = 2_000_000;

    private static final double HIGHEST_HERTZ = 1e15;
    private static final double LARGEST_OHMS = 1e30;

    private final TextFile file;
    private final ResizableDoubleArray frequencies = new ResizableDoubleArray();
    private final ResizableDoubleArray resistances = new ResizableDoubleArray();
    private final ResizableDoubleArray reactances = new ResizableDoubleArray();
    private final List<String> warnings = new ArrayList<>();
    private boolean directCurrent;
    private boolean unordered;

    Samples(TextFile file) {
        this.file = file;
    }

    /** Adds the impedance in ohms that a line gives; an infinite one is an open circuit. */
    public void add(int line, double hertz, Complex ohms) {
        if (hertz == 0) {
            directCurrent = true;
            return;
        }
        if (!(hertz >= 1e-6 && hertz <= HIGHEST_HERTZ)) {
            throw file.fault(
                    line, Unit.NONE.format(hertz) + " Hz is no frequency of an antenna. Check the row and the unit.");
        }
        if (ohms.isNaN() || !ohms.isInfinite() && ohms.abs() > LARGEST_OHMS) {
            throw file.fault(line, "The values give no usable impedance. Check the row.");
        }
        if (size() == MOST_POINTS) {
            throw file.fault(line, Refusals.TOO_MANY_POINTS);
        }
        unordered |= size() > 0 && hertz < frequencies.getElement(size() - 1);
        frequencies.addElement(hertz);
        resistances.addElement(ohms.isInfinite() ? Double.POSITIVE_INFINITY : ohms.getReal());
        reactances.addElement(ohms.isInfinite() ? 0 : ohms.getImaginary());
    }

    /** Tells the user of an oddity that does not stop the reading. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    /** The number of points so far. */
    public int size() {
        return frequencies.getNumElements();
    }

    Reading finish(String format) {
        if (size() == 0) {
            throw file.fault(0, "The file holds no data above 0 Hz. Save or export the sweep again.");
        }
        if (directCurrent) {
            warn("The row at 0 Hz was left out.");
        }
        if (unordered) {
            warn("The rows were out of order, and have been sorted by frequency.");
        }
        Sweep sweep = sorted();
        int[] active = IntStream.range(0, sweep.size())
                .filter(i -> !(sweep.resistance(i) > 0) || Double.isInfinite(sweep.resistance(i)))
                .toArray();
        if (active.length > 0) {
            warn("The reflection is 1 or above (no or negative resistance) at " + active.length + " of " + sweep.size()
                    + " points, first at " + Unit.HERTZ.format(sweep.frequency(active[0]), 6)
                    + ". Nothing can be matched there; check the calibration.");
        }
        return new Reading(format, sweep, warnings);
    }

    private Sweep sorted() {
        double[] hertz = frequencies.getElements();
        Arrays.sort(hertz);
        double[] distinct = IntStream.range(0, hertz.length)
                .filter(i -> i == 0 || hertz[i] > hertz[i - 1])
                .mapToDouble(i -> hertz[i])
                .toArray();
        double[] resistance = new double[distinct.length];
        double[] reactance = new double[distinct.length];
        BitSet filled = new BitSet();
        int differing = 0;
        for (int row = 0; row < hertz.length; row++) {
            int index = Arrays.binarySearch(distinct, frequencies.getElement(row));
            if (!filled.get(index)) {
                filled.set(index);
                resistance[index] = resistances.getElement(row);
                reactance[index] = reactances.getElement(row);
            } else if (resistance[index] != resistances.getElement(row)
                    || reactance[index] != reactances.getElement(row)) {
                differing++;
            }
        }
        if (differing >= distinct.length) {
            throw file.fault(
                    0,
                    "The frequencies repeat with other values, so the file holds several sweeps or too few digits. Export one sweep alone.");
        }
        if (distinct.length < hertz.length) {
            warn("Rows that repeat a frequency (" + (hertz.length - distinct.length)
                    + ") were left out; the first of each was kept.");
        }
        return Sweep.of(distinct, resistance, reactance);
    }
}
