package org.tunewright.compute;

import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.circuit.RealResistor;
import org.tunewright.compute.internal.circuit.RealTransformer;
import org.tunewright.compute.internal.circuit.RealTrap;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** Antennas and ladders that tests share. */
public final class Examples {
    /** The band of the paper. */
    public static final Band BAND = new Band(286.5e6, 313.5e6);

    /** The equivalent circuit of the paper's dipole. */
    public static final Sweep DIPOLE = Sweep.of(new Band(250e6, 350e6), 401, Examples::dipole);

    /** The best values of the paper's network. */
    public static final Ladder NETWORK = Ladder.of(
            new Part.Inductor(Connection.SHUNT, 13.26e-9),
            new Part.Inductor(Connection.SERIES, 243.57e-9),
            new Part.Capacitor(Connection.SERIES, 1.106e-12));

    private Examples() {}

    /** The dipole's impedance. */
    public static Complex dipole(double hertz) {
        return new Complex(6.2052, 2 * Math.PI * hertz * 50.523e-9 - 1 / (2 * Math.PI * hertz * 4.4455e-12));
    }

    /** The dipole over the paper's band. */
    public static Problem problem(double vswr) {
        return new Problem(DIPOLE, Goal.cover(vswr, BAND), 50);
    }

    /** Five parts of any kind, with or without losses, of sizes that matter near 300 MHz. */
    public static Ladder randomLadder(RandomGenerator random, boolean lossy) {
        return new Ladder(
                Stream.generate(() -> randomPart(random, lossy)).limit(5).toList());
    }

    private static Part randomPart(RandomGenerator random, boolean lossy) {
        Connection connection = Connection.values()[random.nextInt(2)];
        Loss loss = lossy
                ? new Loss(random.nextDouble(20, 200), random.nextBoolean() ? 0 : 1e9, random.nextBoolean() ? 0 : 0.3)
                : Loss.NONE;
        Cable cable = new Cable(random.nextDouble(30, 100), random.nextDouble(0.02, 0.1), 0.7, lossy ? 2 : 0, 1e8);
        double henries = random.nextDouble(5e-9, 60e-9);
        double farads = random.nextDouble(2e-12, 30e-12);
        return switch (random.nextInt(lossy ? 14 : 10)) {
            case 0 -> new Part.Inductor(connection, henries, loss);
            case 1 -> new Part.Capacitor(connection, farads, loss);
            case 2 -> new Part.Trap(connection, henries / 10, farads, loss, loss);
            case 3 -> new Part.Transformer(random.nextDouble(0.5, 2));
            case 4 -> new Part.Line(cable);
            case 5 -> new Part.Stub(connection, random.nextBoolean(), cable);
            case 6 -> new Part.Real(new Part.Inductor(connection, henries, loss), 1.2e9, 0.2e-12, Optional.empty());
            case 7 -> new Part.Real(new Part.Capacitor(connection, farads, loss), 2e9, 0, Optional.empty());
            case 8 ->
                new RealTrap(
                        new Part.Real(new Part.Inductor(connection, henries / 10, loss), 2e9, 0, Optional.empty()),
                        new Part.Real(new Part.Capacitor(connection, farads, loss), 3e9, 0, Optional.empty()),
                        0.3e-12);
            case 9 ->
                new RealTransformer(
                        new Part.Transformer(random.nextDouble(0.5, 2)),
                        Optional.of(new Part.Real(
                                new Part.Inductor(Connection.SHUNT, 5 * henries, loss.withEsr(0)),
                                4e8,
                                0,
                                Optional.empty())),
                        loss.esr(),
                        0.3e-12);
            case 10 ->
                new RealResistor(
                        new Part.Resistor(connection, random.nextDouble(5, 200)), henries / 5, farads / 10, 0.3e-12);
            case 11 -> new RealReactor(new Part.Inductor(connection, henries, loss), 55, 0.3e-12, 0.2e-12);
            case 12 -> new RealReactor(new Part.Capacitor(connection, farads, loss), 400, 0.5e-9, 0);
            default -> new Part.Resistor(connection, random.nextDouble(5, 200));
        };
    }
}
