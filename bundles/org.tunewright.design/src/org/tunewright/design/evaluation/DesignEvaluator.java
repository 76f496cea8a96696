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
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.internal.circuit.DeviceFault;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Outlook;
import org.tunewright.compute.internal.shape.ShapedAntenna;
import org.tunewright.compute.internal.tolerance.Stress;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Decks;
import org.tunewright.design.antenna.Dimensions;
import org.tunewright.design.board.Boards;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.files.Designs;
import org.tunewright.design.files.IgnoredCoupling;
import org.tunewright.design.kicad.DrawnBoard;
import org.tunewright.design.kicad.Roles;
import org.tunewright.design.network.Placement;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.posing.Circumstances;
import org.tunewright.design.posing.Posed;
import org.tunewright.design.posing.Posing;
import org.tunewright.design.posing.Task;
import org.tunewright.formats.FileException;
import org.tunewright.model.Design;
import org.tunewright.model.ShapeAntenna;

/** Evaluates states of a design. It remembers the last antenna, so that tuning a part costs only the network. One thread may use it. */
public final class DesignEvaluator {
    private final Posing posing;

    /** What the bare responses and the outlook are for. */
    private Circumstances circumstances;

    /** By place. */
    private final Map<Place, Response> bare = new ConcurrentHashMap<>();

    private Optional<Outlook> outlook = Optional.empty();

    /** For the same design without its stop bands and targets, while those do not suit it. */
    private DesignEvaluator ofPassBands;

    /** An evaluator that knows no design yet. */
    public DesignEvaluator() {
        this(new Posing());
    }

    private DesignEvaluator(Posing posing) {
        this.posing = posing;
    }

    /** An evaluator for changed copies of a design, which need not learn its board again. */
    public static DesignEvaluator after(Evaluation earlier) {
        return new DesignEvaluator(Posing.after(earlier.posed()));
    }

    /** An evaluator that runs no solver, and so keeps up with a slider. It knows the antenna from the runs of an earlier evaluation, and from any later ones. */
    public static DesignEvaluator estimating(Evaluation earlier) {
        return new DesignEvaluator(Posing.estimating(earlier.posed()));
    }

    /** An evaluated design with the dimensions that a result for it was found with. Its network stays. */
    public static Evaluation at(Evaluation subject, FullAssessment result) {
        if (Dimensions.freeOf(subject.design()).isEmpty()) {
            return subject;
        }
        Design moved = EcoreUtil.copy(subject.design());
        Dimensions.adopt(moved, result);
        return after(subject).evaluateWithoutBound(moved, List.of(), new NullProgressMonitor());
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
        Posed posed = posing.pose(design, Task.JUDGING, monitor);
        if (posed.circumstances() != circumstances) {
            circumstances = posed.circumstances();
            bare.clear();
            outlook = circumstances.scenario().flatMap(Outlook::of);
        }
        try {
            return evaluated(posed, fileWarnings, DeviceFindings.misplaced(design), monitor);
        } catch (DeviceFault fault) {
            return evaluated(posed, fileWarnings, Optional.of(DeviceFindings.of(design, fault)), monitor);
        }
    }

