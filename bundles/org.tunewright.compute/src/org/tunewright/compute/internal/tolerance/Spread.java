package org.tunewright.compute.internal.tolerance;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.AklToussaintHeuristic;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;

/**
 * What a Monte Carlo run found.
 *
 * @param yield the share of units that meet the goal
 * @param envelope the range of the response at each frequency of the bands
 */
public record Spread(Yield yield, List<Slice> envelope) {
    /**
     * The range of the response at one frequency.
     *
     * @param frequency in hertz
     * @param leastVswr the best of all trials
     * @param mostVswr the worst of all trials
     * @param outline the convex hull of the reflections of the first thousand trials; given at some frequencies, and empty at the rest
     */
    public record Slice(double frequency, double leastVswr, double mostVswr, List<Complex> outline) {}

    /** The outline of a cloud of reflections. */
    static List<Complex> hull(List<Vector2D> cloud) {
        return new MonotoneChain()
                .findHullVertices(AklToussaintHeuristic.reducePoints(cloud)).stream()
                        .map(point -> new Complex(point.getX(), point.getY()))
                        .toList();
    }
}
