package org.tunewright.export;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.RealReactor;

/**
 * An inductor or a capacitor as plain elements, which any SPICE runs in AC and in transient. They are fitted to the real part over some frequencies.
 *
 * <pre>
 * inductor   --+--[ series ]--+--[ L ]------+--+--    capacitor  --[ series ]--+--[ C ]------+--[ stray ]--
 *              |              +--[ across ]-+  |                               +--[ across ]-+
 *              +-----------[ stray ]-----------+
 * </pre>
 *
 * A resistor across the part adds a loss that grows with the square of its reactance, and one in series a constant loss. A constant Q, and a skin effect, lie between the two.
 *
 * @param inductor false for a capacitor
 * @param value in henries or farads: what the part acts as
 * @param series in ohms
 * @param across in siemens
 * @param stray in farads across an inductor, or henries in series with a capacitor
 */
record PlainFit(boolean inductor, double value, double series, double across, double stray) {
    /** A term that is less than this share of the loss is rounding, and would only be a needless element. */
    private static final double NEGLIGIBLE = 1e-6;

    /** Fits a part without pads at some frequencies, of which at least two differ. */
    static PlainFit of(Part part, double[] hertz) {
        boolean inductor = part.nominal() instanceof Part.Inductor;
        double[] omega = Arrays.stream(hertz).map(each -> 2 * Math.PI * each).toArray();
        Complex[] ohms = Arrays.stream(hertz).mapToObj(part::impedance).toArray(Complex[]::new);
        double value =
                part instanceof RealReactor real ? real.actsAs() : part.values().getFirst();
        double stray = switch (part) {
            case RealReactor reactor -> reactor.stray();
            case Part.Real real
            when real.selfResonance() > 0 -> 1 / (Math.pow(2 * Math.PI * real.selfResonance(), 2) * value);
            default -> 0;
        };
        if (part.vendorOf(0).isPresent()) {
            // The susceptance of a coil is ωC - 1 / ωL, and the reactance of a capacitor ωL - 1 / ωC: linear in the
            // stray and in one over the value.
            double[] both = leastSquares(
                    omega.length,
                    i -> omega[i],
                    i -> -1 / omega[i],
                    i -> (inductor ? ohms[i].reciprocal() : ohms[i]).getImaginary());
            stray = both[0];
            value = both[1] > 0 ? 1 / both[1] : value;
        }
        PlainFit ideal = new PlainFit(inductor, value, 0, 0, stray);
        double[] loss = leastSquares(
                omega.length,
                i -> 1,
                i -> Math.pow(ideal.reactance(omega[i]), 2),
                i -> (inductor
                                ? ohms[i].reciprocal()
                                        .subtract(new Complex(0, omega[i] * ideal.stray))
                                        .reciprocal()
                                : ohms[i])
                        .getReal());
        return part.lossless() ? ideal : new PlainFit(inductor, value, loss[0], loss[1], stray);
    }

    /** The impedance of these elements. */
    Complex impedance(double hertz) {
        double omega = 2 * Math.PI * hertz;
        Complex core = new Complex(across, -1 / reactance(omega)).reciprocal().add(series);
        return inductor
                ? core.reciprocal().add(new Complex(0, omega * stray)).reciprocal()
                : core.add(new Complex(0, omega * stray));
    }

    private double reactance(double omega) {
        return inductor ? omega * value : -1 / (omega * value);
    }

    /** The two factors, neither negative, by which two terms come nearest to a target. Each row counts by its relative error. */
    private static double[] leastSquares(
            int rows, IntToDoubleFunction first, IntToDoubleFunction second, IntToDoubleFunction target) {
        double largest = IntStream.range(0, rows)
                .mapToDouble(i -> Math.abs(target.applyAsDouble(i)))
                .max()
                .orElseThrow();
        if (largest == 0) {
            return new double[2];
        }
        // A target that passes zero would otherwise count without end there.
        Function<IntToDoubleFunction, RealVector> column = term -> new ArrayRealVector(IntStream.range(0, rows)
                .mapToDouble(i -> term.applyAsDouble(i) / Math.max(Math.abs(target.applyAsDouble(i)), 0.01 * largest))
                .toArray());
        RealVector a = column.apply(first);
        RealVector b = column.apply(second);
        RealVector wanted = column.apply(target);
        RealMatrix terms = new Array2DRowRealMatrix(
                        new double[][] {a.unitVector().toArray(), b.unitVector().toArray()})
                .transpose();
        RealVector both = new SingularValueDecomposition(terms).getSolver().solve(wanted);
        if (both.getMinValue() > NEGLIGIBLE * wanted.getNorm()) {
            return new double[] {both.getEntry(0) / a.getNorm(), both.getEntry(1) / b.getNorm()};
        }
        double alongFirst = Math.max(0, a.unitVector().dotProduct(wanted));
        double alongSecond = Math.max(0, b.unitVector().dotProduct(wanted));
        return alongFirst >= alongSecond
                ? new double[] {alongFirst / a.getNorm(), 0}
                : new double[] {0, alongSecond / b.getNorm()};
    }
}
