package org.tunewright.compute.internal.board;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;

/** Lengths as a layout gives them. A bare number could be millimetres or mil, so each needs its unit. */
public final class Length {
    private static final Pattern WITH_UNIT =
            Pattern.compile("([-+]?[\\d.]+(?:[eE][-+]?\\d+)?)\\s*(mm|um|µm|μm|cm|m|mil|in|ft)");
    private static final Map<String, Double> IMPERIAL = Map.of("mil", 25.4e-6, "in", 0.0254, "ft", 0.3048);

    private Length() {}

    /** Whether a text begins like a number. */
    public static boolean isMeant(String text) {
        return text.matches("[-+]?[\\d.].*");
    }

    /**
     * The metres of a text, which are zero or more.
     *
     * @param what it is, for the message
     */
    public static double parse(String what, String text) {
        Matcher matcher = WITH_UNIT.matcher(text.strip());
        if (!matcher.matches()) {
            throw new InputException(
                    "The " + what + " \"" + text + "\" needs a unit of length, such as mm, um or mil.");
        }
        Double factor = IMPERIAL.get(matcher.group(2));
        return InputException.requireNotNegative(
                what, factor == null ? Unit.METRE.parse(text) : factor * Unit.NONE.parse(matcher.group(1)));
    }

    /** In millimetres below a metre, with no blank, so that it can stand in a list. */
    public static String format(double metres) {
        return metres < 1 ? Unit.NONE.format(1e3 * metres, 6) + "mm" : Unit.NONE.format(metres, 6) + "m";
    }
}
