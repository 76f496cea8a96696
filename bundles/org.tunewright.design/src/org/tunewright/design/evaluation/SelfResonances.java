package org.tunewright.design.evaluation;

import java.util.List;
import java.util.Optional;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.parts.Elements;
import org.tunewright.model.Element;

/** Marks the parts that are used so near their self-resonance that their strays count. */
public final class SelfResonances {
    /** At a third of its self-resonance a part's reactance is an eighth from its nominal one, and the stray is known least. */
    private static final double MARKED_FROM = 1.0 / 3;

    private SelfResonances() {}

    /** Such as "used at 52 % of 4.6 GHz"; empty for a part that stays below a third of it in every band. */
    public static String markOf(Evaluation evaluation, Element element) {
        double highest =
                evaluation.allBands().stream().mapToDouble(Band::high).max().orElse(0);
        double resonance = Elements.toPart(element).components().stream()
                .mapToDouble(SelfResonances::resonanceOf)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return highest > MARKED_FROM * resonance
                ? "used at " + Math.round(100 * highest / resonance) + " % of " + Unit.HERTZ.format(resonance, 2)
                : "";
    }

    /** One sentence on all such parts of a design, if it has any. */
    public static Optional<String> noteOn(Evaluation evaluation) {
        List<String> names = evaluation.elements().stream()
                .filter(element -> !markOf(evaluation, element).isEmpty())
                .map(Element::getName)
                .toList();
        return Optional.of(String.join(", ", names)
                        + (names.size() > 1 ? " are used above a third of their" : " is used above a third of its")
                        + " self-resonance, where the stray counts. Fit no other series in "
                        + (names.size() > 1 ? "their" : "its") + " place.")
                .filter(any -> !names.isEmpty());
    }

    private static double resonanceOf(Part part) {
        return switch (part.body()) {
            case RealReactor reactor -> reactor.selfResonance();
            case Part.Real real
            when real.vendor().isPresent() ->
                real.vendor().get().selfResonance().orElse(Double.POSITIVE_INFINITY);
            case Part.Real real when real.selfResonance() > 0 -> real.selfResonance();
            default -> Double.POSITIVE_INFINITY;
        };
    }
}
