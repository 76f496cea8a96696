package org.tunewright.design.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.internal.builds.Disagreement;
import org.tunewright.compute.internal.builds.Learned;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Outlook;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.StopBand;
import org.tunewright.compute.internal.shape.ShapedAntenna;
import org.tunewright.compute.internal.sweep.LineEstimate;
import org.tunewright.compute.internal.tolerance.Stress;
import org.tunewright.compute.shape.Outline;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.kicad.Biases;
import org.tunewright.design.kicad.DrawnBoard;
import org.tunewright.design.kicad.Roles;
import org.tunewright.design.network.Baluns;
import org.tunewright.design.network.Networks;
import org.tunewright.design.posing.Posed;
import org.tunewright.design.posing.Posing;
import org.tunewright.design.posing.Task;
import org.tunewright.model.BuiltAntenna;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/**
 * All that is known about one state of a design. Views and exports draw it, and compute no circuits themselves.
 *
 * @param posed the design as a question
 * @param views one for each state, feed and throw
 * @param focus the one of them that is looked at: at first, the worst
 *
 * @param assessment the figures for the goal; none without a scenario, or if the network does not suit it
 * @param lot the same for every unit of a production lot, whose typical units alone are in the scenario
 * @param outlook what the limits promise
 * @param stresses one for each part of the network; none without a transmit power
 * @param findings errors first
 */
