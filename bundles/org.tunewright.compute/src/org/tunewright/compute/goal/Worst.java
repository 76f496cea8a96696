package org.tunewright.compute.goal;

import java.util.Arrays;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.sweep.Reflection;

/**
 * The extremes of a ladder's response over the rows of one case.
 *
 * @param subject the case
 * @param magnitude the largest reflection
 * @param efficiency the least total efficiency
 * @param accepted the share of the available power that is not reflected, where the efficiency is least
 */
record Worst(Case subject, double magnitude, double efficiency, double accepted) {
    static Worst of(Case subject, Ladder ladder) {
        Response response = subject.respond(ladder, subject.points());
        Worst worst = new Worst(subject, 0, Double.POSITIVE_INFINITY, 1).including(response);
        double[] peaks = Peaks.of(response, subject.band());
        return peaks.length == 0
                ? worst
                : worst.including(subject.respond(ladder, subject.loadAt(Arrays.stream(peaks))));
    }

    double vswr() {
        return Reflection.vswr(magnitude);
    }

    private Worst including(Response response) {
        double largest = magnitude;
        double least = efficiency;
        double taken = accepted;
        for (int i = 0; i < response.size(); i++) {
            double reflected = response.magnitude(i);
            largest = Math.max(largest, reflected);
            if (response.efficiency(i) < least) {
                least = response.efficiency(i);
                taken = 1 - reflected * reflected;
            }
        }
        return new Worst(subject, largest, least, taken);
    }
}
