package org.tunewright.compute.internal.board;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;

/**
 * The capacitance of a track's cross-section, by the method of moments (Silvester's partial images). The usual closed forms are several per cent off for coplanar tracks of thick copper.
 *
 * <pre>
 *  ======  gap  [ width ]  gap  ======     copper, in air
 *  -----------------------------------
 *              er, height
 *  ===================================     ground
 * </pre>
 *
 * <ol>
 * <li>The outline of the copper is cut into strips that each hold an even charge. They are finest at the edges, where the charge crowds.
 * <li>A line charge above a grounded slab has an endless row of images, each weaker by K = (er - 1) / (er + 1). They stand in for the slab and the ground.
 * <li>The charges are those that put the middle of each strip at 1 V on the track and at 0 V on the pour.
 * </ol>
 *
 * <p>Only the right half is solved, and lengths are in heights of the slab.
 */
final class FieldSolver {
    /** The strips of a face grow by this factor, from this share of the least dimension. That is within 0.5 % of exact solutions. */
    private static final double GROWTH = 1.45;

    private static final double FINEST = 0.005;
    /** The strips of an edge. */
    private static final int EDGE = 6;
    /** The pour reaches so many times the size of the cross-section. Its charge there is less than a ten-thousandth. */
    private static final double REACH = 8;
    /** Weaker images are lumped into the last one. */
    private static final double FAINT = 1e-3;
    /** From so many of its lengths away, squared, a strip is as good as a line charge. */
    private static final double FAR = 100;

    private static final double VACUUM = 8.8541878e-12;

    private final List<Strip> strips = new ArrayList<>();
    private final int ofTrack;

    /** A gap of 0 stands for none: a microstrip. */
    FieldSolver(double width, double gap, double copper) {
        double finest = FINEST * Math.min(width, gap > 0 ? Math.min(gap, 1) : 1);
        addConductor(width / 2, -width / 2, finest, copper);
        ofTrack = strips.size();
        if (gap > 0) {
            addConductor(width / 2 + gap, REACH * (1 + width + gap), finest, copper);
        }
    }

    /** In farads a metre, on a slab of this permittivity. */
    double capacitance(double er) {
        double[][] potentials = new double[strips.size()][strips.size()];
        double[] volts = new double[strips.size()];
        Arrays.fill(volts, 0, ofTrack, 1);
        for (int row = 0; row < strips.size(); row++) {
            Strip at = strips.get(row);
            for (int column = 0; column < strips.size(); column++) {
                potentials[row][column] =
                        potential(strips.get(column), at.x, at.y, er) + potential(strips.get(column), -at.x, at.y, er);
            }
        }
        RealVector charges = new LUDecomposition(new Array2DRowRealMatrix(potentials, false))
                .getSolver()
                .solve(new ArrayRealVector(volts, false));
        return 4
                * Math.PI
                * VACUUM
                * IntStream.range(0, ofTrack).mapToDouble(charges::getEntry).sum();
    }

    /** Its faces, from its edge so far to the right or the left, and that edge. */
    private void addConductor(double edge, double reach, double finest, double copper) {
        double logSpan = Math.log1p(Math.abs(reach) / finest);
        int steps = (int) Math.ceil(logSpan / Math.log(GROWTH));
        IntToDoubleFunction x = step -> edge + Math.copySign(finest * Math.expm1(logSpan * step / steps), reach);
        for (int step = 0; step < steps; step++) {
            double middle = (x.applyAsDouble(step) + x.applyAsDouble(step + 1)) / 2;
            double length = Math.abs(x.applyAsDouble(step) - x.applyAsDouble(step + 1));
            strips.add(new Strip(middle, 0, length, true));
            if (copper > 0) {
                strips.add(new Strip(middle, copper, length, true));
            }
        }
        for (int step = 0; step < EDGE && copper > 0; step++) {
            double low = copper * (1 - Math.cos(Math.PI * step / EDGE)) / 2;
            double high = copper * (1 - Math.cos(Math.PI * (step + 1) / EDGE)) / 2;
            strips.add(new Strip(edge, (low + high) / 2, high - low, false));
        }
    }

    /** Of a unit charge on a strip, times 2 pi e0. An image at a depth is seen as the strip itself is from as far above. */
    private static double potential(Strip strip, double x, double y, double er) {
        double k = (er - 1) / (er + 1);
        double sum = k * strip.meanLog(x, -y) - strip.meanLog(x, y);
        double weight = 1 - k * k;
        int image = 1;
        for (; Math.abs(weight * k) > FAINT; image++, weight *= -k) {
            sum += weight * strip.meanLog(x, -y - 2 * image);
        }
        // All the images together must cancel the charge, so the last one stands for the rest of the series.
        return sum + weight / (1 + k) * strip.meanLog(x, -y - 2 * image);
    }

    private record Strip(double x, double y, double length, boolean flat) {
        /** The mean of ln r over the strip, from a point. */
        double meanLog(double fromX, double fromY) {
            double along = flat ? x - fromX : y - fromY;
            double across = flat ? y - fromY : x - fromX;
            double squared = along * along + across * across;
            return squared > FAR * length * length
                    ? Math.log(squared) / 2
                    : (integral(along + length / 2, across) - integral(along - length / 2, across)) / length;
        }

        private static double integral(double along, double across) {
            double angle = across == 0 ? 0 : across * Math.atan(along / across);
            return along == 0 ? 0 : along * (Math.log(along * along + across * across) / 2 - 1) + angle;
        }
    }
}