public record Evaluation(
        Posed posed,
        List<View> views,
        View focus,
        Optional<FullAssessment> assessment,
        Optional<LotFigures> lot,
        Optional<Outlook> outlook,
        List<Stress> stresses,
        List<Finding> findings) {

    /** A copy that nobody changes. */
    public Design design() {
        return posed.design();
    }

    /** The antenna's data, with any feed line still in them. */
    public Sweep measured() {
        return posed.circumstances().measured();
    }

    /** The same at the antenna's terminals. */
    public Sweep terminals() {
        return posed.circumstances().terminals();
    }

    /** What its builds tell, if it has any. */
    public Optional<Learned> learned() {
        return posed.circumstances().learned();
    }

    /** All its parts. */
    public Network network() {
        return posed.network();
    }

    /** What the network must do; none if the goal does not suit the data. */
    public Optional<FullScenario> scenario() {
        return posed.scenario();
    }

    /** The same with the locks and the stock of a task. Reading a list or a folder takes time. */
    public FullScenario scenarioFor(Task task, IProgressMonitor monitor) {
        return Posing.after(posed).pose(design(), task, monitor).requireScenario();
    }

    /** The parts that the {@link #elements()} stand for. */
    public List<Part> parts() {
        return network().valued();
    }

    /** The design as it is built many times. */
    public Production production() {
        return new Production(this);
    }

    /** The same with another view in focus, if there is one at that place. */
    public Evaluation focusedOn(Place place) {
        return views.stream()
                .filter(view -> view.place().equals(place))
                .findAny()
                .map(view -> new Evaluation(posed, views, view, assessment, lot, outlook, stresses, findings))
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

    /** The place of one of the {@link #elements()} in the circuit in focus; none if it is elsewhere. A throw's part has that of the switch. */
    public OptionalInt nodeOf(int element) {
        List<Part> circuit = matched().ladder().parts();
        IntStream nodes = IntStream.range(0, circuit.size());
        if (isAtClosedThrow(element)) {
            return nodes.filter(node -> circuit.get(node).nominal() instanceof Switch)
                    .findFirst();
        }
        // The elements of earlier feeds come first, and neither the switch nor the board's blocks are among the
        // elements.
        int inLadder = element - network().firstPartOf(focus.place().feed());
        if (inLadder < 0) {
            return OptionalInt.empty();
        }
        return nodes.filter(
                        node -> !(circuit.get(node).nominal() instanceof Switch || circuit.get(node) instanceof Block))
                .skip(inLadder)
                .findFirst();
    }

    private boolean isAtClosedThrow(int element) {
        int closed = focus.place().setting();
        return !network().settings().isEmpty()
                && network().settings().get(closed).part().isPresent()
                && network().partOfThrow(closed) == element;
    }

    /** The stress on the switch, if there is one and a transmit power. */
    public Optional<Stress> switchStress() {
        return assessment
                .filter(found -> design().getSource().getTransmitPower() > 0)
                .flatMap(found -> Stress.ofSwitch(found, design().getSource().getTransmitPower()));
    }

    /** The stop bands. */
    public List<StopBand> stopBands() {
        return scenario().map(known -> known.setting().stopBands()).orElse(List.of());
    }

    /** The elements that have values and are in the circuit: each feed's from the antenna on, and then the throws'. */
    public List<Element> elements() {
        return Networks.activeElements(design());
    }

    /** What the network must do, as a value that is equal for equal demands. Results for other networks stay valid while it is. */
    public Object setting() {
        if (scenario().isEmpty()) {
            return List.of();
        }
        // A setting holds the antenna's name too, and a plain question is the same under another.
        Setting whole = scenario().get().setting();
        Object surroundings =
                whole.isPlain() ? List.of(whole.states().getFirst().impedance(), whole.feeds()) : whole;
        return List.of(
                surroundings,
                goal(),
                design().getSource().getResistance(),
                design().getSource().getTransmitPower());
    }

    /** The goal. */
    public Goal goal() {
        return Goals.goalOf(design());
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
    public FullAssessment requireAssessment() {
        return assessment.orElseThrow(
                () -> new InputException(findings.getFirst().message()));
    }

    /** The same over every unit, if the design has a lot. */
    public FullAssessment overAll() {
        return lot.map(LotFigures::whole).orElseGet(this::requireAssessment);
    }

    /**
     * What a network must do. A search needs no more, so it can replace one that does not fit the board.
     *
     * @throws InputException with the reason if that is not known
     */
    public FullScenario requireScenario() {
        return posed.requireScenario();
    }

    /** Whether the network does not fit its board, or has a two-port that is at fault, so that the responses leave it out. */
    public boolean isOffBoard() {
        return findings.stream()
                .anyMatch(finding -> finding.error()
                        && (Finding.BOARD.equals(finding.place()) || DeviceFindings.isAbout(design(), finding)));
    }

    /** Whether the responses are those of the antenna without the design's network, which could not be put in its circuit. */
    public boolean leavesOutNetwork() {
        return isOffBoard()
                || scenario().isEmpty()
                        && !parts().isEmpty()
                        && views.stream()
                                .allMatch(
                                        view -> view.matched().ladder().parts().isEmpty());
    }

    /** What the antenna looks like, if it is a shape with a geometry. */
    public Optional<Outline> outline() {
        return Antennas.shapeOf(design().getAntenna()).flatMap(ShapedAntenna::outline);
    }

    /** What endangers the antenna's data, or was done to them. */
    public List<String> antennaWarnings() {
        return findings.stream()
                .filter(finding -> Finding.ANTENNA.equals(finding.place()))
                .map(Finding::message)
                .toList();
    }

    /** What leads every verdict while its inputs are unsure: the builds disagree, or the source's place is a guess. */
    public Optional<String> doubt() {
        return disagreement()
                .map(Disagreement::headline)
                .or(() -> Optional.ofNullable(design().getBoard().getLayout())
                        .filter(layout -> !DrawnBoard.isAtPin(design(), layout))
                        .flatMap(Roles::doubt));
    }

    /** What the figures take for granted while there is a {@link #doubt()}, in words that follow "if". */
    public String premise() {
        return disagreement().isPresent() ? "the builds are right" : "that point is right";
    }

    /** How its builds disagree with each other, if they do. */
    public Optional<Disagreement> disagreement() {
        return learned().flatMap(Learned::disagreement);
    }

    /** What the network does to a layout's bias supply, or that it lacks its balun. It then misses its goal, whatever its figures. */
    public Optional<String> harm() {
        return Biases.harmsOf(design(), network()).stream().findFirst().or(() -> Baluns.lack(design()));
    }

    /** Whether the figures meet the goal, and the network does no {@link #harm()}. */
    public boolean meetsGoal() {
        return overAll().meetsGoal() && harm().isEmpty();
    }

    /** The {@link #summary()} behind any harm and any doubt. */
    public String verdict() {
        return Stream.of(harm(), doubt(), Optional.of(summary()))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" | "));
    }

    /** The result in one line. */
    public String summary() {
        if (assessment.isEmpty()) {
            return findings.getFirst().message();
        }
        FullAssessment found = assessment.get();
        if (lot.isPresent()) {
            return Figures.summary(lot.get().whole(), outlook) + " | "
                    + lot.get().count();
        }
        Place place = found.worstPlace();
        String worst = " | worst case: " + View.labelOf(design(), place) + ", efficiency "
                + Figures.decibels(found.at(place::equals).worstEfficiencyDb());
        return Figures.summary(found, outlook) + (views.size() > 1 ? worst : "");
    }

    /** The response at a node of the network, from 0 at the antenna, over a span of the data. */
    public Response responseAt(int node, Band span) {
        return matched()
                .ladder()
                .upTo(node)
                .respond(Sweep.of(span, 101, antenna()::at), matched().surroundings());
    }

    /** The feed line that the antenna's data suggest around the goal. */
    public LineEstimate estimateFeedLine() {
        if (design().getAntenna() instanceof BuiltAntenna) {
            throw new InputException(
                    "A sweep through a network cannot tell its feed line. Sweep the cable with its far end open, or add a build with other values.");
        }
        // A centre has no band yet. A tenth to each side holds the resonance that the estimate needs.
        double center = goal().center();
        Band around = goal() instanceof Goal.Cover cover ? cover.span() : new Band(0.9 * center, 1.1 * center);
        return LineEstimate.of(
                measured(),
                around.clippedTo(new Band(measured().low(), measured().high())),
                design().getPortExtension().getImpedance());
    }
}
