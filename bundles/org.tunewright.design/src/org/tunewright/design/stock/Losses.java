package org.tunewright.design.stock;

import org.tunewright.compute.circuit.Loss;

/** Translates between the three numbers by which a design states a loss and the engine's. */
public final class Losses {
    private Losses() {}

    /** The model has 0 where the engine has an infinite Q. */
    public static Loss loss(double q, double frequency, double esr) {
        return new Loss(q == 0 ? Double.POSITIVE_INFINITY : q, frequency, esr);
    }

    /** A loss's Q as the model holds it, with 0 for none. */
    public static double storedQ(Loss loss) {
        return Double.isFinite(loss.q()) ? loss.q() : 0;
    }
}
