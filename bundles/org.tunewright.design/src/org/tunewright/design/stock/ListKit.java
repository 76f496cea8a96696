package org.tunewright.design.stock;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.board.ChipSize;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.compute.internal.parts.PartNumber;
import org.tunewright.compute.internal.parts.Series;
import org.tunewright.design.stock.ListRow.Amount;
import org.tunewright.design.text.PlainText;
import org.tunewright.formats.FileException;
import org.tunewright.formats.internal.PartTable;
import org.tunewright.formats.internal.PartTable.Heading;
import org.tunewright.formats.internal.WrittenValue;

/**
 * Makes a kit of a table of parts. A row's value, package and tolerance come from its cells or from its number, and its physics from our model of its series.
 * A row that contradicts itself is skipped, since either half may be the wrong one.
 */
public final class ListKit {
    /** Beyond these a part is a choke or a bypass, and our models do not hold. */
    private static final double MOST_HENRIES = 1e-6;

    private static final double MOST_FARADS = 10e-9;

    /** No chip inductor has this many farads across it, so a self-resonance that needs them is wrong. */
    private static final double MOST_STRAY = 3e-12;

    private static final Pattern NO_STOCK = Pattern.compile("(?i)(-\\d+|0+([.,]0+)?)(?![\\d.,]).*|no|false|none"
            + "|.*(out.of.stock|\\bno[nt]?\\W+(in\\W+)?stock|sold.out|unavailable|not.available|back.?order|on.order"
            + "|obsolete|discontinued).*");

    private final Path file;
    private final List<Listed> parts = new ArrayList<>();

    /** The lines of the rows that a sentence is about, by that sentence. */
    private final Map<String, List<Integer>> skipped = new LinkedHashMap<>();

    private final Map<String, List<Integer>> doubted = new LinkedHashMap<>();

    /** A row that makes sense. Its size is empty if it states none, and so is its series if that is not known. */
    private record Listed(Make.Reel reel, Optional<Series> series, Amount amount, double tolerance) {}

    private ListKit(Path file) {
        this.file = file;
        PartTable.read(file).forEach(this::take);
    }

    /**
     * The parts of one package: the wanted one or, if the list has none of it, its commonest. Of those with one value the best is taken.
     *
     * @throws FileException if no row is of use
     */
    public static Kit of(Path file, ChipSize wanted, Consumer<String> warnings) {
        return new ListKit(file).kit(wanted, warnings);
    }

    private Kit kit(ChipSize wanted, Consumer<String> warnings) {
        String name = String.valueOf(file.getFileName());
        if (parts.isEmpty()) {
            throw new FileException(
                    file,
                    0,
                    "The list has no inductor or capacitor that can be used. "
                            + sentences("Skipped ", skipped).collect(Collectors.joining(" ")));
        }
        Map<String, Long> sizes = parts.stream()
                .collect(Collectors.groupingBy(part -> part.reel.size(), TreeMap::new, Collectors.counting()));
        String size = sizes.containsKey(wanted.toString()) || sizes.keySet().equals(Set.of(""))
                ? wanted.toString()
                : sizes.entrySet().stream()
                        .filter(entry -> !entry.getKey().isEmpty())
                        .max(Map.Entry.comparingByValue())
                        .orElseThrow()
                        .getKey();
        List<Listed> fitting = parts.stream()
                .filter(part -> part.reel.size().isEmpty() || part.reel.size().equals(size))
                .toList();
        if (!size.equals(wanted.toString())) {
            warnings.accept(name + " has no part in " + wanted + ", so those in " + size
                    + " are used. Check that they fit the footprints.");
        } else if (fitting.size() < parts.size()) {
            String used =
                    fitting.size() == 1 ? "one part in " + size + " is" : fitting.size() + " parts in " + size + " are";
            warnings.accept("Of " + name + ", the " + used + " used, and " + (parts.size() - fitting.size())
                    + " in other packages are not.");
        }
        Stream.concat(sentences("Skipped in " + name + ": ", skipped), sentences("In " + name + ", ", doubted))
                .forEach(warnings);

        // An unknown series is taken to be an ordinary one: a multilayer inductor, or a general-purpose capacitor.
        Map<Boolean, Series> ordinary = switch (size) {
            case "0201", "01005" -> Map.of(true, Series.MLG0603, false, Series.GRM03);
            case "0402" -> Map.of(true, Series.LQG15H, false, Series.GRM15);
            default -> Map.of(true, Series.LQG18HN, false, Series.GRM18);
        };
        Map<Amount, Kit.Item> best = new LinkedHashMap<>();
        fitting.forEach(part -> best.merge(
                part.amount,
                Reels.itemOf(
                        part.reel,
                        part.series.orElse(ordinary.get(part.amount.inductor())),
                        part.amount.value(),
                        part.tolerance),
                BinaryOperator.minBy(
                        Comparator.comparingDouble(ListKit::lossOf).thenComparingDouble(Kit.Item::tolerance))));
        return Reels.kitOf(name, List.copyOf(best.values()));
    }

