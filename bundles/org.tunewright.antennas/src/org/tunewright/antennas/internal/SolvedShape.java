package org.tunewright.antennas.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.antennas.internal.solver.BodyOfRevolution;
import org.tunewright.antennas.internal.solver.Profile;
import org.tunewright.antennas.internal.solver.RationalSweep;
import org.tunewright.compute.InputException;
import org.tunewright.compute.shape.AntennaShape;
import org.tunewright.compute.shape.Outline;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.sweep.Sweep;

/** A shape that the field solver computes: a dipole or, with the flag {@code monopole}, its upper half over a perfect ground. */
abstract class SolvedShape implements AntennaShape {
    private static final double THINNEST = 1e-6;
    private static final int ARC_STEPS = 24;

    /** The upper half; it throws an {@link InputException} for impossible dimensions. */
    abstract Profile profile(Arguments dimensions);

    abstract List<Outline.Callout> callouts(Arguments dimensions);

    /** The height of the upper half. A monopole's length is its height. */
    static double heightOf(Arguments dimensions) {
        return dimensions.quantity("length") / (dimensions.flag("monopole") ? 1 : 2);
    }

    /** The dimension line of the length, at a distance from the axis. */
    static Outline.Callout lengthAt(Arguments dimensions, double x) {
        return new Outline.Callout(
                "length",
                new Vector2D(x, dimensions.flag("monopole") ? 0 : -heightOf(dimensions)),
                new Vector2D(x, heightOf(dimensions)));
    }

    /** The dimension line of a diameter, at a height. */
    static Outline.Callout across(Arguments dimensions, String id, double y) {
        return new Outline.Callout(
                id, new Vector2D(-dimensions.quantity(id) / 2, y), new Vector2D(dimensions.quantity(id) / 2, y));
    }

    /** A post up to a height, with more metal. Its gap is as long as the post is thick, but at most a fifth of its length. */
    static Profile onPost(double radius, double height, Profile.Piece... rest) {
        double gap = Math.min(radius, height / 5);
        return new Profile(
                radius,
                gap,
                Stream.concat(Stream.of(Profile.Piece.line(radius, gap, radius, height)), Arrays.stream(rest))
                        .toList());
    }

    static void require(boolean possible, String otherwise) {
        if (!possible) {
            throw new InputException(otherwise);
        }
    }

    @Override
    public final Sweep sweep(Arguments dimensions, double[] frequencies, IProgressMonitor monitor) {
        BodyOfRevolution body =
                new BodyOfRevolution(checkedProfile(dimensions), frequencies[frequencies.length - 1], 1);
        body.requireValid(frequencies[0]);
        SubMonitor progress = SubMonitor.convert(monitor);
        return RationalSweep.of(frequencies, hertz -> {
            progress.setWorkRemaining(10).split(1);
            return body.monopoleImpedance(hertz).multiply(dimensions.flag("monopole") ? 1 : 2);
        });
    }

    @Override
    public final Optional<Outline> outline(Arguments dimensions) {
        boolean monopole = dimensions.flag("monopole");
        List<List<Vector2D>> conductors = new ArrayList<>();
        for (Profile.Piece piece : checkedProfile(dimensions).curves()) {
            int steps = piece.turn() == 0 ? 1 : ARC_STEPS;
            for (int quadrant = 0; quadrant < (monopole ? 2 : 4); quadrant++) {
                Vector2D signs = new Vector2D(quadrant % 2 == 0 ? 1 : -1, quadrant < 2 ? 1 : -1);
                conductors.add(IntStream.rangeClosed(0, steps)
                        .mapToObj(step -> piece.at().apply((double) step / steps))
                        .map(point -> new Vector2D(signs.getX() * point.getX(), signs.getY() * point.getY()))
                        .toList());
            }
        }
        return Optional.of(new Outline(conductors, callouts(dimensions), monopole));
    }

    private Profile checkedProfile(Arguments dimensions) {
        Profile profile = profile(dimensions);
        require(
                profile.feedRadius() > THINNEST * profile.radius(),
                "The conductor is thinner than a millionth of the antenna, which is outside the solver's range. Make it thicker.");
        return profile;
    }
}
