package org.tunewright.compute.optimise;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.sweep.Reflection;

/**
 * A resistor, a trap, or an inductor or capacitor with parasitics. The impedance of each is a fixed resistance plus a
 * rest that scales with the value, and the rest is taken once from the ladder evaluator.
 */
final class LumpedStage extends BranchStage {
    private final Term[] terms;
    private final boolean parallel;

    LumpedStage(int slot, Part part, Grid grid) {
        super(slot, Variables.slotsOf(part), part.connection(), grid);
        terms = part instanceof Part.Trap trap
                ? new Term[] {
                    Term.of(new Part.Inductor(Connection.SERIES, trap.henries(), trap.inductorLoss()), grid),
                    Term.of(new Part.Capacitor(Connection.SERIES, trap.farads(), trap.capacitorLoss()), grid)
                }
                : new Term[] {Term.of(part, grid)};
        parallel = terms.length > 1 && series;
    }

    @Override
    void fill(double[] logs, int slot) {
        Arrays.fill(real, 0);
        Arrays.fill(imaginary, 0);
        for (int value = 0; value < terms.length; value++) {
            Term term = terms[value];
            double scale = Math.exp(term.power * (logs[slot + value] - term.log));
            for (int k = 0; k < real.length; k++) {
                double zr = scale * term.real[k] + term.fixed;
                double zi = scale * term.imaginary[k];
                double sr = term.power * scale * term.real[k];
                double si = term.power * zi;
                if (parallel) {
                    double norm = zr * zr + zi * zi;
                    zr /= norm;
                    zi /= -norm;
                    double before = sr;
                    sr = (zi * zi - zr * zr) * sr + 2 * zr * zi * si;
                    si = (zi * zi - zr * zr) * si - 2 * zr * zi * before;
                }
                real[k] += zr;
                imaginary[k] += zi;
                slopeReal[value][k] = sr;
                slopeImaginary[value][k] = si;
            }
        }
        if (parallel || !series) {
            invert();
        }
    }

    private record Term(double power, double log, double fixed, double[] real, double[] imaginary) {
        static Term of(Part part, Grid grid) {
            double fixed =
                    switch (part instanceof Part.Real real && real.vendor().isPresent() ? part : part.nominal()) {
                        case Part.Inductor inductor -> inductor.loss().esr();
                        case Part.Capacitor capacitor -> capacitor.loss().esr();
                        default -> 0;
                    };
            Term term = new Term(
                    part.nominal() instanceof Part.Capacitor ? -1 : 1,
                    Math.log(part.values().getFirst()),
                    fixed,
                    new double[grid.size],
                    new double[grid.size]);
            Ladder alone = Ladder.of(part);
            for (int k = 0; k < grid.size; k++) {
                Complex ohms = alone.inputImpedance(
                        grid.omega[k] / (2 * Math.PI),
                        part.connection() == Connection.SERIES ? Complex.ZERO : Reflection.OPEN);
                term.real[k] = ohms.getReal() - fixed;
                term.imaginary[k] = ohms.getImaginary();
            }
            return term;
        }
    }
}
