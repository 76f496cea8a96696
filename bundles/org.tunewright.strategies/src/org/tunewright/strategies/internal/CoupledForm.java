package org.tunewright.strategies.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.goal.CoupledPair;
import org.tunewright.compute.internal.search.Arms;

/**
 * The classical double-tuned transformer, from Wheeler's double tuning with an ideal transformer.
 *
 * <p>Two coupled coils are the same two-port as a coil in series, a coil in shunt and an ideal transformer. So the pair takes the place
 * of those three, at all frequencies.
 *
 * <pre>
 * antenna --[ A ]--+----+-- 1:n -- source        antenna --+  +----+-- source
 *                  B    C                   =              S  P  C / n²
 * </pre>
 *
 * <ol>
 * <li>With the series coil A first, the secondary S is A + B and the primary P is n² B. With the shunt coil B first, S is B and P is n² (A + B).
 * <li>Either way k² = B / (A + B).
 * <li>The capacitor of the second circuit passes through the transformer to the source's side.
 * <li>If the first arm has no coil, or one that needs too tight a coupling, it gets the coil for the largest coupling, and a capacitor
 * that restores its tuning at mid-band. That raises the first circuit's Q, so the result is only a start for a fit.
 * </ol>
 *
 * @param ladder with the pair
 * @param coupling that of the pair
 * @param exact whether it is the same circuit as the one that it was made from
 */
record CoupledForm(Ladder ladder, double coupling, boolean exact) {
    /** From a first arm of at most one part, an LC arm of the other connection and a transformer. Empty for any other ladder. */
    static Optional<CoupledForm> of(Ladder tuned, CoupledPair pairs, double center) {
        List<Part> parts = LadderForms.tidy(tuned).parts();
        int size = parts.size();
        if (!(size >= 3
                && size <= 4
                && parts.get(size - 3) instanceof Part.Inductor coil
                && parts.get(size - 2) instanceof Part.Capacitor plates
                && parts.get(size - 1) instanceof Part.Transformer(double ratio)
                && coil.connection() == plates.connection())) {
            return Optional.empty();
        }
        Connection first = coil.connection().opposite();
        boolean series = first == Connection.SERIES;
        double leastLeakage = 1 / (pairs.most() * pairs.most()) - 1;
        double tightest = series ? coil.henries() * leastLeakage : coil.henries() / leastLeakage;
        double own = size == 4 && parts.getFirst() instanceof Part.Inductor tuning ? tuning.henries() : Double.NaN;
        boolean exact = series ? own >= tightest : own <= tightest;
        double henries = exact ? own : tightest;

        List<Part> form = new ArrayList<>();
        if (!exact) {
            double wanted = size == 4 ? imaginaryOf(parts.getFirst(), center) : 0;
            form.add(Arms.single(first, wanted - imaginaryOf(new Part.Inductor(first, henries), center), center));
        }
        double shunt = series ? coil.henries() : henries;
        double both = henries + coil.henries();
        double coupling = Math.sqrt(shunt / both);
        form.add(pairs.of(ratio * ratio * (series ? shunt : both), series ? both : shunt, coupling));
        form.add(new Part.Capacitor(plates.connection(), plates.farads() / (ratio * ratio)));
        return Optional.of(new CoupledForm(new Ladder(form), coupling, exact));
    }

    private static double imaginaryOf(Part part, double hertz) {
        return Arms.immittance(part.connection(), part.impedance(hertz)).getImaginary();
    }
}
