package org.tunewright.compute.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Form;

/**
 * The way from the antenna to one source, as fixed blocks and sites. Immutable.
 *
 * <p>A ladder is laid on it from the antenna on, each part in the first site that takes it. Where strays make the choice of footprint matter, the ladder has a {@link Block#VACANT} for each one that it leaves unused.
 */
public final class Layout {
    /** The most footprints that a board may have to fill: as many as the search has parts. */
    public static final int MOST_FOOTPRINTS = 8;

    /** Any ladder, on the antenna's own terminals. */
    public static final Layout FREE = new Layout(List.of(Slot.Run.PLAIN));

    private final List<Slot> slots;
    private final boolean strays;
    private final boolean free;
    private final boolean ports;
    private final Slot.Pins pins;

    /** From the antenna to the source. */
    public Layout(List<Slot> slots) {
        this(slots, slots.stream().anyMatch(slot -> switch (slot) {
            case Slot.Fixed fixed -> true;
            case Slot.Footprint site -> site.pad() + site.henries() > 0;
            case Slot.Run run -> !run.equals(Slot.Run.PLAIN);
            case Slot.Locked locked -> false;
            case Slot.Port port -> true;
            case Slot.Pins pins -> true;
        }));
    }

    /** The same for a caller who knows whether it matters which footprint a part takes. */
    public Layout(List<Slot> slots, boolean strays) {
        this(slots, strays, false, Slot.Pins.PLAIN);
    }

    private Layout(List<Slot> slots, boolean strays, boolean ports, Slot.Pins pins) {
        this.pins = pins;
        this.ports = ports;
        free = slots.stream().anyMatch(Slot.Run.class::isInstance);
        this.slots = List.copyOf(slots);
        this.strays = strays;
    }

    /** Footprints with no strays and nothing between them. */
    public static Layout of(List<Connection> footprints) {
        return new Layout(footprints.stream()
                .<Slot>map(connection -> new Slot.Footprint(connection, 0, 0))
                .toList());
    }

    /** The sites at some ports of the antenna. Their ladder is no circuit, but a list with an entry for each: its part, or the mark of an open or a link. */
    public static Layout ofPorts(List<Slot.Port> sites) {
        return new Layout(List.copyOf(sites), true, true, Slot.Pins.PLAIN);
    }

    /** Whether it is that of {@link #ofPorts}. */
    public boolean isOfPorts() {
        return ports;
    }

    /** From the antenna to the source. */
    public List<Slot> slots() {
        return slots;
    }

    /** Where a balun goes. */
    public Slot.Pins pins() {
        return pins;
    }

    /** The same with other strays for a balun. */
    public Layout with(Slot.Pins other) {
        return new Layout(slots, strays, ports, other);
    }

    /** Whether it adds anything to the circuit. */
    public boolean hasStrays() {
        return strays;
    }

    /** Whether it has room for any number of parts. */
    public boolean isFree() {
        return free;
    }

    /** The parts that stay, from the antenna on. */
    public Ladder locked() {
        return new Ladder(slots.stream()
                .flatMap(slot -> slot instanceof Slot.Locked(Part part) ? Stream.of(part) : Stream.empty())
                .toList());
    }

    /** The blocks before the first site. */
    public Ladder lead() {
        return new Ladder(slots.stream()
                .takeWhile(Slot.Fixed.class::isInstance)
                .<Part>map(slot -> ((Slot.Fixed) slot).block())
                .toList());
    }

    /** All its blocks. */
    public Ladder blocks() {
        return new Ladder(slots.stream()
                .<Part>flatMap(slot -> switch (slot) {
                    case Slot.Fixed fixed -> Stream.of(fixed.block());
                    case Slot.Run run -> Stream.of(run.pitch());
                    default -> Stream.empty();
                })
                .toList());
    }

    /** The same with the capacitance of its pads and the inductance of its vias and links each times a factor. */
    public Layout scaled(double capacitance, double inductance) {
        return new Layout(
                slots.stream()
                        .map(slot -> switch (slot) {
                            case Slot.Footprint site ->
                                new Slot.Footprint(
                                        site.connection(),
                                        capacitance * site.pad(),
                                        inductance * site.henries(),
                                        site.offsets());
                            case Slot.Run run ->
                                new Slot.Run(
                                        capacitance * run.pad(), inductance * run.via(), run.pitch(), run.offsets());
                            default -> slot;
                        })
                        .toList(),
                strays,
                ports,
                new Slot.Pins(capacitance * pins.pad(), inductance * pins.via()));
    }

