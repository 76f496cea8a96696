package org.tunewright.design.posing;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.board.Pcb;
import org.tunewright.compute.internal.builds.Learned;
import org.tunewright.compute.internal.builds.Pigtail;
import org.tunewright.compute.internal.doubt.Doubts;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.problem.Feed;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.State;
import org.tunewright.compute.internal.problem.StopBand;
import org.tunewright.compute.internal.problem.Switching;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.Decks;
import org.tunewright.design.antenna.Pigtails;
import org.tunewright.design.antenna.Solving;
import org.tunewright.design.antenna.Sources;
import org.tunewright.design.antenna.States;
import org.tunewright.design.board.BoardRules;
import org.tunewright.design.board.Boards;
import org.tunewright.design.builds.Builds;
import org.tunewright.design.builds.Learner;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.goal.Legs;
import org.tunewright.design.goal.StopBands;
import org.tunewright.design.kicad.DrawnBoard;
import org.tunewright.design.network.Baluns;
import org.tunewright.design.network.Networks;
import org.tunewright.design.network.PortSites;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.stock.CrossSections;
import org.tunewright.model.Antenna;
import org.tunewright.model.BuiltAntenna;
import org.tunewright.model.Design;

/**
 * The one way from a design to the question that the engine answers. Every command and view starts here.
 *
 * <ol>
 *   <li>The antenna gives its sweep: as it was read, as it is solved, or as its builds show it through their board.
 *   <li>The feed line is removed, and a balanced design is halved.
 *   <li>The states, the source, the boards and the goal become the cases of a scenario.
 *   <li>The design's network brings the transmit power and its parts' ratings.
 *   <li>The {@link Task} says which parts stay and which stock is in force.
 * </ol>
 *
 * <p>It remembers the first three steps, so that tuning a part costs only the network. One thread may use it.
 */
public final class Posing {
    private final Learner learner = new Learner();

    /** The last result of the first three steps. */
    private Circumstances last;

    /** It has solved its tracks, which takes longer than all else when a length is tuned. */
    private Optional<Pcb> pcb = Optional.empty();

    /** A scenario knows its locked parts by their identity, so each task for one design gets the same network. */
    private Posed latest;

    /** Whether it takes an antenna's dimensions from the runs that there are, and never makes one. */
    private boolean estimates;

    /** The last runs. They are kept though posing fails after them. */
    private Solving solving = Solving.NONE;

    /** A posing that makes no run. It shares those of an earlier one, and any that are made later. */
    public static Posing estimating(Posed earlier) {
        Posing posing = after(earlier);
        posing.estimates = true;
        return posing;
    }

    /** A posing for changed copies of a design, or for other tasks, which need not solve or learn again. */
    public static Posing after(Posed earlier) {
        Posing posing = new Posing();
        posing.last = earlier.circumstances();
        posing.latest = earlier;
        posing.solving = earlier.circumstances().solving();
        if (earlier.design().getAntenna() instanceof BuiltAntenna built && built.getPresent() == null) {
            earlier.circumstances().learned().ifPresent(known -> posing.learner.remember(earlier.design(), known));
        }
        return posing;
    }

    /**
     * Poses a design, which nobody may change afterwards. A goal that does not suit the data gives no scenario, but its cause.
     *
     * @throws InputException if the antenna or the network cannot be computed, or the task cannot be done
     */
    public Posed pose(Design design, Task task, IProgressMonitor monitor) {
        if (last == null || !areAlike(last.design(), design)) {
            last = circumstancesOf(design, monitor);
        }
        Network network = latest != null && latest.design() == design ? latest.network() : Networks.networkOf(design);
        latest = new Posed(
                design, last, network, last.scenario().map(scenario -> scenario.withDrive(Drives.of(design, network))));
        if (task.freedom() == Task.Freedom.NONE) {
            return latest;
        }
        FullScenario stocked = Stocks.inForce(latest, task, monitor);
        return new Posed(
                design,
                last,
                network,
                Optional.of(
                        task.freedom() == Task.Freedom.VALUES
                                ? Locks.forValues(
                                        stocked.withDrive(stocked.drive().forValues()), latest, task)
                                : stocked.withAllowed(stocked.allowed().withSites(Locks.sitesOf(latest, task)))));
    }

    /** Whether posing a design takes a run of a solver, and so time. */
    public boolean mustSolve(Design design) {
        return holdsFor(design, PosedStates::needRuns);
    }

