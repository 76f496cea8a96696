package org.tunewright.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.tunewright.antennas.internal.solver.BodyOfRevolution;
import org.tunewright.antennas.internal.solver.Profile;
import org.tunewright.compute.internal.shape.ShapedAntenna;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** The field solver on the paper's dipole, at 201 frequencies. */
@State(Scope.Benchmark)
@Measurement(iterations = 3, time = 1)
public class SolverBenchmark {
    private static final Band RANGE = new Band(250e6, 350e6);

    private ShapedAntenna dipole;

    @Setup
    public void prepare() throws IOException, CoreException {
        Loads.startRegistry();
        dipole = new ShapedAntenna(ShapedAntenna.find("spherical-cap").orElseThrow(), Map.of());
    }

    @Benchmark
    public Sweep solverInterpolated() {
        return dipole.sweep(RANGE, 201, new NullProgressMonitor());
    }

    @Benchmark
    public Sweep solverAtEveryPoint() {
        double post = 0.007265;
        double joint = Math.asin(post / 0.07157);
        Profile profile = new Profile(
                post,
                post,
                List.of(
                        Profile.Piece.line(post, post, post, 0.07157 * Math.cos(joint)),
                        Profile.Piece.arc(0.07157, joint, Math.toRadians(61)),
                        Profile.Piece.arc(0.07157, joint, 0)));
        return Sweep.of(RANGE, 201, new BodyOfRevolution(profile, RANGE.high(), 1)::monopoleImpedance);
    }
}
