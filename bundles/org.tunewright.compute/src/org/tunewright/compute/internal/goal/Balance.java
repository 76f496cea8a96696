package org.tunewright.compute.internal.goal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.internal.circuit.DeviceFault;
import org.tunewright.compute.internal.layout.Entry;
import org.tunewright.compute.internal.layout.Netlist;
import org.tunewright.compute.internal.ports.MeasuredBalun;
import org.tunewright.compute.sweep.Band;

/** How well the balun before a differential source keeps out the common mode. */
public final class Balance {
    /** Across each band. A balance falls smoothly to each side of its best, so it is mostly worst at an edge. */
    private static final int STEPS = 40;

    private Balance() {}

    /** Of a signal from the antenna, the least ratio in dB of the differential to the common mode's power in the bands; none without a balun. */
    public static OptionalDouble worstDb(FullAssessment assessment) {
        Netlist netlist = assessment.scenario().setting().netlistOf(assessment.network());
        List<Band> bands = assessment.bands();
        DoubleStream hertz = bands.isEmpty()
                ? DoubleStream.of(assessment.problem().goal().center())
                : bands.stream()
                        .flatMapToDouble(band -> IntStream.rangeClosed(0, STEPS)
                                .mapToDouble(step ->
                                        Math.min(band.high(), band.low() + (band.high() - band.low()) * step / STEPS)));
        List<Entry> entries = netlist.ports().getFirst();
        return switch (entries.isEmpty()
                ? Block.VACANT
                : entries.getLast().content().nominal()) {
            case Block(MeasuredBalun balun) -> leastDb(hertz.map(balun::balance));
            case Device device
            when device.isDifferential() -> {
                Device driven = device.drivenBy(assessment.scenario().setting().source()::at);
                yield leastDb(hertz.map(each -> DeviceFault.guarded(
                        device.type(), () -> device.type().model().balance(driven.conditions(each)))));
            }
            default -> OptionalDouble.empty();
        };
    }

    private static OptionalDouble leastDb(DoubleStream ratios) {
        return ratios.map(ratio -> 10 * Math.log10(ratio)).min();
    }
}
