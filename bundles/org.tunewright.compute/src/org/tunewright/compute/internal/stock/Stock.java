package org.tunewright.compute.internal.stock;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.circuit.RealTrap;
import org.tunewright.compute.internal.circuit.StoredModel;
import org.tunewright.compute.internal.circuit.Wrappers;

/**
 * What the inductors and capacitors of a network come from. Ideal parts are a stock of every value, and limits have filtered the shelves already.
 *
 * @param inductors its coils
 * @param capacitors its capacitors
 * @param lines those that it has in place of both
 * @param discrete whether only the shelves' items can be had
 * @param toleranced whether the items state their tolerances. A network is then judged by its built units, and holds nothing but those very items.
 */
public record Stock(Shelf inductors, Shelf capacitors, Lines lines, boolean discrete, boolean toleranced) {
    /** The shelf for one of the {@link Part#components()}, if that is an inductor or a capacitor. */
    public Optional<Shelf> shelfOf(Part component) {
        return switch (component.nominal()) {
            case Part.Inductor coil -> Optional.of(inductors);
            case Part.Capacitor plates -> Optional.of(capacitors);
            default -> Optional.empty();
        };
    }

    /** A part with the losses and the strays that it would have from here, at the values that it has. */
    public Part dress(Part part) {
        if (part.nominal() instanceof Device device) {
            return StoredModel.standsInFor(part) ? part : Wrappers.around(part, device.withComponents(this::dress));
        }
        // A trap has no room for the strays of a kit's items.
        if (part.nominal() instanceof Part.Trap && !toleranced) {
            List<Part> halves = part.components();
            return RealTrap.of(
                    inductors.dress(halves.getFirst()), capacitors.dress(halves.getLast()), part.padCapacitance());
        }
        return shelfOf(part).map(shelf -> shelf.dress(part)).orElse(part);
    }

    /** Whether it has any value of each kind that a part needs. */
    public boolean hasKindsOf(Part part) {
        return !discrete || all(part, (shelf, component) -> !shelf.items().isEmpty());
    }

    /** Whether a part's values are within the limits. */
    public boolean spans(Part part) {
        return all(part, (shelf, component) -> shelf.spans(component.values().getFirst()));
    }

    /** Whether a part can be had as it is. A vendor's part that the user has chosen can, unless its tolerance has to be known. */
    public boolean holds(Part part) {
        return all(part, (shelf, component) -> {
            boolean anyValue = !discrete || !toleranced && component.vendorOf(0).isPresent();
            return anyValue
                    ? shelf.spans(component.values().getFirst())
                    : shelf.indexOf(component).isPresent();
        });
    }

    /** Whether it has parts that are modelled after a maker's series. */
    public boolean isOfSeries() {
        return Stream.of(inductors, capacitors)
                .flatMap(shelf -> shelf.items().stream())
                .anyMatch(item -> item.part().map(Part::body).orElse(null) instanceof RealReactor real
                        && real.series().isPresent());
    }

    /** The item that a part is. */
    public Optional<StockItem> itemOf(Part part) {
        return shelfOf(part)
                .flatMap(shelf -> shelf.indexOf(part).stream()
                        .mapToObj(shelf.items()::get)
                        .findAny());
    }

    private boolean all(Part part, BiPredicate<Shelf, Part> test) {
        return StoredModel.standsInFor(part)
                || part.components().stream()
                        .allMatch(component -> shelfOf(component)
                                .map(shelf -> test.test(shelf, component))
                                .orElse(true));
    }
}
