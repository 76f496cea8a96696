package org.tunewright.compute.internal.goal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.stock.Lines;
import org.tunewright.compute.internal.stock.Shelf;
import org.tunewright.compute.internal.stock.Stock;
import org.tunewright.compute.internal.stock.StockItem;

/**
 * Inductors and capacitors that can be bought, each with its loss, its stray and its tolerance. With a kit, the aim of a
 * search is the efficiency that {@link #SHARE} of the built units keep. Immutable.
 */
public final class Kit {
    /** The share of built units that is spoken for. */
    public static final double SHARE = 0.9;

    private final String name;

    private final List<Item> inductors;
    private final List<Item> capacitors;
    private final Stock stock;

    /**
     * A kit of some items.
     *
     * @param inductorModel behaves like the kit's inductors at any value, for finding the form of a network; its own value and connection do not matter
     * @param capacitorModel the same for the capacitors
     */
    public Kit(String name, RealReactor inductorModel, RealReactor capacitorModel, List<Item> items) {
        this(name, inductorModel, capacitorModel, items, Lines.NONE);
    }

    private Kit(String name, RealReactor inductorModel, RealReactor capacitorModel, List<Item> items, Lines lines) {
        this.name = name;

        Map<Boolean, List<Item>> byKind = items.stream()
                .sorted(Comparator.comparingDouble(Item::modelValue))
                .collect(Collectors.partitioningBy(
                        item -> item.part().nominal() instanceof Part.Inductor, Collectors.toUnmodifiableList()));
        inductors = byKind.get(true);
        capacitors = byKind.get(false);
        stock = new Stock(shelfOf(inductorModel, inductors), shelfOf(capacitorModel, capacitors), lines, true, true);
    }

    /** A kit of lines and stubs alone. */
    public static Kit ofLines(String name, Lines lines) {
        return new Kit(
                name,
                new RealReactor(new Part.Inductor(Connection.SERIES, 1), Double.POSITIVE_INFINITY, 0, 0),
                new RealReactor(new Part.Capacitor(Connection.SERIES, 1), Double.POSITIVE_INFINITY, 0, 0),
                List.of(),
                lines);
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
        return stock.shelfOf(part)
                .flatMap(shelf ->
                        shelf.indexOf(part).stream().mapToObj(items::get).findAny());
    }

    /** An inductor or a capacitor with the loss and the stray that the kit would give it. Other parts and the kit's own items stay as they are. */
    public Part dress(Part part) {
        return stock.dress(part);
    }

    /** The index of the item whose model value is nearest by ratio, in a rising list that is not empty. */
    public static int nearest(List<Item> items, double value) {
        return Shelf.nearest(i -> items.get(i).modelValue(), items.size(), value);
    }

    Stock stock() {
        return stock;
    }

    private static Shelf shelfOf(RealReactor model, List<Item> items) {
        return new Shelf(
                part -> model.placed(part.connection(), part.padCapacitance())
                        .withValue(0, part.values().getFirst()),
                Double.MIN_NORMAL,
                Double.MAX_VALUE,
                items.stream().map(Item::stocked).toList());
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
            return stocked().placedAt(place);
        }

        private StockItem stocked() {
            return new StockItem(modelValue, Optional.of(part), tolerance);
        }
    }
}
