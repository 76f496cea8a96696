package org.tunewright.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.tunewright.compute.internal.strategy.Matching;
import org.tunewright.compute.internal.strategy.Strategies;

/** Runs all JMH benchmarks in a heap of 256 MB, and sets each beside its baseline. */
public final class Summary {
    private Summary() {}

    /** An argument narrows the benchmarks by a pattern. */
    public static void main(String[] arguments) throws RunnerException, IOException, CoreException {
        Options options = new OptionsBuilder()
                .include(arguments.length > 0 ? arguments[0] : ".*")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .jvmArgs("-Xmx256m", "-XX:+UseSerialGC")
                // On two cores the compiler competes with the search, and a recommendation settles only after 8 s.
                .warmupIterations(10)
                .warmupTime(TimeValue.seconds(1))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .build();
        Collection<RunResult> results = new Runner(options).run();
        Map<String, Double> times = results.stream()
                .collect(Collectors.toMap(
                        result -> result.getPrimaryResult().getLabel(),
                        result -> result.getPrimaryResult().getScore()));
        System.out.println();
        results.forEach(result -> System.out.printf(
                Locale.ROOT,
                "%-26s %12.4f ms %14.0f bytes allocated%n",
                result.getPrimaryResult().getLabel(),
                result.getPrimaryResult().getScore() / 1000,
                result.getSecondaryResults().get("gc.alloc.rate.norm").getScore()));
        String[][] pairs = {
            {"kernelWithComplex", "kernel"},
            {"within1PercentWithCmaEs", "within1Percent"},
            {"search6TenTimesThePoints", "search6"},
            {"recommend6", "search6"},
            {"recommendPiOnBoard", "recommendPi"},
            {"learnThreeBuilds", "removeOneBuild"},
            {"learnThirtyBuilds", "learnThreeBuilds"},
            {"findSlipInThirty", "findSlipInThree"},
            {"recommendPiFromSeries", "recommendPi"},
            {"family250", "family25"},
            {"twelveSites", "threeSites"},
            {"threeStates", "oneState"},
            {"noiseFigure", "oneState"},
            {"matchTargets", "matchVswr"},
            {"matchHarmonics", "matchVswr"},
            {"searchCoupled", "searchPlain"},
            {"searchBalun", "searchPlainSeven"},
            {"recommendTargets", "recommendVswr"},
            {"recommendHarmonics", "recommendVswr"},
            {"solverAtEveryPoint", "solverInterpolated"},
            {"read1000000", "read100000"},
            {"read1000000", "read1000000Unchecked"}
        };
        Arrays.stream(pairs)
                .filter(pair -> times.keySet().containsAll(List.of(pair)))
                .forEach(pair -> System.out.printf(
                        Locale.ROOT,
                        "%s takes %.1f times as long as %s%n",
                        pair[0],
                        times.get(pair[0]) / times.get(pair[1]),
                        pair[1]));
        if (times.containsKey("family25")) {
            DeckRuns.main(arguments);
        }
        if (times.containsKey("threeSites")) {
            Loads.startRegistry();
            System.out.printf(
                    Locale.ROOT,
                    "Trying every combination at three sites gains %.4f dB%n",
                    LayoutBenchmark.shortfall());
        }
        System.out.printf(
                Locale.ROOT, "Cancelling an eight-part search takes %.0f ms at worst in 10 tries%n", slowestCancel());
    }

    private static double slowestCancel() throws IOException, CoreException {
        Loads.startRegistry();
        return IntStream.rangeClosed(1, 10)
                .mapToDouble(attempt -> {
                    IProgressMonitor monitor = new NullProgressMonitor();
                    CompletableFuture<Long> cancelled = CompletableFuture.supplyAsync(
                            () -> {
                                monitor.setCanceled(true);
                                return System.nanoTime();
                            },
                            CompletableFuture.delayedExecutor(
                                    1100 - 100L * attempt, TimeUnit.MILLISECONDS, Runnable::run));
                    new Matching(Loads.coil(101))
                            .with(Strategies.installed().get("search"), Map.of("parts", "8"))
                            .run(candidate -> {}, monitor);
                    return (System.nanoTime() - cancelled.join()) / 1e6;
                })
                .max()
                .orElseThrow();
    }
}
