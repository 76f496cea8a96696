package org.tunewright.formats.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.sweep.Band;
import org.tunewright.formats.Column;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.Title.Subject;

/**
 * The ways to read a table whose header does not settle it, as far as all that it says and physics allow them.
 *
 * <ol>
 *   <li>The frequency is the column of that title, or else one that is positive and rises.
 *   <li>Each two other columns are tried as each {@link PairForm} of an impedance or a reflection, unless their titles say otherwise.
 *   <li>A reading must be passive, and must not turn anticlockwise; see {@link Turning}.
 *   <li>It must not keep to a speck of the chart's rim, as a reflection does that is taken for ohms or degrees.
 *   <li>A column whose title names a quantity of the same port must repeat the reading.
 *   <li>Only the readings with the most {@link Witnesses} stay, and of those the ones that most titles speak for come first.
 * </ol>
 *
 * <p>A reading <i>stands alone</i> if none as good gives another impedance, and if it is proved, or else clearly turns clockwise under
 * titles that are understood.
 */
final class PhysicalReadings {
    /** A poor calibration gives a reflection a little above 1. */
    static final double MOST_REFLECTION = 1.05;
    /** An antenna that keeps within so many ohms, dB or degrees over its whole sweep is far rarer than a table of reflections. */
    private static final double SPECK = 1.5;
    /** Two reflections that are so close differ by the rounding of their columns. */
    private static final double SAME = 0.02;
    /** What four digits leave open of a number. */
    private static final double ROUNDED = 1e-3;
    /** The analysers that count in kilohertz end at 6 GHz, so a larger number is one of hertz. */
    private static final double MOST_KILOHERTZ = 6.5e6;

    private static final int MOST_COLUMNS = 16;
    /** From the lowest frequency that is radiated on purpose to the end of the radio spectrum. */
    private static final Band RADIO = new Band(30, 300e9);

    private final List<double[]> rows;
    private final List<Title> titles;
    private final double reference;
    private final int frequency;
    /** The columns that may say something of the port. */
    private final List<Integer> values;

    private final List<Candidate> readings;

    /** The rows are spread over the whole table. There is a title for each of their columns. */
    PhysicalReadings(List<double[]> rows, List<Title> titles, int port, double reference) {
        this.titles = titles;
        this.reference = reference;
        frequency = frequencyColumn(rows);
        this.rows = frequency < 0
                ? List.of()
                : rows.stream()
                        .sorted(Comparator.comparingDouble(row -> row[frequency]))
                        .toList();
        values = IntStream.range(0, frequency < 0 ? 0 : titles.size())
                .filter(i -> i != frequency && titles.get(i).serves(port))
                .filter(i -> Vocabulary.ANYTHING.stream().anyMatch(titles.get(i)::mayHold))
                .limit(MOST_COLUMNS)
                .boxed()
                .toList();
        List<Candidate> all = pairings()
                .filter(this::suitsTitles)
                .filter(this::isPhysical)
                .map(this::weigh)
                .filter(candidate -> candidate.support() > 0 || isInOrder(candidate.pairing))
                .filter(this::contradictsNoTitle)
                .toList();
        int most = all.stream().mapToInt(Candidate::support).max().orElse(0);
        readings = all.stream()
                .filter(candidate -> candidate.support() == most)
                .sorted(Comparator.comparingInt(candidate -> -candidate.titled))
                .toList();
    }

    /** The different readings, the likeliest first. */
    List<List<Column>> offers() {
        return distinct(readings).stream().map(this::columnsOf).toList();
    }

    /** The columns of the reading that stands alone. */
    Optional<List<Column>> alone() {
        List<Candidate> best = distinct(readings.stream()
                .filter(candidate -> candidate.titled == readings.getFirst().titled || readings.getFirst().titled < 2)
                .toList());
        return best.stream()
                .filter(candidate -> best.size() == 1 && (!proof().isEmpty() || isEvident(candidate)))
                .map(this::columnsOf)
                .findFirst();
    }

    /** The columns, from 1, that prove the likeliest reading: they tie an impedance to a reflection, as nothing else is tied. */
    List<Integer> proof() {
        return readings.stream()
                .limit(1)
                .flatMap(best -> best.repeats.entrySet().stream()
                        .filter(repeat -> best.isTestedBy(repeat.getValue()))
                        .filter(repeat -> repeat.getValue().subject() != best.pairing.form.subject()
                                || repeat.getValue().column() == Column.VSWR))
                .map(repeat -> repeat.getKey() + 1)
                .sorted()
                .toList();
    }

    /** Whether the likeliest reading leaves no column over that could be of another sweep. */
    boolean explainsAll() {
        return !readings.isEmpty() && readings.getFirst().repeats.size() + 2 == values.size();
    }

