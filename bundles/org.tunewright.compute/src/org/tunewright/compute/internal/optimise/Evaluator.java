package org.tunewright.compute.internal.optimise;

import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.fit.Kernel;
import org.tunewright.compute.internal.fit.Leeway;
import org.tunewright.compute.internal.fit.Rows;
import org.tunewright.compute.internal.fit.Variables;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.ViewedCase;
import org.tunewright.compute.internal.layout.Netlist;
import org.tunewright.compute.internal.stage.Grid;
import org.tunewright.compute.internal.stage.Pair;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/**
 * Evaluates one ladder over a problem's bands again and again with other values, without allocating. It is the
 * optimiser's kernel, for tolerance analysis and for strategies with an optimiser of their own. One thread may use it.
 *
 * <p>It reads the rows that an {@link FullAssessment} of the ladder reads. A part that resonates in a band makes a notch
 * which may be narrower than any step and moves with the part's values, so each evaluation looks for it anew.
 */
public final class Evaluator {
    private final FullScenario scenario;
    private final Variables variables;
    private final Grid grid;
    private final Kernel kernel;
    private final boolean aimed;
    private final int twins;
    private final double[] logs;
    private final double[] reflected;
    private final double[] attenuation;
    /** How far a value must move, as a logarithm, before a resonance can lie in a band. */
    private final double notchDistance;

    private double reflectedInNotches;
    private double worstAttenuation;
    private double deficitInNotches;
    private double lastExcess;

    /** For a problem whose goal is to cover bands. It looks at every point inside them, and at 201 or more in each. Of more than a thousand it keeps those that are worst for this ladder. */
    public Evaluator(Problem problem, Ladder ladder) {
        this(FullScenario.of(problem), ladder);
    }

    /** For all the cases of a scenario, one after the other. */
    public Evaluator(FullScenario scenario, Ladder ladder) {
        this(scenario, scenario.networkOf(ladder));
    }

    /** For a whole network, whose {@link Network#valued()} parts hold the values. */
    public Evaluator(FullScenario scenario, Network network) {
        this(scenario, network, Rows::decisive);
    }

