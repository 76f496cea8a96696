package org.tunewright.formats.internal;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.formats.Column;
import org.tunewright.formats.ReadOptions;

/** Finds what the lines above a table's numbers say about its columns. */
final class TableHeader {
    private static final Pattern FREQUENCY_UNIT = Pattern.compile("(?i)(?:FREQ UNIT|X Axis Unit)\\W+([kmg]?hz)\\b");
    private static final Pattern SIGLENT_FORMAT = Pattern.compile("(?i)^\\W*Format\\W+(.*)");
    private static final Pattern TRANSMISSION =
            Pattern.compile("(?i)^\\W*(?:meas\\w*(?: type)?|params?|parameter|name)\\W+(S21|S12)");
    /** A line such as "Sample rate: 400Hz" names a frequency, and is no row of titles. */
    private static final Pattern SETTING = Pattern.compile("(?i)\\W*+[\\p{L} ]++[:=] ?[\\d.]++ ?[kmg]?hz\\W*+");

    private static final int LINES_TRIED = 30;
    private static final String OHMS = "\\s*-?\\s*(?:ohms?\\b|" + LookAlikes.OHM + ")";
    /** A resistance in a column's title. The digits of S11 are none. */
    static final Pattern OHMS_IN_TITLE =
            Pattern.compile("(?i)(?:\\b(?:z_?0|ref\\w*)\\s*[=:]?\\s*)?(?<![\\w.,])(\\d{1,5}(?:[.,]\\d+)?)" + OHMS);

    private static final Pattern REFERENCE = Pattern.compile(
            "(?i)(?:(?<![/\\w])(?:z_?[0o]|z_?ref|r_?0)\\b|\\bref(?:erence|\\.)?[ _.]*(?:imp(?:edance|\\.)?|resistance)|\\b(?:system|port|characteristic)[ _]impedance)(?:\\s*[(\\[]\\s*(?:ohms?|"
                    + LookAlikes.OHM
                    + ")\\s*[)\\]])?[\\s=:,;\"]+(?:is |of )?(\\d{1,5}(?:[.,]\\d+)?)(?![\\d.,]*\\s*(?:[kmg]?hz|db))"
                    + "|\\b(?:ref(?:erence|erred|erenced)?|(?:re)?normali[sz]ed)\\b\\.?(?: to)?[\\s=:,;]*(\\d{1,5}(?:[.,]\\d+)?)"
                    + OHMS + "|(?<![\\w.,])(\\d{1,5}(?:[.,]\\d+)?)" + OHMS + "\\s*(?:system|ref)");

    private TableHeader() {}

    /** The title of each column; none if no line names the frequency. A column of complex numbers gets two. */
    static List<Title> titles(List<String> above, Map<Integer, List<String>> complex) {
        for (String line : above) {
            Matcher transmission = TRANSMISSION.matcher(line);
            if (transmission.find() && !line.matches("(?i).*\\bS(11|22)\\b.*")) {
                throw new InputException(Refusals.transmission(transmission.group(1)));
            }
        }
        return siglent(above).orElseGet(() -> columnsOf(above, complex));
    }

    /** The reference that a line above the rows states, or else a title of a reflection's column. */
    static Optional<Stated> reference(List<String> above) {
        List<Stated> found = IntStream.range(0, above.size())
                .boxed()
                .flatMap(i -> {
                    boolean titles =
                            i == above.size() - 1 && above.get(i).matches("(?i).*\\b(s_?\\(?\\d|gamma|refl|rho).*");
                    return Stream.concat(
                                    REFERENCE.matcher(above.get(i)).results(),
                                    titles ? OHMS_IN_TITLE.matcher(above.get(i)).results() : Stream.empty())
                            .map(match -> new Stated(
                                    Numbers.parse(IntStream.rangeClosed(1, match.groupCount())
                                            .mapToObj(match::group)
                                            .filter(Objects::nonNull)
                                            .findFirst()
                                            .orElseThrow()),
                                    i + 1));
                })
                .toList();
        found.stream()
                .filter(other -> other.ohms != found.getFirst().ohms)
                .findFirst()
                .ifPresent(other -> {
                    throw new InputException("Line " + found.getFirst().line + " states a reference of "
                            + Unit.OHM.format(found.getFirst().ohms) + ", and line " + other.line + " one of "
                            + Unit.OHM.format(other.ohms) + ". Remove the one that does not hold.");
                });
        return found.stream().findFirst();
    }

    /** The titles of the last line with words, if it has so many. They count even if none of them names the frequency. */
    static List<Title> lastTitles(List<String> above, int count) {
        return WrappedTitles.unwrapped(above).reversed().stream()
                .filter(line -> line.chars().anyMatch(Character::isLetter))
                .limit(1)
                .flatMap(line -> Arrays.stream(Separator.values()).map(separator -> joined(separator, line, "")))
                .filter(names -> names.size() == count)
                .map(TableHeader::titlesOf)
                .findFirst()
                .orElse(List.of());
    }

    /** The titles of columns that were chosen. Where the header agrees, its unit, its sign and its basis stay. */
    static List<Title> chosen(List<Column> columns, List<Title> titles) {
        double hertz = titles.stream()
                .filter(title -> title.column() == Column.FREQUENCY)
                .mapToDouble(Title::scale)
                .findFirst()
                .orElse(Double.NaN);
        return IntStream.range(0, columns.size())
                .mapToObj(i -> {
                    Column column = columns.get(i);
                    Title own = i < titles.size() ? titles.get(i).holding(column) : Title.OTHER;
                    return own.possible().contains(column) && !own.isTransmission()
                            ? new Title(column, own.scale(), own.parameter()).on(own.basis())
                            : new Title(column, column == Column.FREQUENCY ? hertz : 1, "");
                })
                .toList();
    }

