package org.tunewright.design.stock;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.parts.PartNumber;
import org.tunewright.compute.internal.parts.Series;
import org.tunewright.design.text.PlainText;
import org.tunewright.formats.internal.PartTable;
import org.tunewright.formats.internal.PartTable.Heading;
import org.tunewright.formats.internal.WrittenValue;

/**
 * What one row of a list says of its part, in whichever cell. Its kind is told by the first of these: the number of a
 * known series, the value's unit, the letter of its reference, its words and its footprint, and the section that it
 * stands in.
 */
final class ListRow {
    /** These state a capacitance or an inductance too. */
    private static final String REACTIVE = "diode|tvs|esd|varistor|varactor|suppressor|crystal|xtal|quart?z|resonator"
            + "|oscillator|transistor|mosfet|transformer";

    /** These may state one, but are as often what an inductor or a capacitor is for. */
    private static final String SERVED = "filter|switch|balun|led";

    /** These state none, though some count their pins as "4p". */
    private static final String PLAIN = "resistor|res|conn|connector|header|socket|terminal|jst|usb|relay|fuse|antenna";

    private static final Pattern OTHER_WORD = anyOf(REACTIVE, SERVED, PLAIN);
    private static final Pattern OTHER_DESPITE_UNIT = anyOf(REACTIVE, SERVED);
    private static final Pattern OTHER_DESPITE_VALUE = anyOf(REACTIVE);

    /** These have the reference of an inductor or a capacitor, and are not one plain part. */
    private static final Pattern LOOK_ALIKE = Pattern.compile(
            "(?i)\\b(trimmer|trim|variable|array|(ferrite ?)?bead|feed.?thr(u|ough)|common.mode)s?\\b|\\bBLM\\d\\d");

    private static final Pattern BETWEEN_REMARKS = Pattern.compile(PartTable.BETWEEN_REMARKS, Pattern.LITERAL);
    private static final Pattern OWN_REFERENCE = Pattern.compile("[CL](\\$?\\d|_).*");
    private static final Pattern OTHER_REFERENCE = Pattern.compile(
            "(D|CR|ZD|TVS|ESD|LED|Y|X|XT|XTAL|OSC|Q|U|IC|FL|FB|F|RV|VR|RN|J|JP|P|CN|CON|S|SW|K|T|TP|BT|AE|ANT)\\$?\\d.*");

    /** A clock's frequency or its stability, beside the capacitance that it wants as its load. */
    private static final Pattern CLOCK = Pattern.compile("(?i)\\d ?([kM]Hz|ppm(?! ?/))");

    private static final Pattern COIL = Pattern.compile(
            "(?i)\\b(ind|inductors?|coils?|chokes?)\\b|\\b(L[ -]?|IND(C|UCTOR)?)(0201|0402|0603|0805|1005|1608)|\\bL-(EU|US)");
    private static final Pattern PLATES = Pattern.compile(
            "(?i)\\b(caps?|capacitors?|mlcc|C0G|NP0)\\b|\\b(C[ -]?|CAPC?)(0201|0402|0603|0805|1005X|1608X)|\\bC-(EU|US)");

    /** In "crystal load capacitor" the first words only say what it is for. */
    private static final Pattern PURPOSE =
            Pattern.compile("(?i)( (?!low)[a-z]+)? (caps?|capacitors?|inductors?|coils?)\\b");

    private static final Pattern UNSTABLE = Pattern.compile("(?i)\\b(X[5-8][RSTPL]|Y5V|Z5U|ferrite)\\b");

    private static final Pattern TOLERANCE =
            Pattern.compile("(?i)(?:±|\\+/?-) ?[\\d.,]+ ?(?:%|[pn][HF])|(?<![\\w.,-])\\d\\d?(?:\\.\\d)? ?%");

    /** A dielectric or a voltage, which people write into the same cell. */
    private static final Pattern BESIDE_TOLERANCE =
            Pattern.compile("(?i)[,;/ ]*\\b(NP[0O]|C[0O]G|X[5-8][RSTPL]|Y5V|\\d+ ?V)\\b[,;/ ]*");

    /** The widest tolerance that is stated as an amount: 0.5 nH, and 0.5 pF. */
    private static final Map<Boolean, Double> WIDEST = Map.of(true, 0.501e-9, false, 0.501e-12);

    /** Lists round a tolerance, as 0.25 pF to 0.3 pF. The next grade is at least half as wide again. */
    private static final double SAME_TOLERANCE = 0.25;

    private final PartTable.Row row;
    private final String words;
    private final Optional<String> knownNumber;
    private final Optional<Series.Decoded> known;

    /** An inductance or a capacitance. */
    record Amount(boolean inductor, double value) {
        /** So that one value is one key, however it was written. */
        static Amount rounded(boolean inductor, double value) {
            return new Amount(
                    inductor,
                    BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue());
        }

