package org.tunewright.compute.internal.devices;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.Conditions;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceModel;
import org.tunewright.compute.circuit.DeviceType;
import org.tunewright.compute.circuit.Node;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Pen;
import org.tunewright.compute.circuit.Wiring;

/**
 * The LC lattice balun. From one pin a coil leads to the single-ended node and a capacitor to ground; from the other, the
 * reverse.
 *
 * <p>Take the admittances of the arms, those to ground with their vias and with the two pads that each pin has. Let S and D
 * be the sum and the difference of the two in series, T the sum of all four, and E half of what the first pin has more than
 * the second. The source, of admittance Y, ends the common mode in 4 Y. With V at the node and v across the pins, the nodal
 * equations give the pins the mean voltage u V - e v, where u and e are S and E over T + 4 Y. That leaves a two-port with
 * the admittances T / 4 - e E at the pins, S (1 - u) and two pads at the node, and D / 2 - u E between them. Without strays
 * and at resonance S, T and E are 0: there is no common mode, and the lattice inverts an impedance.
 *
 * @param pad the farads that a board adds at each end of a piece that is not grounded
 * @param via the henries between a piece and ground
 */
public record LatticeBalun(double pad, double via) implements DeviceModel, Immittances {

    /** The id of the type. */
    public static final String ID = "balun";

    /** The ids of its values. */
    public static final String INDUCTANCE = "inductance";

    public static final String CAPACITANCE = "capacitance";

    /** On no board. */
    public LatticeBalun() {
        this(0, 0);
    }

    /** The lattice that a part is, if it is one. */
    public static Optional<Device> in(Part part) {
        return Device.in(part).filter(device -> device.type().model() instanceof LatticeBalun);
    }

    /** A lattice with the same pieces, and these strays. */
    public Device holding(Device lattice) {
        DeviceType own = lattice.type();
        return new DeviceType(
                        own.id(), own.name(), own.description(), own.designator(), own.counts(), own.values(), this)
                .usual()
                .withComponent(0, lattice.components().getFirst())
                .withComponent(1, lattice.components().getLast());
    }

    private Complex grounded(Conditions at, String id) {
        return at.impedance(id)
                .add(new Complex(0, 2 * Math.PI * at.hertz() * via))
                .reciprocal();
    }

    private Modes modes(Conditions inSeries, Conditions toGround) {
        Complex pads = new Complex(0, 4 * Math.PI * inSeries.hertz() * pad);
        Complex coil = inSeries.impedance(INDUCTANCE).reciprocal();
        Complex plates = inSeries.impedance(CAPACITANCE).reciprocal();
        Complex plus = coil.add(grounded(toGround, CAPACITANCE)).add(pads);
        Complex minus = plates.add(grounded(toGround, INDUCTANCE)).add(pads);
        Complex sum = coil.add(plates);
        Complex excess = plus.subtract(minus).divide(2);
        Complex common = plus.add(minus).add(inSeries.source().reciprocal().multiply(4));
        Complex u = sum.divide(common);
        Complex e = excess.divide(common);
        return new Modes(
                plus.add(minus).divide(4).subtract(e.multiply(excess)),
                sum.subtract(sum.multiply(u)).add(pads),
                coil.subtract(plates).divide(2).subtract(u.multiply(excess)),
                u,
                e);
    }

