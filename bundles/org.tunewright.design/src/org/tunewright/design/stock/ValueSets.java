package org.tunewright.design.stock;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.goal.ValueRange;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.PreferredSeries;
import org.tunewright.model.ValueSet;

/** Translates between the standard values of the model and the engine's. */
public final class ValueSets {
    private static final Map<PreferredSeries, Integer> STEPS = Map.of(
            PreferredSeries.E6,
            6,
            PreferredSeries.E12,
            12,
            PreferredSeries.E24,
            24,
            PreferredSeries.E48,
            48,
            PreferredSeries.E96,
            96,
            PreferredSeries.E192,
            192);

    private ValueSets() {}

    /** The values that a design is built from, if they are limited to some. */
    public static Optional<StandardValues> of(Design design) {
        return Optional.ofNullable(design.getStandardValues())
                .map(set -> set.getSeries() == PreferredSeries.LISTED
                        ? StandardValues.of(arrayOf(set.getInductances()), arrayOf(set.getCapacitances()))
                        : StandardValues.ofSeries(STEPS.get(set.getSeries())));
    }

    /** The same as they are typed; empty for any value. */
    public static String textOf(Design design) {
        return of(design).map(StandardValues::toString).orElse("");
    }

    /** Reads the name of a series, or a list such as {@code 10nH 1.5pF}. */
    public static ValueSet parse(String text) {
        StandardValues values = StandardValues.parse(text);
        ValueSet set = DesignFactory.eINSTANCE.createValueSet();
        if (values.steps() > 0) {
            set.setSeries(PreferredSeries.get(values.toString()));
        } else {
            Arrays.stream(values.within(true, ValueRange.ANY)).forEach(set.getInductances()::add);
            Arrays.stream(values.within(false, ValueRange.ANY)).forEach(set.getCapacitances()::add);
        }
        return set;
    }

    private static double[] arrayOf(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
