package org.tunewright.formats.internal.kicad;

import java.util.regex.Pattern;

/** Tells the nets that carry direct current from those that carry the signal. */
final class Supplies {
    private static final Pattern SUPPLY =
            Pattern.compile("(?i)(.*/)?([+-]?\\d+(\\.\\d+)?V\\d*\\w*|[AD]?V_?(DD|CC|BAT|BUS|IN|SYS|R_PA|BIAS)\\w*)");
    private static final Pattern BIAS = Pattern.compile("(?i).*(bias|pwr|power|vcc|vdd|v_?ant|3v3)[^/]*");

    /** A net with more parts than this is a supply, whatever it is called. */
    private static final int MOST_PARTS = 12;

    /** So many farads to ground are 10 ohms at 3.5 MHz, and a short in every higher band. */
    private static final double BYPASS = 4.7e-9;

    /** A smaller inductor is under 230 ohms at 2.4 GHz, too little to keep the signal from a supply. */
    private static final double LEAST_CHOKE = 15e-9;

    private Supplies() {}

    /** Whether a net is a supply beyond doubt. */
    static boolean isOne(KicadBoard board, String net) {
        return board.partsOn(net).size() > MOST_PARTS || isNamedAsOne(net);
    }

    /** The same for the name of a net or a pin alone. */
    static boolean isNamedAsOne(String name) {
        return SUPPLY.matcher(name).matches();
    }

    /** Whether a part is a choke, behind which a net is a supply, is bypassed, or is fed from a supply. */
    static boolean isChoke(KicadBoard board, Footprint part, String behind) {
        Drawn drawn = part.drawn();
        boolean coil = drawn.kind() == Drawn.Kind.INDUCTOR
                ? drawn.value() >= LEAST_CHOKE
                : drawn.kind() != Drawn.Kind.CAPACITOR && (part.isInductor() || part.isBead());
        return coil
                && part.pads().size() == 2
                && (isOne(board, behind)
                        || BIAS.matcher(behind).matches()
                        || board.partsOn(behind).stream()
                                .anyMatch(other -> other != part && (bypasses(board, other) || feeds(board, other))));
    }

    private static boolean bypasses(KicadBoard board, Footprint part) {
        return part.isPassive()
                && board.signalsOf(part).size() == 1
                && part.drawn().kind() == Drawn.Kind.CAPACITOR
                && part.drawn().value() >= BYPASS;
    }

    /** An amplifier's collector has a choke to its supply, and carries the signal, so an inductor does not count. */
    private static boolean feeds(KicadBoard board, Footprint part) {
        return (part.isTransistor() || part.isPassive() && part.drawn().kind() == Drawn.Kind.RESISTOR)
                && board.signalsOf(part).stream().anyMatch(net -> isOne(board, net));
    }
}
