package org.tunewright.formats.internal.kicad;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tunewright.compute.internal.parts.PartNumber;
import org.tunewright.compute.internal.parts.Series;
import org.tunewright.formats.internal.kicad.Drawn.Kind;

/**
 * Reads what is fitted on a footprint from its fields. The first of these that says something decides:
 *
 * <ol>
 *   <li>a mark that it is not fitted;
 *   <li>a value with its unit, or a part number, in the value's field;
 *   <li>a value without its unit, such as 2n7, of the kind that a part number, the reference or the library gives;
 *   <li>a part number or a description in any other field.
 * </ol>
 *
 * What is left is nothing if the value is a placeholder, and else unknown.
 */
final class Values {
    /** A number with a point or a comma, or with commas between its thousands, that is no tolerance. */
    private static final String NUMBER = "(?<![a-z\\d.±]|\\d,|± |/-|\\+-)([1-9]\\d{0,2}(?:,000)+|\\d*[.,]?\\d+)";

    private static final String END = "(?![a-z\\d])";
    private static final Pattern WITH_UNIT = Pattern.compile("(?i)" + NUMBER + " ?([pnum])(\\d*)([hf])" + END);
    private static final Pattern WITH_PREFIX = Pattern.compile("(?i)" + NUMBER + " ?([pnu])(\\d*)[bcdgjks]?" + END);

    /** A question mark is what some exports leave of an omega. */
    private static final Pattern OHMS = Pattern.compile(
            "(?i)" + NUMBER + " ?(?:([rekm])(\\d*) ?(?:ohms?|r)?|(?:ohms?|\\?))" + END + "(?! ?(?:@|at ))");

    private static final Pattern BARE = Pattern.compile("(?!0\\d{3})(\\d*[.,]?\\d+)(?:[ /_]+\\d.*[%Vv\\d])?");
    private static final Pattern LINK = Pattern.compile("(?i)(?:r_?)?0+|.*\\b(?:link|jumper|short|bridge|zero)\\b.*");

    /** The names of KiCad's symbols, sizes, and words for a value that is yet to be found. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)(?:[\\W_]|[lcrz]|us|eu|small|device|generic|smd"
            + "|cap(?:acitor)?|ind(?:uctor)?|res(?:istor)?|val(?:ue)?|n/?a|none|empty|x+|[pnu][fh]|rf|series|shunt"
            + "|0201|0402|0603|0805|1206|\\d{4}metric|match(?:ing)?|opt(?:ional)?){0,12}");

    private static final Pattern UNDECIDED = Pattern.compile("(?i)(?<![a-z])(?:t\\.?b\\.?[dca]|tun(?:e|ing))" + END);
    private static final Pattern ZERO_OHM_NUMBER = Pattern.compile(
            "(?:RC|AC)\\d{4}[FJ]R-\\d\\d0RL|\\d{4}W[A-Z\\d][FJ]0000T.*|ERJ-?\\w+0R00.|CRCW\\d{4}0000Z.*|RMCF\\d{4}ZT0R00");

    private static final Map<String, Integer> POWERS =
            Map.of("p", -12, "n", -9, "u", -6, "m", -3, "k", 3, "r", 0, "e", 0, "", 0);

    /** Below this a bare number on a capacitor may as well be microfarads, as in 0.1. */
    private static final double LEAST_BARE_PICOFARADS = 0.2;

    /** From this on, "100n" on a footprint of no kind may as well be a DC block as a coil. */
    private static final double MOST_PLAIN_HENRIES = 100e-9;

    private Values() {}

