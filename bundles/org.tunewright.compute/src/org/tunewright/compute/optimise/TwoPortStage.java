package org.tunewright.compute.optimise;

import org.apache.commons.math3.complex.Complex;
import java.util.function.Function;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Scattering;

/**
 * Any other part, through the S-parameters that the ladder evaluator gives for it, and differentiated numerically. It is
 * slower than the stages written for one kind, but needs no second copy of the part's physics.
 */
final class TwoPortStage implements Stage {
    private static final double STEP = 1e-6;
    private static final double REFERENCE = 50;

    private final Function<double[], Part> part;
    private final int firstSlot;
    private final int slots;
    private final Grid grid;
    private final Complex[] voltage;
    private final Complex[] current;

    TwoPortStage(Function<double[], Part> part, int firstSlot, int slots, Grid grid) {
        this.part = part;
        this.firstSlot = firstSlot;
        this.slots = slots;
        this.grid = grid;
        voltage = new Complex[grid.size];
        current = new Complex[grid.size];
    }

    @Override
    public void forward(double[] logs, Pair state) {
        Ladder alone = Ladder.of(part.apply(logs));
        for (int k = 0; k < grid.size; k++) {
            voltage[k] = new Complex(state.vr[k], state.vi[k]);
            current[k] = new Complex(state.ir[k], state.ii[k]);
            Chain chain = chain(alone, k);
            store(state, k, dot(chain.a, voltage[k], chain.b, current[k]), dot(chain.c, voltage[k], chain.d, current[k]));
        }
    }

    @Override
    public void backward(double[] logs, Pair sensitivity, double[][] real, double[][] imaginary) {
        for (int slot = firstSlot; slot < firstSlot + slots; slot++) {
            Ladder raised = shifted(logs, slot, STEP);
            Ladder lowered = shifted(logs, slot, -STEP);
            for (int k = 0; k < grid.size; k++) {
                Complex slope = result(raised, sensitivity, k).subtract(result(lowered, sensitivity, k)).divide(2 * STEP);
                real[slot][k] = slope.getReal();
                imaginary[slot][k] = slope.getImaginary();
            }
        }
        Ladder alone = Ladder.of(part.apply(logs));
        for (int k = 0; k < grid.size; k++) {
            Chain chain = chain(alone, k);
            Complex toVoltage = new Complex(sensitivity.vr[k], sensitivity.vi[k]);
            Complex toCurrent = new Complex(sensitivity.ir[k], sensitivity.ii[k]);
            store(sensitivity, k, dot(chain.a, toVoltage, chain.c, toCurrent), dot(chain.b, toVoltage, chain.d, toCurrent));
        }
    }

    private Ladder shifted(double[] logs, int slot, double step) {
        double[] moved = logs.clone();
        moved[slot] += step;
        return Ladder.of(part.apply(moved));
    }

    private Complex result(Ladder alone, Pair sensitivity, int k) {
        Chain chain = chain(alone, k);
        return dot(
                new Complex(sensitivity.vr[k], sensitivity.vi[k]), dot(chain.a, voltage[k], chain.b, current[k]),
                new Complex(sensitivity.ir[k], sensitivity.ii[k]), dot(chain.c, voltage[k], chain.d, current[k]));
    }

    private Chain chain(Ladder alone, int k) {
        Scattering s = alone.scattering(grid.omega[k] / (2 * Math.PI), REFERENCE);
        Complex square = s.s21().multiply(s.s21());
        Complex twice = s.s21().multiply(2);
        Complex plus1 = Complex.ONE.add(s.s11());
        Complex minus1 = Complex.ONE.subtract(s.s11());
        Complex plus2 = Complex.ONE.add(s.s22());
        Complex minus2 = Complex.ONE.subtract(s.s22());
        return new Chain(
                plus1.multiply(minus2).add(square).divide(twice),
                plus1.multiply(plus2).subtract(square).divide(twice).multiply(REFERENCE),
                minus1.multiply(minus2).subtract(square).divide(twice).divide(REFERENCE),
                minus1.multiply(plus2).add(square).divide(twice));
    }

    private static Complex dot(Complex a, Complex x, Complex b, Complex y) {
        return a.multiply(x).add(b.multiply(y));
    }

    private static void store(Pair pair, int k, Complex first, Complex second) {
        pair.vr[k] = first.getReal();
        pair.vi[k] = first.getImaginary();
        pair.ir[k] = second.getReal();
        pair.ii[k] = second.getImaginary();
    }

    private record Chain(Complex a, Complex b, Complex c, Complex d) {}
}
