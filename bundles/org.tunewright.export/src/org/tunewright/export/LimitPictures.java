package org.tunewright.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Problem;
import org.tunewright.design.advice.LimitCurves;
import org.tunewright.drawing.Curve;
import org.tunewright.drawing.Ink;
import org.tunewright.drawing.Mark;
import org.tunewright.drawing.Sketch;
import org.tunewright.drawing.Viewport;

/** The charts of the limit, for the report. */
final class LimitPictures {
    private static final List<Ink> ORDER_INKS = List.of(Ink.BARE, Ink.ACCENT, Ink.GUIDE);

    private LimitPictures() {}

    /** The widest possible band against the centre frequency, and what each order reaches. */
    static Sketch acrossTheSweep(Problem problem, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, LimitCurves.ORDERS + 1);
        double[] hertz = LimitCurves.centers(problem.antenna(), LimitCurves.CENTRES);
        double scale = Unit.HERTZ.scaleOf(problem.antenna().high());
        List<Curve> curves = new ArrayList<>(List.of(
                Curve.known(hertz, 1 / scale, LimitCurves.widestBands(problem, hertz, progress.split(1)), 100)));
        LimitCurves.potentials(problem, hertz, progress.split(LimitCurves.ORDERS))
                .forEach(order -> curves.add(Curve.known(hertz, 1 / scale, order, 100)));
        double top = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.y()))
                .max()
                .orElse(1);
        Viewport view = new Viewport(
                problem.antenna().low() / scale,
                problem.antenna().high() / scale,
                0,
                1.25 * top,
                Pictures.WIDTH,
                Pictures.HEIGHT);
        Sketch plot = new Sketch(Pictures.WIDTH, Pictures.HEIGHT);
        for (int i = 0; i < curves.size(); i++) {
            plot.pen(i == 0 ? Ink.LIMIT : ORDER_INKS.get(i - 1), 2, i == 0 ? Mark.Style.DASHED : Mark.Style.SOLID)
                    .line(view.place(curves.get(i)))
                    .line(10 + 130 * i, 14, 32 + 130 * i, 14)
                    .text(i == 0 ? "Any network" : "Order " + i, 38 + 130 * i, 14, 0, Ink.LINE);
        }
        return Pictures.framed(
                plot,
                view,
                "Widest band at VSWR " + Unit.NONE.format(problem.goal().vswrLimit()) + " (%)",
                "Centre (" + Unit.HERTZ.symbolFor(problem.antenna().high()) + ")",
                10);
    }

    /** The lowest possible VSWR against the bandwidth, with the orders' points at the goal's VSWR. */
    static Sketch tradeoff(LimitCurves.Tradeoff tradeoff, double vswrLimit, double center) {
        Curve curve = Curve.known(tradeoff.bandwidths(), 100, tradeoff.lowestVswrs(), 1);
        Viewport view = new Viewport(
                0, curve.x()[curve.size() - 1], 1, tradeoff.top(vswrLimit), Pictures.WIDTH, Pictures.HEIGHT);
        Sketch plot = new Sketch(Pictures.WIDTH, Pictures.HEIGHT)
                .pen(Ink.LIMIT, 2, Mark.Style.DASHED)
                .line(view.place(curve))
                .line(10, 14, 32, 14)
                .text("Any network", 38, 14, 0, Ink.LINE);
        for (int i = 0; i < tradeoff.orders().length; i++) {
            if (Double.isFinite(tradeoff.orders()[i])) {
                plot.pen(ORDER_INKS.get(i))
                        .dot(view.x(100 * tradeoff.orders()[i]), view.y(vswrLimit), 4)
                        .dot(150 + 100 * i, 14, 4)
                        .text("Order " + (i + 1), 160 + 100 * i, 14, 0, Ink.LINE);
            }
        }
        return Pictures.framed(plot, view, "Lowest VSWR", "Band around " + Unit.HERTZ.format(center) + " (%)", 10);
    }
}
