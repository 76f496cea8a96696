package org.tunewright.formats.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SequencedMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.tunewright.compute.Unit;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;
import org.tunewright.formats.TextFile;

/** Checks and keeps the samples of one file, and makes them a sweep. */
final class SampleCollector extends Samples {

    private static final double HIGHEST_HERTZ = 1e15;
    /** Analysers end here, and hertz under a title in MHz begin with the lowest amateur band just above it. */
    private static final double HIGHEST_LIKELY = 1.5e12;

    private static final double LARGEST_OHMS = 1e30;

    private final TextFile file;
    private final ResizableDoubleArray frequencies = new ResizableDoubleArray();
    private final ResizableDoubleArray resistances = new ResizableDoubleArray();
    private final ResizableDoubleArray reactances = new ResizableDoubleArray();
    private final List<Notice> warnings = new ArrayList<>();
    private boolean directCurrent;
    private boolean unordered;

    private final SequencedMap<String, String> facts = new LinkedHashMap<>();
    private final ReadOptions options;
    private final Assurances assurances;
    /** What the reflections were taken against; NaN while the file has given none. */
    private double reference = Double.NaN;

    SampleCollector(TextFile file, ReadOptions options, Assurances assurances) {
        this.file = file;
        this.options = options;
        this.assurances = assurances;
    }

    @Override
    public void understood(String subject, String fact) {
        facts.put(subject, fact);
    }

    @Override
    public OptionalDouble givenReference() {
        return assurances.referenceGiven() || options.reference() != ReadOptions.DEFAULT.reference()
                ? OptionalDouble.of(options.reference())
                : OptionalDouble.empty();
    }

    @Override
    public void statedReference(Complex ohms, String place) {
        reference = ohms.getReal();
        String text = Unit.OHM.format(reference)
                + (ohms.getImaginary() == 0 ? "" : " with a reactance of " + Unit.OHM.format(ohms.getImaginary()));
        understood("Reference", text + ", from " + place);
        if (givenReference().isPresent() && givenReference().getAsDouble() != reference) {
            warn("The file states a reference of " + text + " in " + place
                    + ", so the one that was given is not used.");
        }
    }

    @Override
    public double unstatedReference() {
        reference = options.reference();
        understood(
                "Reference",
                Unit.OHM.format(reference)
                        + (givenReference().isPresent() ? ", as given" : ", assumed: the file states none"));
        return reference;
    }

    @Override
    public void add(int line, double hertz, Complex ohms) {
        if (hertz == 0) {
            directCurrent = true;
            return;
        }
        if (!(hertz >= 1e-6 && hertz <= HIGHEST_HERTZ)) {
            throw file.fault(
                    line, Unit.NONE.format(hertz) + " Hz is no frequency of an antenna. Check the row and the unit.");
        }
        if (hertz > HIGHEST_LIKELY && options.frequencyUnit().isEmpty()) {
            throw file.fault(
                    line,
                    "In the unit that the file states this is " + Unit.NONE.format(hertz / 1e12)
                            + " THz, so its numbers seem to be in a smaller one. Correct the unit in the file, or choose the right one (--frequency-unit Hz).");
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

    @Override
    public void warn(String warning) {
        warn(new Notice(Notice.Kind.OTHER, warning, ""));
    }

    @Override
    public void uncalibrated() {
        warn(new Notice(
                Notice.Kind.UNCALIBRATED,
                "The data are uncalibrated, so they hold the errors of the analyser and its cable. Calibrate, and measure again.",
                ""));
    }

    private void warn(Notice notice) {
        warnings.add(notice);
    }

    @Override
    public int size() {
        return frequencies.getNumElements();
    }

    Interpretation finish(String format) {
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
        judgeFiller(sweep);
        int[] active = IntStream.range(0, sweep.size())
                .filter(i -> !(sweep.resistance(i) > 0) || Double.isInfinite(sweep.resistance(i)))
                .toArray();
        if (active.length > 0) {
            warn(new Notice(
                    Notice.Kind.NOT_PASSIVE,
                    "The reflection is 1 or above (no or negative resistance) at " + active.length + " of "
                            + sweep.size()
                            + " points, first at " + Unit.HERTZ.format(sweep.frequency(active[0]), 6)
                            + ". Nothing can be matched there; check the calibration.",
                    ""));
        }
        Optional<Sweep> signed = ReactanceSign.restored(sweep);
        if (assurances.restoreSign()) {
            understood(
                    "Sign of X",
                    signed.isPresent() ? "restored, as asked" : "left as it is: it does not seem to be missing");
        } else if (signed.isPresent()) {
            warn(new Notice(
                    Notice.Kind.LACKS_SIGN,
                    "The sign of the reactance seems to be missing: X is never negative, and turns sharply at zero or falls as a capacitor's size does. Some analysers measure only its size, and a network for these data would make the real antenna worse. If so, ",
                    "restore the sign (--restore-sign)"));
        }
        return new Interpretation(
                new Reading(
                        format, signed.filter(found -> assurances.restoreSign()).orElse(sweep), new Notices(warnings)),
                facts,
                signed.isPresent() && !assurances.restoreSign());
    }

    /** Analysers fill a parameter that they did not measure with one number: 0, 1, 0 dB or -200 dB. */
    private void judgeFiller(Sweep sweep) {
        Predicate<IntPredicate> throughout =
                test -> IntStream.range(0, sweep.size()).allMatch(test);
        boolean open = throughout.test(i -> Double.isInfinite(sweep.resistance(i)));
        boolean noOhms = Double.isNaN(reference)
                && throughout.test(i -> sweep.impedance(i).abs() == 0);
        // -200 dB is a ten-billionth.
        boolean noReflection =
                throughout.test(i -> sweep.impedance(i).subtract(reference).abs() < 1e-9 * reference);
        // An ideal simulation has no reflection either, so at port 1, which is read unasked, that only gets a warning.
        if (sweep.size() > 1 && (open || noOhms) || noReflection && options.port() > 1) {
            throw file.fault(0, Refusals.filler(options.port()));
        }
        if (noReflection) {
            warn(
                    "The port has no reflection at any frequency, so it was probably not measured: analysers fill such a parameter with zeros. Check the port and the trace.");
        }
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
                    "The frequencies repeat with other values, so the file holds several sweeps or too few digits. Read them as a family (--family), or export one sweep alone.");
        }
        if (distinct.length < hertz.length) {
            warn("Rows that repeat a frequency (" + (hertz.length - distinct.length)
                    + ") were left out; the first of each was kept.");
        }
        return Sweep.of(distinct, resistance, reactance);
    }
}
