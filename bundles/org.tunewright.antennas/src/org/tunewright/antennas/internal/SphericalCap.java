package org.tunewright.antennas.internal;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.tunewright.antennas.internal.solver.Profile;
import org.tunewright.compute.Unit;
import org.tunewright.compute.shape.Outline;
import org.tunewright.compute.strategy.Arguments;

/** The antenna of Lopez's paper: two caps of one sphere, joined by a post that is fed in the middle. */
public final class SphericalCap extends SolvedShape {
    @Override
    Profile profile(Arguments dimensions) {
        double radius = dimensions.quantity("radius");
        double post = dimensions.quantity("post-diameter") / 2;
        double rim = Math.toRadians(dimensions.quantity("cap-angle"));
        require(
                post < 0.95 * radius * Math.sin(rim),
                "The post must be thinner than the cap, whose diameter is "
                        + Unit.METRE.format(2 * radius * Math.sin(rim))
                        + ". Make the post thinner, or the cap larger.");
        double joint = Math.asin(post / radius);
        return onPost(
                post,
                radius * Math.cos(joint),
                Profile.Piece.arc(radius, joint, rim),
                Profile.Piece.arc(radius, joint, 0));
    }

    @Override
    List<Outline.Callout> callouts(Arguments dimensions) {
        double radius = dimensions.quantity("radius");
        Profile.Piece cap = Profile.Piece.arc(radius, 0, Math.toRadians(dimensions.quantity("cap-angle")));
        return List.of(
                new Outline.Callout("radius", Vector2D.ZERO, cap.at().apply(0.5)),
                new Outline.Callout("cap-angle", Vector2D.ZERO, cap.at().apply(1)),
                across(dimensions, "post-diameter", dimensions.flag("monopole") ? radius / 8 : -radius / 4));
    }
}
