package org.tunewright.formats.internal.kicad;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tunewright.compute.internal.parts.Series;

/**
 * A named text of a footprint. KiCad fixes only a few names, so what the others hold is told from their words.
 *
 * @param source a {@code property} or an {@code fp_text}
 */
record Field(Expression source) {
    /** Words that mean "not fitted" wherever they stand. */
    private static final String MARKS = "dn[pfmis]|do[ _-]?not[ _-]?(?:populate|fit|place|mount|install|stuff|load)"
            + "|(?:not?|un)[ _-]?(?:pop(?:ulated?)?|fit(?:ted)?|placed?|mount(?:ed)?|install(?:ed)?|stuff(?:ed)?"
            + "|load(?:ed)?|assembled|used)";

    private static final Pattern MARK = Pattern.compile("(?i)(?<![a-z\\d])(?:" + MARKS + ")(?![a-z\\d])");

    /** These mean it only in a value or a field about fitting. NF after a number is a unit. */
    private static final Pattern SHORT_MARK =
            Pattern.compile("(?i)(?<![a-z\\d])(?:n[./]?[cmpiu]|(?<!\\d )n[./]?f|open|omit|^na(?= ?\\())(?![a-z\\d])");

    private static final Pattern ASKS_IF_FITTED = Pattern.compile(
            "pop(ulated?)?|fit(ted)?|placed?|mount(ed)?|install(ed)?|stuff(ed)?|load(ed)?|assembl(y|ed?)");
    private static final Pattern ABOUT_FITTING = Pattern.compile(".*(config|variant|option|status|population).*");
    private static final Pattern NO = Pattern.compile("(?i)no?|false|0|off");
    private static final Pattern BLANK = Pattern.compile("(?i)[\\s~*?.-]*|n/?a|none|tb[dca]");

    private static final Pattern NUMBER = Pattern.compile("mpn|pn|part(number|num|no|#)?|mfn|mfp|mp"
            + "|(mfr|mfg|mfgr|mft|mf|man|manf|manu|manufacturers?)(part(number|num|no)?|pn|number|num|no|#)#?");
    private static final Pattern MAKER = Pattern.compile("(mfr|mfg|mfgr|mft|mf|manf|manufacturer|maker|brand)(name)?");
    private static final Pattern ORDER = Pattern.compile(
            ".*(lcsc|jlc(?!.*(rot|pos|offset|layer))|digikey|mouser|farnell|arrow|sku|order|part|pn|number|#).*");

    private static final Pattern OF_THE_PART = Pattern.compile(".*(datasheet|url|link|supplier|vendor|distributor|price"
            + "|cost|stock|voltage|tolerance|dielectric|current|power|rating|series|manufacturer|alternat).*");

    /** A word with three digits and more, which is neither a package's size nor a frequency. */
    private static final Pattern CODE =
            Pattern.compile("(?i)(?<![\\w.-])(?![\\d.]+ ?[mg]hz)(?=[\\w.-]{5})(?:[a-z_.-]*+\\d){3}");

    /** A digit among capitals and signs, as in a shop's "RND 0402 0", or a package's size among any words. */
    private static final Pattern SHOP_CODE =
            Pattern.compile("(?s)(?![\\d. ]+[MG]Hz$)(?!.*\\p{Ll}{3}).*\\d.*|.*\\b(?:0201|0402|0603|0805|1206)\\b.*");

    /** As in 16V, 6.3 V, 6V3, 50VDC and 1kV. */
    private static final Pattern VOLTS =
            Pattern.compile("(?i)(?<![a-z\\d.]|\\d,)(\\d+(?:[.,]\\d+)?) ?(k?)v(\\d?)(?:dc|olts?)?(?![a-z\\d])");

    private static final Pattern ABOUT_RATING = Pattern.compile(".*(volt|rat(ed|ing)|spannung).*|v(dc|max)?");

    /** KiCad's own, and those that tell of the place and not of the part in it. */
    private static final Pattern OF_THE_PLACE = Pattern.compile(
            "reference|footprint|sheet(name|file)|ki(fpfilters|keywords|locked)|kilibgenerator|package|size|case"
                    + "|componentclass|.*(refdes|designator|path|rotation|offset).*");

