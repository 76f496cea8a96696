package org.tunewright.antennas.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.tunewright.compute.sweep.Sweep;

/**
 * Sweeps by solving few frequencies. An impedance is very nearly a rational function, so Thiele's continued fraction through
 * the solved points predicts the rest. Each new point is solved where the last two fractions differ most, and is a check
 * of the prediction; the sweep is done when two checks in a row hold.
 */
public final class RationalSweep {
    /** The error that a check allows, relative to the resistance, which is what a match is sensitive to. */
    private static final double TOLERANCE = 1e-4;

    private static final int FEWEST_POINTS = 5;
    private static final int MOST_POINTS = 80;

    private final double[] hertz;
    private final List<Integer> nodes = new ArrayList<>();
    private final List<Complex> terms = new ArrayList<>();
    private final Map<Integer, Complex> solved = new HashMap<>();

    private RationalSweep(double[] hertz) {
        this.hertz = hertz;
    }

    /** The sweep at rising frequencies. Where no fraction passes the checks, every point is solved. */
    public static Sweep of(double[] hertz, DoubleFunction<Complex> solver) {
        RationalSweep sweep = new RationalSweep(hertz);
        boolean fitted = sweep.fit(solver);
        return Sweep.of(hertz, f -> {
            Complex known = sweep.solved.get(Arrays.binarySearch(hertz, f));
            if (known != null) {
                return known;
            }
            return fitted ? sweep.predict(f, sweep.terms.size()) : solver.apply(f);
        });
    }

    private boolean fit(DoubleFunction<Complex> solver) {
        int held = 0;
        while (solved.size() < Math.min(hertz.length, MOST_POINTS)) {
            int next = solved.size() < FEWEST_POINTS || held > 0 ? loneliest() : leastCertain();
            Complex value = solver.apply(hertz[next]);
            solved.put(next, value);
            held = !terms.isEmpty() && error(predict(hertz[next], terms.size()), value) < TOLERANCE ? held + 1 : 0;
            Complex term = value;
            for (int i = 0; i < terms.size(); i++) {
                term = new Complex(offset(hertz[next], i)).divide(term.subtract(terms.get(i)));
            }
            // A point that the fraction hits already would add a pole and a zero that cancel.
            if (held == 0 && !term.isNaN() && !term.isInfinite()) {
                nodes.add(next);
                terms.add(term);
            }
            if (held >= 2 && solved.size() > FEWEST_POINTS) {
                return true;
            }
        }
        return false;
    }

    private int loneliest() {
        return best(i -> solved.keySet().stream()
                .mapToDouble(known -> Math.abs(Math.log(hertz[i] / hertz[known])))
                .min()
                .orElse(-i));
    }

    private int leastCertain() {
        return terms.size() < 2
                ? loneliest()
                : best(i -> error(predict(hertz[i], terms.size() - 1), predict(hertz[i], terms.size())));
    }

    private int best(IntToDoubleFunction score) {
        double[] scores = IntStream.range(0, hertz.length)
                .mapToDouble(i -> solved.containsKey(i) ? Double.NEGATIVE_INFINITY : score.applyAsDouble(i))
                .toArray();
        return new ArrayRealVector(scores, false).getMaxIndex();
    }

    private Complex predict(double f, int count) {
        Complex value = terms.get(count - 1);
        for (int i = count - 2; i >= 0; i--) {
            value = terms.get(i).add(new Complex(offset(f, i)).divide(value));
        }
        return value;
    }

    private double offset(double f, int node) {
        return (f - hertz[nodes.get(node)]) / (hertz[hertz.length - 1] - hertz[0]);
    }

    private static double error(Complex guess, Complex value) {
        double error = guess.subtract(value).abs() / Math.abs(value.getReal());
        return Double.isNaN(error) ? Double.MAX_VALUE : error;
    }
}
