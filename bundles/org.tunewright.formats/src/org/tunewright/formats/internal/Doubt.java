package org.tunewright.formats.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.tunewright.compute.InputException;

/** A table's header leaves something open that its numbers, or else the user, can settle. */
final class Doubt extends InputException {
    private static final long serialVersionUID = 1L;

    private final Kind kind;
    private final String cause;

    /** The cause is a sentence without a way out, since that depends on the numbers. */
    Doubt(Kind kind, String cause) {
        super(cause);
        this.kind = kind;
        this.cause = cause;
    }

    Kind kind() {
        return kind;
    }

    /**
     * The refusal.
     *
     * @param readings those that agree with the file and with physics, the likeliest first
     * @param unit the likeliest unit of the frequency; empty if it is known
     */
    String refusal(List<String> readings, String unit) {
        String best = readings.stream().findFirst().map(first -> " " + first).orElse("");
        String others = readings.stream().skip(1).collect(Collectors.joining(" or "));
        String physics = others.isEmpty()
                ? ", the one reading that is passive and turns clockwise"
                : "; physics also allows " + others;
        String options = " (--columns" + best
                + (unit.isEmpty() ? "" : (readings.isEmpty() ? " and" : "") + " --frequency-unit " + unit)
                + (kind == Kind.SWEEP || readings.isEmpty() ? "" : physics) + ")";
        return cause
                + switch (kind) {
                    case UNIT -> " Choose the unit (--frequency-unit " + unit + ").";
                    case SWEEP -> " Read them as a family (--family), or choose the columns of one" + options + ".";
                    case COLUMNS, CELLS ->
                        " Choose the columns" + (unit.isEmpty() ? "" : " and the unit") + options
                                + (readings.isEmpty() ? ", if you know what they hold." : ".");
                };
    }

    /** What is open. */
    enum Kind {
        /** What the columns hold. */
        COLUMNS,
        /** The unit of the frequency. */
        UNIT,
        /** Which of several sweeps is wanted. */
        SWEEP,
        /** Where a row's cells begin and end, so that its numbers prove nothing. */
        CELLS
    }
}
