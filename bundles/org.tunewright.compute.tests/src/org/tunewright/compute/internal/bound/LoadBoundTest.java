package org.tunewright.compute.internal.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.Examples;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.Outlook;
import org.tunewright.compute.internal.goal.Targets;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

class LoadBoundTest {
    private static final double TURN = 2 * Math.PI;

    private static Sweep sweep(DoubleFunction<Complex> ohms) {
        return Sweep.of(new Band(50e6, 600e6), 1101, ohms);
    }

    /** Bode's integral for a series R and L: the reflection in nepers, times the width in radians a second, is pi R / L. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void agreesWithBodeForACoil(int count) {
        Band[] bands = IntStream.range(0, count)
                .mapToObj(i -> new Band(70e6 + i * 100e6, 100e6 + i * 100e6))
                .toArray(Band[]::new);
        double exact = 1 / Math.tanh(Math.PI * 10 / 50e-9 / (TURN * 30e6 * count) / 2);
        LoadBound bound = LoadBound.of(
                sweep(hertz -> new Complex(10, TURN * hertz * 50e-9)), Targets.passBands(Goal.cover(2, bands)));
        assertTrue(bound.vswr() <= exact && bound.vswr() > 0.999 * exact, bound + " against " + exact);
        assertEquals(exact > 2, bound.rulesOutGoal());
        assertEquals(List.of(), bound.warnings());
    }

    @Test
    void theWidestBandOfAResonatorIsFanos() {
        Sweep resonator = sweep(hertz -> new Complex(6, 6 * 19.2 * (hertz / 3e8 - 3e8 / hertz)));
        double exact = Math.PI / Math.log(3) / 19.2;
        assertEquals(exact, WidestBand.of(resonator, 3e8, 2).band().fractionalBandwidth(), 1e-3 * exact);
        assertEquals(exact, WidestBand.roughly(resonator, 3e8, 2).orElseThrow(), 0.015 * exact);
    }

    @Test
    void aLooserLimitInOneBandLeavesRoomForTheOther() {
        Sweep coil = sweep(hertz -> new Complex(10, TURN * hertz * 50e-9));
        Band low = new Band(70e6, 130e6);
        Band high = new Band(200e6, 260e6);
        // 100 MHz nepers to spend: VSWR 2 takes 66 in each band, and VSWR 4 takes 31.
        assertTrue(
                LoadBound.of(coil, Targets.passBands(Goal.cover(2, low, high))).rulesOutGoal());
        assertFalse(LoadBound.of(
                        coil,
                        Targets.passBands(new Goal.Cover(List.of(new Goal.Target(low, 2), new Goal.Target(high, 4)))))
                .rulesOutGoal());
    }

    @Test
    void showsNoShareWhereTheDataEndFirst() {
        Problem narrow =
                new Problem(Sweep.of(new Band(295e6, 305e6), 101, Examples::dipole), new Goal.Widest(3e8, 2), 50);
        assertTrue(WidestBand.of(narrow.antenna(), 3e8, 2).endsWithData());
        assertTrue(Outlook.of(narrow)
                .orElseThrow()
                .shareOfLimit(FullAssessment.of(narrow, Examples.NETWORK))
                .isEmpty());
    }

    @Test
    void warnsOfNoiseNearTotalReflection() {
        RandomGenerator random = new SplittableRandom(1);
        Sweep noisy = sweep(hertz -> Reflection.impedance(
                Reflection.of(new Complex(5, TURN * hertz * 200e-9), 50)
                        .add(new Complex(random.nextGaussian(0, 0.002), random.nextGaussian(0, 0.002))),
                50));
        assertTrue(LoadBound.of(noisy, Targets.passBands(Goal.cover(2, new Band(100e6, 150e6)))).warnings().stream()
                .anyMatch(warning -> warning.contains("noise is large")));
    }
}
