package org.tunewright.antennas.internal;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.tunewright.antennas.internal.solver.Profile;
import org.tunewright.compute.shape.Outline;
import org.tunewright.compute.strategy.Arguments;

/** Two hollow cones, tip to tip, with a short post between them that is all gap. */
public final class BiconicalDipole extends SolvedShape {
    @Override
    Profile profile(Arguments dimensions) {
        double radius = dimensions.quantity("diameter") / 2;
        require(
                radius < heightOf(dimensions) / 4,
                "The feed must be thinner than half the height of one cone. Make the feed thinner, or the antenna longer.");
        return new Profile(
                radius, radius, List.of(Profile.Piece.line(radius, radius, rimOf(dimensions), heightOf(dimensions))));
    }

    @Override
    List<Outline.Callout> callouts(Arguments dimensions) {
        double height = heightOf(dimensions);
        return List.of(
                lengthAt(dimensions, rimOf(dimensions) + height / 10),
                new Outline.Callout(
                        "cone-angle", new Vector2D(0, height / 2), new Vector2D(rimOf(dimensions) / 2, height / 2)),
                across(dimensions, "diameter", 0));
    }

    private static double rimOf(Arguments dimensions) {
        double radius = dimensions.quantity("diameter") / 2;
        return radius + (heightOf(dimensions) - radius) * Math.tan(Math.toRadians(dimensions.quantity("cone-angle")));
    }
}
