package org.tunewright.compute.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.DirectCurrent;
import org.tunewright.compute.internal.ports.MeasuredBalun;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.internal.stock.Burden;
import org.tunewright.compute.internal.stock.Shelf;
import org.tunewright.compute.strategy.Devices;
import org.tunewright.compute.sweep.Sweep;

/** Holds the two-ports with values to the equations of their meshes and nodes, and names those that are at fault. */
class DeviceTest {
    private static final double HERTZ = 6e8;
    private static final double OMEGA = 2 * Math.PI * HERTZ;
    private static final Complex LOAD = new Complex(18, -42);
    private static final Complex SOURCE = new Complex(70, 30);
    private static final Sweep POINT = Sweep.of(new double[] {HERTZ}, hertz -> LOAD);
    private static final Complex COIL = new Complex(OMEGA * 1e-8 / 40, OMEGA * 1e-8);
    private static final Complex PLATES = new Complex(1 / (OMEGA * 3.3e-12 * 40), -1 / (OMEGA * 3.3e-12));

    private static Device lossy(String id) {
        return Devices.get(id).usual().withComponents(piece -> Shelf.withLoss(piece, Loss.ofQ(40)));
    }

    private static Complex[] solved(Complex[][] matrix, Complex... drive) {
        return new FieldLUDecomposition<>(new Array2DRowFieldMatrix<>(matrix))
                .getSolver()
                .solve(new ArrayFieldVector<>(drive))
                .toArray();
    }

    /** For 1 V behind the source. */
    private static double efficiencyOf(Complex loadCurrent) {
        return Math.pow(loadCurrent.abs(), 2) * LOAD.getReal() * 4 * SOURCE.getReal();
    }

    private static double efficiencyOf(Part part) {
        return Ladder.of(part).respond(POINT, hertz -> SOURCE).efficiency(0);
    }

    /** The lattice's admittances: the single-ended node, and the two pins. */
    private static Complex[][] lattice(Complex atNode, Complex atPins) {
        Complex both = COIL.reciprocal().add(PLATES.reciprocal());
        Complex coil = COIL.reciprocal().negate();
        Complex plates = PLATES.reciprocal().negate();
        return new Complex[][] {
            {both.add(atNode), coil, plates},
            {coil, both.add(atPins), Complex.ZERO},
            {plates, Complex.ZERO, both.add(atPins)}
        };
    }

    @Test
    void coupledCoilsSolveTheirTwoMeshes() {
        Complex mutual = new Complex(0, -OMEGA * 0.3 * 2e-8);
        Complex[] currents = solved(
                new Complex[][] {{SOURCE.add(COIL), mutual}, {mutual, LOAD.add(COIL.multiply(4))}},
                Complex.ONE,
                Complex.ZERO);
        Device pair = lossy("coupled-coils").with("primary", 1e-8).with("secondary", 4e-8);
        assertEquals(efficiencyOf(currents[1]), efficiencyOf(pair), 1e-12);
        assertEquals(
                efficiencyOf(pair),
                efficiencyOf(pair.with("primary", 4e-8).with("secondary", 1e-8).turned()),
                1e-12);
    }

    /** The source's mesh holds the lower section, and the antenna's both. They have 3 and 7 turns of 0.2 nH. */
    @Test
    void aTappedCoilSolvesItsTwoMeshes() {
        double lower = 9 * 2e-10;
        double between = 0.4 * 21 * 2e-10;
        double whole = lower + 49 * 2e-10 + 2 * between;
        double ohms = OMEGA * whole / 40;
        Complex shared = new Complex(0.3 * ohms, OMEGA * (lower + between));
        Complex[] currents = solved(
                new Complex[][] {
                    {SOURCE.add(new Complex(0.3 * ohms, OMEGA * lower)), shared},
                    {shared, LOAD.add(new Complex(ohms, OMEGA * whole))}
                },
                Complex.ONE,
                Complex.ZERO);
        assertEquals(
                efficiencyOf(currents[1]), efficiencyOf(lossy("tapped-coil").with("value", whole)), 1e-12);
    }

