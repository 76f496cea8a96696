package org.tunewright.compute.circuit;

/**
 * Takes the symbol of a {@link DeviceModel}, for the screen and for SVG alike. x runs to the right and y downwards, in pixels at
 * 100 %. The source's terminal is at (-40, 0), a differential part's second pin at (-40, 44), and the antenna's terminal at
 * (40, 0). The symbol is kept between them, and between y = -20 and y = 88. Plug-ins call this interface and do not implement
 * it, so it may grow.
 */
public interface Pen {
    /** A wire through some points, with x and y in turn. */
    void line(double... points);

    /** A coil from one point to another. Its loops are on the left of that way. */
    void coil(double fromX, double fromY, double toX, double toY);

    /** A capacitor, with its leads, from one point to another. */
    void capacitor(double fromX, double fromY, double toX, double toY);

    /** A resistor, with its leads, from one point to another. */
    void resistor(double fromX, double fromY, double toX, double toY);

    /** The sign of ground, which hangs from a point. */
    void ground(double x, double y);

    /** A junction, or the mark of a winding's start. */
    void dot(double x, double y);

    /** A few letters, centred on a point. */
    void text(String text, double x, double y);
}
