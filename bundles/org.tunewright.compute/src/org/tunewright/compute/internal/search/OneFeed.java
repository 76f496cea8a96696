package org.tunewright.compute.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.goal.Allowance;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Targets;
import org.tunewright.compute.internal.layout.Sites;
import org.tunewright.compute.internal.problem.Feed;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.State;
import org.tunewright.compute.internal.table.Tabulated;
import org.tunewright.compute.sweep.Sweep;

/** One feed of several as a scenario of its own, while the other ladders stay. A search for the worst case has no reason to improve a feed that is not the worst, but its user has. */
final class OneFeed {
    private OneFeed() {}

    /** Gives each feed in turn the best ladder of at most so many parts that it can have without harm to the others. */
    static Network improveEach(FullScenario scenario, Network start, int parts, IProgressMonitor monitor) {
        Fitter together = new Fitter(scenario, monitor);
        FullAssessment best = FullAssessment.of(scenario, start);
        for (int feed = 0; feed < scenario.setting().feeds().size(); feed++) {
            // From a kit the fewest parts are wanted, so there a feed gets no more than it has.
            int has = start.ladders().get(feed).partCount()
                    - scenario.layout(feed).locked().partCount();
            if (!scenario.layout(feed).slots().isEmpty()) {
                best = improve(together, best, feed, scenario.stock().toleranced() ? has : parts, monitor);
            }
        }
        return best.network();
    }

    private static FullAssessment improve(
            Fitter together, FullAssessment start, int feed, int parts, IProgressMonitor monitor) {
        FullScenario scenario = together.scenario();
        FullScenario alone = of(scenario, start.network(), feed);
        Search search = new Search(alone, Effort.ofOneFeed(alone), monitor);
        List<Network> offers = new ArrayList<>();
        for (int size = 0; size <= parts; size++) {
            search.grow(size, List.of());
            search.offers()
                    .forEach(offer -> offers.add(
                            start.network().withLadder(feed, offer.ladders().getFirst())));
        }
        // The other ladders were fitted to the old one, so the largest offers are fitted with them again.
        // The values from a stock have to stay as they are.
        if (!scenario.stock().discrete()) {
            offers.addAll(offers.reversed().stream().limit(Search.SHOWN).toList().parallelStream()
                    .map(offer -> together.refine(together.screen(offer, Double.MAX_VALUE))
                            .network())
                    .toList());
        }
        FullAssessment best = start;
        for (FullAssessment tried : offers.parallelStream()
                .map(offer -> FullAssessment.of(scenario, offer))
                .toList()) {
            boolean larger =
                    tried.network().valued().size() > best.network().valued().size();
            if (tried.cost() * (larger ? IdleParts.PRICE : 1) < best.cost()) {
                best = tried;
            }
        }
        return best;
    }

    /** The feed, from 0, as a one-port on its board. What leaves through the other ports counts as its radiation efficiency. */
    private static FullScenario of(FullScenario scenario, Network network, int feed) {
        Setting setting = scenario.setting();
        List<State> states = IntStream.range(0, setting.states().size())
                .mapToObj(state -> stateAt(scenario, network, new Place(state, feed, 0)))
                .toList();
        Feed own = setting.feeds().get(feed);
        // The limits on values follow the middle of all the feeds' bands, and not of this one's.
        double center = scenario.problem().goal().center();
        Allowance allowed = scenario.allowed();
        if (!scenario.stock().toleranced()) {
            allowed = allowed.withLimits(allowed.range(true, center), allowed.range(false, center));
        }
        Sites sites = new Sites(
                List.of(scenario.layout(feed)),
                scenario.sites().locked(),
                scenario.sites().tolerances(),
                0,
                List.of());
        Goal goal = new Goal.Cover(own.targets().stream().map(Targets::of).toList());
        return FullScenario.of(
                new Problem(
                        states.getFirst().impedance(),
                        goal,
                        scenario.problem().sourceResistance(),
                        allowed.withSites(sites)),
                new Setting(
                        states,
                        setting.source(),
                        List.of(new Feed(0, own.targets(), own.board())),
                        List.of(),
                        Optional.empty()));
    }

    private static State stateAt(FullScenario scenario, Network network, Place place) {
        SortedMap<Double, Response> responses = new TreeMap<>();
        scenario.cases().stream()
                .filter(each -> each.isMatch() && each.place().equals(place))
                .map(each -> each.respond(network, each.points()))
                .forEach(response -> Arrays.stream(response.antenna().frequencies())
                        .forEach(hertz -> responses.put(hertz, response)));
        double[] hertz = responses.keySet().stream().mapToDouble(each -> each).toArray();
        double[] kept = Arrays.stream(hertz)
                .map(each -> Math.min(1, responses.get(each).surroundings().radiated(each)))
                .toArray();
        Sweep load = Sweep.of(hertz, each -> responses.get(each).antenna().at(each));
        return new State("", load, Optional.empty(), Optional.of(new State.Radiation("", new Tabulated(hertz, kept))));
    }
}
