package org.tunewright.compute.optimise;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Part;

/**
 * A resistor, a trap, or an inductor or capacitor with parasitics. The impedance of each is a fixed resistance plus a
 * rest that scales with the value, and the rest is taken once from the ladder evaluator.
 */
final class LumpedStage extends BranchStage {
    private final Term[] terms;
    private final boolean parallel;

    LumpedStage(int slot, Part part, Grid grid) {
        super(slot, Variables.slotsOf(part), part.connection(), grid);
        terms = part.components().stream()
                .map(component -> Term.of(component, grid))
                .toArray(Term[]::new);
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
            double fixed = switch (part.vendorOf(0).isPresent() ? part : part.nominal()) {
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

            for (int k = 0; k < grid.size; k++) {
                Complex ohms = part.impedance(grid.omega[k] / (2 * Math.PI));
                term.real[k] = ohms.getReal() - fixed;
                term.imaginary[k] = ohms.getImaginary();
            }
            return term;
        }
    }
}
