package org.tunewright.design.stock;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.goal.ValueRange;
import org.tunewright.compute.internal.board.ChipSize;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.goal.Kit;

/** The kits that come with Tunewright. They are models of typical parts, not any vendor's data. */
public enum GenericKit implements NamedKit {
    /** Wire-wound chip inductors and C0G capacitors of size 0402. */
    CHIP_0402(
            "0402", "0402 chip parts", chipInductors(1e-9, 120e-9, 55, 0.05e-12), chipCapacitors(100e-12, 0.2, 0.4e-9)),
    /** The same of size 0603. */
    CHIP_0603(
            "0603", "0603 chip parts", chipInductors(1.8e-9, 390e-9, 80, 0.08e-12), chipCapacitors(1e-9, 0.15, 0.5e-9)),
    /** Coils that are wound, and capacitors that are trimmed, to any value. */
    WOUND(
            "wound",
            "wound coils and trimmed capacitors",
            new Family(
                    new RealReactor(
                            new Part.Inductor(Connection.SERIES, 1, Loss.ofQ(150)), Double.POSITIVE_INFINITY, 1e-12, 0),
                    new ValueRange(20e-9, 200e-6),
                    0.01,
                    0),
            new Family(
                    new RealReactor(
                            new Part.Capacitor(Connection.SERIES, 1, Loss.ofQ(1000)),
                            Double.POSITIVE_INFINITY,
                            5e-9,
                            0),
                    new ValueRange(2e-12, 10e-9),
                    0.01,
                    0));

    /** Below this frequency a network needs more inductance than chips have. */
    private static final double WOUND_BELOW = 100e6;
    /** Below this one the larger chips' higher Q and wider range outweigh their strays. */
    private static final double LARGE_CHIPS_BELOW = 700e6;
    /** Steps of 0.2 % stand for any value: they are a fifth of the tolerance. */
    private static final int FREE_STEPS_PER_DECADE = 1200;

    private final String id;
    private final String description;
    private final Family inductors;
    private final Family capacitors;

    GenericKit(String id, String description, Family inductors, Family capacitors) {
        this.id = id;
        this.description = description;
        this.inductors = inductors;
        this.capacitors = capacitors;
    }

    /** The kit that suits a highest frequency in hertz. */
    public static GenericKit usualFor(double hertz) {
        if (hertz < WOUND_BELOW) {
            return WOUND;
        }
        return hertz < LARGE_CHIPS_BELOW ? CHIP_0603 : CHIP_0402;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String description() {
        return description;
    }

    /** Its inductors or its capacitors. */
    public Family family(boolean ofInductors) {
        return ofInductors ? inductors : capacitors;
    }

    /** Whether a part can have any value in its range. */
    public boolean isFree() {
        return this == WOUND;
    }

    /** Wound parts get the largest. */
    @Override
    public ChipSize size() {
        return this == CHIP_0402 ? ChipSize.CHIP_0402 : ChipSize.CHIP_0603;
    }

    @Override
    public Kit.Item itemOf(boolean inductor, double value) {
        return new Kit.Item(
                family(inductor).model.withValue(0, value),
                value,
                family(inductor).toleranceOf(value));
    }

    @Override
    public Kit kit() {
        return new Kit(
                id,
                inductors.model,
                capacitors.model,
                Stream.of(inductors, capacitors)
                        .flatMap(family -> valuesOf(family)
                                .mapToObj(value -> new Kit.Item(
                                        family.model.withValue(0, value), value, family.toleranceOf(value))))
                        .toList());
    }

    @Override
    public Optional<StandardValues> standardValues() {
        return isFree()
                ? Optional.empty()
                : Optional.of(StandardValues.of(
                        valuesOf(inductors).toArray(), valuesOf(capacitors).toArray()));
    }

    private DoubleStream valuesOf(Family family) {
        if (isFree()) {
            long steps = Math.round(FREE_STEPS_PER_DECADE * Math.log10(family.range.most() / family.range.least()));
            MathContext fourDigits = new MathContext(4);
            return LongStream.rangeClosed(0, steps)
                    .mapToDouble(step -> new BigDecimal(
                                    family.range.least()
                                            * Math.pow(
                                                    family.range.most() / family.range.least(), (double) step / steps),
                                    fourDigits)
                            .doubleValue());
        }
        StandardValues series = StandardValues.parse("E24");
        if (family == inductors) {
            return Arrays.stream(series.within(true, family.range));
        }
        // Below 1 pF capacitors come in tenths.
        return DoubleStream.concat(
                IntStream.rangeClosed(2, 9).mapToDouble(tenths -> Double.parseDouble(tenths + "e-13")),
                Arrays.stream(series.within(false, new ValueRange(1e-12, family.range.most()))));
    }

    private static Family chipInductors(double least, double most, double q, double stray) {
        return new Family(
                new RealReactor(new Part.Inductor(Connection.SERIES, 1), q, stray, 0),
                new ValueRange(least, most),
                0.02,
                0.1e-9);
    }

    private static Family chipCapacitors(double most, double esr, double stray) {
        return new Family(
                new RealReactor(
                        new Part.Capacitor(Connection.SERIES, 1, Loss.NONE.withEsr(esr)),
                        Double.POSITIVE_INFINITY,
                        stray,
                        0),
                new ValueRange(0.2e-12, most),
                0.02,
                0.05e-12);
    }

    /**
     * The inductors or the capacitors of a kit.
     *
     * @param model their loss and their stray
     * @param range their values
     * @param share their tolerance as a fraction of the value
     * @param least the tolerance of small values, in henries or farads
     */
    public record Family(RealReactor model, ValueRange range, double share, double least) {
        /** The tolerance of a value, as a fraction. */
        public double toleranceOf(double value) {
            // No part of a kit is that small, but a typed value may be.
            return Math.min(0.5, Math.max(share, least / value));
        }
    }
}
