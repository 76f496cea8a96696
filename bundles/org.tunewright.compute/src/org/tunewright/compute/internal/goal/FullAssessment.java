package org.tunewright.compute.internal.goal;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SequencedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.problem.StopBand;
import org.tunewright.compute.internal.stock.Burden;
import org.tunewright.compute.internal.stock.Overload;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** An assessment with what only the host asks of it: its parts by state and band, its misses, and what the parts bear. */
public final class FullAssessment extends Assessment {

    private final FullScenario scenario;
    private final Problem problem;

    private final List<Band> bands;
    private final Network network;
    /** Those of the cases in which power must pass. */
    private final List<Worst> extremes;

    private final List<Worst> stops;

    /** Found when first asked for, since most assessments are only ranked. */
    private volatile List<Overload> overloads;

    private FullAssessment(FullScenario scenario, Network network, List<Band> bands, List<Worst> all) {
        this.scenario = scenario;
        this.network = network;
        this.bands = bands;
        problem = scenario.problem();
        extremes = all.stream().filter(worst -> worst.subject().isMatch()).toList();
        stops = all.stream().filter(worst -> !worst.subject().isMatch()).toList();
    }

    /** Evaluates a ladder. */
    public static FullAssessment of(Problem whole, Ladder ladder) {
        return of(FullScenario.of(whole), ladder);
    }

    /** Evaluates a ladder on all the cases of a scenario. */
    public static FullAssessment of(FullScenario scenario, Ladder ladder) {
        return of(scenario, scenario.networkOf(ladder));
    }

    /** Evaluates a whole network on all the cases of a scenario. */
    public static FullAssessment of(FullScenario scenario, Network network) {
        Problem whole = scenario.problem();
        Sweep covered = scenario.setting().covered(network, whole.antenna());
        if (!(whole.goal() instanceof Goal.Widest widest)) {
            return new FullAssessment(
                    scenario,
                    network,
                    scenario.setting().feeds().getFirst().bands(),
                    scenario.cases().stream()
                            .map(each -> new Worst(scenario, each, network))
                            .toList());
        }
        // The widest band has no case until it is found, and it ends with the data of any vendor's part.
        FullScenario posed = covered == whole.antenna() ? scenario : scenario.withAntenna(covered);
        Problem problem = posed.problem();
        Ladder circuit = posed.setting().netlistOf(network).ladder(0, 0);
        Optional<Goal.Target> target =
                Reach.of(problem, circuit, widest).map(band -> new Goal.Target(band, widest.vswrLimit()));
        Case subject = target.map(held -> ViewedCase.of(posed.setting(), held))
                .orElseGet(() -> ViewedCase.atCentre(problem, posed.setting()));
        return new FullAssessment(
                posed,
                network,
                target.map(Goal.Target::band).stream().toList(),
                List.of(new Worst(posed, subject, network)));
    }