    /** Whether the runs that there are tell of the antenna at a design's dimensions. */
    public boolean canEstimate(Design design) {
        return holdsFor(
                design,
                states -> IntStream.range(0, design.getStates().size() + 1)
                        .filter(states::isSolved)
                        .allMatch(state ->
                                states.solutionOf(state, states.dimensions()).isPresent()));
    }

    /** It holds for no design that is at fault. Posing that says why. */
    private boolean holdsFor(Design design, Predicate<PosedStates> question) {
        try {
            return question.test(new PosedStates(design, solving.followedBy(design)));
        } catch (InputException fault) {
            return false;
        }
    }

    private Sweep measuredOf(Design design, PosedStates states, IProgressMonitor monitor) {
        if (!states.isSolved(0)) {
            return hasSweepOf(design) ? last.measured() : Antennas.sweepOf(design.getAntenna(), monitor);
        }
        Antennas.check(design.getAntenna());
        return (estimates
                        ? states.solutionOf(0, states.dimensions()).orElseThrow(Posing::tooFewRuns)
                        : solving.runsOf(0).orElseThrow().solve(states.dimensions(), monitor))
                .impedance();
    }

    /** The states, of which the first has this impedance at its terminals unless it is solved. */
    private List<State> statesOf(Design design, PosedStates states, Sweep first, IProgressMonitor monitor) {
        List<Antenna> antennas = States.statesOf(design);
        Pigtail line = Pigtails.of(design.getPortExtension());
        return IntStream.range(0, antennas.size())
                .mapToObj(state -> {
                    if (!states.isSolved(state)) {
                        return states.of(
                                state,
                                state == 0
                                        ? first
                                        : Legs.share(
                                                design,
                                                line.removeFrom(Antennas.sweepOf(antennas.get(state), monitor))));
                    }
                    return estimates
                            ? states.estimated(state, states.dimensions()).orElseThrow(Posing::tooFewRuns)
                            : states.solved(state, states.dimensions(), monitor);
                })
                .toList();
    }

    private static InputException tooFewRuns() {
        return new InputException("The antenna has not been solved near these dimensions yet.");
    }

    private boolean hasSweepOf(Design design) {
        return last != null
                && EcoreUtil.equals(last.design().getAntenna(), design.getAntenna())
                && !Antennas.followsGoal(design.getAntenna());
    }

    private Circumstances circumstancesOf(Design design, IProgressMonitor monitor) {
        solving = solving.followedBy(design);
        PosedStates states = new PosedStates(design, solving);
        Sweep measured = measuredOf(design, states, monitor);
        Goal goal = Goals.goalOf(design);
        Sweep terminals = measured;
        Optional<Learned> learned = Optional.empty();
        try {
            requireSound(design);
            Optional<Pcb> stated = CrossSections.pcbOf(design);
            pcb = stated.equals(pcb) ? pcb : stated;
            learned = learner.learn(design, pcb, monitor);
            terminals = learned.map(Learned::antenna)
                    .orElseGet(() -> Legs.share(
                            design, Pigtails.of(design.getPortExtension()).removeFrom(measured)));
            Optional<Layout> learnedBoard = learned.map(Learned::board);
            requireLineSuits(design);
            Setting setting = settingOf(
                    design,
                    statesOf(design, states, terminals, monitor),
                    feed -> learnedBoard.orElseGet(() -> Boards.layoutOf(design, feed, pcb)),
                    StopBands.of(design, learned));
            // A strategy that knows one resistance gets the source's in the first band.
            double hertz =
                    goal instanceof Goal.Cover cover ? cover.bands().getFirst().center() : goal.center();
            Problem problem = new Problem(
                    setting.states().getFirst().impedance(),
                    goal,
                    setting.source().aimAt(hertz).getReal());
            return new Circumstances(
                    design,
                    solving,
                    measured,
                    terminals,
                    learned,
                    Optional.of(FullScenario.of(problem, setting)
                            .withDoubts(learned.map(Learned::doubts).orElse(Doubts.PRIOR))),
                    warningsOf(problem, setting, learned));
        } catch (InputException unsuited) {
            // A wrong value often shows first as an antenna that cannot be, so what the builds say of it leads.
            String cause = learned.map(found -> found.suspicion() + " ").orElse("") + unsuited.getMessage();
            return new Circumstances(
                    design, solving, measured, terminals, learned, Optional.empty(), List.of(cause.strip()));
        }
    }

