package org.tunewright.compute.internal.builds;

import java.util.List;
import org.tunewright.compute.circuit.Ladder;

/** What the builds would be if the user had made one mistake in stating them. */
public interface Slip {
    /** All builds in their order. Those that it leaves alone are the very objects that were stated. */
    List<Soldered> builds();

    /** What would fit, as the subject of a sentence: "b.s1p as open,3.9nH,3.3nH (the order reversed)". */
    String words();

    /** How much less likely it is than the commonest slips, as twice the logarithm of the odds. */
    double oddness();

    /** The slip with a value that can be bought, once a fit has moved a value that was left loose. */
    Slip settled(List<Ladder> fitted);

    /** Thinks of the likely slips. It is asked only if the builds give cause. */
    @FunctionalInterface
    interface Source {
        /** Thinks of none. */
        Source NONE = (hertz, suspects) -> List.of();

        /**
         * The slips for sweeps around a frequency, in families whose members differ only in where a loose value starts.
         *
         * @param suspects the indices of the builds that may be wrong on their own, in ascending order
         */
        List<List<Slip>> around(double hertz, List<Integer> suspects);
    }
}
