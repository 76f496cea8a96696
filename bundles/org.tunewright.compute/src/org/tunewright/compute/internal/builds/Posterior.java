package org.tunewright.compute.internal.builds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.PartDoubts;
import org.tunewright.compute.internal.doubt.Doubt;
import org.tunewright.compute.internal.doubt.Doubts;
import org.tunewright.compute.internal.layout.Entry;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.sweep.Sweep;

/**
 * What builds leave in doubt: a normal distribution about the fit, whose covariance is the inverse of its {@link Curvature}.
 *
 * <p>The antenna is known only through the builds. If a pad is larger than was learned, the antenna is other by just as much as
 * explains the same sweeps. So each quantity moves the antenna too, and in a next build that repeats the last the two cancel.
 *
 * <p>The quantities of the board, of the series and of the latest builds are handed on by name. Those of older builds matter only
 * through the antenna. What of them follows from the named ones is added to their slopes. The rest, with the analyser's own error,
 * is a scatter of the antenna in its two dimensions. Safe to use from several threads.
 */
final class Posterior implements Doubts.Effects {
    /** The parts of so many builds keep their own quantities. An older value that returns is as unknown as a new one. */
    private static final int LATEST = 4;

    /** The two of the antenna's scatter. */
    private static final List<Doubt> OF_ANTENNA =
            List.of(new Doubt(Doubt.Kind.LEARNED, "antenna"), new Doubt(Doubt.Kind.LEARNED, "antenna, across"));

    /** No antenna stays quite as it was while its board is handled. */
    private static final Doubt HANDLING = new Doubt(Doubt.Kind.LEARNED, "handling");

    /** The share by which that moves its resonances, as a standard deviation: we assume 0.4 MHz at 868. */
    private static final double DETUNING = 5e-4;

    /** The antenna's slope over frequency is taken across this share to each side, so that noise has little part in it. */
    private static final double SPAN = 0.01;

    /** Always 1. The antenna already holds what the means of the others would add to it, and this takes that off again. */
    private static final Doubt CENTRE = new Doubt(Doubt.Kind.LEARNED, "centre");

    /** In standard deviations, for the slope of a part's value. */
    private static final double STEP = 0.5;

    /** Values that differ by less than this share are the same. */
    private static final double ROUNDING = 1e-6;

    private final List<Soldered> builds;
    private final Sweep antenna;
    private final Unknowns unknowns;
    private final double[] point;
    private final double error;
    private final boolean lastIsSoldered;

    private final int[] named;
    private final int[] older;
    private final List<Doubt> doubts;
    private final double[] mean;
    private final RealMatrix covariance;

    /** For the precision of the older quantities, and how they follow the named ones. Without any they are empty. */
    private final Optional<Older> rest;

    private final Map<Double, Map<Doubt, Complex>> ohms = new ConcurrentHashMap<>();

    private record Older(DecompositionSolver precision, RealMatrix following) {}

    /**
     * About a point of the unknowns.
     *
     * @param error the standard deviation of each part of a measured reflection, with its drift
     * @param lastIsSoldered whether the last of these builds is the one on the bench
     */
    Posterior(
            List<Soldered> builds,
            Sweep antenna,
            Unknowns unknowns,
            double[] point,
            Curvature curvature,
            double error,
            boolean lastIsSoldered) {
        this.builds = builds;
        this.antenna = antenna;
        this.unknowns = unknowns;
        this.point = point;
        this.error = error;
        this.lastIsSoldered = lastIsSoldered;
        named = IntStream.range(Math.max(0, builds.size() - LATEST), builds.size())
                .flatMap(build -> IntStream.of(unknowns.variablesOf(build)))
                .distinct()
                .sorted()
                .toArray();
        older = IntStream.range(0, point.length)
                .filter(variable -> Arrays.binarySearch(named, variable) < 0)
                .toArray();
        doubts = Stream.of(
                        IntStream.of(named).mapToObj(unknowns::doubtOf),
                        OF_ANTENNA.stream(),
                        Stream.of(HANDLING, CENTRE))
                .flatMap(each -> each)
                .toList();
        // The learned board holds its own means, and a kept part's factor that of its tolerance.
        mean = new double[doubts.size()];
        for (int n = 0; n < named.length; n++) {
            mean[n] = unknowns.isOfBoard(named[n]) || doubts.get(n).kind() == Doubt.Kind.LEARNED ? 0 : point[named[n]];
        }
        mean[doubts.size() - 1] = 1;

        RealMatrix whole = curvature.precision(0);
        rest = Optional.of(older).filter(any -> older.length > 0).map(any -> {
            DecompositionSolver solver = new CholeskyDecomposition(whole.getSubMatrix(older, older)).getSolver();
            return new Older(
                    solver, solver.solve(whole.getSubMatrix(older, named)).scalarMultiply(-1));
        });
        RealMatrix own = whole.getSubMatrix(named, named);
        covariance = MatrixUtils.inverse(
                rest.map(old -> own.add(whole.getSubMatrix(named, older).multiply(old.following)))
                        .orElse(own));
    }