    @Override
    public FullScenario scenario() {
        return scenario;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public FullAssessment at(Predicate<Place> places) {
        List<Worst> some = Stream.concat(extremes.stream(), stops.stream())
                .filter(worst -> places.test(worst.subject().place()))
                .toList();
        return problem.goal() instanceof Goal.Widest
                ? this
                : new FullAssessment(
                        scenario,
                        network,
                        some.stream()
                                .map(Worst::subject)
                                .filter(Case::isMatch)
                                .map(Case::band)
                                .distinct()
                                .toList(),
                        some);
    }

    /** The figures of each state alone, in their order. */
    public List<FullAssessment> byState() {
        return Stream.concat(extremes.stream(), stops.stream())
                .collect(Collectors.groupingBy(
                        worst -> worst.subject().place().state(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> new FullAssessment(scenario, network, bands, own))
                .toList();
    }

    /** The figures of each band alone, in each state, feed and throw. */
    public SequencedMap<Case, FullAssessment> byBand() {
        SequencedMap<Case, FullAssessment> each = new LinkedHashMap<>();
        extremes.forEach(worst -> each.put(
                worst.subject(),
                new FullAssessment(
                        scenario,
                        network,
                        bands.isEmpty() ? bands : List.of(worst.subject().band()),
                        List.of(worst))));
        return each;
    }

    @Override
    public Place worstPlace() {
        return Collections.max(extremes, Comparator.comparingDouble(Worst::deficit))
                .subject()
                .place();
    }

    @Override
    public Ladder ladder() {
        return network.parts();
    }

    @Override
    public Response response() {
        return scenario.respond(network, worstPlace()).smoothed();
    }

    @Override
    public List<Band> bands() {
        return bands;
    }

    @Override
    public double fractionalBandwidth() {
        return bands().stream().mapToDouble(Band::fractionalBandwidth).sum();
    }

    @Override
    public double worstVswr() {
        return extremes.stream().mapToDouble(Worst::vswr).max().orElseThrow();
    }

    @Override
    public double worstEfficiencyDb() {
        return 10 * Math.log10(Math.max(0, leastEfficient().efficiency()));
    }

    @Override
    public boolean meetsGoal() {
        return holdsLimits() && overloads().isEmpty();
    }

    /** The ratings that are passed at the scenario's transmit power, with exact values. */
    public List<Overload> overloads() {
        if (overloads == null) {
            overloads = Burdens.overloads(scenario, network, matches(), Burdens.stepsFor(scenario));
        }
        return overloads;
    }

    /** The most that each valued part bears at a power, and then the switch if there is one. */
    public List<Burden> burdens(double watts) {
        return new Burdens(scenario, network, matches(), watts, Burdens.stepsFor(scenario)).all();
    }

    private List<Case> matches() {
        return extremes.stream().map(Worst::subject).toList();
    }

    /** Whether every band holds its limit and every stop band its rejection, whatever the parts bear. */
    public boolean holdsLimits() {
        return !bands.isEmpty() && holdsStopBands() && extremes.stream().allMatch(Worst::holds);
    }

    @Override
    public boolean holdsStopBands() {
        return stops.stream().allMatch(Worst::holds);
    }

    /** How it stands to each case: first where power must pass, then the hard limits. */
    public List<Margin> margins() {
        return Stream.concat(extremes.stream(), stops.stream())
                .map(Worst::margin)
                .toList();
    }

    /**
     * The worst margin of the bands in dB, or that of a hard limit which is missed by more. So it is what the search raises, and
     * below 0 just if the goal is missed. A limit that holds is mostly held with nothing to spare, and would hide the rest.
     */
    public double marginDb() {
        return Stream.concat(extremes.stream(), stops.stream().filter(worst -> !worst.holds()))
                .mapToDouble(worst -> worst.margin().marginDb())
                .filter(margin -> !Double.isNaN(margin))
                .min()
                // A noise figure without a goal has no margin, so the limits beside it have the say.
                .orElseGet(() -> stops.stream()
                        .mapToDouble(worst -> worst.margin().marginDb())
                        .min()
                        .orElse(Double.NaN));
    }

    /** The highest noise figure in the bands, if the source is an amplifier. */
    public Optional<NoiseFigure> noise() {
        return extremes.stream()
                .flatMap(worst -> worst.noise().stream())
                .max(Comparator.comparingDouble(NoiseFigure::figureDb));
    }

    /** The same in dB. */
    public OptionalDouble worstNoiseFigureDb() {
        return noise().stream().mapToDouble(NoiseFigure::figureDb).findAny();
    }

    /** What its built units are ranked by, in dB: the worst efficiency or, if the goal has aims of its own, their worst margin. If it {@link Setting#ranksByNoise()}, it is minus the noise figure. */
    public double meritDb() {
        return -10
                * Math.log10(extremes.stream().mapToDouble(Worst::deficit).max().orElseThrow());
    }

    /** The hard limit that is missed most, if any is. */
    public Optional<Miss> worstMiss() {
        return stops.stream()
                .filter(worst -> !worst.holds())
                .max(Comparator.comparingDouble(Worst::excess))
                .map(worst -> new Miss(worst.subject().requirement(), worst.excess()));
    }

    @Override
    public double rejectionDb(Band stopBand) {
        return stops.stream()
                .map(Worst::margin)
                .filter(margin -> margin.kind() != Margin.Kind.LIMIT
                        && margin.stop()
                                .map(StopBand::band)
                                .orElse(margin.band())
                                .equals(stopBand))
                .mapToDouble(Margin::reached)
                .min()
                .orElseThrow();
    }

    @Override
    public double worstIsolationDb() {
        return extremes.stream().mapToDouble(Worst::isolationDb).min().orElseThrow();
    }

    @Override
    public double leastDelivered() {
        return extremes.stream().mapToDouble(Worst::leastDelivered).min().orElseThrow();
    }

    @Override
    public double mismatchLossDb() {
        return -10
                * Math.log10(Math.max(
                        0,
                        heatsNothing()
                                ? leastEfficient().delivered()
                                : leastEfficient().accepted()));
    }

    @Override
    public double heatLossDb() {
        return heatsNothing()
                ? 0
                : -10 * Math.log10(Math.max(0, leastEfficient().delivered())) - mismatchLossDb();
    }

    @Override
    public double antennaLossDb() {
        Worst worst = leastEfficient();
        return worst.efficiency() > 0 ? 10 * Math.log10(worst.delivered() / worst.efficiency()) : 0;
    }

    @Override
    public double cost() {
        if (problem.goal() instanceof Goal.Widest) {
            return bands.isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : 1
                            / (Reach.centred(problem, bands().getFirst())
                                    * (heatsNothing() ? 1 : Reach.earned(problem, leastDelivered())));
        }
        return new Cost(scenario, extremes, stops).of(holdsStopBands());
    }

    private boolean heatsNothing() {
        Place place = leastEfficient().subject().place();
        return scenario.setting()
                .netlistOf(network)
                .ladder(place.feed(), place.setting())
                .lossless();
    }

    private Worst leastEfficient() {
        return Collections.min(extremes, Comparator.comparingDouble(Worst::efficiency));
    }
}
