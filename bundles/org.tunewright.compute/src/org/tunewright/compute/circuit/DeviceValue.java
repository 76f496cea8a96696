package org.tunewright.compute.circuit;

import java.util.Objects;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;

/**
 * One value of a {@link DeviceType}. Values are tuned by their logarithms, so all are above 0.
 *
 * @param id its name in JSON, in {@code tunewright set} and in {@link Conditions}
 * @param name its label
 * @param description one sentence of help; it may be empty
 * @param kind what it is the value of
 * @param pieces how many equal inductors or capacitors have this value; 0 for a number
 * @param unit what it is measured in
 * @param least the smallest that it can be. The user's rules and stock limit an inductor or a capacitor further
 * @param most the largest
 * @param usual what a new part has
 */
public record DeviceValue(
        String id,
        String name,
        String description,
        Kind kind,
        int pieces,
        Unit unit,
        double least,
        double most,
        double usual) {
    /** What a value is the value of. */
    public enum Kind {
        /** An inductor like any other: it has the user's losses, comes from the stock, and is in the parts list. */
        INDUCTOR,
        /** The same, but it shares its field with another or is tapped. See {@link Conditions#winding}. */
        WINDING,
        /** A capacitor like any other. */
        CAPACITOR,
        /** Anything else, such as a coupling or a length. It is free within its range. */
        NUMBER
    }

    /** Checks the values. */
    public DeviceValue {
        Objects.requireNonNull(id);
        Objects.requireNonNull(name);
        Objects.requireNonNull(description);
        Objects.requireNonNull(kind);
        Objects.requireNonNull(unit);
        if (!(least > 0 && least <= usual && usual <= most && Double.isFinite(most))) {
            throw new InputException("\"" + id + "\" needs a minimum above 0, and a default within its range.");
        }
        if (kind == Kind.NUMBER ? pieces != 0 : pieces < 1) {
            throw new InputException("\"" + id + "\" cannot have " + pieces + " pieces.");
        }
    }

    /** So many equal inductors, windings or capacitors, with the henries or farads of a new part. */
    public static DeviceValue ofPieces(
            String id, String name, String description, Kind kind, int pieces, double usual) {
        Unit unit = kind == Kind.CAPACITOR ? Unit.FARAD : Unit.HENRY;
        return new DeviceValue(id, name, description, kind, pieces, unit, Double.MIN_NORMAL, Double.MAX_VALUE, usual);
    }

    /** A number in a range, ends included. */
    public static DeviceValue ofNumber(
            String id, String name, String description, Unit unit, double least, double most, double usual) {
        return new DeviceValue(id, name, description, Kind.NUMBER, 0, unit, least, most, usual);
    }

    /** Whether it is that of an inductor, a winding or a capacitor. */
    public boolean isPiece() {
        return kind != Kind.NUMBER;
    }
}
