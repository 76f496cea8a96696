package org.tunewright.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.devices.CoupledCoils;
import org.tunewright.compute.internal.devices.LatticeBalun;
import org.tunewright.compute.internal.goal.Allowance;
import org.tunewright.compute.internal.goal.CoupledPair;
import org.tunewright.compute.internal.goal.SourceBalun;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.compute.strategy.Devices;
import org.tunewright.compute.sweep.Band;

/** What a pair of coupled coils or a balun costs a search on the paper's dipole, beside one with as many plain parts. */
@State(Scope.Benchmark)
@Measurement(iterations = 3, time = 2)
public class CoupledBenchmark {
    private static final Map<String, String> PARTS = Map.of("parts", "5");

    private Problem plain;
    private Problem coupled;
    private Problem balun;

    /** Poses both with lossy parts. */
    @Setup
    public void prepare() throws IOException, CoreException {
        Loads.startRegistry();
        Allowance lossy = Allowance.behind(AllowedParts.DEFAULT).withLosses(Loss.ofQ(50), Loss.ofQ(300));
        plain = Loads.dipole(new Band(250e6, 350e6), 401).withAllowed(lossy);
        coupled =
                plain.withAllowed(lossy.requiring(new CoupledPair(Devices.get(CoupledCoils.ID), lossy.mostCoupling())));
        balun = plain.withAllowed(
                lossy.requiring(new SourceBalun(Devices.get(LatticeBalun.ID), plain.sourceResistance())));
    }

    /** Five inductors and capacitors. */
    @Benchmark
    public List<Candidate> searchPlain() {
        return Loads.run(plain, "search", PARTS);
    }

    /** The pair and three more. */
    @Benchmark
    public List<Candidate> searchCoupled() {
        return Loads.run(coupled, "search", PARTS);
    }

    /** Seven inductors and capacitors. */
    @Benchmark
    public List<Candidate> searchPlainSeven() {
        return Loads.run(plain, "search", Map.of("parts", "7"));
    }

    /** The balun and three more. */
    @Benchmark
    public List<Candidate> searchBalun() {
        return Loads.run(balun, "search", Map.of("parts", "7"));
    }
}
