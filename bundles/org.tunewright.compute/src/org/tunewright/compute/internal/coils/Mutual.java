package org.tunewright.compute.internal.coils;

/**
 * The mutual inductance of windings in air that share their axis.
 *
 * <p>Sources: NIST's Digital Library of Mathematical Functions, 19.34, for two circles; A. C. M. de Queiroz, "Mutual Inductance
 * and Inductance Calculations by Maxwell's Method", for a coil as a sum of circles.
 *
 * <ol>
 * <li>Each winding is taken as one ring for each turn, evenly spread over its length. With a part of a turn there is a ring
 * more, and all count for less.
 * <li>Two rings, whose nearest points are n apart and whose furthest f, have Maxwell's M = mu f ((1 - m/2) K - E), with the
 * complete elliptic integrals of m = 1 - (n/f)².
 * <li>Gauss's arithmetic-geometric mean G of f and n gives both integrals. With c(i) half the difference of the means before
 * step i, M = mu pi / (2 G) times the sum of 2^(i-1) c(i)². No term is negative, so distant rings lose no digits.
 * </ol>
 *
 * <p>The field of the leads is left out, and so is that of the current's advance along the axis, which the way back mostly cancels.
 */
final class Mutual {
    /** The means agree to twice as many digits with each step, so the term after this one is below rounding. */
    private static final double AGREEMENT = 1e-8;

    private Mutual() {}

    /**
     * Turns that are evenly spread.
     *
     * @param turns how many
     * @param radius to the wire's centre, in metres
     * @param length the turns times their pitch
     */
    record Turns(double turns, double radius, double length) {
        /** Those of a coil in air. */
        static Turns of(Coil coil) {
            return new Turns(coil.turns(), (((Solenoid) coil.form()).former() + coil.wire()) / 2, coil.length());
        }

        private int rings() {
            return (int) Math.ceil(turns);
        }

        /** From the middle. */
        private double placeOf(int ring) {
            return length * ((ring + 0.5) / rings() - 0.5);
        }
    }

    /** In henries, with the middles so many metres apart. The wires must not meet. */
    static double of(Turns first, Turns second, double apart) {
        double sum = 0;
        for (int i = 0; i < first.rings(); i++) {
            for (int j = 0; j < second.rings(); j++) {
                sum += ofRings(first.radius, second.radius, apart + second.placeOf(j) - first.placeOf(i));
            }
        }
        return sum * first.turns / first.rings() * second.turns / second.rings();
    }

    private static double ofRings(double first, double second, double apart) {
        double arithmetic = Math.sqrt((first + second) * (first + second) + apart * apart);
        double geometric = Math.sqrt((first - second) * (first - second) + apart * apart);
        double sum = 0;
        double half;
        double weight = 1;
        do {
            half = (arithmetic - geometric) / 2;
            geometric = Math.sqrt(arithmetic * geometric);
            arithmetic -= half;
            sum += weight * half * half;
            weight *= 2;
        } while (half > AGREEMENT * arithmetic);
        return CoilForm.VACUUM * Math.PI / (2 * arithmetic) * sum;
    }
}
