package org.tunewright.compute.internal.parts;

/**
 * How the parts of a series depart from a plain part of the printed value. With x the frequency over 900 MHz:
 *
 * <pre>
 * inductor    jω (scale L + offset) + ω (L + lead) / (Q x^rise), with ω stray (j + fade x) across it
 * capacitor   1 / jωC + jω stray + ESR (1 + fade x²)
 * </pre>
 *
 * No term depends on the value but in proportion, so one circuit of the search serves every value of a series.
 *
 * @param scale the share of its printed value that a coil has
 * @param offset the henries that it has besides
 * @param rise the power of the frequency with which its Q grows: a half for the skin effect alone
 * @param lead the henries whose loss every coil has besides its own, which lowers the Q of small values
 * @param fade the loss that takes over at high frequencies: the loss tangent of a coil's stray at 900 MHz, or the share
 *     that is added to a capacitor's resistance there
 */
public record Law(double scale, double offset, double rise, double lead, double fade) {
    /** That of a part of which nothing more is known. */
    public static final Law PLAIN = new Law(1, 0, 0.5, 0, 0);
}
