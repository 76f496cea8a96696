package org.tunewright.compute.internal.stage;

import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.internal.circuit.Mounted;
import org.tunewright.compute.internal.circuit.PartModels;
import org.tunewright.compute.internal.parts.Bilinear;
import org.tunewright.compute.internal.parts.PartModel;

/** Any lumped part of one value or none, from its {@link PartModel}. Its immittance is W = (a s + b) / (c s + d), where s is the value or, for a capacitor, its inverse. */
final class LumpedStage extends BranchStage {
    /** Stand in for the ohms of an ideal switch that is closed and the siemens of one that is open. No figure can tell them from 0. */
    private static final double SHORT = 1e-9;

    private static final double OPEN = 1e-13;

    private final double power;
    /** The coefficients a and b, and c and d, each pair in the room of a voltage and a current. */
    private final Pair above;

    private final Pair below;

    private double scale = 1;

    /** The connection decides whether W is the part's impedance or its admittance. */
    LumpedStage(int slot, Part part, Connection connection, Grid grid) {
        super(slot, part.values().size(), connection, grid);
        boolean valued = slopeReal.length > 0;
        power = valued && part.components().getFirst().nominal() instanceof Part.Capacitor ? -1 : 1;
        // At the value 1 all parts of one model have the same coefficients.
        Part unit = valued ? part.withValue(0, 1) : part;
        double[][] columns = grid.coefficients(unit, rows -> rows.tabled(hertz -> coefficients(unit, hertz)));
        above = new Pair(columns, series ? 0 : 4);
        below = new Pair(columns, series ? 4 : 0);
    }

    private static double[] coefficients(Part part, double hertz) {
        Bilinear z = PartModels.of(part).at(hertz, new Bilinear());
        if (part instanceof Switch || part instanceof Mounted mounted && mounted.part() instanceof Switch) {
            z.inSeries(SHORT, 0).across(OPEN, 0);
        }
        return new double[] {z.aReal, z.aImaginary, z.bReal, z.bImaginary, z.cReal, z.cImaginary, z.dReal, z.dImaginary
        };
    }

    @Override
    void fill(double[] logs, int slot) {
        scale = slopeReal.length > 0 ? Math.exp(power * logs[slot]) : 1;
        double s = scale;
        for (int k = 0; k < real.length; k++) {
            double dr = s * below.vr[k] + below.ir[k];
            double di = s * below.vi[k] + below.ii[k];
            double inverse = 1 / (dr * dr + di * di);
            double nr = s * above.vr[k] + above.ir[k];
            double ni = s * above.vi[k] + above.ii[k];
            real[k] = (nr * dr + ni * di) * inverse;
            imaginary[k] = (ni * dr - nr * di) * inverse;
        }
    }

    /** dW / ds = (a - c W) / (c s + d). Building units needs no slopes, so they wait for the backward pass. */
    @Override
    void fillSlopes() {
        double s = scale;
        double perLog = power * scale;
        for (int k = 0; k < real.length && slopeReal.length > 0; k++) {
            double dr = s * below.vr[k] + below.ir[k];
            double di = s * below.vi[k] + below.ii[k];
            double inverse = perLog / (dr * dr + di * di);
            double nr = above.vr[k] - below.vr[k] * real[k] + below.vi[k] * imaginary[k];
            double ni = above.vi[k] - below.vr[k] * imaginary[k] - below.vi[k] * real[k];
            slopeReal[0][k] = (nr * dr + ni * di) * inverse;
            slopeImaginary[0][k] = (ni * dr - nr * di) * inverse;
        }
    }
}
