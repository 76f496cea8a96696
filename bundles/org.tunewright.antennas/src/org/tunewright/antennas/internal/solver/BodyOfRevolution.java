package org.tunewright.antennas.internal.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Cable;

/**
 * The electric-field integral equation for the rotationally symmetric current on a body of revolution, with Galerkin's
 * method and triangle functions along the outline (Mautz and Harrington). Only the upper half is unknown; the lower is its image.
 *
 * <p>The source is a field that is even along the gap, and the input current is the mean over the gap. A gap of fixed height
 * has a finite capacitance, so the result settles as the mesh is refined, which it would not with a delta gap.
 */
public final class BodyOfRevolution {
    /** The range of electrical size ka in which the results hold. */
    public static final double LEAST_KA = 0.002;

    /** Beyond it the matrix grows too large to solve while the user waits. */
    public static final double MOST_KA = 12;

    static final double FREE_SPACE_OHMS = 376.730313412;

    final Mesh mesh;

    private final double radius;
    private final RingKernels kernels = new RingKernels();
    private final double[][] staticVector;
    private final double[][] staticScalar;
    private final double[] drive;

    /** Meshes a profile for frequencies up to a highest one. A density of 1 is the usual one. */
    public BodyOfRevolution(Profile profile, double highestHertz, double density) {
        radius = profile.radius();
        requireValid(highestHertz);
        mesh = new Mesh(profile, Cable.LIGHT_SPEED / highestHertz, density);
        int size = mesh.functions();
        staticVector = new double[size][size];
        staticScalar = new double[size][size];
        forEachPair((first, second, source, sign) -> scatter(
                kernels.singular(mesh.segments.get(first), source), first, second, sign, staticVector, staticScalar));
        drive = new double[size];
        for (int i = 0; i < mesh.gapSegments; i++) {
            for (Mesh.Half half : mesh.halves.get(i)) {
                drive[half.function()] += half.sign() * mesh.segments.get(i).length() / 2 / profile.gapHeight();
            }
        }
    }

    /** The impedance of the upper half over a perfect ground; the whole dipole has twice as much. */
    public Complex monopoleImpedance(double hertz) {
        Complex[] currents = currents(hertz);
        return IntStream.range(0, drive.length)
                .mapToObj(i -> currents[i].multiply(drive[i]))
                .reduce(Complex.ZERO, Complex::add)
                .reciprocal();
    }

    /** Throws an {@link InputException} if the antenna is too small or too large for the solver at a frequency. */
    public void requireValid(double hertz) {
        double ka = 2 * Math.PI * hertz / Cable.LIGHT_SPEED * radius;
        if (ka < LEAST_KA || ka > MOST_KA) {
            throw new InputException("At " + Unit.HERTZ.format(hertz) + " the antenna has ka = "
                    + Unit.NONE.format(ka, 2) + ", and the solver holds from " + LEAST_KA + " to "
                    + Unit.NONE.format(MOST_KA) + ". Change the sweep or the size.");
        }
    }

    /** The weight of each function, for 1 V between the upper half and the ground. */
    Complex[] currents(double hertz) {
        int size = drive.length;
        double k = 2 * Math.PI * hertz / Cable.LIGHT_SPEED;
        double[][][] vector = new double[2][size][size];
        double[][][] scalar = new double[2][size][size];
        forEachPair((first, second, source, sign) -> {
            Coupling[] rest = kernels.rest(mesh.segments.get(first), source, k, radius);
            scatter(rest[0], first, second, sign, vector[0], scalar[0]);
            scatter(rest[1], first, second, sign, vector[1], scalar[1]);
        });
        // Z = j eta (k A - S / k) / 4 pi, as a real system of twice the size, for which the library has a quick solver.
        double[][] system = new double[2 * size][2 * size];
        double unit = FREE_SPACE_OHMS / (4 * Math.PI);
        for (int m = 0; m < size; m++) {
            for (int n = 0; n < size; n++) {
                double resistance = -unit * (k * vector[1][m][n] - scalar[1][m][n] / k);
                double reactance = unit
                        * (k * (vector[0][m][n] + staticVector[m][n]) - (scalar[0][m][n] + staticScalar[m][n]) / k);
                system[m][n] = resistance;
                system[size + m][size + n] = resistance;
                system[size + m][n] = reactance;
                system[m][size + n] = -reactance;
            }
        }
        RealVector solution = new LUDecomposition(new Array2DRowRealMatrix(system, false))
                .getSolver()
                .solve(new ArrayRealVector(Arrays.copyOf(drive, 2 * size), false));
        return IntStream.range(0, size)
                .mapToObj(i -> new Complex(solution.getEntry(i), solution.getEntry(size + i)))
                .toArray(Complex[]::new);
    }

    /** The matrix is symmetric, so each pair comes once: with the second segment itself, and with its image, whose current runs the other way. */
    private void forEachPair(PairAction action) {
        for (int second = 0; second < mesh.segments.size(); second++) {
            Segment image = mesh.segments.get(second).mirrored();
            for (int first = 0; first <= second; first++) {
                action.accept(first, second, mesh.segments.get(second), 1);
                action.accept(first, second, image, -1);
            }
        }
    }

    private void scatter(
            Coupling coupling, int first, int second, int imageSign, double[][] vector, double[][] scalar) {
        double share = first == second ? 0.5 : 1;
        for (Mesh.Half test : mesh.halves.get(first)) {
            for (Mesh.Half source : mesh.halves.get(second)) {
                double sign = share * imageSign * test.sign() * source.sign();
                double current = sign * coupling.vector[test.peak()][source.peak()];
                double charge = sign * (test.peak() == source.peak() ? coupling.scalar : -coupling.scalar);
                vector[test.function()][source.function()] += current;
                vector[source.function()][test.function()] += current;
                scalar[test.function()][source.function()] += charge;
                scalar[source.function()][test.function()] += charge;
            }
        }
    }

    @FunctionalInterface
    private interface PairAction {
        void accept(int first, int second, Segment source, int sign);
    }
}
