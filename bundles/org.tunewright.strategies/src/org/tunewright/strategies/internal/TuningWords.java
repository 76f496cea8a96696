package org.tunewright.strategies.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.internal.goal.CoupledPair;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Outlook;
import org.tunewright.compute.internal.limits.Fano;
import org.tunewright.compute.sweep.Band;

/** Sets what a closed form aims at beside what a candidate gives. It is silent where the closed form saw only a part of the question. */
final class TuningWords {
    /** Below this product of bandwidth and Q any tuning matches, and above its reciprocal none does, so the law explains nothing. */
    private static final double LEAST_PRODUCT = 1e-2;

    /** As good as no limit on the coupling. */
    private static final double TIGHTEST = 0.999;

    private TuningWords() {}

    /** For so many tuned circuits, over one band. */
    static String tuned(int order, Assessment candidate) {
        if (!isPlain(candidate) || candidate.bands().size() != 1) {
            return "";
        }
        Band band = candidate.bands().getFirst();
        Optional<Outlook> outlook = Outlook.of(candidate.problem());
        double product = outlook.map(Outlook::q).orElse(0.0) * band.fractionalBandwidth();
        if (product < LEAST_PRODUCT || product > 1 / LEAST_PRODUCT) {
            return "";
        }
        return "The antenna's Q is " + Unit.fixed(outlook.orElseThrow().q(), 1) + ". Over this band of "
                + Unit.fixed(100 * band.fractionalBandwidth(), 2) + " %, lossless " + Outlook.nameOf(order)
                + (order > 3 ? " bring" : " brings") + " an ideal resonator of that Q to VSWR "
                + Unit.fixed(Fano.forBandwidth(order, product).vswr(), 2)
                + ". On the antenna itself, this network gives " + vswrAt(candidate, band.center())
                + " at the centre, and " + edgesOf(candidate, band) + ".";
    }

    /** Whether the closed form is a pair of coils as it stands, and why not. It starts with a blank, and is empty if no pair was asked for. */
    static String coupled(Assessment candidate) {
        Optional<CoupledPair> pairs = TunedSynthesis.pairsOf(candidate.problem());
        if (pairs.isEmpty() || !isPlain(candidate) || candidate.bands().size() != 1) {
            return "";
        }
        CoupledPair any = new CoupledPair(pairs.get().type(), TIGHTEST);
        OptionalDouble needed =
                TunedSynthesis.coupledForms(
                                candidate.problem(), candidate.bands().getFirst(), any)
                        .stream()
                        .filter(CoupledForm::exact)
                        .mapToDouble(CoupledForm::coupling)
                        .min();
        if (needed.isEmpty()) {
            return " The closed form tunes this antenna with no coil that the pair's leakage could stand for. So the pair adds to its Q, which costs bandwidth.";
        }
        return " As a pair of coils the closed form has a coupling of " + Unit.fixed(needed.getAsDouble(), 2)
                + (needed.getAsDouble() <= pairs.get().most()
                        ? "."
                        : ". At most " + Unit.NONE.format(pairs.get().most())
                                + " is allowed, so the further leakage adds to the antenna's Q, which costs bandwidth.");
    }

    /** For a match at one frequency. */
    static String midBand(double hertz, Assessment candidate) {
        if (!isPlain(candidate)) {
            return "";
        }
        return "This match aims at " + Unit.HERTZ.format(hertz) + " alone. There it turns the antenna's "
                + ohms(candidate.problem().antenna().at(hertz)) + " into "
                + ohms(candidate.response().at(hertz).impedance(0)) + "."
                + candidate.bands().stream()
                        .filter(band -> band.low() < hertz && hertz < band.high())
                        .findFirst()
                        .map(band -> " The VSWR is " + edgesOf(candidate, band) + ".")
                        .orElse("");
    }

    private static boolean isPlain(Assessment candidate) {
        return FullScenario.behind(candidate.scenario()).passesAsItsProblem();
    }

    private static String edgesOf(Assessment candidate, Band band) {
        return vswrAt(candidate, band.low()) + " and " + vswrAt(candidate, band.high()) + " at the edges";
    }

    private static String vswrAt(Assessment candidate, double hertz) {
        return Unit.fixed(candidate.response().at(hertz).vswr(0), 2);
    }

    private static String ohms(Complex impedance) {
        String reactance = Unit.fixed(Math.abs(impedance.getImaginary()), 1);
        String sign = impedance.getImaginary() < 0 ? " - j" : " + j";
        return Unit.fixed(impedance.getReal(), 1) + ("0.0".equals(reactance) ? "" : sign + reactance) + " Ω";
    }
}