        boolean isLike(Amount other) {
            return inductor == other.inductor && Math.abs(other.value / value - 1) <= 0.01;
        }
    }

    ListRow(PartTable.Row row) {
        this.row = row;
        words = textOf(Heading.DESCRIPTION, Heading.VALUE, Heading.REMARKS, Heading.PACKAGE)
                .replace('_', ' ');
        // A remark may name the part that this one replaces, so it counts only where the maker's number is not given.
        String given = row.get(Heading.NUMBER);
        knownNumber = PartTable.knownNumberIn(given)
                .or(() -> Stream.of(Heading.VALUE, Heading.DESCRIPTION, Heading.REMARKS, Heading.PACKAGE)
                        .filter(any ->
                                markingOf(true).isEmpty() && markingOf(false).isEmpty())
                        .flatMap(heading -> PartTable.knownNumberIn(row.get(heading)).stream())
                        .findFirst());
        known = knownNumber.flatMap(Series::decode);
    }

    Optional<Series.Decoded> known() {
        return known;
    }

    String number() {
        return PlainText.of(knownNumber.orElseGet(() -> row.get(Heading.NUMBER).replaceFirst(" \\(.*\\)$", "")));
    }

    /** The value that the number of a known series spells. */
    Optional<Amount> spelt() {
        return known.map(found -> Amount.rounded(
                found.series().model().inductor(), found.marking().value()));
    }

    /** The value that the number of another series seems to spell. */
    Optional<Amount> guessed() {
        return kind().flatMap(this::guessed);
    }

    Optional<Amount> guessed(boolean inductor) {
        return markingOf(inductor).map(found -> Amount.rounded(inductor, found.value()));
    }

