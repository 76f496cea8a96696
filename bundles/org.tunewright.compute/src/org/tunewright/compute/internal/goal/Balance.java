package org.tunewright.compute.internal.goal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.internal.circuit.DeviceFault;
import org.tunewright.compute.internal.devices.LatticeBalun;
import org.tunewright.compute.internal.layout.Entry;
import org.tunewright.compute.internal.ports.MeasuredBalun;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.sweep.Band;

/** How well the balun before a differential source keeps out the common mode. */
public final class Balance {
    /** Below so many dB a balun is none: its pins differ by over 3 dB in level or 20° in phase, and 3 % of the power is common mode. */
    public static final double LEAST_DB = 15;

    /** Across each band. A balance falls smoothly to each side of its best, so it is mostly worst at an edge. */
    private static final int STEPS = 40;

    /** So many units tell what nine in ten keep to within half a dB. */
    private static final int UNITS = 400;

    private Balance() {}

    /** Of a signal from the antenna, the least ratio in dB of the differential to the common mode's power in the bands; none without a balun. */
    public static OptionalDouble worstDb(FullAssessment assessment) {
        List<Band> bands = assessment.bands();
        return worstDb(
                lastOf(assessment.scenario().setting(), assessment.network()),
                bands.isEmpty() ? DoubleStream.of(assessment.problem().goal().center()) : across(bands, STEPS));
    }

    /** What {@link Kit#SHARE} of built units keep of it, with a tolerance for each part. Each piece of a lattice scatters on its own. */
    public static OptionalDouble keptDb(FullScenario scenario, Network network, List<Double> tolerances, long seed) {
        List<Band> bands = scenario.cases().stream()
                .filter(Case::isMatch)
                .map(Case::band)
                .distinct()
                .toList();
        Part last = lastOf(scenario.setting(), network);
        if (!(last instanceof Device device && device.type().model() instanceof LatticeBalun lattice)) {
            return worstDb(last, across(bands, STEPS));
        }
        double tolerance = tolerances.get(IntStream.range(0, tolerances.size())
                .filter(part -> LatticeBalun.in(network.valued().get(part)).isPresent())
                .findFirst()
                .orElseThrow());
        RandomGenerator random = new SplittableRandom(seed);
        Supplier<Device> drawn =
                () -> device.withValue(0, device.values().getFirst() * (1 + tolerance * random.nextDouble(-1, 1)))
                        .withValue(1, device.values().getLast() * (1 + tolerance * random.nextDouble(-1, 1)));
        return DoubleStream.generate(() -> {
                    Device inSeries = drawn.get();
                    Device toGround = drawn.get();
                    return leastDb(across(bands, 2)
                                    .map(hertz ->
                                            lattice.balance(inSeries.conditions(hertz), toGround.conditions(hertz))))
                            .orElseThrow();
                })
                .limit(bands.isEmpty() ? 0 : UNITS)
                .sorted()
                .skip(Math.round((UNITS - 1) * (1 - Kit.SHARE)))
                .findFirst();
    }

    /** What is next to the source, as it is on its board. */
    private static Part lastOf(Setting setting, Network network) {
        List<Entry> entries = setting.netlistOf(network).ports().getFirst();
        Part last = entries.isEmpty() ? Block.VACANT : entries.getLast().part().nominal();
        return last instanceof Device device ? device.drivenBy(setting.source()::at) : last;
    }

    private static DoubleStream across(List<Band> bands, int steps) {
        return bands.stream()
                .flatMapToDouble(band -> IntStream.rangeClosed(0, steps)
                        .mapToDouble(
                                step -> Math.min(band.high(), band.low() + (band.high() - band.low()) * step / steps)));
    }

    private static OptionalDouble worstDb(Part last, DoubleStream hertz) {
        return switch (last) {
            case Block(MeasuredBalun balun) -> leastDb(hertz.map(balun::balance));
            case Device device
            when device.isDifferential() ->
                leastDb(hertz.map(each -> DeviceFault.guarded(
                        device.type(), () -> device.type().model().balance(device.conditions(each)))));
            default -> OptionalDouble.empty();
        };
    }

    private static OptionalDouble leastDb(DoubleStream ratios) {
        return ratios.map(ratio -> 10 * Math.log10(ratio)).min();
    }
}
