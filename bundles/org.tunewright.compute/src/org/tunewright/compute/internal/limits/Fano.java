package org.tunewright.compute.internal.limits;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.sweep.Reflection;

/**
 * Fano's optimum for n tuned circuits, the antenna's own included. With G the worst reflection, it solves
 *
 * <pre>
 * G = cosh(nb) / cosh(na)     tanh(na) / cosh(a) = tanh(nb) / cosh(b)     BQ = 2 sin(pi/2n) / (sinh a - sinh b)
 * </pre>
 *
 * <p>R. M. Fano, "Theoretical Limitations on the Broadband Matching of Arbitrary Impedances" (1950).
 */
public final class Fano {
    /** The highest order that Tunewright tabulates and designs. The equations hold for any. */
    public static final int HIGHEST_ORDER = 8;

    private static final double LOG_PRODUCT_RANGE = 25;

    private final int order;
    private final double product;
    private final double a;
    private final double b;

    private Fano(int order, double product) {
        if (order < 1) {
            throw new InputException("The order counts tuned circuits and starts at 1, not " + order + ".");
        }
        this.order = order;
        this.product = product;
        double gap = 2 * sine(1) / product;
        // tanh(nt) / cosh(t) peaks below t = 1 for every n, and b lies on its rising side.
        b = new BrentSolver(1e-15, 1e-300, 0).solve(2000, t -> fall(t, gap), 0, 1);
        a = FastMath.asinh(Math.sinh(b) + gap);
    }

    /** The optimum that covers a band of this product of fractional bandwidth and Q. */
    public static Fano forBandwidth(int order, double bandwidthTimesQ) {
        double limit = Math.exp(LOG_PRODUCT_RANGE);
        return new Fano(
                order, Math.clamp(InputException.requirePositive("bandwidth", bandwidthTimesQ), 1 / limit, limit));
    }

    /** The optimum that just reaches this VSWR. */
    public static Fano forVswr(int order, double vswr) {
        double wanted = -Math.log1p(2 / (InputException.requireVswrLimit(vswr) - 1));
        UnivariateFunction excess = tried -> new Fano(order, Math.exp(tried)).logReflection() - wanted;
        // The optimum lies between single tuning and the Bode-Fano bound.
        double least = Math.log(BandwidthLaw.EDGE_BAND.bandwidthTimesQ(vswr));
        double most = Math.log(BandwidthLaw.BODE_FANO.bandwidthTimesQ(vswr));
        if (order == 1) {
            return new Fano(order, Math.exp(least));
        }
        if (excess.value(most) <= 0) {
            return new Fano(order, Math.exp(most));
        }
        double logProduct =
                excess.value(least) >= 0 ? least : new BrentSolver(1e-14, 1e-13, 0).solve(500, excess, least, most);
        return new Fano(order, Math.exp(logProduct));
    }

    /** The product of fractional bandwidth and Q. */
    public double bandwidthTimesQ() {
        return product;
    }

    /** The worst VSWR in the band. */
    public double vswr() {
        return Reflection.vswr(Math.exp(logReflection()));
    }

    /**
     * The low-pass prototype g(0) to g(n+1). The antenna is g(0) = 1 with g(1); each further g becomes a resonator,
     * alternately shunt and series; g(n+1) is the source's resistance after a shunt arm, or conductance after a series one.
     */
    public double[] prototype() {
        double x = Math.sinh(a);
        double y = Math.sinh(b);
        double[] g = new double[order + 2];
        g[0] = 1;
        g[1] = product;
        for (int k = 1; k < order; k++) {
            double denominator = x * x + y * y + Math.pow(sine(2 * k), 2) - 2 * x * y * Math.cos(k * Math.PI / order);
            g[k + 1] = 4 * sine(2 * k - 1) * sine(2 * k + 1) / denominator / g[k];
        }
        g[order + 1] = 2 * sine(1) / (x + y) / g[order];
        return g;
    }

    private double sine(int k) {
        return Math.sin(k * Math.PI / (2.0 * order));
    }

    private double fall(double t, double gap) {
        double beyond = FastMath.asinh(Math.sinh(t) + gap);
        return Math.tanh(order * beyond) / Math.cosh(beyond) - Math.tanh(order * t) / Math.cosh(t);
    }

    /** In logarithms, since cosh(na) overflows for large n. */
    private double logReflection() {
        return order * (b - a) + Math.log1p(Math.exp(-2 * order * b)) - Math.log1p(Math.exp(-2 * order * a));
    }
}
