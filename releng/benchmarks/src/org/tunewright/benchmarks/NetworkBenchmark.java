package org.tunewright.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.Well19937c;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.optimise.Evaluator;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.compute.internal.strategy.Matching;
import org.tunewright.compute.internal.strategy.Outcome;
import org.tunewright.compute.internal.strategy.Strategies;
import org.tunewright.compute.internal.tolerance.Spread;
import org.tunewright.compute.internal.tolerance.Tolerances;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** The kernel, the strategies and the tolerance analysis. */
@State(Scope.Benchmark)
@Measurement(iterations = 3, time = 1)
public class NetworkBenchmark {
    private static final String FORM = "lLClcL";
    private static final double[] VALUES = {13.23e-9, 469e-9, 587.5e-15, 3.972e-9, 75.32e-12, 13.34e-9};

    private final Problem inBand = Loads.dipole(Loads.BAND, 201);
    private final Problem swept = Loads.dipole(new Band(250e6, 350e6), 401);
    private final Problem coil = Loads.coil(101);
    private final Problem denseCoil = Loads.coil(1010);
    private final double[] factors = {1, 1.01, 1, 0.99, 1, 1};
    private final Ladder ladder = new Ladder(IntStream.range(0, FORM.length())
            .<Part>mapToObj(i -> {
                Connection connection = Character.isUpperCase(FORM.charAt(i)) ? Connection.SERIES : Connection.SHUNT;
                return Character.toUpperCase(FORM.charAt(i)) == 'L'
                        ? new Part.Inductor(connection, VALUES[i])
                        : new Part.Capacitor(connection, VALUES[i]);
            })
            .toList());
    private final Evaluator evaluator = new Evaluator(inBand, ladder);
    private Problem stocked;
    private double goodEnough;
    private long seed;

    @Setup
    public void prepare() throws IOException, CoreException {
        Loads.startRegistry();
        goodEnough = 1.01
                * Loads.run(coil, "search", Map.of()).getFirst().assessment().worstVswr();
        stocked = coil.withAllowed(AllowedParts.DEFAULT.withCatalog(
                IntStream.range(0, 500).mapToObj(NetworkBenchmark::vendorPart).toList()));
    }

    @Benchmark
    public double kernel() {
        return evaluator.evaluate(factors);
    }

    @Benchmark
    public double kernelWithComplex() {
        return ComplexLadder.worstVswr(FORM, VALUES, inBand.antenna());
    }

    @Benchmark
    public List<Candidate> doubleTuned() {
        return Loads.run(swept, "double-tuned", Map.of());
    }

    @Benchmark
    public List<Candidate> search4() {
        return Loads.run(coil, "search", Map.of());
    }

    @Benchmark
    public List<Candidate> search6() {
        return Loads.run(coil, "search", Map.of("parts", "6"));
    }

    @Benchmark
    public List<Candidate> search6TenTimesThePoints() {
        return Loads.run(denseCoil, "search", Map.of("parts", "6"));
    }

    @Benchmark
    public List<Candidate> search8() {
        return Loads.run(coil, "search", Map.of("parts", "8"));
    }

    /** The search, until it has streamed a network within 1 % of the best known. */
    @Benchmark
    public Outcome within1Percent() {
        IProgressMonitor monitor = new NullProgressMonitor();
        return new Matching(coil)
                .with(Strategies.installed().get("search"), Map.of())
                .run(
                        candidate -> monitor.setCanceled(
                                monitor.isCanceled() || candidate.assessment().worstVswr() <= goodEnough),
                        monitor);
    }

    /** CMA-ES on the same 58 ladders in a random order, on all cores, until one comes within 1 % of the best known. */
    @Benchmark
    @Measurement(iterations = 5, time = 3)
    public boolean within1PercentWithCmaEs() {
        List<String> forms = new ArrayList<>(ComplexLadder.forms(4));
        Collections.shuffle(forms, new Random(++seed));
        AtomicBoolean found = new AtomicBoolean();
        for (int round = 0; !found.get(); round++) {
            long start = 1000 * seed + round;
            forms.parallelStream().forEach(form -> evolve(form, start, found));
        }
        return found.get();
    }

    @Benchmark
    public List<Candidate> catalogOf500() {
        return Loads.run(stocked, "search", Map.of());
    }

    @Benchmark
    public Spread monteCarlo() {
        return new Tolerances(inBand, ladder, Collections.nCopies(6, 0.02))
                .spread(10_000, 1, new NullProgressMonitor());
    }

    private void evolve(String form, long start, AtomicBoolean found) {
        double omega = 2 * Math.PI * coil.goal().center();
        MultivariateFunction cost = logs -> {
            double[] values = IntStream.range(0, 4)
                    .mapToDouble(i ->
                            Math.exp(logs[i]) * (Character.toUpperCase(form.charAt(i)) == 'L' ? 50 : 1 / 50.0) / omega)
                    .toArray();
            double vswr = ComplexLadder.worstVswr(form, values, coil.antenna());
            found.compareAndSet(false, vswr <= goodEnough);
            return Math.log(vswr);
        };
        if (!found.get()) {
            new CMAESOptimizer(
                            1000,
                            0,
                            true,
                            0,
                            0,
                            new Well19937c(start),
                            false,
                            (step, before, now) ->
                                    found.get() || Math.abs(before.getValue() - now.getValue()) < 1e-5 && step > 30)
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(cost),
                            GoalType.MINIMIZE,
                            new InitialGuess(new double[4]),
                            new SimpleBounds(new double[] {-7, -7, -7, -7}, new double[] {7, 7, 7, 7}),
                            new CMAESOptimizer.Sigma(new double[] {2, 2, 2, 2}),
                            new CMAESOptimizer.PopulationSize(8));
        }
    }

    /** Inductors of 1 nH to 1 µH and capacitors of 0.1 to 100 pF, of several qualities. */
    private static VendorPart vendorPart(int number) {
        double value = Math.pow(10, number / 2 / 83.0);
        Loss loss = Loss.ofQ((number % 2 == 0 ? 40 : 300) * (1 + number % 3 / 2.0));
        Part nominal = number % 2 == 0
                ? new Part.Inductor(Connection.SERIES, value * 1e-9, loss)
                : new Part.Capacitor(Connection.SERIES, value * 1e-13, loss);
        Ladder part = Ladder.of(new Part.Real(nominal, 15e9 / Math.sqrt(value), 0, Optional.empty()));
        return VendorPart.of(
                "Part " + number, Sweep.of(new Band(1e7, 2e9), 200, hertz -> part.inputImpedance(hertz, Complex.ZERO)));
    }
}
