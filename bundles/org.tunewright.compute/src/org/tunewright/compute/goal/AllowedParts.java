package org.tunewright.compute.goal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.internal.layout.Sites;
import org.tunewright.compute.internal.stock.Lines;
import org.tunewright.compute.internal.stock.Shelf;
import org.tunewright.compute.internal.stock.Stock;
import org.tunewright.compute.internal.stock.StockItem;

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

    private Optional<Sites> sites = Optional.empty();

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

    /**
     * What a network must do at 0 Hz.
     *
     * @since 1.2
     */
    public Set<DirectCurrent> directCurrent() {
        return directCurrent;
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
     * The kit that inductors and capacitors come from. It takes the place of the losses and the catalogue. The limits and the standard values choose among its items.
     *
     * @since 1.1
     */
    public Optional<Kit> kit() {
        return kit;
    }

    /** These rules with a kit. */
    public AllowedParts withKit(Kit parts) {
        return changed(copy -> copy.kit = Optional.of(parts));
    }

    /** Whether the kit, if there is one, has a ladder's kinds of part. If not, no ladder that holds it will do. */
    public boolean admitsFormOf(Ladder ladder) {
        return kit.map(given -> free(ladder, Set.of()).allMatch(given.stock()::hasKindsOf))
                .orElse(true);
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
        return changed(copy -> {
            copy.kept = List.copyOf(parts);
            copy.sites = Optional.empty();
        });
    }

    /**
     * These rules with parts that stay in their places.
     *
     * @noreference A plug-in sees them as the {@link #kept()}.
     */
    public AllowedParts withSites(Sites given) {
        return changed(copy -> {
            copy.kept = given.locked();
            copy.sites = Optional.of(given);
        });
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
        Shelf shelf = shelf(inductor, center);
        return new ValueRange(shelf.least(), shelf.most());
    }

    /** Whether this very object is one of the {@link #kept()}. */
    public boolean isKept(Part part) {
        return kept.stream().anyMatch(each -> each == part);
    }

    /** The ladder with the losses of these rules on its ideal parts, but for the locked and the kept ones. */
    public Ladder dress(Ladder ladder, Set<Integer> locked) {
        // The models are the same at any centre.
        Stock stock = stock(1);
        List<Part> parts = ladder.parts();
        return new Ladder(IntStream.range(0, parts.size())
                .mapToObj(i -> locked.contains(i) || isKept(parts.get(i)) ? parts.get(i) : stock.dress(parts.get(i)))
                .toList());
    }

    /** Whether the ladder meets the demands at 0 Hz. */
    public boolean suitsDirectCurrent(Ladder ladder) {
        return directCurrent.stream().allMatch(demand -> demand.isMetBy(ladder));
    }

    /** Whether every inductance and capacitance that is not kept lies in its {@link #range}. */
    public boolean withinLimits(Ladder ladder, double center) {
        return free(ladder, Set.of()).allMatch(stock(center)::spans);
    }

    /** Whether the values of the parts that are neither locked nor kept are within the limits and from the stock. */
    public boolean permits(Ladder ladder, Set<Integer> locked, double center) {
        return admitsFormOf(ladder) && free(ladder, locked).allMatch(stock(center)::holds);
    }

    Stock stock(double center) {
        return new Stock(shelf(true, center), shelf(false, center), linesOfKit(), discrete(), kit.isPresent());
    }

    Sites sites() {
        return sites.orElseGet(() -> Sites.around(kept));
    }

    void requireFeasible(double center) {
        for (boolean inductor : new boolean[] {true, false}) {
            ValueRange given = inductor ? henries : farads;
            ValueRange usual = usual(inductor, center);
            if (given.least() > usual.most() || given.most() < usual.least()) {
                Unit unit = inductor ? Unit.HENRY : Unit.FARAD;
                throw new InputException(
                        "No value can meet the limits: at " + Unit.HERTZ.format(center) + " the useful "
                                + (inductor ? "inductors" : "capacitors") + " are " + unit.format(usual.least(), 2)
                                + " to " + unit.format(usual.most(), 2) + ". Widen the limits.");
            }
        }
        if (discrete()
                && !linesOfKit().exist()
                && shelf(true, center).items().isEmpty()
                && shelf(false, center).items().isEmpty()) {
            throw new InputException("No value of the stock can meet the limits at " + Unit.HERTZ.format(center)
                    + ". Widen the limits, or add values.");
        }
    }

    private Lines linesOfKit() {
        return kit.map(given -> given.stock().lines()).orElse(Lines.NONE);
    }

    /** This is where each kind of stock becomes the one that the search knows. */
    private Shelf shelf(boolean inductor, double center) {
        ValueRange given = inductor ? henries : farads;
        if (kit.isPresent()) {
            Stock whole = kit.get().stock();
            return (inductor ? whole.inductors() : whole.capacitors())
                    .only(item -> given.contains(item.marked())
                            && standardValues
                                    .map(values -> values.holds(inductor, item.marked()))
                                    .orElse(true));
        }
        ValueRange usual = usual(inductor, center);
        double least = Math.max(given.least(), usual.least());
        double most = Math.min(given.most(), usual.most());
        Stream<StockItem> items = catalog.isEmpty()
                ? standardValues.stream()
                        .flatMapToDouble(values -> Arrays.stream(values.within(inductor, given)))
                        .mapToObj(value -> new StockItem(value, Optional.empty(), 0))
                : catalog.stream()
                        .filter(part ->
                                part.inductor() == inductor && part.data().covers(center))
                        .map(part ->
                                new StockItem(part.effectiveValue(center), Optional.of(part.in(Connection.SERIES)), 0));
        Loss loss = inductor ? inductorLoss : capacitorLoss;
        return new Shelf(
                part -> loss == Loss.NONE ? part : Shelf.withLoss(part, loss),
                least,
                most,
                // Above its self-resonance a vendor's part has a negative value.
                items.filter(item -> item.value() > 0 && given.contains(item.marked()) && usual.contains(item.marked()))
                        .sorted(Comparator.comparingDouble(StockItem::value))
                        .toList());
    }

    private static ValueRange usual(boolean inductor, double center) {
        double omega = 2 * Math.PI * center;
        return inductor
                ? new ValueRange(LEAST_REACTANCE / omega, MOST_REACTANCE / omega)
                : new ValueRange(1 / (MOST_REACTANCE * omega), 1 / (LEAST_REACTANCE * omega));
    }

    private Stream<Part> free(Ladder ladder, Set<Integer> locked) {
        return IntStream.range(0, ladder.parts().size())
                .filter(i -> !locked.contains(i))
                .mapToObj(ladder.parts()::get)
                .filter(part -> !isKept(part));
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

        copy.sites = sites;
        change.accept(copy);
        return copy;
    }
}