    /** The units that put the rows into the radio spectrum, the likeliest first: antennas crowd around a gigahertz. */
    List<String> units() {
        ToDoubleFunction<String> highest =
                unit -> rows.getLast()[frequency] * ReadOptions.hertzPer(unit).orElseThrow();
        return ReadOptions.FREQUENCY_UNITS.stream()
                .filter(unit -> frequency >= 0 && RADIO.contains(highest.applyAsDouble(unit)))
                .filter(unit -> "Hz".equals(unit) || rows.getLast()[frequency] <= MOST_KILOHERTZ)
                .sorted(Comparator.comparingDouble(unit -> Math.abs(Math.log(highest.applyAsDouble(unit) / 1e9))))
                .toList();
    }

    private int frequencyColumn(List<double[]> unsorted) {
        IntStream titled =
                IntStream.range(0, titles.size()).filter(i -> titles.get(i).column() == Column.FREQUENCY);
        IntStream rising = IntStream.range(0, titles.size())
                // A plot's abscissa is called x, as a reactance is. But that never comes first.
                .filter(column -> !titles.get(column).isTelling()
                        || column == 0 && titles.getFirst().column() == Column.REACTANCE)
                .filter(column -> unsorted.getFirst()[column] >= 0)
                .filter(column -> IntStream.range(1, unsorted.size())
                        .allMatch(i -> unsorted.get(i)[column] > unsorted.get(i - 1)[column]));
        return unsorted.isEmpty()
                ? -1
                : IntStream.concat(titled, rising).findFirst().orElse(-1);
    }

    /** Neighbours come first, as they are the likeliest pair. */
    private Stream<Pairing> pairings() {
        List<Pairing> pairings = new ArrayList<>();
        for (int gap = 1; gap < values.size(); gap++) {
            for (int i = 0; i + gap < values.size(); i++) {
                int left = values.get(i);
                int right = values.get(i + gap);
                for (PairForm form : PairForm.values()) {
                    pairings.add(new Pairing(form, left, right));
                    pairings.add(new Pairing(form, right, left));
                }
            }
        }
        return pairings.stream();
    }

    /** Columns stand in the usual order, unless their titles say otherwise. */
    private boolean isInOrder(Pairing pairing) {
        return pairing.first < pairing.second
                || !titles.get(pairing.second).mayHold(pairing.form.first())
                || !titles.get(pairing.first).mayHold(pairing.form.second());
    }

    private boolean suitsTitles(Pairing pairing) {
        Title second = titles.get(pairing.second);
        return titles.get(pairing.first).mayHold(pairing.form.first())
                && second.mayHold(pairing.form.second())
                && (second.isTelling() || !isConstant(pairing.second) && !isMagnitude(pairing.second))
                && (!second.isAngle()
                        || second.subject() == Subject.NONE
                        || second.subject() == pairing.form.subject());
    }

    /** Whether a column is the root of the squares of two others, as |Z| is beside R and X. It has no sign, so it is no second half. */
    private boolean isMagnitude(int column) {
        List<Integer> others = values.stream().filter(other -> other != column).toList();
        return others.stream()
                .anyMatch(one -> others.stream()
                        .filter(other -> other > one)
                        .anyMatch(other -> rows.stream()
                                .allMatch(row -> row[column] >= Math.max(Math.abs(row[one]), Math.abs(row[other]))
                                        && Math.abs(Math.hypot(row[one], row[other]) - row[column])
                                                <= ROUNDED * row[column])));
    }

    private boolean isConstant(int column) {
        return rows.size() >= Turning.FEWEST_POINTS
                && rows.stream().allMatch(row -> row[column] == rows.getFirst()[column]);
    }

    /** Solvers write the reference after a reflection, so an untitled constant there may be one. */
    private boolean mayHaveOwnReference(Pairing pairing) {
        int next = pairing.second + 1;
        return pairing.form.subject() == Subject.REFLECTION
                && next < titles.size()
                && !titles.get(next).isTelling()
                && !titles.get(next).isUnknown()
                && isConstant(next)
                && rows.getFirst()[next] > 0
                && rows.getFirst()[next] != reference;
    }

    private boolean isPhysical(Pairing pairing) {
        List<Complex> locus = locusOf(pairing);
        // A phase in radians keeps to this range, and so does a part of a reflection.
        boolean narrow = rows.stream().allMatch(row -> Math.abs(row[pairing.second]) <= 2 * Math.PI);
        boolean speck = pairing.form != PairForm.REFLECTION
                && pairing.form.second() != Column.RADIANS
                && titles.get(pairing.second).possible().size() > 1
                && rows.stream().allMatch(row -> Math.hypot(row[pairing.first], row[pairing.second]) < SPECK);
        return locus.stream().allMatch(point -> point.abs() <= MOST_REFLECTION)
                && !speck
                && (pairing.form.second() != Column.RADIANS || narrow)
                && !new Turning(locus).isAnticlockwise();
    }