    private void take(PartTable.Row row) {
        ListRow said = LinkedNumber.read(row);
        List<Amount> written = said.written();
        Optional<Amount> found =
                said.spelt().or(() -> written.stream().findFirst()).or(said::guessed);
        Optional<String> cause = causeToSkip(row, said, written, found);
        if (cause.isPresent()) {
            note(skipped, cause.get(), row);
            return;
        }
        Amount amount = found.orElseThrow();
        Optional<Series> series = said.known().map(Series.Decoded::series);
        if (series.isEmpty()) {
            note(doubted, "the series is not known, so the part is taken to be an ordinary one", row);
        }
        if (series.isEmpty() && written.isEmpty()) {
            note(doubted, "no value is given, so it is taken from the part number", row);
        }
        if (series.isEmpty()
                && said.guessed().filter(other -> !amount.isLike(other)).isPresent()) {
            note(doubted, "the part number seems to be that of another value; check it before you order", row);
        }
        if (said.hasOtherThan(amount)) {
            note(doubted, "a second value is not used, since a row is one part", row);
        }
        if (amount.inductor()
                && ListRow.numberIn(row.get(Heading.RESONANCE), Unit.HERTZ)
                        .filter(hertz ->
                                hertz > 1e5 && 1 / (Math.pow(2 * Math.PI * hertz, 2) * amount.value()) > MOST_STRAY)
                        .isPresent()) {
            note(doubted, "the self-resonance is too low to be right, and is not used", row);
        }
        if (series.isPresent() && said.disputesTolerance(amount)) {
            note(doubted, "the tolerance is not that of the part number, so the number's is taken", row);
        }
        if (series.isEmpty() && said.size().isEmpty()) {
            note(doubted, "no package is given, so the part is taken to fit; check that before you order", row);
        }
        double tolerance = said.tolerance(amount);
        if (tolerance == 0) {
            String lack =
                    row.get(Heading.TOLERANCE).isEmpty() ? "no tolerance is given" : "the tolerance cannot be read";
            note(doubted, lack + ", so that of an ordinary part is taken: 5 %, and at least 0.3 nH or 0.25 pF", row);
            tolerance = ordinaryTolerance(amount);
        }
        Make.Reel reel = new Make.Reel(
                said.number(),
                series.map(Series::maker).orElse(PlainText.of(row.get(Heading.MAKER))),
                series.map(Series::size).orElseGet(said::size));
        parts.add(new Listed(reel, series, amount, tolerance));
    }

    /** The makers' grades J, and S or C for small values. A tighter guess would flatter the yield of whatever is in the drawer. */
    private static double ordinaryTolerance(Amount amount) {
        return Math.max(
                PartNumber.toleranceOf("J", amount.inductor(), amount.value()),
                PartNumber.toleranceOf(amount.inductor() ? "S" : "C", amount.inductor(), amount.value()));
    }

    private static Optional<String> causeToSkip(
            PartTable.Row row, ListRow said, List<Amount> written, Optional<Amount> found) {
        if (!row.get(Heading.ASIDE).isEmpty()) {
            return Optional.of("it names a part, but is no row of the table");
        }
        if (said.isOtherPart()) {
            return Optional.of("the part is no inductor or capacitor");
        }
        if (found.isEmpty()) {
            return Optional.of(lackOf(row, said));
        }
        Amount amount = found.get();
        if (!written.isEmpty() && written.stream().noneMatch(amount::isLike)) {
            return Optional.of("the value and the part number disagree");
        }
        if (said.known().isEmpty() && !written.stream().allMatch(amount::isLike)) {
            return Optional.of("it has several values, and needs a row for each");
        }
        if (amount.value() > (amount.inductor() ? MOST_HENRIES : MOST_FARADS) || said.isUnstable()) {
            return Optional.of("the part is a choke or a bypass, and no part for matching");
        }
        return Optional.of("none is in stock").filter(any -> isOutOfStock(row.get(Heading.STOCK)));
    }

    private static String lackOf(PartTable.Row row, ListRow said) {
        String value = row.get(Heading.VALUE) + row.get(Heading.INDUCTANCE) + row.get(Heading.CAPACITANCE);
        if (WrittenValue.isOne(value)) {
            return "nothing says whether the value is in henries or farads";
        }
        if (value.matches("[\\d.,]*[1-9][\\d.,]*")
                && (said.kind().isPresent() || row.get(Heading.VALUE).isEmpty())) {
            return "the value has no unit, such as pF or nH, in its cell or in its title";
        }
        return said.kind().isPresent()
                ? "the inductor or capacitor has no value that can be read"
                : "no inductance or capacitance can be read";
    }

    /** "120 in stock, 4000 on order" starts with what is there. */
    private static boolean isOutOfStock(String cell) {
        return NO_STOCK.matcher(cell).matches() && !cell.matches("(?i)[1-9][\\d,. ]*in stock.*");
    }

    /** It orders the inductors among themselves, and the capacitors. */
    private static double lossOf(Kit.Item item) {
        RealReactor model = (RealReactor) Made.physicsOf(item.part());
        return 1 / model.skinQ() + model.loss().ofCapacitor(item.modelValue(), RealReactor.SKIN_FREQUENCY);
    }

    private static void note(Map<String, List<Integer>> notes, String cause, PartTable.Row row) {
        notes.computeIfAbsent(cause, absent -> new ArrayList<>()).add(row.line());
    }

    private static Stream<String> sentences(String start, Map<String, List<Integer>> notes) {
        return notes.entrySet().stream()
                .map(note -> start + "line " + note.getValue().getFirst()
                        + (note.getValue().size() > 1
                                ? " and " + (note.getValue().size() - 1) + " more"
                                : "") + ": " + note.getKey() + ".");
    }
}
