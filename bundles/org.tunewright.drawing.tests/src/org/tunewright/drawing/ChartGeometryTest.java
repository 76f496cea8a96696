package org.tunewright.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.internal.sweep.Reflection;

class ChartGeometryTest {
    private static final Viewport VIEW = Viewport.round(0, 0, 1.2, 400, 400);

    private static List<String> labelsAround(Curve... loci) {
        return SmithGrid.IMPEDANCE.draw(VIEW, 50).labelsAround(List.of(loci)).marks().stream()
                .map(mark -> ((Mark.Caption) mark).text())
                .sorted()
                .toList();
    }

    @Test
    void onlyTheLabelsThatALocusCrossesAreLeftOut() {
        assertEquals(List.of("10", "100", "25", "250", "50"), labelsAround());
        assertEquals(List.of("10", "250", "50"), labelsAround(SmithGrid.circle(0, Reflection.magnitude(2))));
    }

    @Test
    void aThinnedCurveStaysWithinAPixelOfEveryPoint() {
        Curve spiral = Curve.of(20_000, i -> i / 2e4 * Math.cos(i / 1e3), i -> i / 2e4 * Math.sin(i / 1e3));
        Curve thin = spiral.thinned(VIEW);
        Sketch drawn = new Sketch(0, 0).line(VIEW.place(thin));
        assertTrue(thin.size() < 300, () -> thin.size() + " points");
        IntStream.range(0, spiral.size())
                .forEach(i -> assertEquals(0, drawn.distanceTo(VIEW.x(spiral.x()[i]), VIEW.y(spiral.y()[i])), 1));
    }

    @Test
    void thinningKeepsASpikeInNoise() {
        RandomGenerator random = new SplittableRandom(1);
        Curve noisy = Curve.of(50_000, i -> i / 25e3 - 1, i -> i == 31_234 ? 1 : random.nextDouble(-0.05, 0.05));
        assertEquals(1, Arrays.stream(noisy.thinned(VIEW).y()).max().orElseThrow());
    }

    @Test
    void aResistanceCircleHoldsThatResistance() {
        Curve circle = SmithGrid.resistanceCircle(2);
        IntStream.range(1, circle.size() - 1)
                .forEach(i -> assertEquals(
                        100,
                        Reflection.impedance(new Complex(circle.x()[i], circle.y()[i]), 50)
                                .getReal(),
                        1e-6));
    }
}
