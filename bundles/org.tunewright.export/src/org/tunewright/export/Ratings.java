package org.tunewright.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.tolerance.Stress;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Overloads;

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

    /** Sentences on each part: a rating that it passes, how to wind it, or what to buy. */
    static List<String> notes(Evaluation evaluation, List<Purchase> purchases, List<Advice> advice) {
        List<String> notes = new ArrayList<>();
        Overloads.of(evaluation).forEach(overload -> notes.add(overload.message()));
        for (int i = 0; i < purchases.size(); i++) {
            Advice own = advice.get(i);
            Purchase bought = purchases.get(i);
            if (!own.making().isEmpty()) {
                notes.add("Wind " + bought.reference() + " as " + own.making() + ".");
            } else if (!own.voltage().isEmpty()
                    && bought.quantity() > 0
                    && bought.number().isEmpty()) {
                // A number has settled what is bought, and the table has its rating.
                notes.add(
                        "Buy " + bought.reference() + " for at least " + own.voltage() + " and " + own.current() + ".");
            }
        }
        if (notes.stream().anyMatch(note -> note.startsWith("Buy"))) {
            notes.add("Those ratings hold twice the peak voltage and 1.5 times the rms current.");
        }
        return notes;
    }

    /**
     * What the parts list says of getting one part. A text is empty where it does not apply.
     *
     * @param voltage to buy it for
     * @param current to buy it for
     * @param making how to wind it
     * @param rated what its number, its package or the user says that it bears
     * @param resonance how near its self-resonance it is used, if that is above a third
     */
    record Advice(String voltage, String current, String making, String rated, String resonance) {
        static final Advice NONE = new Advice("", "", "", "", "");

        List<String> cells() {
            return List.of(voltage, current, making, rated, resonance);
        }
    }
}
