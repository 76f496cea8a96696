package org.tunewright.design.goal;

import java.util.List;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.model.Design;

/**
 * A balanced design. Its network is one leg, mirrored about ground. Driven differentially, the plane between the legs is at ground, so
 * each leg works alone between half the source and half the load, and carries half the power (Bartlett's bisection theorem).
 *
 *
 */
public final class Legs {
    private Legs() {}

    /** How many legs a design has. */
    public static int of(Design design) {
        return design.isBalanced() ? 2 : 1;
    }

    /** The share of an impedance across the legs that one of them sees. */
    public static Sweep share(Design design, Sweep whole) {
        return design.isBalanced()
                ? Sweep.of(whole.frequencies(), hertz -> whole.at(hertz).divide(2))
                : whole;
    }

    /** The transmit power in one leg. */
    public static double powerOf(Design design) {
        return design.getSource().getTransmitPower() / of(design);
    }

    /** What a part is called in each leg: C1a and C1b, or C1 if there is one leg. */
    public static List<String> namesOf(Design design, String name) {
        if (!design.isBalanced()) {
            return List.of(name);
        }
        return name.isEmpty() ? List.of("", "") : List.of(name + "a", name + "b");
    }
}
