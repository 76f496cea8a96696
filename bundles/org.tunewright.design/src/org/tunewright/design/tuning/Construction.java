package org.tunewright.design.tuning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.limits.BandwidthLaw;
import org.tunewright.compute.internal.sweep.AntennaQ;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.optimise.Optimiser;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.board.Boards;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.files.Designs;
import org.tunewright.model.Design;

/**
 * Wheeler's double tuning as it is done on the chart, one step at a time (Lopez, "Double-Tuned Impedance Matching").
 *
 * <ol>
 *   <li>One reactance at the antenna sets the level: the band's edges go onto the circle of Z0/S, and the middle out to that of Z0 S. In
 *       shunt it does so for the resistance, and in series for the conductance.
 *   <li>A resonator of the other connection cannot change that real part. It cancels the imaginary part at both edges, which brings them
 *       together and closes the locus into a loop around the centre.
 *   <li>No real antenna is an ideal resonator, so the three values are then refined on its sweep.
 * </ol>
 */
public final class Construction {
    /** The first part is looked for among reactances from a thousandth of the source's to a thousand times it. */
    private static final double REACH = Math.log(1000);
    /** That makes steps of a third of a per cent, which is finer than the chart shows. */
    private static final int STEPS = 2000;
    /** Wider than this, an estimate from one Q says little. */
    private static final double WIDEST = 0.4;

    private final Problem problem;
    private final Band band;
    private final double limit;

    /**
     * For the antenna of an evaluated design, whatever network it has.
     *
     * @throws InputException if the design is more than the paper's problem
     */
    public Construction(Evaluation evaluation) {
        FullScenario scenario = evaluation.requireScenario();
        if (!scenario.setting().isPlain()
                || Boards.isCircuit(evaluation.design())
                || evaluation.goal() instanceof Goal.Cover cover
                        && cover.bands().size() > 1) {
            throw new InputException(
                    "The paper's construction is for one antenna, one band and a resistive source, with no board.");
        }
        band = bandFor(evaluation);
        limit = evaluation.goal().vswrLimit();
        problem = scenario.problem().withGoal(Goal.cover(limit, band));
    }

    /** A design's first band or, if it has only a centre, the one that double tuning should reach around that. */
    public static Band bandFor(Evaluation evaluation) {
        if (evaluation.goal() instanceof Goal.Cover cover) {
            return cover.bands().getFirst();
        }
        Sweep antenna = evaluation.antenna();
        double center = evaluation.goal().center();
        double width = BandwidthLaw.DOUBLE_TUNED.bandwidth(
                Math.max(1, AntennaQ.at(antenna, center).orElse(0)),
                evaluation.goal().vswrLimit());
        return Band.around(center, Math.min(WIDEST, width)).clippedTo(new Band(antenna.low(), antenna.high()));
    }

    /** A new design with only what the construction can take of another: the first state's antenna at its terminals, and the first band. */
    public static Design stripped(Evaluation evaluation, String name) {
        Design design = evaluation.design();
        Goal goal = evaluation.goal() instanceof Goal.Cover cover
                ? new Goal.Cover(List.of(cover.targets().getFirst()))
                : evaluation.goal();
        Design plain = Designs.create(
                name,
                EcoreUtil.copy(design.getAntenna()),
                goal,
                design.getSource().getResistance());
        plain.setPortExtension(EcoreUtil.copy(design.getPortExtension()));
        return plain;
    }

    /** The band that it works on. */
    public Band band() {
        return band;
    }

    /** The VSWR that it aims at. */
    double limit() {
        return limit;
    }

    FullAssessment assess(Ladder ladder) {
        return FullAssessment.of(problem, ladder);
    }

    Complex reflection(Ladder ladder, double hertz) {
        return Reflection.of(ladder.inputImpedance(hertz, problem.antenna().at(hertz)), problem.sourceResistance());
    }

    /** Whether no part sets the level better, but for rounding. */
    boolean isBestLevel(Part first) {
        return levelError(first) <= levelError(level()) * (1 + 1e-6);
    }

