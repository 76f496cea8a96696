package org.tunewright.compute.internal.doubt;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.PartDoubts;
import org.tunewright.compute.internal.parts.Deviation;
import org.tunewright.compute.internal.parts.ModelDoubt;

/**
 * The doubts of one inductor or capacitor, as named quantities. Each size is a standard deviation, as a share of the quantity.
 *
 * @param model those of its series
 * @param value that it is sold as. Two parts of one value share all their doubts
 */
public record PartDoubt(ModelDoubt model, double value) {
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

    /** Those of a part; empty if it is as it is defined. */
    public static Optional<PartDoubt> of(Part part) {
        return PartDoubts.of(part)
                .map(model -> new PartDoubt(model, part.values().getFirst()));
    }

    /** A part with its stray or its loss times e to some power. One that has no model of them stays as it is. */
    public static Part shifted(Part component, Doubt.Kind kind, double power) {
        return PartDoubts.off(
                component,
                new Deviation(0, 0, kind == Doubt.Kind.STRAY ? power : 0, kind == Doubt.Kind.LOSS ? power : 0));
    }

    /** The name under which parts share their doubts. */
    public String series() {
        return model.series();
    }

    /** Whether it is wound or trimmed to its value, so that this is in no doubt. */
    public boolean isTrimmed() {
        return sizeOf(Doubt.Kind.OFFSET).whole() == 0;
    }

    /** The size of its offset, its scale, its stray or its loss. */
    public Size sizeOf(Doubt.Kind kind) {
        ToDoubleFunction<Deviation> size = switch (kind) {
            case OFFSET -> deviation -> deviation.offset() / value;
            case SCALE -> Deviation::scale;
            case STRAY -> Deviation::stray;
            case LOSS -> Deviation::loss;
            default -> throw new IllegalArgumentException(kind + " is no doubt of a part.");
        };
        return new Size(size.applyAsDouble(model.common()), size.applyAsDouble(model.own()));
    }

    /** The quantity that it shares with its series. */
    public Doubt common(Doubt.Kind kind) {
        return new Doubt(kind, series());
    }

    /** The quantity that is its value's alone. */
    public Doubt own(Doubt.Kind kind) {
        return new Doubt(kind, series() + " " + (float) value);
    }
}