    private Candidate weigh(Pairing pairing) {
        List<Complex> locus = locusOf(pairing);
        Witnesses witnesses = new Witnesses(rows, locus, reference);
        Map<Integer, Witnesses.Quantity> repeats = new HashMap<>();
        values.stream()
                .filter(column -> column != pairing.first && column != pairing.second)
                .forEach(column -> witnesses
                        .repeatedBy(column, titles.get(column))
                        .ifPresent(found -> repeats.put(column, found)));
        long titled = Stream.of(pairing.first, pairing.second)
                .filter(column -> titles.get(column).isTelling())
                .count();
        return new Candidate(pairing, locus, repeats, (int) titled);
    }

    /** Of two columns with one name, either may be of another sweep. One that hardly changes cannot be told from its rounding. */
    private boolean contradictsNoTitle(Candidate candidate) {
        return values.stream()
                .filter(i -> i != candidate.pairing.first && i != candidate.pairing.second)
                .filter(i -> titles.get(i).column() != Column.SKIP
                        && titles.get(i).unfamiliar().isEmpty())
                .filter(i -> titles.stream()
                                .filter(other -> other.column() == titles.get(i).column())
                                .count()
                        == 1)
                .filter(i ->
                        2 * rows.stream().mapToDouble(row -> row[i]).distinct().count() > rows.size())
                .allMatch(i -> rows.size() < Turning.FEWEST_POINTS || candidate.repeats.containsKey(i));
    }

    private boolean isEvident(Candidate candidate) {
        boolean understood = candidate.titled == 2 || titles.stream().noneMatch(Title::isUnknown);
        return understood
                && !mayHaveOwnReference(candidate.pairing)
                && !mayBeNormalised(candidate.pairing)
                && new Turning(candidate.locus).isClockwise();
    }

    /** An impedance over its Z0, and an admittance, also fit into the unit circle and turn clockwise. But their real part is never negative. */
    private boolean mayBeNormalised(Pairing pairing) {
        return pairing.form == PairForm.REFLECTION && rows.stream().allMatch(row -> row[pairing.first] >= 0);
    }

    /** Of readings that repeat each other, the first. */
    private static List<Candidate> distinct(List<Candidate> candidates) {
        List<Candidate> kept = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (candidate.support() == 0 || kept.stream().noneMatch(candidate::isLike)) {
                kept.add(candidate);
            }
        }
        return kept;
    }

    private List<Complex> locusOf(Pairing pairing) {
        Title first = titles.get(pairing.first);
        Title second = titles.get(pairing.second);
        boolean loss = first.column() == Column.RETURN_LOSS;
        return rows.stream()
                .map(row -> pairing.form.reflection(
                        loss ? Math.abs(row[pairing.first]) : first.value(row[pairing.first], 0),
                        second.value(row[pairing.second], 0),
                        reference))
                .toList();
    }

    private List<Column> columnsOf(Candidate candidate) {
        List<Column> columns = new ArrayList<>(Collections.nCopies(titles.size(), Column.SKIP));
        columns.set(frequency, Column.FREQUENCY);
        columns.set(candidate.pairing.first, candidate.pairing.form.first());
        columns.set(candidate.pairing.second, candidate.pairing.form.second());
        if (mayHaveOwnReference(candidate.pairing)) {
            columns.set(candidate.pairing.second + 1, Column.REFERENCE);
        }
        IntStream.range(0, titles.size())
                .filter(i -> List.of(Column.SOURCE, Column.REFERENCE, Column.REFERENCE_REACTANCE)
                        .contains(titles.get(i).column()))
                .forEach(i -> columns.set(i, titles.get(i).column()));
        return columns;
    }

    private record Pairing(PairForm form, int first, int second) {}

    /**
     * A reading that is physical.
     *
     * @param repeats what other columns repeat of it
     * @param titled how many of its two columns have a title that speaks for it
     */
    private record Candidate(
            Pairing pairing, List<Complex> locus, Map<Integer, Witnesses.Quantity> repeats, int titled) {
        /** A copy of one half, or a VSWR beside dB, would repeat it whatever the other half were. */
        boolean isTestedBy(Witnesses.Quantity quantity) {
            PairForm form = pairing.form;
            boolean angle = quantity.column() == Column.DEGREES || quantity.column() == Column.RADIANS;
            boolean polar = form != PairForm.IMPEDANCE && form != PairForm.REFLECTION;
            return quantity.subject() != form.subject()
                    || quantity.column() != form.first()
                            && quantity.column() != form.second()
                            && !(polar && (angle || TitleRow.MAGNITUDES.contains(quantity.column())));
        }

        /** How many other columns it explains, if any of them tests it. */
        int support() {
            return repeats.values().stream().anyMatch(this::isTestedBy) ? repeats.size() : 0;
        }

        boolean isLike(Candidate other) {
            return IntStream.range(0, locus.size())
                    .allMatch(i -> locus.get(i).subtract(other.locus.get(i)).abs() < SAME);
        }
    }
}
