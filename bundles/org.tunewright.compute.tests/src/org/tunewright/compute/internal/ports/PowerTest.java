package org.tunewright.compute.internal.ports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.problem.Source;
import org.tunewright.compute.internal.tolerance.Stress;
import org.tunewright.compute.sweep.Sweep;

class PowerTest {
    private static Ladder lumped(RandomGenerator random) {
        return new Ladder(Stream.<Part>generate(() -> {
                    Connection way = Connection.values()[random.nextInt(2)];
                    Loss loss = Loss.ofQ(random.nextDouble(10, 100));
                    return random.nextBoolean()
                            ? new Part.Inductor(way, random.nextDouble(5e-9, 80e-9), loss)
                            : new Part.Capacitor(way, random.nextDouble(2e-12, 30e-12), loss);
                })
                .limit(3)
                .toList());
    }

    private static double heat(Ladder ladder, double hertz, Complex load, double sourceOhms, double watts) {
        return Stress.at(ladder, hertz, load, sourceOhms, watts).stream()
                .mapToDouble(Stress::watts)
                .sum();
    }

    /** Each term comes by another way: the waves, the system's S, and the voltages and currents at the parts. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void deliveredReflectedCoupledAndDissipatedPowerAddUp(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        int feeds = random.nextInt(2, 5);
        double ohms = random.nextDouble(20, 100);
        FullScenario scenario = Systems.scenario(
                Systems.coupled(feeds, random.nextDouble(2, 8)),
                feeds,
                Source.of(ohms, 0),
                List.of(),
                Optional.empty());
        Network network =
                new Network(Stream.generate(() -> lumped(random)).limit(feeds).toList(), List.of());
        for (Case each : scenario.cases()) {
            int feed = each.place().feed();
            double hertz = random.nextDouble(Systems.BAND.low(), Systems.BAND.high());
            Response response = each.respond(network, Sweep.of(new double[] {hertz}, each.points()::at));
            DrivenPort port = new DrivenPort(scenario.setting().endingsOf(network, 0), feed, new double[] {hertz});
            double[] leaving =
                    port.at(0, scenario.coupling(each.place(), hertz)).leaving();
            List<Complex> column = port.column(0, scenario.coupling(each.place(), hertz));
            double coupled = IntStream.range(0, feeds)
                    .filter(other -> other != feed)
                    .mapToDouble(other -> Math.pow(column.get(other).abs(), 2))
                    .sum();
            double dissipated =
                    heat(network.ladders().get(feed), hertz, response.antenna().impedance(0), ohms, 1)
                            + IntStream.range(0, feeds)
                                    .filter(other -> other != feed)
                                    .mapToDouble(other -> heat(
                                            network.ladders().get(other).mirrored(),
                                            hertz,
                                            new Complex(ohms),
                                            50,
                                            response.delivered(0) * leaving[other]))
                                    .sum();
            assertTrue(coupled > 1e-7 && dissipated > 1e-4);
            assertEquals(1, response.efficiency(0) + Math.pow(response.magnitude(0), 2) + coupled + dissipated, 1e-9);
            assertEquals(0, column.get(feed).subtract(response.reflection(0)).abs(), 1e-9);
        }
    }

    @Test
    void dataThatAreNotPassiveAreRefusedWithTheFrequency() {
        Multiport amplifier = new Multiport(new double[] {2e8, 3e8, 4e8}, new double[][] {
            {0.1, 0, 0.1, 0, 0.1, 0, 0.1, 0}, {0.6, 0, 0.6, 0, 0.6, 0, 0.6, 0}, {0.1, 0, 0.1, 0, 0.1, 0, 0.1, 0}
        });
        String message = assertThrows(
                        InputException.class,
                        () -> Systems.scenario(amplifier, 2, Source.of(50, 0), List.of(), Optional.empty()))
                .getMessage();
        assertTrue(message.contains("not passive at 300 MHz"), message);
    }
}
