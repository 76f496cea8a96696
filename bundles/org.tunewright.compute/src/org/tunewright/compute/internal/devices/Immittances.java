package org.tunewright.compute.internal.devices;

import java.util.Optional;
import org.tunewright.compute.circuit.DeviceModel;

/**
 * What a reciprocal {@link DeviceModel} may offer besides its matrix, so that a search has it for all rows at once, with
 * exact slopes and without allocating. It is three immittances: P that of the source's side, Q that of the antenna's, and
 * M the mutual one. As impedances they give I' = (V + Q I) / M and V' = P I' - M I. As admittances they give the same with
 * V and I exchanged.
 */
public interface Immittances {
    /** Whether they, and those of the pieces, are admittances. */
    boolean areAdmittances();

    /** If a piece is a winding, the side across which its self-capacitance lies. Its immittance is then without that. */
    Optional<DeviceModel.Side> sideOf(int piece);

    /** Whether a value follows from how the part is built, so that an optimiser may not choose it. */
    default boolean isGiven(int value) {
        return false;
    }

    /** Fills in {@link Rows#source}, {@link Rows#antenna} and {@link Rows#mutual}. */
    void fill(Rows rows);

    /** After that, writes the weighted sum of the three's slopes to the logarithm of one value. */
    void slope(Rows rows, int value, double[] real, double[] imaginary);

    /**
     * A complex number for each row.
     *
     * @param re the real parts
     * @param im the imaginary parts
     */
    record Column(double[] re, double[] im) {
        /** All zero. */
        public Column(int size) {
            this(new double[size], new double[size]);
        }
    }

    /**
     * What goes in and comes out.
     *
     * @param pieces the immittance of each inductor and capacitor
     * @param twins that of the second piece of each value, which differs from the first only in a built unit
     * @param omega of each row
     * @param notes four columns in which the model may keep what its slopes need
     * @param slopes of the pieces, to the logarithms of their values
     * @param numbers the other values, each at its index among all
     * @param driver the admittance of the source
     * @param source P
     * @param antenna Q
     * @param mutual M
     * @param bySource the weight of P
     * @param byAntenna that of Q
     * @param byMutual that of M
     */
    record Rows(
            Column[] pieces,
            Column[] twins,
            double[] omega,
            Column[] notes,
            Column[] slopes,
            double[] numbers,
            Column driver,
            Column source,
            Column antenna,
            Column mutual,
            Column bySource,
            Column byAntenna,
            Column byMutual) {}
}
