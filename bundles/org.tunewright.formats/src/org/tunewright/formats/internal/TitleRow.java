package org.tunewright.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tunewright.compute.InputException;
import org.tunewright.formats.Column;

/** What the titles of a table say together, and what they lack. */
final class TitleRow {
    /** The halves of a complex number, in the order in which they are preferred. */
    static final List<List<Column>> PAIRS = List.of(
            List.of(Column.RESISTANCE, Column.REACTANCE),
            List.of(Column.REAL, Column.IMAGINARY),
            List.of(Column.CONDUCTANCE, Column.SUSCEPTANCE));
    /** The forms of a reflection's size, likewise. */
    static final List<Column> MAGNITUDES = List.of(Column.MAGNITUDE, Column.DECIBELS, Column.RETURN_LOSS, Column.VSWR);

    private TitleRow() {}

    /** Titles with what their neighbours add: "Phase" after "S21 (dB)" is that of S21, and "Real" beside "X" is R. */
    static List<Title> inCompany(List<Title> own) {
        List<Title> titles = new ArrayList<>(own);
        for (int i = 1; i < titles.size(); i++) {
            Title left = titles.get(i - 1);
            Title right = titles.get(i);
            boolean secondHalf = right.isAngle() || isHalf(right, 1);
            if (secondHalf && right.parameter().isEmpty() && right.subject() == Title.Subject.NONE) {
                right = right.of(left.parameter());
            }
            for (List<Column> pair : left.parameter().equals(right.parameter()) ? PAIRS : List.<List<Column>>of()) {
                if (right.column() == pair.getLast() && isHalf(left, 0) && left.mayHold(pair.getFirst())) {
                    titles.set(i - 1, left.holding(pair.getFirst()));
                } else if (left.column() == pair.getFirst() && isHalf(right, 1) && right.mayHold(pair.getLast())) {
                    right = right.holding(pair.getLast());
                }
            }
            titles.set(i, right);
        }
        return titles;
    }

    /** Whether a title says which half of a number it is, and not of what. */
    static boolean isHalf(Title title, int half) {
        return title.possible().size() > 1
                && title.possible().stream()
                        .allMatch(column -> PAIRS.stream().anyMatch(pair -> pair.get(half) == column));
    }

    /** The port that is asked for. If that is the first and the table holds just one other, it is that one. */
    static int port(List<Title> titles, int asked) {
        List<Integer> ports = titles.stream()
                .map(Title::port)
                .filter(port -> port > 0)
                .distinct()
                .toList();
        return asked == 1 && ports.size() == 1 ? ports.getFirst() : asked;
    }

    /**
     * Leaves their names only to the titles that are trusted most and make an impedance: plain ones, or else those of an
     * equivalent circuit, or else those that share their unfamiliar words, as the halves of one trace do.
     */
    static List<Title> trusted(List<Title> titles, int port) {
        Predicate<Title> familiar = title -> title.unfamiliar().isEmpty();
        Predicate<Title> plain = familiar.and(title -> !title.basis().isOfCircuit());
        Set<String> traces = titles.stream()
                .map(Title::unfamiliar)
                .distinct()
                .filter(words ->
                        isWhole(titles, port, title -> title.unfamiliar().equals(words)))
                .collect(Collectors.toSet());
        Predicate<Title> kept = isWhole(titles, port, plain) || traces.isEmpty()
                ? plain
                : traces.contains("") ? familiar : title -> traces.contains(title.unfamiliar());
        // A meter may give one reactance both as a coil and as a capacitor.
        return IntStream.range(0, titles.size())
                .mapToObj(i -> {
                    Title title = titles.get(i);
                    boolean again = title.basis().isOfCircuit()
                            && titles.subList(0, i).stream()
                                    .anyMatch(other -> other.basis().isOfCircuit() && other.column() == title.column());
                    return isValue(title) && (again || !kept.test(title)) ? title.holding(Column.SKIP) : title;
                })
                .toList();
    }

    private static boolean isValue(Title title) {
        return title.possible().stream().anyMatch(Vocabulary.ANYTHING::contains);
    }

    /** Whether some of the titles make an impedance. */
    static boolean isWhole(List<Title> titles, int port, Predicate<Title> among) {
        Set<Column> named = titles.stream()
                .filter(among.and(title -> title.serves(port)))
                .map(Title::column)
                .collect(Collectors.toSet());
        return PAIRS.stream().anyMatch(named::containsAll)
                || (named.contains(Column.DEGREES) || named.contains(Column.RADIANS))
                        && (named.contains(Column.IMPEDANCE)
                                || MAGNITUDES.stream().anyMatch(named::contains));
    }

    /** Why some titles make no impedance. It is a {@link Doubt} if the numbers may still make one. */
    static InputException lack(List<Title> titles, int port) {
        List<Title> all = titles.stream().filter(TitleRow::isValue).toList();
        List<Title> values = all.stream().filter(title -> title.serves(port)).toList();
        if (all.isEmpty()) {
            return new InputException(
                    "No column beside the frequency holds an impedance or a reflection. Export R and X, or S11 with its phase.");
        }
        if (values.isEmpty()) {
            return new InputException(
                    all.stream().allMatch(Title::isTransmission)
                            ? Refusals.transmission("S" + all.getFirst().parameter())
                            : "No column holds port " + port + ". Choose another port (--port).");
        }
        if (values.stream().allMatch(Title::isAngle)) {
            return new InputException(Refusals.NO_MAGNITUDE);
        }
        for (List<Column> pair : PAIRS) {
            List<Column> lacking = pair.stream()
                    .filter(half -> values.stream().noneMatch(title -> title.column() == half))
                    .toList();
            if (lacking.size() == 1) {
                return new Doubt(
                        Doubt.Kind.COLUMNS,
                        "The table has a column of "
                                + pair.get(1 - pair.indexOf(lacking.getFirst())).label() + " and none of "
                                + lacking.getFirst().label()
                                + ", and matching needs both. Export both, unless it is there under another title.");
            }
        }
        Predicate<Title> size = title -> title.column() == Column.IMPEDANCE
                || MAGNITUDES.contains(title.column())
                || title.possible().stream()
                        .allMatch(column -> column == Column.IMPEDANCE || MAGNITUDES.contains(column));
        if (values.stream().allMatch(size)) {
            return new InputException(Refusals.NO_PHASE);
        }
        return values.size() == 1
                ? new InputException(Refusals.ONE_NUMBER)
                : new Doubt(
                        Doubt.Kind.COLUMNS,
                        "The header does not say which columns hold the impedance, or the reflection with its phase.");
    }
}
