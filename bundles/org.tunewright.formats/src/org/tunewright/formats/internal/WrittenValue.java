package org.tunewright.formats.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * An inductance or a capacitance as a list of parts spells it: 2.2 pF, 2,2pF, 1,000 pF, .022u, 4n7.
 *
 * @param size in henries or farads
 * @param inductor whether it is an inductance; empty if the spelling leaves that open
 * @param hasUnit whether it ends in H or F
 */
public record WrittenValue(double size, Optional<Boolean> inductor, boolean hasUnit) {
    /** Parts are sold with two or three digits, so in "1,000 pF" the comma parts thousands, and in "2,2 pF" it does not. */
    private static final String THOUSANDS = "[1-9]\\d{0,2}(?:,\\d{3}|[ ']000){1,3}";

    /** Between other commas, as in "CAP,0402,10pF", a comma is no decimal mark. */
    private static final String NUMBER =
            "((?<!,)(?:" + THOUSANDS + "|\\d{1,2},\\d{1,4}|\\d{3},0{1,2})|\\d{0,9}\\.\\d{1,9}|\\d{1,9})";

    /** What follows a sign for "plus or minus" is a tolerance. Three digits after the prefix make a diode, as in 1N914. */
    private static final Pattern VALUE =
            Pattern.compile("(?i)(?<![a-z\\d.±]|± |[/+]-|[/+]- |tol[=: ]|±\\d,|/-\\d,)" + NUMBER
                    + "(?:([pnuµμ])(\\d{1,2})|[ -]?([pnuµμ]|m(?=[HF])))"
                    + "(?:([HF])(?=[BCDGJKM]?(?![a-z])|NP[0O]|X\\d)|(?![a-z\\d]))");

    /** Every value holds this, and it is found far faster. Most cells hold none. */
    private static final Pattern PREFIXED = Pattern.compile("\\d[ -]?[pnumPNUMµμ]");

    private static final Map<String, Integer> POWERS = Map.of("p", -12, "n", -9, "m", -3);

    /** Those in a text, in their order. */
    public static List<WrittenValue> allIn(String text) {
        if (!PREFIXED.matcher(text).find()) {
            return List.of();
        }
        return VALUE.matcher(text)
                .results()
                .map(WrittenValue::of)
                // JST's PH is a connector.
                .filter(value -> value.size > 0 && (value.size >= 1e-10 || !value.inductor.orElse(false)))
                .toList();
    }

    /** Whether a text is one value, and nothing else. */
    public static boolean isOne(String text) {
        return PREFIXED.matcher(text).find() && VALUE.matcher(text).matches();
    }

    private static WrittenValue of(MatchResult match) {
        String number = match.group(1).matches(THOUSANDS)
                ? match.group(1).replaceAll("\\D", "")
                : match.group(1).replace(',', '.');
        String decimals = match.group(3) == null || number.contains(".") ? "" : "." + match.group(3);
        String prefix = match.group(match.group(2) == null ? 4 : 2);
        int power = POWERS.getOrDefault(prefix.toLowerCase(Locale.ROOT), -6);
        // No inductor is sold in picohenries, but a capital P as often counts a connector's pins.
        Optional<Boolean> inductor = Optional.ofNullable(match.group(5))
                .map("H"::equalsIgnoreCase)
                .or(() -> Optional.of(false).filter(any -> "p".equals(prefix) || power == -12 && !decimals.isEmpty()));
        return new WrittenValue(Double.parseDouble(number + decimals + "e" + power), inductor, match.group(5) != null);
    }
}
