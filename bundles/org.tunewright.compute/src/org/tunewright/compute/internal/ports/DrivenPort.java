package org.tunewright.compute.internal.ports;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.circuit.Scattering;
import org.tunewright.compute.sweep.Sweep;

/**
 * What one feed's ladder finds at its port while the rest of a network ends the others. That makes a system a one-port again, so one response serves all. One thread may use it.
 */
public final class DrivenPort {
    /** Noise can make a port that takes next to nothing give power back. */
    private static final double LEAST_POWER = 1e-14;

    private final List<Ending> endings;
    private final int feed;
    private final double[] hertz;
    private final Waves waves;
    /** Each idle port's ending, as the antenna's reference drives it. Its efficiency is the share that its source takes. */
    private final Response[] idle;

    /** For the port of a feed, which counts from 0, at some rising frequencies. */
    public DrivenPort(List<Ending> endings, int feed, double[] hertz) {
        this.endings = endings;
        this.feed = feed;
        this.hertz = hertz;
        waves = new Waves(endings.size());
        idle = new Response[endings.size()];
        for (int port = 0; port < idle.length; port++) {
            if (port != feed) {
                Complex behind = new Complex(endings.get(port).ohms());
                idle[port] = endings.get(port)
                        .ladder()
                        .mirrored()
                        .respond(Sweep.of(hertz, any -> behind), Multiport.REFERENCE);
            }
        }
    }

    /** Solves the antenna at one of the frequencies. */
    public Seen at(int point, Coupling antenna) {
        for (int port = 0; port < idle.length; port++) {
            if (port != feed) {
                waves.end(
                        port,
                        idle[port].reflection(point).getReal(),
                        idle[port].reflection(point).getImaginary());
            }
        }
        waves.solve(antenna, feed);
        Complex reflection = new Complex(waves.outReal(feed), waves.outImaginary(feed));
        double kept = waves.kept(antenna);
        double taken = Math.max(Math.max(kept, LEAST_POWER), 1 - Math.pow(reflection.abs(), 2));
        double[] leaving = new double[idle.length];
        double leaked = 0;
        for (int port = 0; port < idle.length; port++) {
            if (port != feed) {
                leaving[port] = (Math.pow(waves.outReal(port), 2) + Math.pow(waves.outImaginary(port), 2)) / taken;
                leaked = Math.max(leaked, leaving[port] * idle[port].delivered(point));
            }
        }
        Complex load = new Complex(Multiport.REFERENCE * taken, 2 * Multiport.REFERENCE * reflection.getImaginary())
                .divide(Math.pow(Complex.ONE.subtract(reflection).abs(), 2));
        return new Seen(load, kept / taken, leaked, leaving);
    }

    /** The waves that come out at every feed's source for a unit wave from this one's: a column of the matched system's S, at the sources' resistance. */
    public List<Complex> column(int point, Coupling antenna) {
        at(point, antenna);
        double ohms = endings.get(feed).ohms();
        List<Scattering> ladders = endings.stream()
                .map(ending -> ending.ladder().scattering(hertz[point], ohms))
                .toList();
        Complex back = wave(feed, -ohms);
        Scattering own = ladders.get(feed);
        // The wave into the port is s21 times the source's, and s22 times what comes back.
        Complex perSourceWave =
                own.s21().divide(wave(feed, ohms).subtract(own.s22().multiply(back)));
        return IntStream.range(0, ladders.size())
                .mapToObj(each -> ladders.get(each)
                        .s21()
                        .multiply(wave(each, -ohms))
                        .multiply(perSourceWave)
                        .add(each == feed ? own.s11() : Complex.ZERO))
                .toList();
    }

    /** V + ohms I at a port, which but for a constant is the wave at that reference: into the port, or with negative ohms out of it. */
    private Complex wave(int port, double ohms) {
        Complex in = new Complex(waves.inReal[port], waves.inImaginary[port]);
        Complex out = new Complex(waves.outReal[port], waves.outImaginary[port]);
        return in.add(out).multiply(Multiport.REFERENCE).add(in.subtract(out).multiply(ohms));
    }

    /**
     * The driven port at one frequency. The shares are of the power that it takes.
     *
     * @param load its impedance in ohms
     * @param kept the share that stays in the antenna
     * @param leaked the largest share that the source of another feed takes
     * @param leaving for each feed and then the aperture, the power of the wave that leaves its port
     */
    public record Seen(Complex load, double kept, double leaked, double[] leaving) {}
}
