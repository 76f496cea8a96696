package org.tunewright.compute.internal.parts;

/** What a part is, beyond its physics: how to order it, wind it, cut it or etch it. */
public sealed interface Make {
    /**
     * A part that is bought by its number. Its physics is our model of its series, and no maker's data.
     *
     * @param number to order it by
     * @param maker empty if not known
     * @param size of its package, such as 0402; empty if not known
     */
    record Reel(String number, String maker, String size) implements Make {}

    /** A coil that is wound. It is the former or the core with its wire, and its text names those. */
    non-sealed interface Winding extends Make {}

    /**
     * A line or a stub that is cut or etched. The part's own length is the electrical one.
     *
     * @param name of the cable, or of the kind of track
     * @param width of a track in metres; 0 for a cable
     * @param extension the metres that its far end adds: the fringe of an open, or the via of a short
     */
    record Medium(String name, double width, double extension) implements Make {
        /** The name of a line that is etched. */
        public static final String TRACK = "track";
    }
}
