package org.tunewright.formats.internal;

import java.util.Set;
import org.tunewright.formats.Column;

/**
 * What the title of one column says. {@link TitleWords} finds it out.
 *
 * @param column what it holds; {@link Column#SKIP} if its words leave that open, or if it is of no use
 * @param scale what its values are multiplied by; NaN if the title names no unit where one is needed
 * @param parameter the indices of a network parameter, such as "21"; empty if it names none
 * @param possible all that the column could hold without contradicting a word of the title
 * @param unfamiliar its words that mean nothing here, such as the name of a trace
 */
record Title(
        Column column,
        double scale,
        String parameter,
        Basis basis,
        Subject subject,
        Set<Column> possible,
        String unfamiliar) {
    /** Of a column about which the text says nothing. */
    static final Title UNNAMED = open(Vocabulary.ANYTHING, "");
    /** Of one about which it says what is not understood. */
    static final Title UNKNOWN = open(Vocabulary.ANYTHING, "?");
    /** Of one that is no part of an impedance: words, a gain, a counter. */
    static final Title OTHER = open(Set.of(), "");

    /** A title that leaves no doubt. */
    Title(Column column, double scale, String parameter) {
        this(
                column,
                scale,
                parameter,
                Basis.PLAIN,
                Subject.NONE,
                column == Column.SKIP ? Set.of() : Set.of(column),
                "");
    }

    private static Title open(Set<Column> possible, String unfamiliar) {
        return new Title(Column.SKIP, 1, "", Basis.PLAIN, Subject.NONE, possible, unfamiliar);
    }

    /** The same title over a column that is known to hold something. A unit that it states stays. */
    Title holding(Column content) {
        boolean anyAngle = Double.isNaN(scale) && content != Column.FREQUENCY;
        return new Title(content, anyAngle ? 1 : scale, parameter, basis, subject, possible, unfamiliar);
    }

    Title of(String indices) {
        return new Title(column, scale, indices, basis, subject, possible, unfamiliar);
    }

    Title on(Basis other) {
        return new Title(column, scale, parameter, other, subject, possible, unfamiliar);
    }

    Title negated() {
        // The minus of an angle without a unit would be lost with its scale.
        return Double.isNaN(scale) ? OTHER : new Title(column, -scale, parameter, basis, subject, possible, unfamiliar);
    }

    /** Whether it narrows down what its column holds. */
    boolean isTelling() {
        return possible.size() < Vocabulary.ANYTHING.size();
    }

    /** Whether it has words, and none of them is understood. */
    boolean isUnknown() {
        return !isTelling() && !unfamiliar.isEmpty();
    }

    /** Whether the numbers of its column could be this as they stand, for all that it says. */
    boolean mayHold(Column content) {
        return basis == Basis.PLAIN && !isTransmission() && possible.contains(content);
    }

    /** Whether it names a part of an impedance or of a reflection. */
    boolean namesValue() {
        return Vocabulary.ANYTHING.contains(column);
    }

    boolean isAngle() {
        return column == Column.DEGREES || column == Column.RADIANS;
    }

    boolean isTransmission() {
        return parameter.length() == 2 && parameter.charAt(0) != parameter.charAt(1);
    }

    /** The port whose reflection or impedance it names, or 0. */
    int port() {
        return parameter.isEmpty() || isTransmission() ? 0 : parameter.charAt(0) - '0';
    }

    /** Whether the column is about this port, or does not say. */
    boolean serves(int port) {
        return parameter.isEmpty() || port() == port;
    }

    /** What a cell stands for, in ohms, siemens or its own unit. */
    double value(double cell, double hertz) {
        double value = Double.isNaN(scale) ? cell : cell * scale;
        return switch (basis) {
            case INVERSE -> 1 / value;
            case RISING -> 2 * Math.PI * hertz * value;
            case FALLING -> -1 / (2 * Math.PI * hertz * value);
            default -> value;
        };
    }

    /** What a column is a part of. */
    enum Subject {
        /** The title does not say. */
        NONE,
        REFLECTION,
        IMPEDANCE
    }

    /** What the values of a column rest on. */
    enum Basis {
        /** They are in their own unit, or reflections at the table's reference. */
        PLAIN,
        /** They are divided by a reference. */
        NORMALISED,
        /** They are reflections of a balanced port, whose reference is seldom 50 ohms. */
        MIXED_MODE,
        /** They are the angle in degrees of the reference itself. */
        REFERENCE_PHASE,
        /** They are the ohms of a parallel circuit. */
        INVERSE,
        /** They are a series inductance or a parallel capacitance. */
        RISING,
        /** They are a series capacitance or a parallel inductance. */
        FALLING;

        /** Whether they are the values of an equivalent circuit, as an LCR meter gives them. */
        boolean isOfCircuit() {
            return this == INVERSE || this == RISING || this == FALLING;
        }
    }
}
