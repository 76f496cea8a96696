package org.tunewright.compute.internal.tolerance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.fit.Rows;
import org.tunewright.compute.internal.fit.Sampler;
import org.tunewright.compute.internal.fit.UnitRows;
import org.tunewright.compute.internal.fit.Variables;
import org.tunewright.compute.internal.goal.Balance;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.optimise.Evaluator;
import org.tunewright.compute.internal.optimise.StockChoice;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.Sizing;

/** A network whose values scatter, each evenly and on its own within its part's tolerance. All results follow from a seed. */
public final class Tolerances {
    /** The most trials of one run. */
    public static final int MOST_TRIALS = 10_000_000;

    private static final int MOST_CORNER_VALUES = 12;
    /** An excess up to this meets the goal. */
    static final double PASS = 1 + 1e-9;

    private final FullScenario scenario;
    private final Network exact;
    private final Variables values;
    private final List<Double> tolerances;
    /** As {@link Variables#tolerancesOf} gives them. */
    private final double[] shares;

    private final int[] twins;

    private final Evaluator evaluator;

    /**
     * For a problem with bands to cover. One thread may use it.
     *
     * @param tolerances one for each part, as a fraction; a trap's serves both of its values
     */
    public Tolerances(Problem problem, Ladder ladder, List<Double> tolerances) {
        this(FullScenario.of(problem), ladder, tolerances);
    }

    /** For all the cases of a scenario: a unit passes if it holds every one. */
    public Tolerances(FullScenario scenario, Ladder ladder, List<Double> tolerances) {
        this(scenario, scenario.networkOf(ladder), tolerances);
    }

    /** For a whole network, with a tolerance for each of its {@link Network#valued()} parts. */
    public Tolerances(FullScenario scenario, Network network, List<Double> tolerances) {
        if (tolerances.size() != network.valued().size()
                || tolerances.stream().anyMatch(each -> !(each >= 0 && each < 1))) {
            throw new InputException("Each part needs a tolerance from 0 to below 100 %.");
        }
        this.scenario = scenario;
        this.tolerances = List.copyOf(tolerances);
        exact = network;
        values = Variables.fixed(scenario, network);
        shares = values.tolerancesOf(tolerances);
        twins = values.twins();
        evaluator = new Evaluator(scenario, network);
    }

    /** The yield alone, which is quicker than {@link #spread}. */
    public Yield yieldOf(int trials, long seed, IProgressMonitor monitor) {
        return run(trials, seed, monitor, (trial, unit, factors) -> {});
    }

