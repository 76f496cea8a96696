package org.tunewright.compute.internal.goal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.DirectCurrent;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.goal.ValueRange;
import org.tunewright.compute.internal.layout.Sites;
import org.tunewright.compute.internal.stock.Lines;
import org.tunewright.compute.internal.stock.Shelf;
import org.tunewright.compute.internal.stock.Stock;
import org.tunewright.compute.internal.stock.StockItem;

/** Allowed parts with what only the engine and the host know of them: a kit, the sites, and the stock in force. */
public final class Allowance extends AllowedParts {

    private static final double LEAST_REACTANCE = 0.05;
    private static final double MOST_REACTANCE = 50e3;

    /** What two coils in air reach, one over the other. */
    public static final double USUAL_COUPLING = 0.6;

    private boolean transformer;
    private boolean traps;
    private boolean lines;
    private Loss inductorLoss = Loss.NONE;
    private Loss capacitorLoss = Loss.NONE;
    private ValueRange henries = ValueRange.ANY;
    private ValueRange farads = ValueRange.ANY;
    private Set<DirectCurrent> directCurrent = Set.of();
    private List<Part> kept = List.of();
    private Supply supply = new Supply.Values(Optional.empty());

    private Optional<Sites> sites = Optional.empty();
    private List<Required> required = List.of();
    private OptionalDouble mostCoupling = OptionalDouble.empty();

    /** Makes {@link #DEFAULT}. */
    public Allowance() {}

    /** The whole of some allowed parts that come through the public API. */
    public static Allowance behind(AllowedParts allowed) {
        return (Allowance) allowed;
    }

    @Override
    public boolean transformer() {
        return transformer;
    }

    @Override
    public boolean traps() {
        return traps;
    }

    @Override
    public boolean lines() {
        return lines;
    }

    @Override
    public Set<DirectCurrent> directCurrent() {
        return directCurrent;
    }

    @Override
    public List<Part> kept() {
        return kept;
    }

    @Override
    public Optional<StandardValues> standardValues() {
        return switch (supply) {
            case Supply.Values values -> values.standard();
            case Supply.OfKit kit -> kit.standard();
            case Supply.Catalogue catalogue -> Optional.empty();
        };
    }

    @Override
    public List<VendorPart> catalog() {
        return supply instanceof Supply.Catalogue catalogue ? catalogue.parts() : List.of();
    }

    /** The kit, if that is the stock. Its items have their own losses. */
    public Optional<Kit> kit() {
        return supply instanceof Supply.OfKit ofKit ? Optional.of(ofKit.kit()) : Optional.empty();
    }

    /** These rules with a kit in place of the stock that they had, or with those of its items that have standard values. */
    public Allowance withKit(Kit parts, Optional<StandardValues> standard) {
        return changed(copy -> copy.supply = new Supply.OfKit(parts, standard));
    }

    @Override
    public boolean admitsFormOf(Ladder ladder) {
        return kit().map(given -> free(ladder, Set.of()).allMatch(given.stock()::hasKindsOf))
                .orElse(true);
    }

    @Override
    public Allowance withTransformer(boolean allowed) {
        return changed(copy -> copy.transformer = allowed);
    }

    @Override
    public Allowance withTraps(boolean allowed) {
        return changed(copy -> copy.traps = allowed);
    }

    @Override
    public Allowance withLines(boolean allowed) {
        return changed(copy -> copy.lines = allowed);
    }

    @Override
    public Allowance withLosses(Loss inductors, Loss capacitors) {
        return changed(copy -> {
            copy.inductorLoss = inductors;
            copy.capacitorLoss = capacitors;
        });
    }

    @Override
    public Allowance withLimits(ValueRange inductance, ValueRange capacitance) {
        return changed(copy -> {
            copy.henries = inductance;
            copy.farads = capacitance;
        });
    }

    @Override
    public Allowance withDirectCurrent(Set<DirectCurrent> demands) {
        return changed(copy -> copy.directCurrent = Set.copyOf(demands));
    }

    @Override
    public Allowance withKept(List<Part> parts) {
        return changed(copy -> {
            copy.kept = List.copyOf(parts);
            copy.sites = Optional.empty();
        });
    }

    /** The two-ports that each feed's ladder must hold. */
    public List<Required> required() {
        return required;
    }

    /** These rules with one more of those. */
    public Allowance requiring(Required part) {
        return changed(copy -> copy.required =
                Stream.concat(required.stream(), Stream.of(part)).toList());
    }

    /** The largest coupling of a new pair of coils. */
    public double mostCoupling() {
        return mostCoupling.orElse(USUAL_COUPLING);
    }

