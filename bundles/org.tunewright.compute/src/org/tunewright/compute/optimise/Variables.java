package org.tunewright.compute.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealPart;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.goal.ValueRange;

/** A ladder's tunable values as one vector of logarithms, with bounds. A locked value has both bounds at itself. */
final class Variables {
    private static final double WIDEST_RATIO = 1e3;
    private static final ValueRange RESISTANCES = new ValueRange(0.05, 50e3);

    final double[] start;
    final double[] lower;
    final double[] upper;

    private final Ladder ladder;
    private final IntPredicate locked;
    /** The network that the parts make, if it is more than their ladder. */
    private final Optional<Network> system;

    /** The slots count the {@link Part#values()} of one part after the other. */
    Variables(Ladder ladder, IntPredicate lockedSlots, Scenario scenario) {
        Problem problem = scenario.problem();
        system = scenario.setting().isSystem() ? Optional.of(scenario.networkOf(ladder)) : Optional.empty();
        this.ladder = ladder;
        this.locked = lockedSlots;
        int slots = 0;
        for (Part part : ladder.parts()) {
            slots += slotsOf(part);
        }
        start = new double[slots];
        lower = new double[slots];
        upper = new double[slots];
        int slot = 0;
        for (Part part : ladder.parts()) {
            for (int index = 0; index < slotsOf(part); index++, slot++) {
                double value = part.values().get(index);
                ValueRange range = locked.test(slot) ? new ValueRange(value, value) : rangeOf(part, index, problem);
                lower[slot] = Math.log(range.least());
                upper[slot] = Math.log(range.most());
                start[slot] = Math.clamp(Math.log(value), lower[slot], upper[slot]);
            }
        }
    }

    /** The slots of the parts that are locked, kept or a vendor's. */
    static BitSet slotsOf(Ladder ladder, Set<Integer> lockedParts, Problem problem) {
        BitSet slots = new BitSet();
        int slot = 0;
        for (int i = 0; i < ladder.parts().size(); i++) {
            Part part = ladder.parts().get(i);
            for (int index = 0; index < slotsOf(part); index++, slot++) {
                slots.set(
                        slot,
                        lockedParts.contains(i)
                                || problem.allowed().isKept(part)
                                || part.vendorOf(index).isPresent());
            }
        }
        return slots;
    }

    static int slotsOf(Part part) {
        // Not values().size(), which allocates, and this is asked for every start of a search.
        return switch (part) {
            case Part.Trap trap -> 2;
            case Part.Inductor inductor -> 1;
            case Part.Capacitor capacitor -> 1;
            case Part.Resistor resistor -> 1;
            case Part.Transformer transformer -> 1;
            case Part.Line line -> 1;
            case Part.Stub stub -> 1;
            case Switch thrown -> 1;
            case RealPart real -> slotsOf(real.nominal());
        };
    }

    /** Whether all that is not reflected reaches the antenna. In a system some may leave it again. */
    boolean lossless() {
        return system.isEmpty() && ladder.lossless();
    }

    boolean isFixed() {
        return Arrays.equals(lower, upper);
    }

    Ladder ladderAt(double[] logs) {
        return changed(locked, slot -> Math.exp(logs[slot]));
    }

    /** The ladder as one built unit has it: each value, locked or not, times its factor. */
    Ladder scaled(double[] factors) {
        return changed(slot -> false, slot -> Math.exp(start[slot]) * factors[slot]);
    }

    private Ladder changed(IntPredicate stays, IntToDoubleFunction value) {
        List<Part> parts = new ArrayList<>();
        int slot = 0;
        for (Part given : ladder.parts()) {
            Part part = given;
            for (int index = 0; index < slotsOf(given); index++, slot++) {
                part = stays.test(slot) ? part : part.withValue(index, value.applyAsDouble(slot));
            }
            parts.add(part);
        }
        return new Ladder(parts);
    }

    Stage[] stagesOn(Grid grid) {
        List<Stage> stages = new ArrayList<>();
        if (system.isPresent()) {
            stages.add(new SystemStage(system.get(), start.length, grid));
        } else {
            int slot = 0;
            for (Part part : ladder.parts()) {
                stages.addAll(Stages.of(part, slot, grid));
                slot += slotsOf(part);
            }
        }
        Stages.ofSource(grid).ifPresent(stages::add);
        return stages.toArray(Stage[]::new);
    }

    private static ValueRange rangeOf(Part part, int index, Problem problem) {
        double center = problem.goal().center();
        return switch (part) {
            case Part.Resistor resistor -> RESISTANCES;
            case Part.Transformer transformer -> new ValueRange(1 / WIDEST_RATIO, WIDEST_RATIO);
            case Part.Line line -> lengthsOf(line.cable(), center);
            case Part.Stub stub -> lengthsOf(stub.cable(), center);
            case Part.Inductor inductor -> problem.allowed().range(true, center);
            case Part.Capacitor capacitor -> problem.allowed().range(false, center);
            case Part.Trap trap -> problem.allowed().range(index == 0, center);
            case Switch thrown -> throw new IllegalArgumentException("A switch has no value; its throws have.");
            case RealPart real -> rangeOf(real.nominal(), index, problem);
        };
    }

    /** From a tenth of a degree to one wavelength, or to a quarter more than a longer cable has now. */
    private static ValueRange lengthsOf(Cable cable, double center) {
        double wavelength = cable.velocityFactor() * Cable.LIGHT_SPEED / center;
        return new ValueRange(
                wavelength / 3600, cable.length() > 1.001 * wavelength ? cable.length() + wavelength / 4 : wavelength);
    }
}
