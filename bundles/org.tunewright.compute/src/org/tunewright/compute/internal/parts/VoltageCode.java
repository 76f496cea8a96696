package org.tunewright.compute.internal.parts;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rated voltage in the number of a ceramic capacitor. */
public final class VoltageCode {
    /** Murata's GRM1555C1H... and TDK's C1005C0G1H...: the code follows the dielectric's. */
    private static final Pattern LETTERED =
            Pattern.compile("(?:G[A-Z]{2}\\w{5}|(?:C\\d{4}|CGA\\w{3})(?:C0G|NP0|X\\d[A-Z]))(\\d)([A-Z])[\\dR]{3}.*");

    /** The EIA's code: the letter is the figures, and the digit their power of ten. So 1H is 50 V and 2E is 250 V. */
    private static final Map<String, Double> FIGURES =
            Map.of("A", 1.0, "C", 1.6, "D", 2.0, "E", 2.5, "V", 3.5, "G", 4.0, "W", 4.5, "H", 5.0, "J", 6.3, "K", 8.0);

    /** Johanson's 251R14S... and QSCT251Q...: two figures and the number of zeros. */
    private static final Pattern DIGITS = Pattern.compile("(?:Q[SL]C[A-Z])?(\\d\\d)(\\d)(?:R\\d\\d[A-Z]|Q).*");

    /** Taiyo Yuden's UMK105...: the first letter, as the data sheets of such parts have it. */
    private static final Pattern LEADING = Pattern.compile("([ETU])[MV]K\\d{3}.*");

    private static final Map<String, Double> LEADS = Map.of("E", 16.0, "T", 25.0, "U", 50.0);

    private VoltageCode() {}

    /** In volts; 0 if the number states none that is known. */
    public static double voltsOf(String number) {
        String upper = number.strip().toUpperCase(Locale.ROOT);
        Matcher lettered = LETTERED.matcher(upper);
        if (lettered.matches()) {
            return Double.parseDouble(FIGURES.getOrDefault(lettered.group(2), 0.0) + "e" + lettered.group(1));
        }
        Matcher digits = DIGITS.matcher(upper);
        if (digits.matches()) {
            return Double.parseDouble(digits.group(1) + "e" + digits.group(2));
        }
        Matcher leading = LEADING.matcher(upper);
        return leading.matches() ? LEADS.get(leading.group(1)) : 0;
    }
}
