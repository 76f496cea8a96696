package org.tunewright.compute.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;

/** The one test of whether a part is idle: the network is as good without it. Callers say only what "as good" means for them. */
public final class IdleParts {
    /** A part earns its place if the VSWR is higher by this factor without it. */
    public static final double PRICE = 1.0015;

    private IdleParts() {}

    /**
     * The first of the {@link #smaller} networks that is as good.
     *
     * @param asGood gives the smaller network, which it may fit again, if that is as good
     */
    public static <T> Optional<T> without(
            FullScenario scenario, Network network, Function<Network, Optional<T>> asGood) {
        return smaller(scenario, network).stream()
                .map(asGood)
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The networks with a part fewer, or with half of a trap. Locked and required parts stay, and so does one that a demand at 0 Hz needs. */
    static List<Network> smaller(FullScenario scenario, Network network) {
        List<Network> smaller = new ArrayList<>();
        for (int feed = 0; feed < network.ladders().size(); feed++) {
            Ladder ladder = network.ladders().get(feed);
            for (int index = 0; index < ladder.parts().size(); index++) {
                for (Ladder simpler : simpler(scenario, feed, ladder, index)) {
                    smaller.add(network.withLadder(feed, simpler));
                }
            }
        }
        Compliance rules = new Compliance(scenario);
        if (rules.lacking(network).isEmpty()) {
            smaller.removeIf(fewer -> rules.lacking(fewer).isPresent());
        }
        return rules.suitsDirectCurrent(network)
                ? smaller.stream().filter(rules::suitsDirectCurrent).toList()
                : smaller;
    }

    /** A network less the parts that are idle at the values that it has. One that only trimmed may be, once the values are on a stock. */
    public static FullAssessment lean(FullScenario scenario, FullAssessment whole) {
        return without(
                        scenario,
                        whole.network(),
                        smaller -> Optional.of(FullAssessment.of(scenario, smaller))
                                .filter(fewer -> Double.isFinite(fewer.cost()) && fewer.cost() <= PRICE * whole.cost())
                                .filter(fewer -> fewer.holdsStopBands() && (fewer.meetsGoal() || !whole.meetsGoal())))
                .map(fewer -> lean(scenario, fewer))
                .orElse(whole);
    }

    private static List<Ladder> simpler(FullScenario scenario, int feed, Ladder ladder, int index) {
        Part part = ladder.parts().get(index);
        if (part instanceof Switch || part instanceof Block || scenario.sites().isLocked(part)) {
            return List.of();
        }
        List<Part> halves = part.nominal() instanceof Part.Trap ? part.components() : List.of();
        return Stream.concat(
                        Stream.of(scenario.layout(feed).without(ladder, index)),
                        halves.stream().map(half -> ladder.replacing(index, half)))
                .toList();
    }
}
