package org.tunewright.compute.internal.stage;

import java.util.Arrays;
import org.tunewright.compute.circuit.Cable;

/** The hyperbolic cosine and sine of a cable's propagation constant times its length, on a grid. */
final class Propagation {
    final double[] coshReal;
    final double[] coshImaginary;
    final double[] sinhReal;
    final double[] sinhImaginary;

    /** The nepers and the radians of the whole length. */
    final double[] nepers;

    final double[] radians;

    private final double[] nepersPerMetre;
    private final double[] radiansPerMetre;

    Propagation(Cable cable, Grid grid) {
        coshReal = new double[grid.size];
        coshImaginary = new double[grid.size];
        sinhReal = new double[grid.size];
        sinhImaginary = new double[grid.size];
        nepers = new double[grid.size];
        radians = new double[grid.size];
        nepersPerMetre = Arrays.stream(grid.omega)
                .map(omega -> cable.attenuation(omega / (2 * Math.PI)) / cable.length())
                .toArray();
        radiansPerMetre = Arrays.stream(grid.omega)
                .map(omega -> cable.phase(omega / (2 * Math.PI)) / cable.length())
                .toArray();
    }

    void setLength(double metres) {
        for (int k = 0; k < nepers.length; k++) {
            nepers[k] = nepersPerMetre[k] * metres;
            radians[k] = radiansPerMetre[k] * metres;
            double grown = nepers[k] == 0 ? 1 : Math.exp(nepers[k]);
            double cosh = (grown + 1 / grown) / 2;
            double sinh = (grown - 1 / grown) / 2;
            double cos = Math.cos(radians[k]);
            double sin = Math.sin(radians[k]);
            coshReal[k] = cosh * cos;
            coshImaginary[k] = sinh * sin;
            sinhReal[k] = sinh * cos;
            sinhImaginary[k] = cosh * sin;
        }
    }
}
