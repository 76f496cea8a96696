package org.tunewright.compute.internal.goal;

import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.goal.Requirement;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.Viewpoint;

/** Keep the power down that a stop band radiates, or that reaches the other feeds. It is a hard limit. */
final class Rejection implements Requirement {

    private final double decibels;
    private final String demand;
    private final String remedy;

    /** The least attenuation that holds it, as a ratio of powers. */
    private final double least;

    private Rejection(double decibels, String demand, String remedy) {
        this.decibels = decibels;
        this.demand = demand;
        this.remedy = remedy;
        least = Math.pow(10, decibels / 10);
    }

    /** A case for each stop band and, if the feeds are to be isolated, for each band of the driven one. */
    static Stream<Case> casesAt(Setting setting, Place place, Viewpoint viewpoint) {
        Stream<Case> stops = setting.stopBands().stream()
                .map(stop -> ViewedCase.of(
                        place,
                        viewpoint,
                        stop.band(),
                        new Rejection(stop.rejectionDb(), "holds the stop band " + stop, "or traps, or ask for less")));
        double isolationDb = setting.use().isolationDb();
        if (isolationDb == 0) {
            return stops;
        }
        Viewpoint leakage = viewpoint.ofLeakage();
        Rejection isolation = new Rejection(
                isolationDb, "isolates the feeds by " + Unit.DECIBEL.format(isolationDb), "or ask for less");
        return Stream.concat(
                stops,
                setting.feeds().get(place.feed()).bands().stream()
                        .map(band -> ViewedCase.of(place, leakage, band, isolation)));
    }

    @Override
    public boolean isHard() {
        return true;
    }

    @Override
    public double shortfall(double loss) {
        return least / (1 + loss);
    }

    @Override
    public double slope(double loss) {
        return -least / ((1 + loss) * (1 + loss));
    }

    @Override
    public boolean isLinear() {
        return false;
    }

    @Override
    public double excess(double reflected, double attenuation) {
        return least / attenuation;
    }

    @Override
    public String missedBy(double excess) {
        return demand + ": the nearest reaches " + Unit.fixed(decibels - 10 * Math.log10(excess), 1)
                + " dB. Allow more parts (--parts), " + remedy + ".";
    }
}
