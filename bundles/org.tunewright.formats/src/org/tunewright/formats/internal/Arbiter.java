package org.tunewright.formats.internal;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tunewright.formats.Column;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;

/** Settles a {@link Doubt} by a table's numbers if one reading stands alone, and otherwise words the refusal. */
final class Arbiter {
    private static final int MOST_OFFERED = 4;

    private final List<Title> titles;
    private final List<String> above;
    private final ReadOptions options;
    private final PhysicalReadings readings;

    /**
     * @param numbers rows from all over the table
     * @param titled what the header says of the columns; none if it names no frequency
     * @param above the lines above the rows
     */
    Arbiter(TableNumbers numbers, List<Title> titled, List<String> above, ReadOptions options) {
        this.above = above;
        this.options = options;
        int width = numbers.width();
        boolean silent = above.stream().allMatch(line -> line.chars().noneMatch(Character::isLetter));
        List<Title> found = titled.isEmpty() ? TableHeader.lastTitles(above, width) : titled;
        titles = numbers.correct(
                found.isEmpty() ? Collections.nCopies(width, silent ? Title.UNNAMED : Title.UNKNOWN) : found);
        readings = new PhysicalReadings(
                titles.size() == width ? numbers.rows() : List.of(),
                titles,
                TitleRow.port(titles, options.port()),
                TableHeader.reference(above).map(TableHeader.Stated::ohms).orElse(options.reference()));
    }

    /** The layout that stands alone, with a warning that says so. */
    Optional<TableLayout> settle(Doubt doubt, Samples samples) {
        // A transmission is passive and turns clockwise too, so any mention of one leaves the doubt, unless a title
        // names the port.
        boolean transmission = above.stream().anyMatch(line -> line.matches("(?is).*(s_?(21|12)|transm|gain|thru).*"));
        boolean proved = !readings.proof().isEmpty();
        Optional<List<Title>> alone = readings.alone()
                .filter(columns -> options.columns().isEmpty())
                .map(columns -> TableHeader.chosen(columns, titles))
                .filter(chosen -> proved || !transmission || chosen.stream().anyMatch(title -> title.port() > 0));
        Optional<List<Title>> settled = switch (doubt.kind()) {
            case UNIT -> Optional.of(titles);
            case COLUMNS -> alone;
            case SWEEP -> alone.filter(any -> readings.explainsAll());
            case CELLS -> Optional.empty();
        };
        List<String> units = readings.units();
        boolean inHertz = !hasUnit() && units.equals(List.of("Hz"));
        try {
            Optional<TableLayout> layout = settled.map(
                    all -> new TableLayout(all, inHertz ? OptionalDouble.of(1) : TableHeader.hertz(above), options));
            if (layout.isPresent() && doubt.kind() != Doubt.Kind.UNIT) {
                samples.warn("The header does not say what the columns hold. They are read as "
                        + layout.get().pair() + ", " + reason()
                        + ". If that is wrong, choose the columns (--columns).");
            }
            if (layout.isPresent() && inHertz) {
                samples.warn("The header gives no unit for the frequency. Its numbers are too large for any but hertz."
                        + " If that is wrong, choose the unit (--frequency-unit).");
            }
            return layout;
        } catch (Doubt remaining) {
            return Optional.empty();
        }
    }

    /** Why the reading that stands alone was taken. */
    String reason() {
        List<Integer> proof = readings.proof();
        return proof.isEmpty()
                ? "the one reading that is passive and turns clockwise"
                : "which " + (proof.size() == 1 ? "column " : "columns ")
                        + proof.stream().map(String::valueOf).collect(Collectors.joining(", "))
                        + (proof.size() == 1 ? " bears out" : " bear out");
    }

    /** The readings that agree with all that the file says, the likeliest first. */
    List<List<Column>> offers() {
        return readings.offers().stream().limit(MOST_OFFERED).toList();
    }

    /** The refusal, with the options that would read these very numbers. */
    String refusal(Doubt doubt) {
        // Without a header, all but one column may be the frequency and idle ones.
        boolean single = titles.stream().noneMatch(title -> title.column() == Column.FREQUENCY)
                && IntStream.range(0, titles.size())
                                .filter(i -> !titles.get(i).possible().isEmpty())
                                .count()
                        == 2
                && titles.stream().noneMatch(title -> title.column() != Column.SKIP);
        return single
                ? Refusals.ONE_NUMBER
                : doubt.refusal(
                                offers().stream().map(Column::format).toList(),
                                hasUnit()
                                        ? ""
                                        : readings.units().stream().findFirst().orElse("MHz"))
                        + otherUnits();
    }

    /** The unit in a refusal is only the likeliest, and the wrong one would be read without a word. */
    private String otherUnits() {
        List<String> others = readings.units().stream().skip(1).toList();
        return hasUnit() || readings.units().size() == 1
                ? ""
                : " The unit is only a guess"
                        + (others.isEmpty() ? "." : ": the numbers also fit " + String.join(" or ", others) + ".");
    }

    private boolean hasUnit() {
        return !options.frequencyUnit().isEmpty()
                || TableHeader.hertz(above).isPresent()
                || titles.stream()
                        .anyMatch(title -> title.column() == Column.FREQUENCY && !Double.isNaN(title.scale()));
    }
}
