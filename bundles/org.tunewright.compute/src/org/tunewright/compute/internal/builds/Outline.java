package org.tunewright.compute.internal.builds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.internal.board.LineSection;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.compute.internal.parts.Deviation;

/** Where a stated board has what builds can tell of, and what it then has there. */
final class Outline {
    private final Layout stated;
    private final int firstSite;
    private final int lastSite;

    Outline(Layout stated) {
        this.stated = stated;
        int[] sites = IntStream.range(0, stated.slots().size())
                .filter(i -> !(stated.slots().get(i) instanceof Slot.Fixed))
                .toArray();
        firstSite = sites[0];
        lastSite = sites[sites.length - 1];
    }

    /** The slots of the tracks whose lengths show. One before the first footprint does not: every build shows it and the antenna as one. */
    IntStream tracks() {
        return IntStream.range(firstSite, stated.slots().size())
                .filter(slot -> trackAt(stated, slot).isPresent());
    }

    /** Whether a slot lies behind the last footprint. */
    boolean isAtSource(int slot) {
        return slot > lastSite;
    }

    /** A board's quantities beside the stated ones, given the delay before it and the stated part of that. */
    List<Learned.Quantity> compare(Layout board, double statedDelay, double delay, double center) {
        List<Learned.Quantity> all = new ArrayList<>();
        all.add(new Learned.Quantity(
                Learned.DELAY,
                Unit.SECOND,
                statedDelay + delayBehindSites(stated, center),
                delay + delayBehindSites(board, center)));
        all.add(new Learned.Quantity(Learned.PAD, Unit.FARAD, padOf(stated), padOf(board)));
        all.add(new Learned.Quantity(
                Learned.VIA, Unit.HENRY, henriesOf(stated, Connection.SHUNT), henriesOf(board, Connection.SHUNT)));
        all.add(new Learned.Quantity(
                Learned.LINK, Unit.HENRY, henriesOf(stated, Connection.SERIES), henriesOf(board, Connection.SERIES)));
        int[] tracks = tracks().toArray();
        for (int n = 0; n < tracks.length; n++) {
            LineSection was = trackAt(stated, tracks[n]).orElseThrow();
            LineSection is = trackAt(board, tracks[n]).orElseThrow();
            if (n == 0) {
                all.add(new Learned.Quantity(
                        "track impedance",
                        Unit.OHM,
                        was.line().impedance(),
                        is.line().impedance()));
            }
            all.add(new Learned.Quantity(
                    isAtSource(tracks[n]) ? "track to the source" : "pitch " + (n + 1),
                    Unit.METRE,
                    was.length(),
                    is.length()));
        }
        return all;
    }

    static Optional<LineSection> trackAt(Layout board, int slot) {
        Block block = switch (board.slots().get(slot)) {
            case Slot.Fixed fixed -> fixed.block();
            case Slot.Run run -> run.pitch();
            default -> Block.VACANT;
        };
        return block.twoPort() instanceof LineSection section && !(section instanceof LineSection.Lead)
                ? Optional.of(section)
                : Optional.empty();
    }

    /** A board with another track in a slot that has one. */
    static Layout withTrack(Layout board, int slot, Block track) {
        List<Slot> slots = new ArrayList<>(board.slots());
        slots.set(
                slot,
                slots.get(slot) instanceof Slot.Run run
                        ? new Slot.Run(run.pad(), run.via(), track, run.offsets())
                        : new Slot.Fixed(track));
        return new Layout(slots, board.hasStrays()).with(board.pins());
    }

    /** A board on which the parts of some series lie further from their models. */
    static Layout corrected(Layout board, Map<String, Deviation> offsets) {
        return new Layout(
                        board.slots().stream()
                                .<Slot>map(slot -> switch (slot) {
                                    case Slot.Footprint site ->
                                        new Slot.Footprint(
                                                site.connection(),
                                                site.pad(),
                                                site.henries(),
                                                sumOf(site.offsets(), offsets));
                                    case Slot.Run run ->
                                        new Slot.Run(run.pad(), run.via(), run.pitch(), sumOf(run.offsets(), offsets));
                                    default -> slot;
                                })
                                .toList(),
                        board.hasStrays())
                .with(board.pins());
    }

    private static Map<String, Deviation> sumOf(Map<String, Deviation> first, Map<String, Deviation> second) {
        return Stream.concat(first.entrySet().stream(), second.entrySet().stream())
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey, Map.Entry::getValue, (one, other) -> one.plus(other, 1)));
    }

    private double delayBehindSites(Layout board, double center) {
        return board.slots().stream()
                .skip(lastSite + 1L)
                .mapToDouble(slot -> Pigtail.delayOf(((Slot.Fixed) slot).block().twoPort(), center))
                .sum();
    }

    private static double padOf(Layout board) {
        return board.slots().stream()
                .mapToDouble(slot -> switch (slot) {
                    case Slot.Footprint site -> site.pad();
                    case Slot.Run run -> run.pad();
                    default -> 0;
                })
                .max()
                .orElseThrow();
    }

    private static double henriesOf(Layout board, Connection connection) {
        return board.slots().stream()
                .mapToDouble(slot -> switch (slot) {
                    case Slot.Footprint site when site.connection() == connection -> site.henries();
                    case Slot.Run run when connection == Connection.SHUNT -> run.via();
                    default -> 0;
                })
                .max()
                .orElseThrow();
    }
}
