package org.tunewright.design.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Outlook;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.board.Pcb;
import org.tunewright.compute.internal.builds.Learned;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.shape.ShapedAntenna;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.compute.tolerance.Stress;
import org.tunewright.design.Designs;
import org.tunewright.design.antenna.AntennaLink;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.IgnoredCoupling;
import org.tunewright.design.antenna.Pigtails;
import org.tunewright.design.board.BoardRules;
import org.tunewright.design.board.Boards;
import org.tunewright.design.board.CrossSections;
import org.tunewright.design.board.Placement;
import org.tunewright.design.builds.Learner;
import org.tunewright.design.goal.Legs;
import org.tunewright.design.goal.Settings;
import org.tunewright.design.network.Networks;
import org.tunewright.formats.FileException;
import org.tunewright.model.Antenna;
import org.tunewright.model.BuiltAntenna;
import org.tunewright.model.Design;
import org.tunewright.model.ShapeAntenna;

/** Evaluates states of a design. It remembers the last antenna, so that tuning a part costs only the network. One thread may use it. */
public final class DesignEvaluator {
    private Antenna lastAntenna;
    private Design lastPosed;
    private Sweep measured;
    private Sweep antenna;
    private final Learner learner = new Learner();
    private Optional<Learned> learned = Optional.empty();
    /** By place. */
    private final Map<Place, Response> bare = new ConcurrentHashMap<>();

    private DesignEvaluator ofPassBands;
    private Optional<Scenario> scenario;
    private Optional<Outlook> outlook = Optional.empty();
    private List<Finding> goalFindings;
    /** It has solved its tracks, which takes longer than all else when a length is tuned. */
    private Optional<Pcb> pcb = Optional.empty();

    /** An evaluator for changed copies of a design, which need not learn its board again. */
    public static DesignEvaluator after(Evaluation earlier) {
        DesignEvaluator evaluator = new DesignEvaluator();
        if (earlier.design().getAntenna() instanceof BuiltAntenna built && built.getPresent() == null) {
            earlier.learned().ifPresent(known -> evaluator.learner.remember(earlier.design(), known));
        }
        return evaluator;
    }

