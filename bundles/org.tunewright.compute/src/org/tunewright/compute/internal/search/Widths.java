package org.tunewright.compute.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.fit.Fitted;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.stock.Lines;

/** Chooses the kind of each line of a network, which for tracks is their width. It has no slope, so each line in turn steps to a neighbouring kind, with all lengths fitted again, until no step gains. */
final class Widths {
    /** A smaller gain is not worth a width that differs from its neighbours'. */
    private static final double GAIN = 0.999;

    /** A kind beyond the next may lie over a ridge. */
    private static final int[] STEPS = {1, -1, 3, -3};

    private Widths() {}

    static Network best(Fitter fitter, Network start) {
        Lines lines = fitter.scenario().stock().lines();
        Fitted best = fitter.refine(fitter.variablesOf(start));
        Fitted before;
        do {
            before = best;
            for (int index = 0; index < start.valued().size(); index++) {
                for (int step : STEPS) {
                    fitter.requireNotCancelled();
                    List<Part> parts = new ArrayList<>(best.network().valued());
                    Part part = parts.get(index);
                    int next = lines.indexOf(part).orElse(Integer.MIN_VALUE / 2) + step;
                    if (next >= 0
                            && next < lines.kinds().size()
                            && !fitter.scenario().sites().isLocked(part)) {
                        parts.set(index, lines.kinds().get(next).like(part));
                        Fitted tried =
                                fitter.refine(fitter.variablesOf(best.network().withValued(parts)));
                        best = tried.vswr() < GAIN * best.vswr() ? tried : best;
                    }
                }
            }
        } while (best != before);
        return best.network();
    }
}
