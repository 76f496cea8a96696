package org.tunewright.compute.internal.tolerance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.doubt.BoardShift;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.compute.strategy.Devices;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** Built lattices against nodal solutions, with four pieces that are drawn one by one. */
class BuiltLatticeTest {
    private static final Band BAND = new Band(2.4499e9, 2.4501e9);
    private static final double OMEGA = 2 * Math.PI * 2.45e9;
    private static final int UNITS = 20_000;

    private static FullScenario scenarioOf(double limit, double pad, double via) {
        FullScenario plain =
                FullScenario.of(new Problem(Sweep.of(BAND, 3, hertz -> new Complex(25)), Goal.cover(limit, BAND), 100));
        return plain.withSetting(plain.setting().withBoards(feed -> Layout.FREE.with(new Slot.Pins(pad, via))));
    }

    private static Network latticeOf(double henries, double farads) {
        return Network.of(Ladder.of(
                Devices.get("balun").usual().with("inductance", henries).with("capacitance", farads)));
    }

    /** The VSWR, the efficiency and the balance, between 50 ohms at each pin and 25 at the node. */
    private static double[] solved(DoubleSupplier henries, DoubleSupplier farads, double pad, double via) {
        Complex coil = new Complex(0, -1 / (OMEGA * henries.getAsDouble()));
        Complex plates = new Complex(0, OMEGA * farads.getAsDouble());
        Complex pin = new Complex(0.02, 2 * OMEGA * pad);
        Complex plus = pin.add(new Complex(0, 1 / (1 / (OMEGA * farads.getAsDouble()) - OMEGA * via)));
        Complex minus = pin.add(new Complex(0, -1 / (OMEGA * (henries.getAsDouble() + via))));
        FieldMatrix<Complex> ohms = new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(new Complex[][] {
                    {plus.add(coil), Complex.ZERO, coil.negate()},
                    {Complex.ZERO, minus.add(plates), plates.negate()},
                    {coil.negate(), plates.negate(), coil.add(plates).add(new Complex(0.04, 2 * OMEGA * pad))}
                }))
                .getSolver()
                .getInverse();
        Complex[] volts = ohms.operate(new Complex[] {new Complex(0.02), new Complex(-0.02), Complex.ZERO});
        double back = volts[0].subtract(volts[1]).subtract(1).abs();
        Complex[] received = ohms.getColumn(2);
        return new double[] {
            (1 + back) / (1 - back),
            20 * Math.log10(2 * volts[2].abs()),
            20
                    * Math.log10(received[0].subtract(received[1]).abs()
                            / received[0].add(received[1]).abs())
        };
    }

    private static double share(List<double[]> units, double limit) {
        return units.stream().filter(unit -> unit[0] <= limit).count() / (double) UNITS;
    }

    private static double kept(List<double[]> units, int figure) {
        return units.stream().mapToDouble(unit -> unit[figure]).sorted().toArray()[UNITS / 10];
    }

    @ParameterizedTest
    @CsvSource({"1, 1.08", "1.3, 1.35"})
    void eachPieceScattersOnItsOwn(double detuning, double limit) {
        double henries = detuning * 50 / OMEGA;
        double farads = detuning / (50 * OMEGA);
        Random random = new Random(3);
        List<double[]> units = Stream.generate(() -> solved(
                        () -> henries * random.nextDouble(0.95, 1.05),
                        () -> farads * random.nextDouble(0.95, 1.05),
                        0,
                        0))
                .limit(UNITS)
                .toList();
        BuiltUnits ours = new Tolerances(scenarioOf(limit, 0, 0), latticeOf(henries, farads), List.of(0.05))
                .build(UNITS, 1, new NullProgressMonitor());

        assertEquals(0.5, share(units, limit), 0.45);
        assertEquals(share(units, limit), ours.yield().share(), 0.015);
        assertEquals(kept(units, 1), ours.keptEfficiencyDb(), 0.005);
        assertEquals(kept(units, 2), ours.keptBalanceDb().orElseThrow(), 0.6);
    }

    @Test
    void theOddsHoldTheDoubtInItsPadsAndVias() {
        Random random = new Random(3);
        double limit = 1.05 * solved(() -> 3e-9, () -> 1.1e-12, 1e-13, 4e-10)[0];
        DoubleSupplier off = () -> Math.exp(BoardShift.STRAY * random.nextGaussian());
        List<double[]> boards = Stream.generate(
                        () -> solved(() -> 3e-9, () -> 1.1e-12, 1e-13 * off.getAsDouble(), 4e-10 * off.getAsDouble()))
                .limit(UNITS)
                .toList();
        FirstBuild ours = new FirstBuilds(
                        scenarioOf(limit, 1e-13, 4e-10), latticeOf(3e-9, 1.1e-12), List.of(0.0), 50_000, 1)
                .figures(new NullProgressMonitor());

        assertEquals(0.5, share(boards, limit), 0.4);
        assertEquals(share(boards, limit), ours.share(), 0.03);
    }
}
