package org.tunewright.formats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.tunewright.compute.InputException;

/** What a column of a table holds. */
public enum Column {
    /** Nothing that is needed. */
    SKIP("skip", "Not used"),
    /** The frequency. */
    FREQUENCY("f", "Frequency"),
    /** The series resistance in ohms. */
    RESISTANCE("r", "R (Ω)"),
    /** The series reactance in ohms. */
    REACTANCE("x", "X (Ω)"),
    /** The magnitude of the impedance in ohms. */
    IMPEDANCE("z", "|Z| (Ω)"),
    /** The real part of the reflection. */
    REAL("re", "S11 real"),
    /** The imaginary part of the reflection. */
    IMAGINARY("im", "S11 imaginary"),
    /** The magnitude of the reflection. */
    MAGNITUDE("mag", "|S11|"),
    /** The magnitude of the reflection in dB. */
    DECIBELS("db", "S11 (dB)"),
    /** The return loss in dB, with either sign. */
    RETURN_LOSS("rl", "Return loss (dB)"),
    /** The standing wave ratio. */
    VSWR("vswr", "VSWR"),
    /** The phase that goes with the magnitude, in degrees. */
    DEGREES("deg", "Phase (°)"),
    /** The phase that goes with the magnitude, in radians. */
    RADIANS("rad", "Phase (rad)"),
    /** The number of the source that a row belongs to. */
    SOURCE("source", "Source number"),
    /** The resistance to which the row's reflection or normalised impedance refers. */
    REFERENCE("z0", "Reference (Ω)"),
    /** The imaginary part of that reference. */
    REFERENCE_REACTANCE("z0x", "Reference, imaginary (Ω)"),
    /** The real part of the admittance. */
    CONDUCTANCE("g", "G (S)"),
    /** Its imaginary part. */
    SUSCEPTANCE("b", "B (S)");

    private final String word;
    private final String label;

    Column(String word, String label) {
        this.word = word;
        this.label = label;
    }

    /** Reads a list such as {@code f,r,x}; a blank text gives an empty list. */
    public static List<Column> parseAll(String words) {
        return words.isBlank()
                ? List.of()
                : Arrays.stream(words.strip().split("\\s*,\\s*"))
                        .map(Column::parse)
                        .toList();
    }

    /** The inverse of {@link #parseAll}. */
    public static String format(List<Column> columns) {
        return columns.stream().map(column -> column.word).collect(Collectors.joining(","));
    }

    /** The name in forms. */
    public String label() {
        return label;
    }

    private static Column parse(String word) {
        return Arrays.stream(values())
                .filter(column -> column.word.equalsIgnoreCase(word))
                .findAny()
                .orElseThrow(() -> new InputException(
                        "Unknown column \"" + word + "\". Choose from " + format(List.of(values())) + "."));
    }
}
