package org.tunewright.compute.goal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealTrap;
import org.tunewright.compute.circuit.VendorPart;

/** What a strategy may build with. Immutable; start from {@link #DEFAULT}. */
public final class AllowedParts {
    /** Ideal inductors and capacitors of any value from 0.05 ohm to 50 kilohm at mid-band, and nothing else. */
    public static final AllowedParts DEFAULT = new AllowedParts();

    private static final double LEAST_REACTANCE = 0.05;
    private static final double MOST_REACTANCE = 50e3;

    private boolean transformer;
    private boolean traps;
    private boolean lines;
    private Loss inductorLoss = Loss.NONE;
    private Loss capacitorLoss = Loss.NONE;
    private ValueRange henries = ValueRange.ANY;
    private ValueRange farads = ValueRange.ANY;
    private Set<DirectCurrent> directCurrent = Set.of();
    private List<Part> kept = List.of();
    private Optional<StandardValues> standardValues = Optional.empty();
    private List<VendorPart> catalog = List.of();
    private Optional<Kit> kit = Optional.empty();
    private Optional<Board> board = Optional.empty();

    private AllowedParts() {}

    /** Whether one ideal transformer may be used. */
    public boolean transformer() {
        return transformer;
    }

    /** Whether traps may be used. */
    public boolean traps() {
        return traps;
    }

    /** Whether lines and stubs may be used. */
    public boolean lines() {
        return lines;
    }

    /** The parts that a network must hold unchanged and in this order. A strategy uses these very objects. */
    public List<Part> kept() {
        return kept;
    }

    /** The values that inductors and capacitors must have, if they are limited to some. */
    public Optional<StandardValues> standardValues() {
        return standardValues;
    }

    /** The vendor parts that inductors and capacitors must be; empty if they may be any. */
    public List<VendorPart> catalog() {
        return catalog;
    }

    /**
     * The kit that inductors and capacitors come from. It takes the place of the losses, the standard values and the catalogue.
     *
     * @since 1.1
     */
    public Optional<Kit> kit() {
        return kit;
    }

    /**
     * These rules with a kit, and with the board that a network must fit, if there is one.
     *
     * @since 1.1
     */
    public AllowedParts withKit(Kit parts, Optional<Board> footprints) {
        return changed(copy -> {
            copy.kit = Optional.of(parts);
            copy.board = footprints;
        });
    }

    /**
     * Whether a ladder fits the board, and the kit has its kinds of part. If not, no ladder that holds it does.
     *
     * @since 1.1
     */
    public boolean admitsFormOf(Ladder ladder) {
        return board.map(given -> given.placesOf(ladder).isPresent()).orElse(true)
                && (kit.isEmpty()
                        || reactorsOf(ladder)
                                .allMatch(part -> !kit.get()
                                        .items(part.nominal() instanceof Part.Inductor)
                                        .isEmpty()));
    }

    /** These rules with a transformer allowed or not. */
    public AllowedParts withTransformer(boolean allowed) {
        return changed(copy -> copy.transformer = allowed);
    }

    /** These rules with traps allowed or not. */
    public AllowedParts withTraps(boolean allowed) {
        return changed(copy -> copy.traps = allowed);
    }

    /** These rules with lines and stubs allowed or not. */
    public AllowedParts withLines(boolean allowed) {
        return changed(copy -> copy.lines = allowed);
    }

    /** These rules with lossy inductors and capacitors. */
    public AllowedParts withLosses(Loss inductors, Loss capacitors) {
        return changed(copy -> {
            copy.inductorLoss = inductors;
            copy.capacitorLoss = capacitors;
        });
    }

    /** These rules with narrower values. */
    public AllowedParts withLimits(ValueRange inductance, ValueRange capacitance) {
        return changed(copy -> {
            copy.henries = inductance;
            copy.farads = capacitance;
        });
    }

    /** These rules with demands at 0 Hz. */
    public AllowedParts withDirectCurrent(Set<DirectCurrent> demands) {
        return changed(copy -> copy.directCurrent = Set.copyOf(demands));
    }

    /** These rules with parts to keep. */
    public AllowedParts withKept(List<Part> parts) {
        return changed(copy -> copy.kept = List.copyOf(parts));
    }

    /** These rules with standard values, or with any. */
    public AllowedParts withStandardValues(Optional<StandardValues> values) {
        return changed(copy -> copy.standardValues = values);
    }

    /** These rules with vendor parts, whose data must cover the goal. They take precedence over standard values. */
    public AllowedParts withCatalog(List<VendorPart> parts) {
        return changed(copy -> copy.catalog = List.copyOf(parts));
    }

    /** Whether inductors and capacitors are ideal. */
    public boolean lossless() {
        return kit.isEmpty() && inductorLoss.equals(Loss.NONE) && capacitorLoss.equals(Loss.NONE);
    }

    /** Whether values come from a stock: standard values, a catalogue or a kit. */
    public boolean discrete() {
        return standardValues.isPresent() || !catalog.isEmpty() || kit.isPresent();
    }

    /** The henries or farads that an inductor or capacitor may have, for a goal with this centre. */
    public ValueRange range(boolean inductor, double center) {
        double omega = 2 * Math.PI * center;
        ValueRange given = inductor ? henries : farads;
        List<Kit.Item> items = kit.isPresent() ? kit.get().items(inductor) : List.of();
        if (!items.isEmpty()) {
            return new ValueRange(items.getFirst().modelValue(), items.getLast().modelValue());
        }
        return new ValueRange(
                Math.max(given.least(), inductor ? LEAST_REACTANCE / omega : 1 / (MOST_REACTANCE * omega)),
                Math.min(given.most(), inductor ? MOST_REACTANCE / omega : 1 / (LEAST_REACTANCE * omega)));
    }

