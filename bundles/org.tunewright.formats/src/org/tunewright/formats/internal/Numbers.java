package org.tunewright.formats.internal;

import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.sweep.Reflection;

/** Reads the numbers of data files, strictly and whatever the locale. */
final class Numbers {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?+(?:\\d++[.,]?+\\d*+|[.,]\\d++)(?:[eEdD][+-]?+\\d++)?+");
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final int LONGEST = 400;

    private Numbers() {}

    static boolean isNumber(String text) {
        return text.length() <= LONGEST && NUMBER.matcher(text).matches();
    }

    /** A finite number with a decimal point or comma. */
    static double parse(String text) {
        if (!isNumber(text)) {
            throw new InputException(
                    (text.isEmpty() ? "An empty cell" : quote(text)) + " is not a number. Correct or remove the row.");
        }
        double value =
                Double.parseDouble(text.replace(',', '.').replace('d', 'e').replace('D', 'e'));
        if (!(Math.abs(value) < 1e100)) {
            throw new InputException(quote(text) + " is too large a number. Correct or remove the row.");
        }
        return value;
    }

    static String[] words(String text) {
        return text.isBlank() ? new String[0] : BLANKS.split(text.strip());
    }

    /** A piece of a file, short and plain enough for a message. */
    static String quote(String text) {
        return "\"" + (text.length() > 60 ? text.substring(0, 60) + "..." : text).replaceAll("\\p{Cc}", " ") + "\"";
    }

    static Complex polar(double magnitude, double radians) {
        if (magnitude < 0) {
            throw new InputException("The magnitude " + Unit.NONE.format(magnitude)
                    + " is negative. If the values are in dB, the header must say so.");
        }
        return ComplexUtils.polar2Complex(magnitude, radians);
    }

    /** The impedance behind a reflection of travelling waves, at a reference that may be complex. */
    static Complex impedance(Complex reflection, Complex reference) {
        Complex normalised = Reflection.impedance(reflection, reference.getReal());
        return reference.getImaginary() == 0 || normalised.isInfinite()
                ? normalised
                : normalised.multiply(reference).divide(reference.getReal());
    }

    static double fromDecibels(double decibels) {
        if (decibels > 200) {
            throw new InputException(
                    Unit.DECIBEL.format(decibels) + " is too large a number. Correct or remove the row.");
        }
        return Math.pow(10, decibels / 20);
    }
}