    /** A ladder laid on it; empty if the ladder does not fit. */
    public Optional<List<Entry>> entriesOf(Ladder ladder) {
        if (ports) {
            return PortList.entriesOf(slots, ladder);
        }
        return new Laying(this, ladder.parts()).lay();
    }

    /** The ways to put the parts of a ladder on it that make different circuits; none if they do not fit. */
    public List<Ladder> placements(Ladder ladder) {
        if (ports) {
            return List.of(ladder.parts().size() == slots.size() ? ladder : PortList.leastOf(slots));
        }
        Ladder parts = strays
                ? new Ladder(ladder.parts().stream()
                        .filter(part -> part != Block.VACANT)
                        .toList())
                : ladder;
        return entriesOf(parts)
                .map(entries -> spread(
                        parts,
                        0,
                        strays ? (int) entries.stream().filter(Layout::isUnused).count() : 0))
                .orElse(List.of());
    }

    /** A ladder with a part taken out, and the others where they were. */
    public Ladder without(Ladder ladder, int index) {
        return strays && !isFree() ? ladder.replacing(index, Block.VACANT) : ladder.without(index);
    }

    /** The form of a ladder that fits. Parts with a block between them are not in one arm. */
    public Form formOf(Ladder ladder) {
        if (ports) {
            return PortList.formOf(ladder);
        }
        // In a free run the tracks are too short to be worth searching every order within an arm.
        Ladder withBlocks = strays && !free
                ? new Ladder(entriesOf(ladder).orElseThrow().stream()
                        .map(Entry::content)
                        .toList())
                : ladder;
        return Form.of(withBlocks, this::isLocked);
    }

    /**
     * This layout with the locked parts of a ladder staying in their places. In a free ladder, new parts go only where it has unlocked ones now, or else at the source's end.
     *
     * @throws InputException if the locked parts do not fit
     */
    public Layout keeping(Ladder present, Predicate<Part> locked) {
        Ladder staying = new Ladder(present.parts().stream().filter(locked).toList());
        if (staying.parts().isEmpty()) {
            return this;
        }
        List<Entry> entries = entriesOf(present)
                .or(() -> entriesOf(staying))
                .orElseThrow(
                        () -> new InputException(
                                "The locked parts do not fit the footprints of the board. Unlock them, or choose another board."));
        List<Slot> kept = new ArrayList<>();
        int afterLocked = 0;
        for (Entry entry : entries) {
            boolean inRun = entry.slot() instanceof Slot.Run;
            boolean opensRun = inRun && entry.isFitted() && (kept.isEmpty() || !(kept.getLast() instanceof Slot.Run));
            if (locked.test(entry.content())) {
                kept.add(new Slot.Locked(entry.content()));
                afterLocked = Laying.isBalun(entry.content()) ? afterLocked : kept.size();
            } else if (opensRun
                    || !inRun && !(entry.slot() instanceof Slot.Locked || entry.slot() instanceof Slot.Pins)) {
                kept.add(entry.slot());
            }
        }
        if (free && kept.stream().noneMatch(Slot.Run.class::isInstance)) {
            kept.add(afterLocked, Slot.Run.PLAIN);
        }
        return new Layout(kept, strays, ports, pins);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Layout layout && slots.equals(layout.slots) && pins.equals(layout.pins);
    }

    @Override
    public int hashCode() {
        return slots.hashCode();
    }

    /** Every way to add so many marks from an index on that leaves the ladder fitting. */
    private List<Ladder> spread(Ladder ladder, int from, int marks) {
        if (marks == 0) {
            return !strays || entriesOf(ladder).isPresent() ? List.of(ladder) : List.of();
        }
        // From the source's end, so that the placement nearest to the antenna comes first.
        return IntStream.iterate(ladder.parts().size(), index -> index >= from, index -> index - 1)
                .boxed()
                .flatMap(index -> spread(ladder.with(index, Block.VACANT), index + 1, marks - 1).stream())
                .toList();
    }

    private static boolean isUnused(Entry entry) {
        return !entry.isFitted() && entry.slot() instanceof Slot.Footprint;
    }

    boolean isLocked(Part part) {
        for (Slot slot : slots) {
            if (slot instanceof Slot.Locked locked && locked.part() == part) {
                return true;
            }
        }
        return false;
    }
}