    /** The same for a pair that is there. Unless a limit was stated or a new pair is asked for, it may keep a tighter coupling, such as a core's. */
    public double mostCouplingFrom(double present) {
        return required.stream().anyMatch(CoupledPair.class::isInstance)
                ? mostCoupling()
                : mostCoupling.orElse(Math.max(USUAL_COUPLING, present));
    }

    /**
     * These rules with a stated limit on the coupling.
     *
     * @throws InputException if no pair can keep it
     */
    public Allowance withMostCoupling(double most) {
        if (!(most >= CoupledPair.LEAST_LIMIT && most < 1)) {
            throw new InputException("The largest coupling must be at least " + CoupledPair.LEAST_LIMIT
                    + " and below 1, not " + Unit.NONE.format(most) + ".");
        }
        return changed(copy -> copy.mostCoupling = OptionalDouble.of(most));
    }

    /** These rules with parts that stay in their places. */
    public Allowance withSites(Sites given) {
        return changed(copy -> {
            copy.kept = given.locked();
            copy.sites = Optional.of(given);
        });
    }

    @Override
    public Allowance withStandardValues(Optional<StandardValues> values) {
        return changed(copy -> copy.supply = new Supply.Values(values));
    }

    @Override
    public Allowance withCatalog(List<VendorPart> parts) {
        return parts.isEmpty()
                ? withStandardValues(Optional.empty())
                : changed(copy -> copy.supply = new Supply.Catalogue(List.copyOf(parts)));
    }

    @Override
    public boolean lossless() {
        return kit().isEmpty() && inductorLoss.equals(Loss.NONE) && capacitorLoss.equals(Loss.NONE);
    }

    @Override
    public boolean discrete() {
        return !(supply instanceof Supply.Values values) || values.standard().isPresent();
    }

    @Override
    public ValueRange range(boolean inductor, double center) {
        Shelf shelf = shelf(inductor, center);
        return new ValueRange(shelf.least(), shelf.most());
    }

    @Override
    public boolean isKept(Part part) {
        return kept.stream().anyMatch(each -> each == part);
    }

    @Override
    public Ladder dress(Ladder ladder, Set<Integer> locked) {
        // The models are the same at any centre.
        Stock stock = stock(1);
        List<Part> parts = ladder.parts();
        return new Ladder(IntStream.range(0, parts.size())
                .mapToObj(i -> locked.contains(i) || isKept(parts.get(i)) ? parts.get(i) : stock.dress(parts.get(i)))
                .toList());
    }

    @Override
    public boolean suitsDirectCurrent(Ladder ladder) {
        return directCurrent.stream().allMatch(demand -> demand.isMetBy(ladder));
    }

    @Override
    public boolean withinLimits(Ladder ladder, double center) {
        return free(ladder, Set.of()).allMatch(stock(center)::spans);
    }

    @Override
    public boolean permits(Ladder ladder, Set<Integer> locked, double center) {
        return admitsFormOf(ladder) && free(ladder, locked).allMatch(stock(center)::holds);
    }

    Stock stock(double center) {
        return stock(center, 0);
    }

    /** The stock without the parts whose models end below the highest frequency that must pass. */
    Stock stock(double center, double highest) {
        Predicate<StockItem> known = item -> item.isKnownUpTo(highest);
        UnaryOperator<Shelf> cut = shelf -> kit().isPresent() ? shelf.only(known) : shelf;
        return new Stock(
                cut.apply(shelf(true, center)),
                cut.apply(shelf(false, center)),
                linesOfKit(),
                discrete(),
                kit().isPresent());
    }

    Sites sites() {
        return sites.orElseGet(() -> Sites.around(kept));
    }

    /** Refuses limits that leave no value at this centre. */
    public void requireFeasible(double center) {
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
        return kit().map(given -> given.stock().lines()).orElse(Lines.NONE);
    }

    private Shelf shelf(boolean inductor, double center) {
        return supply.shelf(new Supply.Wanted(
                inductor,
                center,
                inductor ? henries : farads,
                usual(inductor, center),
                inductor ? inductorLoss : capacitorLoss));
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

    private Allowance changed(Consumer<Allowance> change) {
        Allowance copy = new Allowance();
        copy.transformer = transformer;
        copy.traps = traps;
        copy.lines = lines;
        copy.inductorLoss = inductorLoss;
        copy.capacitorLoss = capacitorLoss;
        copy.henries = henries;
        copy.farads = farads;
        copy.directCurrent = directCurrent;
        copy.kept = kept;
        copy.supply = supply;

        copy.sites = sites;
        copy.required = required;
        copy.mostCoupling = mostCoupling;
        change.accept(copy);
        return copy;
    }
}
