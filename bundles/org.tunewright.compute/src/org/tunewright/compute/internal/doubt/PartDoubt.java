package org.tunewright.compute.internal.doubt;

import java.util.Optional;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.compute.internal.parts.Series;

/**
 * How far an inductor or a capacitor may be from its model. Each size is a standard deviation, as a share of the quantity.
 *
 * @param series the name under which parts share their doubts
 * @param value that it is sold as. Two parts of one value share all their doubts
 * @param real whether it is a maker's part, and not one of a generic kit
 * @param offset of its value
 * @param stray of its stray
 * @param loss of its resistance
 */
public record PartDoubt(String series, double value, boolean real, Size offset, Size stray, Size loss) {
    /**
     * The size of one doubt.
     *
     * @param common to the whole series
     * @param own from value to value
     */
    public record Size(double common, double own) {
        /** Both together. */
        public double whole() {
            return Math.hypot(common, own);
        }
    }

    /** Those of a part; empty if it is no inductor or capacitor. */
    public static Optional<PartDoubt> of(Part part) {
        boolean coil = part.nominal() instanceof Part.Inductor;
        if (!coil && !(part.nominal() instanceof Part.Capacitor)) {
            return Optional.empty();
        }
        Optional<String> series = Made.of(part).orElse(null) instanceof Make.Reel reel
                ? Series.decode(reel.number()).map(found -> found.series().name())
                : Optional.empty();
        return Optional.of(new PartDoubt(
                series.orElse(coil ? "inductors" : "capacitors"),
                part.values().getFirst(),
                series.isPresent(),
                new Size(0.02, 0.01),
                new Size(0.2, 0.1),
                new Size(0.2, 0.1)));
    }

    /** A part with its stray or its loss times e to some power. One that has no model of them stays as it is. */
    public static Part shifted(Part component, Doubt.Kind kind, double power) {
        if (!(Made.physicsOf(component) instanceof RealReactor real)) {
            return component;
        }
        double factor = Math.exp(power);
        if (kind == Doubt.Kind.STRAY) {
            return new RealReactor(real.nominal(), real.skinQ(), real.stray() * factor, real.padCapacitance());
        }
        Loss loss = new Loss(
                real.loss().q() / factor, real.loss().frequency(), real.loss().esr() * factor);
        double value = real.values().getFirst();
        return new RealReactor(
                real.nominal() instanceof Part.Inductor
                        ? new Part.Inductor(real.connection(), value, loss)
                        : new Part.Capacitor(real.connection(), value, loss),
                real.skinQ() / factor,
                real.stray(),
                real.padCapacitance());
    }

    /** The size of its offset, its stray or its loss. */
    public Size sizeOf(Doubt.Kind kind) {
        return switch (kind) {
            case OFFSET -> offset;
            case STRAY -> stray;
            case LOSS -> loss;
            default -> throw new IllegalArgumentException(kind + " is no doubt of a part.");
        };
    }

    /** The quantity that it shares with its series. */
    public Doubt common(Doubt.Kind kind) {
        return new Doubt(kind, series);
    }

    /** The quantity that is its value's alone. */
    public Doubt own(Doubt.Kind kind) {
        return new Doubt(kind, series + " " + Unit.NONE.format(value));
    }
}