    /** As the odds draw it. */
    Doubts doubts() {
        RealMatrix all = MatrixUtils.createRealIdentityMatrix(doubts.size());
        all.setSubMatrix(covariance.getData(), 0, 0);
        all.setEntry(doubts.size() - 1, doubts.size() - 1, 0);
        return Doubts.posterior(doubts, mean, all.getData(), this);
    }

    @Override
    public Layout board(Doubt doubt, Layout board, double deviations) {
        // The track at the source only turns the reflection, but so far that a straight step would distort the rest.
        return unknowns.isTrackAtSource(doubt) ? board : unknowns.shifted(board, doubt, deviations);
    }

    @Override
    public Complex antenna(Doubt doubt, double hertz) {
        return ohms.computeIfAbsent(hertz, this::ohmsAt).getOrDefault(doubt, Complex.ZERO);
    }

    @Override
    public Optional<Doubts.Kept> kept(Layout board, Ladder ladder, int index) {
        Soldered last = builds.getLast();
        List<Entry> was = board.entriesOf(last.ladder()).orElse(List.of());
        List<Entry> is = board.entriesOf(ladder).orElse(List.of());
        int[] fitted = IntStream.range(0, last.tolerances().size())
                .filter(i -> last.ladder().parts().get(i) != Block.VACANT)
                .toArray();
        return IntStream.range(0, lastIsSoldered ? Math.min(was.size(), is.size()) : 0)
                .filter(n -> is.get(n).index() == index
                        && was.get(n).isFitted()
                        && areAlike(was.get(n).content(), is.get(n).content()))
                .map(n -> fitted[was.get(n).index()])
                .boxed()
                .flatMap(own -> unknowns.scatterOf(builds.size() - 1, own).stream()
                        .mapToObj(variable -> keptAt(variable, last.tolerances().get(own))))
                .findAny();
    }

    private Doubts.Kept keptAt(int variable, double tolerance) {
        DoubleUnaryOperator factor = by -> Unknowns.factorOf(tolerance, point[variable] + by);
        return new Doubts.Kept(
                unknowns.doubtOf(variable),
                factor.applyAsDouble(0),
                (factor.applyAsDouble(STEP) - factor.applyAsDouble(-STEP)) / (2 * STEP));
    }

    private static boolean areAlike(Part was, Part is) {
        return was.connection() == is.connection()
                && was.nominal().getClass() == is.nominal().getClass()
                && was.values().size() == 1
                && Math.abs(is.values().getFirst() / was.values().getFirst() - 1) < ROUNDING
                && PartDoubts.of(was).equals(PartDoubts.of(is));
    }

    private Map<Doubt, Complex> ohmsAt(double hertz) {
        if (!antenna.covers(hertz)) {
            return Map.of();
        }
        Curvature here = new Curvature(new Agreement(builds, new double[] {hertz}), unknowns, point, error);
        if (!Double.isFinite(here.magnification(0))) {
            return Map.of();
        }
        int[] both = {0, 1};
        RealMatrix all = here.antennaSlopes(0);
        RealMatrix slopes = all.getSubMatrix(both, named);
        RealMatrix scatter =
                MatrixUtils.createRealIdentityMatrix(2).scalarMultiply(Math.pow(error * here.magnification(0), 2));
        if (rest.isPresent()) {
            RealMatrix ofOlder = all.getSubMatrix(both, older);
            slopes = slopes.add(ofOlder.multiply(rest.get().following));
            scatter = scatter.add(ofOlder.multiply(rest.get().precision.solve(ofOlder.transpose())));
        }
        RealMatrix columns = new Array2DRowRealMatrix(2, doubts.size());
        columns.setSubMatrix(slopes.getData(), 0, 0);
        // It is symmetric but for rounding, and positive however small.
        columns.setSubMatrix(
                new CholeskyDecomposition(scatter.add(scatter.transpose()).scalarMultiply(0.5), 0, 0)
                        .getL()
                        .getData(),
                0,
                named.length);
        columns.setColumnVector(
                doubts.size() - 1, columns.operate(new ArrayRealVector(mean)).mapMultiply(-1));

        // Z = R (1 + G) / (1 - G) has the slope 2 R / (1 - G)².
        Complex gap = Complex.ONE.subtract(here.antenna(0));
        Complex perReflection = new Complex(2 * Multiport.REFERENCE).divide(gap.multiply(gap));
        Map<Doubt, Complex> each = new HashMap<>();
        for (int n = 0; n < doubts.size(); n++) {
            each.put(
                    doubts.get(n), new Complex(columns.getEntry(0, n), columns.getEntry(1, n)).multiply(perReflection));
        }
        // It was a little off in each sweep, and will be again in the next.
        double low = Math.max(antenna.low(), hertz * (1 - SPAN));
        double high = Math.min(antenna.high(), hertz * (1 + SPAN));
        if (high > low) {
            each.put(
                    HANDLING,
                    antenna.at(high)
                            .subtract(antenna.at(low))
                            .multiply(hertz / (high - low) * DETUNING * Math.sqrt(1 + 1.0 / builds.size())));
        }
        return each;
    }
}
