package org.tunewright.compute.shape;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.tunewright.compute.circuit.Cable;

/**
 * A section through an antenna, in metres, with the feed at the origin and y upwards.
 *
 * @param conductors the metal, as polylines
 * @param callouts where to draw the dimensions
 * @param grounded whether it stands on a ground plane at y = 0
 */
public record Outline(List<List<Vector2D>> conductors, List<Callout> callouts, boolean grounded) {
    /** Copies the lists. */
    public Outline {
        conductors = conductors.stream().map(List::copyOf).toList();
        callouts = List.copyOf(callouts);
    }

    /** The radius of the smallest sphere around the feed that holds the metal. */
    public double radius() {
        return conductors.stream()
                .flatMap(List::stream)
                .mapToDouble(Vector2D::getNorm)
                .max()
                .orElse(0);
    }

    /** The electrical size: the wave number times the {@link #radius()}. */
    public double ka(double hertz) {
        return 2 * Math.PI * hertz / Cable.LIGHT_SPEED * radius();
    }

    /**
     * A dimension line; its text stands at the end.
     *
     * @param dimension the id of the dimension
     * @param from the start
     * @param to the end
     */
    public record Callout(String dimension, Vector2D from, Vector2D to) {}
}