    /** The values in the first cell that has any. More than one leave the part in doubt. */
    List<Amount> written() {
        return Stream.of(
                        Heading.INDUCTANCE,
                        Heading.CAPACITANCE,
                        Heading.VALUE,
                        Heading.DESCRIPTION,
                        Heading.REMARKS,
                        Heading.PACKAGE)
                .map(this::writtenIn)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Whether a further cell holds just a value, and another one, as where two lists stand side by side. */
    boolean hasOtherThan(Amount amount) {
        return Stream.of(Heading.INDUCTANCE, Heading.CAPACITANCE, Heading.VALUE, Heading.REMARKS)
                .map(row::get)
                .filter(cell -> !cell.isEmpty())
                .flatMap(BETWEEN_REMARKS::splitAsStream)
                .filter(WrittenValue::isOne)
                .flatMap(cell -> WrittenValue.allIn(cell).stream())
                .anyMatch(value -> !amount.isLike(new Amount(value.inductor().orElse(amount.inductor), value.size())));
    }

    /** Whether the row, but for its value, says that it is an inductor or a capacitor; true for an inductor. */
    Optional<Boolean> kind() {
        return spelt().map(Amount::inductor)
                .or(this::kindByReference)
                .or(() -> kindIn(words))
                .or(() -> kindIn(row.section()));
    }

    boolean isOtherPart() {
        if (known.isPresent()) {
            return false;
        }
        if (LOOK_ALIKE.matcher(words + " " + row.get(Heading.NUMBER)).find()) {
            return true;
        }
        String reference = row.get(Heading.REFERENCE);
        if (kindByReference().isPresent() || OTHER_REFERENCE.matcher(reference).matches()) {
            return kindByReference().isEmpty();
        }
        // A matching network's places are often drawn as resistors, and get their part later.
        if (reference.matches("R\\d.*")) {
            return WrittenValue.allIn(textOf(Heading.VALUE, Heading.DESCRIPTION)).stream()
                    .noneMatch(WrittenValue::hasUnit);
        }
        if (kindIn(row.get(Heading.PACKAGE).replace('_', ' ')).isPresent()) {
            return false;
        }
        Matcher other = otherWords().matcher(words);
        if (other.find()) {
            // A capacitor that is sold "for ESD" or "for filters" says first what it is.
            return kindIn(words.substring(0, other.start())).isEmpty()
                    && !PURPOSE.matcher(words.substring(other.end())).lookingAt();
        }
        boolean clock = CLOCK.matcher(words).find() && written().stream().noneMatch(Amount::inductor);
        return kind().isEmpty() && (clock || otherWords().matcher(row.section()).find());
    }

    /** The plainer a row states its value, the fewer words make another part of it. */
    private Pattern otherWords() {
        if (WrittenValue.allIn(words).stream().noneMatch(WrittenValue::hasUnit)) {
            return OTHER_WORD;
        }
        return WrittenValue.isOne(row.get(Heading.VALUE)) ? OTHER_DESPITE_VALUE : OTHER_DESPITE_UNIT;
    }

    private static Pattern anyOf(String... words) {
        return Pattern.compile("(?i)\\b(" + String.join("|", words) + ")(e?s)?\\b");
    }

    /** Whether it is made of a dielectric or a core that drifts. */
    boolean isUnstable() {
        return known.isEmpty()
                && UNSTABLE.matcher(words + " " + row.get(Heading.TOLERANCE)).find();
    }

    /** Its package in inches, or as the list calls it; empty if it does not say. */
    String size() {
        return ListedSize.of(row);
    }

    /** As a fraction; 0 if the row gives none. */
    double tolerance(Amount amount) {
        if (known.filter(found -> found.marking().tolerance() > 0).isPresent()) {
            return known.get().marking().tolerance();
        }
        return statedTolerance(amount)
                .or(() -> markingOf(amount.inductor)
                        .filter(found -> amount.isLike(new Amount(amount.inductor, found.value())))
                        .map(PartNumber.Marking::tolerance))
                .orElse(0.0);
    }

    /** Whether it states another tolerance than the number of its known series spells. */
    boolean disputesTolerance(Amount amount) {
        return statedTolerance(amount)
                .filter(stated -> stated > 0 && Math.abs(stated / tolerance(amount) - 1) > SAME_TOLERANCE)
                .isPresent();
    }

    private Optional<Double> statedTolerance(Amount amount) {
        if (!row.get(Heading.TOLERANCE).isEmpty()) {
            return Optional.of(toleranceOf(
                    BESIDE_TOLERANCE.matcher(row.get(Heading.TOLERANCE)).replaceAll(""), amount));
        }
        return TOLERANCE.matcher(words).results().findFirst().map(stated -> toleranceOf(stated.group(), amount));
    }

    static Optional<Double> numberIn(String cell, Unit unit) {
        try {
            return cell.isEmpty()
                    ? Optional.empty()
                    : Optional.of(unit.parse(cell)).filter(value -> value > 0);
        } catch (InputException noNumber) {
            return Optional.empty();
        }
    }

    private List<Amount> writtenIn(Heading heading) {
        List<WrittenValue> all = WrittenValue.allIn(row.get(heading));
        if (all.isEmpty() && heading.compareTo(Heading.CAPACITANCE) > 0
                || row.get(heading).isEmpty()) {
            return List.of();
        }
        Optional<Boolean> kind = heading == Heading.INDUCTANCE || heading == Heading.CAPACITANCE
                ? Optional.of(heading == Heading.INDUCTANCE)
                : kind();
        if (all.isEmpty()) {
            // A number with no prefix is in henries or farads. A larger one may be in any unit, and is not guessed.
            return kind
                    .flatMap(inductor -> numberIn(row.get(heading), Unit.NONE)
                            .filter(value -> value < 1e-3)
                            .map(value -> Amount.rounded(inductor, value)))
                    .stream()
                    .toList();
        }
        // One with its unit goes before one without.
        boolean units = all.stream().anyMatch(WrittenValue::hasUnit);
        List<Amount> found = all.stream()
                .filter(value -> value.hasUnit() == units)
                .flatMap(value -> value.inductor().or(() -> kind).stream()
                        .map(inductor -> Amount.rounded(inductor, value.size())))
                .distinct()
                .toList();
        // Distributors write a tolerance without its sign, as in "1.5pF 50V 0.1pF".
        return found.stream()
                .filter(amount -> heading == Heading.VALUE
                        || amount.value > WIDEST.get(amount.inductor)
                        || found.stream()
                                .noneMatch(other -> other.inductor == amount.inductor && other.value > amount.value))
                .toList();
    }

    private Optional<Boolean> kindByReference() {
        String reference = row.get(Heading.REFERENCE);
        return OWN_REFERENCE.matcher(reference).matches() ? Optional.of(reference.startsWith("L")) : Optional.empty();
    }

    /** The kind that a text names, unless it names both. */
    private static Optional<Boolean> kindIn(String text) {
        boolean coil = COIL.matcher(text).find();
        return coil == PLATES.matcher(text).find() ? Optional.empty() : Optional.of(coil);
    }

    private Optional<PartNumber.Marking> markingOf(boolean inductor) {
        return PartNumber.onlyMarkingIn(row.get(Heading.NUMBER), inductor);
    }

    private String textOf(Heading... headings) {
        return Arrays.stream(headings).map(row::get).collect(Collectors.joining(PartTable.BETWEEN_REMARKS));
    }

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
        if (plain.endsWith("%")) {
            return numberIn(plain, Unit.PERCENT).orElse(0.0) / 100;
        }
        return WrittenValue.allIn(plain).stream()
                .filter(value -> value.inductor().orElse(amount.inductor) == amount.inductor)
                .map(WrittenValue::size)
                .findFirst()
                .or(() -> numberIn(plain, amount.inductor ? Unit.HENRY : Unit.FARAD))
                .map(absolute -> absolute / amount.value)
                .filter(share -> share < 1)
                .orElse(0.0);
    }
}