    @Override
    public ChainMatrix at(Conditions at) {
        Modes y = modes(at, at);
        Complex a = y.node.divide(y.mutual);
        return new ChainMatrix(
                a, y.mutual.reciprocal(), y.pins.multiply(a).subtract(y.mutual), y.pins.divide(y.mutual));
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

    @Override
    public double balance(Conditions at) {
        return balance(at, at);
    }

    /** That of a unit whose two pieces to ground differ from those in series. */
    public double balance(Conditions inSeries, Conditions toGround) {
        Modes y = modes(inSeries, toGround);
        Complex across = y.mutual.divide(y.pins.add(inSeries.source().reciprocal()));
        return Math.pow(across.abs() / (2 * y.mean(Complex.ONE, across).abs()), 2);
    }

    @Override
    public List<Piece> pieces(Conditions at, Node antennaSide, Node sourceSide) {
        Complex node = antennaSide.voltage();
        Complex mean = modes(at, at).mean(node, sourceSide.voltage());
        Complex plus = mean.add(sourceSide.voltage().divide(2));
        Complex minus = mean.subtract(sourceSide.voltage().divide(2));
        return List.of(
                piece(at, INDUCTANCE, plus.subtract(node).divide(at.impedance(INDUCTANCE))),
                piece(at, INDUCTANCE, minus.multiply(grounded(at, INDUCTANCE))),
                piece(at, CAPACITANCE, plus.multiply(grounded(at, CAPACITANCE))),
                piece(at, CAPACITANCE, minus.subtract(node).divide(at.impedance(CAPACITANCE))));
    }

    private static Piece piece(Conditions at, String id, Complex current) {
        return new Piece(id, current.multiply(at.impedance(id)), current);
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
        wiring.piece(CAPACITANCE, Wiring.SOURCE, viaOf(wiring, CAPACITANCE));
        wiring.piece(CAPACITANCE, Wiring.SOURCE_MINUS, Wiring.ANTENNA);
        wiring.piece(INDUCTANCE, Wiring.SOURCE_MINUS, viaOf(wiring, INDUCTANCE));
        if (pad > 0) {
            List.of(Wiring.SOURCE, Wiring.SOURCE_MINUS, Wiring.ANTENNA)
                    .forEach(node -> wiring.capacitor(node, Wiring.GROUND, 2 * pad));
        }
    }

    /** The node at which a piece meets ground. */
    private String viaOf(Wiring wiring, String id) {
        if (via == 0) {
            return Wiring.GROUND;
        }
        wiring.inductor(id, Wiring.GROUND, via);
        return id;
    }

    @Override
    public boolean areAdmittances() {
        return true;
    }

    @Override
    public Optional<Side> sideOf(int piece) {
        return Optional.empty();
    }

    /** The notes are, for each value, the share g of a pin's voltage that its via leaves to the piece, and then u and e. */
    @Override
    public void fill(Rows rows) {
        Column coil = rows.pieces()[0];
        Column plates = rows.pieces()[1];
        Column[] notes = rows.notes();
        for (int k = 0; k < rows.omega().length; k++) {
            double pads = 2 * rows.omega()[k] * pad;
            double sr = coil.re()[k] + plates.re()[k];
            double si = coil.im()[k] + plates.im()[k];
            double dr = (coil.re()[k] - plates.re()[k]) / 2;
            double di = (coil.im()[k] - plates.im()[k]) / 2;
            double tr = sr;
            double ti = si + 2 * pads;
            double xr = dr;
            double xi = di;
            for (int value = 0; value < 2; value++) {
                double yr = rows.twins()[value].re()[k];
                double yi = rows.twins()[value].im()[k];
                double gr = 1 - rows.omega()[k] * via * yi;
                double gi = -rows.omega()[k] * via * yr;
                double norm = via == 0 ? 1 : 1 / (gr * gr + gi * gi);
                notes[value].re()[k] = gr * norm;
                notes[value].im()[k] = gi * norm;
                double armR = (yr * gr - yi * gi) * norm;
                double armI = (yr * gi + yi * gr) * norm;
                tr += armR;
                ti += armI;
                xr += (value - 0.5) * armR;
                xi += (value - 0.5) * armI;
            }
            double br = tr + 4 * rows.driver().re()[k];
            double bi = ti + 4 * rows.driver().im()[k];
            double inverse = 1 / (br * br + bi * bi);
            double ur = (sr * br + si * bi) * inverse;
            double ui = (si * br - sr * bi) * inverse;
            double er = (xr * br + xi * bi) * inverse;
            double ei = (xi * br - xr * bi) * inverse;
            notes[2].re()[k] = ur;
            notes[2].im()[k] = ui;
            notes[3].re()[k] = er;
            notes[3].im()[k] = ei;
            rows.source().re()[k] = tr / 4 - er * xr + ei * xi;
            rows.source().im()[k] = ti / 4 - er * xi - ei * xr;
            rows.antenna().re()[k] = sr - sr * ur + si * ui;
            rows.antenna().im()[k] = si - sr * ui - si * ur + pads;
            rows.mutual().re()[k] = dr - ur * xr + ui * xi;
            rows.mutual().im()[k] = di - ur * xi - ui * xr;
        }
    }

    /** A piece adds the square of its voltage, a v + b V, to the form P v² + Q V² - 2 M v V. */
    @Override
    public void slope(Rows rows, int value, double[] real, double[] imaginary) {
        double half = 0.5 - value;
        Column slope = rows.slopes()[value];
        Column[] notes = rows.notes();
        for (int k = 0; k < real.length; k++) {
            double gr = notes[value].re()[k];
            double gi = notes[value].im()[k];
            double ur = notes[2].re()[k];
            double ui = notes[2].im()[k];
            double er = notes[3].re()[k];
            double ei = notes[3].im()[k];
            // The piece in series, and then the one from the other pin to ground.
            double wr = 0;
            double wi = 0;
            for (int piece = 0; piece < 2; piece++) {
                double ar = piece == 0 ? half - er : ei * gi - (half + er) * gr;
                double ai = piece == 0 ? -ei : -ei * gr - (half + er) * gi;
                double br = piece == 0 ? ur - 1 : ur * gr - ui * gi;
                double bi = piece == 0 ? ui : ur * gi + ui * gr;
                double pr = rows.bySource().re()[k] * ar
                        - rows.bySource().im()[k] * ai
                        - rows.byMutual().re()[k] * br
                        + rows.byMutual().im()[k] * bi;
                double pi = rows.bySource().re()[k] * ai
                        + rows.bySource().im()[k] * ar
                        - rows.byMutual().re()[k] * bi
                        - rows.byMutual().im()[k] * br;
                double qr = rows.byAntenna().re()[k] * br - rows.byAntenna().im()[k] * bi;
                double qi = rows.byAntenna().re()[k] * bi + rows.byAntenna().im()[k] * br;
                wr += pr * ar - pi * ai + qr * br - qi * bi;
                wi += pr * ai + pi * ar + qr * bi + qi * br;
            }
            real[k] = wr * slope.re()[k] - wi * slope.im()[k];
            imaginary[k] = wr * slope.im()[k] + wi * slope.re()[k];
        }
    }

    /** The three admittances of the differential mode, and the two factors of the pins' mean voltage. */
    private record Modes(Complex pins, Complex node, Complex mutual, Complex u, Complex e) {
        Complex mean(Complex atNode, Complex across) {
            return u.multiply(atNode).subtract(e.multiply(across));
        }
    }
}
