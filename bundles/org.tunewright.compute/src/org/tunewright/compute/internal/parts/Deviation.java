package org.tunewright.compute.internal.parts;

/**
 * How far a real part lies from its model, or the standard deviation of that.
 *
 * @param offset the henries or farads that are added to its value
 * @param scale the share of its value that is added
 * @param stray the logarithm of the factor on its stray
 * @param loss the logarithm of the factor on its resistance
 */
public record Deviation(double offset, double scale, double stray, double loss) {
    /** A part that is as its model says. */
    public static final Deviation NONE = new Deviation(0, 0, 0, 0);

    /** This one and so many times another. */
    public Deviation plus(Deviation other, double times) {
        return new Deviation(
                offset + times * other.offset,
                scale + times * other.scale,
                stray + times * other.stray,
                loss + times * other.loss);
    }
}
