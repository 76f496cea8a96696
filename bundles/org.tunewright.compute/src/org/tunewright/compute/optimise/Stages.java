package org.tunewright.compute.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealReactor;
import org.tunewright.compute.circuit.RealResistor;
import org.tunewright.compute.circuit.RealTransformer;
import org.tunewright.compute.circuit.RealTrap;
import org.tunewright.compute.circuit.Switch;

/** Makes the stages by which the kernel computes each kind of part. */
final class Stages {
    private Stages() {}

    /** Those of a part whose first value is in a slot, from the antenna's side on. */
    static List<Stage> of(Part part, int slot, Grid grid) {
        List<Stage> stages = new ArrayList<>();
        if (part.padCapacitance() > 0) {
            stages.add(new FixedStage(part.withPads().getFirst(), grid));
        }
        stages.add(ofBody(part.body(), slot, grid));
        if (part instanceof RealTransformer transformer) {
            transformer.pieces().stream().skip(1).forEach(piece -> stages.add(new FixedStage(piece, grid)));
        }
        if (part.padCapacitance() > 0 && part.connection() == Connection.SERIES) {
            stages.add(new FixedStage(part.withPads().getLast(), grid));
        }
        return stages;
    }

    /** The source's reactance, unless it has none. */
    static Optional<Stage> ofSource(Grid grid) {
        for (double reactance : grid.sourceReactance) {
            if (reactance != 0) {
                FixedStage stage = new FixedStage(Connection.SERIES, grid);
                System.arraycopy(grid.sourceReactance, 0, stage.imaginary, 0, grid.size);
                return Optional.of(stage);
            }
        }
        return Optional.empty();
    }

    private static Stage ofBody(Part body, int slot, Grid grid) {
        return switch (body) {
            case Part.Inductor part ->
                part.loss().isConstantQ()
                        ? new ReactanceStage(
                                slot, part.connection(), true, part.loss().q(), grid)
                        : new LumpedStage(slot, body, grid);
            case Part.Capacitor part ->
                part.loss().isConstantQ()
                        ? new ReactanceStage(
                                slot, part.connection(), false, part.loss().q(), grid)
                        : new LumpedStage(slot, body, grid);
            case Part.Transformer part -> new TransformerStage(slot, grid);
            case RealTransformer part -> new TransformerStage(slot, grid);
            case RealReactor part -> new BilinearStage(slot, part, grid);
            case RealResistor part -> new ResistorStage(slot, part, grid);
            case Part.Line part -> new LineStage(slot, part.cable(), grid);
            case Part.Stub part -> new StubStage(slot, part, grid);
            case Part.Resistor part -> new LumpedStage(slot, body, grid);
            case Part.Trap part -> new LumpedStage(slot, body, grid);
            case RealTrap part -> new LumpedStage(slot, body, grid);
            case Part.Real part -> new LumpedStage(slot, body, grid);
            case Switch part -> throw new InputException("A switch needs a scenario with a throw for each band.");
        };
    }
}
