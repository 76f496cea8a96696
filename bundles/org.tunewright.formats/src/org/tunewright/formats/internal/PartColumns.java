package org.tunewright.formats.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.internal.parts.PartNumber;
import org.tunewright.formats.internal.ListLines.Line;
import org.tunewright.formats.internal.PartTable.Heading;

/**
 * What the columns of one table of parts hold. Each heading goes to the column with the most evidence for it: up to 1
 * from the title, and up to 1 from the share of cells that look the part. So "Part" is the references in one list and
 * the numbers in another, and a title in another language costs nothing. The columns that are left become the remarks,
 * so that a row is still understood where a column was not found.
 */
final class PartColumns {
    /** So many rows tell what a column holds. */
    private static final int SAMPLE = 300;

    /** The evidence that a column needs: a title, or this share of its cells. */
    private static final double ENOUGH = 0.3;

    /** These tell of money, of documents, or of another part than the row's. */
    private static final Pattern BESIDE_THE_POINT = Pattern.compile(
            ".*(price|cost|url|link|datasheet|image|substitut|replace|alternat|secondsource|equivalent).*|alt.*");

    /** Of those, these lead to the row's own part. A data sheet may be that of its whole series. */
    private static final Pattern SHOP =
            Pattern.compile("(?!.*(sheet|image|sub|repl|alt|second|equiv)).*(url|link|price|cost).*");

    /** These are titles too, though no heading needs them. */
    private static final Pattern OTHER_TITLE =
            Pattern.compile("id|item|name|parts?|device|type|units?|notes?|designation|supplier|vendor|lcsc.*|count");

    private static final Pattern NO_LETTER = Pattern.compile("[^a-z#]");
    private static final Pattern BARE_NUMBER = Pattern.compile("[±\\s\\d.,]+([eE][+-]?\\d\\d?)?");
    private static final Pattern EXPONENT = Pattern.compile("\\d+([.,]\\d+)?[eE][+-]?\\d\\d?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?i)\\d+,\\d\\d? ?([pnuµμ][HF]?|%)?");
    private static final Pattern THOUSANDS_POINT = Pattern.compile("(?<=^[1-9]\\d{0,2})\\.(?=\\d{3}(?![\\deE]))");
    private static final Pattern COUNT = Pattern.compile("(?!0\\d)[$€£\\d.,\\s]+");
    private static final Pattern UNIT_ALONE = Pattern.compile("(?i)[pnuµμ][HF]");
    private static final Pattern UNIT_IN_TITLE = Pattern.compile("(?i)(?:^|[(\\[ _/])([pnuµμ][HF]|[MG]Hz|%)[)\\]]?$");

    /** More digits make a size, as in C0402, or a distributor's number. */
    private static final Pattern REFERENCES =
            Pattern.compile("[A-Z]{1,4}\\$?(?!0\\d\\d)\\d{1,3}[A-Z]?(?<!C0G)(?:[-,; ].*)?");

    private static final Pattern REFERENCE_IN_TEXT =
            Pattern.compile("(?<![\\w.-])(?:[CLRDYXQUJ]|FB|FL|LED|IC|SW|CN)[1-9]\\d{0,2}(?![\\w.])");
    private static final Pattern SIZE = Pattern.compile("(?:.*\\D)?(?:0201|0402|0603|0805|1206)(?:\\D.*)?|[468]0[235]");

    private final List<String> titles;
    private final List<String> plainTitles;
    private final List<Line> sample;
    private final Map<Integer, Heading> headings = new HashMap<>();
    private final BitSet besideThePoint = new BitSet();
    private final boolean aligned;

    /** Whether some number has a decimal comma, and none a decimal point. "1.000" is then a thousand. */
    private final boolean commas;