    /** On other points of each case. */
    public Evaluator(FullScenario scenario, Network network, Rows.Picker points) {
        if (scenario.cases().isEmpty()) {
            throw new InputException("The goal has no band to hold. Give one.");
        }
        this.scenario = scenario;
        aimed = scenario.setting().hasAims();
        grid = Grid.of(
                scenario,
                scenario.cases().stream()
                        .map(each -> points.pick(each, network))
                        .toList());
        variables = Variables.built(scenario, network);
        kernel = new Kernel(variables, grid, false);
        twins = variables.twins().length;
        logs = Arrays.copyOf(variables.start, variables.start.length + twins);
        reflected = new double[grid.size];
        attenuation = new double[grid.size];
        Netlist netlist = scenario.setting().netlistOf(network);
        notchDistance = scenario.cases().stream()
                .flatMapToDouble(
                        each -> netlist.ladder(each.place().feed(), each.place().setting()).parts().stream()
                                .mapToDouble(each::distanceToNotch))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The number of values: the {@link Part#values()} of one part after the other. */
    public int values() {
        return variables.values();
    }

    /** The number of frequencies in the bands, counted once for each state. */
    public int size() {
        return grid.passing;
    }

    /** The state, the feed and the throw at a frequency. */
    public Place place(int index) {
        return grid.places[index];
    }

    /** Whether a frequency is there a second time, as that of a target is beside an amplifier's. */
    public boolean repeats(int index) {
        return grid.noises.length > 0 && grid.noises[index] == null;
    }

    /** A frequency in hertz. */
    public double frequency(int index) {
        return grid.hertz(index);
    }

    /**
     * Evaluates the ladder with each value multiplied by its factor. Any further factors are for the dimensions that have a tolerance, and
     * then for the twins, as {@link Variables#paired} leaves them.
     *
     * @return the worst ratio of the reflected power to what the band's limit allows: 1 or less meets the goal
     */
    public double evaluate(double[] factors) {
        return evaluate(factors, carried -> {});
    }

    /** What the scenario's doubts do on these rows. */
    public Leeway leeway() {
        return new Leeway(scenario, variables, grid);
    }

    /** The same with a change to the voltage and the current at the source, as a {@link #leeway()} makes it. */
    public double evaluate(double[] factors, Consumer<Pair> shift) {
        double farthest = 0;
        int values = variables.values();
        for (int slot = 0; slot < values; slot++) {
            double move = Math.log(factors[slot]);
            logs[slot] = variables.start[slot] + move;
            farthest = Math.max(farthest, Math.abs(move));
        }
        for (int run = 0; run < variables.start.length - values; run++) {
            double factor = factors.length > values ? factors[values + run / 2] : 1;
            logs[values + run] =
                    scenario.setting().sizing().drifts().get(run / 2).weightOf(run % 2, factor);
        }
        int firstTwin = values + scenario.setting().sizing().drifts().size();
        for (int twin = 0; twin < twins; twin++) {
            logs[variables.start.length + twin] = factors.length > firstTwin ? Math.log(factors[firstTwin + twin]) : 0;
        }
        shift.accept(kernel.carry(logs));
        double excess = kernel.excess(reflected, attenuation);
        reflectedInNotches = 0;
        deficitInNotches = 0;
        worstAttenuation = largest(attenuation);
        // No resonance moves faster than the values that make it.
        if (farthest >= notchDistance) {
            excess = Math.max(excess, excessInNotches(variables.scaled(factors)));
        }
        // A row that falls on the very resonance of an ideal trap divides by zero.
        lastExcess = Double.isNaN(excess) ? Double.POSITIVE_INFINITY : excess;
        return lastExcess;
    }

    /** The worst VSWR of the last evaluation. */
    public double worstVswr() {
        return Reflection.vswr(Math.sqrt(Math.max(reflectedInNotches, largest(reflected))));
    }

    /** The least total efficiency of the last evaluation, as a fraction. */
    public double worstEfficiency() {
        return Double.isNaN(worstAttenuation) ? 0 : 1 / worstAttenuation;
    }

    /** What the last evaluation is ranked by, as a ratio of powers; see {@link FullAssessment#meritDb()}. */
    public double merit() {
        if (!aimed) {
            return worstEfficiency();
        }
        double worst = Kernel.larger(deficitInNotches, kernel.deficit(reflected, attenuation));
        return Double.isNaN(worst) ? 0 : 1 / worst;
    }

    /** The {@link #merit()} or, where that is a margin, that of a hard limit which is missed by more; see {@link FullAssessment#marginDb()}. */
    public double margin() {
        return aimed && lastExcess > 1 && !scenario.setting().ranksByNoise()
                ? Math.min(merit(), 1 / lastExcess)
                : merit();
    }

    /** The squared magnitude of the reflection at a frequency in the last evaluation. */
    public double reflectedPower(int index) {
        return reflected[index];
    }

    /** The reflection at a frequency in the last evaluation. */
    public Complex reflection(int index) {
        return Reflection.of(kernel.impedance(index), grid.sourceResistance[index]);
    }

    private double excessInNotches(Network unit) {
        double excess = 0;
        for (Case each : scenario.cases()) {
            for (Sweep notches : each.notchesOf(unit).stream().toList()) {
                Response response = each.respond(unit, notches);
                for (int i = 0; i < response.size(); i++) {
                    excess = Math.max(excess, each.excess(response, i));
                    if (each.isMatch()) {
                        reflectedInNotches = Math.max(reflectedInNotches, Math.pow(response.magnitude(i), 2));
                        worstAttenuation = Math.max(worstAttenuation, 1 / response.efficiency(i));
                        deficitInNotches = Math.max(
                                deficitInNotches,
                                each.requirement()
                                        .deficit(
                                                Math.pow(response.magnitude(i), 2),
                                                ViewedCase.attenuationOf(each, response, i)));
                    }
                }
            }
        }
        return excess;
    }

    private double largest(double[] values) {
        double largest = 0;
        for (int k = 0; k < grid.passing; k++) {
            largest = Kernel.larger(largest, values[k]);
        }
        return largest;
    }
}
