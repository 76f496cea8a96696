package org.tunewright.formats.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tunewright.compute.internal.parts.Series;
import org.tunewright.formats.FileException;
import org.tunewright.formats.TextFile;
import org.tunewright.formats.internal.ListLines.Line;

/**
 * Reads a list of parts: a board's, a distributor's export, or what is in the drawer. {@link ListLines} cuts it into
 * cells, each row of titles starts a table, and {@link PartColumns} finds that table's columns. What part a row is, is
 * left to the caller.
 */
public final class PartTable {
    /** The most rows. */
    public static final int MOST_ROWS = 200_000;

    /** What stands between the cells that make up the {@link Heading#REMARKS}. */
    public static final String BETWEEN_REMARKS = " | ";

    /** A word as long as a maker's number, without the digits that a distributor puts before it. */
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w#+-])(?:\\d{2,3}-)?+(\\w[\\w#+-]{7,39})");

    /** The first cell of a row that is no part. */
    private static final Pattern COMMENT = Pattern.compile("(?i)#(?!\\d).*|(sub|grand )?total:?");

    private static final Pattern WORDS = Pattern.compile("\\D*");

    /** What a column holds, with the titles that say so and those that only suggest it. */
    public enum Heading {
        /** The maker's number, rather than the distributor's. */
        NUMBER(
                "mpn.*|(mfr|mfg|mfgr|mft|man|manf|manu|manuf|manufacturer?s?|makers?)(part|no|num|pn|#).*",
                "part(number|num|no|nr|#)?|pn|number|ordercode|mfr|model"),
        /** With its unit, or in henries or farads. */
        VALUE("(value|nominal).*|val", "comments?"),
        /** For a table with a column for each kind. */
        INDUCTANCE("inductance.*", ""),
        /** The same. */
        CAPACITANCE("capacitance.*", ""),
        /** In per cent, or as an amount. */
        TOLERANCE("tol.*|.*tolerance", ""),
        /** Its size. */
        PACKAGE("(package|case|footprint)(?!ing).*", "size.*"),
        /** Who makes it. */
        MAKER("(manufacturer|maker|brand|mfr|mfg)(name)?", ""),
        /** Its self-resonance. */
        RESONANCE(".*(srf|selfresona).*", ""),
        /** How many there are. */
        STOCK("(in)?stock(available)?|(qty|quantity)available", "qty|quantity|availability"),
        /** Its references on a board, whose letter tells its kind. */
        REFERENCE("(part|reference|ref)?(designator|reference|refdes|ref)s?", ""),
        /** Free text, which may tell the value and the dielectric. */
        DESCRIPTION("desc.*", ".+description"),
        /** The cells of all other columns, or of a row that has no columns. */
        REMARKS("", ""),
        /** The addresses that the row links to, without their hosts. A shop's holds the maker's number. */
        LINKS("", ""),
        /** A line beside a table that names a part. */
        ASIDE("", "");

        private final Pattern sure;
        private final Pattern likely;

        Heading(String sure, String likely) {
            this.sure = Pattern.compile(sure);
            this.likely = Pattern.compile(likely);
        }

        /** From 0 to 1, for a title in small letters alone. */
        double fit(String title) {
            if (title.isEmpty()) {
                return 0;
            }
            double suggested = likely.matcher(title).matches() ? 0.5 : 0;
            return sure.matcher(title).matches() ? 1 : suggested;
        }
    }

    /**
     * One part.
     *
     * @param line where its row ends in the file
     * @param cells those that are not blank
     * @param section the last line of mere words above it, such as "Capacitors"
     */
    public record Row(int line, Map<Heading, String> cells, String section) {
        /** A cell; empty if it is blank. */
        public String get(Heading heading) {
            return cells.getOrDefault(heading, "");
        }
    }

    private final char mark;
    private final List<Row> rows = new ArrayList<>();
    private String section = "";
    private boolean hasParts;

