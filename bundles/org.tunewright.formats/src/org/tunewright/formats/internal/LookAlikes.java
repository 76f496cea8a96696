package org.tunewright.formats.internal;

import java.util.regex.Pattern;

/**
 * The symbols that give a title or a value its meaning, as they look in a wrong code page. Spreadsheets save them so,
 * and one symbol among many numbers is too little to tell a file's encoding by.
 */
final class LookAlikes {
    /** Omega and the ohm sign, also as their UTF-8 looks in the Western code page. */
    static final String OHM = "(?:[\u03a9\u2126\u03c9]|Î©|â[„\\x84]¦)";

    private static final Pattern OHMS = Pattern.compile(OHM);
    /** Micro as its UTF-8 looks in the Western code page, and as the Western byte looks in two others. */
    private static final Pattern MICRO = Pattern.compile("(?:Âµ|Î¼|ľ|ｵ)(?=[HFS]\\b)");

    private LookAlikes() {}

    /** A title or a cell with each symbol as it was meant. */
    static String restored(String text) {
        if (text.chars().allMatch(letter -> letter <= '~')) {
            return text;
        }
        String ohms = OHMS.matcher(text)
                .replaceAll("Ω")
                .replace("Â°", "°")
                .replace("Â±", "±")
                .replace("Ã©", "é");
        // Big5 makes one character of the Western micro and its unit.
        return MICRO.matcher(ohms)
                .replaceAll("µ")
                .replace("焙", "µH")
                .replace("湩", "µF")
                .replace("猶", "µS");
    }
}
