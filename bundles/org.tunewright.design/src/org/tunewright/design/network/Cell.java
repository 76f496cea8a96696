package org.tunewright.design.network;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.board.Boards;
import org.tunewright.design.goal.Feeds;
import org.tunewright.model.BoardItem;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.LineItem;
import org.tunewright.model.PortSite;
import org.tunewright.model.TrackItem;
import org.tunewright.model.UnusedItem;

/** One place in a design's schematic. */
public sealed interface Cell {
    /**
     * The source of a feed.
     *
     * @param feed counted from 0
     */
    record Driver(int feed) implements Cell {}

    /** An element in a ladder, or the switch at the aperture. */
    record Fitted(Element element) implements Cell {}

    /**
     * A track, a cable or a two-port of the board.
     *
     * @param feed counted from 0
     * @param item which one
     */
    record Fixed(int feed, BoardItem item) implements Cell {
        /** Whether it is a thing to order. */
        public boolean isBought() {
            return !(item instanceof TrackItem || item instanceof UnusedItem);
        }

        /** Its length and any width of its own; nothing for a two-port. */
        public List<String> values() {
            if (!(item instanceof LineItem line)) {
                return List.of();
            }
            String length = Unit.METRE.format(line.getLength());
            return line instanceof TrackItem track && track.getWidth() > 0
                    ? List.of(length, Unit.NONE.format(1e3 * track.getWidth()) + " mm wide")
                    : List.of(length);
        }
    }

    /**
     * A footprint of the board that holds no part.
     *
     * @param feed counted from 0
     * @param number counted from 1 at the antenna
     * @param connection how it is wired
     */
    record Unused(int feed, int number, Connection connection) implements Cell {
        /** Its reference in a layout; empty if it has none. */
        public String reference(Design design) {
            return number == 0
                    ? ""
                    : Boards.footprintsOf(design, feed).get(number - 1).getName();
        }

        /** What schematics, lists and orders call it: its reference, or else Z and its number, counted on through the feeds. */
        public String name(Design design) {
            int before = IntStream.range(0, feed)
                    .map(earlier -> Boards.footprintsOf(design, earlier).size())
                    .sum();
            return reference(design).isEmpty() ? "Z" + (before + number) : reference(design);
        }

        /** What to do here. */
        public String filling() {
            return connection == Connection.SHUNT ? "not fitted" : "0 ohm link";
        }
    }

    /**
     * A throw of the switch.
     *
     * @param number counted from 1
     * @param element its part; none for an open
     */
    record Throw(int number, Optional<Element> element) implements Cell {
        /** Which throw it is, and for which band. */
        public String caption(Design design) {
            List<Band> bands = Feeds.of(design).getFirst().bands();
            return number + ": " + (number <= Wiring.throwCount(design) ? bands.get(number - 1) : "no band");
        }
    }

    /**
     * Where the throws of a switch in a ladder join it.
     *
     * @param name of the switch
     */
    record Terminals(String name) implements Cell {}

    /**
     * A port of the antenna that is a site.
     *
     * @param site which one
     * @param element its part, if it has one
     */
    record Site(PortSite site, Optional<Element> element) implements Cell {
        /** What to do here without a part. */
        public String filling() {
            return site.isLinked() || element.isPresent() ? "0 ohm link" : "not fitted";
        }
    }

    /** The element that is drawn here. */
    default Optional<Element> held() {
        return switch (this) {
            case Fitted fitted -> Optional.of(fitted.element());
            case Throw thrown -> thrown.element();
            case Site site -> site.element();
            case Driver driver -> Optional.empty();
            case Terminals terminals -> Optional.empty();
            case Unused unused -> Optional.empty();
            case Fixed fixed -> Optional.empty();
        };
    }
}
