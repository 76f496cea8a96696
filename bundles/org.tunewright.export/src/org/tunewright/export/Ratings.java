package org.tunewright.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.tunewright.compute.Unit;
import org.tunewright.compute.tolerance.Stress;

/** The ratings to buy for a part's stress. Their margin is for an antenna that is not as it was measured. */
final class Ratings {
    private static final double VOLTAGE_MARGIN = 2;
    private static final double CURRENT_MARGIN = 1.5;

    /** The voltages that capacitors are made for. */
    private static final double[] VOLTS = {
        16, 25, 50, 100, 250, 500, 1000, 1500, 2000, 3000, 5000, 7500, 10_000, 15_000, 20_000, 30_000
    };

    private Ratings() {}

    /** A data sheet's voltage is a steady one, so it is the peak that counts. */
    static String voltage(Stress stress) {
        double wanted = VOLTAGE_MARGIN * stress.volts();
        return Unit.VOLT.format(
                Arrays.stream(VOLTS)
                        .filter(volts -> volts >= wanted)
                        .findFirst()
                        .orElse(wanted),
                3);
    }

    /** A data sheet's current is one that heats, so it is the rms value that counts. */
    static String current(Stress stress) {
        return Unit.AMPERE.format(
                        new BigDecimal(
                                        CURRENT_MARGIN * stress.amperes() / Math.sqrt(2),
                                        new MathContext(2, RoundingMode.UP))
                                .doubleValue(),
                        2)
                + " rms";
    }
}
