package org.tunewright.drawing;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.sweep.Band;

/**
 * Points to be joined by lines.
 *
 * @param x one for each point
 * @param y one for each point
 */
public record Curve(double[] x, double[] y) {
    /** No points. */
    public static final Curve EMPTY = new Curve(new double[0], new double[0]);

    private static final double HUGE = 1e9;
    private static final double PIXEL_SHARE = 0.3;
    private static final int MOST_POINTS = 700;

    /** So many points from two functions. What is infinite becomes huge, so that it is drawn off the chart. */
    public static Curve of(int size, IntToDoubleFunction x, IntToDoubleFunction y) {
        Curve curve = new Curve(new double[size], new double[size]);
        for (int i = 0; i < size; i++) {
            curve.x[i] = bounded(x.applyAsDouble(i));
            curve.y[i] = bounded(y.applyAsDouble(i));
        }
        return curve;
    }

    /** The curve through points of the complex plane. */
    public static Curve through(List<Complex> points) {
        return of(
                points.size(), i -> points.get(i).getReal(), i -> points.get(i).getImaginary());
    }

    /** The locus of a response on the Smith chart. */
    public static Curve locus(Response response) {
        return of(
                response.size(),
                i -> response.reflection(i).getReal(),
                i -> response.reflection(i).getImaginary());
    }

    /** The part of the locus inside a band that the response covers, from edge to edge. */
    public static Curve locus(Response response, Band band) {
        int first = response.antenna().ceilingIndex(band.low());
        int inside = response.antenna().ceilingIndex(band.high()) - first;
        Complex low = response.at(band.low()).reflection(0);
        Complex high = response.at(band.high()).reflection(0);
        IntFunction<Complex> point = i -> {
            if (i == 0) {
                return low;
            }
            return i > inside ? high : response.reflection(first + i - 1);
        };
        return of(inside + 2, i -> point.apply(i).getReal(), i -> point.apply(i).getImaginary());
    }

    /** The number of points. */
    public int size() {
        return x.length;
    }

    /**
     * The few points that look the same in a view, within a third of a pixel (Douglas and Peucker). Noise can defeat that; the tolerance then grows until drawing is quick, and peaks still stay.
     */
    public Curve thinned(Viewport view) {
        double[] px = new double[size()];
        double[] py = new double[size()];
        int[] source = new int[size()];
        int count = 0;
        for (int i = 0; i < size(); i++) {
            px[count] = Math.clamp(view.x(x[i]), -view.width(), 2 * view.width());
            py[count] = Math.clamp(view.y(y[i]), -view.height(), 2 * view.height());
            source[count] = i;
            count += count == 0
                            || i == size() - 1
                            || Math.abs(px[count] - px[count - 1]) + Math.abs(py[count] - py[count - 1])
                                    > 2 * PIXEL_SHARE
                    ? 1
                    : 0;
        }
        int[] kept = salient(px, py, count).stream().map(i -> source[i]).toArray();
        return of(kept.length, i -> x[kept[i]], i -> y[kept[i]]);
    }

    /** Splits the span with the farthest point first, so that stopping early keeps what shows most. */
    private static BitSet salient(double[] px, double[] py, int count) {
        BitSet kept = new BitSet();
        if (count == 0) {
            return kept;
        }
        kept.set(0);
        kept.set(count - 1);
        PriorityQueue<Span> spans = new PriorityQueue<>(Comparator.comparingDouble(span -> -span.distance));
        spans.add(Span.of(px, py, 0, count - 1));
        for (int points = 2; points < MOST_POINTS && spans.element().distance > PIXEL_SHARE * PIXEL_SHARE; points++) {
            Span span = spans.remove();
            kept.set(span.farthest);
            spans.add(Span.of(px, py, span.from, span.farthest));
            spans.add(Span.of(px, py, span.farthest, span.to));
        }
        return kept;
    }

    /** From a point to the line from the origin to (dx, dy). */
    static double squaredDistance(double x, double y, double dx, double dy) {
        double along = Math.max(0, Math.min(1, (x * dx + y * dy) / Math.max(1e-12, dx * dx + dy * dy)));
        return (x - along * dx) * (x - along * dx) + (y - along * dy) * (y - along * dy);
    }

    private static double bounded(double value) {
        return Double.isNaN(value) ? HUGE : Math.clamp(value, -HUGE, HUGE);
    }

    private record Span(int from, int to, int farthest, double distance) {
        static Span of(double[] px, double[] py, int from, int to) {
            double dx = px[to] - px[from];
            double dy = py[to] - py[from];

            int farthest = from;
            double most = 0;
            for (int i = from + 1; i < to; i++) {
                double distance = squaredDistance(px[i] - px[from], py[i] - py[from], dx, dy);
                if (distance > most) {
                    most = distance;
                    farthest = i;
                }
            }
            return new Span(from, to, farthest, most);
        }
    }

    /** The points at which y is known, each coordinate times a factor. */
    public static Curve known(double[] x, double xFactor, double[] y, double yFactor) {
        int[] known =
                IntStream.range(0, x.length).filter(i -> Double.isFinite(y[i])).toArray();
        return of(known.length, i -> x[known[i]] * xFactor, i -> y[known[i]] * yFactor);
    }
}
