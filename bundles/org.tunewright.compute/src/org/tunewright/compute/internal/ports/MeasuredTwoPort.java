package org.tunewright.compute.internal.ports;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.TwoPort;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/**
 * A two-port that is known by its data, such as a filter.
 *
 * @param label its file's name
 * @param data with port 1 towards the source
 */
public record MeasuredTwoPort(String label, Multiport data) implements TwoPort {
    /** A file may say that nothing passes, which no chain matrix can. -240 dB is as good. */
    private static final double LEAST_TRANSMISSION = 1e-12;

    @Override
    public ChainMatrix at(double hertz) {
        double[] s = data.at(hertz);
        return matrixOf(
                new Complex(s[0], s[1]), new Complex(s[2], s[3]), new Complex(s[4], s[5]), new Complex(s[6], s[7]));
    }

    /** The chain matrix of S-parameters with port 1 towards the source. */
    static ChainMatrix matrixOf(Complex s11, Complex back, Complex forth, Complex s22) {
        Complex s12 = atLeastFaint(back.getReal(), back.getImaginary());
        Complex s21 = atLeastFaint(forth.getReal(), forth.getImaginary());
        Complex through = s12.multiply(s21);
        BiFunction<Integer, Integer, Complex> entry = (first, second) -> Complex.ONE
                .add(s11.multiply(first))
                .multiply(Complex.ONE.add(s22.multiply(second)))
                .subtract(through.multiply(first * second))
                .divide(s21.multiply(2));
        return new ChainMatrix(
                entry.apply(1, -1),
                entry.apply(1, 1).multiply(Multiport.REFERENCE),
                entry.apply(-1, -1).divide(Multiport.REFERENCE),
                entry.apply(-1, 1));
    }

    @Override
    public boolean lossless() {
        return false;
    }

    @Override
    public Optional<Band> range() {
        return Optional.of(new Band(data.impedance(0).low(), data.impedance(0).high() * (1 + 1e-12)));
    }

    @Override
    public void requireValidIn(Band band) {
        Sweep known = data.impedance(0);
        if (!known.covers(band.low()) || !known.covers(band.high())) {
            throw new InputException("The two-port " + label + " (" + known.range() + ") misses the band " + band
                    + ". Use data that cover it.");
        }
        OptionalDouble active = data.firstActive(band);
        if (active.isPresent()) {
            throw new InputException(
                    "The two-port " + label + " has gain at " + Unit.HERTZ.format(active.getAsDouble(), 6)
                            + ", and a board is passive. Leave an amplifier out and give its impedance as the source, or check the calibration.");
        }
    }

    private static Complex atLeastFaint(double real, double imaginary) {
        return Math.hypot(real, imaginary) < LEAST_TRANSMISSION
                ? new Complex(LEAST_TRANSMISSION)
                : new Complex(real, imaginary);
    }
}
