package org.tunewright.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.optimise.Evaluator;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.internal.tolerance.Tolerances;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.advice.Choice;
import org.tunewright.design.advice.Recommendation;
import org.tunewright.design.advice.Recommender;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.Ports;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.files.Designs;
import org.tunewright.design.network.PortSites;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.kicad.Ends;
import org.tunewright.formats.internal.kicad.KicadBoard;
import org.tunewright.formats.internal.kicad.Trace;
import org.tunewright.formats.internal.kicad.Tracer;
import org.tunewright.model.Design;
import org.tunewright.model.SweepAntenna;

/** Parts at the ports of a multi-port, and reading a KiCad board. */
@State(Scope.Benchmark)
@Measurement(iterations = 3, time = 2)
public class LayoutBenchmark {
    private static final Band BAND = new Band(860e6, 880e6);
    private static final int BOARD_BYTES = 4 << 20;

    private Evaluation three;
    private Evaluation twelve;
    private byte[] board;

    /** Poses both, and repeats the example's parts and tracks on other nets until the board has 4 MB. */
    @Setup
    public void prepare() throws IOException, CoreException {
        Loads.startRegistry();
        three = withSites(3);
        twelve = withSites(12);
        String text = Files.readString(Path.of("examples/layout/radio.kicad_pcb"));
        String body = text.substring(text.indexOf("  (footprint"), text.lastIndexOf(')'));
        StringBuilder large = new StringBuilder(text.substring(0, text.lastIndexOf(')')));
        for (int copy = 1; large.length() < BOARD_BYTES; copy++) {
            large.append(body.replaceAll("\\(net (\\d+)[^)]*\\)", "(net \"n$1_" + copy + "\")")
                    .replace("reference \"", "reference \"X" + copy));
        }
        board = large.append(')').toString().getBytes(StandardCharsets.UTF_8);
    }

    /** All of a recommendation for three sites. */
    @Benchmark
    public Recommendation threeSites() {
        return recommend(three);
    }

    /** The same for twelve. */
    @Benchmark
    public Recommendation twelveSites() {
        return recommend(twelve);
    }

    /** From the bytes to the way. */
    @Benchmark
    public Trace boardOf4Megabytes() {
        KicadBoard read = KicadBoard.parse(Path.of("large.kicad_pcb"), board);
        return Tracer.trace(read, Ends.of(read, "AE1", "U1"));
    }

    /** By how many dB the best of every combination of the kit at three sites keeps more than the search's best. No unit beats its exact values by much, so only those that do are built. */
    static double shortfall() {
        Choice found = Collections.max(recommend(withSites(3)).choices(), Comparator.comparingDouble(Choice::keptDb));
        FullScenario scenario = found.assessment().scenario();
        Kit kit = scenario.allowed().kit().orElseThrow();
        List<List<Kit.Item>> kinds = List.of(
                List.of(new Kit.Item(Block.VACANT, 0, 0)),
                List.of(new Kit.Item(Block.LINK, 0, 0)),
                kit.items(true),
                kit.items(false));
        double best = found.keptDb();
        for (int form = 0; form < 64; form++) {
            List<List<Kit.Item>> shelves = List.of(kinds.get(form % 4), kinds.get(form / 4 % 4), kinds.get(form / 16));
            Evaluator exact = new Evaluator(
                    scenario, networkOf(shelves.stream().map(List::getFirst).toList()));
            for (Kit.Item first : shelves.get(0)) {
                for (Kit.Item second : shelves.get(1)) {
                    for (Kit.Item third : shelves.get(2)) {
                        List<Kit.Item> items = List.of(first, second, third);
                        exact.evaluate(IntStream.range(0, 3)
                                .filter(i -> items.get(i).modelValue() > 0)
                                .mapToDouble(i -> items.get(i).modelValue()
                                        / shelves.get(i).getFirst().modelValue())
                                .toArray());
                        if (10 * Math.log10(exact.worstEfficiency()) > best) {
                            best = Math.max(
                                    best,
                                    new Tolerances(
                                                    scenario,
                                                    networkOf(items),
                                                    items.stream()
                                                            .filter(item -> item.modelValue() > 0)
                                                            .map(Kit.Item::tolerance)
                                                            .toList())
                                            .build(10_000, 1, new NullProgressMonitor())
                                            .keptEfficiencyDb());
                        }
                    }
                }
            }
        }
        return best - found.keptDb();
    }

    private static Network networkOf(List<Kit.Item> items) {
        return new Network(
                List.of(
                        Ladder.EMPTY,
                        new Ladder(items.stream().map(Kit.Item::part).toList())),
                List.of());
    }

    private static Recommendation recommend(Evaluation posed) {
        return new Recommender(posed, Path.of("sites.tune")).run(soFar -> {}, new NullProgressMonitor());
    }

    /** A short antenna beside short parasitic ones, which couple less the further apart they are. */
    private static Evaluation withSites(int sites) {
        int ports = sites + 1;
        double[] hertz =
                IntStream.rangeClosed(0, 60).mapToDouble(i -> 700e6 + i * 5e6).toArray();
        Multiport data = new Multiport(
                hertz,
                Arrays.stream(hertz)
                        .mapToObj(frequency -> {
                            Complex[][] z = new Complex[ports][ports];
                            for (int entry = 0; entry < ports * ports; entry++) {
                                int row = entry / ports;
                                int apart = Math.abs(row - entry % ports);
                                double resonance = 930e6 + 40e6 * (row * 7 % 5);
                                z[row][entry % ports] = apart == 0
                                        ? new Complex(58, 200 * (frequency / resonance - resonance / frequency))
                                        : new Complex(8 * Math.pow(0.7, apart), 45.0 / apart / apart);
                            }
                            // S = 1 - 100 / (Z + 50)
                            FieldMatrix<Complex> inverse = new FieldLUDecomposition<>(new Array2DRowFieldMatrix<>(z))
                                    .getSolver()
                                    .getInverse();
                            return IntStream.range(0, ports * ports)
                                    .mapToObj(i -> inverse.getEntry(i / ports, i % ports)
                                            .multiply(-100)
                                            .add(i / ports == i % ports ? 1 : 0))
                                    .flatMapToDouble(s -> DoubleStream.of(s.getReal(), s.getImaginary()))
                                    .toArray();
                        })
                        .toArray(double[][]::new));
        SweepAntenna antenna = Antennas.of(Path.of("sites.snp"), ReadOptions.DEFAULT, data.impedance(0));
        antenna.setScattering(Ports.toTable(data));
        Design design = Designs.create("Sites", antenna, Goal.cover(2, BAND), 50);
        design.getGoal().getBands().getFirst().setPort(1);
        PortSites.set(design, IntStream.rangeClosed(2, ports).boxed().toList(), port -> "");
        return new DesignEvaluator().evaluate(design, List.of(), new NullProgressMonitor());
    }
}
