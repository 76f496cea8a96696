package org.tunewright.compute.internal.search;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;

/**
 * Builds the arms of a ladder from immittances. An arm adds its impedance in series or its admittance in shunt, so one
 * formula serves both, and an arm's "imaginary part" is its reactance or its susceptance.
 */
public final class Arms {
    private static final double TINY = 1e-12;

    private Arms() {}

    /** What an arm with this connection adds to: the impedance or the admittance. */
    public static Complex immittance(Connection connection, Complex impedance) {
        return connection == Connection.SERIES ? impedance : Reflection.inverse(impedance);
    }

    /** The source's resistance or conductance. */
    public static double level(Connection connection, double resistance) {
        return connection == Connection.SERIES ? resistance : 1 / resistance;
    }

    /** The one inductor or capacitor with this imaginary part at a frequency. */
    public static Part single(Connection connection, double imaginary, double hertz) {
        double some = Math.abs(imaginary) > TINY ? imaginary : TINY;
        return Part.withReactance(connection, connection == Connection.SERIES ? some : -1 / some, hertz);
    }

    /** What the imaginary part of a single inductor or capacitor becomes at another frequency. */
    public static double detuned(double imaginary, double frequencyRatio) {
        return imaginary > 0 ? imaginary * frequencyRatio : imaginary / frequencyRatio;
    }

    /**
     * The LC pair with these imaginary parts at the edges of a band. Where that would take a negative part, the pair keeps
     * the mean and is as flat as it can be.
     */
    public static List<Part> resonator(Connection connection, double atLow, double atHigh, Band band) {
        double ratio = band.high() / band.center();
        double difference = (atHigh + atLow) / (ratio + 1 / ratio);
        double sum = Math.max((atHigh - atLow) / (ratio - 1 / ratio), 1.05 * Math.abs(difference));
        return List.of(
                single(connection, (sum + difference) / 2, band.center()),
                single(connection, (difference - sum) / 2, band.center()));
    }
}
