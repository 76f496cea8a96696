package org.tunewright.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Outlook;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.problem.StopBand;
import org.tunewright.compute.shape.Outline;
import org.tunewright.compute.shape.ShapedAntenna;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.FeedLine;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.compute.tolerance.BuiltUnits;
import org.tunewright.compute.tolerance.Stress;
import org.tunewright.compute.tolerance.Tolerances;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/**
 * All that is known about one state of a design. Views and exports draw it, and compute no circuits themselves.
 *
 * @param design a copy that nobody changes
 * @param measured the antenna's data, with any feed line still in them
 * @param network all its parts
 * @param views one for each state, feed and throw
 * @param focus the one of them that is looked at: at first, the worst
 * @param assessment the figures for the goal; none if the goal does not suit the data
 * @param outlook what the limits promise
 * @param stresses one for each part of the network; none without a transmit power
 * @param findings errors first
 */
public record Evaluation(
        Design design,
        Sweep measured,
        Network network,
        List<View> views,
        View focus,
        Optional<Assessment> assessment,
        Optional<Outlook> outlook,
        List<Stress> stresses,
        List<Finding> findings) {
    /** The tolerance in per cent of a part that has none of its own, unless the user says otherwise. */
    public static final double USUAL_TOLERANCE = 5;

    /** The tolerance in per cent that an element counts with, unless the user says otherwise. */
    public static double toleranceOf(Element element) {
        return element.getTolerance() > 0 ? element.getTolerance() : USUAL_TOLERANCE;
    }

    /** The network's parts, without bypassed elements. With one feed and no switch they are the network. */
    public Ladder ladder() {
        return network.parts();
    }

    /** The same with another view in focus, if there is one at that place. */
    public Evaluation focusedOn(Place place) {
        return views.stream()
                .filter(view -> view.place().equals(place))
                .findAny()
                .map(view ->
                        new Evaluation(design, measured, network, views, view, assessment, outlook, stresses, findings))
                .orElse(this);
    }

    /** The antenna without a network, in the view in focus. */
    public Response bare() {
        return focus.bare();
    }

    /** The same behind the network. */
    public Response matched() {
        return focus.matched();
    }

    /** The load of the view in focus, at its own frequencies. */
    public Sweep antenna() {
        return focus.antenna();
    }

    /** Around the middle of each band in focus, the unbroken band that holds its limit. */
    public List<Band> reached() {
        return focus.reached();
    }

    /** The place of one of the {@link #elements()} in the ladder in focus; none if it is elsewhere. A throw's part has that of the switch. */
    public OptionalInt nodeOf(int element) {
        Place place = focus.place();
        List<Part> parts = network.ladders().get(place.feed()).parts();
        boolean thrown = !network.settings().isEmpty()
                && network.settings().get(place.setting()).part().isPresent()
                && network.partOfThrow(place.setting()) == element;
        int own = element - network.firstPartOf(place.feed());
        return own < 0
                ? OptionalInt.empty()
                : IntStream.range(0, parts.size())
                        .filter(i -> parts.get(i) instanceof Switch == thrown)
                        .skip(thrown ? 0 : own)
                        .findFirst();
    }

    /** The stress on the switch, if there is one and a transmit power. */
    public Optional<Stress> switchStress() {
        return assessment
                .filter(found -> design.getTransmitPower() > 0)
                .flatMap(found -> Stress.ofSwitch(found, design.getTransmitPower()));
    }

    /** The stop bands. */
    public List<StopBand> stopBands() {
        return Settings.stopBandsOf(design);
    }

    /** The elements that are the parts of the {@link #ladder()}. */
    public List<Element> elements() {
        return Networks.activeElements(design);
    }

    /** What the network must do, as a value that is equal for equal demands. Results for other networks stay valid while it is. */
    public Object setting() {
        return assessment
                .map(found -> List.<Object>of(
                        Settings.isPlain(design) ? antenna() : found.scenario().setting(),
                        goal(),
                        design.getSourceResistance()))
                .orElse(List.of());
    }

    /** The goal. */
    public Goal goal() {
        return Designs.goalOf(design);
    }

    /** The bands asked for in the view in focus, or the one reached. */
    public List<Band> bands() {
        return focus.bands();
    }

    /** The bands of all the views, joined where they overlap. */
    public List<Band> allBands() {
        return assessment.isPresent() && goal() instanceof Goal.Cover cover ? cover.bands() : bands();
    }

    /**
     * The figures for the goal.
     *
     * @throws InputException with the reason if there are none
     */
    public Assessment requireAssessment() {
        return assessment.orElseThrow(
                () -> new InputException(findings.getFirst().message()));
    }

    /** What the design must do, with its standard values added to these rules; it throws like {@link #requireAssessment}. */
    Scenario scenario(AllowedParts allowed) {
        return requireAssessment().scenario().withAllowed(allowed.withStandardValues(Designs.standardValuesOf(design)));
    }

    /** The locked parts of the network. */
    public List<Part> lockedParts() {
        return Networks.lockedOf(design).stream()
                .sorted()
                .map(ladder().parts()::get)
                .toList();
    }

    /** The network with its tolerances, where a part without one has the given percentage. A goal of the widest band is held over the band reached. */
    public Tolerances tolerances(double usualPercent) {
        return tolerances(scenario(AllowedParts.DEFAULT), usualPercent);
    }

    /** Moves the unlocked values for a higher yield, under the design's part rules or on its kit. */
    public Tolerances.Centring centre(
            double usualPercent, Path designFile, Consumer<String> warnings, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 10);
        return tolerances(Rules.forValues(this, designFile, warnings, progress.split(1)), usualPercent)
                .centre(
                        Networks.lockedOf(design),
                        design.getStudy().getTrials(),
                        design.getStudy().getSeed(),
                        progress.split(9));
    }

    /** The yield and the kept efficiency, with the design's trials and seed. Every command and view that shows them has them from here. */
    public BuiltUnits builtUnits(IProgressMonitor monitor) {
        return tolerances(USUAL_TOLERANCE)
                .build(design.getStudy().getTrials(), design.getStudy().getSeed(), monitor);
    }

    /** Whether the design says anything of its parts' tolerances, so that figures for built units mean something. */
    public boolean scatters() {
        return !bands().isEmpty()
                && (!design.getKit().isEmpty() || elements().stream().anyMatch(element -> element.getTolerance() > 0));
    }

    /** A scenario with bands: the given one or, for a goal of the widest band, one over the band reached. */
    public Scenario overBands(Scenario scenario) {
        return goal() instanceof Goal.Widest && !bands().isEmpty()
                ? Scenario.of(scenario.problem().withGoal(Goal.cover(goal().vswrLimit(), bands().getFirst())))
                : scenario;
    }

    private Tolerances tolerances(Scenario scenario, double usualPercent) {
        return new Tolerances(
                overBands(scenario),
                ladder(),
                elements().stream()
                        .map(element -> (element.getTolerance() > 0 ? element.getTolerance() : usualPercent) / 100)
                        .toList());
    }

    /** What the antenna looks like, if it is a shape with a geometry. */
    public Optional<Outline> outline() {
        return Antennas.shapeOf(design.getAntenna()).flatMap(ShapedAntenna::outline);
    }

    /** What endangers the antenna's data, or was done to them. */
    public List<String> antennaWarnings() {
        return findings.stream()
                .filter(finding -> Finding.ANTENNA.equals(finding.place()))
                .map(Finding::message)
                .toList();
    }

    /** The result in one line. */
    public String summary() {
        return assessment
                .map(found -> Figures.summary(found, outlook)
                        + (views.size() > 1
                                ? " | worst: " + View.labelOf(design, found.worstPlace()) + ", "
                                        + Figures.decibels(found.worstEfficiencyDb())
                                : ""))
                .orElseGet(() -> findings.getFirst().message());
    }

    /** The response at a node of the network, from 0 at the antenna, over the span of the bands or else of the data. */
    public Response responseAt(int node) {
        Band span = bands().isEmpty()
                ? new Band(antenna().low(), antenna().high())
                : new Band(bands().getFirst().low(), bands().getLast().high());
        return matched()
                .ladder()
                .upTo(node)
                .respond(Sweep.of(span, 301, antenna()::at), matched().surroundings());
    }

    /** The feed line that the antenna's data suggest around the goal. */
    public FeedLine estimateFeedLine() {
        double[] around = goal() instanceof Goal.Cover cover
                ? new double[] {cover.span().low(), cover.span().high()}
                : new double[] {0.9 * goal().center(), 1.1 * goal().center()};
        return FeedLine.estimate(
                measured,
                new Band(around[0], around[1]).clippedTo(new Band(measured.low(), measured.high())),
                design.getPortExtension().getImpedance());
    }
}
