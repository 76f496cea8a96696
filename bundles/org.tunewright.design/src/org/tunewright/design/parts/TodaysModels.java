package org.tunewright.design.parts;

import java.util.ArrayList;
import java.util.List;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.design.stock.GenericKit;
import org.tunewright.design.stock.Kits;
import org.tunewright.design.stock.Reels;
import org.tunewright.design.stock.SeriesKit;
import org.tunewright.model.Design;
import org.tunewright.model.InductorElement;
import org.tunewright.model.Reactor;

/**
 * Gives the parts of a stored design today's models of their series. A design holds each part's loss and stray, but
 * where those are our model they follow it. A part whose physics the user has changed has lost its number, and stays.
 */
public final class TodaysModels {
    private TodaysModels() {}

    /** Renews each part that has the number of a known series, in the network and in the builds. */
    public static void renewNumbered(Design design) {
        for (Reactor element : reactorsOf(design)) {
            Part stored = Elements.toPart(element);
            // No model of a series has a self-resonance, a vendor's data or a constant Q: those are the user's.
            if (Made.physicsOf(stored) instanceof RealReactor real
                    && (element.getQ() == 0 || real.series().isPresent())) {
                Reels.itemOf(element.getPartNumber())
                        .filter(item -> item.part().nominal().getClass()
                                        == real.nominal().getClass()
                                && Math.abs(item.modelValue() / real.values().getFirst() - 1) < 1e-6)
                        .ifPresent(item -> Elements.set(element, item.placedAt(stored)));
            }
        }
    }

    /**
     * Formats 1 to 4 did not name a part's series. A value that a kit of real series lacks had no number, and is known by
     * having that kit's loss and stray. Those of the LQW15AN were the generic 0402 coil's.
     */
    public static void renewUnnumbered(Design design) {
        if (!(Kits.nearest(design) instanceof SeriesKit kit)) {
            return;
        }
        for (Reactor element : reactorsOf(design)) {
            Part stored = Elements.toPart(element);
            boolean inductor = element instanceof InductorElement;
            double value = stored.values().getFirst();
            Part today = Made.physicsOf(kit.itemOf(inductor, value).placedAt(stored));
            RealReactor then = inductor && kit == SeriesKit.MURATA_0402
                    ? GenericKit.CHIP_0402.family(true).model()
                    : (RealReactor) today;
            if (stored instanceof RealReactor real
                    && real.skinQ() == then.skinQ()
                    && real.stray() == then.stray()
                    && real.loss().equals(then.loss())) {
                Elements.set(element, today);
            }
        }
    }

    private static List<Reactor> reactorsOf(Design design) {
        List<Reactor> reactors = new ArrayList<>();
        design.eAllContents().forEachRemaining(object -> {
            if (object instanceof Reactor reactor) {
                reactors.add(reactor);
            }
        });
        return reactors;
    }
}
