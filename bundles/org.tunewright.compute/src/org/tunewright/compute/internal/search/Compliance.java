package org.tunewright.compute.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.DirectCurrent;
import org.tunewright.compute.internal.goal.CoupledPair;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Required;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.compute.internal.stock.Overload;

/** The rules of a scenario. Every command judges a network by them here, so none can hold on one path and be ignored on another. */
public final class Compliance {
    /** Across a band. The burden of a matched network's part has few humps, and is mostly worst at an edge. */
    private static final int ROUGH_STEPS = 10;

    /** A fit works on logarithms, so a value at its bound comes back a little beside it. */
    private static final double ROUNDING = 1e-9;

    private final FullScenario scenario;
    private final Set<DirectCurrent> demands;

    /** For the rules of a scenario. */
    public Compliance(FullScenario scenario) {
        this.scenario = scenario;
        demands = scenario.allowed().directCurrent();
    }

    /** Whether every feed meets the demands at 0 Hz, at every throw. */
    public boolean suitsDirectCurrent(Network network) {
        return demands.isEmpty()
                || network.circuits()
                        .limit((long) scenario.setting().feeds().size()
                                * Math.max(1, network.settings().size()))
                        .allMatch(scenario.allowed()::suitsDirectCurrent);
    }

    /** The first of the required two-ports that some feed's ladder does not hold, once and in its place. */
    public Optional<Required> lacking(Network network) {
        return scenario.allowed().required().stream()
                .filter(part -> network.ladders().stream()
                        .limit(scenario.setting().feeds().size())
                        .anyMatch(ladder -> !part.isHeldBy(ladder)))
                .findFirst();
    }

    /** How many parts the required two-ports add to the first feed's locked ones. */
    public int fewestParts() {
        Ladder locked = scenario.layout(0).locked();
        return scenario.allowed().required().stream()
                .filter(part -> locked.parts().stream().noneMatch(part::isMetBy))
                .map(part -> part.starts(Complex.ONE, 1, 1).getFirst())
                .mapToInt(any -> Ladder.of(any).partCount())
                .sum();
    }

    /** Whether every part that was chosen keeps its ratings. No choice is to blame for a locked part, or for the switch. */
    public boolean keepsRatings(FullAssessment assessment) {
        return excessOf(assessment.network(), assessment.overloads()) == 1;
    }

    /** The transmit power over that which the chosen parts bear, or 1 if they bear it. It is quick, and may miss a narrow peak. */
    double roughExcess(Network network) {
        return excessOf(network, scenario.overloadsOf(network, ROUGH_STEPS));
    }

    private double excessOf(Network network, List<Overload> overloads) {
        List<Part> parts = network.valued();
        return overloads.stream()
                .filter(each -> each.part() < parts.size() && !scenario.sites().isLocked(parts.get(each.part())))
                .mapToDouble(Overload::excess)
                .max()
                .orElse(1);
    }

    /** Whether every part that is not locked can be had from the stock, within the limits. */
    public boolean isStocked(Network network) {
        return unlocked(network.valued()).allMatch(part -> scenario.stock().holds(part) && keepsCoupling(part));
    }

    private boolean keepsCoupling(Part part) {
        return !CoupledPair.isOne(part)
                || part.values().getLast()
                        <= (1 + ROUNDING)
                                * scenario.allowed()
                                        .mostCouplingFrom(part.values().getLast());
    }

    /** Whether the stock has the kinds of some parts. */
    boolean hasKindsOf(List<Part> parts) {
        return !scenario.stock().discrete() || unlocked(parts).allMatch(scenario.stock()::hasKindsOf);
    }

    /** Whether it holds the locked parts, unchanged. */
    public boolean keepsLocked(Network network) {
        return network.valued().stream()
                .filter(scenario.sites()::isLocked)
                .toList()
                .equals(scenario.sites().locked());
    }

    /** Whether each ladder fits its sites. */
    public boolean fits(Network network) {
        return IntStream.range(0, network.ladders().size())
                .allMatch(feed -> scenario.layout(feed)
                        .entriesOf(network.ladders().get(feed))
                        .isPresent());
    }

    /** The rule that a network's values or its form break, in words that follow "The network". */
    public Optional<String> breach(Network network) {
        if (!suitsDirectCurrent(network)) {
            return Optional.of("does not keep the rules on direct current");
        }
        if (!unlocked(network.valued()).allMatch(this::keepsCoupling)) {
            return Optional.of("has a coupling above "
                    + Unit.NONE.format(scenario.allowed().mostCoupling()));
        }
        return unlocked(network.valued())
                .filter(part -> !scenario.stock().holds(part))
                .flatMap(part -> part.components().stream())
                .filter(part -> !scenario.stock().holds(part))
                .findFirst()
                .map(part -> "needs "
                        + (part.nominal() instanceof Part.Inductor ? Unit.HENRY : Unit.FARAD)
                                .format(part.values().getFirst())
                        + ", which the stock does not have within the limits");
    }

    /** Why no network at all can keep the rules, if the stock or the board shows that. */
    public Optional<String> obstacle() {
        return lackOfRoom().or(this::obstacleAtDirectCurrent);
    }

    /** A two-port fits no footprint. One at the source lies behind them all. */
    private Optional<String> lackOfRoom() {
        return IntStream.range(0, scenario.setting().feeds().size())
                .mapToObj(scenario::layout)
                .filter(layout -> !layout.isFree())
                .flatMap(layout -> scenario.allowed().required().stream()
                        .filter(part -> !part.atSource() && !part.isHeldBy(layout.locked())))
                .findFirst()
                .map(part -> "The board has no room for " + part.words()
                        + ", which fits no footprint. Give it room for any parts (--board any), or drop that rule.");
    }

    private Optional<String> obstacleAtDirectCurrent() {
        return IntStream.range(0, scenario.setting().feeds().size())
                .mapToObj(scenario::layout)
                .flatMap(layout -> demands.stream()
                        .sorted()
                        .filter(demand -> !demand.isMetBy(layout.locked()))
                        .flatMap(demand -> obstacleTo(demand == DirectCurrent.BLOCK, layout).stream()))
                .findFirst();
    }

    private Optional<String> obstacleTo(boolean block, Layout layout) {
        Part remedy = block ? new Part.Capacitor(Connection.SERIES, 1) : new Part.Inductor(Connection.SHUNT, 1);
        String need = block
                ? "Blocking direct current takes a capacitor in series"
                : "A path to ground takes an inductor in shunt";
        if (!scenario.stock().hasKindsOf(remedy)) {
            return Optional.of(need
                    + ", and the stock has none within the limits. Add some, widen the limits, or drop that rule.");
        }
        boolean room = layout.isFree()
                || layout.slots().stream()
                        .anyMatch(slot ->
                                slot instanceof Slot.Footprint site && site.connection() == remedy.connection());
        return room
                ? Optional.empty()
                : Optional.of(need + ", and the board has no free " + remedy.connection()
                        + " footprint. Choose another board, or drop that rule.");
    }

    private Stream<Part> unlocked(List<Part> parts) {
        return parts.stream().filter(part -> !scenario.sites().isLocked(part));
    }
}
