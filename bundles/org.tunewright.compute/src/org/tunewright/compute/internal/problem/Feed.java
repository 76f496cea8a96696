package org.tunewright.compute.internal.problem;

import java.util.List;
import org.tunewright.compute.sweep.Band;

/**
 * A port that has a source and a ladder of its own.
 *
 * @param port counted from 1; 0 for the antenna's one impedance
 * @param targets its bands, in the order that was given. With a switch there is a throw for each, and they may overlap.
 */
public record Feed(int port, List<PassBand> targets) {
    /** Copies the list. */
    public Feed {
        targets = List.copyOf(targets);
    }

    /** The bands, in their order. */
    public List<Band> bands() {
        return targets.stream().map(PassBand::band).toList();
    }
}
