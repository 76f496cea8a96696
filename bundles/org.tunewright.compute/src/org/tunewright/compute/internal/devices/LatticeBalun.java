package org.tunewright.compute.internal.devices;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.Conditions;
import org.tunewright.compute.circuit.DeviceModel;
import org.tunewright.compute.circuit.Node;
import org.tunewright.compute.circuit.Pen;
import org.tunewright.compute.circuit.Wiring;

/**
 * The LC lattice balun. From one pin a coil leads to the single-ended node and a capacitor to ground; from the other, the
 * reverse.
 *
 * <p>Let S and D be the sum and the difference of the admittances of a coil and a capacitor, Y the source's admittance, and
 * V the voltage of the single-ended node. The source ends the common mode in 4 Y, so the nodal equations give the pins the
 * mean voltage u V, with u = S / (2 S + 4 Y). That leaves a two-port with the admittances S / 2 at the pins, S (1 - u) at
 * the node, and D / 2 between them. At resonance S is 0: there is no common mode, and the lattice inverts an impedance.
 */
public final class LatticeBalun implements DeviceModel, Immittances {
    /** The id of the type. */
    public static final String ID = "balun";

    /** The ids of its values. */
    public static final String INDUCTANCE = "inductance";

    public static final String CAPACITANCE = "capacitance";

    private static Complex sum(Conditions at) {
        return at.impedance(INDUCTANCE)
                .reciprocal()
                .add(at.impedance(CAPACITANCE).reciprocal());
    }

    private static Complex difference(Conditions at) {
        return at.impedance(INDUCTANCE)
                .reciprocal()
                .subtract(at.impedance(CAPACITANCE).reciprocal());
    }

    private static Complex common(Conditions at, Complex sum) {
        return sum.divide(sum.multiply(2).add(at.source().reciprocal().multiply(4)));
    }

    @Override
    public ChainMatrix at(Conditions at) {
        Complex sum = sum(at);
        Complex mutual = difference(at).divide(2);
        Complex a = sum.subtract(sum.multiply(common(at, sum))).divide(mutual);
        Complex pins = sum.divide(2);
        return new ChainMatrix(a, mutual.reciprocal(), pins.multiply(a).subtract(mutual), pins.divide(mutual));
    }

    /** One pin has a coil to ground. The node has one to the other pin. */
    @Override
    public Path directCurrent(Side from) {
        return from == Side.SOURCE ? Path.GROUND : Path.THROUGH;
    }

    @Override
    public boolean differential() {
        return true;
    }

    /** Both modes meet the same divider, so the source drops out. */
    @Override
    public double balance(Conditions at) {
        return Math.pow(difference(at).abs() / sum(at).abs(), 2);
    }

    @Override
    public List<Piece> pieces(Conditions at, Node antennaSide, Node sourceSide) {
        Complex node = antennaSide.voltage();
        Complex mean = node.multiply(common(at, sum(at)));
        Complex plus = mean.add(sourceSide.voltage().divide(2));
        Complex minus = mean.subtract(sourceSide.voltage().divide(2));
        return List.of(
                piece(at, INDUCTANCE, plus.subtract(node)),
                piece(at, INDUCTANCE, minus),
                piece(at, CAPACITANCE, plus),
                piece(at, CAPACITANCE, minus.subtract(node)));
    }

    private static Piece piece(Conditions at, String id, Complex voltage) {
        return new Piece(id, voltage, voltage.divide(at.impedance(id)));
    }

    @Override
    public void draw(Pen pen) {
        pen.line(-40, 0, -12, 0);
        pen.dot(-28, 0);
        pen.capacitor(-28, 0, -28, 18);
        pen.ground(-28, 18);
        pen.coil(-12, 0, 24, 0);
        pen.line(24, 0, 40, 0);
        pen.dot(34, 0);
        pen.line(-40, 44, -12, 44);
        pen.dot(-28, 44);
        pen.line(-28, 44, -28, 48);
        pen.coil(-28, 48, -28, 72);
        pen.ground(-28, 72);
        pen.capacitor(-12, 44, 24, 44);
        pen.line(24, 44, 34, 44, 34, 0);
    }

    @Override
    public void wire(Wiring wiring) {
        wiring.piece(INDUCTANCE, Wiring.SOURCE, Wiring.ANTENNA);
        wiring.piece(CAPACITANCE, Wiring.SOURCE, Wiring.GROUND);
        wiring.piece(CAPACITANCE, Wiring.SOURCE_MINUS, Wiring.ANTENNA);
        wiring.piece(INDUCTANCE, Wiring.SOURCE_MINUS, Wiring.GROUND);
    }

    @Override
    public boolean areAdmittances() {
        return true;
    }

    @Override
    public Optional<Side> sideOf(int piece) {
        return Optional.empty();
    }

    @Override
    public void fill(Rows rows) {
        Column coil = rows.pieces()[0];
        Column plates = rows.pieces()[1];
        Column y = rows.driver();
        for (int k = 0; k < y.re().length; k++) {
            double sr = coil.re()[k] + plates.re()[k];
            double si = coil.im()[k] + plates.im()[k];
            double br = 2 * sr + 4 * y.re()[k];
            double bi = 2 * si + 4 * y.im()[k];
            double inverse = 1 / (br * br + bi * bi);
            double ur = (sr * br + si * bi) * inverse;
            double ui = (si * br - sr * bi) * inverse;
            rows.source().re()[k] = sr / 2;
            rows.source().im()[k] = si / 2;
            rows.antenna().re()[k] = sr - sr * ur + si * ui;
            rows.antenna().im()[k] = si - sr * ui - si * ur;
            rows.mutual().re()[k] = (coil.re()[k] - plates.re()[k]) / 2;
            rows.mutual().im()[k] = (coil.im()[k] - plates.im()[k]) / 2;
        }
    }

    /** The slope of S (1 - u) to S is 1 - 2 u + 2 u². */
    @Override
    public void slope(Rows rows, int value, double[] real, double[] imaginary) {
        double sign = value == 0 ? 0.5 : -0.5;
        Column slope = rows.slopes()[value];
        Column y = rows.driver();
        Column q = rows.byAntenna();
        for (int k = 0; k < real.length; k++) {
            double sr = 2 * rows.source().re()[k];
            double si = 2 * rows.source().im()[k];
            double br = 2 * sr + 4 * y.re()[k];
            double bi = 2 * si + 4 * y.im()[k];
            double inverse = 1 / (br * br + bi * bi);
            double ur = (sr * br + si * bi) * inverse;
            double ui = (si * br - sr * bi) * inverse;
            double gr = 1 - 2 * ur + 2 * (ur * ur - ui * ui);
            double gi = 4 * ur * ui - 2 * ui;
            double wr = rows.bySource().re()[k] / 2 + sign * rows.byMutual().re()[k] + q.re()[k] * gr - q.im()[k] * gi;
            double wi = rows.bySource().im()[k] / 2 + sign * rows.byMutual().im()[k] + q.re()[k] * gi + q.im()[k] * gr;
            real[k] = wr * slope.re()[k] - wi * slope.im()[k];
            imaginary[k] = wr * slope.im()[k] + wi * slope.re()[k];
        }
    }
}
