package org.tunewright.compute.circuit;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.parts.ImpossiblePartException;
import org.tunewright.compute.internal.parts.PartNumber;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/**
 * An inductor or capacitor that is known by its impedance.
 *
 * @param name the part number
 * @param inductor false for a capacitor
 * @param value the nominal henries or farads
 * @param data the impedance of the part alone
 */
public record VendorPart(String name, boolean inductor, double value, Sweep data) {
    /** A point counts for the nominal value once the reactance is this many times the resistance. */
    private static final double CLEAR_Q = 3;

    /** Checks the value. */
    public VendorPart {
        ImpossiblePartException.unlessPositive("nominal value", value);
    }

    /** Finds the kind and the nominal value from the data, at a decade below the self-resonance or the end of the data. */
    public static VendorPart of(String name, Sweep data) {
        int first = IntStream.range(0, data.size())
                .filter(i -> Math.abs(data.reactance(i)) > CLEAR_Q * Math.abs(data.resistance(i)))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "The part is neither an inductor nor a capacitor: its reactance never outweighs its resistance."));
        boolean inductor = data.reactance(first) > 0;
        OptionalDouble resonance = resonanceAbove(data, first);
        double hertz = Math.max(data.frequency(first), resonance.orElse(data.high()) / 10);
        double reactance = data.at(hertz).getImaginary();
        double rest = 1 - Math.pow(hertz / resonance.orElse(Double.POSITIVE_INFINITY), 2);
        double omega = 2 * Math.PI * hertz;
        return new VendorPart(name, inductor, inductor ? reactance * rest / omega : -rest / (omega * reactance), data);
    }

    /**
     * The number to order it by: its name without the suffixes that tell of the measurement, such as {@code _series}.
     */
    public String partNumber() {
        return PartNumber.of(name);
    }

    /** The value that the part is sold as, if its number or else a description gives one. */
    public OptionalDouble soldAs(String description) {
        return PartNumber.markingIn(partNumber(), inductor, value)
                .or(() -> PartNumber.markingIn(description, inductor, value))
                .stream()
                .mapToDouble(PartNumber.Marking::value)
                .findAny();
    }

    /** The tolerance as a fraction, if a letter after the value in its number gives it. */
    public OptionalDouble tolerance() {
        return PartNumber.markingIn(partNumber(), inductor, value).stream()
                .mapToDouble(PartNumber.Marking::tolerance)
                .filter(share -> share > 0 && share < 1)
                .findAny();
    }

    /** The lowest self-resonance in hertz, if the data reach it. */
    public OptionalDouble selfResonance() {
        return resonanceAbove(
                data,
                IntStream.range(0, data.size())
                        .filter(i -> data.reactance(i) > 0 == inductor
                                && Math.abs(data.reactance(i)) > CLEAR_Q * Math.abs(data.resistance(i)))
                        .findFirst()
                        .orElse(0));
    }

    /** The reactance over the resistance at a frequency. */
    public double q(double hertz) {
        Complex ohms = impedance(hertz, value);
        return Math.abs(ohms.getImaginary()) / ohms.getReal();
    }

    /** The henries or farads of the ideal part with the same reactance at a frequency; negative above self-resonance. */
    public double effectiveValue(double hertz) {
        double reactance = impedance(hertz, value).getImaginary();
        return inductor ? reactance / (2 * Math.PI * hertz) : -1 / (2 * Math.PI * hertz * reactance);
    }

    /** The part in a ladder. */
    public Part.Real in(Connection connection) {
        return new Part.Real(
                inductor ? new Part.Inductor(connection, value) : new Part.Capacitor(connection, value),
                0,
                0,
                Optional.of(this));
    }

    /** The impedance of a specimen of the given value. A resistance below zero is an error of measurement, and counts as zero. */
    public Complex impedance(double hertz, double actualValue) {
        if (!data.covers(hertz)) {
            throw new InputException("The data of " + name + " (" + data.range() + ") miss " + Unit.HERTZ.format(hertz)
                    + ". Choose another part.");
        }
        Complex ohms = data.at(hertz);
        return new Complex(Math.max(0, ohms.getReal()), ohms.getImaginary())
                .multiply(inductor ? actualValue / value : value / actualValue);
    }

    private static OptionalDouble resonanceAbove(Sweep data, int first) {
        return IntStream.range(first + 1, data.size())
                .filter(i -> data.reactance(i) * data.reactance(first) <= 0)
                .limit(1)
                .mapToDouble(i -> {
                    // The susceptance passes zero smoothly at a parallel resonance, and the reactance at a series one.
                    IntToDoubleFunction smooth =
                            k -> (data.reactance(first) > 0 ? Reflection.inverse(data.impedance(k)) : data.impedance(k))
                                    .getImaginary();
                    double share =
                            smooth.applyAsDouble(i - 1) / (smooth.applyAsDouble(i - 1) - smooth.applyAsDouble(i));
                    return data.frequency(i - 1) * Math.pow(data.frequency(i) / data.frequency(i - 1), share);
                })
                .findFirst();
    }
}
