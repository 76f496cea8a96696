package org.tunewright.formats.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.formats.Column;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;

/** Which columns of a table give the frequency and the impedance. */
final class TableLayout {
    /** A reference that follows from rounded columns is no surer than this. */
    private static final MathContext SHOWN_DIGITS = new MathContext(3);

    private final List<Title> titles;
    private final ReadOptions options;
    private final int port;
    private final int frequency;
    private final int secondFrequency;
    private final int source;
    private final double hertz;
    private int first = -1;
    private int second = -1;
    private final int referenceColumn;
    private final int referenceReactanceColumn;
    private final int referencePhaseColumn;
    /** For a table without a column of references. */
    private double reference;

    /** The reference that a column of ohms shows beside the reflection. */
    private Optional<Shown> shown = Optional.empty();

    TableLayout(List<Title> written, OptionalDouble preambleHertz, ReadOptions options) {
        port = TitleRow.port(written, options.port());
        titles = TitleRow.trusted(written, port);
        this.options = options;
        if (titles.stream().noneMatch(title -> title.column() == Column.FREQUENCY)) {
            throw new Doubt(Doubt.Kind.COLUMNS, "No header says which column is the frequency, and in which unit.");
        }
        source = find(title -> title.column() == Column.SOURCE);
        if (TitleRow.PAIRS.stream().noneMatch(this::pair) && !polar()) {
            throw TitleRow.lack(titles, port);
        }
        referenceColumn = find(title -> title.column() == Column.REFERENCE);
        referenceReactanceColumn = find(title -> title.column() == Column.REFERENCE_REACTANCE);
        referencePhaseColumn = find(title -> title.basis() == Title.Basis.REFERENCE_PHASE);
        frequency = frequencyOf(first);
        secondFrequency = frequencyOf(second);
        if (options.port() > 1 && source < 0 && titles.get(first).parameter().isEmpty()) {
            throw new InputException(Refusals.noSuchPort(options.port(), 1));
        }
        double titled = titles.get(frequency).scale();
        hertz = ReadOptions.hertzPer(options.frequencyUnit())
                .orElse(Double.isNaN(titled) ? preambleHertz.orElse(titled) : titled);
        if (Double.isNaN(hertz)) {
            throw new Doubt(Doubt.Kind.UNIT, "The header gives no known unit for the frequency column.");
        }
    }

    /** Where each trace has its own frequencies, they stand before it. */
    private int frequencyOf(int column) {
        int[] all = IntStream.range(0, titles.size())
                .filter(i -> titles.get(i).column() == Column.FREQUENCY)
                .toArray();
        return Arrays.stream(all).filter(i -> i < column).max().orElse(all[0]);
    }

    /** The columns that are used, in the words of {@link Column}. */
    String describe() {
        return pair() + (needsReference() ? ", referred to " + Unit.OHM.format(reference) : "");
    }

    /** The same without the reference, which the first row settles. */
    String pair() {
        return labelOf(first) + " and " + labelOf(second);
    }

    private String labelOf(int column) {
        int port = Math.max(1, titles.get(column).port());
        return titles.get(column).column().label().replace("S11", "S" + port + (port > 9 ? "," : "") + port);
    }

