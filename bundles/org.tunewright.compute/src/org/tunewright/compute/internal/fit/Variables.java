package org.tunewright.compute.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceValue;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.ValueRange;
import org.tunewright.compute.internal.circuit.StoredModel;
import org.tunewright.compute.internal.devices.Immittances;
import org.tunewright.compute.internal.devices.LatticeBalun;
import org.tunewright.compute.internal.goal.CoupledPair;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Netlist;
import org.tunewright.compute.internal.problem.Sizing;
import org.tunewright.compute.internal.stage.Grid;
import org.tunewright.compute.internal.stage.LoadModel;
import org.tunewright.compute.internal.stage.Pair;
import org.tunewright.compute.internal.stage.Stage;
import org.tunewright.compute.internal.stage.Stages;
import org.tunewright.compute.internal.stock.Shelf;
import org.tunewright.compute.internal.stock.StockItem;

/**
 * What a descent moves, as one vector of logarithms with bounds. Its <i>slots</i> count the {@link Part#values()} of one
 * {@link Network#valued()} part after the other, and then any dimensions of the antenna. A fixed value has both bounds
 * at itself.
 */
public final class Variables {
    private static final double WIDEST_RATIO = 1e3;
    private static final ValueRange RESISTANCES = new ValueRange(0.05, 50e3);

    /** The values that the network has, moved inside the bounds. */
    public final double[] start;

    public final double[] lower;
    public final double[] upper;

    private final FullScenario scenario;
    private final Network network;
    private final Netlist netlist;
    private final List<Part> parts;
    /** For each part and one past the last. */
    private final int[] firstSlots;

    private final int[] partOfSlot;
    private final BitSet fixed = new BitSet();
    private final Optional<LoadModel> antenna;

    /** Some slots are fixed, and so is each value of a locked part and of a vendor's. */
    public Variables(FullScenario scenario, Network network, IntPredicate fixedSlots) {
        this.scenario = scenario;
        this.network = network;
        antenna = Optional.empty();
        netlist = scenario.setting().netlistOf(network);
        parts = network.valued();
        firstSlots = new int[parts.size() + 1];
        for (int i = 0; i < parts.size(); i++) {
            firstSlots[i + 1] = firstSlots[i] + parts.get(i).values().size();
        }
        partOfSlot = new int[firstSlots[parts.size()]];
        lower = new double[partOfSlot.length];
        upper = new double[partOfSlot.length];
        for (int i = 0, slot = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            for (int index = 0; slot < firstSlots[i + 1]; index++, slot++) {
                partOfSlot[slot] = i;
                fixed.set(
                        slot,
                        fixedSlots.test(slot)
                                || scenario.sites().isLocked(part)
                                || StoredModel.standsInFor(part)
                                || part.vendorOf(index).isPresent()
                                || isGiven(part, index));
                double value = part.values().get(index);
                ValueRange range = fixed.get(slot) ? new ValueRange(value, value) : rangeOf(part, index);
                lower[slot] = Math.log(range.least());
                upper[slot] = Math.log(range.most());
            }
        }
        start = logsOf(parts);
    }

    /** The values of a network, and after them the dimensions of its antenna, from 0 and within bounds. */
    public Variables(Variables values, LoadModel model, double[] least, double[] most) {
        scenario = values.scenario;
        network = values.network;
        netlist = values.netlist;
        parts = values.parts;
        firstSlots = values.firstSlots;
        partOfSlot = values.partOfSlot;
        fixed.or(values.fixed);
        antenna = Optional.of(model);
        start = Arrays.copyOf(values.start, partOfSlot.length + model.size());
        lower = MathArrays.concatenate(values.lower, least);
        upper = MathArrays.concatenate(values.upper, most);
    }

    /** For evaluating a network as it is. */
    public static Variables fixed(FullScenario scenario, Network network) {
        return new Variables(scenario, network, slot -> true);
    }

    /** The same, and after its values the dimensions that have a tolerance. */
    public static Variables built(FullScenario scenario, Network network) {
        Variables values = fixed(scenario, network);
        return LoadModel.ofDrifts(scenario)
                .map(model -> new Variables(values, model, new double[model.size()], new double[model.size()]))
                .orElse(values);
    }

    /** The number of slots that hold values of parts. */
    public int values() {
        return partOfSlot.length;
    }

    /** The tolerance of each value, from one for each part, then of each dimension that has one, and last of the {@link #twins}. */
    public double[] tolerancesOf(List<Double> ofParts) {
        return MathArrays.concatenate(
                Arrays.stream(partOfSlot).mapToDouble(ofParts::get).toArray(),
                scenario.setting().sizing().drifts().stream()
                        .mapToDouble(Sizing.Drift::tolerance)
                        .toArray(),
                Arrays.stream(twins())
                        .mapToDouble(slot -> ofParts.get(partOfSlot[slot]))
                        .toArray());
    }

    /** The slots whose value has a second piece that scatters on its own: a lattice's coil and its capacitor to ground. */
    public int[] twins() {
        return IntStream.range(0, values())
                .filter(slot -> LatticeBalun.in(parts.get(partOfSlot[slot])).isPresent())
                .toArray();
    }

    /** Makes the last factors, those of some twins, relative to their slots'. Whatever then moves a value moves both of its pieces. */
    public static double[] paired(double[] factors, int[] twins) {
        for (int twin = 0; twin < twins.length; twin++) {
            factors[factors.length - twins.length + twin] /= factors[twins[twin]];
        }
        return factors;
    }

    /** The network as it was given. */
    public Network network() {
        return network;
    }

