package org.tunewright.formats.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.tunewright.compute.internal.parts.Series;
import org.tunewright.formats.FileException;
import org.tunewright.formats.TextFile;

/** Reads a table of parts: a distributor's export, or a list of what is in the drawer. It finds the columns by their titles, and leaves the meaning of the cells to its caller. */
public final class PartTable {
    /** The most rows. */
    public static final int MOST_ROWS = 200_000;

    /** Exports have a few lines of their own above the titles. */
    private static final int MOST_PREAMBLE = 20;

    private static final String DELIMITERS = "\t;,|";

    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern BARE_NUMBER = Pattern.compile("[±\\s\\d.,]+");
    private static final Pattern UNIT = Pattern.compile("[(\\[ ]([pnuµμ][HF]|[MG]Hz|%)[)\\]]?$");

    /** What a column holds. Of several titles that fit, one that fits an earlier pattern wins. */
    public enum Heading {
        /** The maker's number, rather than the distributor's. */
        NUMBER(
                "mpn|(mfr|mfg|mft|manf|manufacturers?|makers?)(part|no|number|pn|#).*",
                "(part(number|no|#)?|pn|number|ordercode|mfr)"),
        /** With its unit, or in henries or farads. */
        VALUE("(value|nominal|comment).*"),
        /** For a table with a column for each kind. */
        INDUCTANCE("inductance.*"),
        /** The same. */
        CAPACITANCE("capacitance.*"),
        /** In per cent, or as an amount. */
        TOLERANCE("tol.*"),
        /** Its size. */
        PACKAGE("(package|case|footprint)(?!ing).*", "size.*"),
        /** Who makes it. */
        MAKER("(manufacturer|maker|brand|mfr|mfg)(name)?"),
        /** Its self-resonance. */
        RESONANCE(".*(srf|selfresona).*"),
        /** How many there are. */
        STOCK("(stock|instock|qty|quantity)(available)?", "availability"),
        /** Its references on a board, whose letter tells its kind. */
        REFERENCE("(designator|reference|refdes|ref)s?"),
        /** Free text, which may tell the value and the dielectric. */
        DESCRIPTION("desc.*", "(temperaturecoefficient|dielectric).*");

        private final List<String> titles;

        Heading(String... titles) {
            this.titles = List.of(titles);
        }
    }

    /**
     * One part.
     *
     * @param line where its row ends in the file
     * @param cells those that are not blank
     */
    public record Row(int line, Map<Heading, String> cells) {
        /** A cell; empty if it is blank. */
        public String get(Heading heading) {
            return cells.getOrDefault(heading, "");
        }
    }

    private PartTable() {}

    /**
     * The rows of a file. One with no titles is a number or a value on each line.
     *
     * @throws FileException if it has no column of numbers or values
     */
    public static List<Row> read(Path path) {
        try {
            TextFile file = open(path);
            List<String> head = file.head();
            for (int line = 0; line < Math.min(MOST_PREAMBLE, head.size()); line++) {
                char delimiter = delimiterOf(head.get(line));
                List<String> titles = cellsOf(head.get(line), delimiter);
                Map<Heading, Integer> columns = columnsOf(titles);
                if (Stream.of(Heading.NUMBER, Heading.VALUE, Heading.INDUCTANCE, Heading.CAPACITANCE)
                        .anyMatch(columns::containsKey)) {
                    return rowsOf(file, delimiter, line + 1, titles, columns);
                }
            }
            String first = head.stream()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .findFirst()
                    .orElse("");
            List<String> cells = cellsOf(first, delimiterOf(first));
            if (!cells.isEmpty()
                    && (Series.decode(cells.getFirst()).isPresent()
                            || cells.getFirst().matches("[\\d.]+ ?[pnuµ][HF]"))) {
                return rowsOf(
                        file,
                        delimiterOf(first),
                        0,
                        List.of(),
                        Map.of(Series.decode(cells.getFirst()).isPresent() ? Heading.NUMBER : Heading.VALUE, 0));
            }
            throw file.fault(
                    head.indexOf(first) + 1,
                    "The list has no column of part numbers or values. Its columns are "
                            + cells.stream()
                                    .limit(30)
                                    .map(cell -> '"' + cell.substring(0, Math.min(40, cell.length())) + '"')
                                    .collect(Collectors.joining(", "))
                            + ". Give one the title MPN or Value.");
        } catch (IOException unreadable) {
            throw new FileException(path, 0, "The list cannot be read. Check its permissions.");
        }
    }

