package org.tunewright.formats.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.formats.ReadOptions;

/**
 * The ways to read a table whose header does not settle it, as far as physics allows them.
 *
 * <ol>
 *   <li>The frequency is a column that is positive and rises. One that counts the rows is none.
 *   <li>Each two neighbours after it are tried as each form of an impedance or a reflection.
 *   <li>A reading must be passive, and turn clockwise on the Smith chart as every passive load does on the whole (Foster's theorem and its
 *       extension to lossy loads).
 *   <li>It must not keep to a speck of the chart's rim, as a reflection does that is taken for ohms.
 * </ol>
 */
final class PhysicalReadings {
    private static final List<String> FORMS = List.of("r,x", "re,im", "mag,deg", "db,deg");
    /** A poor calibration gives a reflection a little above 1. */
    private static final double MOST_REFLECTION = 1.05;
    /** An antenna that is below this many ohms over its whole sweep is far rarer than a table of reflections. */
    private static final double FEWEST_OHMS = 1.5;
    /** The fewest that show a turn. */
    private static final int FEWEST_ROWS = 4;

    private static final int MOST_COLUMNS = 16;
    /** From the lowest allocated frequency to the end of the radio spectrum. */
    private static final Band RADIO = new Band(9e3, 300e9);

    private PhysicalReadings() {}

    /** Each reading as {@code --columns} takes it. */
    static List<String> of(List<double[]> rows) {
        int width = Math.min(
                MOST_COLUMNS, rows.stream().mapToInt(row -> row.length).min().orElse(0));
        List<String> readings = new ArrayList<>();
        int frequency = frequencyColumn(rows, width);
        for (int first = frequency + 1; frequency >= 0 && first + 1 < width; first++) {
            for (String form : FORMS) {
                int column = first;
                if (isPhysical(rows.stream()
                        .map(row -> reflection(form, row[column], row[column + 1]))
                        .toList())) {
                    readings.add("skip,".repeat(frequency) + "f," + "skip,".repeat(first - frequency - 1) + form
                            + ",skip".repeat(width - first - 2));
                }
            }
        }
        return readings;
    }

    /** The units that put the rows into the radio spectrum, the likeliest first: antennas crowd around a gigahertz. */
    static List<String> unitsOf(List<double[]> rows) {
        int column = frequencyColumn(
                rows, rows.stream().mapToInt(row -> row.length).min().orElse(0));
        ToDoubleFunction<String> lowest =
                unit -> rows.getFirst()[column] * ReadOptions.hertzPer(unit).orElseThrow();
        return ReadOptions.FREQUENCY_UNITS.stream()
                .filter(unit -> column >= 0 && RADIO.contains(lowest.applyAsDouble(unit)))
                .sorted(Comparator.comparingDouble(unit -> Math.abs(Math.log(lowest.applyAsDouble(unit) / 1e9))))
                .toList();
    }

    private static int frequencyColumn(List<double[]> rows, int width) {
        return IntStream.range(0, rows.size() < FEWEST_ROWS ? 0 : width)
                .filter(column -> rows.getFirst()[column] > 0
                        && IntStream.range(1, rows.size()).allMatch(i -> rows.get(i)[column] > rows.get(i - 1)[column]))
                .filter(column -> IntStream.range(0, rows.size()).anyMatch(i -> rows.get(i)[column] != i + 1))
                .findFirst()
                .orElse(-1);
    }

    private static Complex reflection(String form, double first, double second) {
        return switch (form) {
            case "r,x" ->
                Math.hypot(first, second) < FEWEST_OHMS ? Complex.NaN : Reflection.of(new Complex(first, second), 50);
            case "re,im" -> new Complex(first, second);
            case "mag,deg" -> first < 0 ? Complex.NaN : polar(first, second);
            default -> polar(Math.pow(10, first / 20), second);
        };
    }

    private static Complex polar(double magnitude, double degrees) {
        return Math.abs(degrees) > 360 || !Double.isFinite(magnitude)
                ? Complex.NaN
                : ComplexUtils.polar2Complex(magnitude, Math.toRadians(degrees));
    }

    private static boolean isPhysical(List<Complex> locus) {
        // The cross products of successive steps add up to the area that the locus curls around, negative if clockwise.
        double curl = IntStream.range(2, locus.size())
                .mapToDouble(i -> locus.get(i - 1)
                        .subtract(locus.get(i - 2))
                        .conjugate()
                        .multiply(locus.get(i).subtract(locus.get(i - 1)))
                        .getImaginary())
                .sum();
        return locus.stream().allMatch(point -> point.abs() <= MOST_REFLECTION) && curl < 0;
    }
}