    /** Whether this very object is one of the {@link #kept()}. */
    public boolean isKept(Part part) {
        for (Part each : kept) {
            if (each == part) {
                return true;
            }
        }
        return false;
    }

    /** The ladder with the losses of these rules on its ideal parts, but for the locked and the kept ones. */
    public Ladder dress(Ladder ladder, Set<Integer> locked) {
        return lossless()
                ? ladder
                : new Ladder(IntStream.range(0, ladder.parts().size())
                        .mapToObj(i -> locked.contains(i)
                                ? ladder.parts().get(i)
                                : dress(ladder.parts().get(i)))
                        .toList());
    }

    /** Whether the ladder meets the demands at 0 Hz. */
    public boolean suitsDirectCurrent(Ladder ladder) {
        return directCurrent.stream().allMatch(demand -> demand.isMetBy(ladder));
    }

    /** Whether every inductance and capacitance that is not kept lies in its {@link #range}. */
    public boolean withinLimits(Ladder ladder, double center) {
        return reactorsOf(ladder)
                .allMatch(reactor -> range(reactor.nominal() instanceof Part.Inductor, center)
                        .contains(reactor.values().getFirst()));
    }

    /** Whether the values of the parts that are neither locked nor kept are within the limits and from the stock. */
    public boolean permits(Ladder ladder, Set<Integer> locked, double center) {
        Ladder free = new Ladder(IntStream.range(0, ladder.parts().size())
                .filter(i -> !locked.contains(i))
                .mapToObj(ladder.parts()::get)
                .toList());
        if (kit.isPresent()) {
            return admitsFormOf(ladder)
                    && reactorsOf(free).allMatch(part -> kit.get().itemOf(part).isPresent());
        }
        return withinLimits(free, center) && reactorsOf(free).allMatch(this::isStocked);
    }

    void requireFeasible(double center) {
        for (boolean inductor : new boolean[] {true, false}) {
            ValueRange given = inductor ? henries : farads;
            ValueRange usual = DEFAULT.range(inductor, center);
            if (given.least() > usual.most() || given.most() < usual.least()) {
                Unit unit = inductor ? Unit.HENRY : Unit.FARAD;
                throw new InputException(
                        "No value can meet the limits: at " + Unit.HERTZ.format(center) + " the useful "
                                + (inductor ? "inductors" : "capacitors") + " are " + unit.format(usual.least(), 2)
                                + " to " + unit.format(usual.most(), 2) + ". Widen the limits.");
            }
        }
        boolean stocked = Stream.of(true, false)
                .anyMatch(inductor -> catalog.isEmpty()
                        ? standardValues
                                .map(values -> values.within(inductor, range(inductor, center)).length > 0)
                                .orElse(true)
                        : catalog.stream()
                                .anyMatch(part -> part.inductor() == inductor
                                        && range(inductor, center).contains(part.value())));
        if (!stocked) {
            throw new InputException("No value of the stock can meet the limits at " + Unit.HERTZ.format(center)
                    + ". Widen the limits, or add values.");
        }
    }

    /** The inductors and capacitors that are not kept, with those inside traps. */
    private Stream<Part> reactorsOf(Ladder ladder) {
        return ladder.parts().stream()
                .filter(part -> !isKept(part))
                .flatMap(part -> part.components().stream())
                .filter(part -> part.nominal() instanceof Part.Inductor || part.nominal() instanceof Part.Capacitor);
    }

    private boolean isStocked(Part reactor) {
        return reactor.vendorOf(0).isPresent()
                || catalog.isEmpty()
                        && standardValues
                                .map(values -> values.holds(
                                        reactor.nominal() instanceof Part.Inductor,
                                        reactor.values().getFirst()))
                                .orElse(true);
    }

    private Part dress(Part part) {
        if (kit.isPresent() && !isKept(part)) {
            return kit.get().dress(part);
        }
        return isKept(part) || !part.lossless()
                ? part
                : switch (part) {
                    case Part.Real real ->
                        new Part.Real(
                                dress(real.nominal()), real.selfResonance(), real.padCapacitance(), real.vendor());
                    case RealTrap trap ->
                        new RealTrap(dress(trap.inductor()), dress(trap.capacitor()), trap.padCapacitance());
                    case Part.Inductor inductor ->
                        new Part.Inductor(part.connection(), inductor.henries(), inductorLoss);
                    case Part.Capacitor capacitor ->
                        new Part.Capacitor(part.connection(), capacitor.farads(), capacitorLoss);
                    case Part.Trap trap ->
                        new Part.Trap(part.connection(), trap.henries(), trap.farads(), inductorLoss, capacitorLoss);
                    default -> part;
                };
    }

    private AllowedParts changed(Consumer<AllowedParts> change) {
        AllowedParts copy = new AllowedParts();
        copy.transformer = transformer;
        copy.traps = traps;
        copy.lines = lines;
        copy.inductorLoss = inductorLoss;
        copy.capacitorLoss = capacitorLoss;
        copy.henries = henries;
        copy.farads = farads;
        copy.directCurrent = directCurrent;
        copy.kept = kept;
        copy.standardValues = standardValues;
        copy.catalog = catalog;
        copy.kit = kit;
        copy.board = board;
        change.accept(copy);
        return copy;
    }
}
