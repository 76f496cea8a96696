package org.tunewright.compute.internal.problem;

import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.sweep.Band;

/**
 * Frequencies that must not be radiated.
 *
 * @param band which they are
 * @param rejectionDb how far the total efficiency must be down there
 */
public record StopBand(Band band, double rejectionDb) {
    /** More than this is the leakage of the board, not of the network. It also keeps the power ratio far from overflow. */
    private static final double MOST_DB = 300;

    /** Checks the value. */
    public StopBand {
        if (!(rejectionDb > 0 && rejectionDb <= MOST_DB)) {
            throw new InputException("A stop band's rejection must be above 0 and at most 300 dB, not "
                    + Unit.NONE.format(rejectionDb) + ".");
        }
    }

    @Override
    public String toString() {
        return band + " @ " + Unit.DECIBEL.format(rejectionDb);
    }
}
