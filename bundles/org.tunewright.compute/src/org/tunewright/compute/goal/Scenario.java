package org.tunewright.compute.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Sites;
import org.tunewright.compute.internal.ports.Coupling;
import org.tunewright.compute.internal.problem.PassBand;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.Viewpoint;
import org.tunewright.compute.internal.stock.Drive;
import org.tunewright.compute.internal.stock.Overload;
import org.tunewright.compute.internal.stock.Stock;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/**
 * Everything that one network must do, as a list of {@link Case cases}, and what it may be built from. Immutable.
 *
 * @since 1.1
 */
public final class Scenario {
    private final Problem problem;
    private final Setting setting;
    private final Map<Place, Viewpoint> viewpoints;
    private final List<Case> cases;

    private final Sites sites;
    private final Stock stock;
    private final Lot lot;
    private final Drive drive;

    private Scenario(
            Problem problem,
            Setting setting,
            Map<Place, Viewpoint> viewpoints,
            List<Case> cases,
            Lot lot,
            Drive drive) {
        this.lot = lot;
        this.drive = drive;
        this.problem = problem;
        this.setting = setting;
        this.viewpoints = viewpoints;
        this.cases = cases;

        sites = problem.allowed().sites();
        stock = problem.allowed().stock(problem.goal().center());
    }

    /** The scenario of a problem: one case for each band. The goal of the widest band has none, since its band is not known yet. */
    public static Scenario of(Problem problem) {
        return of(problem, problem.setting(Layout.FREE));
    }

    /**
     * The scenario of a setting: a case for each state and band, and then one for each state, stop band and throw.
     *
     * @param problem the first state's view of it
     * @noreference A plug-in is given its scenario.
     */
    public static Scenario of(Problem problem, Setting setting) {
        return of(problem, setting, setting.typical(), new Lot(setting));
    }

    static Scenario of(Problem problem, Setting setting, List<Integer> states, Lot lot) {
        Map<Place, Viewpoint> viewpoints = new LinkedHashMap<>();
        List<Case> matches = new ArrayList<>();
        List<Case> stops = new ArrayList<>();
        for (int state : states) {
            for (int feed = 0; feed < setting.feeds().size(); feed++) {
                List<PassBand> targets = setting.feeds().get(feed).targets();
                for (int thrown = 0; thrown < Math.max(1, setting.throwCount()); thrown++) {
                    Place place = new Place(state, feed, thrown);
                    Viewpoint viewpoint = new Viewpoint(setting, state, feed, thrown);
                    viewpoints.put(place, viewpoint);
                    (setting.throwCount() > 0 ? targets.subList(thrown, thrown + 1) : targets)
                            .forEach(target -> matches.add(Case.of(
                                    place, viewpoint, target.band(), new Requirement.Match(target.vswrLimit()))));
                    setting.stopBands()
                            .forEach(stop -> stops.add(Case.of(
                                    place, viewpoint, stop.band(), new Requirement.Reject(stop.rejectionDb()))));
                    if (setting.use().isolationDb() > 0) {
                        Viewpoint leakage = viewpoint.ofLeakage();
                        targets.forEach(target -> stops.add(Case.of(
                                place,
                                leakage,
                                target.band(),
                                new Requirement.Reject(setting.use().isolationDb()))));
                    }
                }
            }
        }
        return new Scenario(
                problem,
                setting,
                viewpoints,
                Stream.concat(matches.stream(), stops.stream()).toList(),
                lot,
                Drive.NONE);
    }

    /**
     * The same with the cases of every unit of a lot, where this one has those of its typical units.
     *
     * @since 1.2
     */
    public Scenario ofAllStates() {
        Scenario all = lot.all(problem);
        return new Scenario(problem, setting, all.viewpoints, all.cases, lot, drive);
    }

    /**
     * The same with the cases of one state or unit alone.
     *
     * @since 1.2
     */
    public Scenario ofState(int state) {
        return new Scenario(problem, setting, lot.all(problem).viewpoints, lot.casesOf(problem, state), lot, drive);
    }

    /** The view of it that has one antenna, one goal and one resistance. */
    public Problem problem() {
        return problem;
    }

