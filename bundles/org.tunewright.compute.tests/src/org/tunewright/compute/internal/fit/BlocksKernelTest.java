package org.tunewright.compute.internal.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.Examples;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.internal.ports.Systems;
import org.tunewright.compute.internal.problem.Feed;
import org.tunewright.compute.internal.problem.PassBand;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.Source;
import org.tunewright.compute.internal.problem.State;
import org.tunewright.compute.internal.stage.Grid;
import org.tunewright.compute.sweep.Sweep;

/** Networks between blocks and on footprints with strays, as a chain and at the ports of a multi-port. */
class BlocksKernelTest {
    private static final Block TRACK = Block.of("track", Ladder.of(new Part.Line(new Cable(62, 0.04, 0.55, 3, 1e9))));
    /** It is not the same from both sides, so turning it round shows. */
    private static final Block FILTER = Block.of(
            "filter",
            Ladder.of(
                    new Part.Inductor(Connection.SERIES, 9e-9, Loss.ofQ(30)),
                    new Part.Capacitor(Connection.SHUNT, 2e-12)));

    private static Layout board() {
        List<Slot> slots = new ArrayList<>(List.of(new Slot.Fixed(TRACK)));
        for (int i = 0; i < 10; i++) {
            slots.add(new Slot.Footprint(Connection.values()[i % 2], 0.1e-12, 0.6e-9));
        }
        slots.add(new Slot.Fixed(FILTER));
        return new Layout(slots);
    }

    /** With no feeds, port 1 as a one-port. */
    private static FullScenario scenario(Multiport data, int feeds) {
        List<PassBand> bands = List.of(new PassBand(Systems.BAND, 2));
        State state =
                new State("test", data.impedance(0), Optional.of(data).filter(any -> feeds > 0), Optional.empty());
        List<Feed> fed = IntStream.rangeClosed(Math.min(1, feeds), feeds)
                .mapToObj(port -> new Feed(port, bands, board()))
                .toList();
        return FullScenario.of(
                new Problem(data.impedance(0), Goal.cover(2, Systems.BAND), 50),
                new Setting(List.of(state), Source.of(50, 0), fed, List.of(), Optional.empty()));
    }

    private static Grid gridOf(FullScenario scenario) {
        return Grid.of(
                scenario,
                scenario.cases().stream()
                        .map(each -> Sweep.of(each.band(), 5, each.points()::at))
                        .toList());
    }

    private static Kernel differentiated(FullScenario scenario, Network network) {
        Variables variables = Variables.fixed(scenario, network);
        Kernel kernel = new Kernel(variables, gridOf(scenario), true);
        kernel.evaluate(variables.start);
        kernel.differentiate(variables.start);
        return kernel;
    }

    private static Network randomNetwork(int feeds, RandomGenerator random) {
        return new Network(
                Stream.generate(() -> Examples.randomLadder(random, true).upTo(4))
                        .limit(feeds)
                        .toList(),
                List.of());
    }

    @Test
    void aPortThatCouplesToNothingGivesTheLossAndTheSlopesOfTheChain() {
        Multiport apart = Systems.coupled(2, 0);
        RandomGenerator random = new SplittableRandom(7);
        for (int trial = 0; trial < 40; trial++) {
            Network both = randomNetwork(2, random);
            Kernel chain =
                    differentiated(scenario(apart, 0), Network.of(both.ladders().getFirst()));
            Kernel ports = differentiated(scenario(apart, 2), both);
            for (int k = 0; k < chain.loss.length; k++) {
                assertEquals(1, ports.loss[k] / chain.loss[k], 1e-9);
                for (int slot = 0; slot < ports.slope.length; slot++) {
                    double own = slot < chain.slope.length ? chain.slope[slot][k] : 0;
                    assertEquals(own, ports.slope[slot][k], 1e-8 * (Math.abs(own) + chain.loss[k]));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void theKernelGivesTheResponsesEfficiencyAndItsExactSlopes(int feeds) {
        FullScenario scenario = scenario(Systems.coupled(4, 6), feeds);
        RandomGenerator random = new SplittableRandom(8);
        for (int trial = 0; trial < 15; trial++) {
            Network network = randomNetwork(Math.max(1, feeds), random);
            Kernel kernel = differentiated(scenario, network);
            double[] loss = lossOf(scenario, network);
            IntStream.range(0, loss.length).forEach(k -> assertEquals(1, kernel.loss[k] / loss[k], 1e-8));
            Variables variables = Variables.fixed(scenario, network);
            for (int slot = 0; slot < variables.start.length; slot++) {
                double[] factors = DoubleStream.generate(() -> 1)
                        .limit(variables.start.length)
                        .toArray();
                factors[slot] = Math.exp(1e-6);
                double[] above = lossOf(scenario, variables.scaled(factors));
                factors[slot] = Math.exp(-1e-6);
                double[] below = lossOf(scenario, variables.scaled(factors));
                for (int k = 0; k < loss.length; k++) {
                    double slope = (above[k] - below[k]) / 2e-6;
                    assertEquals(slope, kernel.slope[slot][k], 1e-5 * (Math.abs(slope) + loss[k]));
                }
            }
        }
    }

    private static double[] lossOf(FullScenario scenario, Network network) {
        return scenario.cases().stream()
                .map(each -> each.respond(network, Sweep.of(each.band(), 5, each.points()::at)))
                .flatMapToDouble(response ->
                        IntStream.range(0, response.size()).mapToDouble(k -> 1 / response.efficiency(k) - 1))
                .toArray();
    }
}