    private PartTable(ListLines list) {
        mark = list.mark();
        List<Line> lines = list.lines();
        List<String> titles = List.of();
        int start = 0;
        boolean begun = false;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            // One familiar word makes titles only above all parts, and only of a row as wide as the next.
            boolean first = !begun
                    && titles.size() < 2
                    && i + 1 < lines.size()
                    && (line.filled() > 1 || lines.get(i + 1).filled() == 1);
            if (PartColumns.titlesIn(line.cells()) >= (first ? 1 : 2)) {
                take(titles, lines.subList(start, i), titles.isEmpty());
                titles = line.cells();
                start = i + 1;
            }
            begun = begun || line.cells().stream().anyMatch(PartColumns::namesAPart);
        }
        take(titles, lines.subList(start, lines.size()), false);
    }

    /**
     * The rows of a file.
     *
     * @throws FileException if it has no numbers or values
     */
    public static List<Row> read(Path path) {
        try {
            TextFile file = open(path);
            ListLines list = ListLines.of(file);
            PartTable table = new PartTable(list);
            if (table.hasParts) {
                return table.rows;
            }
            Line widest = list.lines().stream()
                    .reduce((best, line) -> line.filled() > best.filled() ? line : best)
                    .orElse(new Line(0, List.of(), Map.of()));
            throw file.fault(
                    widest.number(),
                    "The list has no column of part numbers or values. Its columns are "
                            + widest.cells().stream()
                                    .limit(30)
                                    .map(Numbers::quote)
                                    .collect(Collectors.joining(", "))
                            + ", and no cell holds a value such as 2.2 pF, or a maker's number that tells one. Add a"
                            + " column Value or MPN.");
        } catch (IOException unreadable) {
            throw new FileException(path, 0, "The list cannot be read. Check its permissions.");
        }
    }

    /** The first word of a text that is the number of a known series. */
    public static Optional<String> knownNumberIn(String text) {
        if (text.chars().filter(Character::isDigit).count() < 3) {
            return Optional.empty();
        }
        return Optional.of(text)
                .filter(whole -> !whole.contains("/") && Series.decode(whole).isPresent())
                .or(() -> NUMBER.matcher(text)
                        .results()
                        .map((MatchResult word) -> word.group(1))
                        .filter(word -> Series.decode(word).isPresent())
                        .findFirst());
    }

    private static TextFile open(Path path) throws IOException {
        try {
            return TextFile.open(path);
        } catch (FileException noText) {
            throw new FileException(
                    path, 0, "The list is missing, empty, larger than 256 MB, or no text. Save it as CSV.");
        }
    }

    /** @param preamble whether the lines stand above the first titles, where exports have a few of their own */
    private void take(List<String> titles, List<Line> lines, boolean preamble) {
        List<Line> parts = lines.stream()
                .filter(line -> !isSection(line) && !isBeside(line, titles, preamble))
                .toList();
        PartColumns columns = new PartColumns(titles, parts, mark == ' ');
        hasParts |= columns.hasParts();
        for (Line line : lines) {
            String text = String.join(" ", line.cells());
            if (isSection(line)) {
                section = text;
            } else if (!isBeside(line, titles, preamble)) {
                rows.add(new Row(line.number(), columns.cellsOf(line), section));
                hasParts = hasParts || PartColumns.namesAPart(text);
            } else if (PartColumns.namesAPart(text)) {
                rows.add(new Row(line.number(), Map.of(Heading.ASIDE, text), section));
            }
        }
    }

    private static boolean isSection(Line line) {
        String text = String.join("", line.cells());
        return COMMENT.matcher(line.cell(0)).matches()
                || line.filled() == 1 && WORDS.matcher(text).matches();
    }

    /** A table with bars stands in a page of prose. */
    private boolean isBeside(Line line, List<String> titles, boolean preamble) {
        boolean alone = line.cells().size() == 1;
        return preamble && (alone || line.cells().stream().noneMatch(PartColumns::namesAPart))
                || mark == '|' && alone && !titles.isEmpty();
    }
}
