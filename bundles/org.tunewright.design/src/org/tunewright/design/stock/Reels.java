package org.tunewright.design.stock;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.compute.internal.parts.Series;

/** Makes the items and the kits of parts that are bought by their numbers. */
public final class Reels {
    private Reels() {}

    /** The part of a number, if its series is known. */
    public static Optional<Kit.Item> itemOf(String number) {
        return Series.decode(number)
                .map(found -> itemOf(
                        new Make.Reel(
                                number.strip(),
                                found.series().maker(),
                                found.series().size()),
                        found.series(),
                        found.marking().value(),
                        found.marking().tolerance()));
    }

    /** Our model of a series' part of any value. */
    public static RealReactor physicsOf(Series series, double value) {
        Series.Model model = series.model();
        return new RealReactor(
                model.inductor()
                        ? new Part.Inductor(Connection.SERIES, value)
                        : new Part.Capacitor(
                                Connection.SERIES,
                                value,
                                new Loss(model.plateQ(), RealReactor.SKIN_FREQUENCY, model.loss())),
                model.inductor() ? model.loss() : Double.POSITIVE_INFINITY,
                model.stray(),
                0,
                Optional.of(series));
    }

    /** Without a tolerance it has that of the generic chip kits. */
    static Kit.Item itemOf(Make.Reel reel, Series series, double value, double tolerance) {
        Series.Model model = series.model();
        Part physics = physicsOf(series, value);
        return new Kit.Item(
                reel.number().isEmpty() ? physics : new Made(physics, reel),
                value,
                tolerance > 0
                        ? Math.min(0.5, tolerance)
                        : GenericKit.CHIP_0402.family(model.inductor()).toleranceOf(value));
    }

    /** The search finds a network's form with the model that most items of each kind have. */
    static Kit kitOf(String name, List<Kit.Item> items) {
        return new Kit(name, usualModel(items, true), usualModel(items, false), items);
    }

    private static RealReactor usualModel(List<Kit.Item> items, boolean inductors) {
        return items.stream()
                .map(item -> (RealReactor) Made.physicsOf(item.part()).withValue(0, 1))
                .filter(model -> model.nominal() instanceof Part.Inductor == inductors)
                .collect(Collectors.groupingBy(model -> model, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(GenericKit.CHIP_0402.family(inductors).model());
    }
}
