package org.tunewright.formats;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tunewright.compute.InputException;

/**
 * What the user says about a file that the file does not say itself.
 *
 * @param port the port or source of a file with several, from 1
 * @param columns the meaning of each column of a table; empty to go by its header
 * @param frequencyUnit Hz, kHz, MHz or GHz for a table's frequencies; empty to go by its header
 * @param reference the resistance in ohms to which the reflections of a table or CITIfile refer
 */
public record ReadOptions(int port, List<Column> columns, String frequencyUnit, double reference) {
    /** The units that a file's frequencies may have; each is 1000 times the one before. */
    public static final List<String> FREQUENCY_UNITS = List.of("Hz", "kHz", "MHz", "GHz");

    /** Port 1, and all else as the file says. */
    public static final ReadOptions DEFAULT = new ReadOptions(1, List.of(), "", 50);

    /** Checks the options. */
    public ReadOptions {
        columns = List.copyOf(columns);
        if (port < 1) {
            throw new InputException("Ports count from 1, so there is no port " + port + ".");
        }
        if (!frequencyUnit.isEmpty() && hertzPer(frequencyUnit).isEmpty()) {
            throw new InputException("Unknown frequency unit \"" + frequencyUnit + "\". Use Hz, kHz, MHz or GHz.");
        }
        InputException.requirePositive("reference resistance", reference);
    }

    /** The hertz in one of {@link #FREQUENCY_UNITS}, in any letter case. */
    public static OptionalDouble hertzPer(String unit) {
        return IntStream.range(0, FREQUENCY_UNITS.size())
                .filter(i -> FREQUENCY_UNITS.get(i).equalsIgnoreCase(unit))
                .mapToDouble(i -> Math.pow(1000, i))
                .findAny();
    }
}
