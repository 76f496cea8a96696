package org.tunewright.compute.internal.parts;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads what a vendor's part number or description says of a part. The number of a known {@link Series} is read by its rule. Otherwise vendors agree on how a value is written, but not on where it stands, so every place is tried, and the measured value tells the value from a size or a series that looks like one.
 *
 * <pre>
 * 1N2  10N  N60     nanohenries, the letter for the point
 * 2R7  R10          picofarads or microhenries
 * 101               10 and one zero: picofarads, and nano- or microhenries
 * 4.7 pF  100n      as it says
 * </pre>
 */
public final class PartNumber {
    /** A measured value is within this ratio of the printed one: small parts and their fixtures differ by a third. */
    private static final double PLAUSIBLE = 1.5;
    /** Three digits are found in many numbers by chance, so they must agree better. */
    private static final double PLAUSIBLE_DIGITS = 1.2;

    private static final Pattern SUFFIX =
            Pattern.compile("(?i)([_ -](series|shunt)|[_ ](dc)?[\\d.p]+(v|vdc|m?a)|[_ ]-?\\d+deg_?c)+$");
    private static final Pattern LETTERED = Pattern.compile("(?=(\\d[NRPU]\\d|\\d\\d[NRPU]|[NR]\\d\\d)([A-Z]?))");
    private static final Pattern WRITTEN = Pattern.compile("(?<![\\d.])(\\d+(?:\\.\\d+)?) ?([PNU])([HF]|(?![A-Z\\d]))");
    private static final Pattern DIGITS = Pattern.compile("(?=([1-9]\\d|0[1-9](?=0[A-DW]))([0-6])(?!\\d)([A-Z]?))");
    private static final Pattern THREE_DIGITS = Pattern.compile("\\d{3}");
    private static final Pattern POINTED = Pattern.compile("(?=.*[1-9])(\\d*)([NR])(\\d*)");
    private static final Pattern COIL_CODE = Pattern.compile("(\\dN\\d|[1-9]\\dN)([BCDGHJKSWX])");
    private static final Pattern PLATES_CODE = Pattern.compile(
            "(?<=[A-Z-])(\\dR\\d(?=[A-DW])|R\\d\\d(?=[A-DW])|0[1-9]0(?=[B-D])|[1-9]\\d[0-6](?=[FGJKM]))([A-Z])");

    /** A series, a size, a value and a tolerance take at least so many letters. */
    private static final int SHORTEST_NUMBER = 9;

    /** The letters of IEC 60062 for a share of the value. */
    private static final Map<String, Double> SHARES =
            Map.of("F", 0.01, "G", 0.02, "H", 0.03, "J", 0.05, "K", 0.1, "M", 0.2);
    /** The letters that vendors of small inductors use for an amount. */
    private static final Map<String, Double> HENRIES =
            Map.of("W", 0.05e-9, "B", 0.1e-9, "C", 0.2e-9, "S", 0.3e-9, "D", 0.5e-9);
    /** The same for capacitors. */
    private static final Map<String, Double> FARADS =
            Map.of("A", 0.05e-12, "W", 0.05e-12, "B", 0.1e-12, "C", 0.25e-12, "D", 0.5e-12);

    private PartNumber() {}

    /** A file's name without what tells of the measurement: the fixture, the bias and the temperature. */
    public static String of(String fileName) {
        return SUFFIX.matcher(fileName).replaceFirst("");
    }

    /** The value in a text that suits a measured one. */
    public static Optional<Marking> markingIn(String text, boolean inductor, double measured) {
        Optional<Series.Decoded> known =
                Series.decode(text).filter(found -> found.series().model().inductor() == inductor);
        if (known.isPresent()) {
            return nearest(Stream.of(known.get().marking()), measured, PLAUSIBLE);
        }
        String upper = text.replace('µ', 'u').replace('μ', 'u').toUpperCase(Locale.ROOT);
        Stream<Marking> written = WRITTEN.matcher(upper)
                .results()
                .filter(match -> !match.group(3).equals(inductor ? "F" : "H"))
                .map(match -> marking(match.group(1), exponentOf(match.group(2), inductor), "", inductor));
        Stream<Marking> lettered = LETTERED.matcher(upper)
                .results()
                .map(match -> marking(
                        match.group(1).replaceFirst("\\D", "."),
                        exponentOf(match.group(1).replaceAll("\\d", ""), inductor),
                        match.group(2),
                        inductor));
        Stream<Marking> digits = DIGITS.matcher(upper)
                .results()
                .flatMap(match -> (inductor ? Stream.of(-9, -6) : Stream.of(-12))
                        .map(exponent -> marking(
                                match.group(1),
                                exponent + Integer.parseInt(match.group(2)),
                                match.group(3),
                                inductor)));
        return nearest(Stream.concat(written, lettered), measured, PLAUSIBLE)
                .or(() -> nearest(digits, measured, PLAUSIBLE_DIGITS));
    }

