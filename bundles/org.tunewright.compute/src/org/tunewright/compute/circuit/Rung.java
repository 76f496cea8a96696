package org.tunewright.compute.circuit;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** What a part does to voltage and current: the one place where each kind's physics is written down. */
@FunctionalInterface
interface Rung {
    double TURN = 2 * Math.PI;

    void carry(Port port, double hertz);

    static Rung of(Part part) {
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
            case Part.Trap trap -> (port, hertz) -> trap(trap, port, hertz);
            case Part.Transformer(double ratio) -> (port, hertz) -> port.transform(ratio);
            case Part.Line(Cable cable) ->
                (port, hertz) -> {
                    double decay = Math.exp(-cable.attenuation(hertz));
                    double phase = cable.phase(hertz);
                    port.travel(cable.impedance(), decay * Math.cos(phase), -decay * Math.sin(phase));
                };
            case Part.Stub stub -> (port, hertz) -> stub(stub, port, hertz);
            case Part.Real real
            when real.padCapacitance() > 0 || real.body() == real.nominal() -> {
                List<Rung> rungs = real.withPads().stream().map(Rung::of).toList();
                yield (port, hertz) -> rungs.forEach(rung -> rung.carry(port, hertz));
            }
            case Part.Real real -> (port, hertz) -> body(real, port, hertz);
        };
    }

    private static void trap(Part.Trap trap, Port port, double hertz) {
        double xl = TURN * hertz * trap.henries();
        double xc = -1 / (TURN * hertz * trap.farads());
        double rl = trap.inductorLoss().ofInductor(trap.henries(), hertz);
        double rc = trap.capacitorLoss().ofCapacitor(trap.farads(), hertz);
        if (trap.connection() == Connection.SERIES) {
            port.add(Connection.SERIES, rl * rc - xl * xc, rl * xc + rc * xl, rl + rc, xl + xc);
        } else {
            port.add(Connection.SHUNT, rl + rc, xl + xc, 1, 0);
        }
    }

    private static void stub(Part.Stub stub, Port port, double hertz) {
        Cable cable = stub.cable();
        double echo = (stub.shorted() ? -1 : 1) * Math.exp(-2 * cable.attenuation(hertz));
        double real = echo * Math.cos(2 * cable.phase(hertz));
        double imaginary = -echo * Math.sin(2 * cable.phase(hertz));
        port.add(
                stub.connection(), cable.impedance() * (1 + real), cable.impedance() * imaginary, 1 - real, -imaginary);
    }

    private static void body(Part.Real real, Port port, double hertz) {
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
