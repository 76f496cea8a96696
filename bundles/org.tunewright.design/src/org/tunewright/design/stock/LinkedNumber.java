package org.tunewright.design.stock;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tunewright.design.stock.ListRow.Amount;
import org.tunewright.formats.internal.PartTable;
import org.tunewright.formats.internal.PartTable.Heading;

/**
 * The maker's number in the address that a row links to. An address holds much else, and is often copied from row to row, so a word of
 * it counts only where the row gives no maker's number, and only if it spells the row's value. A known series must have its package and
 * its tolerance too.
 */
final class LinkedNumber {
    /** Hyphens part an address's words, but a number may end in one with a letter or two, as Taiyo Yuden's do. */
    private static final Pattern WORD = Pattern.compile("[A-Z\\d]{8,40}+(?:-[A-Z]{1,2}(?![A-Z\\d-]))?");

    /** Coilcraft and Johanson have one after the series. */
    private static final Pattern TWO_WORDS = Pattern.compile("(?<![A-Z\\d])(?=([A-Z\\d]{1,6}-[A-Z\\d]{5,20}+))");

    /** None, mere words, or a distributor's own. */
    private static final Pattern NO_NUMBER = Pattern.compile("\\D*|C\\d+|[\\d-]+-ND");

    private static final int MOST_WORDS = 40;

    private LinkedNumber() {}

    /** What a row says, with its links. */
    static ListRow read(PartTable.Row row) {
        ListRow plain = new ListRow(row);
        String links = row.get(Heading.LINKS).toUpperCase(Locale.ROOT);
        if (links.isEmpty() || !NO_NUMBER.matcher(plain.number()).matches() || plain.isOtherPart()) {
            return plain;
        }
        List<ListRow> words = withEach(row, WORD.matcher(links).results().map(MatchResult::group));
        List<ListRow> joined = withEach(row, TWO_WORDS.matcher(links).results().map(two -> two.group(1)));
        return Stream.concat(words.stream(), joined.stream())
                .filter(said -> said.known().isPresent())
                .filter(said -> plain.size().isEmpty()
                        || plain.size()
                                .equals(said.known().orElseThrow().series().size()))
                .filter(said -> spellsItsValue(said, amount -> said.spelt()))
                .filter(said -> !said.disputesTolerance(said.spelt().orElseThrow()))
                .findFirst()
                .or(() -> words.stream()
                        .filter(said -> said.known().isEmpty())
                        .filter(said -> spellsItsValue(said, amount -> said.guessed(amount.inductor())))
                        .findFirst())
                .orElse(plain);
    }

    private static boolean spellsItsValue(ListRow said, Function<Amount, Optional<Amount>> spelt) {
        List<Amount> written = said.written();
        return !written.isEmpty()
                && written.stream()
                        .allMatch(amount ->
                                spelt.apply(amount).filter(amount::isLike).isPresent());
    }

    private static List<ListRow> withEach(PartTable.Row row, Stream<String> numbers) {
        return numbers.filter(number -> number.chars().anyMatch(Character::isDigit))
                .limit(MOST_WORDS)
                .map(number -> {
                    Map<Heading, String> cells = new EnumMap<>(row.cells());
                    cells.put(Heading.NUMBER, number);
                    return new ListRow(new PartTable.Row(row.line(), cells, row.section()));
                })
                .toList();
    }
}