    /** What is on a footprint, whose reference or library suggests a kind, or {@code UNKNOWN}. */
    static Drawn of(Footprint part, Kind suggested) {
        if (part.isMarkedNotFitted()) {
            return new Drawn(Kind.NOTHING, 0);
        }
        String value = plain(part.value());
        List<Field> others = part.fields().stream()
                .filter(field -> !field.isValue() && !field.isOfThePlace() && !field.isBlank())
                .toList();
        Optional<Drawn> elsewhere = Stream.concat(
                        others.stream()
                                .map(field -> numbered(field.text(), field.isNumber() ? suggested : Kind.UNKNOWN)),
                        others.stream().map(field -> described(plain(field.text()), suggested)))
                .flatMap(Optional::stream)
                .findFirst();
        Kind kind = elsewhere.map(Drawn::kind).filter(Values::isReactive).orElse(suggested);
        Drawn found = written(value, kind)
                .or(() -> numbered(value, kind))
                .or(() -> elsewhere)
                .orElseGet(() -> {
                    boolean empty = UNDECIDED.matcher(value).find()
                            || PLACEHOLDER.matcher(value).matches()
                                    && others.stream().noneMatch(Field::isForOrdering);
                    return new Drawn(empty ? Kind.NOTHING : Kind.UNKNOWN, 0);
                });
        // A number that was left behind when the value was changed is not this part's.
        String number = Stream.concat(
                        Stream.of(found.partNumber()),
                        Stream.concat(
                                others.stream().filter(Field::isNumber).map(Field::text),
                                elsewhere.map(Drawn::partNumber).stream()))
                .filter(text -> !text.isEmpty() && found.kind() != Kind.NOTHING)
                .filter(text -> numbered(text, kind).map(found::isLike).orElse(true))
                .findFirst()
                .orElse("");
        return new Drawn(found.kind(), found.value(), number);
    }

    /** Whether a text gives some part's value, or is the number of a part that is known. */
    static boolean namesAPart(String text) {
        return Stream.of(WITH_UNIT, WITH_PREFIX, OHMS)
                        .anyMatch(pattern -> pattern.matcher(plain(text)).find())
                || numbered(text, Kind.UNKNOWN).isPresent();
    }

    private static String plain(String text) {
        return text.strip()
                .replaceAll("[µμ]", "u")
                .replaceAll("[\u03a9\u2126]", "ohm")
                .replaceAll("\\h+", " ");
    }

    private static boolean isReactive(Kind kind) {
        return kind == Kind.INDUCTOR || kind == Kind.CAPACITOR;
    }

    /** A description counts only with a unit. An inductor's or a capacitor's may give its loss in ohms. */
    private static Optional<Drawn> described(String text, Kind kind) {
        return withUnit(text)
                .or(() -> kind == Kind.RESISTOR && text.matches("(?i).*ohm.*|\\S+") ? ohms(text) : Optional.empty());
    }

    private static Optional<Drawn> written(String text, Kind kind) {
        return withUnit(text)
                .or(() -> only(WITH_PREFIX.matcher(text).results().map(match -> prefixed(match, kind))))
                // On an inductor or a capacitor, 2R2 is as likely the maker's code for microhenries or picofarads.
                .or(() -> ohms(text)
                        .filter(found ->
                                found.kind() == Kind.LINK || !isReactive(kind) || text.matches("(?i).*(ohms?|\\dr)")))
                .or(() -> BARE.matcher(text)
                        .results()
                        .findFirst()
                        .filter(match -> match.group().equals(text))
                        .flatMap(match -> bare(match.group(1), kind)))
                .or(() -> Optional.of(new Drawn(Kind.LINK, 0))
                        .filter(link -> LINK.matcher(text).matches()));
    }

    private static Optional<Drawn> withUnit(String text) {
        return only(WITH_UNIT
                .matcher(text)
                .results()
                .map(match ->
                        part("h".equalsIgnoreCase(match.group(4)) ? Kind.INDUCTOR : Kind.CAPACITOR, sizeOf(match))));
    }

