package org.tunewright.compute.goal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealReactor;

/**
 * Inductors and capacitors that can be bought, each with its loss, its stray and its tolerance. With a kit, the aim of a
 * search is the efficiency that {@link #SHARE} of the built units keep. Immutable.
 *
 * @since 1.1
 */
public final class Kit {
    /** The share of built units that is spoken for. */
    public static final double SHARE = 0.9;

    private static final double ROUNDING = 1e-9;

    private final String name;
    private final RealReactor inductorModel;
    private final RealReactor capacitorModel;
    private final List<Item> inductors;
    private final List<Item> capacitors;

    /**
     * A kit of some items.
     *
     * @param inductorModel behaves like the kit's inductors at any value, for finding the form of a network; its own value and connection do not matter
     * @param capacitorModel the same for the capacitors
     */
    public Kit(String name, RealReactor inductorModel, RealReactor capacitorModel, List<Item> items) {
        this.name = name;
        this.inductorModel = inductorModel;
        this.capacitorModel = capacitorModel;
        Map<Boolean, List<Item>> byKind = items.stream()
                .sorted(Comparator.comparingDouble(Item::modelValue))
                .collect(Collectors.partitioningBy(
                        item -> item.part().nominal() instanceof Part.Inductor, Collectors.toUnmodifiableList()));
        inductors = byKind.get(true);
        capacitors = byKind.get(false);
    }

    /** What the user calls it. */
    public String name() {
        return name;
    }

    /** The inductors or the capacitors, by rising {@link Item#modelValue()}. */
    public List<Item> items(boolean ofInductors) {
        return ofInductors ? inductors : capacitors;
    }

    /** The item that a part is, whatever its place and its pads. */
    public Optional<Item> itemOf(Part part) {
        List<Item> items = items(part.nominal() instanceof Part.Inductor);
        if (part instanceof Part.Real real && real.vendor().isPresent()) {
            return items.stream()
                    .filter(item -> item.part().vendorOf(0).equals(real.vendor()))
                    .findAny();
        }
        if (!(part instanceof RealReactor) || items.isEmpty()) {
            return Optional.empty();
        }
        Item nearest = items.get(nearest(items, part.values().getFirst()));
        boolean same = Math.abs(nearest.modelValue() / part.values().getFirst() - 1) < ROUNDING
                && nearest.placedAt(part).withValue(0, part.values().getFirst()).equals(part);
        return same ? Optional.of(nearest) : Optional.empty();
    }

    /** An inductor or a capacitor with the loss and the stray that the kit would give it. Other parts and the kit's own items stay as they are. */
    public Part dress(Part part) {
        boolean inductor = part.nominal() instanceof Part.Inductor;
        if (!inductor && !(part.nominal() instanceof Part.Capacitor)
                || part.vendorOf(0).isPresent() && itemOf(part).isPresent()) {
            return part;
        }
        return (inductor ? inductorModel : capacitorModel)
                .placed(part.connection(), part.padCapacitance())
                .withValue(0, part.values().getFirst());
    }

    /** The index of the item whose model value is nearest by ratio, in a rising list that is not empty. */
    public static int nearest(List<Item> items, double value) {
        int low = 0;
        int high = items.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (items.get(middle).modelValue() < value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return value * value < items.get(low).modelValue() * items.get(high).modelValue() ? low : high;
    }

    /**
     * One part of a kit.
     *
     * @param part a {@link RealReactor} or a vendor's part, with the value that is printed on its reel
     * @param modelValue the value at which the kit's model does what this part does
     * @param tolerance as a fraction of the value
     */
    public record Item(Part part, double modelValue, double tolerance) {
        /** This item in the place of another part: with its connection and its pads. */
        public Part placedAt(Part place) {
            return part instanceof RealReactor reactor
                    ? reactor.placed(place.connection(), place.padCapacitance())
                    : new Part.Real(
                            part.vendorOf(0)
                                    .orElseThrow()
                                    .in(place.connection())
                                    .nominal(),
                            0,
                            place.padCapacitance(),
                            part.vendorOf(0));
        }
    }
}
