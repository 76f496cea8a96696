package org.tunewright.compute.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Part;

/** A ladder on its way onto the slots. */
final class Laying {
    private final Layout layout;
    private final List<Part> parts;
    private final List<Entry> entries = new ArrayList<>();
    private int next;
    private int fitted;

    Laying(Layout layout, List<Part> parts) {
        this.layout = layout;
        this.parts = parts;
    }

    /** Empty if it does not fit. */
    Optional<List<Entry>> lay() {
        for (Slot slot : layout.slots()) {
            switch (slot) {
                case Slot.Fixed fixed -> entries.add(new Entry(slot, fixed.block(), Entry.NONE));
                case Slot.Run run -> takeAll(run);
                case Slot.Footprint footprint -> fill(footprint);
                case Slot.Port port -> throw new IllegalStateException("A port is on no way to a source.");
                case Slot.Pins pins -> throw new IllegalStateException("The pins are no item of a board.");
                case Slot.Locked locked -> {
                    if (!take(slot, part -> part == locked.part())) {
                        return Optional.empty();
                    }
                }
            }
        }
        takeCables();
        // A balun lies behind all that the board has, at the source's pins.
        if (next < parts.size() && isBalun(parts.get(next))) {
            take(layout.pins(), part -> true);
        }
        return next == parts.size() ? Optional.of(entries) : Optional.empty();
    }

    static boolean isBalun(Part part) {
        return part.nominal() instanceof Device device && device.isDifferential();
    }

    private boolean take(Slot slot, Predicate<Part> suits) {
        boolean takes = next < parts.size() && parts.get(next) != Block.VACANT && suits.test(parts.get(next));
        if (takes) {
            entries.add(new Entry(slot, parts.get(next++), fitted++));
        }
        return takes;
    }

    private void takeAll(Slot.Run run) {
        while (next < parts.size() && !layout.isLocked(parts.get(next)) && !isBalun(parts.get(next))) {
            if (parts.get(next) == Block.VACANT) {
                next++;
            } else {
                if (run.pitch() != Block.VACANT
                        && !entries.isEmpty()
                        && entries.getLast().isFitted()) {
                    entries.add(new Entry(run, run.pitch(), Entry.NONE));
                }
                take(run, part -> true);
            }
        }
    }

    /** A cable needs no footprint: it joins what lies before it to what follows. */
    private void takeCables() {
        while (!layout.isFree()
                && next < parts.size()
                && parts.get(next).nominal() instanceof Part.Line
                && !layout.isLocked(parts.get(next))) {
            take(new Slot.Locked(parts.get(next)), part -> true);
        }
    }

    private void fill(Slot.Footprint footprint) {
        takeCables();
        if (!take(
                footprint,
                part -> part.connection() == footprint.connection()
                        && !layout.isLocked(part)
                        && !(part.nominal() instanceof Device))) {
            next += next < parts.size() && parts.get(next) == Block.VACANT ? 1 : 0;
            entries.add(new Entry(footprint, footprint.unused(), Entry.NONE));
        }
    }
}