    /**
     * The {@link #problem()} for whatever knows no board: its antenna is as the first footprint sees it.
     *
     * @since 1.2
     */
    public Problem problemAtFirstSite() {
        return setting.hasBoard()
                ? new Problem(
                        setting.statesAtFirstSite().getFirst().impedance(),
                        problem.goal(),
                        problem.sourceResistance(),
                        allowed())
                : problem;
    }

    /**
     * What the cases were made from.
     *
     * @noreference A plug-in reads the cases.
     */
    public Setting setting() {
        return setting;
    }

    /** What is required: first where power must pass, then where it must not. */
    public List<Case> cases() {
        return cases;
    }

    /** Every state, feed and throw. */
    public List<Place> places() {
        return List.copyOf(viewpoints.keySet());
    }

    /** What the network may be built from. */
    public AllowedParts allowed() {
        return problem.allowed();
    }

    /** The same cases with other parts allowed. */
    public Scenario withAllowed(AllowedParts other) {
        return new Scenario(problem.withAllowed(other), setting, viewpoints, cases, lot, drive);
    }

    /**
     * The same board with another antenna or goal, for a scenario that has no more than a problem has.
     *
     * @since 1.2
     */
    public Scenario withProblem(Problem other) {
        return of(other, other.setting(setting.feeds().getFirst().board())).withDrive(drive);
    }

    /**
     * The transmit power, at which the parts must keep their ratings.
     *
     * @noreference A plug-in asks whether an assessment meets the goal.
     */
    public Drive drive() {
        return drive;
    }

    /**
     * The same at another transmit power.
     *
     * @noreference A plug-in is given its scenario.
     */
    public Scenario withDrive(Drive other) {
        return other == drive ? this : new Scenario(problem, setting, viewpoints, cases, lot, other);
    }

    /**
     * The ratings that a network passes, as seen in so many steps across each band.
     *
     * @noreference It is for the search.
     */
    public List<Overload> overloadsOf(Network network, int steps) {
        return Burdens.overloads(
                this, network, cases.stream().filter(Case::isMatch).toList(), steps);
    }

    /**
     * What the inductors and capacitors come from.
     *
     * @noreference A plug-in reads the {@link #allowed()} parts.
     */
    public Stock stock() {
        return stock;
    }

    /**
     * Where parts may go, and which stay.
     *
     * @noreference A plug-in reads the {@link #allowed()} parts.
     */
    public Sites sites() {
        return sites;
    }

    /**
     * A feed's board with its locked parts or, one past the last feed, the sites at the antenna's ports.
     *
     * @noreference A plug-in reads the {@link #allowed()} parts.
     */
    public Layout layout(int feed) {
        return sites.layout(
                feed,
                feed < setting.feeds().size()
                        ? setting.feeds().get(feed).board()
                        : setting.use().layout());
    }

    /** How much the loss in a band with a VSWR limit counts: 1 for the strictest, and less for the others. With a kit or more than a plain problem, the aim is the worst efficiency of all, and the limits decide only what meets the goal. */
    public double weightOf(double vswrLimit) {
        return stock.toleranced() || !setting.isPlain()
                ? 1
                : Reflection.lossRatio(problem.goal().vswrLimit()) / Reflection.lossRatio(vswrLimit);
    }

    /** The network that a ladder stands for here. */
    public Network networkOf(Ladder ladder) {
        return setting.bare().withLadder(0, ladder);
    }

    /** A network's response at a place, wherever the antenna, the source and its parts have data, at the antenna's own points. */
    public Response respond(Network network, Place place) {
        Viewpoint viewpoint = viewpoints.get(place);
        Sweep load = setting.covered(network, viewpoint.impedance());
        if (setting.source().data().isPresent()) {
            DoubleStream edges = cases.stream()
                    .flatMapToDouble(each ->
                            DoubleStream.of(each.band().low(), each.band().high()))
                    .filter(load::covers);
            load = Sweep.of(
                    DoubleStream.concat(Arrays.stream(load.frequencies()), edges)
                            .filter(setting.source()::drivesAt)
                            .sorted()
                            .distinct()
                            .toArray(),
                    load::at);
        }
        return viewpoint.respond(network, load);
    }

    /**
     * The antenna at a place and a frequency, as its feeds see it.
     *
     * @noreference It is for the optimiser.
     */
    public Coupling coupling(Place place, double hertz) {
        return viewpoints.get(place).coupling(hertz);
    }
}
