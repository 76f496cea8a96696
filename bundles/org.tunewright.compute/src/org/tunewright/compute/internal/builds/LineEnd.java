package org.tunewright.compute.internal.builds;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.sweep.FeedLine;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/** How the far end of a cable was left when it was swept alone. Such a sweep gives its delay and its loss. */
public enum LineEnd {
    /** Nothing is connected. */
    OPEN(1),
    /** The conductors are joined. */
    SHORT(-1);

    /** The rms error in the reflection above which a sweep is more than a cable. A connector's own is a few hundredths. */
    private static final double NO_LINE = 0.15;

    /** Below this error it does not matter that the other end would fit better still. */
    private static final double CLOSE = 0.02;

    private final int reflection;

    LineEnd(int reflection) {
        this.reflection = reflection;
    }

    /**
     * The line of this impedance that shows the sweep.
     *
     * @throws InputException if no line with this end does
     */
    public FeedLine lineOf(Sweep sweep, double impedance) {
        if (sweep.size() < 2) {
            throw new InputException("One frequency cannot show a cable's delay. Sweep it over a range.");
        }
        FeedLine line = fit(sweep, impedance);
        double misfit = misfit(sweep, line);
        LineEnd other = this == OPEN ? SHORT : OPEN;
        double otherMisfit = other.misfit(sweep, other.fit(sweep, impedance));
        if (misfit > CLOSE && otherMisfit < Math.min(NO_LINE, misfit / 3)) {
            throw new InputException("This sweep shows a cable whose far end is " + other + ", not " + this
                    + ". Say so, or sweep it again.");
        }
        // A load behind a cable would pass for a cable with much loss.
        if (!(misfit < NO_LINE * Pigtail.roundTrip(line, line.lossFrequency()).abs())) {
            throw new InputException("This sweep shows no " + Unit.OHM.format(impedance) + " cable whose far end is "
                    + this + ": the nearest misses its reflection by " + Unit.NONE.format(misfit, 2)
                    + ". Sweep the cable alone, with enough points to follow its phase, and check its impedance.");
        }
        return line;
    }

    @Override
    public String toString() {
        return this == OPEN ? "open" : "shorted";
    }

    /** The phase falls along a line through zero. Its slope tells the whole turns below the sweep, and then all points give the delay. */
    private FeedLine fit(Sweep sweep, double impedance) {
        double center = (sweep.low() + sweep.high()) / 2;
        double[] lag = new double[sweep.size()];
        SimpleRegression slope = new SimpleRegression();
        SimpleRegression loss = new SimpleRegression(false);
        Complex last = Complex.ONE;
        for (int i = 0; i < lag.length; i++) {
            Complex trip = Reflection.of(sweep.impedance(i), impedance).multiply(reflection);
            lag[i] = (i == 0 ? 0 : lag[i - 1]) + last.multiply(trip.conjugate()).getArgument();
            last = trip;
            slope.addData(sweep.frequency(i), lag[i]);
            loss.addData(Math.sqrt(sweep.frequency(i) / center), -10 * Math.log10(trip.abs()));
        }
        double turns = Math.rint(slope.getIntercept() / (2 * Math.PI));
        SimpleRegression delay = new SimpleRegression(false);
        for (int i = 0; i < lag.length; i++) {
            delay.addData(4 * Math.PI * sweep.frequency(i), lag[i] - 2 * Math.PI * turns);
        }
        double lossDb = Double.isFinite(loss.getSlope()) ? Math.max(0, loss.getSlope()) : 0;
        return new FeedLine(delay.getSlope(), lossDb, center, impedance);
    }

    private double misfit(Sweep sweep, FeedLine line) {
        return Math.sqrt(IntStream.range(0, sweep.size())
                .mapToDouble(i -> Reflection.of(sweep.impedance(i), line.impedance())
                        .subtract(Pigtail.roundTrip(line, sweep.frequency(i)).multiply(reflection))
                        .abs())
                .map(error -> error * error)
                .average()
                .orElseThrow());
    }
}
