package org.tunewright.compute.internal.ports;

/**
 * The waves at an antenna's ports when one is driven and the others are ended. With the reflections Γ of the endings, b = S a and a = Γ b + e, so (1 - Γ S) a = e, where e is a unit wave into the driven port. It is reused, and allocates nothing; one thread may use it.
 */
public final class Waves {
    /** Noise can make an antenna that takes next to nothing give power back. */
    private static final double LEAST_POWER = 1e-14;

    final double[] endingReal;
    final double[] endingImaginary;
    final double[] inReal;
    final double[] inImaginary;
    final double[] outReal;
    final double[] outImaginary;

    private final int size;
    private final double[] real;
    private final double[] imaginary;

    /** For so many ports, each without an echo. */
    public Waves(int size) {
        this.size = size;
        endingReal = new double[size];
        endingImaginary = new double[size];
        inReal = new double[size];
        inImaginary = new double[size];
        outReal = new double[size];
        outImaginary = new double[size];
        real = new double[size * size];
        imaginary = new double[size * size];
    }

    /** Ends a port in the impedance (nr + j ni) / (dr + j di), which may be an open or a short. */
    public void end(int port, double nr, double ni, double dr, double di) {
        double sumReal = nr + Multiport.REFERENCE * dr;
        double sumImaginary = ni + Multiport.REFERENCE * di;
        double differenceReal = nr - Multiport.REFERENCE * dr;
        double differenceImaginary = ni - Multiport.REFERENCE * di;
        double inverse = 1 / (sumReal * sumReal + sumImaginary * sumImaginary);
        endingReal[port] = (differenceReal * sumReal + differenceImaginary * sumImaginary) * inverse;
        endingImaginary[port] = (differenceImaginary * sumReal - differenceReal * sumImaginary) * inverse;
    }

    /** Ends a port in a reflection. */
    public void end(int port, double real, double imaginary) {
        endingReal[port] = real;
        endingImaginary[port] = imaginary;
    }

    /** Finds the waves; the driven port's own ending does not count. */
    public void solve(Coupling antenna, int driven) {
        double[] s = antenna.scattering;
        for (int row = 0; row < size; row++) {
            double gr = row == driven ? 0 : endingReal[row];
            double gi = row == driven ? 0 : endingImaginary[row];
            for (int column = 0, entry = row * size; column < size; column++, entry++) {
                real[entry] = (row == column ? 1 : 0) - gr * s[2 * entry] + gi * s[2 * entry + 1];
                imaginary[entry] = -gr * s[2 * entry + 1] - gi * s[2 * entry];
            }
            inReal[row] = row == driven ? 1 : 0;
            inImaginary[row] = 0;
        }
        eliminate();
        for (int row = 0; row < size; row++) {
            outReal[row] = 0;
            outImaginary[row] = 0;
            for (int column = 0, entry = 2 * row * size; column < size; column++, entry += 2) {
                outReal[row] += s[entry] * inReal[column] - s[entry + 1] * inImaginary[column];
                outImaginary[row] += s[entry] * inImaginary[column] + s[entry + 1] * inReal[column];
            }
        }
    }

    /** The power that the antenna keeps, for a unit wave into the driven port. */
    public double kept(Coupling antenna) {
        double sum = 0;
        for (int row = 0, entry = 0; row < size; row++) {
            for (int column = 0; column < size; column++, entry += 2) {
                sum += antenna.power[entry] * (inReal[row] * inReal[column] + inImaginary[row] * inImaginary[column])
                        - antenna.power[entry + 1]
                                * (inReal[row] * inImaginary[column] - inImaginary[row] * inReal[column]);
            }
        }
        return Math.max(sum, LEAST_POWER);
    }

    /** The real part of the wave that leaves a port. */
    public double outReal(int port) {
        return outReal[port];
    }

    /** Its imaginary part. */
    public double outImaginary(int port) {
        return outImaginary[port];
    }

    /** Gauss and Jordan, in place. Γ S is passive, so 1 - Γ S has a positive Hermitian part and needs no pivoting. A library's solver would allocate for each of millions of rows. */
    private void eliminate() {
        for (int pivot = 0; pivot < size; pivot++) {
            int first = pivot * size;
            double inverse = 1
                    / (real[first + pivot] * real[first + pivot] + imaginary[first + pivot] * imaginary[first + pivot]);
            double pr = real[first + pivot] * inverse;
            double pi = -imaginary[first + pivot] * inverse;
            for (int entry = first + pivot + 1; entry < first + size; entry++) {
                multiply(real, imaginary, entry, pr, pi);
            }
            multiply(inReal, inImaginary, pivot, pr, pi);
            for (int row = 0; row < size; row++) {
                double fr = real[row * size + pivot];
                double fi = imaginary[row * size + pivot];
                if (row != pivot && (fr != 0 || fi != 0)) {
                    for (int column = pivot + 1; column < size; column++) {
                        real[row * size + column] -= fr * real[first + column] - fi * imaginary[first + column];
                        imaginary[row * size + column] -= fr * imaginary[first + column] + fi * real[first + column];
                    }
                    inReal[row] -= fr * inReal[pivot] - fi * inImaginary[pivot];
                    inImaginary[row] -= fr * inImaginary[pivot] + fi * inReal[pivot];
                }
            }
        }
    }

    private static void multiply(double[] reals, double[] imaginaries, int index, double fr, double fi) {
        double before = reals[index];
        reals[index] = before * fr - imaginaries[index] * fi;
        imaginaries[index] = before * fi + imaginaries[index] * fr;
    }
}
