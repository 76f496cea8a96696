package org.tunewright.compute.goal;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.internal.stock.Burden;
import org.tunewright.compute.internal.stock.Overload;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/**
 * How well a ladder serves a problem. The worst values cover every point of the data inside the bands, the bands'
 * edges, and the peaks in between. Every figure that Tunewright reports comes from here.
 */
public final class Assessment {

    private final Scenario scenario;
    private final Problem problem;

    private final List<Goal.Target> targets;
    private final Network network;
    /** Those of the cases in which power must pass. */
    private final List<Worst> extremes;

    private final List<Worst> stops;

    /** Found when first asked for, since most assessments are only ranked. */
    private volatile List<Overload> overloads;

    private Assessment(Scenario scenario, Network network, List<Goal.Target> targets, List<Worst> all) {
        this.scenario = scenario;
        this.network = network;
        this.targets = targets;
        problem = scenario.problem();
        extremes = all.stream().filter(worst -> worst.subject().isMatch()).toList();
        stops = all.stream().filter(worst -> !worst.subject().isMatch()).toList();
    }

    /** Evaluates a ladder. */
    public static Assessment of(Problem whole, Ladder ladder) {
        return of(Scenario.of(whole), ladder);
    }

    /**
     * Evaluates a ladder on all the cases of a scenario.
     *
     * @since 1.1
     */
    public static Assessment of(Scenario scenario, Ladder ladder) {
        return of(scenario, scenario.networkOf(ladder));
    }

    /**
     * Evaluates a whole network on all the cases of a scenario.
     *
     * @since 1.1
     */
    public static Assessment of(Scenario scenario, Network network) {
        Problem whole = scenario.problem();
        Sweep covered = scenario.setting().covered(network, whole.antenna());
        if (!(whole.goal() instanceof Goal.Widest widest)) {
            List<Goal.Target> targets = scenario.setting().feeds().getFirst().targets().stream()
                    .map(Goal.Target::of)
                    .toList();
            return new Assessment(
                    scenario,
                    network,
                    targets,
                    scenario.cases().stream()
                            .map(each -> new Worst(scenario, each, network))
                            .toList());
        }
        // The widest band has no case until it is found, and it ends with the data of any vendor's part.
        Scenario posed = covered == whole.antenna() ? scenario : scenario.withAntenna(covered);
        Problem problem = posed.problem();
        Ladder circuit = posed.setting().netlistOf(network).ladder(0, 0);
        Optional<Goal.Target> target =
                Reach.of(problem, circuit, widest).map(band -> new Goal.Target(band, widest.vswrLimit()));
        Case subject = target.map(held -> Case.of(posed.setting(), held))
                .orElseGet(() -> Case.atCentre(problem, posed.setting()));
        return new Assessment(posed, network, target.stream().toList(), List.of(new Worst(posed, subject, network)));
    }

    /**
     * The scenario that was assessed.
     *
     * @since 1.1
     */
    public Scenario scenario() {
        return scenario;
    }

    /** The problem that was assessed. */
    public Problem problem() {
        return problem;
    }

    /**
     * The whole network that was assessed.
     *
     * @since 1.1
     */
    public Network network() {
        return network;
    }

    /**
     * The figures of some states, feeds or throws alone, of which there is at least one.
     *
     * @since 1.1
     */
    public Assessment at(Predicate<Place> places) {
        List<Worst> some = Stream.concat(extremes.stream(), stops.stream())
                .filter(worst -> places.test(worst.subject().place()))
                .toList();
        return problem.goal() instanceof Goal.Widest
                ? this
                : new Assessment(
                        scenario,
                        network,
                        some.stream()
                                .map(Worst::subject)
                                .flatMap(each -> each.target().stream())
                                .distinct()
                                .toList(),
                        some);
    }

