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
 * Two coils with their cold ends at ground, the primary on the source's side. Each has its loss in series and its
 * self-capacitance across it. Their mutual reactance is the coupling times the geometric mean of their own.
 */
public final class CoupledCoils implements DeviceModel, Immittances {
    /** The id of the type. */
    public static final String ID = "coupled-coils";

    /** The ids of its values. */
    public static final String PRIMARY = "primary";

    public static final String SECONDARY = "secondary";
    public static final String COUPLING = "coupling";

    @Override
    public ChainMatrix at(Conditions at) {
        Complex primary = at.winding(PRIMARY);
        Complex secondary = at.winding(SECONDARY);
        double mutual = at.value(COUPLING) * Math.sqrt(Math.abs(primary.getImaginary() * secondary.getImaginary()));
        return Windings.matrix(
                primary, secondary, new Complex(0, mutual), Windings.stray(at, PRIMARY), Windings.stray(at, SECONDARY));
    }

    @Override
    public boolean lossless() {
        return true;
    }

    @Override
    public Path directCurrent(Side from) {
        return Path.GROUND;
    }

    @Override
    public List<Piece> pieces(Conditions at, Node antennaSide, Node sourceSide) {
        return List.of(
                coil(at, PRIMARY, sourceSide.voltage(), sourceSide.current()),
                coil(at, SECONDARY, antennaSide.voltage(), antennaSide.current().negate()));
    }

    private static Piece coil(Conditions at, String id, Complex voltage, Complex inward) {
        Complex current = inward.subtract(voltage.multiply(Windings.stray(at, id)));
        return new Piece(
                id, voltage, current, Windings.heat(current, at.winding(id).getReal()));
    }

    @Override
    public void draw(Pen pen) {
        // The turns face each other, and both windings start at the top.
        for (int side = -1; side <= 1; side += 2) {
            pen.line(40 * side, 0, 13 * side, 0, 13 * side, 14);
            pen.coil(13 * side, 34 + 20 * side, 13 * side, 34 - 20 * side);
            pen.line(13 * side, 54, 13 * side, 70);
            pen.ground(13 * side, 70);
            pen.dot(20 * side, 13);
        }
    }

    @Override
    public void wire(Wiring wiring) {
        wiring.couple(
                wiring.winding(PRIMARY, Wiring.SOURCE, Wiring.GROUND, 1, 1),
                wiring.winding(SECONDARY, Wiring.ANTENNA, Wiring.GROUND, 1, 1),
                wiring.value(COUPLING));
        wiring.selfCapacitance(PRIMARY, Wiring.SOURCE, Wiring.GROUND);
        wiring.selfCapacitance(SECONDARY, Wiring.ANTENNA, Wiring.GROUND);
    }

    @Override
    public boolean areAdmittances() {
        return false;
    }

    @Override
    public Optional<Side> sideOf(int piece) {
        return Optional.of(piece == 0 ? Side.SOURCE : Side.ANTENNA);
    }

    @Override
    public void fill(Rows rows) {
        Windings.copy(rows.pieces()[0], rows.source());
        Windings.copy(rows.pieces()[1], rows.antenna());
        double[] primary = rows.source().im();
        double[] secondary = rows.antenna().im();
        double[] mutual = rows.mutual().im();
        double coupling = rows.numbers()[2];
        for (int k = 0; k < mutual.length; k++) {
            mutual[k] = coupling * Math.sqrt(Math.abs(primary[k] * secondary[k]));
        }
    }

    /** M grows with the coupling, and with the root of each reactance. */
    @Override
    public void slope(Rows rows, int value, double[] real, double[] imaginary) {
        double[] mutual = rows.mutual().im();
        Column by = rows.byMutual();
        for (int k = 0; k < mutual.length; k++) {
            real[k] = -by.im()[k] * mutual[k];
            imaginary[k] = by.re()[k] * mutual[k];
        }
        if (value < 2) {
            Column own = value == 0 ? rows.bySource() : rows.byAntenna();
            Column slope = rows.slopes()[value];
            double[] reactance = rows.pieces()[value].im();
            for (int k = 0; k < mutual.length; k++) {
                double share = slope.im()[k] / (2 * reactance[k]);
                real[k] = share * real[k] + own.re()[k] * slope.re()[k] - own.im()[k] * slope.im()[k];
                imaginary[k] = share * imaginary[k] + own.re()[k] * slope.im()[k] + own.im()[k] * slope.re()[k];
            }
        }
    }
}
