package org.tunewright.drawing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.sweep.Reflection;

/** The grids that Wheeler laid over the reflection plane. */
public enum SmithGrid {
    /** Constant resistance and reactance. */
    IMPEDANCE("Impedance"),
    /** Constant conductance and susceptance. */
    ADMITTANCE("Admittance"),
    /** Both of those. */
    BOTH("Impedance and admittance"),
    /** Constant magnitude and phase of the reflection. */
    POLAR("Polar"),
    /** Constant magnitude and phase of the impedance. */
    CARTER("Carter");

    private static final double[] LEVELS = {0.2, 0.5, 1, 2, 5};
    private static final double[] FINE_LEVELS = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.5, 2, 3, 5, 10};
    private static final double FINE_RADIUS = 420;
    private static final int STEPS = 160;

    private final String label;

    SmithGrid(String label) {
        this.label = label;
    }

    /** The name in menus. */
    public String label() {
        return label;
    }

    /** The circle of the reflection plane around a point of its real axis. */
    public static Curve circle(double center, double radius) {
        return Curve.of(
                STEPS + 1,
                i -> center + radius * Math.cos(2 * Math.PI * i / STEPS),
                i -> radius * Math.sin(2 * Math.PI * i / STEPS));
    }

    /** The circle of a resistance that is given relative to the reference. */
    public static Curve resistanceCircle(double level) {
        return circle(level / (1 + level), 1 / (1 + level));
    }

    /** The grid with its labels, in ohms and millisiemens for a reference resistance. Labels that would collide are left out. */
    public LabelledGrid draw(Viewport view, double reference) {
        LabelledGrid grid = new LabelledGrid(view);
        double[] levels = view.x(1) - view.x(0) > FINE_RADIUS ? FINE_LEVELS : LEVELS;
        switch (this) {
            case IMPEDANCE -> immittance(grid, levels, 1, Ink.GRID, level -> Unit.NONE.format(level * reference, 3));
            case ADMITTANCE ->
                immittance(grid, levels, -1, Ink.SECOND_GRID, level -> Unit.NONE.format(1000 * level / reference, 3));
            case BOTH -> {
                immittance(grid, levels, -1, Ink.SECOND_GRID, level -> "");
                immittance(grid, levels, 1, Ink.GRID, level -> Unit.NONE.format(level * reference, 3));
            }
            case POLAR -> polar(grid);
            case CARTER -> carter(grid, levels, reference);
        }
        grid.curve(Ink.GRID, t -> new Complex(2 * t - 1));
        grid.rim();
        return grid;
    }

    /** What the labels mean. */
    public String legend() {
        return switch (this) {
            case ADMITTANCE -> "G + jB in mS";
            case POLAR -> "|Γ| and phase";
            case CARTER -> "|Z| in Ω, phase";
            default -> "R + jX in Ω";
        };
    }

    private static void immittance(LabelledGrid grid, double[] levels, int side, Ink ink, DoubleFunction<String> text) {
        for (double level : middleFirst(levels)) {
            grid.curve(
                    ink,
                    t -> ComplexUtils.polar2Complex(1 / (1 + level), 2 * Math.PI * t)
                            .add(level / (1 + level))
                            .multiply(side));
            grid.onAxis(text.apply(level), side * (level - 1) / (level + 1));
            for (int sign : new int[] {1, -1}) {
                DoubleFunction<Complex> arc = t -> Reflection.of(
                                new Complex(Math.tan(t * Math.PI / 2) * Math.hypot(1, level), sign * level), 1)
                        .multiply(side);
                grid.curve(ink, arc);
                grid.onRim(
                        text.apply(level).isEmpty() ? "" : (sign > 0 ? "j" : "-j") + text.apply(level), arc.apply(0));
            }
        }
    }

    private static void polar(LabelledGrid grid) {
        for (double radius : new double[] {0.2, 0.4, 0.6, 0.8}) {
            grid.curve(Ink.GRID, t -> ComplexUtils.polar2Complex(radius, 2 * Math.PI * t));
            grid.onAxis(Unit.NONE.format(radius), radius);
        }
        for (int degrees = -150; degrees < 180; degrees += 30) {
            Complex rim = ComplexUtils.polar2Complex(1, Math.toRadians(degrees));
            grid.curve(Ink.GRID, rim::multiply);
            grid.onRim(degrees + "°", rim);
        }
    }

    private static void carter(LabelledGrid grid, double[] levels, double reference) {
        for (double level : middleFirst(levels)) {
            grid.curve(Ink.GRID, t -> Reflection.of(ComplexUtils.polar2Complex(level, Math.PI * (t - 0.5)), 1));
            grid.onRim(Unit.NONE.format(level * reference, 3), Reflection.of(new Complex(0, level), 1));
        }
        for (int degrees : new int[] {30, -30, 60, -60, 15, -15, 45, -45, 75, -75}) {
            DoubleFunction<Complex> arc = t ->
                    Reflection.of(ComplexUtils.polar2Complex(Math.tan(t * Math.PI / 2), Math.toRadians(degrees)), 1);
            grid.curve(Ink.SECOND_GRID, arc);
            grid.inside(degrees + "°", arc.apply(0.5));
        }
    }

    private static double[] middleFirst(double[] levels) {
        return Arrays.stream(levels)
                .boxed()
                .sorted(Comparator.comparingDouble(level -> Math.abs(Math.log(level))))
                .mapToDouble(level -> level)
                .toArray();
    }
}
