package org.tunewright.compute.internal.builds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.internal.table.Tabulated;
import org.tunewright.compute.sweep.FeedLine;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/** Finds the antenna behind the builds of a board. One build takes the board as stated. Several that differ teach the board too. */
public final class Learning {
    /** Fewer frequencies cannot be interpolated. */
    private static final int FEWEST_POINTS = 2;

    /** Above this rms error, and above so many times the noise, each build is tried as the culprit. */
    private static final double SUSPECT = 0.01;

    private static final double SUSPECT_NOISES = 3;

    /** Fewer builds always agree somewhat better. Leaving out a wrong one helps by this factor, and twice as much as leaving out any other. */
    private static final double CLEARLY_BETTER = 4;

    /** An rms error that no careful measurement of a known board has: a VSWR of 2 against 2.25. */
    private static final double UNEXPLAINED = 0.05;

    private static final String NO_PIGTAIL =
            "No feed line is stated, so the analyser is taken to sit at the board's end. If a pigtail or a connector lies between, these parts are wrong: sweep that cable with its far end open (--cable-open), or add a build with other values.";

    private final Layout stated;
    private final List<Soldered> builds;
    private final Pigtail pigtail;
    private final double[] hertz;
    private final IProgressMonitor monitor;

    private Learning(Layout stated, List<Soldered> builds, Pigtail pigtail, IProgressMonitor monitor) {
        this.stated = stated;
        this.builds = builds;
        this.pigtail = pigtail;
        this.monitor = monitor;
        hertz = commonFrequencies();
    }

    /**
     * Learns from builds that fit the board.
     *
     * @param pigtail what has been removed from their measurements
     * @throws InputException if they have no range in common
     */
    public static Learned of(Layout stated, List<Soldered> builds, Pigtail pigtail, IProgressMonitor monitor) {
        return new Learning(stated, builds, pigtail, monitor).learn();
    }

    private Learned learn() {
        if (!differ(builds)) {
            return explain(builds, Optional.empty());
        }
        BoardFit all = fit(builds);
        if (builds.size() > 2 && all.misfit() > Math.max(SUSPECT, SUSPECT_NOISES * all.noise())) {
            // Builds that are all alike agree on any board, so they clear nobody.
            List<Trial> trials = builds.parallelStream()
                    .map(left -> builds.stream().filter(build -> build != left).toList())
                    .filter(Learning::differ)
                    .map(others -> new Trial(others, fit(others)))
                    .sorted(Comparator.comparingDouble(trial -> trial.fit().misfit()))
                    .toList();
            double best = trials.getFirst().fit().misfit();
            if (best * CLEARLY_BETTER < all.misfit()
                    && trials.size() > 1
                    && 2 * best < trials.get(1).fit().misfit()) {
                return explain(
                        trials.getFirst().builds(),
                        Optional.of(trials.getFirst().fit()));
            }
        }
        return explain(builds, Optional.of(all));
    }

    private record Trial(List<Soldered> builds, BoardFit fit) {}

    private BoardFit fit(List<Soldered> some) {
        return new BoardFit(stated, some, hertz, pigtail.line().delay(), monitor);
    }

    private static boolean differ(List<Soldered> some) {
        return some.stream().map(Soldered::ladder).distinct().count() > 1;
    }