    /** Finds the reference, from the first row if a column holds it, and tells how the table was understood. */
    void settle(IntToDoubleFunction firstRow, List<String> above, String origin, Samples samples) {
        Title taken = titles.get(first);
        samples.understood(
                "Columns",
                (frequency + 1) + " is the frequency in " + Unit.HERTZ.symbolFor(hertz) + ", " + (first + 1) + " is "
                        + labelOf(first) + " and " + (second + 1) + " is "
                        + labelOf(second)
                        + ", " + origin);
        String immittance = taken.column() == Column.CONDUCTANCE ? "an admittance" : "an impedance";
        samples.understood(
                "Parameter",
                (isReflection() ? "a reflection" : immittance)
                        + (taken.port() > 0 ? " of port " + taken.port() : "")
                        + (taken.basis() == Title.Basis.NORMALISED ? ", normalised" : "")
                        + (taken.basis().isOfCircuit()
                                        || titles.get(second).basis().isOfCircuit()
                                ? ", from the equivalent circuit in those columns"
                                : ", from those columns"));
        if (taken.port() > 0
                && taken.port() != options.port()
                && options.columns().isEmpty()) {
            samples.warn("The table holds port " + taken.port() + " alone, so that is read.");
        }
        if (!taken.unfamiliar().isEmpty()) {
            samples.warn("Columns " + (first + 1) + " and " + (second + 1) + " are read as the antenna's " + pair()
                    + ", though their titles also say " + Numbers.quote(taken.unfamiliar())
                    + ". If that is wrong, choose the columns (--columns).");
        }
        if (!needsReference()) {
            return;
        }
        Optional<TableHeader.Stated> stated = referenceColumn >= 0
                ? Optional.empty()
                : TableHeader.reference(above)
                        .filter(found -> taken.basis() != Title.Basis.MIXED_MODE || found.ohms() != 50);
        if (referenceColumn >= 0) {
            reference = referenceOf(firstRow).getReal();
            samples.statedReference(referenceOf(firstRow), "column " + (referenceColumn + 1));
            if (referenceOf(firstRow).getImaginary() != 0) {
                samples.warn(Refusals.COMPLEX_REFERENCE);
            }
        } else if (stated.isPresent()) {
            reference = InputException.requirePositive(
                    "reference resistance", stated.get().ohms());
            samples.statedReference(
                    new Complex(reference), "line " + stated.get().line());
        } else if (shown.isPresent()) {
            reference = shown.get().ohms();
            samples.statedReference(
                    new Complex(reference), "the ohms in column " + (shown.get().column() + 1));
        } else if (samples.givenReference().isPresent()
                || taken.basis() == Title.Basis.PLAIN
                || taken.basis() == Title.Basis.NORMALISED && isReflection()) {
            reference = samples.unstatedReference();
        } else {
            throw new InputException(
                    taken.basis() == Title.Basis.MIXED_MODE
                            ? Refusals.mixedMode("Sdd" + taken.parameter())
                            : "The columns are normalised, and the file does not give the Z0 that they are divided by. Give that Z0 (--reference 50).");
        }
    }

    /** Looks for a column of ohms that repeats the reflection at another reference than the one that would be assumed. */
    void compare(List<double[]> rows) {
        if (!isReflection() || referenceColumn >= 0 || rows.isEmpty() || rows.getFirst().length < titles.size()) {
            return;
        }
        Witnesses witnesses = new Witnesses(
                rows, rows.stream().map(row -> valueOf(i -> row[i], false)).toList(), options.reference());
        shown = IntStream.range(0, titles.size())
                .filter(i -> titles.get(i).serves(port)
                        && witnesses.repeatedBy(i, titles.get(i)).isEmpty())
                .mapToObj(i -> new Shown(witnesses.referenceShownBy(i, titles.get(i)), i))
                .filter(found -> !Double.isNaN(found.ohms()))
                .map(found -> new Shown(new BigDecimal(found.ohms(), SHOWN_DIGITS).doubleValue(), found.column()))
                .findFirst();
    }

    private boolean isReflection() {
        return !Set.of(Column.RESISTANCE, Column.IMPEDANCE, Column.CONDUCTANCE)
                .contains(titles.get(first).column());
    }

    private boolean needsReference() {
        return isReflection() || titles.get(first).basis() == Title.Basis.NORMALISED;
    }

    private Complex referenceOf(IntToDoubleFunction row) {
        if (referenceColumn >= 0 && referencePhaseColumn >= 0) {
            return Numbers.polar(
                    InputException.requirePositive("reference", row.applyAsDouble(referenceColumn)),
                    Math.toRadians(row.applyAsDouble(referencePhaseColumn)));
        }
        return referenceColumn < 0
                ? new Complex(reference)
                : new Complex(
                        InputException.requirePositive("reference resistance", row.applyAsDouble(referenceColumn)),
                        referenceReactanceColumn < 0 ? 0 : row.applyAsDouble(referenceReactanceColumn));
    }

    /** The column of phases whose title has no unit, or -1. */
    int unlabelledPhase() {
        return Double.isNaN(titles.get(second).scale()) ? second : -1;
    }

    /** These columns as {@code --columns} takes them, with a unit for the phase. */
    String choice(Column angle) {
        return Column.format(IntStream.range(0, titles.size())
                .mapToObj(i -> i == second
                        ? angle
                        : List.of(frequency, first, source, referenceColumn, referenceReactanceColumn)
                                        .contains(i)
                                ? titles.get(i).column()
                                : Column.SKIP)
                .toList());
    }

