package org.tunewright.strategies.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.limits.Fano;
import org.tunewright.compute.internal.search.Arms;
import org.tunewright.compute.sweep.Band;

/**
 * Wheeler's construction, carried to any order by Fano's prototype, on the antenna's real impedance at the edges and the
 * centre of a band.
 *
 * <pre>
 * antenna --[ one part ]--[ resonator 2 ]-- ... --[ resonator n ]-- source
 * </pre>
 * <p>Sources: Lopez, "Double-Tuned Impedance Matching", for Wheeler's construction, and {@link Fano} for the prototype.
 *
 *
 * <p>The first part puts both band edges on one resistance (or conductance) circle, which also undoes any line in front
 * of the antenna. Each resonator then brings the edges to where the prototype has them. The level is set by a transformer
 * at the source, by an L-section there, or by one coupling part, an immittance inverter, in front of any resonator. The
 * neighbouring arms absorb the other parts of the L-section or inverter, so a form has at most 2n parts.
 */
final class ClosedForms {
    /** How near to Fano's VSWR his network must come. Rounding in a file of an ideal resonator stays below this, and any real antenna above. */
    private static final double EXACT = 2e-5;

    private final Problem problem;
    private final Band band;
    private final int order;
    private final double edgeRatio;
    private final Complex atLow;
    private final Complex atCenter;
    private final Complex atHigh;

    ClosedForms(Problem problem, Band band, int order) {
        this(problem, problem.antenna()::at, band, order);
    }

    /** For another load than the problem's own antenna. */
    ClosedForms(Problem problem, DoubleFunction<Complex> load, Band band, int order) {
        this.problem = problem;
        this.band = band;
        this.order = order;
        edgeRatio = band.high() / band.center();
        atLow = load.apply(band.low());
        atCenter = load.apply(band.center());
        atHigh = load.apply(band.high());
    }

    /** Every form, with rough values. */
    List<Ladder> all() {
        List<Ladder> forms = new ArrayList<>();
        for (Connection first : Connection.values()) {
            for (double tuning : tunings(first)) {
                if (problem.allowed().transformer()) {
                    build(first, tuning, 0, 0).ifPresent(forms::add);
                    continue;
                }
                for (int coupled = 2; coupled <= order + 1; coupled++) {
                    build(first, tuning, coupled, 1).ifPresent(forms::add);
                    build(first, tuning, coupled, -1).ifPresent(forms::add);
                }
                build(first, tuning, 0, 0).ifPresent(forms::add);
            }
        }
        return forms;
    }

    /**
     * Fano's own network, with a transformer, if the antenna is so nearly an ideal resonator that the network gives the VSWR
     * that his equations promise.
     */
    Optional<FullAssessment> exact() {
        for (Connection first : problem.allowed().transformer() ? Connection.values() : new Connection[0]) {
            for (double tuning : tunings(first)) {
                Optional<FullAssessment> form = build(first, tuning, 0, 0)
                        .map(ladder -> LadderForms.lean(
                                problem, LadderForms.tidy(ladder), lean -> isAsPromised(lean, first, tuning)))
                        .filter(ladder -> isAsPromised(ladder, first, tuning)
                                && problem.allowed()
                                        .withinLimits(ladder, problem.goal().center()))
                        .map(ladder -> FullAssessment.of(problem, ladder));
                if (form.isPresent()) {
                    return form;
                }
            }
        }
        return Optional.empty();
    }

    private boolean isAsPromised(Ladder ladder, Connection first, double tuning) {
        double promised =
                Fano.forBandwidth(order, bandwidthTimesQ(first, tuning)).vswr();
        return Math.abs(FullAssessment.of(problem, ladder).worstVswr() / promised - 1) < EXACT;
    }

    /** The product that this antenna shows at the edges. The floor keeps the prototype finite for a load with no resonance. */
    private double bandwidthTimesQ(Connection first, double tuning) {
        return Math.sqrt(Math.max(peaking(first, tuning) - 1, 1e-4));
    }

    /** The imaginary parts for the first arm that level the edges, and the one that resonates the centre. */
    private List<Double> tunings(Connection first) {
        Complex low = Arms.immittance(first, atLow);
        Complex high = Arms.immittance(first, atHigh);
        List<Double> found = new ArrayList<>();
        for (int sign = -1; sign <= 1; sign += 2) {
            // Re(1 / (W + jb)) is the same at both edges: a quadratic in b.
            double down = Math.pow(edgeRatio, -sign);
            double up = 1 / down;
            double a = low.getReal() * up * up - high.getReal() * down * down;
            double b = low.getReal() * high.getImaginary() * up - high.getReal() * low.getImaginary() * down;
            double c = low.getReal() * Math.pow(high.abs(), 2) - high.getReal() * Math.pow(low.abs(), 2);
            double far = -(b + Math.copySign(Math.sqrt(b * b - a * c), b));
            for (double root : new double[] {far / a, c / far}) {
                if (Double.isFinite(root) && root * sign >= 0 && peaking(first, root) > 1) {
                    found.add(root);
                }
            }
        }
        // Within a fifth of the resistance of a root, the optimiser would reach the same network from either.
        double resonating = -Arms.immittance(first, atCenter).getImaginary();
        if (found.stream()
                .noneMatch(root -> Math.abs(root - resonating)
                        < 0.2 * Arms.immittance(first, atCenter).getReal())) {
            found.add(resonating);
        }
        return found;
    }

