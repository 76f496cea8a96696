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
 * An autotransformer: a coil from the antenna's side to ground, with the source on its tap.
 *
 * <p>The tap t is the share of the turns below it, and k is the coupling between the two sections. A section's inductance
 * grows with the square of its turns, and its resistance with the turns. So the sections have t² / N and (1 - t)² / N of
 * the whole inductance, and k t (1 - t) / N is mutual. N = 1 - 2 (1 - k) t (1 - t) makes these add up to the whole.
 */
public final class TappedCoil implements DeviceModel, Immittances {
    /** The id of the type. */
    public static final String ID = "tapped-coil";

    private static final String VALUE = "value";
    private static final String TAP = "tap";
    private static final String COUPLING = "coupling";

    private static double whole(double tap, double coupling) {
        return 1 - 2 * (1 - coupling) * tap * (1 - tap);
    }

    /** The share of the inductance that the tap sees. */
    private static double own(double tap, double coupling) {
        return tap * tap / whole(tap, coupling);
    }

    /** The share that is mutual between the tap and the top. */
    private static double shared(double tap, double coupling) {
        return tap * (tap + coupling * (1 - tap)) / whole(tap, coupling);
    }

    @Override
    public ChainMatrix at(Conditions at) {
        Complex coil = at.winding(VALUE);
        double tap = at.value(TAP);
        double coupling = at.value(COUPLING);
        return Windings.matrix(
                new Complex(tap * coil.getReal(), own(tap, coupling) * coil.getImaginary()),
                coil,
                new Complex(tap * coil.getReal(), shared(tap, coupling) * coil.getImaginary()),
                Complex.ZERO,
                Windings.stray(at, VALUE));
    }

    @Override
    public boolean lossless() {
        return true;
    }

    @Override
    public Path directCurrent(Side from) {
        return Path.GROUND;
    }

    /** The coil bears the current of its busier section. */
    @Override
    public List<Piece> pieces(Conditions at, Node antennaSide, Node sourceSide) {
        Complex upper = antennaSide
                .current()
                .add(antennaSide.voltage().multiply(Windings.stray(at, VALUE)))
                .negate();
        Complex lower = upper.add(sourceSide.current());
        double ohms = at.winding(VALUE).getReal();
        return List.of(new Piece(
                VALUE,
                antennaSide.voltage().abs() > sourceSide.voltage().abs() ? antennaSide.voltage() : sourceSide.voltage(),
                upper.abs() > lower.abs() ? upper : lower,
                Windings.heat(lower, at.value(TAP) * ohms) + Windings.heat(upper, (1 - at.value(TAP)) * ohms)));
    }

    @Override
    public void draw(Pen pen) {
        pen.line(40, 0, 8, 0, 8, 10);
        pen.coil(8, 10, 8, 60);
        pen.line(8, 60, 8, 70);
        pen.ground(8, 70);
        pen.line(-40, 0, -18, 0, -18, 40, 8, 40);
        pen.dot(8, 40);
    }

    @Override
    public void wire(Wiring wiring) {
        double tap = wiring.value(TAP);
        double coupling = wiring.value(COUPLING);
        wiring.couple(
                wiring.winding(VALUE, Wiring.ANTENNA, Wiring.SOURCE, own(1 - tap, coupling), 1 - tap),
                wiring.winding(VALUE, Wiring.SOURCE, Wiring.GROUND, own(tap, coupling), tap),
                coupling);
        wiring.selfCapacitance(VALUE, Wiring.ANTENNA, Wiring.GROUND);
    }

    @Override
    public boolean areAdmittances() {
        return false;
    }

    @Override
    public Optional<Side> sideOf(int piece) {
        return Optional.of(Side.ANTENNA);
    }

    /** The sections lie end to end, so the winding decides their coupling. */
    @Override
    public boolean isGiven(int value) {
        return value == 2;
    }

    @Override
    public void fill(Rows rows) {
        Column coil = rows.pieces()[0];
        double tap = rows.numbers()[1];
        double own = own(tap, rows.numbers()[2]);
        double shared = shared(tap, rows.numbers()[2]);
        Windings.copy(coil, rows.antenna());
        for (int k = 0; k < coil.re().length; k++) {
            rows.source().re()[k] = tap * coil.re()[k];
            rows.source().im()[k] = own * coil.im()[k];
            rows.mutual().re()[k] = tap * coil.re()[k];
            rows.mutual().im()[k] = shared * coil.im()[k];
        }
    }

    /** P and M are a share of the coil's resistance and a share of its reactance. Either the coil moves, or the shares do. */
    @Override
    public void slope(Rows rows, int value, double[] real, double[] imaginary) {
        double t = rows.numbers()[1];
        double c = rows.numbers()[2];
        double lossy = value == 2 ? 0 : t;
        double own = own(t, c);
        double shared = shared(t, c);
        if (value > 0) {
            double n = whole(t, c);
            double wholeSlope = value == 1 ? -2 * (1 - c) * t * (1 - 2 * t) : 2 * c * t * (1 - t);
            own = ((value == 1 ? 2 * t * t : 0) - own * wholeSlope) / n;
            shared = ((value == 1 ? t * (2 * t + c * (1 - 2 * t)) : c * t * (1 - t)) - shared * wholeSlope) / n;
        }
        Column z = value == 0 ? rows.slopes()[0] : rows.pieces()[0];
        double top = value == 0 ? 1 : 0;
        Column p = rows.bySource();
        Column q = rows.byAntenna();
        Column m = rows.byMutual();
        for (int k = 0; k < real.length; k++) {
            double ohmsR = lossy * (p.re()[k] + m.re()[k]) + top * q.re()[k];
            double ohmsI = lossy * (p.im()[k] + m.im()[k]) + top * q.im()[k];
            double turnsR = own * p.re()[k] + shared * m.re()[k] + top * q.re()[k];
            double turnsI = own * p.im()[k] + shared * m.im()[k] + top * q.im()[k];
            real[k] = ohmsR * z.re()[k] - turnsI * z.im()[k];
            imaginary[k] = ohmsI * z.re()[k] + turnsR * z.im()[k];
        }
    }
}
