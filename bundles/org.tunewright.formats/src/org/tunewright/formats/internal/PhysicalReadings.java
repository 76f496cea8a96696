package org.tunewright.formats.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;
import org.tunewright.formats.Column;
import org.tunewright.formats.ReadOptions;

/**
 * The ways to read a table whose header does not settle it, as far as physics allows them.
 *
 * <ol>
 *   <li>The frequency is a column that is positive and rises. One that counts the rows is none.
 *   <li>Each two other columns are tried as each {@link Form} of an impedance or a reflection, unless their titles say otherwise.
 *   <li>A reading must be passive, and must not turn anticlockwise; see {@link Turning}.
 *   <li>It must not keep to a speck of the chart's rim, as a reflection does that is taken for ohms or degrees.
 * </ol>
 *
 * <p>A reading <i>stands alone</i> if it is the only one left, clearly turns clockwise, and no title has a word that is not understood.
 */
final class PhysicalReadings {
    /** A poor calibration gives a reflection a little above 1. */
    private static final double MOST_REFLECTION = 1.05;
    /** An antenna that keeps within so many ohms, dB or degrees over its whole sweep is far rarer than a table of reflections. */
    private static final double SPECK = 1.5;

    private static final int MOST_COLUMNS = 16;
    /** From the lowest frequency that is radiated on purpose to the end of the radio spectrum. */
    private static final Band RADIO = new Band(30, 300e9);

    private final List<double[]> rows;
    private final List<Title> titles;
    private final int frequency;
    private final List<Pairing> readings = new ArrayList<>();

    /** The rows are spread over the whole table. There is a title for each of their columns. */
    PhysicalReadings(List<double[]> rows, List<Title> titles) {
        this.rows = rows;
        this.titles = titles;
        frequency = frequencyColumn();
        int width = frequency < 0 ? 0 : Math.min(MOST_COLUMNS, titles.size());
        // Neighbours come first, as they are the likeliest pair.
        for (int gap = 1; gap < width; gap++) {
            for (int first = 0; first + gap < width; first++) {
                for (Form form : Form.values()) {
                    // Untitled columns stand in the usual order. Swapped, most loci would turn the other way and be
                    // nobody's rival.
                    boolean swapped = titles.get(first).basis() == Title.Basis.IMAGINARY_PART;
                    Pairing pairing =
                            swapped ? new Pairing(form, first + gap, first) : new Pairing(form, first, first + gap);
                    if (suitsTitles(pairing) && isPhysical(pairing)) {
                        readings.add(pairing);
                    }
                }
            }
        }
    }

    /** The readings as {@code --columns} takes them, the likeliest first. */
    List<String> offers() {
        return readings.stream()
                .map(pairing -> Column.format(columnsOf(pairing)))
                .distinct()
                .toList();
    }

    /** The columns of the reading that stands alone. */
    Optional<List<Column>> alone() {
        boolean understood = titles.stream().noneMatch(Title::isUnknown);
        return readings.stream()
                .filter(pairing -> understood && readings.size() == 1 && !mayBeNormalised(pairing))
                .filter(pairing -> new Turning(locusOf(pairing)).isClockwise())
                .map(this::columnsOf)
                .findFirst();
    }

    /** The units that put the rows into the radio spectrum, the likeliest first: antennas crowd around a gigahertz. */
    List<String> units() {
        ToDoubleFunction<String> highest =
                unit -> rows.getLast()[frequency] * ReadOptions.hertzPer(unit).orElseThrow();
        return ReadOptions.FREQUENCY_UNITS.stream()
                .filter(unit -> frequency >= 0 && RADIO.contains(highest.applyAsDouble(unit)))
                .sorted(Comparator.comparingDouble(unit -> Math.abs(Math.log(highest.applyAsDouble(unit) / 1e9))))
                .toList();
    }

    private int frequencyColumn() {
        boolean titled = titles.stream().anyMatch(title -> title.column() == Column.FREQUENCY);
        return IntStream.range(0, rows.size() < Turning.FEWEST_POINTS ? 0 : titles.size())
                .filter(column -> !titled || titles.get(column).column() == Column.FREQUENCY)
                .filter(column -> rows.getFirst()[column] >= 0
                        && IntStream.range(1, rows.size()).allMatch(i -> rows.get(i)[column] > rows.get(i - 1)[column]))
                .filter(column -> titled || !counts(column))
                .findFirst()
                .orElse(-1);
    }

