package org.tunewright.formats.internal.nec;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Where a cable may be joined to a deck. Each source is such a place, but for a <i>split</i> one: NEC cannot put a source at the joint of two
 * wires, as at the apex of an inverted V, so modellers put half of it on either side. The cable sees both halves in series.
 */
final class Feeds {
    /** NEC joins two ends that are nearer than about this share of a segment. */
    private static final double JOINED = 1e-3;

    private Feeds() {}

    /** For each feed, the numbers of its segments, from 1, by which the solver lists them. */
    static List<List<Integer>> of(Controls controls, List<Segment> segments) {
        List<Integer> numbers = controls.fed().stream().map(index -> index + 1).toList();
        return isSplit(controls, segments)
                ? List.of(numbers)
                : numbers.stream().map(List::of).toList();
    }

    /** Whether the only two sources are equal, touch each other, and drive their current the same way through that joint. */
    private static boolean isSplit(Controls controls, List<Segment> segments) {
        if (controls.sources().size() != 2 || controls.sources().stream().anyMatch(source -> source.whole(0) != 0)) {
            return false;
        }
        Segment first = segments.get(controls.fed().getFirst());
        Segment second = segments.get(controls.fed().getLast());
        Card one = controls.sources().getFirst();
        Card other = controls.sources().getLast();
        double near = JOINED * first.length();
        for (Vector3D joint : List.of(first.from(), first.to())) {
            boolean grounded = controls.ground().isPresent() && Math.abs(joint.getZ()) < near;
            if (!grounded && Math.min(joint.distance(second.from()), joint.distance(second.to())) < near) {
                // A source drives from its segment's first end to its second.
                int sign = joint.equals(first.to()) == joint.distance(second.from()) < near ? 1 : -1;
                return Math.hypot(one.real(4) - sign * other.real(4), one.real(5) - sign * other.real(5))
                        <= JOINED * Math.hypot(one.real(4), one.real(5));
            }
        }
        return false;
    }
}
