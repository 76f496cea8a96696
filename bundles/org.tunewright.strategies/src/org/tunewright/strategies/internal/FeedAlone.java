package org.tunewright.strategies.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.problem.Feed;
import org.tunewright.compute.internal.problem.PassBand;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.State;
import org.tunewright.compute.internal.table.Tabulated;
import org.tunewright.compute.sweep.Sweep;

/**
 * Gives each feed the best ladder that it can have without harm to the others. A search for the worst case has no reason to improve a feed that is not the worst, but its user has.
 */
final class FeedAlone {
    private FeedAlone() {}

    /**
     * Searches each feed as a one-port, with the other ladders as they are, and keeps what lowers the whole network's cost.
     *
     * @param mostParts for a ladder, from the one that it has now
     */
    static Network improve(
            Scenario scenario, Network start, ToIntFunction<Ladder> mostParts, IProgressMonitor monitor) {
        Assessment best = Assessment.of(scenario, start);
        for (int feed = 0; feed < start.ladders().size(); feed++) {
            Network network = best.network();
            LadderSearch search = new LadderSearch(onePort(scenario, network, feed), monitor);
            for (int size = 0; size <= mostParts.applyAsInt(start.ladders().get(feed)); size++) {
                search.grow(size);
                for (Ladder ladder : search.best(size)) {
                    Assessment tried = Assessment.of(scenario, network.withLadder(feed, ladder));
                    best = tried.cost() * LadderForms.PART_PRICE < best.cost() ? tried : best;
                }
            }
        }
        return best.network();
    }

    /** What leaves through the other ports counts as the one-port's radiation efficiency. */
    private static Scenario onePort(Scenario scenario, Network network, int feed) {
        Setting setting = scenario.setting();
        List<State> states = IntStream.range(0, setting.states().size())
                .mapToObj(state -> {
                    SortedMap<Double, Response> responses = new TreeMap<>();
                    scenario.cases().stream()
                            .filter(each -> each.place().equals(new Place(state, feed, 0)))
                            .map(each -> each.respond(network, each.points()))
                            .forEach(
                                    response -> Arrays.stream(response.antenna().frequencies())
                                            .forEach(hertz -> responses.put(hertz, response)));
                    double[] hertz = responses.keySet().stream()
                            .mapToDouble(each -> each)
                            .toArray();
                    Tabulated kept = new Tabulated(
                            hertz,
                            Arrays.stream(hertz)
                                    .map(each -> Math.min(
                                            1,
                                            responses.get(each).surroundings().radiated(each)))
                                    .toArray());
                    return new State(
                            "",
                            Sweep.of(
                                    hertz, each -> responses.get(each).antenna().at(each)),
                            Optional.empty(),
                            Optional.of(new State.Radiation("", kept)));
                })
                .toList();
        List<PassBand> targets = setting.feeds().get(feed).targets();
        return Scenario.of(
                new Problem(
                        states.getFirst().impedance(),
                        new Goal.Cover(targets.stream().map(Goal.Target::of).toList()),
                        scenario.problem().sourceResistance(),
                        withSystemsLimits(scenario)),
                new Setting(states, setting.source(), List.of(new Feed(0, targets)), List.of(), Optional.empty()));
    }

    /** The limits on values follow the middle of all the feeds' bands, and not of this one's. */
    private static AllowedParts withSystemsLimits(Scenario scenario) {
        double center = scenario.problem().goal().center();
        return scenario.allowed()
                .withLimits(
                        scenario.allowed().range(true, center),
                        scenario.allowed().range(false, center));
    }
}
