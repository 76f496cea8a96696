package org.tunewright.design.stock;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.board.ChipSize;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.compute.internal.parts.PartNumber;
import org.tunewright.compute.internal.parts.Series;
import org.tunewright.design.text.PlainText;
import org.tunewright.formats.FileException;
import org.tunewright.formats.internal.PartTable;
import org.tunewright.formats.internal.PartTable.Heading;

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

    /** A number, which may have marks between its thousands; its prefix, which may be the point; and its unit. */
    private static final Pattern AMOUNT = Pattern.compile("(?i)(?<![\\w.,±]|± |/-)"
            + "([1-9]\\d{0,2}(?:,\\d{3}|[ ']000)+|\\d+(?:[.,]\\d+)?) ?([pnuµμ])(\\d*)([HF]|(?![a-z\\d]))");

    /** These state a capacitance too. */
    private static final Pattern OTHER_PART = Pattern.compile(
            "(?i)\\b(diode|tvs|esd|varistor|varactor|suppressor|crystal"
                    + "|xtal|resonator|oscillator|transistor|mosfet|filter|trimmer|array|switch|balun|transformer|bead)s?\\b");

    private static final Pattern COIL = Pattern.compile("(?i)\\b(ind|inductors?|coil)\\b|\\bL_");
    private static final Pattern PLATES = Pattern.compile("(?i)\\b(cap|capacitors?|mlcc)\\b|\\bC_");
    private static final Pattern NO_STOCK = Pattern.compile("(?i)(-\\d+|0+([.,]0+)?)(?![\\d.,]).*|no|false|none"
            + "|.*(out.of.stock|\\bno[nt]?\\W+(in\\W+)?stock|sold.out|unavailable|not.available|back.?order|on.order"
            + "|obsolete|discontinued).*");
    private static final Pattern SIZE =
            Pattern.compile("(?<!\\d)(01005|0201|0402|0603|0805|1008|1206)(?!\\d| ?(?i:metric))");
    private static final Pattern UNSTABLE = Pattern.compile("(?i)\\b(X[5-8][RSTPL]|Y5V|Z5U|ferrite)\\b");

    private final Path file;
    private final List<Listed> parts = new ArrayList<>();

    /** The lines of the rows that a sentence is about, by that sentence. */
    private final Map<String, List<Integer>> skipped = new LinkedHashMap<>();

    private final Map<String, List<Integer>> doubted = new LinkedHashMap<>();

    /** A row that makes sense. Its size is empty if it states none, and so is its series if that is not known. */
    private record Listed(Make.Reel reel, Optional<Series> series, Amount amount, double tolerance) {}

    private record Amount(boolean inductor, double value) {}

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
            warnings.accept("Of " + name + ", the " + fitting.size() + " parts in " + size + " are used, and "
                    + (parts.size() - fitting.size()) + " in other packages are not.");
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
                        part.series.orElse(ordinary.get(part.amount.inductor)),
                        part.amount.value,
                        part.tolerance),
                BinaryOperator.minBy(
                        Comparator.comparingDouble(ListKit::lossOf).thenComparingDouble(Kit.Item::tolerance))));
        return Reels.kitOf(name, List.copyOf(best.values()));
    }

    private void take(PartTable.Row row) {
        String number = PlainText.of(row.get(Heading.NUMBER));
        Optional<Series.Decoded> known = Series.decode(number);
        Optional<Amount> spelt = known.map(found ->
                new Amount(found.series().model().inductor(), found.marking().value()));
        Optional<Amount> written = amountOf(row, spelt);
        Optional<Amount> amount = spelt.or(() -> written);
        String size = SIZE.matcher(row.get(Heading.PACKAGE) + " " + row.get(Heading.DESCRIPTION))
                .results()
                .map(MatchResult::group)
                .findFirst()
                // A spreadsheet takes 0402 for a number, and drops its zero.
                .orElse(row.get(Heading.PACKAGE).replaceFirst("^(201|402|603|805)$", "0$1"));
        Optional<String> cause = Optional.empty();
        if (known.isEmpty() && isOtherPart(row)) {
            cause = Optional.of("the part is no inductor or capacitor");
        } else if (amount.isEmpty()) {
            cause = Optional.of("no inductance or capacitance can be read");
        } else if (written.filter(other -> other.inductor != amount.get().inductor
                        || Math.abs(other.value / amount.get().value - 1) > 0.01)
                .isPresent()) {
            cause = Optional.of("the value and the part number disagree");
        } else if (amount.get().value > (amount.get().inductor ? MOST_HENRIES : MOST_FARADS)
                || UNSTABLE.matcher(row.get(Heading.DESCRIPTION)).find()) {
            cause = Optional.of("the part is a choke or a bypass, and no part for matching");
        } else if (isOutOfStock(row.get(Heading.STOCK))) {
            cause = Optional.of("none is in stock");
        }
        if (cause.isPresent()) {
            note(skipped, cause.get(), row);
            return;
        }
        if (known.isEmpty()) {
            note(doubted, "the series is not known, so the part is taken to be an ordinary one", row);
        }
        if (amount.get().inductor
                && numberIn(row.get(Heading.RESONANCE), Unit.HERTZ)
                        .filter(hertz ->
                                hertz > 1e5 && 1 / (Math.pow(2 * Math.PI * hertz, 2) * amount.get().value) > MOST_STRAY)
                        .isPresent()) {
            note(doubted, "the self-resonance is too low to be right, and is not used", row);
        }
        double tolerance = known.map(found -> found.marking().tolerance())
                .filter(share -> share > 0)
                .orElseGet(() -> toleranceOf(row.get(Heading.TOLERANCE), amount.get()));
        if (tolerance == 0 && !row.get(Heading.TOLERANCE).isEmpty()) {
            note(doubted, "the tolerance cannot be read, so the usual one is taken", row);
        }
        Make.Reel reel = new Make.Reel(
                number,
                known.map(found -> found.series().maker()).orElse(PlainText.of(row.get(Heading.MAKER))),
                known.map(found -> found.series().size()).orElse(PlainText.of(size)));
        parts.add(new Listed(reel, known.map(Series.Decoded::series), amount.get(), tolerance));
    }

    /** "120 in stock, 4000 on order" starts with what is there. */
    private static boolean isOutOfStock(String cell) {
        return NO_STOCK.matcher(cell).matches() && !cell.matches("(?i)[1-9][\\d,. ]*in stock.*");
    }

    /** A capacitor that is sold "for ESD" or "for filters" says first what it is. */
    private static boolean isOtherPart(PartTable.Row row) {
        String words = wordsOf(row);
        Matcher other = OTHER_PART.matcher(words.replace('_', ' '));
        return row.get(Heading.REFERENCE).matches("(D|Y|X|Q|U|FL|FB|RV)\\d.*")
                || other.find()
                        && Stream.of(COIL, PLATES)
                                .noneMatch(kind -> kind.matcher(words.substring(0, other.start()))
                                        .find());
    }

    private static String wordsOf(PartTable.Row row) {
        return row.get(Heading.DESCRIPTION) + " " + row.get(Heading.VALUE) + " " + row.get(Heading.PACKAGE);
    }

    /** Whether a value without its unit, such as 6.8n, is an inductor's. No inductor is sold in picohenries. */
    private static Optional<Boolean> isInductor(PartTable.Row row, Heading heading, MatchResult value) {
        if (!value.group(4).isEmpty()) {
            return Optional.of("H".equalsIgnoreCase(value.group(4)));
        }
        String reference = row.get(Heading.REFERENCE);
        if ("p".equalsIgnoreCase(value.group(2))
                || heading == Heading.CAPACITANCE
                || reference.matches("C\\d.*")
                || PLATES.matcher(wordsOf(row)).find()) {
            return Optional.of(false);
        }
        return Optional.of(true)
                .filter(any -> heading == Heading.INDUCTANCE
                        || reference.matches("L\\d.*")
                        || COIL.matcher(wordsOf(row)).find());
    }

    /** Parts are sold with two or three digits, so in "1,000 pF" the comma parts thousands, and in "2,2 pF" it does not. */
    private static String digitsOf(MatchResult value) {
        String number = value.group(1);
        String plain =
                number.matches("[1-9]\\d{0,2}([, ']\\d{3})+") ? number.replaceAll("\\D", "") : number.replace(',', '.');
        return plain + (value.group(3).isEmpty() ? "" : "." + value.group(3));
    }

    /** A number with no unit is in henries or farads, and needs the series or the column to tell which. */
    private static Optional<Amount> amountOf(PartTable.Row row, Optional<Amount> spelt) {
        for (Heading heading : List.of(Heading.INDUCTANCE, Heading.CAPACITANCE, Heading.VALUE, Heading.DESCRIPTION)) {
            // One with its unit goes before one without.
            Optional<Amount> written = AMOUNT.matcher(row.get(heading))
                    .results()
                    .sorted(Comparator.comparing(value -> value.group(4).isEmpty()))
                    .flatMap(value -> isInductor(row, heading, value)
                            .flatMap(inductor -> numberIn(
                                            digitsOf(value) + value.group(2).toLowerCase(Locale.ROOT),
                                            inductor ? Unit.HENRY : Unit.FARAD)
                                    .map(size -> rounded(inductor, size)))
                            .stream())
                    .findFirst();
            if (written.isPresent()) {
                return written;
            }
            Optional<Boolean> kind = heading == Heading.VALUE
                    ? spelt.map(Amount::inductor)
                    : Optional.of(heading == Heading.INDUCTANCE).filter(any -> heading != Heading.DESCRIPTION);
            Optional<Amount> bare = kind.flatMap(inductor -> numberIn(row.get(heading), Unit.NONE)
                    .filter(value -> value < 1e-3)
                    .map(value -> rounded(inductor, value)));
            if (bare.isPresent()) {
                return bare;
            }
        }
        return Optional.empty();
    }

    /** So that one value is one key, however it was written. */
    private static Amount rounded(boolean inductor, double value) {
        return new Amount(inductor, new BigDecimal(value, new MathContext(6)).doubleValue());
    }

    /** As a fraction; 0 if the cell gives none. */
    private static double toleranceOf(String cell, Amount amount) {
        String plain =
                cell.replaceAll("±|\\+/?-|\\s", "").replace(',', '.').replaceFirst("^[A-Z]\\W(\\d.*?)\\)?$", "$1");
        if (plain.matches("\\p{Alpha}")) {
            return PartNumber.toleranceOf(plain.toUpperCase(Locale.ROOT), amount.inductor, amount.value);
        }
        // A bare number is per cent. Below 1 it may as well be a fraction or picofarads, and is not guessed.
        if (plain.matches("[1-9]\\d?(\\.\\d+)?")) {
            return Double.parseDouble(plain) / 100;
        }
        Unit unit = amount.inductor ? Unit.HENRY : Unit.FARAD;
        return plain.endsWith("%")
                ? numberIn(plain, Unit.PERCENT).orElse(0.0) / 100
                : numberIn(plain, unit)
                        .map(absolute -> absolute / amount.value)
                        .filter(share -> share < 1)
                        .orElse(0.0);
    }

    private static Optional<Double> numberIn(String cell, Unit unit) {
        try {
            return cell.isEmpty()
                    ? Optional.empty()
                    : Optional.of(unit.parse(cell)).filter(value -> value > 0);
        } catch (InputException noNumber) {
            return Optional.empty();
        }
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
