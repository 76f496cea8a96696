package org.tunewright.compute.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Switch;

/**
 * A network on its boards: the one description of a circuit that the response, the optimiser, the stress figures, the schematic, the parts list and SPICE all read.
 *
 * @param ports for each feed and then the aperture, the entries from the antenna's port on. Behind a feed's lies its source, and behind the aperture's lies ground.
 * @param settings the switch at each of its throws; an entry that holds a {@link Switch} stands for them
 */
public record Netlist(List<List<Entry>> ports, List<Switch> settings) {
    /**
     * Lays each ladder on its layout. One that does not fit a board without strays is the same circuit off it.
     *
     * @param aperture whether the switch ends a port of its own
     * @throws InputException if a ladder does not fit a board that is part of the circuit
     */
    public static Netlist of(List<Layout> layouts, Network network, boolean aperture) {
        List<List<Entry>> ports = new ArrayList<>();
        for (int feed = 0; feed < network.ladders().size(); feed++) {
            Layout layout = layouts.get(feed);
            Ladder ladder = network.ladders().get(feed);
            ports.add(
                    layout.entriesOf(ladder)
                            .or(() -> layout.hasStrays() ? Optional.empty() : Layout.FREE.entriesOf(ladder))
                            .orElseThrow(
                                    () -> new InputException(
                                            "The network does not fit the footprints of the board. Remove a part, or choose another board.")));
        }
        if (aperture) {
            ports.add(List.of(
                    new Entry(Slot.Run.PLAIN, network.settings().getFirst().in(Connection.SERIES), 0)));
        }
        return new Netlist(ports, network.settings());
    }

    /** The entries of a port that are in the circuit, while the switch is at a throw. Both count from 0. */
    public List<Entry> entries(int port, int thrown) {
        // Loops, since a search asks this for every start.
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : ports.get(port)) {
            if (entry.content() instanceof Switch position && !settings.isEmpty()) {
                entries.add(new Entry(entry.slot(), settings.get(thrown).in(position.connection()), entry.index()));
            } else if (entry.content() != Block.VACANT) {
                entries.add(entry);
            }
        }
        return entries;
    }

    /** Whether nothing in it turns power into heat. */
    public boolean lossless() {
        for (List<Entry> port : ports) {
            for (Entry entry : port) {
                if (!entry.content().lossless()) {
                    return false;
                }
            }
        }
        return settings.isEmpty() || settings.stream().allMatch(Switch::lossless);
    }

    /** The circuit that those {@link #entries} make. */
    public Ladder ladder(int port, int thrown) {
        return new Ladder(entries(port, thrown).stream().map(Entry::part).toList());
    }
}
