package org.tunewright.formats.internal;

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
    private static final List<Column> MAGNITUDES =
            List.of(Column.MAGNITUDE, Column.DECIBELS, Column.RETURN_LOSS, Column.VSWR);

    private final List<Title> titles;
    private final ReadOptions options;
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

    TableLayout(List<Title> titles, OptionalDouble preambleHertz, ReadOptions options) {
        this.titles = titles;
        this.options = options;
        if (titles.stream().noneMatch(title -> title.column() == Column.FREQUENCY)) {
            throw new Doubt(Doubt.Kind.COLUMNS, "No header says which column is the frequency, and in which unit.");
        }
        source = find(title -> title.column() == Column.SOURCE);
        List<Title> values = titles.stream()
                .filter(title -> title.column() != Column.FREQUENCY && title.column() != Column.SKIP)
                .toList();
        if (values.size() > 1 && values.stream().allMatch(title -> MAGNITUDES.contains(title.column()))) {
            throw new InputException(Refusals.NO_PHASE);
        }
        if (!pair(Column.RESISTANCE, Column.REACTANCE)
                && !pair(Column.REAL, Column.IMAGINARY)
                && !pair(Column.CONDUCTANCE, Column.SUSCEPTANCE)
                && !polar()) {
            throw whyNot();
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
        return titles.get(first).column().label() + " and "
                + titles.get(second).column().label();
    }

    /** Finds the reference, from the first row if a column holds it, and tells how the table was understood. */
    void settle(IntToDoubleFunction firstRow, List<String> above, String origin, Samples samples) {
        Title taken = titles.get(first);
        samples.understood(
                "Columns",
                (frequency + 1) + " is the frequency in " + Unit.HERTZ.symbolFor(hertz) + ", " + (first + 1) + " is "
                        + taken.column().label() + " and " + (second + 1) + " is "
                        + titles.get(second).column().label()
                        + ", " + origin);
        String immittance = taken.column() == Column.CONDUCTANCE ? "an admittance" : "an impedance";
        samples.understood(
                "Parameter",
                (isReflection() ? "a reflection" : immittance)
                        + (taken.parameter().length() == 2
                                ? " of port " + taken.parameter().charAt(0)
                                : "") + (taken.basis() == Title.Basis.NORMALISED ? ", normalised" : "")
                        + ", from those columns");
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

    Complex impedance(IntToDoubleFunction row) {
        double a = row.applyAsDouble(first) * titles.get(first).scale();
        double b = row.applyAsDouble(second)
                * (unlabelledPhase() < 0 ? titles.get(second).scale() : 1);
        double radians = titles.get(second).column() == Column.RADIANS ? b : Math.toRadians(b);
        Complex value = switch (titles.get(first).column()) {
            case RESISTANCE -> new Complex(a, b);
            case CONDUCTANCE -> Reflection.inverse(new Complex(a, b));
            case REAL -> new Complex(a, b);
            case DECIBELS -> Numbers.polar(Numbers.fromDecibels(a), radians);
            case RETURN_LOSS -> Numbers.polar(Numbers.fromDecibels(-Math.abs(a)), radians);
            case VSWR -> Numbers.polar(Reflection.magnitude(a), radians);
            default -> Numbers.polar(a, radians);
        };
        if (isReflection()) {
            return Numbers.impedance(value, referenceOf(row));
        }
        return needsReference() && !value.isInfinite() ? value.multiply(referenceOf(row)) : value;
    }

    private boolean pair(Column real, Column imaginary) {
        first = find(title -> title.column() == real);
        second = find(title -> title.column() == imaginary);
        return first >= 0 && second >= 0;
    }

    private boolean polar() {
        int size = find(title -> title.column() == Column.IMPEDANCE);
        int ofImpedance = find(title -> isPhase(title) && "z".equals(title.parameter()));
        int other = find(title -> isPhase(title) && !"z".equals(title.parameter()));
        int magnitude = MAGNITUDES.stream()
                .mapToInt(column -> find(title -> title.column() == column))
                .filter(i -> i >= 0)
                .findFirst()
                .orElse(-1);
        if (size >= 0
                && magnitude >= 0
                && ofImpedance < 0
                && other >= 0
                && titles.get(other).parameter().isEmpty()) {
            throw new Doubt(Doubt.Kind.COLUMNS, "The phase may belong to the impedance or to the reflection.");
        }
        boolean impedance = size >= 0 && (ofImpedance >= 0 || magnitude < 0);
        first = impedance ? size : magnitude;
        second = impedance && ofImpedance >= 0 ? ofImpedance : other;
        return first >= 0 && second >= 0;
    }

    private static boolean isPhase(Title title) {
        return title.column() == Column.DEGREES || title.column() == Column.RADIANS;
    }

    private int find(Predicate<Title> wanted) {
        int[] found = IntStream.range(0, titles.size())
                .filter(i -> titles.get(i).serves(options.port()) && wanted.test(titles.get(i)))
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

    private InputException whyNot() {
        List<Title> values = titles.stream()
                .filter(title -> title.column() != Column.FREQUENCY)
                .toList();
        if (values.stream().noneMatch(title -> title.serves(options.port())) && !values.isEmpty()) {
            return new InputException(
                    values.stream().allMatch(Title::isTransmission)
                            ? Refusals.transmission("S" + values.getFirst().parameter())
                            : "No column holds port " + options.port() + ". Choose another port (--port).");
        }
        for (List<Column> pair : List.of(
                List.of(Column.RESISTANCE, Column.REACTANCE),
                List.of(Column.REAL, Column.IMAGINARY),
                List.of(Column.CONDUCTANCE, Column.SUSCEPTANCE))) {
            List<Column> lacking = pair.stream()
                    .filter(column -> find(title -> title.column() == column) < 0)
                    .toList();
            if (lacking.size() == 1) {
                return new Doubt(
                        Doubt.Kind.COLUMNS,
                        "The table has a column of "
                                + pair.get(1 - pair.indexOf(lacking.getFirst())).label() + " and none of "
                                + lacking.getFirst().label()
                                + ", and matching needs both. Export both, unless it is there under another title.");
            }
        }
        boolean magnitudes = values.stream()
                .allMatch(title -> !title.serves(options.port())
                        || MAGNITUDES.contains(title.column())
                        || title.column() == Column.IMPEDANCE);
        return magnitudes || values.size() == 1
                ? new InputException(Refusals.NO_PHASE)
                : new Doubt(
                        Doubt.Kind.COLUMNS,
                        "The header does not say which columns hold the impedance, or the reflection with its phase.");
    }
}