    /** The real part at the centre over that at the edges, seen after the first arm. For a resonator it is 1 + (BQ)². */
    private double peaking(Connection first, double tuning) {
        Ladder tuned = Ladder.of(Arms.single(first, tuning, band.center()));
        double center = Arms.immittance(first.opposite(), tuned.inputImpedance(band.center(), atCenter))
                .getReal();
        return center / edgeLevel(tuned, first.opposite());
    }

    /**
     * One form, arm by arm from the antenna.
     *
     * <ol>
     * <li>The prototype's immittance at its upper edge is carried through its next element, g[arm].
     * <li>The real parts cannot be changed by this arm, so their ratio gives the level between the antenna and the prototype.
     * <li>The arm's L and C supply the imaginary parts that the prototype has at both edges, at that level, less what the ladder has
     * already, plus what a coupling part behind it needs cancelled.
     * <li>The next arm is of the other connection, unless a coupling part, which inverts, stands between.
     * </ol>
     *
     * @param coupled the arm in front of which the level is changed: 2 to n, n + 1 for the source, or 0 for none
     * @param sign the sign of the coupling part's imaginary part
     */
    private Optional<Ladder> build(Connection first, double tuning, int coupled, int sign) {
        double product = bandwidthTimesQ(first, tuning);
        if (!Double.isFinite(product + tuning)) {
            return Optional.empty();
        }
        double[] g = Fano.forBandwidth(order, product).prototype();
        Ladder ladder = Ladder.EMPTY;
        Connection connection = first;
        Complex prototype = Complex.ONE;
        double level = 0;
        for (int arm = 1; arm <= order; arm++) {
            Complex after = prototype.add(new Complex(0, g[arm]));
            level = arm == 1
                    ? after.reciprocal().getReal()
                            / edgeLevel(Ladder.of(Arms.single(first, tuning, band.center())), first.opposite())
                    : edgeLevel(ladder, connection) / prototype.getReal();
            Coupling coupling =
                    arm + 1 == coupled ? coupling(connection, level, arm, g[order + 1], sign) : Coupling.NONE;
            double low = -level * after.getImaginary()
                    - low(ladder, connection).getImaginary()
                    + coupling.offset(1 / edgeRatio);
            double high =
                    level * after.getImaginary() - high(ladder, connection).getImaginary() + coupling.offset(edgeRatio);
            if (!(level > 0 && Double.isFinite(low + high))) {
                return Optional.empty();
            }
            for (Part part : arm == 1
                    ? List.of(Arms.single(first, tuning + coupling.offset(1), band.center()))
                    : Arms.resonator(connection, low, high, band)) {
                ladder = ladder.with(part);
            }
            if (coupling == Coupling.NONE) {
                connection = connection.opposite();
            } else {
                ladder = ladder.with(Arms.single(connection.opposite(), coupling.imaginary, band.center()));
            }
            prototype = after.reciprocal();
        }
        double wanted = Arms.level(connection, g[order + 1] / level);
        return Optional.of(
                problem.allowed().transformer()
                        ? ladder.with(new Part.Transformer(Math.sqrt(problem.sourceResistance() / wanted)))
                        : ladder);
    }

    /** The part that follows an arm at this level so that the rest of the prototype ends at the source's resistance. */
    private Coupling coupling(Connection connection, double level, int arm, double sourceValue, int sign) {
        if (arm == order) {
            double source = Arms.level(connection.opposite(), problem.sourceResistance());
            return new Coupling(sign * Math.sqrt(source * sourceValue / level - source * source), source);
        }
        boolean even = (order - arm) % 2 == 0;
        double last = Arms.level(even ? connection : connection.opposite(), problem.sourceResistance()) / sourceValue;
        return new Coupling(sign / Math.sqrt(level * (even ? last : 1 / last)), 0);
    }

    private double edgeLevel(Ladder ladder, Connection connection) {
        return Math.sqrt(
                low(ladder, connection).getReal() * high(ladder, connection).getReal());
    }

    private Complex low(Ladder ladder, Connection connection) {
        return Arms.immittance(connection, ladder.inputImpedance(band.low(), atLow));
    }

    private Complex high(Ladder ladder, Connection connection) {
        return Arms.immittance(connection, ladder.inputImpedance(band.high(), atHigh));
    }

    /** A coupling part, and the real part behind it: the source for an L-section, and zero for an inverter. */
    private record Coupling(double imaginary, double behind) {
        static final Coupling NONE = new Coupling(0, 1);

        /** What the arm in front must add to cancel this part. */
        double offset(double frequencyRatio) {
            double detuned = Arms.detuned(imaginary, frequencyRatio);
            return detuned / (behind * behind + detuned * detuned);
        }
    }
}
