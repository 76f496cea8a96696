package org.tunewright.compute.internal.fit;

import java.util.List;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.doubt.Doubt;
import org.tunewright.compute.internal.doubt.PartDoubt;
import org.tunewright.compute.internal.goal.FullScenario;

/**
 * The doubts of one part as a search sees them: as one doubt of its value, which costs a built unit no further circuit. A stray
 * counts as the change of value that does the same at the highest frequency. The loss and the board are left to the figures
 * that are reported, since they differ little between neighbouring values.
 *
 * @param mean the share that builds have shown to be added to the value
 * @param common the standard deviation that it shares with the other parts of its kind
 * @param own the one that it has alone
 * @param inductor its kind
 */
public record Slant(double mean, double common, double own, boolean inductor) {
    /** Of a part that is just as its model says. */
    public static final Slant NONE = new Slant(0, 0, 0, false);

    /** That of an inductor or a capacitor in a scenario. */
    public static Slant of(FullScenario scenario, Part part) {
        return PartDoubt.of(part).map(doubt -> of(scenario, part, doubt)).orElse(NONE);
    }

    private static Slant of(FullScenario scenario, Part part, PartDoubt doubt) {
        double highest = scenario.cases().stream()
                .filter(Case::isMatch)
                .mapToDouble(each -> each.band().high())
                .max()
                .orElse(0);
        // The stray's immittance over that of the value.
        double nearness = part.body() instanceof RealReactor real ? Math.pow(highest / real.selfResonance(), 2) : 0;

        double mean = 0;
        double common = 0;
        double own = 0;
        for (Doubt.Kind kind : List.of(Doubt.Kind.OFFSET, Doubt.Kind.SCALE, Doubt.Kind.STRAY)) {
            double weight = kind == Doubt.Kind.STRAY ? nearness : 1;
            double shared = weight * doubt.sizeOf(kind).common();
            mean += shared * scenario.doubts().meanOf(doubt.common(kind));
            common += Math.pow(shared * scenario.doubts().spreadOf(doubt.common(kind)), 2);
            own += Math.pow(weight * doubt.sizeOf(kind).own(), 2);
        }
        return new Slant(mean, Math.sqrt(common), Math.sqrt(own), part.nominal() instanceof Part.Inductor);
    }

    /** What a slot's value is multiplied by, given a normal number for each kind of part and then one for each slot. */
    double factor(double[] normal, int slot) {
        return Sampler.factor(mean + common * normal[inductor ? 0 : 1] + own * normal[2 + slot]);
    }
}
