package org.tunewright.compute.circuit;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** What a part does to voltage and current, at one frequency. This is the plain statement of each kind's physics. The optimiser's stages state it again, for many rows at once and with slopes, and so does the SPICE export; tests hold the three to each other. */
@FunctionalInterface
interface Rung {
    double TURN = 2 * Math.PI;

    void carry(Port port, double hertz);

    static Rung of(Part whole) {
        return whole.padCapacitance() > 0 ? chain(whole.withPads()) : bare(whole.body());
    }

    private static Rung bare(Part part) {
        return switch (part) {
            case Part.Inductor(Connection connection, double henries, Loss loss) ->
                (port, hertz) -> {
                    double reactance = TURN * hertz * henries;
                    port.add(connection, loss.ofInductor(henries, hertz), reactance, 1, 0);
                };
            case Part.Capacitor(Connection connection, double farads, Loss loss) ->
                (port, hertz) -> {
                    double reactance = -1 / (TURN * hertz * farads);
                    port.add(connection, loss.ofCapacitor(farads, hertz), reactance, 1, 0);
                };
            case Part.Resistor(Connection connection, double ohms) ->
                (port, hertz) -> port.add(connection, ohms, 0, 1, 0);
            case Part.Trap trap -> trap(trap);
            case Part.Transformer(double ratio) -> (port, hertz) -> port.transform(ratio);
            case Part.Line(Cable cable) ->
                (port, hertz) -> {
                    double decay = Math.exp(-cable.attenuation(hertz));
                    double phase = cable.phase(hertz);
                    port.travel(cable.impedance(), decay * Math.cos(phase), -decay * Math.sin(phase));
                };
            case Part.Stub stub -> (port, hertz) -> stub(stub, port, hertz);
            case Part.Real real -> (port, hertz) -> reactor(real, port, hertz);
            case RealReactor reactor -> (port, hertz) -> withStray(reactor, port, hertz);
            case RealTrap trap -> trap(trap);
            case Switch thrown -> throwOf(thrown);
            case RealResistor resistor -> (port, hertz) -> resistor(resistor, port, hertz);
            case RealTransformer transformer -> chain(transformer.pieces());
        };
    }

    private static Rung chain(List<Part> parts) {
        List<Rung> rungs = parts.stream().map(Rung::of).toList();
        return (port, hertz) -> rungs.forEach(rung -> rung.carry(port, hertz));
    }

    /** The halves are a ladder of their own, into an open if they are in parallel and into a short otherwise. */
    private static Rung trap(Part trap) {
        Connection inside = trap.connection().opposite();
        Rung halves = chain(
                trap.components().stream().map(half -> connected(half, inside)).toList());
        return (port, hertz) -> {
            Port branch = new Port();
            branch.terminate(inside == Connection.SHUNT ? Double.POSITIVE_INFINITY : 0, 0);
            halves.carry(branch, hertz);
            port.add(trap.connection(), branch);
        };
    }

    private static Rung throwOf(Switch thrown) {
        Rung part = chain(thrown.components());
        return (port, hertz) -> {
            Port branch = new Port();
            branch.terminate(thrown.closed() ? thrown.onResistance() : Double.POSITIVE_INFINITY, 0);
            part.carry(branch, hertz);
            branch.add(Connection.SHUNT, 1, 0, 0, TURN * hertz * thrown.offCapacitance());
            port.add(thrown.connection(), branch);
        };
    }

    private static Part connected(Part half, Connection connection) {
        return switch (half) {
            case Part.Inductor inductor -> new Part.Inductor(connection, inductor.henries(), inductor.loss());
            case Part.Capacitor capacitor -> new Part.Capacitor(connection, capacitor.farads(), capacitor.loss());
            case Part.Real real ->
                new Part.Real(connected(real.nominal(), connection), real.selfResonance(), 0, real.vendor());

            default -> throw new IllegalArgumentException("A trap holds no " + half);
        };
    }

    /** With Z for the part and its loss: Z / (1 + jwC Z) for an inductor, and Z + jwL for a capacitor. */
    private static void withStray(RealReactor reactor, Port port, double hertz) {
        Complex core = reactor.core(hertz);
        double r = core.getReal() + reactor.loss().esr();
        double x = core.getImaginary();
        double stray = TURN * hertz * reactor.stray();
        if (reactor.nominal() instanceof Part.Inductor) {
            port.add(reactor.connection(), r, x, 1 - stray * x, stray * r);
        } else {
            port.add(reactor.connection(), r, x + stray, 1, 0);
        }
    }

    /** Z / (1 + jwC Z), with Z = R + jwL. */
    private static void resistor(RealResistor resistor, Port port, double hertz) {
        double r = resistor.nominal().ohms();
        double x = TURN * hertz * resistor.henries();
        double b = TURN * hertz * resistor.farads();
        port.add(resistor.connection(), r, x, 1 - b * x, b * r);
    }

    private static void stub(Part.Stub stub, Port port, double hertz) {
        Cable cable = stub.cable();
        double echo = (stub.shorted() ? -1 : 1) * Math.exp(-2 * cable.attenuation(hertz));
        double real = echo * Math.cos(2 * cable.phase(hertz));
        double imaginary = -echo * Math.sin(2 * cable.phase(hertz));
        port.add(
                stub.connection(), cable.impedance() * (1 + real), cable.impedance() * imaginary, 1 - real, -imaginary);
    }

    private static void reactor(Part.Real real, Port port, double hertz) {
        double value = real.values().getFirst();
        if (real.vendor().isPresent()) {
            Complex ohms = real.vendor().get().impedance(hertz, value);
            port.add(real.connection(), ohms.getReal(), ohms.getImaginary(), 1, 0);
            return;
        }
        double nearness = Math.pow(hertz / real.selfResonance(), 2);
        if (real.nominal() instanceof Part.Inductor(Connection connection, double henries, Loss loss)) {
            // Z / (1 + jwC Z) + ESR, as one fraction.
            double x = TURN * hertz * henries;
            double r = loss.ofInductor(henries, hertz) - loss.esr();
            double dr = 1 - nearness;
            double di = nearness * r / x;
            port.add(connection, r + loss.esr() * dr, x + loss.esr() * di, dr, di);
        } else if (real.nominal() instanceof Part.Capacitor(Connection connection, double farads, Loss loss)) {
            port.add(connection, loss.ofCapacitor(farads, hertz), (nearness - 1) / (TURN * hertz * farads), 1, 0);
        }
    }
}
