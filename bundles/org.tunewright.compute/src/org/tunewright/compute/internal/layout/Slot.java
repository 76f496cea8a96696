package org.tunewright.compute.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.internal.circuit.Mounted;
import org.tunewright.compute.internal.circuit.PartDoubts;
import org.tunewright.compute.internal.circuit.Wrappers;
import org.tunewright.compute.internal.devices.LatticeBalun;
import org.tunewright.compute.internal.parts.Deviation;

/** One place on the way from the antenna to a source. */
public sealed interface Slot {
    /**
     * Room for any number of parts.
     *
     * @param pad the farads that each of their pads adds
     * @param via the henries between each that is in shunt and ground
     * @param pitch what lies between two of them
     * @param offsets as those of a {@link Footprint}
     */
    record Run(double pad, double via, Block pitch, Map<String, Deviation> offsets) implements Slot {
        /** With no strays. */
        public static final Run PLAIN = new Run(0, 0, Block.VACANT);

        /** One whose parts are as their models say. */
        public Run(double pad, double via, Block pitch) {
            this(pad, via, pitch, Map.of());
        }
    }

    /**
     * The place of a balun, behind all that the board has.
     *
     * @param pad the farads that each pad of a lattice's pieces adds
     * @param via the henries between a piece and ground
     */
    record Pins(double pad, double via) implements Slot {
        /** With no strays. */
        public static final Pins PLAIN = new Pins(0, 0);

        /** A balun with these strays. That of a plug-in is as its model says. */
        Part around(Part part) {
            return LatticeBalun.in(part)
                    .filter(any -> pad + via > 0)
                    .map(lattice -> Wrappers.around(part, new LatticeBalun(pad, via).holding(lattice)))
                    .orElse(part);
        }
    }

    /** Something that the board has there. */
    record Fixed(Block block) implements Slot {}

    /** A part that stays: this very object. To a search it is a block, but it is bought and listed as a part. */
    record Locked(Part part) implements Slot {}

    /**
     * A port of the antenna that ends in one part, in a link or in nothing. Unlike a footprint it has no neighbours: a field solver's model holds all that lies between.
     *
     * @param link the henries of a link
     * @param decided the mark of a link or of an open that has to stay
     */
    record Port(double link, Optional<Block> decided) implements Slot {
        /** What is there for a mark. */
        Block holding(Part mark) {
            return mark == Block.LINK && link > 0
                    ? Block.of("link", Ladder.of(new Part.Inductor(Connection.SERIES, link)))
                    : (Block) mark;
        }
    }

    /**
     * The pads for one part.
     *
     * @param connection how they are wired
     * @param pad the farads that each adds to the track
     * @param henries in shunt those of the via, and in series those of the link that stands in for a part
     * @param offsets by the name of a series, how far builds have shown its parts to lie from their model on this board
     */
    record Footprint(Connection connection, double pad, double henries, Map<String, Deviation> offsets)
            implements Slot {
        /** One whose parts are as their models say. */
        public Footprint(Connection connection, double pad, double henries) {
            this(connection, pad, henries, Map.of());
        }

        /** A part with the strays that it has here. A stub ends in no via. */
        Part around(Part part) {
            double via = connection == Connection.SHUNT && !(part.nominal() instanceof Part.Stub) ? henries : 0;
            Deviation off = offsets.isEmpty() || part instanceof Switch
                    ? Deviation.NONE
                    : PartDoubts.of(part)
                            .map(doubt -> offsets.get(doubt.series()))
                            .orElse(Deviation.NONE);
            return pad == 0 && via == 0 && off.equals(Deviation.NONE) ? part : new Mounted(part, pad, via, off);
        }

        /** What is left without a part: a pad, or two with a link between them. */
        public Block unused() {
            List<Part> pads = pad > 0 ? List.of(new Part.Capacitor(Connection.SHUNT, pad)) : List.of();
            List<Part> strays = new ArrayList<>(pads);
            if (connection == Connection.SERIES) {
                if (henries > 0) {
                    strays.add(new Part.Inductor(Connection.SERIES, henries));
                }
                strays.addAll(pads);
            }
            String label = connection == Connection.SERIES ? "link" : "pad";
            return strays.isEmpty() ? Block.VACANT : Block.of(label, new Ladder(strays));
        }
    }
}
