package org.tunewright.compute.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.goal.Objective;
import org.tunewright.compute.internal.sweep.Reflection;

/**
 * Quick fits from rough values, on a few rows, to tell hopeful networks from hopeless ones. A search tries each form from
 * dozens of starts, and most end after a few steps. So a start that differs from the last in its values alone gets the last one's kernels. One thread may use it.
 */
public final class Screening {
    /** The norms, as in {@link Fitter}. */
    private static final int[] DOUBLINGS = {1, 3, 5, 7};

    /** Only the last norm's optimum is kept. The others lead to it, and need not be found as finely. */
    private static final double LEADING_TOLERANCE = 6e-3;

    private static final double LAST_TOLERANCE = 5e-4;
    private static final int MOST_STEPS = 25;

    /** In the logarithm of each value. A form's optima lie much further apart: they differ in which parts resonate. */
    private static final double SAME_VALLEY = 0.3;

    private final Fitter fitter;

    /** Where the earlier starts of the form stood after each norm. */
    private final List<Waypoint> waypoints = new ArrayList<>();

    /** The start that the rest was made for; null before the first. */
    private Network form;

    private Variables variables;

    /** Nine steps in ten are spent on the first norm, where most starts end. It has no ripples to resolve, so fewer rows do. */
    private Descent onFewRows;

    private Descent onMoreRows;

    /** For the scenario of a fitter. */
    public Screening(Fitter fitter) {
        this.fitter = fitter;
    }

    /** Fits a network from its values. It gives up once that is clearly worse than a VSWR to beat, or leads where an earlier start went. */
    public Fitted fit(Network start, double toBeat) {
        double[] logs = begin(start);
        double lossToBeat = Reflection.lossRatio(toBeat);
        for (int stage = 0; stage < DOUBLINGS.length; stage++) {
            fitter.requireNotCancelled();
            Descent descent = stage == 0 ? onFewRows : onMoreRows;
            double tolerance = stage == DOUBLINGS.length - 1 ? LAST_TOLERANCE : LEADING_TOLERANCE;
            double norm = descent.minimise(logs, DOUBLINGS[stage], tolerance, MOST_STEPS);
            if (descent.meanOf(norm, DOUBLINGS[stage]) > lossToBeat || joinsEarlier(stage, logs, norm)) {
                break;
            }
            waypoints.add(new Waypoint(stage, logs.clone(), norm));
        }
        return new Fitted(variables.networkAt(logs), Objective.vswrOf(onMoreRows.worst(logs)), false);
    }

    /** Most random starts fall into the same few valleys, and from there would only repeat an earlier descent. */
    private boolean joinsEarlier(int stage, double[] logs, double norm) {
        for (Waypoint earlier : waypoints) {
            if (earlier.stage == stage
                    && norm > earlier.norm * (1 - LEADING_TOLERANCE)
                    && MathArrays.distanceInf(logs, earlier.logs) < SAME_VALLEY) {
                return true;
            }
        }
        return false;
    }

    /** Makes ready for a start, and returns the logarithms of its values. */
    private double[] begin(Network start) {
        List<Part> parts = start.valued();
        if (form != null && differsInValuesAlone(start, parts)) {
            onFewRows.restart();
            onMoreRows.restart();
            return variables.logsOf(parts);
        }
        form = start;
        waypoints.clear();
        variables = fitter.variablesOf(start);
        int slots = variables.start.length;
        onFewRows = new Descent(variables, fitter.rows().starting(slots / 2));
        onMoreRows = new Descent(variables, fitter.rows().starting(slots));
        return variables.start.clone();
    }

    private boolean differsInValuesAlone(Network start, List<Part> parts) {
        List<Part> known = form.valued();
        if (known.size() != parts.size()) {
            return false;
        }
        for (int slot = 0; slot < variables.start.length; slot++) {
            Part before = known.get(variables.partOf(slot));
            Part now = parts.get(variables.partOf(slot));
            // Identity, since that is what tells a locked part from its equal.
            if (before != now
                    && (variables.isFixed(slot) || !revalued(before, now).equals(now))) {
                return false;
            }
        }
        return form.withValued(parts).equals(start);
    }

    /** A part with the values of another that a random start draws: all of a two-port's, and else the first. */
    private static Part revalued(Part part, Part other) {
        int count = part instanceof Device own
                        && other instanceof Device given
                        && own.type().equals(given.type())
                ? own.values().size()
                : 1;
        Part changed = part;
        for (int index = 0; index < count; index++) {
            changed = changed.withValue(index, other.values().get(index));
        }
        return changed;
    }

    private record Waypoint(int stage, double[] logs, double norm) {}
}
