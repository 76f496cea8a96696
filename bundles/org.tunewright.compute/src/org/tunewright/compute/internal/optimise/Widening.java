package org.tunewright.compute.internal.optimise;

import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Outlook;
import org.tunewright.compute.internal.limits.BandwidthLaw;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;

/**
 * Answers the question of the widest band at a VSWR by growing a band until its minimax fit just meets the limit. That is the root
 * of one function: the logarithm of the worst loss over that of the limit, against the logarithm of the bandwidth. For a
 * single-tuned resonator it is a line, and for others nearly so.
 *
 * <ol>
 * <li>Fit the ladder to the present band, from its last values.
 * <li>Step by the secant through the last two fits.
 * <li>If that leaves the bracket between the widest band held and the narrowest missed, halve the bracket (Dekker's safeguard).
 * </ol>
 */
public final class Widening {
    /** Enough to halve a bracket of several decades down to {@link #TIGHT}. The secant takes a handful. */
    private static final int MOST_ROUNDS = 24;
    /** Narrower than a quartz crystal. */
    private static final double NARROWEST = 1e-7;
    /** The aim lies this far inside the limit, so that no ripple breaks the band in two. Half of it may be used up. */
    private static final double INSIDE = 4e-4;
    /** A fit that is no further than this below the aim leaves less than 0.05 % of band unused. */
    private static final double NEAR_ENOUGH = 1e-3;
    /** A bracket of 0.03 % is finer than a bandwidth is shown. */
    private static final double TIGHT = 3e-4;
    /** After a step of more than 5 % the last values are no longer near the optimum, and get a rough fit first. */
    private static final double SMALL_STEP = 0.05;
    /** The loss grows with the square of the band for single tuning, and somewhat faster for more. */
    private static final double USUAL_SLOPE = 2.5;

    private final FullScenario scenario;
    private final Problem problem;
    private final IProgressMonitor monitor;
    private final Band usable;
    private final double widest;

    /** For a problem whose goal is the widest band. The monitor is only asked whether to stop. */
    public Widening(Problem problem, IProgressMonitor monitor) {
        this(FullScenario.of(problem), monitor);
    }

    /** The same for a scenario, which may have a board. */
    public Widening(FullScenario scenario, IProgressMonitor monitor) {
        this.scenario = scenario;
        problem = scenario.problem();
        this.monitor = monitor;
        usable = problem.usableBand();
        double ratio =
                Math.max(usable.high() / problem.goal().center(), problem.goal().center() / usable.low());
        widest = Math.max(NARROWEST, ratio - 1 / ratio);
    }

    /** The fractional bandwidth that Fano's optimum of this order promises for the antenna's Q, within the data. */
    public double estimate(int order) {
        return withinData(Outlook.of(problem)
                .map(outlook -> BandwidthLaw.tuned(order).bandwidth(outlook.q(), outlook.vswrLimit()))
                .orElse(widest));
    }

    /** The nearest fractional bandwidth that the data can serve. */
    public double withinData(double bandwidth) {
        return Math.clamp(bandwidth, NARROWEST, widest);
    }

    /** The problem of covering this fractional bandwidth around the centre, as far as there are data. */
    public Problem covering(double bandwidth) {
        Band band = Band.around(problem.goal().center(), withinData(bandwidth)).clippedTo(usable);
        return problem.withGoal(Goal.cover(problem.goal().vswrLimit(), band));
    }

    /**
     * The values that hold the limit over the widest band; if no band holds it, those of the narrowest band tried. The
     * scenario's locked parts stay.
     *
     * @param bandwidth a first guess at the fractional bandwidth
     */
    public Network widen(Network network, double bandwidth) {

        double aim = Math.log(Reflection.lossRatio(problem.goal().vswrLimit())) - INSIDE;
        double held = Double.NEGATIVE_INFINITY;
        double missed = Double.POSITIVE_INFINITY;
        double now = Math.log(withinData(bandwidth));
        double before = Double.NaN;
        double excessBefore = Double.NaN;
        Network best = null;
        Network latest = network;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            FullScenario covering = scenario.withGoal(covering(Math.exp(now)).goal());
            Fitter fitter = new Fitter(covering, monitor);
            boolean near = round == 0 || Math.abs(now - before) < SMALL_STEP;
            Network start =
                    near ? latest : fitter.screen(latest, Double.MAX_VALUE).network();
            latest = fitter.confirm(fitter.refine(fitter.variablesOf(start))).network();
            double excess = Math.log(Reflection.lossRatio(
                            FullAssessment.of(covering, latest).worstVswr()))
                    - aim;
            if (excess < INSIDE / 2) {
                held = now;
                best = latest;
            } else {
                missed = now;
            }
            if (excess < INSIDE / 2 && excess > -NEAR_ENOUGH || missed - held < TIGHT) {
                break;
            }
            double slope = (excess - excessBefore) / (now - before);
            // A slope far from the usual means that the fit has jumped to another optimum.
            double move = -excess / (slope > 0.3 && slope < 20 ? slope : USUAL_SLOPE);
            double next = Math.log(withinData(Math.exp(now + (Double.isNaN(move) ? -1 : Math.clamp(move, -1, 1)))));
            if (next == now) {
                break;
            }
            before = now;
            excessBefore = excess;
            now = next > held && next < missed ? next : (held + missed) / 2;
        }
        return best != null ? best : latest;
    }
}
