package org.tunewright.compute.internal.layout;

import org.tunewright.compute.circuit.Part;

/**
 * One line of a netlist.
 *
 * @param slot where it is
 * @param content the network's part or, without one, the block that is there
 * @param index of the part in its ladder, where the marks of unused footprints do not count; {@link #NONE} for a block
 */
public record Entry(Slot slot, Part content, int index) {
    /** The index of what is no part of the network. */
    public static final int NONE = -1;

    /** Whether it is a part of the network. */
    public boolean isFitted() {
        return index != NONE;
    }

    /** As the circuit has it, with the strays of its footprint. */
    public Part part() {
        return switch (slot) {
            case Slot.Footprint footprint when isFitted() -> footprint.around(content);
            case Slot.Run run
            when isFitted()
                    && (run.pad() + run.via() > 0 || !run.offsets().isEmpty())
                    && !(content.nominal() instanceof Part.Line) ->
                new Slot.Footprint(content.connection(), run.pad(), run.via(), run.offsets()).around(content);
            case Slot.Pins pins -> pins.around(content);
            default -> content;
        };
    }
}
