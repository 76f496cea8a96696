package org.tunewright.drawing;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.util.MathArrays;

/** Shares of a whole against frequency, as areas one above the other. Their legend has the same order, so colour is not the only sign. */
public final class StackedShares {
    /** Room for the longest name. */
    public static final int LEGEND_WIDTH = 124;

    private static final List<Ink> LOSSES =
            List.of(Ink.PREVIEW, Ink.PINNED, Ink.THIRD, Ink.SECOND, Ink.GUIDE, Ink.LIMIT);
    private static final double ROW_HEIGHT = 18;

    private StackedShares() {}

    /** The first share is what is wanted, and the last what is turned away. The viewport's y is in per cent. */
    public static Sketch areas(Viewport view, FrequencyAxis axis, double[] hertz, List<double[]> shares) {
        Sketch sketch = new Sketch(view.width(), view.height());
        IntUnaryOperator around = i -> Math.min(i, 2 * hertz.length - 1 - i);
        double[] below = new double[hertz.length];
        for (int index = 0; index < shares.size(); index++) {
            double[] bottom = below;
            double[] top = MathArrays.ebeAdd(bottom, MathArrays.scale(100, shares.get(index)));
            sketch.pen(inkOf(index, shares.size()), 1, Mark.Style.FILLED)
                    .line(view.place(Curve.of(
                            2 * hertz.length,
                            i -> axis.place(hertz[around.applyAsInt(i)]),
                            i -> (i < hertz.length ? top : bottom)[around.applyAsInt(i)])));
            below = top;
        }
        return sketch;
    }

    /** The names of the shares, the first at the bottom. */
    public static Sketch legend(List<String> names) {
        Sketch sketch = new Sketch(LEGEND_WIDTH, ROW_HEIGHT * names.size());
        for (int index = 0; index < names.size(); index++) {
            double y = sketch.height() - ROW_HEIGHT * (index + 0.5);
            sketch.pen(inkOf(index, names.size()), 1, Mark.Style.FILLED)
                    .box(2, y - 5, 12, y + 5)
                    .text(names.get(index), 17, y, 0, Ink.LINE);
        }
        return sketch;
    }

    private static Ink inkOf(int index, int count) {
        if (index == 0) {
            return Ink.ACCENT;
        }
        return index == count - 1 ? Ink.GRID : LOSSES.get((index - 1) % LOSSES.size());
    }
}
