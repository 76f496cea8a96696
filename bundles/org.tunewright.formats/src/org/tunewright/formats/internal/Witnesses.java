package org.tunewright.formats.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.formats.Column;
import org.tunewright.formats.internal.Title.Subject;

/** Finds the columns that say again what a reading says: S beside Z, or a VSWR beside R and X. Chance does not do that. */
final class Witnesses {
    /** Of a column's range. Analysers round to three digits, so a column and the pair that it follows from differ a little. */
    private static final double ROUNDING = 0.02;
    /** So many of the rows must agree. Instruments clip a large VSWR, and a phase jumps at 180 degrees. */
    private static final double AGREEING_SHARE = 0.85;

    private final List<double[]> rows;
    private final List<Complex> locus;
    private final double reference;

    /** The locus is the reflection of each row, at the reference. */
    Witnesses(List<double[]> rows, List<Complex> locus, double reference) {
        this.rows = rows;
        this.locus = locus;
        this.reference = reference;
    }

    /** What a column repeats, of all that its title allows. One that never changes repeats nothing. */
    Optional<Quantity> repeatedBy(int column, Title title) {
        double[] cells =
                rows.stream().mapToDouble(row -> title.value(row[column], 0)).toArray();
        double[] sorted = Arrays.stream(cells).sorted().toArray();
        // The range of the middle half, so that one peak does not excuse every other row.
        double range =
                sorted.length < Turning.FEWEST_POINTS ? 0 : sorted[sorted.length * 3 / 4] - sorted[sorted.length / 4];
        return Arrays.stream(Quantity.values())
                .filter(quantity -> range > 0 && title.mayHold(quantity.column))
                .filter(quantity ->
                        !title.isAngle() || title.subject() == Subject.NONE || title.subject() == quantity.subject)
                .filter(quantity -> IntStream.range(0, cells.length)
                                .filter(i -> Math.abs(cells[i] - valueOf(quantity, locus.get(i))) <= ROUNDING * range)
                                .count()
                        >= AGREEING_SHARE * cells.length)
                .findFirst();
    }

    /** The reference at which a column of R, X or |Z| would repeat the locus; NaN if there is none. */
    double referenceShownBy(int column, Title title) {
        return Arrays.stream(Quantity.values())
                .filter(quantity ->
                        quantity.column == title.column() && quantity.subject == Subject.IMPEDANCE && !title.isAngle())
                .mapToDouble(quantity -> IntStream.range(0, rows.size())
                        .mapToDouble(
                                i -> reference * title.value(rows.get(i)[column], 0) / valueOf(quantity, locus.get(i)))
                        .sorted()
                        .skip(rows.size() / 2)
                        .findFirst()
                        .orElse(Double.NaN))
                .filter(median -> median > 0
                        && Double.isFinite(median)
                        && new Witnesses(rows, locus, median)
                                .repeatedBy(column, title)
                                .isPresent())
                .findFirst()
                .orElse(Double.NaN);
    }

    private double valueOf(Quantity quantity, Complex reflection) {
        return quantity.value.applyAsDouble(
                quantity.subject == Subject.IMPEDANCE ? Reflection.impedance(reflection, reference) : reflection);
    }

    /** What a column may say of an impedance or of its reflection. */
    enum Quantity {
        RESISTANCE(Column.RESISTANCE, Subject.IMPEDANCE, Complex::getReal),
        REACTANCE(Column.REACTANCE, Subject.IMPEDANCE, Complex::getImaginary),
        IMPEDANCE(Column.IMPEDANCE, Subject.IMPEDANCE, Complex::abs),
        THETA(Column.DEGREES, Subject.IMPEDANCE, z -> Math.toDegrees(z.getArgument())),
        THETA_IN_RADIANS(Column.RADIANS, Subject.IMPEDANCE, Complex::getArgument),
        REAL(Column.REAL, Subject.REFLECTION, Complex::getReal),
        IMAGINARY(Column.IMAGINARY, Subject.REFLECTION, Complex::getImaginary),
        MAGNITUDE(Column.MAGNITUDE, Subject.REFLECTION, Complex::abs),
        DECIBELS(Column.DECIBELS, Subject.REFLECTION, s -> 20 * Math.log10(s.abs())),
        RETURN_LOSS(Column.RETURN_LOSS, Subject.REFLECTION, s -> -20 * Math.log10(s.abs())),
        NEGATIVE_RETURN_LOSS(Column.RETURN_LOSS, Subject.REFLECTION, s -> 20 * Math.log10(s.abs())),
        VSWR(Column.VSWR, Subject.REFLECTION, s -> (1 + s.abs()) / (1 - s.abs())),
        PHASE(Column.DEGREES, Subject.REFLECTION, s -> Math.toDegrees(s.getArgument())),
        PHASE_IN_RADIANS(Column.RADIANS, Subject.REFLECTION, Complex::getArgument);

        private final Column column;
        private final Subject subject;
        private final ToDoubleFunction<Complex> value;

        Quantity(Column column, Subject subject, ToDoubleFunction<Complex> value) {
            this.column = column;
            this.subject = subject;
            this.value = value;
        }

        Column column() {
            return column;
        }

        Subject subject() {
            return subject;
        }
    }
}