    /** @param aligned whether blanks part the cells, so that an empty one cannot be seen */
    PartColumns(List<String> titles, List<Line> rows, boolean aligned) {
        this.titles = titles;
        this.aligned = aligned;
        plainTitles = titles.stream().map(PartColumns::plain).toList();
        IntStream.range(0, titles.size())
                .filter(column ->
                        BESIDE_THE_POINT.matcher(plainTitles.get(column)).matches())
                .forEach(besideThePoint::set);
        sample = rows.stream().filter(this::fits).limit(SAMPLE).toList();
        List<String> cells =
                sample.stream().flatMap(row -> row.cells().stream()).toList();
        commas = cells.stream().anyMatch(DECIMAL_COMMA.asMatchPredicate())
                && cells.stream().noneMatch(cell -> cell.matches("\\d*\\.\\d\\d? ?([pnuµμ][HF]?)?"));
        choose(Heading.REFERENCE, this::asReferences);
        choose(Heading.NUMBER, this::asNumbers);
        for (Heading heading : List.of(Heading.TOLERANCE, Heading.RESONANCE, Heading.STOCK, Heading.MAKER)) {
            choose(heading, column -> byTitle(heading, column));
        }
        choose(Heading.INDUCTANCE, column -> byTitle(Heading.INDUCTANCE, column) + (hasUnit(column, "H") ? 1 : 0));
        choose(Heading.CAPACITANCE, column -> byTitle(Heading.CAPACITANCE, column) + (hasUnit(column, "F") ? 1 : 0));
        choose(Heading.VALUE, column -> byTitle(Heading.VALUE, column) + share(column, WrittenValue::isOne));
        choose(Heading.DESCRIPTION, column -> byTitle(Heading.DESCRIPTION, column));
        choose(
                Heading.PACKAGE,
                column -> byTitle(Heading.PACKAGE, column)
                        + share(column, SIZE.asMatchPredicate().and(cell -> !namesAPart(cell))));
    }

    /** How many of these cells are titles; 0 if they are a part's. */
    static long titlesIn(List<String> cells) {
        if (cells.stream().anyMatch(BARE_NUMBER.asMatchPredicate())
                || cells.stream().anyMatch(PartColumns::namesAPart)) {
            return 0;
        }
        return cells.stream()
                .filter(cell -> cell.split(" ").length <= 5 && cell.chars().noneMatch(c -> ",;|\t".indexOf(c) >= 0))
                .filter(cell -> UNIT_IN_TITLE.matcher(cell).find()
                        || OTHER_TITLE.matcher(plain(cell)).matches()
                        || Arrays.stream(Heading.values()).anyMatch(heading -> heading.fit(plain(cell)) > 0))
                .count();
    }

    /** Whether a text holds a value, or the number of a known series. */
    static boolean namesAPart(String text) {
        return !WrittenValue.allIn(text).isEmpty()
                || PartTable.knownNumberIn(text).isPresent();
    }

    /** Whether a title or the cells promise numbers or values. */
    boolean hasParts() {
        return Stream.of(Heading.NUMBER, Heading.VALUE, Heading.INDUCTANCE, Heading.CAPACITANCE)
                .anyMatch(headings::containsValue);
    }

    /** The cells of a row that are not blank. One that does not fit the titles is all remarks. */
    Map<Heading, String> cellsOf(Line written) {
        Line row = mended(written);
        boolean fits = fits(row);
        Map<Heading, String> cells = new EnumMap<>(Heading.class);
        List<String> remarks = new ArrayList<>();
        for (int column = 0; column < row.cells().size(); column++) {
            String cell = withUnit(row, column, fits);
            Optional<Heading> heading = fits ? headingOf(column) : Optional.empty();
            if (cell.isEmpty() || fits && besideThePoint.get(column)) {
                continue;
            }
            if (heading.isPresent()) {
                cells.put(heading.get(), cell);
            } else if (!COUNT.matcher(cell).matches()) {
                remarks.add(cell);
            }
        }
        if (!remarks.isEmpty()) {
            cells.put(Heading.REMARKS, String.join(PartTable.BETWEEN_REMARKS, remarks));
        }
        new TreeMap<>(row.addresses()).forEach((column, address) -> {
            if (!besideThePoint.get(column)
                    || SHOP.matcher(plainTitles.get(column)).matches()) {
                cells.merge(Heading.LINKS, address, (earlier, later) -> earlier + " " + later);
            }
        });
        boolean oneText = aligned || titles.isEmpty() && row.filled() == 1;
        if (!fits || oneText && !headings.containsValue(Heading.REFERENCE)) {
            REFERENCE_IN_TEXT
                    .matcher(String.join(" ", row.cells()))
                    .results()
                    .map(MatchResult::group)
                    .findFirst()
                    .ifPresent(reference -> cells.put(Heading.REFERENCE, reference));
        }
        return cells;
    }

