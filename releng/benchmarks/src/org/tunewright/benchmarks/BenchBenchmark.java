package org.tunewright.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.board.ChipSize;
import org.tunewright.compute.internal.bound.LoadBound;
import org.tunewright.compute.internal.bound.WidestBand;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.goal.Targets;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.advice.Recommendation;
import org.tunewright.design.advice.Recommender;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.files.Designs;
import org.tunewright.design.stock.KitText;
import org.tunewright.design.stock.ListKit;
import org.tunewright.design.stock.SeriesKit;
import org.tunewright.formats.ReadOptions;
import org.tunewright.model.Design;

/** The recommendation and the bound. The baseline of the first is the search of the same size with ideal parts, in {@link NetworkBenchmark}. */
@State(Scope.Benchmark)
@Measurement(iterations = 3, time = 2)
public class BenchBenchmark {
    private final Problem dipole = Loads.dipole(new Band(250e6, 350e6), 401);
    private Evaluation onPi;
    private Evaluation onBoard;
    private Evaluation anyBoard;
    private Path list;

    /** Poses the paper's dipole. */
    @Setup
    public void prepare() throws IOException, CoreException {
        Loads.startRegistry();
        onPi = evaluated("", "pi");
        onBoard = evaluated("4-layer", "8mm,pi");
        anyBoard = evaluated("", "");
        List<Kit.Item> items = Arrays.stream(SeriesKit.values())
                .map(SeriesKit::kit)
                .flatMap(kit -> Stream.concat(kit.items(true).stream(), kit.items(false).stream()))
                .toList();
        list = Files.createTempFile("parts", ".csv");
        list.toFile().deleteOnExit();
        Files.write(
                list,
                Stream.concat(
                                Stream.of("Manufacturer Part Number,Description,Value,Stock"),
                                IntStream.range(0, 10_000)
                                        .mapToObj(i -> items.get(i % items.size()))
                                        .map(item -> ((Make.Reel) Made.of(item.part())
                                                                .orElseThrow())
                                                        .number() + ",\"A chip part, RoHS\"," + item.modelValue()
                                                + ",100"))
                        .toList());
    }

    /** All of a recommendation for a pi board. */
    @Benchmark
    public Recommendation recommendPi() {
        return new Recommender(onPi, Path.of("dipole.tune")).run(soFar -> {}, new NullProgressMonitor());
    }

    /** The same with the tracks, pads and vias of a four-layer board. */
    @Benchmark
    public Recommendation recommendPiOnBoard() {
        return new Recommender(onBoard, Path.of("dipole.tune")).run(soFar -> {}, new NullProgressMonitor());
    }

    /** The same as the first, from a real series. */
    @Benchmark
    public Recommendation recommendPiFromSeries() {
        return new Recommender(onPi, Path.of("dipole.tune")).toOrder().run(soFar -> {}, new NullProgressMonitor());
    }

    /** A distributor's list of 10,000 rows, as a kit. */
    @Benchmark
    public Kit listOf10000() {
        return ListKit.of(list, ChipSize.CHIP_0402, warning -> {});
    }

    /** The same for six parts in any order. */
    @Benchmark
    public Recommendation recommend6() {
        return new Recommender(anyBoard, Path.of("dipole.tune")).run(soFar -> {}, new NullProgressMonitor());
    }

    /** Until the first choice with a part is there to be shown. */
    @Benchmark
    public boolean firstChoice() {
        IProgressMonitor monitor = new NullProgressMonitor();
        try {
            return new Recommender(anyBoard, Path.of("dipole.tune"))
                    .run(soFar -> monitor.setCanceled(true), monitor)
                    .choices()
                    .isEmpty();
        } catch (OperationCanceledException shown) {
            return true;
        }
    }

    /** The bound over one band, with its check of convergence. */
    @Benchmark
    public LoadBound boundOneBand() {
        return LoadBound.of(dipole.antenna(), Targets.passBands(Goal.cover(2, Loads.BAND)));
    }

    /** The same over four. */
    @Benchmark
    public LoadBound boundFourBands() {
        return LoadBound.of(
                dipole.antenna(),
                Targets.passBands(Goal.cover(
                        2,
                        IntStream.range(0, 4)
                                .mapToObj(i -> Band.around(260e6 + 25e6 * i, 0.04))
                                .toArray(Band[]::new))));
    }

    /** The widest band around a centre. */
    @Benchmark
    public WidestBand boundAroundCentre() {
        return WidestBand.of(dipole.antenna(), 3e8, 2);
    }

    private Evaluation evaluated(String pcb, String board) {
        Design design = Designs.create(
                "Dipole", Antennas.of(Path.of("dipole.s1p"), ReadOptions.DEFAULT, dipole.antenna()), dipole.goal(), 50);
        // With a cross-section the usual kit would be another.
        design.setKit(pcb.isEmpty() ? null : KitText.parse("0603"));
        BoardText.setPcb(design, pcb);
        BoardText.set(design, board, link -> link);
        return new DesignEvaluator().evaluate(design, List.of(), new NullProgressMonitor());
    }
}
