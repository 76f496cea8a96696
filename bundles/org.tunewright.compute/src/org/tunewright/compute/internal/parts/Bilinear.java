package org.tunewright.compute.internal.parts;

/**
 * An impedance (a s + b) / (c s + d) at one frequency, where s scales a part's value: any fixed network around one impedance is bilinear in it. As a fraction it holds an open as easily as a short. It is filled again for each frequency, and so allocates nothing; one thread may use it.
 */
public final class Bilinear {
    public double aReal;
    public double aImaginary;
    public double bReal;
    public double bImaginary;
    public double cReal;
    public double cImaginary;
    public double dReal;
    public double dImaginary;

    /** Starts again from the impedance that scales. */
    public Bilinear scaling(double resistance, double reactance) {
        aReal = resistance;
        aImaginary = reactance;
        bReal = bImaginary = cReal = cImaginary = dImaginary = 0;
        dReal = 1;
        return this;
    }

    /** Starts again from an open circuit. */
    public Bilinear open() {
        scaling(0, 0);
        bReal = 1;
        dReal = 0;
        return this;
    }

    /** Adds a fixed impedance in series. */
    public Bilinear inSeries(double resistance, double reactance) {
        aReal += resistance * cReal - reactance * cImaginary;
        aImaginary += resistance * cImaginary + reactance * cReal;
        bReal += resistance * dReal - reactance * dImaginary;
        bImaginary += resistance * dImaginary + reactance * dReal;
        return this;
    }

    /** Adds a fixed admittance across all that there is so far. */
    public Bilinear across(double conductance, double susceptance) {
        cReal += conductance * aReal - susceptance * aImaginary;
        cImaginary += conductance * aImaginary + susceptance * aReal;
        dReal += conductance * bReal - susceptance * bImaginary;
        dImaginary += conductance * bImaginary + susceptance * bReal;
        return this;
    }

    /** Puts (p s + q) / (r s + t) in the place of s. */
    public Bilinear substituting(double p, double q, double r, double t) {
        double real = aReal;
        double imaginary = aImaginary;
        aReal = p * real + r * bReal;
        aImaginary = p * imaginary + r * bImaginary;
        bReal = q * real + t * bReal;
        bImaginary = q * imaginary + t * bImaginary;
        real = cReal;
        imaginary = cImaginary;
        cReal = p * real + r * dReal;
        cImaginary = p * imaginary + r * dImaginary;
        dReal = q * real + t * dReal;
        dImaginary = q * imaginary + t * dImaginary;
        return this;
    }
}
