package org.tunewright.compute.internal.board;

import java.util.Locale;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;

/** What can be stated of a {@link Pcb}. Each range holds every real board, and is narrow enough to catch a wrong unit. */
public enum Key {
    HEIGHT("height", Unit.METRE, 5e-6, 0.05),
    ER("permittivity er", Unit.NONE, 1, 100),
    TAND("loss tangent tand", Unit.NONE, 0, 0.5),
    COPPER("copper", Unit.METRE, 0, 1e-3),
    WIDTH("width", Unit.METRE, 1e-6, 1),
    GAP("gap", Unit.METRE, 0, 0.1),
    IMPEDANCE("impedance", Unit.OHM, 1, 1000),
    EEFF("effective permittivity eeff", Unit.NONE, 1, 100),
    PAD("pad", Unit.FARAD, 0, 20e-12),
    VIA("via", Unit.HENRY, 0, 100e-9),
    LINK("link", Unit.HENRY, 0, 100e-9),
    PITCH("pitch", Unit.METRE, 0, 0.1);

    /** A thinner gap or copper is a slip of the unit, and more than the solver resolves. */
    private static final double LEAST_LENGTH = 1e-7;

    private final String label;
    private final Unit unit;
    private final double least;
    private final double most;

    Key(String label, Unit unit, double least, double most) {
        this.label = label;
        this.unit = unit;
        this.least = least;
        this.most = most;
    }

    double parse(String text) {
        return require(unit == Unit.METRE ? Length.parse("PCB's " + label, text) : number(text));
    }

    /** With no blank, so that it can stand in a list. */
    String format(double value) {
        return unit == Unit.METRE
                ? Length.format(value)
                : (unit == Unit.OHM ? Unit.NONE : unit).format(value, 6).replace(" ", "");
    }

    double require(double value) {
        if (!(value >= least && value <= most) || unit == Unit.METRE && value > 0 && value < LEAST_LENGTH) {
            throw new InputException("The PCB's " + label + " must be from " + unit.format(least) + " to "
                    + unit.format(most) + ", not " + format(value) + ".");
        }
        return value;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private double number(String text) {
        try {
            return unit.parse(text);
        } catch (InputException bad) {
            throw new InputException("The PCB's " + label + ": " + bad.getMessage());
        }
    }
}