    /** The yield and the kept efficiency. */
    public BuiltUnits build(int trials, long seed, IProgressMonitor monitor) {
        double[] efficiencies = new double[Math.clamp(trials, 0, MOST_TRIALS)];
        double[] merits = new double[efficiencies.length];
        double[] margins = new double[efficiencies.length];
        Trial keep = (trial, unit, factors) -> {
            margins[trial] = unit.margin();
            efficiencies[trial] = unit.worstEfficiency();
            merits[trial] = unit.merit();
        };
        requireTrials(trials);
        // This is most of a recommendation's time, so a second core takes half. Each trial has the draw that it would
        // have alone.
        int half = trials / 2;
        IProgressMonitor cancelling = new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return monitor != null && monitor.isCanceled();
            }
        };
        ForkJoinTask<Integer> later = ForkJoinTask.adapt(() -> new Tolerances(scenario, exact, tolerances)
                        .passing(half, trials, trials, seed, cancelling, keep))
                .fork();
        Yield found = new Yield(passing(0, half, trials, seed, monitor, keep) + later.join(), trials);
        Arrays.sort(efficiencies);
        Arrays.sort(merits);
        Arrays.sort(margins);
        int tail = Sampler.tailOf(trials);
        return new BuiltUnits(
                found,
                10 * Math.log10(efficiencies[tail]),
                10 * Math.log10(merits[tail]),
                10 * Math.log10(margins[tail]),
                Balance.keptDb(scenario, exact, tolerances, seed));
    }

    /** The yield, and the envelope of the first state and feed. */
    public Spread spread(int trials, long seed, IProgressMonitor monitor) {
        return spread(place -> place.state() == evaluator.place(0).state() && place.feed() == 0, trials, seed, monitor);
    }

    /** The yield, and the envelope of some places whose bands do not overlap. */
    public Spread spread(Predicate<Place> places, int trials, long seed, IProgressMonitor monitor) {
        Envelope envelope = new Envelope(evaluator, places);
        Yield found = run(trials, seed, monitor, (trial, unit, factors) -> {
            if (unit != evaluator) {
                evaluator.evaluate(factors);
            }
            envelope.add();
        });
        return new Spread(found, envelope.slices());
    }

    /** The worst corners, worst first. Beyond 12 scattering values, only the 12 that matter most are varied. */
    public List<Corner> corners(int count) {
        int[] varied = IntStream.range(0, shares.length)
                .filter(value -> shares[value] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(value -> -worstWith(value, this::harm)))
                .limit(MOST_CORNER_VALUES)
                .mapToInt(value -> value)
                .toArray();
        return IntStream.range(0, 1 << varied.length)
                .mapToObj(signs -> {
                    double[] factors = nominal();
                    for (int i = 0; i < varied.length; i++) {
                        factors[varied[i]] += (signs >> i & 1) == 1 ? shares[varied[i]] : -shares[varied[i]];
                    }
                    evaluator.evaluate(Variables.paired(factors.clone(), twins));
                    return new Corner(Arrays.stream(factors).boxed().toList(), evaluator.worstVswr(), meritDb());
                })
                .sorted(Comparator.comparingDouble((Corner corner) -> isAimed() ? corner.meritDb : -corner.worstVswr))
                .limit(count)
                .toList();
    }

    /** The names of the dimensions that scatter too. In corners and sensitivities they follow the parts. */
    public List<String> dimensions() {
        return scenario.setting().sizing().drifts().stream()
                .map(Sizing.Drift::name)
                .toList();
    }

    /** The parts by how far each alone, at an end of its tolerance, raises the worst VSWR or harms the goal's own aim; the touchiest first. */
    public List<Sensitivity> sensitivities() {
        Stream<Sensitivity> ofDimensions = IntStream.range(values.values(), shares.length - twins.length)
                .mapToObj(slot -> sensitivityOf(tolerances.size() + slot - values.values(), value -> value == slot));
        Stream<Sensitivity> ofParts = IntStream.range(0, tolerances.size())
                .mapToObj(part -> sensitivityOf(part, value -> partOf(value) == part));
        return Stream.concat(ofParts, ofDimensions)
                .sorted(Comparator.comparingDouble((Sensitivity found) -> isAimed() ? -found.costDb : -found.vswrRise))
                .toList();
    }

    /** What it was asked for. */
    public Setting setting() {
        return scenario.setting();
    }

    /**
     * Moves the values to raise the yield, and measures the gain on trials that the search never saw. If those show no gain, the ladder stays.
     * The scenario's locked parts keep their values, and so do vendors' parts.
     */
    public Centring centre(int trials, long seed, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 10);
        Variables free = new Variables(scenario, exact, slot -> false);
        Sampler sampler = Sampler.random(shares.length, ~seed);
        List<double[]> samples = Stream.generate(() -> Variables.paired(sampler.draw(shares, nominal()), twins))
                .limit(UnitRows.UNITS)
                .toList();
        double[] shift = new UnitRows(
                        judge()::evaluate,
                        samples,
                        MathArrays.ebeSubtract(free.lower, values.start),
                        MathArrays.ebeSubtract(free.upper, values.start),
                        progress.split(8))
                .centre();
        Network moved = StockChoice.nearest(scenario, values.scaled(shift), progress);
        Yield before = yieldOf(trials, seed, progress.split(1));
        Yield after = new Tolerances(scenario, moved, tolerances).yieldOf(trials, seed, progress.split(1));
        return after.passed() > before.passed()
                ? new Centring(moved.parts(), before, after)
                : new Centring(values.network().parts(), before, before);
    }

    private Yield run(int trials, long seed, IProgressMonitor monitor, Trial afterTrial) {
        requireTrials(trials);
        return new Yield(passing(0, trials, trials, seed, monitor, afterTrial), trials);
    }

    private static void requireTrials(int trials) {
        if (trials < 1 || trials > MOST_TRIALS) {
            throw new InputException("The number of trials must be from 1 to 10 million, not " + trials + ".");
        }
    }

    /** How many of some trials pass. The units of a lot take equal turns, which has less noise than drawing them too. */
    private int passing(int from, int to, int trials, long seed, IProgressMonitor monitor, Trial afterTrial) {
        SubMonitor progress = SubMonitor.convert(monitor, (to - from) / 256 + 1);
        Sampler sampler = Sampler.random(shares.length, seed);
        double[] factors = nominal();
        boolean scatters = Arrays.stream(shares).anyMatch(tolerance -> tolerance > 0);
        long units = scenario.setting().lot() ? scenario.setting().states().size() : 1;
        Evaluator unit = units == 1 ? judge() : evaluator;
        int turn = -1;
        double excess = 0;
        boolean rated = true;
        int passed = 0;
        IntStream.range(0, from).forEach(skipped -> sampler.draw(shares, factors));
        for (int trial = from; trial < to; trial++) {
            if ((trial - from) % 256 == 0) {
                progress.split(1);
            }
            boolean another = trial * units / trials > turn;
            if (another) {
                turn = (int) (trial * units / trials);
                FullScenario own = units == 1 ? scenario : scenario.ofState(turn);
                unit = units == 1 ? unit : new Evaluator(own, values.network());
                // Ratings are judged with exact values, so that a yield and a verdict cannot disagree.
                rated = scenario.drive().watts() == 0
                        || FullAssessment.of(own, exact).overloads().isEmpty();
            }
            if (scatters || another) {
                excess = unit.evaluate(Variables.paired(sampler.draw(shares, factors), twins));
            }
            passed += rated && excess <= PASS ? 1 : 0;
            afterTrial.done(trial, unit, factors);
        }
        return passed;
    }

    /** What decides whether a unit passes. Fewer rows repay an evaluator of their own only if they are far fewer. */
    private Evaluator judge() {
        Evaluator few = new Evaluator(scenario, values.network(), Rows::bending);
        return 2 * few.size() < evaluator.size() ? few : evaluator;
    }

    private Sensitivity sensitivityOf(int part, IntPredicate own) {
        ToDoubleFunction<DoubleSupplier> rise = figure -> {
            double worst = IntStream.range(0, shares.length)
                    .filter(own)
                    .mapToDouble(value -> worstWith(value, figure))
                    .max()
                    .orElseThrow();
            evaluator.evaluate(nominal());
            return worst - figure.getAsDouble();
        };
        return new Sensitivity(part, rise.applyAsDouble(evaluator::worstVswr), rise.applyAsDouble(() -> -meritDb()));
    }

    private int partOf(int share) {
        int twin = share - shares.length + twins.length;
        int slot = twin < 0 ? share : twins[twin];
        return slot < values.values() ? values.partOf(slot) : -1;
    }

    private boolean isAimed() {
        return scenario.setting().hasAims();
    }

    private double meritDb() {
        return 10 * Math.log10(evaluator.merit());
    }

    /** How bad the last evaluation is, in the goal's own terms. */
    private double harm() {
        return isAimed() ? -meritDb() : evaluator.worstVswr();
    }

    private double worstWith(int value, DoubleSupplier figure) {
        return DoubleStream.of(-1, 1)
                .map(sign -> {
                    double[] factors = nominal();
                    factors[value] += sign * shares[value];
                    evaluator.evaluate(Variables.paired(factors, twins));
                    return figure.getAsDouble();
                })
                .max()
                .orElseThrow();
    }

    private double[] nominal() {
        return DoubleStream.generate(() -> 1).limit(shares.length).toArray();
    }

    /**
     * A unit with every value at an end of its tolerance.
     *
     * @param factors what the {@link Part#values()} of one part after the other are multiplied by, then the dimensions, and last a lattice's pieces to ground
     * @param worstVswr over the bands
     * @param meritDb see {@link FullAssessment#meritDb()}
     */
    public record Corner(List<Double> factors, double worstVswr, double meritDb) {}

    /**
     * How much one part matters.
     *
     * @param part its index in the ladder
     * @param vswrRise what it adds to the worst VSWR
     * @param costDb what it takes off the {@link FullAssessment#meritDb() merit}
     */
    public record Sensitivity(int part, double vswrRise, double costDb) {}

    /**
     * A network centred for yield.
     *
     * @param ladder the moved values
     * @param before the yield of the given values
     * @param after the yield of the moved ones, on the same fresh trials
     */
    public record Centring(Ladder ladder, Yield before, Yield after) {}

    /** What is told of each built unit: its number, what has just evaluated it, and its values. */
    @FunctionalInterface
    private interface Trial {
        void done(int trial, Evaluator unit, double[] factors);
    }
}
