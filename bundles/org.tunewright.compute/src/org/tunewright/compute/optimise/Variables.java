package org.tunewright.compute.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Ladder;
import java.util.List;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Problem;
import java.util.Set;

/** A ladder's tunable values as one vector of logarithms, with bounds. A locked value has both bounds at itself. */
final class Variables {
    private static final double WIDEST_RATIO = 1e3;

    final double[] start;
    final double[] lower;
    final double[] upper;

    private final Ladder ladder;
    private final Set<Integer> locked;
    private final int[] firstSlot;

    Variables(Ladder ladder, Set<Integer> locked, Problem problem) {
        this.ladder = ladder;
        this.locked = locked;
        firstSlot = new int[ladder.parts().size() + 1];
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < ladder.parts().size(); i++) {
            for (Value value : valuesOf(ladder.parts().get(i), problem)) {
                values.add(locked.contains(i) ? new Value(value.now, value.now, value.now) : value);
            }
            firstSlot[i + 1] = values.size();
        }
        start = new double[values.size()];
        lower = new double[values.size()];
        upper = new double[values.size()];
        for (int slot = 0; slot < start.length; slot++) {
            lower[slot] = Math.log(values.get(slot).least);
            upper[slot] = Math.log(values.get(slot).most);
            start[slot] = Math.clamp(Math.log(values.get(slot).now), lower[slot], upper[slot]);
        }
    }

    boolean lossless() {
        return ladder.lossless();
    }

    Ladder ladderAt(double[] logs) {
        Part[] parts = new Part[ladder.parts().size()];
        Arrays.setAll(parts, i -> partAt(i, logs));
        return Ladder.of(parts);
    }

    Stage[] stagesOn(Grid grid) {
        Stage[] stages = new Stage[ladder.parts().size()];
        Arrays.setAll(stages, i -> switch (ladder.parts().get(i)) {
            case Part.Inductor part when part.loss().esr() == 0 -> new ReactanceStage(firstSlot[i], part.connection(), true, part.loss().q(), grid);
            case Part.Capacitor part when part.loss().esr() == 0 -> new ReactanceStage(firstSlot[i], part.connection(), false, part.loss().q(), grid);
            case Part.Transformer part -> new TransformerStage(firstSlot[i], grid);
            default -> new TwoPortStage(logs -> partAt(i, logs), firstSlot[i], firstSlot[i + 1] - firstSlot[i], grid);
        });
        return stages;
    }

    private Part partAt(int index, double[] logs) {
        if (locked.contains(index)) {
            return ladder.parts().get(index);
        }
        double value = Math.exp(logs[firstSlot[index]]);
        return switch (ladder.parts().get(index)) {
            case Part.Inductor part -> new Part.Inductor(part.connection(), value, part.loss());
            case Part.Capacitor part -> new Part.Capacitor(part.connection(), value, part.loss());
            case Part.Resistor part -> new Part.Resistor(part.connection(), value);
            case Part.Trap part -> new Part.Trap(part.connection(), value, Math.exp(logs[firstSlot[index] + 1]), part.inductorLoss(), part.capacitorLoss());
            case Part.Transformer part -> new Part.Transformer(value);
            case Part.Line part -> new Part.Line(part.cable().withLength(value));
            case Part.Stub part -> new Part.Stub(part.connection(), part.shorted(), part.cable().withLength(value));
        };
    }

    private static List<Value> valuesOf(Part part, Problem problem) {
        double center = problem.goal().center();
        double omega = 2 * Math.PI * center;
        double least = problem.allowed().leastReactance();
        double most = problem.allowed().mostReactance();
        return switch (part) {
            case Part.Inductor inductor -> List.of(new Value(inductor.henries(), least / omega, most / omega));
            case Part.Capacitor capacitor -> List.of(new Value(capacitor.farads(), 1 / (most * omega), 1 / (least * omega)));
            case Part.Resistor resistor -> List.of(new Value(resistor.ohms(), least, most));
            case Part.Trap trap -> List.of(
                    new Value(trap.henries(), least / omega, most / omega),
                    new Value(trap.farads(), 1 / (most * omega), 1 / (least * omega)));
            case Part.Transformer transformer -> List.of(new Value(transformer.ratio(), 1 / WIDEST_RATIO, WIDEST_RATIO));
            case Part.Line line -> List.of(lengthOf(line.cable(), center));
            case Part.Stub stub -> List.of(lengthOf(stub.cable(), center));
        };
    }

    /** From a tenth of a degree to a wavelength more than it has now. */
    private static Value lengthOf(Cable cable, double center) {
        double wavelength = cable.velocityFactor() * Cable.LIGHT_SPEED / center;
        return new Value(cable.length(), wavelength / 3600, cable.length() + wavelength);
    }

    private record Value(double now, double least, double most) {}
}
