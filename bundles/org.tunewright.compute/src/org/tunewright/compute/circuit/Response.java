package org.tunewright.compute.circuit;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** What a source sees through a ladder, at each point of an antenna's sweep. Immutable. */
public final class Response {
    /** The longest step on the chart that still looks like a curve and hides no crossing of the limit. */
    private static final double SMOOTH_STEP = 0.02;

    private static final int MOST_SMOOTH_POINTS = 20_000;

    private final Ladder ladder;
    private final Sweep antenna;
    private final Surroundings surroundings;
    private final double[] real;
    private final double[] imaginary;
    private final double[] efficiency;

    Response(Ladder ladder, Sweep antenna, Surroundings surroundings) {
        this.ladder = ladder.drivenBy(surroundings);
        this.antenna = antenna;
        this.surroundings = surroundings;
        real = new double[antenna.size()];
        imaginary = new double[antenna.size()];
        efficiency = new double[antenna.size()];
        Rung[] rungs = this.ladder.parts().stream().map(Rung::of).toArray(Rung[]::new);
        Port port = new Port();
        for (int i = 0; i < real.length; i++) {
            port.terminate(antenna.resistance(i), antenna.reactance(i));
            for (Rung rung : rungs) {
                rung.carry(port, antenna.frequency(i));
            }
            // The power wave's (Z - Zs*) / (Z + Zs) is the plain reflection of Z + jXs against Rs.
            Complex source = surroundings.source(antenna.frequency(i));
            if (source.getImaginary() != 0) {
                port.add(Connection.SERIES, 0, source.getImaginary(), 1, 0);
            }
            real[i] = port.reflectionReal(source.getReal());
            imaginary[i] = port.reflectionImaginary(source.getReal());
            efficiency[i] = port.efficiency(source.getReal());
        }
    }

    /** The network. */
    public Ladder ladder() {
        return ladder;
    }

    /** The load, whose points this response shares. */
    public Sweep antenna() {
        return antenna;
    }

    /** The reference of the reflection, in ohms: the source's resistance, in the middle of the sweep if it varies. */
    public double sourceResistance() {
        return surroundings.source(frequency(size() / 2)).getReal();
    }

    /** The source, and what becomes of the power that the load takes. */
    public Surroundings surroundings() {
        return surroundings;
    }

    /** The number of points. */
    public int size() {
        return real.length;
    }

    /** The frequency of a point in hertz. */
    public double frequency(int index) {
        return antenna.frequency(index);
    }

    /** The reflection at the source, as a power wave: it is zero where the source sees its conjugate. */
    public Complex reflection(int index) {
        return new Complex(real[index], imaginary[index]);
    }

    /** The magnitude of the reflection. */
    public double magnitude(int index) {
        return Math.sqrt(real[index] * real[index] + imaginary[index] * imaginary[index]);
    }

    /** The impedance that the source sees. */
    public Complex impedance(int index) {
        Complex source = surroundings.source(frequency(index));
        Complex shifted = Reflection.impedance(reflection(index), source.getReal());
        return source.getImaginary() == 0 || shifted.isInfinite()
                ? shifted
                : shifted.subtract(new Complex(0, source.getImaginary()));
    }

    /** The VSWR; infinite for total reflection. */
    public double vswr(int index) {
        return Reflection.vswr(magnitude(index));
    }

    /** The return loss in dB. */
    public double returnLossDb(int index) {
        return Reflection.returnLossDb(magnitude(index));
    }

    /** The total efficiency: the power that the antenna radiates over the power available. */
    public double efficiency(int index) {
        return efficiency[index] * surroundings.radiated(frequency(index));
    }

    /** The power that reaches the antenna over the power available. */
    public double delivered(int index) {
        return efficiency[index];
    }

    /** The power available over the most that another feed's source takes, in dB; infinite without another feed. */
    public double isolationDb(int index) {
        return -10 * Math.log10(Math.max(0, efficiency[index] * surroundings.leaked(frequency(index))));
    }

    /** The total efficiency in dB; minus infinity where no power reaches the antenna. */
    public double efficiencyDb(int index) {
        return 10 * Math.log10(Math.max(0, efficiency(index)));
    }

    /** The response at one frequency that the antenna's sweep covers, as a response of a single point. */
    public Response at(double hertz) {
        return ladder.respond(Sweep.of(new double[] {hertz}, antenna::at), surroundings);
    }

    /** This response with interpolated points wherever the reflection moves far in one step. */
    public Response smoothed() {
        int most = Math.min(MOST_SMOOTH_POINTS / size(), 64);
        Sweep finer = most < 2
                ? antenna
                : antenna.subdivided(i -> (int) Math.min(
                        most,
                        Math.ceil(Math.hypot(real[i + 1] - real[i], imaginary[i + 1] - imaginary[i]) / SMOOTH_STEP)));
        return finer == antenna ? this : ladder.respond(finer, surroundings);
    }

    /** The unbroken band around a frequency in which the VSWR holds the limit; it ends where the data do. */
    public Optional<Band> bandAround(double hertz, double vswrLimit) {
        double limit = Reflection.magnitude(vswrLimit);
        if (!(at(hertz).magnitude(0) <= limit)) {
            return Optional.empty();
        }
        int above = antenna.ceilingIndex(hertz);
        double low = edge(hertz, above - 1, -1, limit);
        double high = edge(hertz, above, 1, limit);
        return low < high ? Optional.of(new Band(low, high)) : Optional.empty();
    }

    private double edge(double start, int first, int direction, double limit) {
        double inside = start;
        for (int i = first; i >= 0 && i < size(); i += direction) {
            if (!(magnitude(i) <= limit)) {
                double outside = frequency(i);
                // Bisection always ends inside the limit, whatever the response does in between.
                while (Math.abs(outside - inside) > 1e-10 * inside) {
                    double middle = (inside + outside) / 2;
                    if (at(middle).magnitude(0) <= limit) {
                        inside = middle;
                    } else {
                        outside = middle;
                    }
                }
                break;
            }
            inside = frequency(i);
        }
        return inside;
    }
}
