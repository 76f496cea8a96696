package org.tunewright.compute.internal.problem;

import java.util.List;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.sweep.Band;

/**
 * A port that has a source and a ladder of its own.
 *
 * @param port counted from 1; 0 for the antenna's one impedance
 * @param targets its bands, in the order that was given. With a switch there is a throw for each, and they may overlap.
 * @param board the blocks and the sites between the port and the source
 */
public record Feed(int port, List<PassBand> targets, Layout board) {
    /** A feed whose parts sit on the antenna's own terminals. */
    public Feed(int port, List<PassBand> targets) {
        this(port, targets, Layout.FREE);
    }

    /** Copies the list. */
    public Feed {
        targets = List.copyOf(targets);
    }

    /** The bands, in their order. */
    public List<Band> bands() {
        return targets.stream().map(PassBand::band).toList();
    }
}
