package org.tunewright.formats.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What stands between the cells of a table, in the order in which they are tried. */
enum Separator {
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    COMMA(','),
    BLANKS(' ');

    private static final Pattern NUMERIC = Pattern.compile("[+-]?+[.,]?+\\d[\\d.,' ]*+(?:[eEdD][+-]?+\\d++)?+");
    private static final String UNSIGNED = "([\\d.,]++(?:[eE][+-]?+\\d++)?+)";
    private static final Pattern COMPLEX = Pattern.compile(
            "\\(?([+-]?+" + UNSIGNED.substring(1) + " ?([+-]) ?(?:" + UNSIGNED + " ?[ij]|[ij] ?" + UNSIGNED + ")\\)?");
    private static final Pattern POLAR =
            Pattern.compile("([+-]?+" + UNSIGNED.substring(1) + "(?: / | ?∠ ?)([+-]?+" + UNSIGNED.substring(1) + "°?");
    private static final Pattern FIRST_INDEX = Pattern.compile("[(\\[]\\d{1,2}$");
    private static final Pattern SECOND_INDEX = Pattern.compile("\\d{1,2}[)\\]]");
    private static final Pattern BETWEEN_TITLES = Pattern.compile("(?<![\\s/,])\\s++(?![(\\[/])");

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** The separator of a row that is mostly numbers; none for any other line. */
    static Optional<Separator> ofRow(String line) {
        if (line.matches("\\s*(?!#[A-Z/0]+[!?]|#N/A)[#!%].*")) {
            return Optional.empty();
        }
        // Blanks between whole numbers win over commas, which are then decimal.
        boolean spaced = !line.contains("\t")
                && Arrays.stream(Numbers.words(line)).allMatch(word -> Numbers.isNumber(word) && !word.endsWith(","));
        return (spaced ? Stream.of(BLANKS, COMMA) : Arrays.stream(values()))
                .filter(separator -> separator.isRow(line))
                .findFirst();
    }

    static boolean isNumeric(String cell) {
        return NUMERIC.matcher(cell).matches();
    }

    /** The cells of a line, without empty ones at its end. */
    List<String> cells(String line) {
        List<String> cells = new ArrayList<>(
                this == BLANKS && line.indexOf('"') < 0 ? Arrays.asList(Numbers.words(line)) : split(line));
        cells.replaceAll(String::strip);
        while (!cells.isEmpty() && cells.getLast().isEmpty()) {
            cells.removeLast();
        }
        return cells;
    }

    /** The cells of a row, where a complex number such as 0.19-0.17i or 0.25 / -42 makes two. */
    List<String> numbers(String line) {
        List<String> cells = cells(line);
        if (line.indexOf('i') < 0 && line.indexOf('j') < 0 && line.indexOf('/') < 0 && line.indexOf('∠') < 0) {
            return cells;
        }
        return cells.stream()
                .flatMap(cell -> {
                    Matcher polar = POLAR.matcher(cell);
                    if (polar.matches()) {
                        return Stream.of(polar.group(1), polar.group(2));
                    }
                    Matcher complex = COMPLEX.matcher(cell);
                    return complex.matches()
                            ? Stream.of(
                                    complex.group(1),
                                    complex.group(2) + Objects.requireNonNullElse(complex.group(3), complex.group(4)))
                            : Stream.of(cell);
                })
                .toList();
    }

    /** Which {@link #cells} of a row hold a complex number, each with the words for its two halves. */
    Map<Integer, List<String>> complexColumns(String line) {
        List<String> cells = cells(line);
        return IntStream.range(0, cells.size())
                .filter(i -> COMPLEX.matcher(cells.get(i)).matches()
                        || POLAR.matcher(cells.get(i)).matches())
                .boxed()
                .collect(Collectors.toMap(
                        i -> i,
                        i -> POLAR.matcher(cells.get(i)).matches() ? List.of("mag", "phase") : List.of("re", "im")));
    }

    /** The cells of a header, where a title may hold blanks: "Freq (MHz)". */
    List<String> titles(String line) {
        if (this != BLANKS || line.indexOf('"') >= 0) {
            return this == COMMA ? rejoined(cells(line)) : cells(line);
        }
        return List.of(
                line.strip().matches(".*\\S\\s{2,}\\S.*")
                        ? line.strip().split("\\s{2,}|\t")
                        : BETWEEN_TITLES.split(line.strip()));
    }

    /** Scripts write S(1,1) without quotes. */
    private static List<String> rejoined(List<String> cells) {
        List<String> titles = new ArrayList<>();
        String before = "";
        for (String cell : cells) {
            boolean goesOn = FIRST_INDEX.matcher(before).find()
                    && SECOND_INDEX.matcher(cell).lookingAt();
            titles.add(goesOn ? titles.removeLast() + "," + cell : cell);
            before = cell;
        }
        return titles;
    }

    private boolean isRow(String line) {
        List<String> cells =
                numbers(line).stream().filter(cell -> !cell.isEmpty()).toList();
        long numeric = cells.stream()
                .filter(cell -> isNumeric(cell) || cell.matches("(?i)[+-]?(nan|inf|infinity|#\\S+[!?A])"))
                .count();
        // "2.4,71-35i" is a frequency and a complex number, not one complex number with a decimal comma.
        return numeric >= 2 && cells(line).size() > 1 && numeric * 5 >= cells.size() * 3L;
    }

    private List<String> split(String line) {
        if (line.indexOf('"') >= 0) {
            CSVFormat format = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(mark)
                    .setIgnoreSurroundingSpaces(this != BLANKS && this != TAB)
                    .build();
            try (CSVParser parser =
                    CSVParser.parse(this == BLANKS ? line.strip().replaceAll("\\s+", " ") : line, format)) {
                return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
            } catch (IOException | UncheckedIOException strayQuote) {
                // Analysers write "A,1"(REAL), and a remark may go on in the next line.
                String[] stretches = line.split("\"", -1);
                return Arrays.stream(IntStream.range(0, stretches.length)
                                .mapToObj(i -> i % 2 == 0 ? stretches[i].replace(mark, '\n') : stretches[i])
                                .collect(Collectors.joining())
                                .split(this == BLANKS ? "\n+" : "\n", -1))
                        .toList();
            }
        }
        return Arrays.asList(line.split(this == BAR ? "\\|" : String.valueOf(mark), -1));
    }
}
