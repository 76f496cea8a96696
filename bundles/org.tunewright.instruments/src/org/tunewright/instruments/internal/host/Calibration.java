package org.tunewright.instruments.internal.host;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.interpolation.UnivariateInterpolator;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.instruments.Measurement;

/**
 * The three error terms of one port. A true reflection G is read as M = D + T G / (1 - S G), with the directivity D, the source match S and the tracking T. Three known {@link Standard standards} give them.
 */
public final class Calibration {
    private static final String FIRST_LINE =
            "# Tunewright calibration 1: hertz, then directivity, source match and tracking as real and imaginary parts";
    /** Standards whose readings are nearer than this share of the tracking are one standard twice. The right ones are about 1, 1 and 2 apart. */
    private static final double ALIKE = 0.1;
    /** Less than this comes back from an analyser whose port is not connected to its bridge. */
    private static final double LEAST_TRACKING = 0.01;

    private static final double SAME_FREQUENCY = 1e-6;
    private static final int TERMS = 6;
    private static final long MOST_BYTES = 64 << 20;

    private final double[] hertz;
    /** By term, the real and then the imaginary part; and by frequency. */
    private final double[][] columns;

    private final List<UnivariateFunction> terms;

    private Calibration(double[] hertz, double[][] columns) {
        this.hertz = hertz;
        this.columns = columns;
        // The terms turn with the frequency, and straight lines would cut their corners.
        UnivariateInterpolator interpolator = hertz.length < 3 ? new LinearInterpolator() : new SplineInterpolator();
        terms = Arrays.stream(columns)
                .map(column -> interpolator.interpolate(hertz, column))
                .toList();
    }

    /** From raw sweeps of an ideal open, short and load. */
    public static Calibration of(Sweep open, Sweep shorted, Sweep load) {
        return of(open, shorted, load, Standard::ideal);
    }

    /**
     * From raw sweeps of the three standards of a kit.
     * @throws InputException if they have different frequencies, two of them read alike, or two were swapped
     */
    public static Calibration of(Sweep open, Sweep shorted, Sweep load, Function<Standard.Kind, Standard> kit) {
        List<Standard> standards =
                Arrays.stream(Standard.Kind.values()).map(kit).toList();
        double[] hertz = open.frequencies();
        if (hertz.length < 2
                || Stream.of(shorted, load)
                        .anyMatch(other -> other.size() != hertz.length
                                || IntStream.range(0, hertz.length)
                                        .anyMatch(i -> Math.abs(other.frequency(i) / hertz[i] - 1) > SAME_FREQUENCY))) {
            throw new InputException("The standards need one sweep of two points or more, and they have " + open + "; "
                    + shorted + "; and " + load + ". Measure them with the same.");
        }
        double[][] columns = new double[TERMS][hertz.length];
        for (int i = 0; i < hertz.length; i++) {
            Complex ofLoad = Reflection.of(load.impedance(i), Measurement.REFERENCE);
            Complex a = Reflection.of(open.impedance(i), Measurement.REFERENCE).subtract(ofLoad);
            Complex b =
                    Reflection.of(shorted.impedance(i), Measurement.REFERENCE).subtract(ofLoad);
            double near = Math.max(LEAST_TRACKING, ALIKE * Math.max(a.abs(), b.abs()));
            if (!(Math.min(a.subtract(b).abs(), Math.min(a.abs(), b.abs())) > near)) {
                String likeTheLoad = a.abs() <= near ? "open" : "short";
                String pair = a.subtract(b).abs() <= near ? "open and the short" : likeTheLoad + " and the load";
                throw new InputException("The " + pair + " read alike at " + Unit.HERTZ.format(hertz[i], 6)
                        + ". Check that each standard was connected in its turn, and measure again.");
            }
            List<Complex> found = solve(List.of(a.add(ofLoad), b.add(ofLoad), ofLoad), standards, hertz[i]);
            for (int term = 0; term < TERMS; term++) {
                columns[term][i] = term % 2 == 0
                        ? found.get(term / 2).getReal()
                        : found.get(term / 2).getImaginary();
            }
        }
        // A port is passive. Noise or a resonance may lift a few points, but a swap lifts most.
        double[] matches = IntStream.range(0, hertz.length)
                .mapToDouble(i -> Math.hypot(columns[2][i], columns[3][i]))
                .sorted()
                .toArray();
        if (matches[matches.length / 2] >= 1) {
            throw new InputException(
                    "These standards give a source match of " + Unit.NONE.format(matches[matches.length / 2], 2)
                            + ", and no port reflects more than 1. The load was probably swapped with the open or the short. Check their order, and measure again.");
        }
        return new Calibration(hertz, columns);
    }

