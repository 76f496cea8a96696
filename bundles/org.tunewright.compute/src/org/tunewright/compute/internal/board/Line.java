package org.tunewright.compute.internal.board;

import org.tunewright.compute.circuit.Cable;

/** What a track or a cable does to a wave, whatever its length. */
public interface Line {
    /** Decibels in a neper. */
    double NEPER_DB = 20 / Math.log(10);

    /** In ohms. */
    double impedance();

    /** The effective permittivity: the square of the speed of light over that of the wave. */
    double eeff(double hertz);

    /** The matched loss. */
    double lossDbPerMetre(double hertz);

    /** A length of it as a plain cable, which is right at one frequency. */
    default Cable cable(double metres, double hertz) {
        return new Cable(impedance(), metres, 1 / Math.sqrt(eeff(hertz)), lossDbPerMetre(hertz), hertz);
    }
}
