package org.tunewright.formats.internal.kicad;

import java.util.List;

/**
 * The way from an antenna to a radio on a board.
 *
 * @param board that it is on
 * @param from the antenna
 * @param to the radio
 * @param items from the antenna on
 * @param biases the chokes that bring a supply onto it
 * @param followed the copper, for a picture
 * @param stack the cross-section under it
 * @param notes what was guessed or left out
 */
public record Trace(
        KicadBoard board,
        Footprint from,
        Footprint to,
        List<Item> items,
        List<Bias> biases,
        List<Copper.Segment> followed,
        Stack stack,
        List<String> notes) {
    /** One thing on the way. */
    public sealed interface Item {}

    /**
     * A track.
     *
     * @param length in metres
     * @param width in metres
     */
    public record Track(double length, double width) implements Item {}

    /** A change of layer. */
    public record Via() implements Item {}

    /**
     * The pads of an inductor, a capacitor or a resistor.
     *
     * @param part the footprint
     * @param shunt whether it leads to ground
     * @param behindDevice whether a balun, a switch or a filter that cannot be modelled lies between the antenna and it
     */
    public record Place(Footprint part, boolean shunt, boolean behindDevice) implements Item {}

    /**
     * A choke to a supply.
     *
     * @param choke the part
     * @param place how many footprints lie between the antenna and its net
     */
    public record Bias(Footprint choke, int place) {}

    /** Whether it ends at a chip, a module, a transistor or such a device, and not at a connector or a test point. */
    public boolean endsAtChip() {
        return !to.isConnector() && !to.isPassive() && !to.isAntenna();
    }

    /** Its footprints. */
    public List<Place> places() {
        return items.stream()
                .filter(Place.class::isInstance)
                .map(Place.class::cast)
                .toList();
    }
}