    /** Whether a slot keeps its value. */
    public boolean isFixed(int slot) {
        return fixed.get(slot);
    }

    /** Whether all do. */
    public boolean isFixed() {
        return fixed.cardinality() == start.length;
    }

    /** The index of a slot's part among the {@link Network#valued()}. */
    public int partOf(int slot) {
        return partOfSlot[slot];
    }

    /** What holds a slot's value: its part, a half of a trap, or a piece of a device. For a number of a device it is a plain wire. */
    public Part component(int slot) {
        List<Part> components = parts.get(partOfSlot[slot]).components();
        return indexOf(slot) < components.size() ? components.get(indexOf(slot)) : Block.VACANT;
    }

    /** The shelf that a slot is filled from; none for a locked part, or one that is no inductor or capacitor. */
    public Optional<Shelf> shelfOf(int slot) {
        return scenario.stock()
                .shelfOf(component(slot))
                .filter(shelf -> !scenario.sites().isLocked(parts.get(partOfSlot[slot]))
                        && !StoredModel.standsInFor(parts.get(partOfSlot[slot])));
    }

    /** A network of this form with an item in a slot. */
    public Network placed(Network other, int slot, StockItem item) {
        List<Part> changed = new ArrayList<>(other.valued());
        changed.set(partOfSlot[slot], item.placedIn(changed.get(partOfSlot[slot]), indexOf(slot)));
        return other.withValued(changed);
    }

    /** The vector of other parts of the same kinds, moved inside the bounds. */
    double[] logsOf(List<Part> other) {
        double[] logs = new double[partOfSlot.length];
        for (int slot = 0; slot < logs.length; slot++) {
            double value = other.get(partOfSlot[slot]).values().get(indexOf(slot));
            logs[slot] = Math.clamp(Math.log(value), lower[slot], upper[slot]);
        }
        return logs;
    }

    /** The network at other values. A part whose values are fixed stays the very same object. */
    public Network networkAt(double[] logs) {
        return changed(fixed::get, slot -> Math.exp(logs[slot]));
    }

    /** The variables of the antenna among some logarithms. */
    public double[] dimensionsAt(double[] logs) {
        return Arrays.copyOfRange(logs, partOfSlot.length, logs.length);
    }

    /** The network with each value, fixed or not, times its factor. A part whose factors are 1 stays the very same object. */
    public Network scaled(double[] factors) {
        return changed(
                slot -> factors[slot] == 1,
                slot -> parts.get(partOfSlot[slot]).values().get(indexOf(slot)) * factors[slot]);
    }

    /** Whether all that is not reflected reaches the antenna. From one with several ports some may leave again. */
    boolean lossless() {
        return !scenario.setting().hasPorts()
                && netlist.lossless()
                && antenna.filter(LoadModel::losesPower).isEmpty();
    }

    Stage stageOn(Grid grid) {
        return Stages.of(netlist, network, firstSlots, antenna, grid);
    }

    /** The voltage and the current at the source for a network of this form and these values, with other strays or on other boards. */
    Pair carried(List<Layout> boards, Network other, Grid grid) {
        Pair state = new Pair(grid.size);
        Stages.of(Netlist.of(boards, other, scenario.setting().hasAperture()), other, firstSlots, antenna, grid)
                .start(start, grid, state);
        return state;
    }

    private static boolean isGiven(Part part, int index) {
        return part.nominal() instanceof Device device
                && device.type().model() instanceof Immittances model
                && model.isGiven(index);
    }

    /** Which of its part's values a slot holds. */
    public int indexOf(int slot) {
        return slot - firstSlots[partOfSlot[slot]];
    }

    private Network changed(IntPredicate stays, IntToDoubleFunction value) {
        List<Part> changed = new ArrayList<>(parts);
        for (int slot = 0; slot < partOfSlot.length; slot++) {
            if (!stays.test(slot)) {
                changed.set(
                        partOfSlot[slot],
                        changed.get(partOfSlot[slot]).withValue(indexOf(slot), value.applyAsDouble(slot)));
            }
        }
        return network.withValued(changed);
    }

    private ValueRange rangeOf(Part part, int index) {
        Part nominal = part.nominal();
        return switch (nominal) {
            case Part.Resistor resistor -> RESISTANCES;
            case Device device
            when index >= device.components().size() -> {
                DeviceValue number = device.type().values().get(index);
                double most = CoupledPair.isOne(device)
                        ? scenario.allowed().mostCouplingFrom(device.values().get(index))
                        : number.most();
                yield new ValueRange(number.least(), Math.min(most, number.most()));
            }
            case Part.Transformer transformer -> new ValueRange(1 / WIDEST_RATIO, WIDEST_RATIO);
            case Part.Line line ->
                lengthsOf(line.cable(), scenario.stock().lines().shortest(part));
            case Part.Stub stub ->
                lengthsOf(stub.cable(), scenario.stock().lines().shortest(part));
            default -> {
                Shelf shelf = scenario.stock()
                        .shelfOf(nominal.components().get(index))
                        .orElseThrow();
                yield new ValueRange(shelf.least(), shelf.most());
            }
        };
    }

    /** From a tenth of a degree, or the shortest that can be made, to one wavelength, or to a quarter more than a longer cable has now. */
    private ValueRange lengthsOf(Cable cable, double shortest) {
        double wavelength = cable.velocityFactor()
                * Cable.LIGHT_SPEED
                / scenario.problem().goal().center();
        return new ValueRange(
                Math.clamp(shortest, wavelength / 3600, wavelength / 2),
                cable.length() > 1.001 * wavelength ? cable.length() + wavelength / 4 : wavelength);
    }
}
