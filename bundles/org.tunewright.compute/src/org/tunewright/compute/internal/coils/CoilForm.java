package org.tunewright.compute.internal.coils;

import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.board.Length;
import org.tunewright.compute.internal.parts.Make;

/** What a coil is wound on, and with which wire. Its text is one that {@link #parse} reads. */
public sealed interface CoilForm extends Make.Winding permits Solenoid, Toroid {
    /** The permeability of free space. */
    double VACUUM = 4e-7 * Math.PI;

    /** Of annealed copper at 20 degrees, in ohm metres. */
    double COPPER = 1.72e-8;

    /** The metres of wire that are left over for both ends. */
    double LEADS = 0.04;

    /**
     * The coil for an inductance that is used at a frequency.
     *
     * @throws InputException if that cannot be wound on this form
     */
    Coil wind(double henries, double hertz);

    /** The inductances that can be wound on it, as the least and the most. */
    double[] range();

    /** The heat, as its Q gives that, at which a coil of about this inductance gets too hot. */
    double mostWatts(double henries, double hertz);

    /** Reads a former and a wire such as {@code 50mm/2mm}, or a core such as {@code T200-2} or {@code T200-2/1.5mm}. The wire may be left out. */
    static CoilForm parse(String text) {
        String[] halves = text.strip().split("\\s*/\\s*", 2);
        double wire = halves.length < 2
                ? 0
                : InputException.requirePositive("wire's diameter", Length.parse("wire's diameter", halves[1]));
        if (!Length.isMeant(halves[0])) {
            return Toroid.named(halves[0], wire);
        }
        double former =
                InputException.requirePositive("former's diameter", Length.parse("former's diameter", halves[0]));
        return new Solenoid(former, wire > 0 ? wire : Solenoid.usualWire(former));
    }

    /** The resistance of a straight round wire. The two terms are those at 0 Hz and with a thin skin, joined so that it is right to 5 % between. */
    static double ohmsOf(double length, double diameter, double hertz) {
        double direct = COPPER * length / (Math.PI * diameter * diameter / 4);
        double depth = Math.sqrt(COPPER / (Math.PI * hertz * VACUUM));
        return direct * (0.25 + Math.pow(Math.pow(0.75, 6) + Math.pow(diameter / (4 * depth), 6), 1.0 / 6));
    }
}
