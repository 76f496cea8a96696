package org.tunewright.compute.internal.stock;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.parts.Make;

/**
 * The lines and stubs of a stock, which are cut or etched to any length.
 *
 * @param kinds by rising impedance: one cable, or tracks of several widths
 * @param share the tolerance of the electrical length as a fraction, from that of the permittivity
 * @param error that of cutting or etching, in metres
 */
public record Lines(List<Kind> kinds, double share, double error) {
    /** A stock that has none. */
    public static final Lines NONE = new Lines(List.of(), 0, 0);

    /** A line that is shorter than so many of its widths, or of its errors, cannot be made as a line. */
    private static final double LEAST_WIDTHS = 0.5;

    private static final double LEAST_ERRORS = 4;

    /**
     * One cable, or one width of track.
     *
     * @param name what the user calls it
     * @param cable any length of it
     * @param width in metres; 0 for a cable
     * @param openEnd the metres that an open end adds
     * @param shortedEnd the same for a short
     */
    public record Kind(String name, Cable cable, double width, double openEnd, double shortedEnd) {
        /** A line or a stub of this kind, with the electrical length of another in degrees. */
        public Part like(Part other) {
            Cable old =
                    other.nominal() instanceof Part.Stub stub ? stub.cable() : ((Part.Line) other.nominal()).cable();
            Cable own = cable.withLength(old.length() * cable.velocityFactor() / old.velocityFactor());
            if (other.nominal() instanceof Part.Stub stub) {
                return new Made(
                        new Part.Stub(stub.connection(), stub.shorted(), own),
                        new Make.Medium(name, width, stub.shorted() ? shortedEnd : openEnd));
            }
            return new Made(new Part.Line(own), new Make.Medium(name, width, 0));
        }
    }

    /** Whether there are any. */
    public boolean exist() {
        return !kinds.isEmpty();
    }

    /** The index of the kind that a part is made of. */
    public OptionalInt indexOf(Part part) {
        return Made.of(part).orElse(null) instanceof Make.Medium medium
                ? IntStream.range(0, kinds.size())
                        .filter(i -> kinds.get(i).name.equals(medium.name()) && kinds.get(i).width == medium.width())
                        .findFirst()
                : OptionalInt.empty();
    }

    /** The kind whose impedance is nearest by ratio. */
    public Kind nearest(double ohms) {
        return kinds.get(Shelf.nearest(i -> kinds.get(i).cable.impedance(), kinds.size(), ohms));
    }

    /** The tolerance of a part's length as a fraction, if it is one of these. */
    public OptionalDouble toleranceOf(Part part) {
        return indexOf(part).isPresent()
                ? OptionalDouble.of(Math.hypot(share, error / part.values().getFirst()))
                : OptionalDouble.empty();
    }

    /** The least electrical length in metres at which a part can be made. */
    public double shortest(Part part) {
        return Made.of(part).orElse(null) instanceof Make.Medium medium
                ? medium.extension() + Math.max(LEAST_WIDTHS * medium.width(), LEAST_ERRORS * error)
                : 0;
    }
}