    private boolean counts(int column) {
        return rows.getFirst()[column] <= 1 && rows.stream().allMatch(row -> row[column] == Math.rint(row[column]));
    }

    private boolean suitsTitles(Pairing pairing) {
        return pairing.first != frequency
                && pairing.second != frequency
                && titles.get(pairing.first).mayHold(pairing.form.first)
                && titles.get(pairing.second).mayHold(pairing.form.second);
    }

    private boolean isPhysical(Pairing pairing) {
        List<Complex> locus = locusOf(pairing);
        // A phase in radians keeps to this range, and so does a part of a reflection.
        boolean narrow = rows.stream().allMatch(row -> Math.abs(row[pairing.second]) <= 2 * Math.PI);
        boolean speck = pairing.form != Form.REFLECTION
                && pairing.form.second != Column.RADIANS
                && rows.stream().allMatch(row -> Math.hypot(row[pairing.first], row[pairing.second]) < SPECK);
        return locus.stream().allMatch(point -> point.abs() <= MOST_REFLECTION)
                && !speck
                && (pairing.form.second != Column.RADIANS || narrow)
                && !new Turning(locus).isAnticlockwise();
    }

    /** An impedance over its Z0, and an admittance, also fit into the unit circle and turn clockwise. But their real part is never negative. */
    private boolean mayBeNormalised(Pairing pairing) {
        return pairing.form == Form.REFLECTION && rows.stream().allMatch(row -> row[pairing.first] >= 0);
    }

    private List<Complex> locusOf(Pairing pairing) {
        return rows.stream()
                .map(row -> pairing.form.reflection(row[pairing.first], row[pairing.second]))
                .toList();
    }

    private List<Column> columnsOf(Pairing pairing) {
        List<Column> columns = new ArrayList<>(Collections.nCopies(titles.size(), Column.SKIP));
        columns.set(frequency, Column.FREQUENCY);
        columns.set(pairing.first, pairing.form.first);
        columns.set(pairing.second, pairing.form.second);
        return columns;
    }

    private record Pairing(Form form, int first, int second) {}

    /** What two columns may hold, the commonest first. */
    private enum Form {
        IMPEDANCE(Column.RESISTANCE, Column.REACTANCE),
        REFLECTION(Column.REAL, Column.IMAGINARY),
        POLAR(Column.MAGNITUDE, Column.DEGREES),
        DECIBELS(Column.DECIBELS, Column.DEGREES),
        POLAR_IMPEDANCE(Column.IMPEDANCE, Column.DEGREES),
        RETURN_LOSS(Column.RETURN_LOSS, Column.DEGREES),
        VSWR(Column.VSWR, Column.DEGREES),
        POLAR_IN_RADIANS(Column.MAGNITUDE, Column.RADIANS),
        DECIBELS_IN_RADIANS(Column.DECIBELS, Column.RADIANS),
        IMPEDANCE_IN_RADIANS(Column.IMPEDANCE, Column.RADIANS);

        private final Column first;
        private final Column second;

        Form(Column first, Column second) {
            this.first = first;
            this.second = second;
        }

        /** NaN if the numbers cannot be of this form. */
        Complex reflection(double a, double b) {
            double radians = second == Column.RADIANS ? b : Math.toRadians(b);
            return switch (first) {
                case RESISTANCE -> Reflection.of(new Complex(a, b), 50);
                case REAL -> new Complex(a, b);
                case IMPEDANCE -> Reflection.of(polar(a, radians), 50);
                case DECIBELS -> polar(Math.pow(10, a / 20), radians);
                case RETURN_LOSS -> polar(Math.pow(10, -a / 20), radians);
                case VSWR -> polar(a < 1 ? Double.NaN : (a - 1) / (a + 1), radians);
                default -> polar(a, radians);
            };
        }

        private static Complex polar(double magnitude, double radians) {
            return magnitude >= 0 && Double.isFinite(magnitude) && Math.abs(radians) <= 2 * Math.PI
                    ? ComplexUtils.polar2Complex(magnitude, radians)
                    : Complex.NaN;
        }
    }
}