    /** No inductor is sold in picohenries, so "1p5" is a capacitor on any footprint. */
    private static Drawn prefixed(MatchResult match, Kind kind) {
        double size = sizeOf(match);
        if ("p".equalsIgnoreCase(match.group(2))) {
            return part(Kind.CAPACITOR, size);
        }
        if (isReactive(kind)) {
            return part(kind, size);
        }
        return size < MOST_PLAIN_HENRIES ? part(Kind.INDUCTOR, size) : new Drawn(Kind.UNKNOWN, 0);
    }

    private static Optional<Drawn> ohms(String text) {
        return only(OHMS.matcher(text).results().map(match -> part(Kind.RESISTOR, sizeOf(match))));
    }

    /** In the units of a radio's parts. Three digits that do not end in 0 are a capacitor's code, as in 104. */
    private static Optional<Drawn> bare(String digits, Kind kind) {
        String number = digits.replace(',', '.');
        double size = Double.parseDouble(number);
        if (size == 0 || kind == Kind.RESISTOR) {
            return Optional.of(part(Kind.RESISTOR, size));
        }
        if (kind == Kind.CAPACITOR && number.matches("\\d\\d[1-6]")) {
            return Optional.of(
                    part(kind, Double.parseDouble(number.substring(0, 2) + "e" + (number.charAt(2) - '0' - 12))));
        }
        return kind == Kind.INDUCTOR || kind == Kind.CAPACITOR && size >= LEAST_BARE_PICOFARADS
                ? Optional.of(part(kind, Double.parseDouble(number + (kind == Kind.INDUCTOR ? "e-9" : "e-12"))))
                : Optional.empty();
    }

    /** A number of a known series tells its own kind. Any other is read only as the kind that it is known to be. */
    private static Optional<Drawn> numbered(String text, Kind kind) {
        for (String word : text.split("[\\s(),;]+")) {
            Optional<Series.Decoded> known = Series.decode(word);
            if (known.isPresent()) {
                return known.map(found -> new Drawn(
                        found.series().model().inductor() ? Kind.INDUCTOR : Kind.CAPACITOR,
                        found.marking().value(),
                        word));
            }
            if (ZERO_OHM_NUMBER.matcher(word.toUpperCase(Locale.ROOT)).matches()) {
                return Optional.of(new Drawn(Kind.LINK, 0, word));
            }
            Optional<Drawn> coded = PartNumber.onlyMarkingIn(word, kind == Kind.INDUCTOR)
                    .filter(any -> isReactive(kind))
                    .map(marking -> new Drawn(kind, marking.value(), word));
            if (coded.isPresent()) {
                return coded;
            }
        }
        return Optional.empty();
    }

    /** Two values, as in "1pF/2pF" for two variants, leave it unknown. */
    private static Optional<Drawn> only(Stream<Drawn> found) {
        return found.reduce((first, second) -> first.isLike(second) ? first : new Drawn(Kind.UNKNOWN, 0));
    }

    /** People write 0 nH for a link and 0 pF for an open. */
    private static Drawn part(Kind kind, double size) {
        if (size == 0) {
            return new Drawn(kind == Kind.CAPACITOR ? Kind.NOTHING : Kind.LINK, 0);
        }
        return Double.isFinite(size) ? new Drawn(kind, size) : new Drawn(Kind.UNKNOWN, 0);
    }

    /** Of a number, a prefix, and the digits for which the prefix is the point. */
    private static double sizeOf(MatchResult match) {
        String number = match.group(1)
                .replaceAll("(?<=[1-9]\\d{0,9}),(?=000)", "")
                .replace(',', '.')
                .replaceAll("\\.(?=.*\\.)", "");
        String prefix = match.group(2) == null ? "" : match.group(2);
        String decimals = match.group(3) == null || number.contains(".") ? "" : "." + match.group(3);
        boolean mega = "M".equals(prefix) && !match.group().matches("(?i).*[hf]");
        return Double.parseDouble(number + decimals + "e" + (mega ? 6 : POWERS.get(prefix.toLowerCase(Locale.ROOT))));
    }
}
