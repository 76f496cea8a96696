package org.tunewright.compute.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Form;

/** What a {@link Layout} does if its slots are ports. Each has its own entry in the ladder, so nothing has to be laid. */
final class PortList {
    private PortList() {}

    static Optional<List<Entry>> entriesOf(List<Slot> slots, Ladder ladder) {
        if (ladder.parts().size() != slots.size()) {
            return Optional.empty();
        }
        List<Entry> entries = new ArrayList<>();
        int fitted = 0;
        for (int i = 0; i < slots.size(); i++) {
            Part part = ladder.parts().get(i);
            if (slots.get(i) instanceof Slot.Port port && part instanceof Block) {
                entries.add(new Entry(port, port.holding(part), Entry.NONE));
            } else if (slots.get(i) instanceof Slot.Locked locked && locked.part() != part) {
                return Optional.empty();
            } else {
                entries.add(new Entry(slots.get(i), part, fitted++));
            }
        }
        return Optional.of(entries);
    }

    /** What has to stay, and an open at every other port. */
    static Ladder leastOf(List<Slot> slots) {
        return new Ladder(slots.stream()
                .<Part>map(slot -> slot instanceof Slot.Locked locked
                        ? locked.part()
                        : ((Slot.Port) slot).decided().orElse(Block.VACANT))
                .toList());
    }

    /** The blanks keep neighbours from being taken for one arm. */
    static Form formOf(Ladder ladder) {
        return new Form(ladder.parts().stream()
                .map(part -> switch (part.nominal()) {
                    case Part.Inductor coil -> "L";
                    case Part.Capacitor plates -> "C";
                    case Block mark -> mark == Block.LINK ? "=" : "-";
                    default -> "X";
                })
                .collect(Collectors.joining(" ")));
    }
}
