package org.tunewright.compute.internal.coils;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoilPairTest {
    private static final int STEPS_PER_TURN = 48;

    /** The wires of the judge are true helices, which the rings are not. */
    @ParameterizedTest
    @CsvSource({
        "2e-6, 20e-6, 0.55, 3.7e6, false",
        "2e-6, 20e-6, 0.35, 3.7e6, false",
        "12e-6, 9e-6, 0.1, 3.7e6, true",
        "5e-6, 5e-6, 0.6, 7e6, false",
        "1.5e-6, 0.4e-6, 0.15, 28e6, true"
    })
    void theCouplingIsThatOfNeumannsIntegral(
            double primary, double secondary, double coupling, double hertz, boolean endToEnd) {
        CoilPair pair = CoilPair.usual(primary, secondary, coupling, hertz, 150, any -> true)
                .orElseThrow();
        assertEquals(endToEnd, pair.isEndToEnd());
        assertEquals(primary, pair.primary().henries(), 1e-6 * primary);
        assertEquals(secondary, pair.secondary().henries(), 1e-6 * secondary);
        assertEquals(coupling, pair.coupling(), 0.01 * coupling);
        assertEquals(1, neumann(pair.primary(), pair.secondary(), pair.apart()) / pair.mutual(), 0.02);
    }

    @Test
    void distantRingsAreTwoDipoles() {
        double dipoles = CoilForm.VACUUM * Math.PI * Math.pow(0.01 * 0.02, 2) / (2 * Math.pow(10, 3));
        assertEquals(1, Mutual.of(new Mutual.Turns(1, 0.01, 0), new Mutual.Turns(1, 0.02, 0), 10) / dipoles, 1e-4);
    }

    @Test
    void thePlayOfTheSpacingCostsTheTolerance() {
        CoilPair pair =
                CoilPair.usual(12e-6, 9e-6, 0.1, 3.7e6, 150, any -> true).orElseThrow();
        double moved = neumann(pair.primary(), pair.secondary(), pair.apart() + pair.play(0.05));
        assertEquals(0.95, moved / neumann(pair.primary(), pair.secondary(), pair.apart()), 0.002);
    }

    @Test
    void theSectionsOfATappedCoilCoupleAsTheirHelicesDo() {
        Solenoid form = new Solenoid(0.05, 0.0015);
        double pitch = 0.003;
        Tap tap = Tap.of(form.coil(24, pitch, 3.7e6), 0.3);
        Coil lower = form.coil(tap.turns(), pitch, 3.7e6);
        Coil upper = form.coil(24 - tap.turns(), pitch, 3.7e6);
        assertEquals(0.3, 1 / (1 + Math.sqrt(upper.henries() / lower.henries())), 0.005);
        double judged = neumann(lower, upper, 12 * pitch) / Math.sqrt(lower.henries() * upper.henries());
        assertEquals(judged, tap.coupling().orElseThrow(), 0.015);
    }

    @Test
    void airCannotCoupleAsACoreDoes() {
        assertTrue(CoilPair.usual(2e-6, 20e-6, 0.95, 3.7e6, 150, any -> true).isEmpty());
    }

    /** mu / 4 pi times the double integral of ds . ds' / r, less the part along the axis, which the ways back cancel. */
    private static double neumann(Coil first, Coil second, double apart) {
        Vector3D[][] others = helix(second, apart);
        double sum = 0;
        for (Vector3D[] own : helix(first, 0)) {
            for (Vector3D[] other : others) {
                sum += own[1].dotProduct(other[1]) / own[0].distance(other[0]);
            }
        }
        return 1e-7 * sum;
    }

    /** The middle of each short piece, and its step round the axis. */
    private static Vector3D[][] helix(Coil coil, double middle) {
        double radius = (((Solenoid) coil.form()).former() + coil.wire()) / 2;
        int pieces = (int) Math.round(coil.turns() * STEPS_PER_TURN);
        double step = 2 * Math.PI / STEPS_PER_TURN;
        return IntStream.range(0, pieces)
                .mapToObj(i -> {
                    double angle = (i + 0.5) * step;
                    double height = middle + coil.length() * ((i + 0.5) / pieces - 0.5);
                    return new Vector3D[] {
                        new Vector3D(radius * Math.cos(angle), radius * Math.sin(angle), height),
                        new Vector3D(-Math.sin(angle), Math.cos(angle), 0).scalarMultiply(radius * step)
                    };
                })
                .toArray(Vector3D[][]::new);
    }
}
