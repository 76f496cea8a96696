package org.tunewright.compute.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;

/**
 * Where a search may put parts, and which parts stay as they are.
 *
 * @param layouts one for each feed, with its locked parts; the last serves any further feeds. None stands for the boards as they are.
 * @param locked these very objects, in the order of the network
 * @param tolerances one for each of them, as a fraction; none if they are those of the stock
 * @param counted how many of a ladder's parts they use up, of the number that a search is allowed
 * @param settings the throws that hold the locked ones among them; none if no throw is locked
 */
public record Sites(
        List<Layout> layouts, List<Part> locked, List<Double> tolerances, int counted, List<Switch> settings) {

    /** Some parts that stay in their order, with no place of their own: new parts may go anywhere among them. */
    public static Sites around(List<Part> kept) {
        List<Slot> slots = new ArrayList<>(List.of(Slot.Run.PLAIN));
        kept.forEach(part -> slots.addAll(List.of(new Slot.Locked(part), Slot.Run.PLAIN)));
        return new Sites(
                kept.isEmpty() ? List.of() : List.of(new Layout(slots)),
                List.copyOf(kept),
                List.of(),
                new Ladder(kept).partCount(),
                List.of());
    }

    /** These sites with some parts of a network locked in their places, each with its tolerance. */
    public static Sites keeping(List<Layout> boards, Network present, List<Part> locked, List<Double> tolerances) {
        Sites loose = new Sites(boards, locked, tolerances, 0, present.settings());
        List<Layout> layouts = IntStream.range(0, boards.size())
                .mapToObj(feed -> boards.get(feed).keeping(present.ladders().get(feed), loose::isLocked))
                .toList();
        boolean anyThrow = present.settings().stream().anyMatch(loose::isLockedThrow);
        return new Sites(layouts, locked, tolerances, 0, anyThrow ? present.settings() : List.of());
    }

    /** The same, with so many of the locked parts counted among those that a search is allowed. */
    public Sites counting(int parts) {
        return new Sites(layouts, locked, tolerances, parts, settings);
    }

    /** The same with further parts locked, for work that keeps a network's form. */
    public Sites alsoLocking(List<Part> more) {
        return new Sites(
                layouts,
                Stream.concat(locked.stream(), more.stream().filter(part -> !isLocked(part)))
                        .toList(),
                tolerances,
                counted,
                settings);
    }

    /** Whether this very object stays. */
    public boolean isLocked(Part part) {
        return indexOf(part) >= 0;
    }

    /** Whether a throw holds a part that stays. */
    public boolean isLockedThrow(Switch setting) {
        return setting.part().filter(this::isLocked).isPresent();
    }

    /** The tolerance of a locked part, if it has its own. */
    public OptionalDouble toleranceOf(Part part) {
        int index = indexOf(part);
        return index >= 0 && index < tolerances.size()
                ? OptionalDouble.of(tolerances.get(index))
                : OptionalDouble.empty();
    }

    /** A feed's layout, given its board as it is. */
    public Layout layout(int feed, Layout board) {
        return layouts.isEmpty() || board.isOfPorts() && feed >= layouts.size()
                ? board
                : layouts.get(Math.min(feed, layouts.size() - 1));
    }

    private int indexOf(Part part) {
        for (int i = 0; i < locked.size(); i++) {
            if (locked.get(i) == part) {
                return i;
            }
        }
        return -1;
    }
}
