package org.tunewright.compute.circuit;

/** What a part does to voltage and current: the one place where each kind's physics is written down. */
@FunctionalInterface
interface Rung {
    double TURN = 2 * Math.PI;

    void carry(Port port, double hertz);

    static Rung of(Part part) {
        return switch (part) {
            case Part.Inductor(Connection connection, double henries, Loss loss) -> (port, hertz) -> {
                double reactance = TURN * hertz * henries;
                port.add(connection, loss.resistance(reactance), reactance, 1, 0);
            };
            case Part.Capacitor(Connection connection, double farads, Loss loss) -> (port, hertz) -> {
                double reactance = -1 / (TURN * hertz * farads);
                port.add(connection, loss.resistance(reactance), reactance, 1, 0);
            };
            case Part.Resistor(Connection connection, double ohms) -> (port, hertz) -> port.add(connection, ohms, 0, 1, 0);
            case Part.Trap trap -> (port, hertz) -> trap(trap, port, hertz);
            case Part.Transformer(double ratio) -> (port, hertz) -> port.transform(ratio);
            case Part.Line(Cable cable) -> (port, hertz) -> {
                double decay = Math.exp(-cable.attenuation(hertz));
                double phase = cable.phase(hertz);
                port.travel(cable.impedance(), decay * Math.cos(phase), -decay * Math.sin(phase));
            };
            case Part.Stub stub -> (port, hertz) -> stub(stub, port, hertz);
        };
    }

    private static void trap(Part.Trap trap, Port port, double hertz) {
        double xl = TURN * hertz * trap.henries();
        double xc = -1 / (TURN * hertz * trap.farads());
        double rl = trap.inductorLoss().resistance(xl);
        double rc = trap.capacitorLoss().resistance(xc);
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
        port.add(stub.connection(), cable.impedance() * (1 + real), cable.impedance() * imaginary, 1 - real, -imaginary);
    }
}
