package org.tunewright.formats.internal.kicad;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** A piece of copper on a board. Places are in millimetres, with y downwards, and layers count from 0 at the front. */
public sealed interface Copper {
    /** In place of a layer, for what is on all. */
    int ALL_LAYERS = -1;

    /** The name of its net; empty for none. */
    String net();

    /** Its layer, or {@link #ALL_LAYERS}. */
    int layer();

    /** How far a point is from its edge; not above 0 on it. */
    default double distanceTo(Vector2D point) {
        return switch (this) {
            case Segment track -> track.nearest(point).distance(point) - track.width / 2;
            case Pad pad -> pad.outline.distanceTo(point);
            case Area area -> area.outline.distanceTo(point);
        };
    }

    /** Its ends, or its corners. */
    default List<Vector2D> corners() {
        return switch (this) {
            case Segment track -> List.of(track.from, track.to);
            case Pad pad -> pad.outline.corners();
            case Area area -> area.outline.corners();
        };
    }

    /** Whether it can touch another. */
    default boolean sharesLayerWith(Copper other) {
        return layer() == other.layer() || layer() == ALL_LAYERS || other.layer() == ALL_LAYERS;
    }

    /** The point of a straight line that is nearest to another, as a share of the way along it. */
    static double shareNearest(Vector2D from, Vector2D to, Vector2D point) {
        Vector2D along = to.subtract(from);
        return along.getNormSq() == 0
                ? 0
                : Math.clamp(point.subtract(from).dotProduct(along) / along.getNormSq(), 0, 1);
    }

    /** Turns a point against the clock as the board is seen, as KiCad does. */
    static Vector2D turned(Vector2D point, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return new Vector2D(point.getX() * cos + point.getY() * sin, point.getY() * cos - point.getX() * sin);
    }

    /**
     * A straight piece of track.
     *
     * @param net its net
     * @param layer its layer
     * @param from one end
     * @param to the other
     * @param width in millimetres
     */
    record Segment(String net, int layer, Vector2D from, Vector2D to, double width) implements Copper {
        /** Its point that is nearest to another. */
        public Vector2D nearest(Vector2D point) {
            return from.add(shareNearest(from, to, point), to.subtract(from));
        }
    }

    /**
     * A pad, or a via.
     *
     * @param net its net
     * @param layer its layer
     * @param center where a part is soldered
     * @param outline its corners; those of its bounds if it has a shape of its own
     * @param function what the symbol calls its pin; empty if the board does not say
     */
    record Pad(String net, int layer, Vector2D center, Polygon outline, String function) implements Copper {}

    /**
     * A zone, or a drawn shape.
     *
     * @param net its net
     * @param layer its layer
     * @param outline what is filled
     * @param drawn whether it is a shape, and no zone
     */
    record Area(String net, int layer, Polygon outline, boolean drawn) implements Copper {}
}
