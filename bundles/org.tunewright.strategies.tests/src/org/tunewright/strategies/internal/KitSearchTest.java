package org.tunewright.strategies.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.goal.Allowance;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.compute.internal.problem.Feed;
import org.tunewright.compute.internal.problem.PassBand;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.Source;
import org.tunewright.compute.internal.problem.State;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.compute.internal.strategy.Matching;
import org.tunewright.compute.internal.strategy.Strategies;
import org.tunewright.compute.internal.tolerance.Tolerances;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** The search of a kit against trying every way to fill three footprints. */
class KitSearchTest {
    private static final List<List<Connection>> BOARDS = List.of(
            List.of(Connection.SHUNT, Connection.SERIES, Connection.SHUNT),
            List.of(Connection.SERIES, Connection.SHUNT, Connection.SERIES),
            List.of(Connection.SHUNT, Connection.SERIES, Connection.SERIES));
    private static final Band BAND = new Band(880e6, 930e6);
    private static final double[] E12 = {1, 1.2, 1.5, 1.8, 2.2, 2.7, 3.3, 3.9, 4.7, 5.6, 6.8, 8.2};
    private static final int UNITS = 1000;
    private static final RealReactor COIL =
            new RealReactor(new Part.Inductor(Connection.SERIES, 1e-9), 50, 0.05e-12, 0);
    private static final RealReactor PLATES = new RealReactor(
            new Part.Capacitor(Connection.SERIES, 1e-12, Loss.NONE.withEsr(0.2)), Double.POSITIVE_INFINITY, 0.4e-9, 0);
    private static final List<Kit.Item> ITEMS =
            Stream.concat(items(COIL, 1e-9), items(PLATES, 0.3e-12)).toList();

    private static Stream<Kit.Item> items(RealReactor model, double least) {
        return IntStream.range(0, 2 * E12.length)
                .mapToDouble(i -> least * E12[i % E12.length] * (i < E12.length ? 1 : 10))
                .mapToObj(value -> new Kit.Item(model.withValue(0, value), value, 0.04));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void noWayToFillTheBoardKeepsMoreThanTheSearchFinds(int seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double ohms = 5 * Math.exp(random.nextDouble(3.5));
        double q = random.nextDouble(1, 12);
        double resonance = 905e6 * random.nextDouble(0.8, 1.25);
        Sweep load = Sweep.of(BAND, 9, hertz -> new Complex(ohms, ohms * q * (hertz / resonance - resonance / hertz)));
        // Every second board has tracks, pads and vias.
        boolean strays = seed % 2 == 1;
        List<Slot> slots = new ArrayList<>();
        for (Connection way : BOARDS.get(seed % 3)) {
            if (strays) {
                slots.add(new Slot.Fixed(Block.of(
                        "track",
                        Ladder.of(new Part.Line(new Cable(50, random.nextDouble(0.001, 0.01), 0.55, 0, 1e9))))));
            }
            slots.add(new Slot.Footprint(way, strays ? 0.05e-12 : 0, strays ? 0.4e-9 : 0));
        }
        Layout board = new Layout(slots);
        FullScenario scenario = FullScenario.of(
                new Problem(
                        load,
                        Goal.cover(1.01, BAND),
                        50,
                        Allowance.behind(AllowedParts.DEFAULT)
                                .withKit(new Kit("test", COIL, PLATES, ITEMS), Optional.empty())),
                new Setting(
                        List.of(State.of("", load)),
                        Source.of(50, 0),
                        List.of(new Feed(0, List.of(new PassBand(BAND, 1.01)), board)),
                        List.of(),
                        Optional.empty()));
        List<Candidate> found = new Matching(scenario)
                .with(Strategies.installed().get("search"), Map.of("parts", "3"))
                .run(candidate -> {}, new NullProgressMonitor())
                .candidates();
        List<Ladder> all = everyFilling(board);
        for (int size = 0; size <= 3; size++) {
            int most = size;
            double kept = found.stream()
                    .filter(each -> each.ladder().partCount() <= most)
                    .mapToDouble(each -> keptDb(scenario, each.assessment().network()))
                    .max()
                    .orElseThrow();
            // Scatter never improves on the exact values, so only those that beat the search with them need building.
            all.stream()
                    .filter(ladder -> ladder.partCount() == most && exactDb(scenario, load, ladder) > kept)
                    .forEach(ladder -> assertTrue(
                            keptDb(scenario, Network.of(ladder)) < kept + 0.02, () -> ladder + " beats " + kept));
        }
    }

    private static List<Ladder> everyFilling(Layout board) {
        List<Ladder> ladders = List.of(Ladder.EMPTY);
        for (Slot slot : board.slots()) {
            if (slot instanceof Slot.Footprint site) {
                Part place = new Part.Resistor(site.connection(), 1);
                List<Part> fillings = Stream.concat(
                                Stream.of(Block.VACANT), ITEMS.stream().map(item -> item.placedAt(place)))
                        .toList();
                ladders = ladders.stream()
                        .flatMap(ladder -> fillings.stream().map(ladder::with))
                        .toList();
            }
        }
        return ladders;
    }

    private static double exactDb(FullScenario scenario, Sweep load, Ladder ladder) {
        Response response =
                scenario.setting().netlistOf(Network.of(ladder)).ladder(0, 0).respond(load, 50);
        return IntStream.range(0, load.size())
                .mapToDouble(response::efficiencyDb)
                .min()
                .orElseThrow();
    }

    private static double keptDb(FullScenario scenario, Network network) {
        return new Tolerances(
                        scenario, network, Collections.nCopies(network.valued().size(), 0.04))
                .build(UNITS, 1, new NullProgressMonitor())
                .keptEfficiencyDb();
    }
}
