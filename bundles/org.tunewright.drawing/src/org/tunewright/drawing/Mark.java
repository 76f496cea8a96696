package org.tunewright.drawing;

/** One thing that is drawn. x runs to the right and y downwards. */
public sealed interface Mark {
    /** What it means. */
    Ink ink();

    /** How a path is drawn. */
    enum Style {
        SOLID,
        DASHED,
        DOTTED,
        FILLED
    }

    /**
     * A polyline.
     *
     * @param points x and y in turn
     * @param ink what it means
     * @param width of the line
     * @param style how it is drawn
     */
    record Stroke(double[] points, Ink ink, double width, Style style) implements Mark {}

    /**
     * One line of text.
     *
     * @param text any characters
     * @param x of the anchor
     * @param y of the middle of the line
     * @param anchor 0 if the text starts at x, 0.5 if it is centred, and 1 if it ends there
     * @param ink what it means
     */
    record Caption(String text, double x, double y, double anchor, Ink ink) implements Mark {
        /** The height of the letters. */
        public static final int SIZE = 12;

        /** A generous width of one letter, for layout without a font. */
        public static final double LETTER_WIDTH = 7.4;
    }
}