    private static TextFile open(Path path) throws IOException {
        try {
            return TextFile.open(path);
        } catch (FileException noText) {
            throw new FileException(
                    path, 0, "The list is missing, empty, larger than 256 MB, or no text. Save it as CSV.");
        }
    }

    private static List<Row> rowsOf(
            TextFile file, char delimiter, int skipped, List<String> titles, Map<Heading, Integer> columns)
            throws IOException {
        List<Row> rows = new ArrayList<>();
        int[] lastLine = {skipped};
        try (BufferedReader text = new BufferedReader(file.reader())) {
            for (int i = 0; i < skipped; i++) {
                text.readLine();
            }
            CSVParser parser = formatOf(delimiter).parse(text);
            for (CSVRecord record : parser) {
                lastLine[0] = skipped + (int) parser.getCurrentLineNumber();
                Map<Heading, String> cells = new EnumMap<>(Heading.class);
                columns.forEach((heading, column) -> {
                    String cell = column < record.size()
                            ? LookAlikes.restored(record.get(column))
                                    .transform(shown -> INVISIBLE.matcher(shown).replaceAll(""))
                                    .replace('\u00a0', ' ')
                                    .strip()
                            : "";
                    if (!cell.isEmpty() && !"-".equals(cell)) {
                        boolean bare = BARE_NUMBER.matcher(cell).matches();
                        cells.put(heading, bare ? cell + unitIn(titles, column) : cell);
                    }
                });
                if (!cells.isEmpty() && !record.get(0).startsWith("#")) {
                    rows.add(new Row(lastLine[0], cells));
                }
                if (rows.size() > MOST_ROWS) {
                    throw file.fault(
                            lastLine[0],
                            "The list has more than the limit of 200,000 rows. Export one package or one maker.");
                }
            }
        } catch (UncheckedIOException strayQuote) {
            throw file.fault(
                    lastLine[0] + 1,
                    "A quote in this row is not closed, or the list is cut short here. Export it again.");
        }
        return rows;
    }

    /** The unit that a title gives to the numbers below it, as in "Inductance (nH)". */
    private static String unitIn(List<String> titles, int column) {
        Matcher unit = UNIT.matcher(column < titles.size() ? titles.get(column) : "");
        return unit.find() ? unit.group(1) : "";
    }

    private static Map<Heading, Integer> columnsOf(List<String> titles) {
        List<String> plain = titles.stream()
                .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^a-z#]", ""))
                .toList();
        Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
        for (Heading heading : Heading.values()) {
            // "Mfr" is the maker beside a column of numbers, and else the number itself.
            heading.titles.stream()
                    .flatMap(pattern -> IntStream.range(0, plain.size())
                            .filter(i -> plain.get(i).matches(pattern) && !columns.containsValue(i))
                            .boxed())
                    .findFirst()
                    .ifPresent(column -> columns.put(heading, column));
        }
        return columns;
    }

    private static char delimiterOf(String line) {
        String unquoted = line.replaceAll("\"[^\"]*\"", "");
        return DELIMITERS
                .chars()
                .mapToObj(mark -> (char) mark)
                .max(Comparator.comparingLong(mark ->
                        unquoted.chars().filter(letter -> letter == mark).count()))
                .orElseThrow();
    }

    private static List<String> cellsOf(String line, char delimiter) {
        try (CSVParser parser = CSVParser.parse(LookAlikes.restored(line), formatOf(delimiter))) {
            return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
        } catch (IOException | UncheckedIOException strayQuote) {
            return List.of(line);
        }
    }

    private static CSVFormat formatOf(char delimiter) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .build();
    }
}
