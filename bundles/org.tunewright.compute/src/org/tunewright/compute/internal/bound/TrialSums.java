package org.tunewright.compute.internal.bound;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/**
 * The inequality that every passive network obeys, on a finite set of trial functions.
 *
 * <p>Take a real p(f) that is zero outside the bands, and its Hilbert transform q. The antenna looks into a passive Zs, and by Cauchy's theorem Re Zs (q + jp)² integrates to zero. Outside the bands it is not negative, and inside them a VSWR of S confines Zs to a disk about the conjugate of the load R + jX. So if any network holds S, then for every p
 *
 * <pre>
 * the integral over the bands of (S R p² - 2 X p q - R q² / S) df  &gt;=  0
 * </pre>
 *
 * This is the dual of Helton's problem. With p a sum of trial functions the integral is a quadratic form S A - D - C / S, and S is ruled out if that form has no Cholesky factor. Fewer trial functions rule out less, so the error is on the safe side.
 *
 * <ol>
 * <li>Each band is mapped to an angle t from 0 to pi by y = k cos t and f = c (1 + y) / (1 - y). In that variable sin nt has a Hilbert transform in closed form.
 * <li>The angle is cut into as many panels as there are trial functions, each with a Gauss-Legendre rule. The reactance can be a thousand times the resistance and must cancel in D, which a sum over the file's own points would not achieve.
 * <li>A real network's impedance is symmetric in f, so each p has a mirror image at negative frequencies, even or odd. Both families are needed.
 * </ol>
 */
final class TrialSums {
    /** With one period of the fastest product in a panel, eight nodes are exact to rounding. */
    private static final int NODES_PER_PANEL = 8;
    /** Smaller powers count for nothing, and would become subnormal numbers, which are slow. */
    private static final double NEGLIGIBLE = 1e-30;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(NODES_PER_PANEL, 0, 1);

    private final List<Band> bands;
    private final int functions;
    private final int size;
    /** By band, the lower triangle of its own block. */
    private final double[][][] a;
    /** By family, the lower triangle. */
    private final double[][][] d;
    /** By family and band, the lower triangle: each band's share is weighed by its own limit. */
    private final double[][][][] c;

    /**
     * Sums over bands that neither touch nor overlap.
     *
     * @param functions the trial functions of each band
     */
    TrialSums(Sweep load, List<Band> bands, int functions) {
        this.bands = bands;
        this.functions = functions;
        size = functions * bands.size();
        a = new double[bands.size()][functions][functions];
        d = new double[2][size][size];
        c = new double[2][bands.size()][size][size];
        for (int band = 0; band < bands.size(); band++) {
            double k = halfWidthOf(bands.get(band));
            double center = bands.get(band).center();
            for (int node = 0; node < functions * NODES_PER_PANEL; node++) {
                int panel = node / NODES_PER_PANEL;
                double t = Math.PI * (panel + RULE.getPoint(node % NODES_PER_PANEL)) / functions;
                double y = k * Math.cos(t);
                double weight = Math.PI
                        / functions
                        * RULE.getWeight(node % NODES_PER_PANEL)
                        * center
                        * k
                        * Math.sin(t)
                        / ((1 - y) * (1 - y));
                double hertz = center * (1 + y) / (1 - y);
                Complex ohms = load.at(Math.clamp(hertz, load.low(), load.high()));
                // Interpolation can graze zero next to a point that is nearly lossless.
                add(band, t, hertz, weight * Math.max(ohms.getReal(), 1e-9), weight * ohms.getImaginary());
            }
        }
    }

    /** Whether no lossless network holds each band at its VSWR. */
    boolean ruleOut(IntToDoubleFunction vswrOfBand) {
        return !isPositive(0, vswrOfBand) || !isPositive(1, vswrOfBand);
    }

    private void add(int band, double t, double hertz, double resistance, double reactance) {
        int first = band * functions;
        double[] p = new double[functions];
        double scale = scaleOf(bands.get(band));
        double[] here = transformsAt(hertz, band);
        double[] mirrored = transformsAt(-hertz, -1);
        Complex turn = new Complex(Math.cos(t), Math.sin(t));
        Complex turned = turn;
        for (int n = 0; n < functions; n++, turned = turned.multiply(turn)) {
            p[n] = scale * turned.getImaginary();
            here[first + n] += scale * turned.getReal();
        }
        addProduct(a[band], p, resistance);
        for (int family = 0; family < 2; family++) {
            double[] q = new double[size];
            for (int i = 0; i < size; i++) {
                q[i] = family == 0 ? here[i] + mirrored[i] : here[i] - mirrored[i];
            }
            addProduct(c[family][band], q, resistance);
            // D is p q' + q p'. This adds the first, and isPositive adds its transpose.
            for (int n = 0; n < functions; n++) {
                double[] row = d[family][first + n];
                double factor = reactance * p[n];
                for (int i = 0; i < size; i++) {
                    row[i] += factor * q[i];
                }
            }
        }
    }

    /** h(f) - h(infinity) for every trial function. For the band that holds f, the caller adds h(f), which is cos nt. */
    private double[] transformsAt(double hertz, int holder) {
        double[] values = new double[size];
        for (int band = 0; band < bands.size(); band++) {
            double k = halfWidthOf(bands.get(band));
            double center = bands.get(band).center();
            double ratio = band == holder ? 0 : decay(k * (hertz + center) / (hertz - center));
            double ratioAtInfinity = decay(k);
            double power = scaleOf(bands.get(band));
            double powerAtInfinity = power;
            double least = power * NEGLIGIBLE;
            for (int n = 0; n < functions; n++) {
                power = Math.abs(power) < least ? 0 : power * ratio;
                powerAtInfinity = powerAtInfinity < least ? 0 : powerAtInfinity * ratioAtInfinity;
                values[band * functions + n] = power - powerAtInfinity;
            }
        }
        return values;
    }

    private boolean isPositive(int family, IntToDoubleFunction vswrOfBand) {
        double[] limits =
                IntStream.range(0, bands.size()).mapToDouble(vswrOfBand).toArray();
        double[][] form = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                int band = i / functions;
                double entry = j / functions == band ? limits[band] * a[band][i % functions][j % functions] : 0;
                for (int each = 0; each < limits.length; each++) {
                    entry -= c[family][each][i][j] / limits[each];
                }
                // The factorisation wants exact symmetry.
                form[i][j] = entry - d[family][i][j] - d[family][j][i];
                form[j][i] = form[i][j];
            }
        }
        try {
            return new CholeskyDecomposition(new Array2DRowRealMatrix(form, false), 0, 0).getLT() != null;
        } catch (NonPositiveDefiniteMatrixException indefinite) {
            return false;
        }
    }

    private static void addProduct(double[][] lower, double[] vector, double weight) {
        for (int i = 0; i < vector.length; i++) {
            double[] row = lower[i];
            double factor = weight * vector[i];
            for (int j = 0; j <= i; j++) {
                row[j] += factor * vector[j];
            }
        }
    }

    private static double decay(double v) {
        return v / (1 + Math.sqrt(Math.max(0, 1 - v * v)));
    }

    /** The k of the map: half the band's width in y. */
    private static double halfWidthOf(Band band) {
        return (Math.sqrt(band.high()) - Math.sqrt(band.low())) / (Math.sqrt(band.high()) + Math.sqrt(band.low()));
    }

    /** Makes the entries of narrow and wide bands alike in size. */
    private static double scaleOf(Band band) {
        return 1 / Math.sqrt(band.center() * halfWidthOf(band));
    }
}