    /** A decimal comma without quotes makes two cells of a value, and the row too long. */
    private Line mended(Line row) {
        int value = IntStream.range(0, titles.size())
                .filter(column -> byTitle(Heading.VALUE, column) > 0)
                .findFirst()
                .orElse(-1);
        if (aligned
                || value < 0
                || !row.cell(value).matches("\\d{1,3}")
                || !WrittenValue.isOne(row.cell(value) + "," + row.cell(value + 1))
                || row.cells().size() <= titles.size()) {
            return row;
        }
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(value, row.cell(value) + "," + cells.remove(value + 1));
        return new Line(row.number(), cells, Map.of());
    }

    private boolean fits(Line row) {
        int width = row.cells().size();
        return titles.isEmpty() ? !aligned || width == 1 : width == titles.size() || !aligned && width < titles.size();
    }

    /** A number takes the unit from the next cell, or from its title. */
    private String withUnit(Line row, int column, boolean titled) {
        String cell = commas ? THOUSANDS_POINT.matcher(row.cell(column)).replaceFirst("") : row.cell(column);
        if (!BARE_NUMBER.matcher(cell).matches()) {
            return cell;
        }
        if (commas || EXPONENT.matcher(cell).matches()) {
            cell = cell.replace(',', '.');
        }
        if (EXPONENT.matcher(cell).matches()) {
            cell = new BigDecimal(cell).stripTrailingZeros().toPlainString();
        }
        if (UNIT_ALONE.matcher(row.cell(column + 1)).matches()) {
            return cell + row.cell(column + 1);
        }
        return titled ? cell + unitOf(column) : cell;
    }

    private String unitOf(int column) {
        Matcher unit = UNIT_IN_TITLE.matcher(column < titles.size() ? titles.get(column) : "");
        return unit.find() ? unit.group(1) : "";
    }

    private boolean hasUnit(int column, String letter) {
        return unitOf(column).toUpperCase(Locale.ROOT).endsWith(letter);
    }

    private Optional<Heading> headingOf(int column) {
        return Optional.ofNullable(headings.get(column));
    }

    private void choose(Heading heading, IntToDoubleFunction evidence) {
        int width = sample.stream().mapToInt(row -> row.cells().size()).reduce(titles.size(), Math::max);
        double[] weights = IntStream.range(0, width)
                .mapToDouble(column ->
                        headings.containsKey(column) || besideThePoint.get(column) ? 0 : evidence.applyAsDouble(column))
                .toArray();
        IntStream.range(0, width)
                .filter(column -> weights[column] >= ENOUGH)
                .boxed()
                .max(Comparator.comparingDouble(column -> weights[column]))
                .ifPresent(column -> headings.put(column, heading));
    }

    /** A drawer's bins are called A1 and D4 too, so without a title the letters must agree with the values. */
    private double asReferences(int column) {
        double share = share(column, REFERENCES.asMatchPredicate());
        double title = byTitle(Heading.REFERENCE, column);
        if (share == 0) {
            return 0;
        }
        int agreement = 0;
        for (Line row : sample) {
            String text = String.join(PartTable.BETWEEN_REMARKS, row.cells());
            if (row.cell(column).matches("[CL][A-Z]?\\d.*")) {
                agreement++;
            } else if (WrittenValue.allIn(text).stream().anyMatch(WrittenValue::hasUnit)) {
                agreement--;
            }
        }
        return title > 0 || share >= 0.5 && agreement > 0 ? title + share : 0;
    }

    /** "Number" may as well count the rows, and "Part" describe them. */
    private double asNumbers(int column) {
        double title = byTitle(Heading.NUMBER, column);
        double spelt = share(
                column,
                cell -> !cell.contains(" ")
                        && (PartTable.knownNumberIn(cell).filter(cell::equals).isPresent()
                                || PartNumber.onlyMarkingIn(cell, true).isPresent()
                                || PartNumber.onlyMarkingIn(cell, false).isPresent()));
        boolean other =
                share(column, cell -> cell.matches("\\d{1,5}") || cell.contains(" ") || WrittenValue.isOne(cell)) > 0.5;
        boolean values = byTitle(Heading.VALUE, column) > 0;
        return other && title < 1 || values ? 0 : title + spelt;
    }

    private double byTitle(Heading heading, int column) {
        return column < titles.size() ? heading.fit(plainTitles.get(column)) : 0;
    }

    /** Of the cells that are not blank. */
    private double share(int column, Predicate<String> test) {
        return sample.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .mapToInt(cell -> test.test(cell) ? 1 : 0)
                .average()
                .orElse(0);
    }

    private static String plain(String title) {
        return NO_LETTER.matcher(title.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
