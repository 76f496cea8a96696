package org.tunewright.compute.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;

/**
 * A network on its boards: the one description of a circuit that the response, the optimiser, the stress figures, the schematic, the parts list and SPICE all read.
 *
 * @param ports for each feed, the aperture and each site, the entries from the antenna's port on
 * @param feeds how many of the ports end in a source
 * @param settings the switch at each of its throws; an entry that holds a {@link Switch} stands for them
 */
public record Netlist(List<List<Entry>> ports, int feeds, List<Switch> settings) {
    /** Stands for nothing behind a port, where an infinity would spoil the sums. It reflects all but 10⁻¹⁰. */
    public static final double OPEN_OHMS = 1e12;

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
        // The ladder of the sites comes last, and each of its entries is a port of its own.
        List<Entry> sites = layouts.getLast().isOfPorts() ? ports.removeLast() : List.of();
        int feeds = ports.size();
        if (aperture) {
            ports.add(List.of(
                    new Entry(Slot.Run.PLAIN, network.settings().getFirst().in(Connection.SERIES), 0)));
        }
        sites.forEach(site -> ports.add(List.of(site)));
        return new Netlist(ports, feeds, network.settings());
    }

    /** The ohms behind a port's entries: a source's, ground behind what is in series, or else nothing. */
    public double ohmsBehind(int port, double sourceOhms) {
        if (port < feeds) {
            return sourceOhms;
        }
        Part last = ports.get(port).getLast().content();
        return last != Block.VACANT && last.connection() == Connection.SERIES ? 0 : OPEN_OHMS;
    }

    /** The index of a port's first part among those of the network that have values. */
    public int firstPartOf(int port) {
        int count = 0;
        for (List<Entry> earlier : ports.subList(0, port)) {
            for (Entry entry : earlier) {
                count += entry.isFitted() && !(entry.content() instanceof Switch) ? 1 : 0;
            }
        }
        return count;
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