    /** Whether some lines hold the titles of a table. */
    static boolean hasTitles(List<String> lines) {
        return columnsOf(lines, Map.of()).stream()
                        .filter(title -> title.column() != Column.SKIP)
                        .count()
                > 1;
    }

    /** The titles of the nearest line that names the frequency, or of a numbered list. */
    static List<Title> columnsOf(List<String> above, Map<Integer, List<String>> complex) {
        UnaryOperator<List<String>> gathering = names -> ColumnNotes.gather(names, above, complex);
        List<Title> listed = titlesOf(gathering.apply(ColumnNotes.legend(above)));
        if (listed.size() > 1 && listed.stream().anyMatch(title -> title.column() == Column.FREQUENCY)) {
            return listed;
        }
        List<String> lines = WrappedTitles.unwrapped(above).stream()
                .filter(line -> !SETTING.matcher(line).matches())
                .filter(line -> line.chars().anyMatch(Character::isLetter))
                .toList()
                .reversed();
        return IntStream.range(0, Math.min(LINES_TRIED, lines.size()))
                .mapToObj(i -> best(
                        lines.get(i),
                        i > 0 ? lines.get(i - 1) : "",
                        i == 0 && lines.size() > 1 ? lines.get(1) : "",
                        gathering))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(List.of());
    }

    /** Whether the lines above a row are its header. Siglent's preamble goes on after it has named the format, but each of its lines starts with a word. */
    static boolean introduces(List<String> above, String row) {
        return siglent(above).isPresent()
                ? !Character.isLetter(row.strip().charAt(0))
                : !columnsOf(above, Map.of()).isEmpty();
    }

    /** A frequency unit that a line of the preamble gives. */
    static OptionalDouble hertz(List<String> above) {
        return above.stream()
                .map(FREQUENCY_UNIT::matcher)
                .filter(Matcher::find)
                .mapToDouble(unit -> ReadOptions.hertzPer(unit.group(1)).orElseThrow())
                .findFirst();
    }

    /** Siglent names the trace's format in the preamble, and has no titles. */
    private static Optional<List<Title>> siglent(List<String> lines) {
        return lines.stream()
                .map(SIGLENT_FORMAT::matcher)
                .filter(Matcher::find)
                .findFirst()
                .map(format -> format.group(1).toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                .map(format -> switch (format.replaceFirst("^(smith|polar)", "")) {
                    case "rjx" -> "f,r,x";
                    case "realimag" -> "f,re,im";
                    case "linphase" -> "f,mag,deg";
                    case "logphase" -> "f,db,deg";
                    case "logmag", "linmag", "swr", "vswr" -> "f,db";
                    default -> null;
                })
                .map(columns -> Column.parseAll(columns).stream()
                        .map(column -> new Title(column, 1, ""))
                        .toList());
    }

    /** Units may stand in a row of their own, under the names. */
    private static Optional<List<Title>> best(
            String line, String below, String over, UnaryOperator<List<String>> gathering) {
        return Arrays.stream(Separator.values())
                .filter(separator -> splits(separator, line))
                .flatMap(separator -> Stream.of(
                        joined(separator, line, ""), joined(separator, line, below), joined(separator, over, line)))
                .filter(names -> names.size() > 1)
                .distinct()
                .map(gathering)
                .map(TableHeader::titlesOf)
                .filter(titles ->
                        titles.size() > 1 && titles.stream().anyMatch(title -> title.column() == Column.FREQUENCY))
                .max(Comparator.comparingLong(titles -> titles.stream()
                        .filter(title -> title.column() != Column.SKIP)
                        .mapToLong(title -> Double.isNaN(title.scale())
                                        || !title.unfamiliar().isEmpty()
                                ? 2
                                : 3)
                        .sum()));
    }

    /** Blanks split a title such as "REAL IMPEDANCE" too, so a line with tabs is split at those alone. */
    private static boolean splits(Separator separator, String line) {
        return separator != Separator.BLANKS || !line.strip().matches("(?s).*\\S \\S.*\\t.*\\t.*");
    }

    private static List<Title> titlesOf(List<String> names) {
        return TitleRow.inCompany(
                TitleDialects.plain(names).stream().map(TitleWords::weigh).toList());
    }

    private static List<String> joined(Separator separator, String names, String units) {
        List<String> upper = separator.titles(Normalizer.normalize(LookAlikes.restored(names), Normalizer.Form.NFKC)
                .replaceFirst("^ *(?:[#!%*]|//)+ *(?i:DATA +)?", "")
                .replaceFirst("^/(\".*\")/$|^\"([^\"]*)\"\\s*$", "$1$2"));
        List<String> lower =
                units.isEmpty() ? Collections.nCopies(upper.size(), "") : separator.titles(LookAlikes.restored(units));
        return lower.size() != upper.size() || upper.size() > TableReader.MOST_COLUMNS
                ? List.of()
                : IntStream.range(0, upper.size())
                        .mapToObj(i -> upper.get(i) + " " + lower.get(i))
                        .toList();
    }

    /**
     * A reference above a table.
     *
     * @param ohms its resistance
     * @param line where it stands, from 1
     */
    record Stated(double ohms, int line) {}
}
