package org.tunewright.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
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
import org.tunewright.compute.internal.bound.LoadBound;
import org.tunewright.compute.internal.bound.WidestBand;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.Designs;
import org.tunewright.design.advice.Recommendation;
import org.tunewright.design.advice.Recommender;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.board.BoardText;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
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

    /** Poses the paper's dipole. */
    @Setup
    public void prepare() throws IOException, CoreException {
        Loads.startRegistry();
        onPi = evaluated("", "pi");
        onBoard = evaluated("4-layer", "8mm,pi");
        anyBoard = evaluated("", "");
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
        return LoadBound.of(dipole.antenna(), Goal.cover(2, Loads.BAND).passBands());
    }

    /** The same over four. */
    @Benchmark
    public LoadBound boundFourBands() {
        return LoadBound.of(
                dipole.antenna(),
                Goal.cover(
                                2,
                                IntStream.range(0, 4)
                                        .mapToObj(i -> Band.around(260e6 + 25e6 * i, 0.04))
                                        .toArray(Band[]::new))
                        .passBands());
    }

    /** The widest band around a centre. */
    @Benchmark
    public WidestBand boundAroundCentre() {
        return WidestBand.of(dipole.antenna(), 3e8, 2);
    }

    private Evaluation evaluated(String pcb, String board) {
        Design design = Designs.create(
                "Dipole", Antennas.of(Path.of("dipole.s1p"), ReadOptions.DEFAULT, dipole.antenna()), dipole.goal(), 50);
        BoardText.setPcb(design, pcb);
        BoardText.set(design, board, link -> link);
        return new DesignEvaluator().evaluate(design, List.of(), new NullProgressMonitor());
    }
}
