package org.tunewright.design.text;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** Users' words as a design can hold them. */
public final class PlainText {
    private static final Pattern UNFIT = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]");

    private PlainText() {}

    /** A text on one line, without the characters that XML cannot hold. */
    public static String of(String text) {
        return UNFIT.matcher(text).replaceAll(" ").strip();
    }

    /** A file's name without its extension. */
    public static String nameOf(Path file) {
        return of(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
    }
}