    /**
     * The value in a number of any series, where nothing was measured. It is the one code that a tolerance's letter
     * follows; with none or several there is no telling. An inductor's digits may be nano- or microhenries, so only
     * its N counts.
     */
    public static Optional<Marking> onlyMarkingIn(String number, boolean inductor) {
        // The R of a dielectric, as in X7R1C, is no point.
        String upper = number.toUpperCase(Locale.ROOT).replaceAll("X[5-8][RS]|C0G|NP0", "-");
        List<Marking> found = (inductor ? COIL_CODE : PLATES_CODE)
                .matcher(upper.length() < SHORTEST_NUMBER ? "" : upper)
                .results()
                .flatMap(match -> markingOf(match.group(1), match.group(2), inductor).stream())
                .toList();
        return found.size() == 1 ? Optional.of(found.getFirst()) : Optional.empty();
    }

    /** The three letters of a value, where it is known that they are one, and the letter of its tolerance. */
    static Optional<Marking> markingOf(String code, String letter, boolean inductor) {
        if (THREE_DIGITS.matcher(code).matches()) {
            return Optional.of(code)
                    .filter(digits -> !digits.startsWith("00"))
                    .map(digits -> marking(
                            digits.substring(0, 2), (inductor ? -9 : -12) + digits.charAt(2) - '0', letter, inductor));
        }
        return Optional.of(POINTED.matcher(code))
                .filter(parts -> parts.matches() && (inductor || "R".equals(parts.group(2))))
                .map(parts -> marking(
                        parts.group(1) + "." + parts.group(3), exponentOf(parts.group(2), inductor), letter, inductor));
    }

    /** The three letters of a value in nanohenries or picofarads, as Murata spells it. */
    public static String codeOf(double value, boolean inductor) {
        long hundredths = Math.round(100 * value);
        if (inductor) {
            String large = hundredths < 10_000 ? hundredths / 100 + "N" : "R" + hundredths / 1000;
            return hundredths < 1000 ? hundredths / 100 + "N" + hundredths / 10 % 10 : large;
        }
        if (hundredths < 1000) {
            return hundredths < 100 ? "R" + hundredths : hundredths / 100 + "R" + hundredths / 10 % 10;
        }
        String digits = String.valueOf(hundredths / 100);
        return digits.substring(0, 2) + (digits.length() - 2);
    }

    private static Optional<Marking> nearest(Stream<Marking> markings, double measured, double ratio) {
        ToDoubleFunction<Marking> distance = marking -> Math.abs(Math.log(marking.value / measured));
        return markings.filter(marking -> distance.applyAsDouble(marking) < Math.log(ratio))
                .min(Comparator.comparingDouble(distance));
    }

    private static int exponentOf(String letter, boolean inductor) {
        return switch (letter) {
            case "P" -> -12;
            case "N" -> -9;
            case "U" -> -6;
            default -> inductor ? -6 : -12;
        };
    }

    private static Marking marking(String number, int exponent, String letter, boolean inductor) {
        double value = Double.parseDouble(number + "e" + exponent);
        return new Marking(value, toleranceOf(letter, inductor, value));
    }

    /** The tolerance that a letter gives to a value, as a fraction; 0 if it gives none. */
    public static double toleranceOf(String letter, boolean inductor, double value) {
        return SHARES.getOrDefault(letter, (inductor ? HENRIES : FARADS).getOrDefault(letter, 0.0) / value);
    }

    /**
     * What is printed on a reel.
     *
     * @param value in henries or farads
     * @param tolerance as a fraction; 0 if no letter gives it
     */
    public record Marking(double value, double tolerance) {}
}
