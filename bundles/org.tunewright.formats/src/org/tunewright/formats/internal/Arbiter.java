package org.tunewright.formats.internal;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tunewright.formats.Column;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;

/** Settles a {@link Doubt} by a table's numbers if one reading stands alone, and otherwise words the refusal. */
final class Arbiter {
    private static final int MOST_OFFERED = 4;

    private final List<Title> titles;
    private final PhysicalReadings readings;

    /**
     * @param rows spread over the whole table, and all of one width; none if its cells are not all numbers
     * @param titled what the header says of the columns; none if it says nothing that is understood
     * @param above the lines above the rows
     */
    Arbiter(List<double[]> rows, List<Title> titled, List<String> above) {
        int width = rows.isEmpty() ? 0 : rows.getFirst().length;
        boolean silent = above.stream().allMatch(line -> line.chars().noneMatch(Character::isLetter));
        titles = titled.size() == width ? titled : Collections.nCopies(width, silent ? Title.UNNAMED : Title.UNKNOWN);
        readings = new PhysicalReadings(rows, titles);
    }

    /** The layout that stands alone, with a warning that says so. */
    Optional<TableLayout> settle(Doubt doubt, List<String> above, ReadOptions options, Samples samples) {
        // A transmission is passive and turns clockwise too, so any mention of one leaves the doubt.
        boolean transmission = above.stream().anyMatch(line -> line.matches("(?is).*(s_?(21|12)|transm|gain|thru).*"));
        Optional<List<Title>> settled = switch (doubt.kind()) {
            case UNIT -> Optional.of(titles).filter(all -> !all.isEmpty());
            case COLUMNS ->
                readings.alone()
                        .filter(columns -> !transmission && options.columns().isEmpty())
                        .map(this::titlesOf);
            case SWEEP, CELLS -> Optional.empty();
        };
        List<String> units = readings.units();
        OptionalDouble stated = TableHeader.hertz(above);
        OptionalDouble hertz = stated.isEmpty() && units.size() == 1 ? ReadOptions.hertzPer(units.getFirst()) : stated;
        try {
            Optional<TableLayout> layout = settled.map(all -> new TableLayout(all, hertz, options));
            layout.ifPresent(found -> samples.warn(warningOf(doubt, found)));
            return layout;
        } catch (Doubt remaining) {
            return Optional.empty();
        }
    }

    /** The refusal, with the options that would read these very numbers. */
    String refusal(Doubt doubt) {
        return doubt.refusal(
                readings.offers().stream().limit(MOST_OFFERED).toList(),
                readings.units().stream().findFirst().orElse("MHz"));
    }

    /** A title that names its column keeps its unit and its port. */
    private List<Title> titlesOf(List<Column> columns) {
        return IntStream.range(0, columns.size())
                .mapToObj(i -> {
                    Column column = columns.get(i);
                    boolean named = titles.get(i).column() == column
                            && (column == Column.FREQUENCY
                                    || !Double.isNaN(titles.get(i).scale()));
                    return named ? titles.get(i) : new Title(column, column == Column.FREQUENCY ? Double.NaN : 1, "");
                })
                .toList();
    }

    private static String warningOf(Doubt doubt, TableLayout layout) {
        String taken = doubt.kind() == Doubt.Kind.UNIT
                ? "The header gives no unit for the frequency. Only hertz puts it into the radio spectrum. If that is wrong, "
                : "The header does not say what the columns hold. They are read as " + layout.pair()
                        + ", the one reading that is passive and turns clockwise. If that is wrong, ";
        return taken + "choose the columns and the unit (--columns and --frequency-unit).";
    }
}
