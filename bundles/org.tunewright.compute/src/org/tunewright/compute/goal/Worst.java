package org.tunewright.compute.goal;

import java.util.Arrays;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.internal.rows.Peaks;
import org.tunewright.compute.sweep.Reflection;

/**
 * The extremes of a network's response over the rows of one case. It is filled once, and not changed afterwards.
 */
final class Worst {
    private final Case subject;
    private double magnitude;
    private double efficiency = Double.POSITIVE_INFINITY;
    private double mostEfficiency;
    private double accepted = 1;
    private double delivered = 1;
    private double leastDelivered = Double.POSITIVE_INFINITY;
    private double isolationDb = Double.POSITIVE_INFINITY;
    private double excess;

    Worst(Case subject, Network network) {
        this.subject = subject;
        Response response = subject.respond(network, subject.points());
        include(response);
        double[] peaks = Peaks.of(response, subject.band(), subject.isMatch());
        if (peaks.length > 0) {
            include(subject.respond(network, subject.loadAt(Arrays.stream(peaks))));
        }
    }

    Case subject() {
        return subject;
    }

    double vswr() {
        return Reflection.vswr(magnitude);
    }

    /** The least total efficiency. */
    double efficiency() {
        return efficiency;
    }

    /** The largest total efficiency. */
    double mostEfficiency() {
        return mostEfficiency;
    }

    /** The share of the available power that is not reflected, where the efficiency is least. */
    double accepted() {
        return accepted;
    }

    /** The share that reaches the antenna there. */
    double delivered() {
        return delivered;
    }

    /** The least share that reaches the antenna anywhere. */
    double leastDelivered() {
        return leastDelivered;
    }

    double isolationDb() {
        return isolationDb;
    }

    /** The worst {@link Case#excess}. */
    double excess() {
        return excess;
    }

    private void include(Response response) {
        int mostReflected = 0;
        int mostRadiated = 0;
        for (int i = 0; i < response.size(); i++) {
            double reflected = response.magnitude(i);
            double total = response.efficiency(i);
            mostReflected = reflected > response.magnitude(mostReflected) ? i : mostReflected;
            magnitude = Math.max(magnitude, reflected);
            leastDelivered = Math.min(leastDelivered, response.delivered(i));
            if (total > mostEfficiency) {
                mostEfficiency = total;
                mostRadiated = i;
            }
            if (total < efficiency) {
                efficiency = total;
                accepted = 1 - reflected * reflected;
                delivered = response.delivered(i);
            }
            if (response.surroundings().leaked(response.frequency(i)) > 0) {
                isolationDb = Math.min(isolationDb, response.isolationDb(i));
            }
        }
        excess = Math.max(
                excess, Math.max(subject.excess(response, mostReflected), subject.excess(response, mostRadiated)));
    }
}
