package org.tunewright.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Outlook;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.shape.ShapedAntenna;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.compute.tolerance.Stress;
import org.tunewright.formats.FileException;
import org.tunewright.model.Antenna;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.ShapeAntenna;

/** Evaluates states of a design. It remembers the last antenna, so that tuning a part costs only the network. One thread may use it. */
public final class DesignEvaluator {
    private Antenna lastAntenna;
    private List<Object> lastSetting = List.of();
    private Sweep measured;
    private Sweep antenna;
    private Response bare;
    private Optional<Scenario> scenario;
    private Optional<Outlook> outlook;
    private List<Finding> goalFindings;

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
        prepare(design, monitor);
        Ladder ladder = Networks.ladderOf(design);
        Sweep covered = ladder.covered(antenna);
        List<Finding> findings = new ArrayList<>(goalFindings);
        Optional<Assessment> assessment = Optional.empty();
        try {
            assessment = scenario.map(posed -> Assessment.of(posed, ladder));
        } catch (InputException missesBand) {
            findings.addFirst(new Finding(true, Finding.GOAL, missesBand.getMessage()));
        }
        assessment
                .filter(found -> !found.meetsGoal())
                .ifPresent(found -> findings.add(new Finding(false, Finding.GOAL, Figures.miss(found))));
        fileWarnings.forEach(warning -> findings.add(new Finding(false, Finding.ANTENNA, warning)));
        if (design.getAntenna() instanceof ShapeAntenna shape
                && ShapedAntenna.find(shape.getShape()).isEmpty()) {
            findings.add(new Finding(
                    false,
                    Finding.ANTENNA,
                    "The shape \"" + shape.getShape()
                            + "\" is not installed, so the sweep stored in the design is used."));
        }
        if (!design.getBoard().isBlank() && !Footprint.fit(design)) {
            findings.add(new Finding(
                    false,
                    Finding.BOARD,
                    "The network does not fit the footprints of the board (" + design.getBoard()
                            + "). Remove a part, or choose another board."));
        }
        List<Stress> stresses = assessment
                .filter(found -> design.getTransmitPower() > 0)
                .map(found -> Stress.of(found, design.getTransmitPower()))
                .orElse(List.of());
        for (int i = 0; i < stresses.size(); i++) {
            findings.addAll(overloads(Networks.activeElements(design).get(i), stresses.get(i)));
        }
        Response matched = ladder.respond(covered, design.getSourceResistance()).smoothed();
        return new Evaluation(
                design,
                measured,
                bare,
                matched,
                covered,
                assessment,
                assessment.map(found -> reached(found, matched)).orElse(List.of()),
                outlook,
                stresses,
                List.copyOf(findings));
    }

    /** Whether evaluating a design means solving a shape, which takes time. */
    public boolean mustSolve(Design design) {
        return design.getAntenna() instanceof ShapeAntenna && !EcoreUtil.equals(lastAntenna, design.getAntenna());
    }

    private void prepare(Design design, IProgressMonitor monitor) {
        if (!EcoreUtil.equals(lastAntenna, design.getAntenna())) {
            measured = Antennas.sweepOf(design.getAntenna(), monitor);
            lastAntenna = design.getAntenna();
            lastSetting = List.of();
        }
        Goal goal = Designs.goalOf(design);
        List<Object> setting = List.of(Designs.feedLineOf(design), goal, design.getSourceResistance());
        if (setting.equals(lastSetting)) {
            return;
        }
        antenna = Designs.feedLineOf(design).removeFrom(measured);
        bare = Ladder.EMPTY.respond(antenna, design.getSourceResistance()).smoothed();
        try {
            Problem problem = new Problem(antenna, goal, design.getSourceResistance());
            scenario = Optional.of(Scenario.of(problem));
            goalFindings = problem.warnings(goal instanceof Goal.Cover cover ? cover.bands() : List.of()).stream()
                    .map(warning -> new Finding(false, Finding.ANTENNA, warning))
                    .toList();
        } catch (InputException unsuited) {
            scenario = Optional.empty();
            goalFindings = List.of(new Finding(true, Finding.GOAL, unsuited.getMessage()));
        }
        outlook = scenario.map(Scenario::problem).flatMap(Outlook::of);
        // The bound is found once, and on this thread, so that no view has to wait for it.
        outlook.ifPresent(Outlook::boundWarnings);
        lastSetting = setting;
    }

    private static List<Finding> overloads(Element element, Stress stress) {
        double[] borne = {stress.volts(), stress.amperes(), stress.watts()};
        double[] rated = {element.getVoltageRating(), element.getCurrentRating(), element.getPowerRating()};
        Unit[] units = {Unit.VOLT, Unit.AMPERE, Unit.WATT};
        return IntStream.range(0, units.length)
                .filter(i -> rated[i] > 0 && borne[i] > rated[i])
                .mapToObj(i -> new Finding(
                        false,
                        element.getName(),
                        element.getName() + " bears " + units[i].format(borne[i], 3) + ", above its rating of "
                                + units[i].format(rated[i], 3) + "."))
                .toList();
    }

    private static List<Band> reached(Assessment assessment, Response matched) {
        return assessment.problem().goal() instanceof Goal.Cover cover
                ? cover.targets().stream()
                        .flatMap(target -> matched.bandAround(target.band().center(), target.vswrLimit()).stream())
                        .distinct()
                        .toList()
                : assessment.bands();
    }
}
