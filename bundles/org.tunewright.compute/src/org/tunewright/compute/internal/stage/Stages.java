package org.tunewright.compute.internal.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.internal.circuit.Mounted;
import org.tunewright.compute.internal.circuit.RealTransformer;
import org.tunewright.compute.internal.layout.Entry;
import org.tunewright.compute.internal.layout.Netlist;

/** Makes the one stage that stands for a whole netlist. Its users cannot tell a chain from an antenna with several ports. */
public final class Stages {
    private final Grid grid;
    private final boolean mirrored;
    private final int twinSlot;
    private final List<Stage> stages = new ArrayList<>();
    /** What has no value, since the last part that has one. */
    private final List<Part> blocks = new ArrayList<>();

    /** Those of an idle port's values. */
    private final List<Integer> slots = new ArrayList<>();

    private Stages(Grid grid, boolean mirrored, int twinSlot) {
        this.twinSlot = twinSlot;
        this.grid = grid;
        this.mirrored = mirrored;
    }

    /**
     * From the antenna to the driven source.
     *
     * @param firstSlots for each of the network's {@link Network#valued()} parts, where its values begin, and
     *     then where those of the antenna do. After these, a built unit's logarithms have a lattice's second pieces over its first
     * @param antenna its model, if its dimensions move
     */
    public static Stage of(Netlist netlist, Network network, int[] firstSlots, Optional<LoadModel> antenna, Grid grid) {
        List<Stage> all = new ArrayList<>();
        int twinSlot =
                firstSlots[firstSlots.length - 1] + antenna.map(LoadModel::size).orElse(0);
        for (Grid piece : grid.circuits()) {
            Place place = piece.places[0];
            Stages driven = new Stages(piece, false, twinSlot);
            antenna.ifPresent(model -> driven.append(new LoadStage(firstSlots[firstSlots.length - 1], model, piece)));
            Stage circuit = driven.chain(netlist, network, place.feed(), firstSlots);
            if (piece.couplings[0] != null) {
                List<PortsStage.Idle> idle = new ArrayList<>();
                for (int port = 0; port < netlist.ports().size(); port++) {
                    if (port != place.feed()) {
                        Stages turned = new Stages(piece, true, twinSlot);
                        Stage chain = turned.chain(netlist, network, port, firstSlots);
                        idle.add(new PortsStage.Idle(
                                port,
                                port < netlist.feeds() ? PortsStage.SOURCE : netlist.ohmsBehind(port, 0),
                                chain,
                                turned.slots.stream().mapToInt(slot -> slot).toArray(),
                                new Pair(piece.size),
                                new Pair(piece.size)));
                    }
                }
                circuit = new Chain(List.of(PortsStage.of(piece, place.feed(), idle), circuit));
            }
            all.add(piece == grid ? circuit : new PieceStage(piece, circuit));
        }
        for (double reactance : grid.sourceReactance) {
            if (reactance != 0) {
                all.add(new FixedBranch(true, new double[grid.size], grid.sourceReactance));
                break;
            }
        }
        return all.size() == 1 ? all.getFirst() : new Chain(all);
    }

    private Stage chain(Netlist netlist, Network network, int port, int[] firstSlots) {
        int thrown = grid.places[0].setting();
        int next = netlist.firstPartOf(port);
        for (Entry entry : netlist.entries(port, thrown)) {
            if (entry.content() instanceof Block) {
                blocks.add(entry.content());
            } else if (entry.content() instanceof Switch) {
                if (network.settings().isEmpty()) {
                    throw new InputException("A switch needs a scenario with a throw for each band.");
                }
                add(entry.part(), firstSlots[network.partOfThrow(thrown)]);
            } else {
                add(entry.part(), firstSlots[next++]);
            }
        }
        fold();
        return new Chain(mirrored ? stages.reversed() : stages);
    }

    private void add(Part part, int slot) {
        Part body = part.body();
        Part pad = part.padCapacitance() > 0 ? new Part.Capacitor(Connection.SHUNT, part.padCapacitance()) : null;
        if (pad != null) {
            blocks.add(pad);
        }
        fold();
        append(stageOf(body, slot));
        if (body instanceof RealTransformer transformer) {
            transformer.pieces().stream().skip(1).forEach(blocks::add);
        }
        if (pad != null && part.connection() == Connection.SERIES) {
            blocks.add(pad);
        }
        for (int value = 0; mirrored && value < part.values().size(); value++) {
            slots.add(slot + value);
        }
    }

    private void fold() {
        if (!blocks.isEmpty()) {
            List<Part> folded = List.copyOf(blocks);
            boolean atAntenna = stages.isEmpty() && grid.couplings[0] == null;
            List<Stage> steps = atAntenna ? List.of(Blocks.atAntenna(folded, grid)) : Blocks.of(folded, mirrored, grid);
            steps.forEach(this::append);
            blocks.clear();
        }
    }

    private void append(Stage next) {
        Stage last = stages.isEmpty() ? null : stages.getLast();
        if (last instanceof BranchStage arm && next instanceof FixedBranch fixed && arm.absorb(fixed)) {
            return;
        }
        if (last instanceof FixedBranch fixed && next instanceof BranchStage arm && arm.absorb(fixed)) {
            stages.removeLast();
        }
        stages.add(next);
    }

    private Stage stageOf(Part body, int slot) {
        return switch (body) {
            case Part.Inductor coil
            when coil.loss().isConstantQ() ->
                new ReactanceStage(slot, body.connection(), true, coil.loss().q(), grid);
            case Part.Capacitor plates
            when plates.loss().isConstantQ() ->
                new ReactanceStage(slot, body.connection(), false, plates.loss().q(), grid);
            case Device device ->
                ImmittanceStage.of(slot, twinSlot, device, mirrored, grid)
                        .orElseGet(() -> new DeviceStage(slot, device, mirrored, grid));
            case Part.Line line -> new LineStage(slot, line.cable(), grid);
            case Part.Stub stub -> new StubStage(slot, stub, grid);
            case Part part
            when part.nominal() instanceof Part.Transformer -> new TransformerStage(slot, mirrored ? -1 : 1, grid);
            case Part part
            when part.nominal() instanceof Part.Trap ->
                new TrapStage(slot, part, part instanceof Mounted mounted ? mounted.via() : 0, grid);
            default -> new LumpedStage(slot, body, body.connection(), grid);
        };
    }
}
