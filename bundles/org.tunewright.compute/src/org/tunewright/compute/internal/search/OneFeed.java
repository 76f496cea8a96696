package org.tunewright.compute.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.layout.Sites;
import org.tunewright.compute.internal.problem.Feed;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.State;
import org.tunewright.compute.internal.table.Tabulated;
import org.tunewright.compute.sweep.Sweep;

/** One feed of several as a scenario of its own, while the other ladders stay. A search for the worst case has no reason to improve a feed that is not the worst, but its user has. */
public final class OneFeed {
    private OneFeed() {}

    /** The feed, from 0, as a one-port on its board. What leaves through the other ports counts as its radiation efficiency. */
    public static Scenario of(Scenario scenario, Network network, int feed) {
        Setting setting = scenario.setting();
        List<State> states = IntStream.range(0, setting.states().size())
                .mapToObj(state -> stateAt(scenario, network, new Place(state, feed, 0)))
                .toList();
        Feed own = setting.feeds().get(feed);
        // The limits on values follow the middle of all the feeds' bands, and not of this one's.
        double center = scenario.problem().goal().center();
        AllowedParts allowed = scenario.allowed();
        if (!scenario.stock().toleranced()) {
            allowed = allowed.withLimits(allowed.range(true, center), allowed.range(false, center));
        }
        Sites sites = new Sites(
                List.of(scenario.layout(feed)),
                scenario.sites().locked(),
                scenario.sites().tolerances(),
                0,
                List.of());
        Goal goal = new Goal.Cover(own.targets().stream().map(Goal.Target::of).toList());
        return Scenario.of(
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

    private static State stateAt(Scenario scenario, Network network, Place place) {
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