    /** In small letters, without blanks, digits and signs. */
    String name() {
        return source.word(0).toLowerCase(Locale.ROOT).replaceAll("[^a-z#]", "");
    }

    String text() {
        return source.word(1).strip();
    }

    boolean isValue() {
        return "value".equalsIgnoreCase(source.word(0));
    }

    boolean isBlank() {
        return BLANK.matcher(text()).matches();
    }

    boolean isOfThePlace() {
        return OF_THE_PLACE.matcher(name()).matches();
    }

    /** Whether it is for the maker's part number. */
    boolean isNumber() {
        return NUMBER.matcher(name()).matches();
    }

    boolean isMaker() {
        return MAKER.matcher(name()).matches();
    }

    /** Whether it is for any number by which a part is ordered. */
    boolean isForOrdering() {
        return isNumber() || ORDER.matcher(name()).matches();
    }

    /** Whether its name asks if the part is fitted, as "Populate" does. */
    boolean asksIfFitted() {
        return ASKS_IF_FITTED.matcher(name()).matches();
    }

    /** Whether its name asks if the part is left off, as "DNP" does. */
    boolean asksIfLeftOff() {
        return MARK.matcher(name()).matches();
    }

    /** Whether it is one of the flags that version 7 copies from the schematic as fields with no text. */
    boolean isFlag() {
        return text().isEmpty() && source.word(0).matches("dnp|exclude_from_bom");
    }

    /**
     * Whether it tells of one part, and would be wrong for another: a number, a rating, a source, a value or a code.
     * A remark in plain words does not.
     */
    boolean tellsOfAPart() {
        return !isBlank()
                && !isOfThePlace()
                && !text().matches("[$%][{\\w}]*")
                && (isForOrdering()
                        || OF_THE_PART.matcher(name()).matches()
                        || CODE.matcher(text()).find()
                        || SHOP_CODE.matcher(text()).matches()
                        || Values.namesAPart(text())
                        || Stream.of(Series.values()).anyMatch(series -> mentions(series.maker())));
    }

    /** The voltages that it rates the part for. One in a remark, such as "carries the 3.3 V bias", is no rating. */
    DoubleStream ratedVolts() {
        boolean rating = ABOUT_RATING.matcher(name()).matches();
        boolean ofThePart = rating || isValue() || VOLTS.matcher(text()).matches() || Values.namesAPart(text());
        if (isOfThePlace() || !ofThePart) {
            return DoubleStream.empty();
        }
        boolean bare = name().contains("volt") && text().matches("[\\d.,]+");
        return VOLTS.matcher(bare ? text() + "V" : text())
                .results()
                .mapToDouble(Field::voltsOf)
                .filter(volts -> volts > 0);
    }

    private static double voltsOf(MatchResult found) {
        double number = Double.parseDouble(found.group(1).replace(',', '.'));
        double tenths = found.group(3).isEmpty() ? 0 : Integer.parseInt(found.group(3)) / 10.0;
        return (number + tenths) * (found.group(2).isEmpty() ? 1 : 1e3);
    }

    /** Whether its text has some words, in any case. */
    boolean mentions(String words) {
        return Pattern.compile("(?iu)(?<!\\w)" + Pattern.quote(words) + "(?!\\w)")
                .matcher(text())
                .find();
    }

    /** Whether it says that the part is not fitted. */
    boolean marksNotFitted() {
        if (isOfThePlace()) {
            return false;
        }
        if (asksIfLeftOff()) {
            return isFlag() || !isBlank() && !NO.matcher(text()).matches();
        }
        if (isValue() || asksIfFitted() || ABOUT_FITTING.matcher(name()).matches()) {
            return MARK.matcher(text()).find()
                    || SHORT_MARK.matcher(text()).find()
                    || asksIfFitted() && NO.matcher(text()).matches();
        }
        // In a remark, such as "DNP if the connector is used", the word is a condition and no mark.
        return MARK.matcher(text().replaceAll("^\\W+|\\W+$", "")).matches();
    }
}