    /** The part that sets the level best. */
    public Part level() {
        return Arrays.stream(Connection.values())
                .flatMap(connection -> IntStream.rangeClosed(-STEPS, STEPS)
                        .boxed()
                        .flatMap(step -> {
                            double ohms = problem.sourceResistance() * Math.exp(REACH * step / STEPS);
                            return Stream.of(reactance(connection, ohms), reactance(connection, -ohms));
                        }))
                .min(Comparator.comparingDouble(this::levelError))
                .orElseThrow();
    }

    /** The real parts behind a first part at the lower edge, the middle and the upper edge, over the source's. */
    public List<Double> levels(Part first) {
        return Stream.of(band.low(), band.center(), band.high())
                .map(hertz -> seen(first, hertz).getReal())
                .toList();
    }

    /**
     * A first part with the resonator that brings the edges together, its inductor first. The resonator's imaginary part is a r - b / r,
     * with r the frequency over the middle's, and each edge gives one equation for a and b.
     */
    public Ladder withResonator(Part first) {
        double ratio = band.high() / band.center();
        double low = -seen(first, band.low()).getImaginary();
        double high = -seen(first, band.high()).getImaginary();
        double spread = ratio * ratio - 1 / (ratio * ratio);
        // Where the edges turn the wrong way, a resonator too small to matter leaves the refinement a start.
        double rising = Math.max(Math.exp(-REACH), (high * ratio - low / ratio) / spread);
        double falling = Math.max(Math.exp(-REACH), (high / ratio - low * ratio) / spread);
        double source = problem.sourceResistance();
        return first.connection() == Connection.SHUNT
                ? Ladder.of(
                        first,
                        reactance(Connection.SERIES, rising * source),
                        reactance(Connection.SERIES, -falling * source))
                : Ladder.of(
                        first,
                        reactance(Connection.SHUNT, source / falling),
                        reactance(Connection.SHUNT, -source / rising));
    }

    /** The same with the resonator's steepness times a factor, and with what it adds in the middle unchanged as far as that can be. */
    public Ladder withResonator(Part first, double factor) {
        Ladder exact = withResonator(first);
        double omega = 2 * Math.PI * band.center();
        double henries = exact.parts().get(1).values().getFirst();
        double farads = exact.parts().get(2).values().getFirst();
        Connection connection = first.connection().opposite();
        double rising = omega * (connection == Connection.SERIES ? henries : farads);
        double falling = 1 / (omega * (connection == Connection.SERIES ? farads : henries));
        double added = Math.min(rising, falling) * (factor - 1);
        double grown = (rising + added) / omega;
        double shrunk = 1 / (omega * (falling + added));
        return Ladder.of(
                first,
                new Part.Inductor(connection, connection == Connection.SERIES ? grown : shrunk),
                new Part.Capacitor(connection, connection == Connection.SERIES ? shrunk : grown));
    }

    /** The whole construction from a first part, refined on the sweep. */
    public Ladder finished(Part first, IProgressMonitor monitor) {
        return Optimiser.improve(problem, withResonator(first), Set.of(), monitor);
    }

    private double levelError(Part first) {
        List<Double> levels = levels(first);
        // The edges decide. The middle is at Z0 S only over the widest band, so it need only lie above them.
        double error =
                Math.pow(Math.log(levels.getFirst() * limit), 2) + Math.pow(Math.log(levels.getLast() * limit), 2);
        return levels.get(1) > Math.min(levels.getFirst(), levels.getLast()) && Double.isFinite(error)
                ? error
                : Double.MAX_VALUE;
    }

    /** Behind a shunt part the impedance, and behind a series one the admittance, over the source's. */
    private Complex seen(Part first, double hertz) {
        Complex ohms = Ladder.of(first)
                .inputImpedance(hertz, problem.antenna().at(hertz))
                .divide(problem.sourceResistance());
        return first.connection() == Connection.SHUNT ? ohms : ohms.reciprocal();
    }

    private Part reactance(Connection connection, double ohms) {
        double omega = 2 * Math.PI * band.center();
        return ohms > 0
                ? new Part.Inductor(connection, ohms / omega)
                : new Part.Capacitor(connection, -1 / (omega * ohms));
    }
}
