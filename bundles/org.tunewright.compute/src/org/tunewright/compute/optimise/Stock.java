package org.tunewright.compute.optimise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealTrap;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Kit;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.ValueRange;

/** What the values of a problem's inductors and capacitors can be chosen from, ordered by what they do at mid-band. */
final class Stock {
    private final List<Item> inductors;
    private final List<Item> capacitors;

    Stock(Problem problem) {
        inductors = itemsOf(problem, true);
        capacitors = itemsOf(problem, false);
    }

    /** The items for one value of a part, rising; none where the stock has nothing for it. */
    List<Item> itemsFor(Part part, int index) {
        return part.components().get(index).nominal() instanceof Part.Inductor ? inductors : capacitors;
    }

    static boolean supplies(Part part) {
        return part.nominal() instanceof Part.Inductor
                || part.nominal() instanceof Part.Capacitor
                || part.nominal() instanceof Part.Trap;
    }

    private static List<Item> itemsOf(Problem problem, boolean inductor) {
        AllowedParts allowed = problem.allowed();
        double center = problem.goal().center();
        ValueRange range = allowed.range(inductor, center);
        if (allowed.kit().isPresent()) {
            // A kit's model stands in for its items here; KitChoice places the items themselves.
            return allowed.kit().get().items(inductor).stream()
                    .map(Kit.Item::modelValue)
                    .distinct()
                    .map(value -> new Item(value, Optional.empty()))
                    .toList();
        }
        if (allowed.catalog().isEmpty()) {
            return Arrays.stream(allowed.standardValues().orElseThrow().within(inductor, range))
                    .mapToObj(value -> new Item(value, Optional.empty()))
                    .toList();
        }
        return allowed.catalog().stream()
                .filter(part -> part.inductor() == inductor && range.contains(part.value()))
                .map(part -> new Item(part.effectiveValue(center), Optional.of(part)))
                .filter(item -> item.value > 0)
                .sorted(Comparator.comparingDouble(Item::value))
                .toList();
    }

    /** A standard value, or a vendor part with its effective value. */
    record Item(double value, Optional<VendorPart> vendor) {
        Part placedIn(Part part, int index) {
            if (vendor.isEmpty()) {
                return part.withValue(index, value);
            }
            Part bought = vendor.get().in(part.connection());
            List<Part> halves = part.components();
            return halves.size() == 1
                    ? new Part.Real(bought.nominal(), 0, part.padCapacitance(), vendor)
                    : new RealTrap(
                            index == 0 ? bought : halves.getFirst(),
                            index == 0 ? halves.getLast() : bought,
                            part.padCapacitance());
        }
    }
}