    /** Puts all builds beside the antenna that the used ones show. */
    private Learned explain(List<Soldered> used, Optional<BoardFit> fit) {
        double center = (hertz[0] + hertz[hertz.length - 1]) / 2;
        Layout board = fit.map(found -> found.unknowns().board(found.point())).orElse(stated);
        FeedLine line = fit.map(found -> found.unknowns().line(found.point())).orElse(Pigtail.NONE.line());
        List<Soldered> usedFirst = Stream.concat(
                        used.stream(), builds.stream().filter(build -> indexOf(build, used) < 0))
                .toList();
        Agreement data = new Agreement(usedFirst, hertz);
        Complex[][] shown = data.behind(line);
        ReflectionMap[][] maps = IntStream.range(0, usedFirst.size())
                .mapToObj(build -> data.mapsOf(
                        board,
                        fit.filter(any -> build < used.size())
                                .map(found -> found.unknowns().ladder(found.point(), build))
                                .orElse(usedFirst.get(build).ladder())))
                .toArray(ReflectionMap[][]::new);
        ReflectionMap[][] usedMaps = Arrays.copyOf(maps, used.size());
        Complex[] antenna = IntStream.range(0, hertz.length)
                .mapToObj(i -> Agreement.antenna(usedMaps, shown, i))
                .toArray(Complex[]::new);
        // At a frequency where the network passes nothing, the antenna cannot be seen.
        int[] seen = IntStream.range(0, hertz.length)
                .filter(i -> Double.isFinite(antenna[i].abs()))
                .toArray();
        if (seen.length < Math.min(FEWEST_POINTS, hertz.length)) {
            throw new InputException("Nothing passes through " + names(used) + " to the antenna. Check the values.");
        }
        List<Learned.Explained> explained = new ArrayList<>();
        for (Soldered build : builds) {
            int index = indexOf(build, usedFirst);
            IntFunction<Complex> predicted = i -> maps[index][i].of(antenna[i]);
            double misfit = Math.sqrt(Arrays.stream(seen)
                    .mapToDouble(i -> Math.pow(
                            shown[index][i].subtract(predicted.apply(i)).abs(), 2))
                    .average()
                    .orElseThrow());
            Sweep measured = sweepOf(seen, i -> shown[index][i]);
            Tabulated delivered = new Tabulated(
                    measured.frequencies(),
                    Arrays.stream(seen)
                            .mapToDouble(i -> maps[index][i].delivered(antenna[i]))
                            .toArray());
            explained.add(new Learned.Explained(
                    build.name(), measured, sweepOf(seen, predicted), delivered, misfit, index < used.size()));
        }
        double delay = pigtail.delay(center);
        return new Learned(
                sweepOf(seen, i -> antenna[i]),
                board,
                line,
                new Unknowns(stated, used, 1, center).compare(board, delay, delay + line.delay()),
                List.copyOf(explained),
                fit.isPresent(),
                disagreementOf(explained),
                fit.isEmpty() && pigtail.isNone() ? List.of(NO_PIGTAIL) : List.of());
    }

    private Optional<Disagreement> disagreementOf(List<Learned.Explained> explained) {
        List<String> warnings = new ArrayList<>();
        explained.stream()
                .filter(build -> !build.used())
                .forEach(
                        build -> warnings.add(
                                "No board explains the build " + build.name() + ": it is off by "
                                        + Unit.NONE.format(build.misfit(), 2)
                                        + " in the reflection, where the others agree. It is left out. Are its values right, and its joints sound?"));
        double worst = explained.stream()
                .filter(Learned.Explained::used)
                .mapToDouble(Learned.Explained::misfit)
                .max()
                .orElseThrow();
        if (worst > UNEXPLAINED) {
            warnings.add("No board explains the builds "
                    + explained.stream()
                            .filter(Learned.Explained::used)
                            .map(Learned.Explained::name)
                            .collect(Collectors.joining(", "))
                    + " together: they are off by up to " + Unit.NONE.format(worst, 2)
                    + " in the reflection, so the answer is doubtful. Are their values right, and did the antenna and the cable stay as they were?"
                    + (stated.hasStrays() ? "" : " Name the PCB, so that its strays can be learned."));
        }
        List<String> suspects = explained.stream()
                .filter(build -> !build.used() || worst > UNEXPLAINED)
                .map(Learned.Explained::name)
                .toList();
        return Optional.of(new Disagreement(suspects, String.join(" ", warnings)))
                .filter(any -> !suspects.isEmpty());
    }

    /** Those of the coarsest build, where all have data: the finer ones are the better to interpolate. */
    private double[] commonFrequencies() {
        List<Sweep> sweeps = builds.stream()
                .map(build -> stated.blocks().covered(build.ladder().covered(build.measured())))
                .toList();
        double[] common = sweeps.stream()
                .map(sweep -> Arrays.stream(sweep.frequencies())
                        .filter(each -> sweeps.stream().allMatch(other -> other.covers(each)))
                        .toArray())
                .min(Comparator.comparingInt(found -> found.length))
                .orElseThrow();
        if (builds.size() > 1 && common.length < FEWEST_POINTS) {
            throw new InputException("The builds have no range in common: "
                    + builds.stream()
                            .map(build ->
                                    build.name() + " covers " + build.measured().range())
                            .collect(Collectors.joining(", "))
                    + ". Sweep them over the same range.");
        }
        return common;
    }

    private Sweep sweepOf(int[] points, IntFunction<Complex> reflection) {
        List<Complex> ohms = Arrays.stream(points)
                .mapToObj(i -> Reflection.impedance(reflection.apply(i), Multiport.REFERENCE))
                .toList();
        return Sweep.of(
                Arrays.stream(points).mapToDouble(i -> hertz[i]).toArray(),
                ohms.stream().mapToDouble(Complex::getReal).toArray(),
                ohms.stream().mapToDouble(Complex::getImaginary).toArray());
    }

    /** By identity: one measurement may be given twice. */
    private static int indexOf(Soldered build, List<Soldered> all) {
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i) == build)
                .findFirst()
                .orElse(-1);
    }

    private static String names(List<Soldered> some) {
        return some.stream().map(Soldered::name).collect(Collectors.joining(", "));
    }
}
