package org.tunewright.compute.internal.problem;

import java.util.Comparator;
import java.util.List;
import org.tunewright.compute.InputException;
import org.tunewright.compute.sweep.Band;

/**
 * Frequencies at which power must pass.
 *
 * @param band which they are
 * @param vswrLimit what must be held there
 */
public record PassBand(Band band, double vswrLimit) {
    /** Throws an {@link InputException} if two of some bands overlap. */
    public static void requireApart(List<Band> bands) {
        List<Band> rising =
                bands.stream().sorted(Comparator.comparingDouble(Band::low)).toList();
        for (int i = 1; i < rising.size(); i++) {
            if (rising.get(i).low() < rising.get(i - 1).high()) {
                throw new InputException(
                        "The bands " + rising.get(i - 1) + " and " + rising.get(i) + " overlap. Join them into one.");
            }
        }
    }
}
