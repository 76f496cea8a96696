package org.tunewright.compute.internal.ports;

import java.util.Arrays;

/**
 * The waves at an antenna's ports when one is driven and the others are ended. With the reflections Γ of the endings, b = S a and a = Γ b + e, so (1 - Γ S) a = e, where e is a unit wave into the driven port. It is reused, and allocates nothing; one thread may use it.
 */
public final class Waves {
    /** Noise can make an antenna that takes next to nothing give power back. */
    private static final double LEAST_POWER = 1e-14;

    /** After {@link #differentiate}, for each idle port the real and the imaginary part of the slope of the driven port's echo to its Γ. */
    public final double[] echoSlope;
    /** Likewise the c for which the kept power changes by Re(c dΓ). */
    public final double[] keptSlope;

    final double[] endingReal;
    final double[] endingImaginary;
    final double[] inReal;
    final double[] inImaginary;
    final double[] outReal;
    final double[] outImaginary;

    private final int size;
    /** 1 - Γ S among the idle ports, and then its inverse. */
    private final double[] real;

    private final double[] imaginary;

    /** For so many ports, each without an echo. */
    public Waves(int size) {
        this.size = size;
        echoSlope = new double[2 * size];
        keptSlope = new double[2 * size];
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
        int idle = size - 1;
        for (int row = 0; row < idle; row++) {
            int port = portOf(row, driven);
            double gr = endingReal[port];
            double gi = endingImaginary[port];
            for (int column = 0; column < idle; column++) {
                int entry = 2 * (port * size + portOf(column, driven));
                real[row * idle + column] = (row == column ? 1 : 0) - gr * s[entry] + gi * s[entry + 1];
                imaginary[row * idle + column] = -gr * s[entry + 1] - gi * s[entry];
            }
            // What the driven port's wave sends here and gets back, before any further echo.
            int entry = 2 * (port * size + driven);
            outReal[row] = gr * s[entry] - gi * s[entry + 1];
            outImaginary[row] = gr * s[entry + 1] + gi * s[entry];
        }
        invert(idle);
        inReal[driven] = 1;
        inImaginary[driven] = 0;
        for (int row = 0; row < idle; row++) {
            double sumReal = 0;
            double sumImaginary = 0;
            for (int column = 0, entry = row * idle; column < idle; column++, entry++) {
                sumReal += real[entry] * outReal[column] - imaginary[entry] * outImaginary[column];
                sumImaginary += real[entry] * outImaginary[column] + imaginary[entry] * outReal[column];
            }
            inReal[portOf(row, driven)] = sumReal;
            inImaginary[portOf(row, driven)] = sumImaginary;
        }
        for (int row = 0; row < size; row++) {
            double sumReal = 0;
            double sumImaginary = 0;
            for (int column = 0, entry = 2 * row * size; column < size; column++, entry += 2) {
                sumReal += s[entry] * inReal[column] - s[entry + 1] * inImaginary[column];
                sumImaginary += s[entry] * inImaginary[column] + s[entry + 1] * inReal[column];
            }
            outReal[row] = sumReal;
            outImaginary[row] = sumImaginary;
        }
    }

    /**
     * Fills in the slopes, after {@link #solve}. A change of one Γ has rank one: it sends in the further wave dΓ b at that port. So any weighted sum w of the waves that enter changes by dΓ b times that port's entry of w (1 - Γ S)⁻¹. For the echo, w is the driven row of S; for the kept power it is 2 a* P.
     */
    public void differentiate(Coupling antenna, int driven) {
        Arrays.fill(echoSlope, 0);
        Arrays.fill(keptSlope, 0);
        for (int row = 0; row < size - 1; row++) {
            int port = portOf(row, driven);
            double wr = 0;
            double wi = 0;
            for (int other = 0; other < size; other++) {
                int entry = 2 * (other * size + port);
                wr += inReal[other] * antenna.power[entry] + inImaginary[other] * antenna.power[entry + 1];
                wi += inReal[other] * antenna.power[entry + 1] - inImaginary[other] * antenna.power[entry];
            }
            int entry = 2 * (driven * size + port);
            addRow(row, driven, antenna.scattering[entry], antenna.scattering[entry + 1], echoSlope);
            addRow(row, driven, 2 * wr, 2 * wi, keptSlope);
        }
    }

    private void addRow(int row, int driven, double wr, double wi, double[] into) {
        for (int column = 0, entry = row * (size - 1); column < size - 1; column++, entry++) {
            int port = portOf(column, driven);
            double pr = wr * real[entry] - wi * imaginary[entry];
            double pi = wr * imaginary[entry] + wi * real[entry];
            into[2 * port] += pr * outReal[port] - pi * outImaginary[port];
            into[2 * port + 1] += pr * outImaginary[port] + pi * outReal[port];
        }
    }

    private static int portOf(int idle, int driven) {
        return idle < driven ? idle : idle + 1;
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
    private void invert(int order) {
        for (int pivot = 0; pivot < order; pivot++) {
            int first = pivot * order;
            double inverse = 1
                    / (real[first + pivot] * real[first + pivot] + imaginary[first + pivot] * imaginary[first + pivot]);
            double pr = real[first + pivot] * inverse;
            double pi = -imaginary[first + pivot] * inverse;
            // The inverse grows in the place of the columns that are done with.
            real[first + pivot] = 1;
            imaginary[first + pivot] = 0;
            for (int entry = first; entry < first + order; entry++) {
                double before = real[entry];
                real[entry] = before * pr - imaginary[entry] * pi;
                imaginary[entry] = before * pi + imaginary[entry] * pr;
            }
            for (int row = 0; row < order * order; row += order) {
                if (row != first) {
                    double fr = real[row + pivot];
                    double fi = imaginary[row + pivot];
                    real[row + pivot] = 0;
                    imaginary[row + pivot] = 0;
                    for (int column = 0; column < order; column++) {
                        real[row + column] -= fr * real[first + column] - fi * imaginary[first + column];
                        imaginary[row + column] -= fr * imaginary[first + column] + fi * real[first + column];
                    }
                }
            }
        }
    }
}
