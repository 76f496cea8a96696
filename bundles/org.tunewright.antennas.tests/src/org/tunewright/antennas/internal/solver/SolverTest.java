package org.tunewright.antennas.internal.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

class SolverTest {
    private static Profile cap() {
        double joint = Math.asin(0.007265 / 0.07157);
        return new Profile(
                0.007265,
                0.007265,
                List.of(
                        Profile.Piece.line(0.007265, 0.007265, 0.007265, 0.07157 * Math.cos(joint)),
                        Profile.Piece.arc(0.07157, joint, Math.toRadians(61)),
                        Profile.Piece.arc(0.07157, joint, 0)));
    }

    @Test
    void convergesAsTheMeshIsRefined() {
        List<Complex> ohms = DoubleStream.of(0.5, 1, 2, 4)
                .mapToObj(density -> new BodyOfRevolution(cap(), 3e8, density)
                        .monopoleImpedance(3e8)
                        .multiply(2))
                .toList();
        double[] errors = ohms.stream()
                .mapToDouble(each -> each.subtract(ohms.getLast()).abs())
                .toArray();
        assertTrue(errors[1] < errors[0] && errors[2] < errors[1] / 1.5 && errors[1] < 0.3, ohms::toString);
    }

    /** The far field is summed here from the currents alone, without the kernels that gave the impedance. */
    @ParameterizedTest
    @ValueSource(doubles = {5e7, 3e8, 2e9})
    void radiatedPowerEqualsInputPower(double hertz) {
        BodyOfRevolution body = new BodyOfRevolution(cap(), hertz, 1);
        Complex[] currents = body.currents(hertz);
        double k = 2 * Math.PI * hertz / Cable.LIGHT_SPEED;
        double pattern = new GaussIntegratorFactory()
                .legendre(24, 0, Math.PI / 2)
                .integrate(angle ->
                        Math.pow(farField(body.mesh, currents, k, angle).abs(), 2) * Math.sin(angle));
        double radiated = BodyOfRevolution.FREE_SPACE_OHMS * k * k / (16 * Math.PI) * pattern;
        assertEquals(1, radiated / (body.monopoleImpedance(hertz).reciprocal().getReal() / 2), 2e-3);
    }

    @ParameterizedTest
    @CsvSource({"250e6,350e6,10", "50e6,4e9,50"})
    void sweepSolvesFewPointsAndMatchesTheRest(double low, double high, int mostSolved) {
        BodyOfRevolution body = new BodyOfRevolution(cap(), high, 0.7);
        AtomicInteger solved = new AtomicInteger();
        Sweep sweep = RationalSweep.of(
                Sweep.of(new Band(low, high), 201, hertz -> Complex.ONE).frequencies(), hertz -> {
                    solved.incrementAndGet();
                    return body.monopoleImpedance(hertz);
                });
        assertTrue(solved.get() <= mostSolved, solved::toString);
        IntStream.iterate(3, i -> i < 201, i -> i + 7)
                .forEach(i -> assertEquals(
                        0,
                        body.monopoleImpedance(sweep.frequency(i))
                                        .subtract(sweep.impedance(i))
                                        .abs()
                                / sweep.resistance(i),
                        2e-3));
    }

    private static Complex farField(Mesh mesh, Complex[] currents, double k, double angle) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < mesh.segments.size(); i++) {
            Segment segment = mesh.segments.get(i);
            Vector2D along = segment.to().subtract(segment.from());
            for (double share : new double[] {0.2113, 0.7887}) {
                double across = k * segment.radiusAt(share) * Math.sin(angle);
                double up = k * segment.heightAt(share) * Math.cos(angle);
                double weight = along.getY() * Math.sin(angle) * BesselJ.value(0, across) * Math.cos(up)
                        + along.getX() * Math.cos(angle) * BesselJ.value(1, across) * Math.sin(up);
                for (Mesh.Half half : mesh.halves.get(i)) {
                    sum = sum.add(currents[half.function()].multiply(
                            weight * half.sign() * (half.peak() == 1 ? share : 1 - share)));
                }
            }
        }
        return sum;
    }
}