    /** With a two-port that is at fault there are no figures, and the views show the antenna without the network. */
    private Evaluation evaluated(
            Posed posed, List<String> fileWarnings, Optional<Finding> broken, IProgressMonitor monitor) {
        Design design = posed.design();
        Network network = broken.isPresent() ? Network.of(Ladder.EMPTY) : posed.network();
        Optional<FullScenario> scenario = posed.scenario();
        List<Finding> findings = new ArrayList<>(broken.stream().toList());
        circumstances
                .remarks()
                .forEach(remark -> findings.add(
                        new Finding(scenario.isEmpty(), scenario.isEmpty() ? Finding.GOAL : Finding.ANTENNA, remark)));
        Optional<FullAssessment> assessment = Optional.empty();
        // Off a board that is part of the circuit the figures would be believable, and wrong.
        Optional<String> misfit = Placement.misfit(design).filter(any -> broken.isEmpty());
        boolean offBoard = broken.isPresent() || misfit.isPresent() && Boards.isCircuit(design);
        misfit.ifPresent(
                cause -> findings.add(offBoard ? 0 : findings.size(), new Finding(offBoard, Finding.BOARD, cause)));
        try {
            assessment = scenario.filter(any -> !offBoard).map(question -> FullAssessment.of(question, network));
        } catch (DeviceFault fault) {
            throw fault;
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
        findings.addAll(ofDimensions(posed, assessment));
        Decks.warningsOf(design).forEach(warning -> findings.add(new Finding(false, Finding.ANTENNA, warning)));

        findings.addAll(ofElements(design));
        Optional<FullAssessment> overAll = lot.isPresent() ? lot.map(LotFigures::whole) : assessment;
        List<Stress> stresses =
                overAll.map(found -> Overloads.stressesOf(design, found)).orElse(List.of());
        overAll.ifPresent(found -> findings.addAll(Overloads.of(design, found)));
        assessment.ifPresent(found -> findings.addAll(ofLayout(design, found)));
        assessment.ifPresent(found -> AssumedLoads.warningsOf(design, found)
                .forEach(warning -> findings.add(new Finding(false, Finding.STOP_BANDS, warning))));
        List<View> views = scenario.isEmpty()
                        && !(design.getGoal().getStopBands().isEmpty()
                                && design.getGoal().getTargets().isEmpty())
                ? viewsWithoutStopBands(design, monitor)
                : viewsOf(
                        design,
                        offBoard
                                ? scenario.map(question -> question.setting().bare())
                                        .orElse(network)
                                : network,
                        assessment);
        return new Evaluation(posed, views, views.getFirst(), assessment, lot, outlook, stresses, List.copyOf(findings))
                .focusedOn(assessment.map(FullAssessment::worstPlace).orElse(Place.FIRST));
    }

    private static List<Finding> ofElements(Design design) {
        Stream<Finding> strays = Wiring.strays(design).stream()
                .map(stray -> new Finding(
                        false,
                        stray.getName(),
                        stray.getName() + " is at throw " + stray.getThrowNumber()
                                + ", which does not exist or is taken, so it is left out."));
        return Stream.concat(strays, DeviceFindings.warningsOf(design).stream()).toList();
    }

    /** What is not known of the antenna at its dimensions. */
    private static List<Finding> ofDimensions(Posed posed, Optional<FullAssessment> assessment) {
        if (posed.design().getAntenna() instanceof ShapeAntenna shape
                && ShapedAntenna.find(shape.getShape()).isEmpty()) {
            return List.of(new Finding(
                    false,
                    Finding.ANTENNA,
                    "The shape \"" + shape.getShape()
                            + "\" is not installed, so the sweep stored in the design is used."));
        }
        return assessment.flatMap(found -> MemberDoubt.of(posed, found)).flatMap(MemberDoubt::advice).stream()
                .map(advice -> new Finding(false, Finding.DIMENSIONS, advice))
                .toList();
    }

    /** What a layout's roles assume, and what the network does to its radio. */
    private static List<Finding> ofLayout(Design design, FullAssessment assessment) {
        Stream<String> assumed = Stream.ofNullable(design.getBoard().getLayout())
                .filter(layout -> !DrawnBoard.isAtPin(design, layout))
                .flatMap(layout -> Roles.assumptionOf(layout).stream());
        return Stream.concat(assumed, PinHazards.of(design, assessment).stream())
                .map(words -> new Finding(false, Finding.LAYOUT, words))
                .toList();
    }

    /** A stop band or a target that does not suit the design leaves no figures, but the responses do not depend on it. */
    private List<View> viewsWithoutStopBands(Design design, IProgressMonitor monitor) {
        Design passing = EcoreUtil.copy(design);
        passing.getGoal().getStopBands().clear();
        passing.getGoal().getTargets().clear();
        if (ofPassBands == null) {
            ofPassBands = new DesignEvaluator();
        }
        return ofPassBands.evaluateWithoutBound(passing, List.of(), monitor).views().stream()
                .map(view -> new View(
                        view.place(), view.label(), view.antenna(), view.bare(), view.matched(), List.of(), List.of()))
                .toList();
    }

    /** Without a scenario there is still the first state, behind the network if that is one ladder and needs no board, to show where the data lie. */
    private List<View> viewsOf(Design design, Network network, Optional<FullAssessment> assessment) {
        Optional<FullScenario> scenario = circumstances.scenario();
        Sweep antenna = circumstances.terminals();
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
        FullScenario posed = scenario.get();
        return posed.places().parallelStream()
                .map(place -> {
                    Response response = posed.respond(network, place);
                    Response matched = response.smoothed();
                    Optional<FullAssessment> here = assessment.map(found -> found.at(place::equals));
                    return new View(
                            place,
                            View.labelOf(design, place),
                            response.antenna(),
                            bare.computeIfAbsent(
                                    place,
                                    key -> posed.respond(posed.setting().bare(), place)
                                            .smoothed()),
                            matched,
                            here.map(FullAssessment::bands).orElse(List.of()).stream()
                                    .sorted(Comparator.comparingDouble(Band::low))
                                    .toList(),
                            here.map(found -> reached(found, place, matched)).orElse(List.of()));
                })
                .toList();
    }

    /** Whether the runs that there are suffice to evaluate a design roughly. */
    public boolean canEstimate(Design design) {
        return posing.canEstimate(design);
    }

    /** Whether evaluating a design takes a run of a solver, and so time. */
    public boolean mustSolve(Design design) {
        return posing.mustSolve(design);
    }

    private static List<Band> reached(FullAssessment assessment, Place place, Response matched) {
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
