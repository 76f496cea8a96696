package org.example.bridgedt;

import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.strategy.Devices;
import org.tunewright.compute.strategy.Explainer;
import org.tunewright.compute.strategy.Strategy;

/**
 * Matches the centre and traps a harmonic with the same parts. One part resonates the antenna, in series or in shunt. A {@link BridgedT}
 * then acts as a quarter-wave line between what is left and the source, and has a notch at the harmonic.
 */
public final class NotchStrategy implements Strategy, Explainer {
    /** An antenna with less reactance than this share of its resistance is resonant already. */
    private static final double RESONANT = 1e-3;

    /** Decibels beyond which strays decide, and below which a notch is as good as gone. */
    private static final int DEEP = 60;

    private static final int SHALLOW = 20;

    @Override
    public void propose(Problem problem, Arguments arguments, Consumer<Ladder> proposals, IProgressMonitor monitor) {
        double hertz = problem.goal().center();
        Complex antenna = problem.antenna().at(hertz);
        for (Connection connection : Connection.values()) {
            double reactance = connection == Connection.SERIES
                    ? -antenna.getImaginary()
                    : 1 / antenna.reciprocal().getImaginary();
            Ladder tuned = Math.abs(antenna.getImaginary()) < RESONANT * antenna.getReal()
                    ? Ladder.EMPTY
                    : Ladder.of(Part.withReactance(connection, reactance, hertz));
            double left = tuned.inputImpedance(hertz, antenna).getReal();
            double ohms = Math.sqrt(left * problem.sourceResistance());
            proposals.accept(tuned.with(quarterWave(ohms, hertz, arguments.count("harmonic"))));
        }
    }

    /**
     * The halves of a quarter-wave line of K ohms are -jK and jK, which gives both capacitors from a coil's reactance u K. The notch is
     * where the halves are equal. For that to be at n times the frequency, m n² u² - (m² + 2 n²) u + m = 0 with m = n² - 1.
     */
    static Device quarterWave(double ohms, double hertz, int harmonic) {
        double square = harmonic * harmonic;
        double m = square - 1;
        double sum = m * m + 2 * square;
        // The other root is above 1, and would need a negative bridge.
        double u = 2 * m / (sum + Math.sqrt(sum * sum - 4 * m * m * square));
        double omega = 2 * Math.PI * hertz;
        return Devices.get(BridgedT.ID)
                .usual()
                .with(BridgedT.COIL, u * ohms / omega)
                .with(BridgedT.SHUNT, 2 / ((1 + u) * ohms * omega))
                .with(BridgedT.BRIDGE, (1 / u - 1) / (2 * ohms * omega));
    }

    /** Standard values move the notch, and losses fill it. So the figures come from the candidate, and not from the formula. */
    @Override
    public String explain(Assessment candidate, Arguments arguments) {
        double harmonic =
                arguments.count("harmonic") * candidate.problem().goal().center();
        return candidate.ladder().parts().stream()
                .flatMap(part -> Device.in(part).stream())
                .findFirst()
                .map(tee -> describe(tee, harmonic, candidate.problem().sourceResistance()))
                .orElse("");
    }

    private static String describe(Device tee, double hertz, double ohms) {
        ChainMatrix m = tee.at(hertz);
        Complex sum = m.a().add(m.b().divide(ohms)).add(m.c().multiply(ohms)).add(m.d());
        double decibels = 20 * Math.log10(sum.abs() / 2);
        return "The bridged T began as a quarter-wave line with a notch at " + Unit.HERTZ.format(hertz)
                + ". With these values, and between " + Unit.OHM.format(ohms) + " at both ends, it takes "
                + (decibels > DEEP ? "more than " + DEEP : Unit.fixed(decibels, 1)) + " dB off that harmonic."
                + (decibels < SHALLOW
                        ? " Values are fitted to the goal alone: give it a stop band to keep the notch."
                        : "");
    }
}
