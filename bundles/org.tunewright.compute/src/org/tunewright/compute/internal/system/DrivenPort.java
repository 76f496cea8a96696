package org.tunewright.compute.internal.system;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.circuit.Scattering;
import org.tunewright.compute.sweep.Sweep;

/**
 * What one feed's ladder finds at its port while the rest of a network ends the others. That makes a system a one-port again, so one response serves all. One thread may use it.
 */
public final class DrivenPort {
    /** Noise can make a port that takes next to nothing give power back. */
    private static final double LEAST_POWER = 1e-14;

    private final Setting setting;
    private final Network network;
    private final int feed;
    private final int thrown;
    private final Waves waves;
    private final List<Ladder> mirrored;

    /** For a feed and a throw, which count from 0. */
    public DrivenPort(Setting setting, Network network, int feed, int thrown) {
        this.setting = setting;
        this.network = network;
        this.feed = feed;
        this.thrown = thrown;
        waves = new Waves(setting.feeds().size() + (setting.hasAperture() ? 1 : 0));
        mirrored = network.ladders().stream().map(Ladder::mirrored).toList();
    }

    /** Solves the antenna at a frequency. */
    public Seen at(Coupling antenna, double hertz) {
        Complex idle = new Complex(setting.source().idleOhms());
        double[] passed = new double[antenna.size()];
        for (int port = 0; port < antenna.size(); port++) {
            if (port != feed) {
                // With a wave of unit power from the antenna's reference, an ending's efficiency is what its source
                // takes.
                Response ending = port < mirrored.size()
                        ? mirrored.get(port).respond(Sweep.of(new double[] {hertz}, f -> idle), Multiport.REFERENCE)
                        : Ladder.of(network.settings().get(thrown).in(Connection.SERIES))
                                .respond(Sweep.of(new double[] {hertz}, f -> Complex.ZERO), Multiport.REFERENCE);
                waves.endingReal[port] = ending.reflection(0).getReal();
                waves.endingImaginary[port] = ending.reflection(0).getImaginary();
                passed[port] = ending.delivered(0);
            }
        }
        waves.solve(antenna, feed);
        Complex reflection = new Complex(waves.outReal(feed), waves.outImaginary(feed));
        double kept = waves.kept(antenna);
        double taken = Math.max(Math.max(kept, LEAST_POWER), 1 - Math.pow(reflection.abs(), 2));
        double[] leaving = IntStream.range(0, antenna.size())
                .mapToDouble(port -> port == feed
                        ? 0
                        : (Math.pow(waves.outReal(port), 2) + Math.pow(waves.outImaginary(port), 2)) / taken)
                .toArray();
        Complex load = new Complex(Multiport.REFERENCE * taken, 2 * Multiport.REFERENCE * reflection.getImaginary())
                .divide(Math.pow(Complex.ONE.subtract(reflection).abs(), 2));
        return new Seen(
                load,
                kept / taken,
                IntStream.range(0, passed.length)
                        .mapToDouble(port -> leaving[port] * passed[port])
                        .max()
                        .orElseThrow(),
                leaving);
    }

    /** The waves that come out at every feed's source for a unit wave from this one's: a column of the matched system's S, at the sources' resistance. */
    public List<Complex> column(Coupling antenna, double hertz) {
        at(antenna, hertz);
        double ohms = setting.source().idleOhms();
        List<Scattering> ladders = IntStream.range(0, mirrored.size())
                .mapToObj(each -> network.ladder(each, thrown).scattering(hertz, ohms))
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
