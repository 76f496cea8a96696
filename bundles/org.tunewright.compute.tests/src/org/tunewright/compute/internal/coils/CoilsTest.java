package org.tunewright.compute.internal.coils;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoilsTest {
    private static final double VACUUM = 4e-7 * Math.PI;
    private static final int STRIPS = 20;

    /** Maxwell's mutual inductance of two rings, with its elliptic integrals by the arithmetic-geometric mean. */
    private static double mutual(double first, double second, double apart) {
        double m = 4 * first * second / (Math.pow(first + second, 2) + apart * apart);
        double a = 1;
        double b = Math.sqrt(1 - m);
        double sum = m / 2;
        for (double weight = 1; a - b > 1e-15; weight *= 2) {
            double c = (a - b) / 2;
            b = Math.sqrt(a * b);
            a -= c;
            sum += weight * c * c;
        }
        double k = Math.PI / (2 * a);
        return VACUUM * Math.sqrt(first * second / m) * ((2 - m) * k - 2 * k * (1 - sum));
    }

    /** The inductance and the Q of rings of wire. Each wire's surface is strips that link one flux, so the current finds its own way round it. */
    private static double[] solved(int turns, double former, double wire, double pitch, double hertz) {
        int count = turns * STRIPS;
        double width = Math.PI * wire / STRIPS;
        double[] radius = IntStream.range(0, count)
                .mapToDouble(i -> (former + wire + wire * Math.cos(2 * Math.PI * i / STRIPS)) / 2)
                .toArray();
        double[] height = IntStream.range(0, count)
                .mapToDouble(i -> i / STRIPS * pitch + wire * Math.sin(2 * Math.PI * i / STRIPS) / 2)
                .toArray();
        double[][] system = new double[count + turns][count + turns];
        double[] currents = new double[count + turns];
        for (int i = 0; i < count; i++) {
            for (int k = 0; k < count; k++) {
                system[i][k] = 1e9
                        * (i == k
                                ? VACUUM * radius[i] * (Math.log(16 * Math.PI * radius[i] / width) - 2)
                                : mutual(radius[i], radius[k], height[i] - height[k]));
            }
            system[i][count + i / STRIPS] = -1;
            system[count + i / STRIPS][i] = 1;
            currents[count + i / STRIPS] = 1;
        }
        double[] found = new LUDecomposition(new Array2DRowRealMatrix(system, false))
                .getSolver()
                .solve(new ArrayRealVector(currents))
                .toArray();
        double henries = Arrays.stream(found, count, count + turns).sum() / 1e9;
        double ohms = Math.sqrt(Math.PI * hertz * VACUUM * 1.72e-8)
                * IntStream.range(0, count)
                        .mapToDouble(i -> found[i] * found[i] * 2 * Math.PI * radius[i] / width)
                        .sum();
        return new double[] {henries, 2 * Math.PI * hertz * henries / ohms};
    }

    @ParameterizedTest
    @CsvSource({"12, 50, 2, 3.6", "8, 12, 1, 2", "20, 25, 1, 1.5", "5, 32, 1, 3", "24, 10, 1, 2.5"})
    void anAirCoilAgreesWithTheCurrentSolvedRoundItsWire(int turns, double former, double wire, double pitch) {
        Coil coil = new Solenoid(former / 1e3, wire / 1e3).coil(turns, pitch / 1e3, 30e6);
        double[] solved = solved(turns, former / 1e3, wire / 1e3, pitch / 1e3, 30e6);
        assertEquals(1, coil.henries() / solved[0], 0.07);
        assertEquals(1, coil.q() / solved[1], 0.2);
    }

    @Test
    void everyValueInItsRangeIsWoundToThatValue() {
        Random random = new Random(4);
        for (int i = 0; i < 200; i++) {
            Solenoid form = new Solenoid(random.nextDouble(5e-3, 0.1), random.nextDouble(0.3e-3, 2e-3));
            double henries =
                    1.01 * form.range()[0] * Math.pow(0.98 * form.range()[1] / form.range()[0], random.nextDouble());
            Coil coil = form.wind(henries, 5e6);
            assertEquals(1, coil.henries() / henries, 1e-5);
            assertTrue(coil.length() > coil.turns() * form.wire() && 2 * coil.turns() == Math.rint(2 * coil.turns()));
        }
    }

    @Test
    void eachCoresFactorFollowsFromItsSizeAndItsPermeability() {
        Map<Integer, Double> permeability = Map.of(2, 10.0, 6, 8.5, 10, 6.0, 17, 4.0);
        Toroid.all()
                .forEach(core -> assertEquals(
                        1,
                        core.factor() / (VACUUM * permeability.get(core.mix()) * core.shape()),
                        0.26,
                        core.toString()));
        assertEquals(22, CoilForm.parse("t-200-2").wind(6e-6, 3.75e6).turns());
    }
}