    private static void requireSound(Design design) {
        BoardRules.check(design);
        Baluns.checkBoard(design);
        Goals.checkDemands(design);
        DrawnBoard.obstacle(design).ifPresent(fault -> {
            throw new InputException(fault);
        });
        if (design.isBalanced()
                && (Feeds.makeASystem(design)
                        || !Builds.of(design).isEmpty()
                        || design.getBoard().getLayout() != null)) {
            throw new InputException(
                    "A balanced network is two equal ladders on one load. It cannot have feeds, sites, a switch, builds or a KiCad board.");
        }
    }

    private static List<String> warningsOf(Problem first, Setting setting, Optional<Learned> learned) {
        List<Band> bands = first.goal() instanceof Goal.Cover cover ? cover.bands() : List.of();
        Stream<String> ofStates = setting.typical().stream()
                .map(setting.states()::get)
                .flatMap(state -> new Problem(state.impedance(), first.goal(), first.sourceResistance())
                        .warnings(bands).stream()
                                .map(warning -> setting.states().size() > 1 ? state.name() + ": " + warning : warning));
        Stream<String> ofBuilds = learned.stream()
                .flatMap(found -> Stream.concat(found.warnings().stream(), found.doubt(bands).stream()));
        return Stream.concat(ofBuilds, ofStates).toList();
    }

    private static void requireLineSuits(Design design) {
        Pigtail line = Pigtails.of(design.getPortExtension());
        if (Feeds.nameAnyPort(design) && !line.isNone()) {
            throw new InputException(
                    "A feed line can be removed from one port alone, and the design has feeds. Extend the ports on the analyser.");
        }
        line.fixture()
                .ifPresent(fixture -> design.getGoal()
                        .getBands()
                        .forEach(band -> fixture.requireValidIn(new Band(band.getLow(), band.getHigh()))));
    }

    /**
     * The setting of a design.
     *
     * @param boards gives each feed's
     * @throws InputException if its parts do not suit each other
     */
    private static Setting settingOf(
            Design design, List<State> states, IntFunction<Layout> boards, List<StopBand> stopBands) {
        List<Feed> feeds = Feeds.of(design);
        return new Setting(
                states,
                Sources.sourceOf(design),
                IntStream.range(0, feeds.size())
                        .mapToObj(feed ->
                                new Feed(feeds.get(feed).port(), feeds.get(feed).targets(), boards.apply(feed)))
                        .toList(),
                stopBands,
                Wiring.switchOf(design)
                        .map(found -> new Switching(
                                found.getAperturePort(), found.getOnResistance(), found.getOffCapacitance())),
                PortSites.useOf(design),
                design.isLot());
    }

    /** Whether two designs pose the same question, whatever their networks. */
    private static boolean areAlike(Design first, Design second) {
        // In one comparison, so that the builds' parts must be on the same footprints.
        return EcoreUtil.equals(questionOf(first), questionOf(second))
                && numbersOf(first).equals(numbersOf(second));
    }

    private static List<EObject> questionOf(Design design) {
        // The kit gives the size of the pads.
        return Stream.<Stream<? extends EObject>>of(
                        Stream.of(
                                design.getGoal(),
                                design.getSource(),
                                design.getBoard(),
                                design.getPortExtension(),
                                design.getAntenna()),
                        design.getStates().stream(),
                        Stream.ofNullable(design.getKit()).filter(any -> Boards.isCircuit(design)))
                .<EObject>flatMap(each -> each)
                .toList();
    }

    private static List<Object> numbersOf(Design design) {
        return List.of(
                design.isBalanced(),
                design.isLot(),
                Wiring.switchOf(design)
                        .map(found ->
                                List.of(found.getAperturePort(), found.getOnResistance(), found.getOffCapacitance())));
    }

    /** Whether a design is one ladder between one impedance and one resistance, and no more. */
    public static boolean isPlain(Design design) {
        return !Feeds.makeASystem(design)
                && design.getStates().isEmpty()
                && design.getAntenna().getEfficiency() == null
                && (design.getGoal().getBands().isEmpty() || !Decks.isLossy(design.getAntenna()))
                && design.getSource().getData() == null
                && design.getSource().getCircuit() == null
                && design.getSource().getReactance() == 0
                && design.getGoal().getStopBands().isEmpty()
                && !Goals.hasAims(design);
    }
}
