package org.tunewright.compute.internal.tolerance;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.internal.doubt.Doubt;

/**
 * The doubt that weighs most on a first build. It is found by trying: each is taken away in turn, from the same draws.
 *
 * @param cause what is in doubt
 * @param series its name, if that is the cause; else empty
 * @param without the odds if it were just as it is modelled
 */
public record Weight(Cause cause, String series, Yield without) {
    /** The doubts are ranked on this share of the trials. They share their draws, so the difference has little noise. */
    private static final int RANKED = 4;

    /** The doubts that one remedy takes away together. */
    public enum Cause {
        /** The model of one series. */
        SERIES,
        /** The pads, vias, links and tracks. */
        BOARD,
        /** All that builds have told of, and not settled. */
        LEARNED,
        /** No doubt, but the scatter of the values. */
        TOLERANCES
    }

    /** The one whose removal lets most first builds pass. */
    public static Weight of(FirstBuilds plan, IProgressMonitor monitor) {
        List<Bench> benches = plan.benches(monitor);
        Bench first = benches.getFirst();
        Yield unknown = new Yield(0, 1);
        List<Weight> suspects = Stream.concat(
                        Stream.of(new Weight(Cause.TOLERANCES, "", unknown)),
                        first.leeway.doubts().stream().map(doubt -> suspectOf(doubt, plan, first, unknown)))
                .distinct()
                .toList();
        Weight most = suspects.stream()
                .map(suspect ->
                        Map.entry(suspect, suspect.tried(plan, benches, RANKED).passed()))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        return new Weight(most.cause, most.series, most.tried(plan, benches, 1));
    }

    private static Weight suspectOf(Doubt doubt, FirstBuilds plan, Bench bench, Yield without) {
        if (plan.scenario().doubts().learned().contains(doubt)) {
            return new Weight(Cause.LEARNED, "", without);
        }
        return bench.leeway
                .seriesOf(doubt)
                .map(name -> new Weight(Cause.SERIES, name, without))
                .orElseGet(() -> new Weight(Cause.BOARD, "", without));
    }

    /** The odds with this doubt at its mean, over a share of the trials. */
    private Yield tried(FirstBuilds plan, List<Bench> benches, int fraction) {
        int passed = 0;
        int trials = 0;
        for (Bench bench : benches) {
            List<Doubt> doubts = bench.leeway.doubts();
            int[] settled = IntStream.range(0, doubts.size())
                    .filter(index -> equals(suspectOf(doubts.get(index), plan, bench, without)))
                    .toArray();
            double[] means = doubts.stream()
                    .mapToDouble(plan.scenario().doubts()::meanOf)
                    .toArray();
            for (int build = 0; build * fraction < bench.count(); build++, trials++) {
                double[] scatter = bench.scatterOf(build);
                double[] draw = bench.drawOf(build);
                if (cause == Cause.TOLERANCES) {
                    Arrays.fill(scatter, 1);
                }
                for (int index : settled) {
                    draw[index] = means[index];
                }
                passed += bench.excessOf(scatter, draw) <= Tolerances.PASS ? 1 : 0;
            }
        }
        return new Yield(passed, trials);
    }
}