    /** Whether a row has nothing in the columns that are used, as one with only a remark has. */
    boolean isBlank(List<String> cells) {
        return cells.size() > Math.max(frequency, Math.max(first, second))
                && cells.get(frequency).isEmpty()
                && cells.get(first).isEmpty()
                && cells.get(second).isEmpty();
    }

    boolean wants(IntToDoubleFunction row) {
        return source < 0 || row.applyAsDouble(source) == options.port();
    }

    double hertz(IntToDoubleFunction row) {
        if (row.applyAsDouble(frequency) != row.applyAsDouble(secondFrequency)) {
            throw new InputException(
                    "The two traces have different frequencies, so they make no impedance. Sweep both alike.");
        }
        return row.applyAsDouble(frequency) * hertz;
    }

    /** The cell of the second column: the imaginary part or the phase. */
    double secondHalf(IntToDoubleFunction row) {
        return row.applyAsDouble(second);
    }

    Complex impedance(IntToDoubleFunction row) {
        Complex value = valueOf(row, true);
        if (isReflection()) {
            return Numbers.impedance(value, referenceOf(row));
        }
        return needsReference() && !value.isInfinite() ? value.multiply(referenceOf(row)) : value;
    }

    /** The reflection or the impedance that the two columns hold. Where they hold none it is NaN, unless it is required. */
    private Complex valueOf(IntToDoubleFunction row, boolean required) {
        double at = titles.get(second).basis().isOfCircuit() ? hertz(row) : 0;
        double a = titles.get(first).value(row.applyAsDouble(first), at);
        double b = titles.get(second).value(row.applyAsDouble(second), at);
        double radians = titles.get(second).column() == Column.RADIANS ? b : Math.toRadians(b);
        try {
            return switch (titles.get(first).column()) {
                case RESISTANCE, REAL -> new Complex(a, b);
                case CONDUCTANCE -> Reflection.inverse(new Complex(a, b));
                case DECIBELS -> Numbers.polar(Numbers.fromDecibels(a), radians);
                case RETURN_LOSS -> Numbers.polar(Numbers.fromDecibels(-Math.abs(a)), radians);
                case VSWR -> Numbers.polar(Reflection.magnitude(a), radians);
                default -> Numbers.polar(a, radians);
            };
        } catch (InputException none) {
            if (required) {
                throw none;
            }
            return Complex.NaN;
        }
    }

    private boolean pair(List<Column> halves) {
        first = find(title -> title.column() == halves.getFirst());
        second = find(title -> title.column() == halves.getLast());
        return first >= 0 && second >= 0;
    }

    private boolean polar() {
        if (titles.stream().noneMatch(title -> title.isAngle() && title.serves(port))) {
            return false;
        }
        int size = find(title -> title.column() == Column.IMPEDANCE);
        int ofImpedance = find(title -> title.isAngle() && title.subject() == Title.Subject.IMPEDANCE);
        int other = find(title -> title.isAngle() && title.subject() != Title.Subject.IMPEDANCE);
        int magnitude = TitleRow.MAGNITUDES.stream()
                .mapToInt(column -> find(title -> title.column() == column))
                .filter(i -> i >= 0)
                .findFirst()
                .orElse(-1);
        boolean unowned = other >= 0 && titles.get(other).subject() == Title.Subject.NONE;
        if (size >= 0 && magnitude >= 0 && ofImpedance < 0 && unowned) {
            throw new Doubt(Doubt.Kind.COLUMNS, "The phase may belong to the impedance or to the reflection.");
        }
        boolean impedance = size >= 0 && (ofImpedance >= 0 || unowned);
        first = impedance ? size : magnitude;
        second = impedance && ofImpedance >= 0 ? ofImpedance : other;
        return first >= 0 && second >= 0;
    }

    private int find(Predicate<Title> wanted) {
        int[] found = IntStream.range(0, titles.size())
                .filter(i -> titles.get(i).serves(port) && wanted.test(titles.get(i)))
                .toArray();
        if (found.length > 1 && titles.get(found[0]).column() != Column.VSWR) {
            throw new Doubt(
                    Doubt.Kind.SWEEP,
                    "Columns " + (found[0] + 1) + " and " + (found[1] + 1) + " both hold "
                            + titles.get(found[0]).column().label()
                            + ", so the file holds several sweeps.");
        }
        return found.length == 0 ? -1 : found[0];
    }

    private record Shown(double ohms, int column) {}
}