    /**
     * The figures of each state alone, in their order.
     *
     * @since 1.2
     */
    public List<Assessment> byState() {
        return Stream.concat(extremes.stream(), stops.stream())
                .collect(Collectors.groupingBy(
                        worst -> worst.subject().place().state(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> new Assessment(scenario, network, targets, own))
                .toList();
    }

    /**
     * The figures of each band alone, in each state, feed and throw.
     *
     * @since 1.2
     */
    public SequencedMap<Case, Assessment> byBand() {
        SequencedMap<Case, Assessment> each = new LinkedHashMap<>();
        extremes.forEach(worst -> each.put(
                worst.subject(),
                new Assessment(
                        scenario,
                        network,
                        targets.isEmpty()
                                ? targets
                                : worst.subject().target().stream().toList(),
                        List.of(worst))));
        return each;
    }

    /**
     * Where the total efficiency is least.
     *
     * @since 1.1
     */
    public Place worstPlace() {
        return leastEfficient().subject().place();
    }

    /** The ladder that was assessed or, with several feeds or a switch, the list of the {@link #network()}'s parts. */
    public Ladder ladder() {
        return network.parts();
    }

    /** The network's response at the {@link #worstPlace()}, wherever there are data, smooth enough to draw. */
    public Response response() {
        return scenario.respond(network, worstPlace()).smoothed();
    }

    /** The bands asked for, or the one reached around the centre; none if the centre itself misses the limit. */
    public List<Band> bands() {
        return targets.stream().map(Goal.Target::band).toList();
    }

    /** The fractional bandwidths of the bands, added up. */
    public double fractionalBandwidth() {
        return bands().stream().mapToDouble(Band::fractionalBandwidth).sum();
    }

    /** The highest VSWR in the bands or, without a band, the VSWR at the centre. */
    public double worstVswr() {
        return extremes.stream().mapToDouble(Worst::vswr).max().orElseThrow();
    }

    /** The lowest total efficiency in the bands, in dB. */
    public double worstEfficiencyDb() {
        return 10 * Math.log10(Math.max(0, leastEfficient().efficiency()));
    }

    /** Whether every band holds its limit, every stop band its rejection and, with a transmit power, every part its ratings. */
    public boolean meetsGoal() {
        return holdsLimits() && overloads().isEmpty();
    }

    /**
     * The ratings that are passed at the scenario's transmit power, with exact values.
     *
     * @noreference A plug-in asks whether it {@link #meetsGoal()}.
     */
    public List<Overload> overloads() {
        if (overloads == null) {
            overloads = Burdens.overloads(scenario, network, matches(), Burdens.stepsFor(scenario));
        }
        return overloads;
    }

    /**
     * The most that each valued part bears at a power, and then the switch if there is one.
     *
     * @noreference A plug-in asks for the stress.
     */
    public List<Burden> burdens(double watts) {
        return new Burdens(scenario, network, matches(), watts, Burdens.stepsFor(scenario)).all();
    }

    private List<Case> matches() {
        return extremes.stream().map(Worst::subject).toList();
    }

    /**
     * Whether every band holds its limit and every stop band its rejection, whatever the parts bear.
     *
     * @since 1.3
     */
    public boolean holdsLimits() {
        return !targets.isEmpty() && holdsStopBands() && extremes.stream().allMatch(Worst::holds);
    }

    /**
     * Whether every stop band is as far down as it must be, and any isolation that is required.
     *
     * @since 1.1
     */
    public boolean holdsStopBands() {
        return stops.stream().allMatch(Worst::holds);
    }

    /**
     * The hard limit that is missed most, if any is.
     *
     * @noreference A plug-in asks whether it {@link #meetsGoal()}.
     */
    public Optional<Miss> worstMiss() {
        return stops.stream()
                .filter(worst -> !worst.holds())
                .max(Comparator.comparingDouble(Worst::excess))
                .map(worst -> new Miss(worst.subject().requirement(), worst.excess()));
    }

    /**
     * How far the total efficiency is down in a stop band, at least, in dB above zero.
     *
     * @since 1.1
     */
    public double rejectionDb(Band stopBand) {
        return -10
                * Math.log10(stops.stream()
                        .filter(worst -> worst.subject().band().equals(stopBand))
                        .mapToDouble(Worst::mostEfficiency)
                        .max()
                        .orElseThrow());
    }

    /**
     * The least isolation between the feeds, in dB; infinite with one feed.
     *
     * @since 1.1
     */
    public double worstIsolationDb() {
        return extremes.stream().mapToDouble(Worst::isolationDb).min().orElseThrow();
    }

    /**
     * The least share of the available power that reaches the antenna, whatever that does with it.
     *
     * @since 1.1
     */
    public double leastDelivered() {
        return extremes.stream().mapToDouble(Worst::leastDelivered).min().orElseThrow();
    }

    /** The part of the worst loss that is reflected, in dB above zero. With the {@link #heatLossDb()} and the {@link #antennaLossDb()} it makes the {@link #worstEfficiencyDb()}. */
    public double mismatchLossDb() {
        return -10
                * Math.log10(Math.max(
                        0,
                        heatsNothing()
                                ? leastEfficient().delivered()
                                : leastEfficient().accepted()));
    }

    /** The part of the worst loss that heats the network, in dB above zero. */
    public double heatLossDb() {
        return heatsNothing()
                ? 0
                : -10 * Math.log10(Math.max(0, leastEfficient().delivered())) - mismatchLossDb();
    }

    /**
     * The part of the worst loss that reaches the antenna and is not radiated: its own loss, and what leaves through its other ports. In dB above zero.
     *
     * @since 1.1
     */
    public double antennaLossDb() {
        Worst worst = leastEfficient();
        return worst.efficiency() > 0 ? 10 * Math.log10(worst.delivered() / worst.efficiency()) : 0;
    }

    /** A figure to rank networks for one problem by; lower is better. */
    public double cost() {
        if (problem.goal() instanceof Goal.Widest) {
            return targets.isEmpty() ? Double.POSITIVE_INFINITY : 1 / Reach.centred(problem, bands().getFirst());
        }
        return new Cost(scenario, extremes, stops).of(holdsStopBands());
    }

    private boolean heatsNothing() {
        return scenario.setting()
                .netlistOf(network)
                .ladder(worstPlace().feed(), worstPlace().setting())
                .lossless();
    }

    private Worst leastEfficient() {
        return Collections.min(extremes, Comparator.comparingDouble(Worst::efficiency));
    }
}
