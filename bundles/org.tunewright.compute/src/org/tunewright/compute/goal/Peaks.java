package org.tunewright.compute.goal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Response;

/** Finds the frequencies between the points of a response at which it is worse than at the points themselves. */
final class Peaks {
    /** More than the ripples of eight tuned circuits; the rest are noise. */
    private static final int MOST = 12;
    /** On 200 steps the top of a ripple lies well within this share of its highest point, so lower ones cannot win. */
    private static final double CONTENDING = 0.98;

    private Peaks() {}

    /** The tops of the peaks of what a case limits, and the resonances of the parts, in no order. */
    static double[] of(Response response, Case subject) {
        DoubleStream tops = switch (subject.requirement()) {
            // Only where all that is not reflected is radiated do the two have the same peaks.
            case Requirement.Match match ->
                DoubleStream.concat(
                        summits(response, response::magnitude),
                        response.ladder().lossless() && response.efficiency(0) == response.delivered(0)
                                ? DoubleStream.empty()
                                : summits(response, i -> 1 / response.efficiency(i)));
            case Requirement.Reject reject -> summits(response, response::efficiency);
        };
        return DoubleStream.concat(
                        tops,
                        response.ladder().parts().stream().flatMapToDouble(part -> Notches.of(part, subject.band())))
                .toArray();
    }

    private static DoubleStream summits(Response response, IntToDoubleFunction quantity) {
        double[] height = new double[response.size()];
        Arrays.setAll(height, quantity);
        double level = CONTENDING * Arrays.stream(height).max().orElseThrow();
        return IntStream.range(1, height.length - 1)
                .filter(i -> height[i] > level && height[i] > height[i - 1] && height[i] >= height[i + 1])
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -height[i]))
                .limit(MOST)
                .mapToDouble(i -> summit(response, height, i));
    }

    /** The top of the parabola through a peak and its neighbours. */
    private static double summit(Response response, double[] height, int peak) {
        double left = response.frequency(peak) - response.frequency(peak - 1);
        double right = response.frequency(peak + 1) - response.frequency(peak);
        double rise = (height[peak] - height[peak - 1]) / left;
        double fall = (height[peak] - height[peak + 1]) / right;
        double offset = (left + right) / 2 * rise / (rise + fall) - left / 2;
        return response.frequency(peak) + (Double.isFinite(offset) ? offset : 0);
    }
}
