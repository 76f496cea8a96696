package org.example.bridgedt;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.Conditions;
import org.tunewright.compute.circuit.DeviceModel;
import org.tunewright.compute.circuit.Node;
import org.tunewright.compute.circuit.Pen;
import org.tunewright.compute.circuit.Wiring;

/**
 * A low-pass T with a capacitor across it, which no ladder can draw. Where the two ways through it cancel, it has a notch.
 *
 * <pre>
 *          +------| |------+    bridge
 * source --+--coil-+-coil--+-- antenna
 *                 === shunt
 * </pre>
 *
 * <p>It is symmetrical, so half of it tells all (Bartlett's bisection). With both sides driven alike, the half is a coil and half of the
 * shunt capacitor in series. Driven in opposition, it is a coil in parallel with twice the bridge.
 */
public final class BridgedT implements DeviceModel {
    // The ids in plugin.xml.
    static final String ID = "bridged-t";
    static final String COIL = "coil";
    static final String SHUNT = "shunt";
    static final String BRIDGE = "bridge";

    /** Asking for impedances, and not for values, gives the pieces the user's losses and strays. */
    @Override
    public ChainMatrix at(Conditions at) {
        Complex evenOhms = at.impedance(COIL).add(at.impedance(SHUNT).multiply(2));
        Complex oddSiemens = at.impedance(COIL)
                .reciprocal()
                .add(at.impedance(BRIDGE).reciprocal().multiply(2));
        Complex ratio = evenOhms.multiply(oddSiemens);
        // In an ideal notch nothing passes and the matrix is infinite, so it stays one rounding away.
        Complex gap = ratio.subtract(1).abs() == 0 ? new Complex(Math.ulp(1.0)) : ratio.subtract(1);
        Complex diagonal = ratio.add(1).divide(gap);
        return new ChainMatrix(
                diagonal,
                evenOhms.multiply(2).divide(gap),
                oddSiemens.multiply(2).divide(gap),
                diagonal);
    }

    @Override
    public boolean lossless() {
        return true;
    }

    @Override
    public Path directCurrent(Side from) {
        return Path.THROUGH;
    }

    /** For the ratings, and for where the power goes. */
    @Override
    public List<Piece> pieces(Conditions at, Node antennaSide, Node sourceSide) {
        Complex middle = antennaSide
                .voltage()
                .add(sourceSide.voltage())
                .divide(at.impedance(COIL).divide(at.impedance(SHUNT)).add(2));
        return List.of(
                piece(at, COIL, sourceSide.voltage().subtract(middle)),
                piece(at, COIL, antennaSide.voltage().subtract(middle)),
                piece(at, SHUNT, middle),
                piece(at, BRIDGE, sourceSide.voltage().subtract(antennaSide.voltage())));
    }

    private static Piece piece(Conditions at, String id, Complex voltage) {
        return new Piece(id, voltage, voltage.divide(at.impedance(id)));
    }

    /** The name and the values are written above a symbol, so the bridge lies on the wire and the T hangs below it. */
    @Override
    public void draw(Pen pen) {
        pen.capacitor(-40, 0, 40, 0);
        for (int x : new int[] {-34, 34}) {
            pen.dot(x, 0);
            pen.line(x, 0, x, 28, x * 0.85, 28);
        }
        pen.coil(-29, 28, -5, 28);
        pen.line(-5, 28, 5, 28);
        pen.coil(5, 28, 29, 28);
        pen.dot(0, 28);
        pen.capacitor(0, 28, 0, 60);
        pen.ground(0, 60);
    }

    @Override
    public void wire(Wiring wiring) {
        wiring.piece(COIL, Wiring.SOURCE, "middle");
        wiring.piece(COIL, "middle", Wiring.ANTENNA);
        wiring.piece(SHUNT, "middle", Wiring.GROUND);
        wiring.piece(BRIDGE, Wiring.SOURCE, Wiring.ANTENNA);
    }
}
