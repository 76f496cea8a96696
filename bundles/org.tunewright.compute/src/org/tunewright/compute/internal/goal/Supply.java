package org.tunewright.compute.internal.goal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.goal.ValueRange;
import org.tunewright.compute.internal.stock.Shelf;
import org.tunewright.compute.internal.stock.StockItem;

/** The one stock in force. This is where each kind of stock becomes the shelf that the search knows. */
sealed interface Supply {
    Shelf shelf(Wanted wanted);

    /**
     * What a shelf is asked for.
     *
     * @param inductor or else a capacitor
     * @param center the goal's, in hertz
     * @param limits the user's
     * @param useful the values whose reactance is of any use at the centre
     * @param loss of a part that brings none of its own
     */
    record Wanted(boolean inductor, double center, ValueRange limits, ValueRange useful, Loss loss) {
        private Shelf shelfOf(Stream<StockItem> items) {
            return new Shelf(
                    part -> loss == Loss.NONE ? part : Shelf.withLoss(part, loss),
                    Math.max(limits.least(), useful.least()),
                    Math.min(limits.most(), useful.most()),
                    // Above its self-resonance a vendor's part has a negative value.
                    items.filter(item -> item.value() > 0
                                    && limits.contains(item.marked())
                                    && useful.contains(item.marked()))
                            .sorted(Comparator.comparingDouble(StockItem::value))
                            .toList());
        }
    }

    /**
     * Parts with the user's losses.
     *
     * @param standard their values; none if they may have any
     */
    record Values(Optional<StandardValues> standard) implements Supply {
        @Override
        public Shelf shelf(Wanted wanted) {
            return wanted.shelfOf(standard.stream()
                    .flatMapToDouble(values -> Arrays.stream(values.within(wanted.inductor, wanted.limits)))
                    .mapToObj(value -> new StockItem(value, Optional.empty(), 0)));
        }
    }

    /**
     * Measured parts.
     *
     * @param parts of both kinds
     */
    record Catalogue(List<VendorPart> parts) implements Supply {
        @Override
        public Shelf shelf(Wanted wanted) {
            return wanted.shelfOf(parts.stream()
                    .filter(part ->
                            part.inductor() == wanted.inductor && part.data().covers(wanted.center))
                    .map(part -> new StockItem(
                            part.effectiveValue(wanted.center), Optional.of(part.in(Connection.SERIES)), 0)));
        }
    }

    /**
     * The items of a kit.
     *
     * @param kit with their losses and tolerances
     * @param standard the values among them that may be used; none for all
     */
    record OfKit(Kit kit, Optional<StandardValues> standard) implements Supply {
        @Override
        public Shelf shelf(Wanted wanted) {
            Shelf whole =
                    wanted.inductor ? kit.stock().inductors() : kit.stock().capacitors();
            return whole.only(item -> wanted.limits.contains(item.marked())
                    && standard.map(values -> values.holds(wanted.inductor, item.marked()))
                            .orElse(true));
        }
    }
}