    /** D, S and T. Each standard gives M = D + S G M + (T - D S) G, which is linear in D, S and T - D S. */
    private static List<Complex> solve(List<Complex> read, List<Standard> standards, double hertz) {
        Complex[][] rows = new Complex[read.size()][];
        Arrays.setAll(rows, i -> new Complex[] {
            Complex.ONE,
            standards.get(i).at(hertz).multiply(read.get(i)),
            standards.get(i).at(hertz)
        });
        // Taking the load's equation from the other two removes D, and Cramer's rule does the rest.
        Complex[] first = {
            rows[0][1].subtract(rows[2][1]),
            rows[0][2].subtract(rows[2][2]),
            read.get(0).subtract(read.get(2))
        };
        Complex[] second = {
            rows[1][1].subtract(rows[2][1]),
            rows[1][2].subtract(rows[2][2]),
            read.get(1).subtract(read.get(2))
        };
        if (Math.min(first[1].subtract(second[1]).abs(), Math.min(first[1].abs(), second[1].abs())) < ALIKE) {
            throw new InputException("By their definitions two of the standards are alike at "
                    + Unit.HERTZ.format(hertz, 6) + ". Check the offsets and the files.");
        }
        Complex determinant = first[0].multiply(second[1]).subtract(first[1].multiply(second[0]));
        Complex match = first[2].multiply(second[1])
                .subtract(first[1].multiply(second[2]))
                .divide(determinant);
        Complex rest = first[0].multiply(second[2])
                .subtract(first[2].multiply(second[0]))
                .divide(determinant);
        Complex directivity = read.get(2).subtract(match.multiply(rows[2][1])).subtract(rest.multiply(rows[2][2]));
        return List.of(directivity, match, rest.add(directivity.multiply(match)));
    }

    /**
     * Reads what {@link #toText()} gave.
     *
     * @throws InputException with the file, the line and the cause
     */
    public static Calibration read(Path file) {
        String text;
        try {
            text = Files.size(file) > MOST_BYTES ? "" : Files.readString(file, StandardCharsets.ISO_8859_1);
        } catch (IOException unreadable) {
            throw new InputException(
                    file
                            + ": There is no such file, or it cannot be read. Calibrate (\"tunewright calibrate\") to make one.");
        }
        List<String> lines = text.lines().toList();
        if (lines.size() < 3 || !lines.getFirst().strip().endsWith(FIRST_LINE)) {
            throw new InputException(
                    file
                            + ", line 1: This is no calibration, or it is cut short. Calibrate (\"tunewright calibrate\") to make one.");
        }
        List<double[]> rows = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            String[] words = lines.get(i).strip().split("\\s+");
            if (!lines.get(i).isBlank()) {
                double[] row = Arrays.stream(words)
                        .mapToDouble(word ->
                                word.matches("-?\\d+(\\.\\d+)?(E-?\\d{1,2})?") ? Double.parseDouble(word) : Double.NaN)
                        .toArray();
                if (row.length != TERMS + 1
                        || Arrays.stream(row).anyMatch(Double::isNaN)
                        || row[0] <= (rows.isEmpty() ? 0 : rows.getLast()[0])) {
                    throw new InputException(file + ", line " + (i + 1)
                            + ": The row needs a rising frequency and six numbers. Calibrate again.");
                }
                rows.add(row);
            }
        }
        // Half of a number is a number too, so only the end of the line shows that the last is whole.
        if (!text.endsWith("\n") && !text.endsWith("\r") && !lines.getLast().isBlank()) {
            throw new InputException(file + ", line " + lines.size()
                    + ": The calibration is cut short inside this line. Calibrate again.");
        }
        if (rows.size() < 2) {
            throw new InputException(file + ": The calibration is cut short. Calibrate again.");
        }
        return new Calibration(
                rows.stream().mapToDouble(row -> row[0]).toArray(),
                IntStream.rangeClosed(1, TERMS)
                        .mapToObj(term ->
                                rows.stream().mapToDouble(row -> row[term]).toArray())
                        .toArray(double[][]::new));
    }

    /** The frequencies that it covers. */
    public Band range() {
        return new Band(hertz[0], hertz[hertz.length - 1]);
    }

    /** Throws an {@link InputException} unless it covers a band. */
    public void requireCovers(Band band) {
        if (band.low() < range().low() * (1 - SAME_FREQUENCY) - 1000
                || band.high() > range().high() * (1 + SAME_FREQUENCY) + 1000) {
            throw new InputException("The sweep " + band + " reaches outside the calibration (" + range()
                    + "). Sweep inside it, or calibrate again.");
        }
    }

    /** The true reflection: G = (M - D) / (T + S (M - D)). */
    public Measurement correct(Measurement raw) {
        Sweep sweep = raw.sweep();
        requireCovers(new Band(sweep.low(), sweep.high()));
        return Measurement.of(
                sweep.frequencies(),
                IntStream.range(0, sweep.size())
                        .mapToObj(i -> {
                            double frequency = Math.clamp(sweep.frequency(i), hertz[0], hertz[hertz.length - 1]);
                            IntFunction<Complex> term = index -> new Complex(
                                    terms.get(2 * index).value(frequency),
                                    terms.get(2 * index + 1).value(frequency));
                            Complex rest = raw.reflection(i).subtract(term.apply(0));
                            return rest.divide(term.apply(2).add(term.apply(1).multiply(rest)));
                        })
                        .toList(),
                true);
    }

    /** The text of its file. */
    public String toText() {
        return IntStream.range(0, hertz.length)
                .mapToObj(i -> hertz[i]
                        + Arrays.stream(columns).map(column -> " " + column[i]).collect(Collectors.joining()))
                .collect(Collectors.joining("\n", FIRST_LINE + "\n", "\n"));
    }
}