    /** Loads a design, lets it follow its antenna's file, and evaluates it. */
    public static Evaluation evaluate(Path file, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 3);
        Design design = Designs.load(file, progress.split(1));
        try {
            return new DesignEvaluator()
                    .evaluate(design, AntennaLink.follow(design, file, progress.split(1)), progress.split(1));
        } catch (InputException fault) {
            throw new FileException(file, 0, fault.getMessage());
        }
    }

    /**
     * Evaluates a design, which nobody may change afterwards.
     *
     * @param fileWarnings what reading the antenna's file had to say
     * @throws InputException if its antenna or its network cannot be computed
     */
    public Evaluation evaluate(Design design, List<String> fileWarnings, IProgressMonitor monitor) {
        Evaluation evaluation = evaluateWithoutBound(design, fileWarnings, monitor);
        findBound();
        return evaluation;
    }

    /** Finds the bound of the last evaluation, once and on this thread, so that no view has to wait for it. */
    public void findBound() {
        outlook.ifPresent(Outlook::boundWarnings);
    }

    /** Like {@link #evaluate}, but whoever first asks for the bound computes it. */
    public Evaluation evaluateWithoutBound(Design design, List<String> fileWarnings, IProgressMonitor monitor) {
        prepare(design, monitor);
        Network network = Networks.networkOf(design);
        Optional<Scenario> driven = scenario.map(posed -> posed.withDrive(Overloads.driveOf(design, network)));
        List<Finding> findings = new ArrayList<>(goalFindings);
        Optional<Assessment> assessment = Optional.empty();
        // Off a board that is part of the circuit the figures would be believable, and wrong.
        Optional<String> misfit = Placement.misfit(design);
        boolean offBoard = misfit.isPresent() && Boards.isCircuit(design);
        misfit.ifPresent(
                cause -> findings.add(offBoard ? 0 : findings.size(), new Finding(offBoard, Finding.BOARD, cause)));
        try {
            assessment = driven.filter(posed -> !offBoard).map(posed -> Assessment.of(posed, network));
        } catch (InputException missesBand) {
            findings.addFirst(new Finding(true, Finding.GOAL, missesBand.getMessage()));
        }
        Optional<LotFigures> lot = assessment.flatMap(found -> LotFigures.of(design, found));
        Optional<String> miss = lot.isPresent()
                ? lot.get().miss()
                : assessment.filter(found -> !found.meetsGoal()).map(Figures::miss);
        miss.ifPresent(words -> findings.add(new Finding(false, Finding.GOAL, words)));
        scenario.flatMap(any -> IgnoredCoupling.ofIdlePorts(design))
                .ifPresent(warning -> findings.add(new Finding(false, Finding.ANTENNA, warning)));
        fileWarnings.forEach(warning -> findings.add(new Finding(false, Finding.ANTENNA, warning)));
        if (design.getAntenna() instanceof ShapeAntenna shape
                && ShapedAntenna.find(shape.getShape()).isEmpty()) {
            findings.add(new Finding(
                    false,
                    Finding.ANTENNA,
                    "The shape \"" + shape.getShape()
                            + "\" is not installed, so the sweep stored in the design is used."));
        }

        Networks.strays(design)
                .forEach(stray -> findings.add(new Finding(
                        false,
                        stray.getName(),
                        stray.getName() + " is at throw " + stray.getThrowNumber()
                                + ", which does not exist or is taken, so it is left out.")));
        Optional<Assessment> overAll = lot.isPresent() ? lot.map(LotFigures::whole) : assessment;
        List<Stress> stresses = overAll.filter(found -> design.getSource().getTransmitPower() > 0)
                .map(found -> Overloads.stressesOf(design, found))
                .orElse(List.of());
        overAll.ifPresent(found -> findings.addAll(Overloads.of(design, found)));
        List<View> views = scenario.isEmpty()
                        && !design.getGoal().getStopBands().isEmpty()
                ? viewsWithoutStopBands(design, monitor)
                : viewsOf(
                        design,
                        offBoard ? scenario.map(posed -> posed.setting().bare()).orElse(network) : network,
                        assessment);
        return new Evaluation(
                        design,
                        measured,
                        antenna,
                        learned,
                        network,
                        views,
                        views.getFirst(),
                        driven,
                        assessment,
                        lot,
                        outlook,
                        stresses,
                        List.copyOf(findings))
                .focusedOn(assessment.map(Assessment::worstPlace).orElse(Place.FIRST));
    }

    /** A stop band that does not suit the data leaves no figures, but the responses do not depend on it. */
    private List<View> viewsWithoutStopBands(Design design, IProgressMonitor monitor) {
        Design passing = EcoreUtil.copy(design);
        passing.getGoal().getStopBands().clear();
        if (ofPassBands == null) {
            ofPassBands = new DesignEvaluator();
        }
        return ofPassBands.evaluateWithoutBound(passing, List.of(), monitor).views().stream()
                .map(view -> new View(
                        view.place(), view.label(), view.antenna(), view.bare(), view.matched(), List.of(), List.of()))
                .toList();
    }

    /** Without a scenario there is still the first state, behind the network if that is one ladder and needs no board, to show where the data lie. */
    private List<View> viewsOf(Design design, Network network, Optional<Assessment> assessment) {
        if (scenario.isEmpty()) {
            Ladder ladder = Boards.isCircuit(design) || !network.isLadder() ? Ladder.EMPTY : network.ladder(0, 0);
            Sweep covered = ladder.covered(antenna);
            return List.of(new View(
                    Place.FIRST,
                    "",
                    covered,
                    bare.computeIfAbsent(
                            Place.FIRST,
                            place -> Ladder.EMPTY
                                    .respond(antenna, design.getSource().getResistance())
                                    .smoothed()),
                    ladder.respond(covered, design.getSource().getResistance()).smoothed(),
                    List.of(),
                    List.of()));
        }
        Scenario posed = scenario.get();
        return posed.places().parallelStream()
                .map(place -> {
                    Response response = posed.respond(network, place);
                    Response matched = response.smoothed();
                    Optional<Assessment> here = assessment.map(found -> found.at(place::equals));
                    return new View(
                            place,
                            View.labelOf(design, place),
                            response.antenna(),
                            bare.computeIfAbsent(
                                    place,
                                    key -> posed.respond(posed.setting().bare(), place)
                                            .smoothed()),
                            matched,
                            here.map(Assessment::bands).orElse(List.of()).stream()
                                    .sorted(Comparator.comparingDouble(Band::low))
                                    .toList(),
                            here.map(found -> reached(found, place, matched)).orElse(List.of()));
                })
                .toList();
    }

    /** Whether evaluating a design means solving a shape, which takes time. */
    public boolean mustSolve(Design design) {
        return design.getAntenna() instanceof ShapeAntenna && !EcoreUtil.equals(lastAntenna, design.getAntenna());
    }

    private void prepare(Design design, IProgressMonitor monitor) {
        boolean alike = lastPosed != null && Settings.areAlike(lastPosed, design);
        if (!EcoreUtil.equals(lastAntenna, design.getAntenna())
                || !alike && Antennas.followsGoal(design.getAntenna())) {
            measured = Antennas.sweepOf(design.getAntenna(), monitor);
            lastAntenna = design.getAntenna();
        }
        if (alike) {
            return;
        }
        lastPosed = null;
        Goal goal = Designs.goalOf(design);
        antenna = measured;
        learned = Optional.empty();
        bare.clear();
        try {
            BoardRules.check(design);
            Optional<Pcb> stated = CrossSections.pcbOf(design);
            pcb = stated.equals(pcb) ? pcb : stated;
            learned = learner.learn(design, pcb, monitor);
            antenna = learned.map(Learned::antenna)
                    .orElseGet(() -> Legs.share(
                            design, Pigtails.of(design.getPortExtension()).removeFrom(measured)));
            Setting setting = Settings.of(
                    design,
                    antenna,
                    feed -> learned.map(Learned::board).orElseGet(() -> Boards.layoutOf(design, feed, pcb)));
            // A strategy that knows one resistance gets the source's in the first band.
            double hertz =
                    goal instanceof Goal.Cover cover ? cover.bands().getFirst().center() : goal.center();
            Problem problem = new Problem(
                    setting.states().getFirst().impedance(),
                    goal,
                    setting.source().at(hertz).getReal());
            scenario = Optional.of(Scenario.of(problem, setting));
            List<Band> bands = goal instanceof Goal.Cover cover ? cover.bands() : List.of();
            Stream<String> ofStates = setting.typical().stream()
                    .map(setting.states()::get)
                    .flatMap(state -> new Problem(state.impedance(), goal, problem.sourceResistance())
                            .warnings(bands).stream()
                                    .map(warning ->
                                            setting.states().size() > 1 ? state.name() + ": " + warning : warning));
            Stream<String> ofBuilds = learned.stream()
                    .flatMap(found -> Stream.concat(found.warnings().stream(), found.doubt(bands).stream()));
            goalFindings = Stream.concat(ofBuilds, ofStates)
                    .map(warning -> new Finding(false, Finding.ANTENNA, warning))
                    .toList();
        } catch (InputException unsuited) {
            scenario = Optional.empty();
            // A wrong value often shows first as an antenna that cannot be, so what the builds say of it leads.
            String cause = learned.map(found -> found.suspicion() + " ").orElse("") + unsuited.getMessage();
            goalFindings = List.of(new Finding(true, Finding.GOAL, cause.strip()));
        }
        outlook = scenario.flatMap(Outlook::of);

        lastPosed = design;
    }

    private static List<Band> reached(Assessment assessment, Place place, Response matched) {
        return assessment.problem().goal() instanceof Goal.Cover
                ? assessment.scenario().cases().stream()
                        .filter(each -> each.place().equals(place))
                        .flatMap(each -> each.target().stream())
                        .flatMap(target -> matched.bandAround(target.band().center(), target.vswrLimit()).stream())
                        .distinct()
                        .toList()
                : assessment.bands();
    }
}
