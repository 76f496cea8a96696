package org.tunewright.compute.internal.ports;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.TwoPort;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/**
 * A balun that is known by its three ports, as the two-port between its differential mode and its single-ended port. The
 * waves of the two modes are the difference and the sum of those at the pins, over the root of 2 (mixed-mode S-parameters).
 * The source has half of its impedance at each pin, and so reflects both modes alike.
 *
 * @param label its file's name
 * @param data with port 1 single-ended
 * @param ohms the source's impedance across the pins
 * @param sourceData the same over frequency, where it is known so
 */
public record MeasuredBalun(String label, Multiport data, Complex ohms, Optional<Sweep> sourceData) implements TwoPort {
    private static final double HALF = Math.sqrt(0.5);
    /** Four fifths of the power, which even a narrow balun keeps over many of these steps. */
    private static final double PREVAILS = 4;

    private static final int STEPS = 200;

    private static final double[] SINGLE = {1, 0, 0};
    private static final double[] DIFFERENTIAL = {0, HALF, -HALF};
    private static final double[] COMMON = {0, HALF, HALF};

    @Override
    public ChainMatrix at(double hertz) {
        double[] s = data.at(hertz);
        Complex reflected = reflectionAt(hertz);
        Complex echoes = reflected.divide(Complex.ONE.subtract(reflected.multiply(entry(s, COMMON, COMMON))));
        BiFunction<double[], double[], Complex> ended = (to, from) ->
                entry(s, to, from).add(entry(s, to, COMMON).multiply(echoes).multiply(entry(s, COMMON, from)));
        ChainMatrix m = MeasuredTwoPort.matrixOf(
                ended.apply(DIFFERENTIAL, DIFFERENTIAL),
                ended.apply(DIFFERENTIAL, SINGLE),
                ended.apply(SINGLE, DIFFERENTIAL),
                ended.apply(SINGLE, SINGLE));
        // The differential waves are referred to twice the ohms.
        return new ChainMatrix(m.a().divide(HALF), m.b().divide(HALF), m.c().multiply(HALF), m.d().multiply(HALF));
    }

    /** Of a signal from the antenna, the power that the source takes in the differential mode over that in the common mode. */
    public double balance(double hertz) {
        double[] s = data.at(hertz);
        Complex reflected = reflectionAt(hertz);
        ToDoubleBiFunction<double[], double[]> wave = (own, other) -> entry(s, own, SINGLE)
                .multiply(Complex.ONE.subtract(reflected.multiply(entry(s, other, other))))
                .add(reflected.multiply(entry(s, own, other)).multiply(entry(s, other, SINGLE)))
                .abs();
        return Math.pow(wave.applyAsDouble(DIFFERENTIAL, COMMON) / wave.applyAsDouble(COMMON, DIFFERENTIAL), 2);
    }

    /** Whether the differential mode prevails anywhere in its data. With the ports in another order it has about half of the power. */
    public boolean isEverBalanced() {
        Band known = range().orElseThrow();
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> Math.min(known.high(), known.low() + (known.high() - known.low()) * step / STEPS))
                .anyMatch(hertz -> balance(hertz) > PREVAILS);
    }

    @Override
    public boolean lossless() {
        return false;
    }

    @Override
    public Optional<Band> range() {
        return new MeasuredTwoPort(label, data).range();
    }

    @Override
    public void requireValidIn(Band band) {
        new MeasuredTwoPort(label, data).requireValidIn(band);
    }

    /** No figure is given where the source is not known. */
    private Complex reflectionAt(double hertz) {
        Complex source = sourceData
                .filter(known -> known.covers(hertz))
                .map(known -> known.at(hertz))
                .orElse(ohms);
        return Reflection.of(source.divide(2), Multiport.REFERENCE);
    }

    private static Complex entry(double[] s, double[] to, double[] from) {
        double real = 0;
        double imaginary = 0;
        for (int index = 0; index < 9; index++) {
            real += to[index / 3] * from[index % 3] * s[2 * index];
            imaginary += to[index / 3] * from[index % 3] * s[2 * index + 1];
        }
        return new Complex(real, imaginary);
    }
}
