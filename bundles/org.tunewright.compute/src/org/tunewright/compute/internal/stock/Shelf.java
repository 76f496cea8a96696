package org.tunewright.compute.internal.stock;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Made;

/**
 * The inductors or the capacitors of a stock.
 *
 * @param model gives a part of any value the loss and the stray that one from here would have
 * @param least the smallest value that a fit may try
 * @param most the largest
 * @param items by rising value; none if every value in between can be had, or none can
 */
public record Shelf(UnaryOperator<Part> model, double least, double most, List<StockItem> items) {
    private static final double ROUNDING = 1e-9;

    /** Gives ideal parts a loss. Those that have one keep their own. */
    public static Part withLoss(Part part, Loss loss) {
        if (!part.lossless()) {
            return part;
        }
        return switch (part) {
            case Part.Real real ->
                new Part.Real(
                        withLoss(real.nominal(), loss), real.selfResonance(), real.padCapacitance(), real.vendor());
            case Part.Inductor coil -> new Part.Inductor(part.connection(), coil.henries(), loss);
            case Part.Capacitor plates -> new Part.Capacitor(part.connection(), plates.farads(), loss);
            default -> part;
        };
    }

    /** The index of the value that is nearest by ratio, among so many rising ones. */
    public static int nearest(IntToDoubleFunction values, int count, double value) {
        int low = 0;
        int high = count - 1;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (values.applyAsDouble(middle) < value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return value * value < values.applyAsDouble(low) * values.applyAsDouble(high) ? low : high;
    }

    /** The index of the item that a part is, or else of the nearest. There must be one. */
    public int nearest(Part part) {
        return indexOf(part)
                .orElseGet(() -> nearest(
                        i -> items.get(i).value(), items.size(), part.values().getFirst()));
    }

    /** The index of the item that a part is, whatever its place and its pads. */
    public OptionalInt indexOf(Part part) {
        if (part.vendorOf(0).isPresent()) {
            return IntStream.range(0, items.size())
                    .filter(i -> items.get(i).isMeasured()
                            && items.get(i).part().orElseThrow().vendorOf(0).equals(part.vendorOf(0)))
                    .findFirst();
        }
        if (items.isEmpty()) {
            return OptionalInt.empty();
        }
        double value = part.values().getFirst();
        int index = nearest(i -> items.get(i).value(), items.size(), value);
        boolean same = Math.abs(items.get(index).value() / value - 1) < ROUNDING
                && Made.physicsOf(items.get(index).placedAt(part))
                        .withValue(0, value)
                        .equals(Made.physicsOf(part));
        return same ? OptionalInt.of(index) : OptionalInt.empty();
    }

    /** A part as the model has it. An item that has data or a make of its own stays as it is. */
    public Part dress(Part part) {
        return (part instanceof Made || part.vendorOf(0).isPresent())
                        && indexOf(part).isPresent()
                ? part
                : model.apply(part);
    }

    /** Whether a value lies between the least and the most, but for rounding. */
    public boolean spans(double value) {
        return value >= least * (1 - ROUNDING) && value <= most * (1 + ROUNDING);
    }

    /** The items that pass a test. Fits stay between the first and the last of them. */
    public Shelf only(Predicate<StockItem> test) {
        List<StockItem> passed = items.stream().filter(test).toList();
        return passed.isEmpty()
                ? new Shelf(model, least, most, passed)
                : new Shelf(model, passed.getFirst().value(), passed.getLast().value(), passed);
    }
}