    @Test
    void theBalunSolvesItsThreeNodes() {
        Complex half = SOURCE.divide(2).reciprocal();
        Complex[] volts = solved(lattice(LOAD.reciprocal(), half), Complex.ZERO, half.divide(2), half.divide(-2));
        Device balun = lossy("balun").drivenBy(hertz -> SOURCE);
        assertEquals(efficiencyOf(volts[0].divide(LOAD)), efficiencyOf(balun), 1e-12);
        // 1 V is available as 1 / 8R watts.
        Ladder driven = Ladder.of(balun, Part.withReactance(Connection.SERIES, SOURCE.getImaginary(), HERTZ));
        Burden borne = Burden.at(driven, HERTZ, LOAD, SOURCE.getReal(), 1 / (8 * SOURCE.getReal()))
                .getFirst();
        double onCoils = Math.max(volts[1].subtract(volts[0]).abs(), volts[2].abs());
        assertEquals(onCoils, borne.pieces().getFirst().volts(), 1e-12);
        assertEquals(
                Math.pow(onCoils / COIL.abs(), 2) * COIL.getReal() / 2,
                borne.pieces().getFirst().watts(),
                1e-15);
        assertEquals(
                Math.max(volts[2].subtract(volts[0]).abs(), volts[1].abs()),
                borne.pieces().getLast().volts(),
                1e-12);
        Complex[] received = solved(lattice(LOAD.reciprocal(), half), Complex.ONE, Complex.ZERO, Complex.ZERO);
        assertEquals(
                Math.pow(
                        received[1].subtract(received[2]).abs()
                                / received[1].add(received[2]).abs(),
                        2),
                balun.type().model().balance(balun.conditions(HERTZ)),
                1e-9);
    }

    /** With 50 ohms at each port, a wave into one port gives S + 1 as the voltages. */
    @Test
    void aMeasuredBalunIsTheLatticeThatWasMeasured() {
        Complex port = new Complex(1 / 50.0);
        double[] s = new double[18];
        for (int from = 0; from < 3; from++) {
            Complex[] drive = {Complex.ZERO, Complex.ZERO, Complex.ZERO};
            drive[from] = port.multiply(2);
            Complex[] volts = solved(lattice(port, port), drive);
            for (int to = 0; to < 3; to++) {
                s[2 * (3 * to + from)] = volts[to].getReal() - (to == from ? 1 : 0);
                s[2 * (3 * to + from) + 1] = volts[to].getImaginary();
            }
        }
        MeasuredBalun measured = new MeasuredBalun(
                "b.s3p", new Multiport(new double[] {HERTZ}, new double[][] {s}), SOURCE, Optional.empty());
        Device balun = lossy("balun");
        assertEquals(efficiencyOf(balun), efficiencyOf(new Block(measured)), 1e-12);
        assertEquals(balun.type().model().balance(balun.conditions(HERTZ)), measured.balance(HERTZ), 1e-9);
    }

    @Test
    void theyCountAndConductAsTheirCircuitsDo() {
        Part block = new Part.Capacitor(Connection.SERIES, 1e-10);
        assertEquals(
                7,
                Ladder.of(lossy("tapped-coil"), lossy("coupled-coils"), lossy("balun"))
                        .partCount());
        assertTrue(DirectCurrent.GROUND.isMetBy(Ladder.of(lossy("coupled-coils"))));
        assertFalse(DirectCurrent.BLOCK.isMetBy(Ladder.of(block, lossy("balun"))));
        assertFalse(DirectCurrent.GROUND.isMetBy(Ladder.of(lossy("balun"))));
    }

    @Test
    void aPartAtFaultIsNamedWithItsValues() {
        assertFault("has gain at 600 MHz with ohms 2", at -> series(-at.value("ohms")));
        assertFault("has gain", at -> new ChainMatrix(new Complex(0.9), Complex.ZERO, Complex.ZERO, new Complex(0.9)));
        assertFault("gives no number at 600 MHz", at -> series(at.hertz() > 5e8 ? Double.NaN : 1));
        assertFault("gives no answer", at -> null);
        assertFault("has failed", at -> series(at.value("none")));
        assertEquals(2, ofModel(at -> series(at.value("ohms"))).at(HERTZ).b().getReal());
    }

    private static ChainMatrix series(double ohms) {
        return new ChainMatrix(Complex.ONE, new Complex(ohms), Complex.ZERO, Complex.ONE);
    }

    private static Device ofModel(DeviceModel model) {
        List<DeviceValue> values = List.of(DeviceValue.ofNumber("ohms", "Ohms", "", Unit.OHM, 1, 9, 2));
        return new DeviceType("pad", "Pad", "", "X", 1, values, model).usual();
    }

    private static void assertFault(String words, DeviceModel model) {
        String message = assertThrows(InputException.class, () -> efficiencyOf(ofModel(model)))
                .getMessage();
        assertTrue(message.startsWith("The part \"pad\" (Pad) " + words), message);
    }
}
