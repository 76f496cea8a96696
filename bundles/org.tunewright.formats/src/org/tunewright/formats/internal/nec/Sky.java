package org.tunewright.formats.internal.nec;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Asks the solver how much power reaches the sky over a real ground. Its power budget counts what the ground takes as radiated. But a
 * gain is power in one direction over the power that is fed, so its average over the upper half of all directions is twice the share
 * that leaves. That is the "average gain" of NEC-2's RP card.
 */
final class Sky {
    /** The average gain over a ground of an antenna that loses nothing. */
    static final double LOSSLESS_GAIN = 2;

    /** RP's modes: the plain one, a second medium beyond a circle, and a screen of radials. */
    private static final int PLAIN = 0;

    private static final int CLIFF = 3;
    private static final int RADIALS = 4;

    /** Power gain, of which only the average is printed. */
    private static final int AVERAGE_ONLY = 1002;

    /** With so many steps from the zenith to the horizon, and around it, a small antenna is within 0.1 % of a grid five times as fine. */
    private static final int FEWEST_DOWN = 18;

    private static final int FEWEST_AROUND = 12;

    /** A lobe is about a wavelength over the antenna's size wide, in radians. So many steps for each wavelength put several on each. */
    private static final int STEPS_PER_WAVELENGTH = 8;

    /** Beyond this the lobes are so many that their errors cancel. */
    private static final int MOST_STEPS = 120;

    private Sky() {}

    /** The cards that run the solver at one frequency. Only a real ground needs a pattern. */
    static List<Card> runOf(Controls controls, List<Segment> segments, double wavelength) {
        return controls.realGround()
                .map(ground -> patternOver(ground, segments, wavelength))
                .orElse(List.of(Card.of(0, "XQ", 0)));
    }

    private static List<Card> patternOver(Card ground, List<Segment> segments, double wavelength) {
        double across = Math.hypot(spanOf(segments, Vector3D::getX), spanOf(segments, Vector3D::getY));
        // The image in the ground is part of the antenna.
        double high = 2 * endsOf(segments).mapToDouble(Vector3D::getZ).max().orElse(0);
        int down = stepsFor(Math.hypot(across, high) / wavelength, FEWEST_DOWN);
        int around = stepsFor(across / wavelength, FEWEST_AROUND);
        Card pattern = Card.of(0, "RP", PLAIN, down + 1, around + 1, AVERAGE_ONLY, 0, 0, 90.0 / down, 360.0 / around);
        if (ground.whole(0) == Controls.MININEC) {
            // The currents see a perfect ground, and the pattern the real one, as a second medium that begins at the
            // origin.
            return List.of(
                    Card.of(ground.line(), "GD", 0, 0, 0, 0, ground.real(4), ground.real(5)), pattern.with(0, CLIFF));
        }
        return List.of(ground.whole(1) > 0 ? pattern.with(0, RADIALS) : pattern);
    }

    private static int stepsFor(double wavelengths, int fewest) {
        return Math.clamp((long) Math.ceil(STEPS_PER_WAVELENGTH * wavelengths), fewest, MOST_STEPS);
    }

    private static double spanOf(List<Segment> segments, ToDoubleFunction<Vector3D> axis) {
        return endsOf(segments).mapToDouble(axis).max().orElse(0)
                - endsOf(segments).mapToDouble(axis).min().orElse(0);
    }

    private static Stream<Vector3D> endsOf(List<Segment> segments) {
        return segments.stream().flatMap(segment -> Stream.of(segment.from(), segment.to()));
    }
}
