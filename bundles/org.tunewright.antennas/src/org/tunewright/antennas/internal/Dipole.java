package org.tunewright.antennas.internal;

import java.util.List;
import org.tunewright.antennas.internal.solver.Profile;
import org.tunewright.compute.shape.Outline;
import org.tunewright.compute.strategy.Arguments;

/** A solid cylinder with flat ends, fed in the middle. */
public final class Dipole extends SolvedShape {
    @Override
    Profile profile(Arguments dimensions) {
        double radius = dimensions.quantity("diameter") / 2;
        double height = heightOf(dimensions);
        require(
                radius < height / 2,
                "The diameter must be less than the length of one arm. Make the antenna thinner or longer.");
        return onPost(radius, height, Profile.Piece.line(radius, height, 0, height));
    }

    @Override
    List<Outline.Callout> callouts(Arguments dimensions) {
        return List.of(
                lengthAt(dimensions, dimensions.quantity("diameter") / 2 + heightOf(dimensions) / 4),
                across(dimensions, "diameter", heightOf(dimensions) / 3));
    }
}
