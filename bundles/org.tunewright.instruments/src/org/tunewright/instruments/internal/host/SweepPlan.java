package org.tunewright.instruments.internal.host;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.sweep.Band;

/**
 * What to measure.
 *
 * @param band from the first point to the last
 * @param points in even steps
 */
public record SweepPlan(Band band, int points) {
    private static final int MOST_POINTS = 100_001;

    /** Checks the values. */
    public SweepPlan {
        if (points < 2 || points > MOST_POINTS) {
            throw new InputException("A sweep has 2 to 100,001 points, not " + points + ".");
        }
        if ((band.high() - band.low()) / (points - 1) < 1) {
            throw new InputException("The steps of the sweep are less than 1 Hz. Use fewer points.");
        }
    }

    /** Reads a text such as {@code 800:950MHz:201}. */
    public static SweepPlan parse(String text) {
        Matcher parts = Pattern.compile("(.*[:-].*)[:,]\\s*(\\d{1,9})\\s*").matcher(text);
        if (!parts.matches()) {
            throw new InputException(
                    "\"" + text + "\" is no sweep. Write it like 800:950MHz:201, with the number of points last.");
        }
        return new SweepPlan(Band.parse(parts.group(1).strip()), Integer.parseInt(parts.group(2)));
    }

    /** The frequency of a point. */
    public double frequency(int index) {
        return index == points - 1 ? band.high() : band.low() + (band.high() - band.low()) * index / (points - 1);
    }

    /** The same points in as few sweeps as a limit allows. They are nearly equal, so none has one point. */
    List<SweepPlan> segments(int mostPoints) {
        int count = Math.ceilDiv(points, mostPoints);
        return IntStream.range(0, count)
                .mapToObj(segment -> {
                    int first = segment * points / count;
                    int end = (segment + 1) * points / count;
                    return new SweepPlan(new Band(frequency(first), frequency(end - 1)), end - first);
                })
                .toList();
    }

    /** The text that {@link #parse} reads. */
    @Override
    public String toString() {
        return Unit.NONE.format(band.low() / Unit.HERTZ.scaleOf(band.low()), 9) + ":"
                + Unit.NONE.format(band.high() / Unit.HERTZ.scaleOf(band.low()), 9) + Unit.HERTZ.symbolFor(band.low())
                + ":" + points;
    }
}
