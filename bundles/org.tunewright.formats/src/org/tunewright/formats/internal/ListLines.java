package org.tunewright.formats.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.tunewright.formats.TextFile;

/**
 * A list of parts, cut into cells.
 *
 * @param mark what stands between the cells; a blank where they are aligned, or where there are none
 * @param lines those that are not empty
 */
record ListLines(char mark, List<Line> lines) {
    /** Of two that serve alike the first is taken, since a comma has other uses too. */
    private static final List<Character> MARKS = List.of('\t', ';', '|', ',');

    /** So many lines tell the mark. */
    private static final int SAMPLE = 300;

    private static final Pattern GAP = Pattern.compile("\\s{2,}|\t| / ");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?i)(?<=(^|[\\s;|])\\d{1,2}),(?=\\d{1,3} ?[pnuµμ])");
    private static final Pattern CLEAN = Pattern.compile("([\\w±][\\w.,%+-]*+( [\\w.,%+-]++)*+)?");
    private static final Pattern FULL_WIDTH = Pattern.compile("[\\uff01-\\uff5e]");
    private static final Pattern BLANKS = Pattern.compile("[\\h\\v]+");

    /** Invisible marks, addresses, Markdown's emphasis, and what keeps a spreadsheet from taking 0402 for a number. */
    private static final Pattern NO_CONTENT =
            Pattern.compile("\\p{Cf}|\\(?https?://\\S*|\\*\\*|`|^=\"|(?<=^=\".{0,60})\"$|^'(?=0)|^[-–—~:=]+$");

    /** A link in Markdown or HTML, which stands for its text. An address may hold brackets of its own. */
    private static final Pattern LINK = Pattern.compile(
            "\\[([^\\[\\]]*+)](?:\\((?:[^()]++|\\([^()]*+\\))*+\\)|\\[[^\\[\\]]*+])|(?i:<a [^<>]*+>|</a>)");

    /** What follows the host. */
    private static final Pattern ADDRESS = Pattern.compile("https?://[^\\s/]*+([^\\s\"'<>]*+)");

    /** It may be that of a whole series, or of one value that stands for all. */
    private static final Pattern DATA_SHEET = Pattern.compile("(?i)data.?sheet|\\.pdf\\b");

    /**
     * A row.
     *
     * @param number the line on which it ends
     * @param addresses those that its cells link to, behind the links' own words, by their column
     */
    record Line(int number, List<String> cells, Map<Integer, String> addresses) {
        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    static ListLines of(TextFile file) throws IOException {
        char mark = markOf(file.head().stream()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE)
                .map(LookAlikes::restored)
                .toList());
        List<Line> lines = new ArrayList<>();
        if (mark == ' ' || mark == '|') {
            file.forEachLine((text, number) -> add(file, lines, number, split(text, mark)));
            return new ListLines(mark, lines);
        }
        int last = 0;
        try (BufferedReader text = new BufferedReader(file.reader())) {
            text.mark(1);
            if (text.read() != '\ufeff') {
                text.reset();
            }
            CSVParser parser = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(mark)
                    .setIgnoreSurroundingSpaces(mark != '\t')
                    .build()
                    .parse(text);
            for (CSVRecord record : parser) {
                last = (int) parser.getCurrentLineNumber();
                add(file, lines, last, record.toList());
            }
        } catch (UncheckedIOException strayQuote) {
            throw file.fault(
                    last + 1, "A quote in this row is not closed, or the list is cut short here. Export it again.");
        }
        return new ListLines(mark, lines);
    }

    private static void add(TextFile file, List<Line> lines, int number, List<String> cells) {
        List<String> plain = cells.stream().map(ListLines::plain).collect(Collectors.toCollection(ArrayList::new));
        while (!plain.isEmpty() && plain.getLast().isEmpty()) {
            plain.removeLast();
        }
        if (!plain.isEmpty()) {
            lines.add(new Line(number, plain, addressesIn(cells)));
        }
        if (lines.size() > PartTable.MOST_ROWS + 1) {
            throw file.fault(
                    number, "The list has more than the limit of 200,000 rows. Export one package or one maker.");
        }
    }

    private static Map<Integer, String> addressesIn(List<String> cells) {
        return IntStream.range(0, cells.size())
                .filter(column -> cells.get(column).contains("://")
                        && !DATA_SHEET.matcher(cells.get(column)).find())
                .boxed()
                .collect(Collectors.toUnmodifiableMap(
                        column -> column,
                        column -> Stream.of(LINK, ADDRESS)
                                .flatMap(part -> part.matcher(cells.get(column)).results())
                                .flatMap(found -> Stream.ofNullable(found.group(1)))
                                .collect(Collectors.joining(" "))));
    }

    private static String plain(String cell) {
        if (CLEAN.matcher(cell).matches()) {
            return cell;
        }
        String narrow = FULL_WIDTH
                .matcher(cell)
                .replaceAll(wide -> Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
        String spaced =
                BLANKS.matcher(LookAlikes.restored(narrow)).replaceAll(" ").strip();
        return NO_CONTENT
                .matcher(LINK.matcher(spaced).replaceAll("$1"))
                .replaceAll("")
                .strip();
    }

    private static List<String> split(String line, char mark) {
        return Arrays.stream(mark == ' ' ? GAP.split(line.strip()) : line.split(Pattern.quote("" + mark), -1))
                .map(cell -> cell.strip().replaceFirst("^\"(.*)\"$", "$1"))
                .toList();
    }

    /** The mark that makes titles of a line or, failing that, the one that the rows with parts have equally often. */
    private static char markOf(List<String> head) {
        for (String line : head) {
            Optional<Character> titled = Stream.concat(MARKS.stream(), Stream.of(' '))
                    .filter(mark -> PartColumns.titlesIn(split(line, mark)) > 1)
                    .max(Comparator.comparingLong(mark -> PartColumns.titlesIn(split(line, mark))));
            if (titled.isPresent()) {
                return titled.get();
            }
        }
        List<String> withParts = head.stream().filter(PartColumns::namesAPart).toList();
        List<String> rows = (withParts.isEmpty() ? head : withParts)
                .stream().map(line -> QUOTED.matcher(line).replaceAll("")).toList();
        // "2,2pF" alone is one value, and "2,22nH,0402" has three cells.
        List<String> marked = rows.stream()
                .map(line -> DECIMAL_COMMA.matcher(line).replaceAll("."))
                .toList();
        boolean quoted = head.stream().allMatch(line -> line.startsWith("\""));
        return MARKS.stream()
                .filter(mark -> 2
                                * marked.stream()
                                        .filter(line -> line.indexOf(mark) >= 0)
                                        .count()
                        > rows.size())
                .filter(mark ->
                        mark != ',' || rows.stream().noneMatch(line -> line.matches(".*(^|\\s)\\d+,\\d ?[pn]\\w? .*")))
                .max(Comparator.comparingLong(mark -> alike(rows, mark)))
                .orElse(quoted ? '\t' : ' ');
    }

    /** The most rows that hold a mark equally often. */
    private static long alike(List<String> rows, char mark) {
        return rows.stream()
                .map(line -> line.chars().filter(letter -> letter == mark).count())
                .filter(count -> count > 0)
                .collect(Collectors.groupingBy(count -> count, Collectors.counting()))
                .values()
                .stream()
                .reduce(0L, Math::max);
    }
}
