package org.tunewright.drawing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.problem.StopBand;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** What a response chart can show against frequency. */
public enum ResponseQuantity {
    /** The standing wave ratio. */
    VSWR("VSWR", "VSWR"),
    /** The return loss. */
    RETURN_LOSS("Return loss (dB)", "RL"),
    /** The resistance and the reactance. */
    IMPEDANCE("R and X (Ω)", "R, X"),
    /** The total efficiency. */
    EFFICIENCY("Efficiency (dB)", "Eff."),
    /** Between the driven feed and the other that takes most. */
    ISOLATION("Isolation (dB)", "Iso.");

    private final String label;
    private final String brief;

    ResponseQuantity(String label, String brief) {
        this.label = label;
        this.brief = brief;
    }

    /** The name on a button. */
    public String brief() {
        return brief;
    }

    /** The title of the axis. */
    public String label() {
        return label;
    }

    /** The curve of a response, with the frequencies divided by a scale. The impedance has two: R at index 0, and X at 1. */
    public Curve curve(Response response, int index, double scale) {
        IntToDoubleFunction height = switch (this) {
            case VSWR -> response::vswr;
            case RETURN_LOSS -> response::returnLossDb;
            case IMPEDANCE ->
                i -> index == 0
                        ? response.impedance(i).getReal()
                        : response.impedance(i).getImaginary();
            case EFFICIENCY -> response::efficiencyDb;
            case ISOLATION -> i -> Double.isInfinite(response.isolationDb(i)) ? Double.NaN : response.isolationDb(i);
        };
        // A radiation efficiency is not known beyond its file, and one feed has no isolation.
        int[] known = IntStream.range(0, response.size())
                .filter(i -> this != EFFICIENCY && this != ISOLATION || !Double.isNaN(height.applyAsDouble(i)))
                .toArray();
        return Curve.of(known.length, i -> response.frequency(known[i]) / scale, i -> height.applyAsDouble(known[i]));
    }

    /** Where a VSWR lies on this axis; nowhere for what it does not decide. A design that holds its VSWR may have any efficiency. */
    public OptionalDouble levelOf(double vswr) {
        return switch (this) {
            case VSWR -> OptionalDouble.of(Math.min(vswr, 1e9));
            case RETURN_LOSS -> OptionalDouble.of(Math.min(300, Reflection.returnLossDb(Reflection.magnitude(vswr))));
            case IMPEDANCE, EFFICIENCY, ISOLATION -> OptionalDouble.empty();
        };
    }

    /** The bottom and the top of the axis. They move in steps, so that the axis stands still while a part is tuned. */
    public double[] range(Goal goal, Optional<FullAssessment> result, double reference) {
        double loosest = Collections.max(limitsOf(goal));
        double worstVswr = result.map(FullAssessment::worstVswr).orElse(1.0);
        double worstEfficiencyDb = result.map(FullAssessment::worstEfficiencyDb).orElse(0.0);
        double shown = Math.min(1e4, Math.max(Math.max(2 * goal.vswrLimit(), 1.25 * loosest), 1.1 * worstVswr));
        return switch (this) {
            case VSWR -> new double[] {1, Ticks.roundUp(shown)};
            case RETURN_LOSS -> new double[] {0, 30};
            case IMPEDANCE -> new double[] {-Ticks.roundUp(3 * reference), Ticks.roundUp(4 * reference)};
            case EFFICIENCY ->
                new double[] {
                    -Ticks.roundUp(Math.clamp(
                            1.2
                                    * Math.max(
                                            -worstEfficiencyDb,
                                            result.stream()
                                                    .flatMap(found -> found.scenario().setting().stopBands().stream())
                                                    .mapToDouble(StopBand::rejectionDb)
                                                    .max()
                                                    .orElse(0)),
                            5,
                            100)),
                    0
                };
            case ISOLATION ->
                new double[] {
                    0,
                    Ticks.roundUp(Math.clamp(
                            2 * result.map(FullAssessment::worstIsolationDb).orElse(0.0), 30, 100))
                };
        };
    }

    /** The different limits of a goal's bands, in rising order. */
    public static List<Double> limitsOf(Goal goal) {
        return goal instanceof Goal.Cover cover
                ? cover.targets().stream()
                        .map(Goal.Target::vswrLimit)
                        .distinct()
                        .sorted()
                        .toList()
                : List.of(goal.vswrLimit());
    }

    /** The frequencies worth showing: the bands with room on both sides, as far as there are data. */
    public static double[] frequencies(Sweep data, List<Band> bands) {
        if (bands.isEmpty()) {
            return new double[] {data.low(), Math.max(data.high(), 1.001 * data.low())};
        }
        double room = (bands.getLast().high() - bands.getFirst().low()) * (bands.size() > 1 ? 0.2 : 0.8);
        return new double[] {
            Math.max(data.low(), bands.getFirst().low() - room),
            Math.min(data.high(), bands.getLast().high() + room)
        };
    }

    /** The bands to show, in rising order: those to pass and, for the efficiency, the stop bands too. */
    public List<Band> bandsShown(List<Band> bands, List<StopBand> stopBands) {
        return Stream.concat(
                        bands.stream(), stopBands.stream().map(StopBand::band).filter(band -> this == EFFICIENCY))
                .sorted(Comparator.comparingDouble(Band::low))
                .toList();
    }
}
