package org.tunewright.antennas.internal;

import java.util.List;
import org.tunewright.antennas.internal.solver.Profile;
import org.tunewright.compute.shape.Outline;
import org.tunewright.compute.strategy.Arguments;

/** A dipole with a thin disc across each end. */
public final class DiscLoadedDipole extends SolvedShape {
    @Override
    Profile profile(Arguments dimensions) {
        double radius = dimensions.quantity("diameter") / 2;
        double disc = dimensions.quantity("disc-diameter") / 2;
        double height = heightOf(dimensions);
        require(
                radius < 0.95 * disc,
                "The disc must be wider than the post. Make the post thinner, or the disc wider.");
        require(
                disc < 20 * height,
                "The disc is more than 20 times as wide as the antenna is long, which is outside the solver's range. Make the antenna longer.");
        return onPost(
                radius,
                height,
                Profile.Piece.line(radius, height, disc, height),
                Profile.Piece.line(radius, height, 0, height));
    }

    @Override
    List<Outline.Callout> callouts(Arguments dimensions) {
        return List.of(
                across(dimensions, "disc-diameter", 1.12 * heightOf(dimensions)),
                lengthAt(dimensions, 0.56 * dimensions.quantity("disc-diameter")),
                across(dimensions, "diameter", heightOf(dimensions) / 3));
    }
}
