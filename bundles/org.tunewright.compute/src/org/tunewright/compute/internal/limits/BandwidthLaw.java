package org.tunewright.compute.internal.limits;

import org.tunewright.compute.InputException;

/** A relation between an antenna's Q, a VSWR limit and the fractional bandwidth B that a kind of matching reaches. */
@FunctionalInterface
public interface BandwidthLaw {
    /** Single tuning with no reflection at the centre: BQ = (S - 1) / sqrt(S). Lopez's equation 1. */
    BandwidthLaw MID_BAND = vswr -> (InputException.requireVswrLimit(vswr) - 1) / Math.sqrt(vswr);

    /** Single tuning that gives up the centre to gain at the edges: BQ = (S² - 1) / (2S). Equation 2. */
    BandwidthLaw EDGE_BAND = vswr -> (InputException.requireVswrLimit(vswr) - 1 / vswr) / 2;

    /** Double tuning, also the practical upper bound: BQ = sqrt(S² - 1). Equations 3 and 6. */
    BandwidthLaw DOUBLE_TUNED = vswr -> Math.sqrt(InputException.requireVswrLimit(vswr) - 1) * Math.sqrt(vswr + 1);

    /** The bound for any lossless network: BQ = pi / ln((S + 1) / (S - 1)). Equations 4 and 5. */
    BandwidthLaw BODE_FANO = vswr -> Math.PI / Math.log1p(2 / (InputException.requireVswrLimit(vswr) - 1));

    /** Fano's optimum for this many tuned circuits, the antenna's own included. */
    static BandwidthLaw tuned(int order) {
        return vswr -> Fano.forVswr(order, vswr).bandwidthTimesQ();
    }

    /** The lower bound (1 + (ka)²) / (ka)³ on the Q of an antenna inside a sphere of radius a. */
    static double lowerBoundOnQ(double ka) {
        return (1 + InputException.requirePositive("electrical size ka", ka) * ka) / (ka * ka * ka);
    }

    /** The product BQ at a VSWR limit above 1. */
    double bandwidthTimesQ(double vswr);

    /** The fractional bandwidth that an antenna of this Q reaches. */
    default double bandwidth(double q, double vswr) {
        return bandwidthTimesQ(vswr) / InputException.requirePositive("Q", q);
    }

    /** The law read backwards: the Q of the ideal antenna that would show this fractional bandwidth. */
    default double effectiveQ(double bandwidth, double vswr) {
        return bandwidthTimesQ(vswr) / InputException.requirePositive("bandwidth", bandwidth);
    }
}
