package org.tunewright.compute.internal.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tunewright.compute.Examples;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.Conditions;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceModel;
import org.tunewright.compute.circuit.DeviceType;
import org.tunewright.compute.circuit.DeviceValue;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.circuit.DeviceFault;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.devices.LatticeBalun;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.optimise.Refiner;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.Source;
import org.tunewright.compute.internal.stage.Grid;
import org.tunewright.compute.internal.stock.Shelf;
import org.tunewright.compute.strategy.Devices;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** Holds the stages of two-ports with values to the response, and their slopes to differences. */
class DeviceKernelTest {
    private final Sweep points = Sweep.of(Examples.BAND, 5, Examples::dipole);

    static Stream<Device> devices() {
        UnaryOperator<Part> lossy = piece -> Shelf.withLoss(piece, new Loss(40, 0, 0.3));
        UnaryOperator<Part> strayed = piece -> new RealReactor(
                lossy.apply(piece), 80, piece instanceof Part.Inductor ? 2e-13 : 4e-10, 0, Optional.empty());
        UnaryOperator<Part> resonant = piece -> Part.Real.of(lossy.apply(piece), 1.2e9, 0, Optional.empty());
        return Stream.of("coupled-coils", "tapped-coil", "balun")
                .map(id -> Devices.get(id).usual())
                .flatMap(usual -> Stream.concat(
                        Stream.of(usual), LatticeBalun.in(usual).map(new LatticeBalun(4e-13, 2e-9)::holding).stream()))
                .flatMap(usual -> Stream.of(usual, plain(usual.type()).usual()))
                .flatMap(ideal -> Stream.of(
                        ideal,
                        ideal.withComponents(lossy),
                        ideal.withComponents(strayed),
                        ideal.withComponents(resonant)))
                .flatMap(device -> Stream.of(device, device.turned()));
    }

    /** The same with nothing but its matrix, as a plug-in's would be. */
    private static DeviceType plain(DeviceType type) {
        return new DeviceType("plain-" + type.id(), "Plain", "", "X", 1, type.values(), new DeviceModel() {
            @Override
            public ChainMatrix at(Conditions conditions) {
                return type.model().at(conditions);
            }

            @Override
            public boolean differential() {
                return type.model().differential();
            }
        });
    }

    @ParameterizedTest
    @MethodSource("devices")
    void givesTheResponseAndItsSlopes(Device device) {
        FullScenario usual = FullScenario.of(Examples.problem(2));
        Setting setting = usual.setting();
        FullScenario scenario = usual.withSetting(new Setting(
                setting.states(),
                Source.of(50, -35),
                setting.feeds(),
                List.of(),
                Optional.empty(),
                setting.use(),
                false));
        Ladder ladder = Examples.NETWORK.with(
                device.isDifferential() ? Examples.NETWORK.parts().size() : 1, device);
        Variables variables = new Variables(scenario, Network.of(ladder), slot -> false);
        double[] logs = variables.start.clone();
        Arrays.setAll(logs, slot -> logs[slot] + 0.1 * Math.sin(slot + 1));
        Kernel kernel = new Kernel(variables, Grid.of(scenario, List.of(points)), true);
        kernel.evaluate(logs);
        kernel.differentiate(logs);
        double[] factors = new double[logs.length];
        Arrays.setAll(factors, slot -> Math.exp(logs[slot] - variables.start[slot]));
        Response response =
                variables.scaled(factors).ladders().getFirst().respond(points, hertz -> new Complex(50, -35));
        for (int k = 0; k < points.size(); k++) {
            assertEquals(1, (1 + kernel.loss[k]) * response.efficiency(k), 1e-8);
        }
        for (int slot = 0; slot < logs.length; slot++) {
            double[] above = lossWith(kernel, logs, slot, 1e-6);
            double[] below = lossWith(kernel, logs, slot, -1e-6);
            for (int k = 0; k < points.size(); k++) {
                double slope = kernel.slope[slot][k];
                assertEquals((above[k] - below[k]) / 2e-6, slope, 1e-6 * (1 + above[k] + Math.abs(slope)));
            }
        }
    }

    private static double[] lossWith(Kernel kernel, double[] logs, int slot, double step) {
        double[] moved = logs.clone();
        moved[slot] += step;
        kernel.evaluate(moved);
        return kernel.loss.clone();
    }

    /** A coil in series that fails above 20 nH, on a load that needs 40. */
    @Test
    void aDescentThatMeetsAFaultNamesThePartAndSpoilsNoOther() {
        Band band = new Band(395e6, 400e6);
        Refiner refiner = new Refiner(
                new Problem(Sweep.of(band, 5, hertz -> new Complex(50, -100)), Goal.cover(2, band), 50),
                new NullProgressMonitor());
        Map.<String, Supplier<Complex>>of(
                        "gives no number",
                        () -> Complex.NaN,
                        "has gain",
                        () -> new Complex(-9),
                        "has failed",
                        () -> List.<Complex>of().getFirst())
                .forEach((words, beyond) -> {
                    Device part = new DeviceType(
                                    "frail",
                                    "Frail",
                                    "",
                                    "X",
                                    1,
                                    List.of(DeviceValue.ofPieces(
                                            "coil", "Coil", "", DeviceValue.Kind.INDUCTOR, 1, 1e-8)),
                                    at -> new ChainMatrix(
                                            Complex.ONE,
                                            at.value("coil") > 2e-8 ? beyond.get() : at.impedance("coil"),
                                            Complex.ZERO,
                                            Complex.ONE))
                            .usual();
                    String message = assertThrows(DeviceFault.class, () -> refiner.refine(Ladder.of(part)))
                            .getMessage();
                    assertTrue(message.contains("\"frail\" (Frail) " + words), message);
                    Part coil = refiner.refine(Ladder.of(new Part.Inductor(Connection.SERIES, 1e-8)))
                            .ladder()
                            .parts()
                            .getFirst();
                    assertEquals(100, coil.impedance(band.center()).getImaginary(), 1);
                });
    }
}
