package org.example.doublestub;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.optimise.Optimiser;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.strategy.Strategy;

/**
 * Double-stub matching: two shunt stubs, a fixed spacing apart, on a line of the source's impedance.
 *
 * <pre>
 * antenna --[ lead ]--+--[ spacing ]--+-- source
 *                   stub 1          stub 2
 * </pre>
 *
 * <p>The textbook solution matches one frequency. The first stub turns the admittance so that the spacing carries it onto the
 * source's conductance circle, and the second cancels what is left. Some loads cannot be reached from the antenna's
 * terminals, so several leads are tried. Tunewright's optimiser then spreads each solution over the band.
 */
public final class DoubleStubStrategy implements Strategy {
    private static final int LEADS = 8;
    private static final int SHOWN = 3;

    @Override
    public void propose(Problem problem, Arguments arguments, Consumer<Ladder> proposals, IProgressMonitor monitor) {
        Layout layout = new Layout(problem, arguments);
        SubMonitor progress = SubMonitor.convert(monitor, LEADS);
        List<Ladder> found = new ArrayList<>();
        for (int step = 0; step < LEADS; step++) {
            // This throws once the user has cancelled.
            progress.split(1);
            for (Ladder textbook : layout.solve(Math.PI * step / LEADS)) {
                Set<Integer> spacing = Set.of(textbook.parts().size() - 2);
                found.add(
                        arguments.flag("refine") ? Optimiser.improve(problem, textbook, spacing, progress) : textbook);
            }
        }
        found.stream()
                .map(ladder -> Assessment.of(problem, ladder))
                .sorted(Comparator.comparingDouble(Assessment::cost))
                .limit(SHOWN)
                .map(Assessment::ladder)
                .forEach(proposals);
    }

    /** Lengths are in radians at the centre frequency, and admittances are relative to the source's. */
    private record Layout(Problem problem, Arguments arguments) {
        List<Ladder> solve(double lead) {
            Ladder start = lead == 0 ? Ladder.EMPTY : Ladder.of(new Part.Line(cable(lead)));
            Complex load = admittanceAfter(start);
            double spacing = 2 * Math.PI * arguments.quantity("spacing");
            double tangent = Math.tan(spacing);
            double room = load.getReal() * (1 + tangent * tangent) - Math.pow(load.getReal() * tangent, 2);
            return room < 0
                    ? List.of()
                    : DoubleStream.of(1, -1)
                            .mapToObj(sign -> {
                                Ladder turned = start.with(
                                                stub((1 + sign * Math.sqrt(room)) / tangent - load.getImaginary()))
                                        .with(new Part.Line(cable(spacing)));
                                return turned.with(stub(-admittanceAfter(turned).getImaginary()));
                            })
                            .toList();
        }

        private Complex admittanceAfter(Ladder ladder) {
            double hertz = problem.goal().center();
            return ladder.inputImpedance(hertz, problem.antenna().at(hertz))
                    .reciprocal()
                    .multiply(problem.sourceResistance());
        }

        private Part stub(double susceptance) {
            boolean shorted = "shorted".equals(arguments.choice("stubs"));
            double ifOpen = susceptance > 0 ? 0 : Math.PI;
            double radians = Math.atan(susceptance) + (shorted ? Math.PI / 2 : ifOpen);
            return new Part.Stub(Connection.SHUNT, shorted, cable(radians));
        }

        private Cable cable(double radians) {
            double hertz = problem.goal().center();
            double factor = arguments.quantity("velocity-factor");
            return new Cable(
                    problem.sourceResistance(),
                    radians / (2 * Math.PI) * factor * Cable.LIGHT_SPEED / hertz,
                    factor,
                    0,
                    hertz);
        }
    }
}
