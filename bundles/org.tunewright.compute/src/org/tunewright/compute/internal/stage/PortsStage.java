package org.tunewright.compute.internal.stage;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.internal.ports.Coupling;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.internal.ports.Waves;

/**
 * An antenna with several ports, as the first stage of the driven feed's chain. The antenna has been reduced to the ports that the network ends, once for each row.
 *
 * <ol>
 * <li>Each idle port's chain is turned round, and carries its source's resistance to the antenna. That gives the reflection Γ of its ending.
 * <li>{@link Waves} solves the antenna with those endings.
 * <li>The driven port's voltage and current are scaled so that the antenna keeps the power of one ampere in one ohm. The rest of the kernel then takes it for a one-port.
 * </ol>
 *
 * <p>The slopes are exact (Director and Rohrer's adjoint network): a transposed solve gives the slope to every Γ, and one backward pass through an idle chain gives that of its Γ to each of its values.
 */
final class PortsStage implements Stage {
    private static final double OHMS = Multiport.REFERENCE;
    private static final double ROOT = Math.sqrt(OHMS);

    /** In place of the ohms behind a port that ends in its source. */
    static final double SOURCE = -1;

    private final Grid grid;
    private final Coupling[] couplings;
    private final int driven;
    private final Idle[] idle;
    private final Waves waves;
    private final Pair result;
    private final double[] scale;
    /** Of each Γ to the values of its chain; null until a slope is first asked for. */
    private double[][] slopeReal;

    private double[][] slopeImaginary;
    /** The sensitivity of one Γ to the voltage and the current that give it. */
    private Pair toEnding;

    private boolean slopesKnown;

    private PortsStage(Grid grid, Coupling[] couplings, int driven, List<Idle> idle) {
        this.couplings = couplings;
        this.grid = grid;
        this.driven = driven;
        this.idle = idle.toArray(new Idle[0]);
        waves = new Waves(idle.size() + 1);
        result = new Pair(grid.size);
        scale = new double[grid.size];
    }

    /** A port with no value behind it is ended once and for all. Most sites hold nothing or a link, and a solve takes the cube of the ports that are left. */
    static PortsStage of(Grid grid, int driven, List<Idle> idle) {
        List<Idle> constant =
                idle.stream().filter(each -> each.slots.length == 0).toList();
        if (constant.isEmpty()) {
            return new PortsStage(grid, grid.couplings, driven, idle);
        }
        List<Idle> varying = idle.stream().filter(each -> each.slots.length > 0).toList();
        int[] kept = IntStream.concat(IntStream.of(driven), varying.stream().mapToInt(Idle::port))
                .toArray();
        constant.forEach(each -> each.carry(new double[0], grid));
        Coupling[] couplings = new Coupling[grid.size];
        Complex[] endings = new Complex[idle.size() + 1];
        for (int k = 0; k < grid.size; k++) {
            for (Idle each : constant) {
                Complex volts = new Complex(each.ending.vr[k], each.ending.vi[k]);
                Complex drop = new Complex(OHMS * each.ending.ir[k], OHMS * each.ending.ii[k]);
                endings[each.port] = volts.subtract(drop).divide(volts.add(drop));
            }
            couplings[k] = grid.couplings[k].reduced(kept, endings);
        }
        return new PortsStage(
                grid,
                couplings,
                0,
                IntStream.range(0, varying.size())
                        .mapToObj(i -> varying.get(i).at(i + 1))
                        .toList());
    }

    @Override
    public void forward(double[] logs, Pair state) {
        for (Idle each : idle) {
            each.carry(logs, grid);
        }
        solveRows();
        state.copy(result);
        slopesKnown = false;
    }

    /** The result f moves with the driven port's echo b, and with the scale: df = h db - f dP / 2P. */
    @Override
    public void backward(double[] logs, Pair s, double[][] real, double[][] imaginary) {
        if (!slopesKnown) {
            findSlopes(logs);
        }
        for (int k = 0; k < grid.size; k++) {
            double hr = scale[k] * (s.vr[k] * ROOT - s.ir[k] / ROOT);
            double hi = scale[k] * (s.vi[k] * ROOT - s.ii[k] / ROOT);
            double half = -scale[k] * scale[k] / 2;
            double fr = half
                    * (s.vr[k] * result.vr[k]
                            - s.vi[k] * result.vi[k]
                            + s.ir[k] * result.ir[k]
                            - s.ii[k] * result.ii[k]);
            double fi = half
                    * (s.vr[k] * result.vi[k]
                            + s.vi[k] * result.vr[k]
                            + s.ir[k] * result.ii[k]
                            + s.ii[k] * result.ir[k]);
            for (Idle each : idle) {
                double er = hr * each.effect.vr[k] - hi * each.effect.vi[k];
                double ei = hr * each.effect.vi[k] + hi * each.effect.vr[k];
                for (int slot : each.slots) {
                    double gr = slopeReal[slot][k];
                    double gi = slopeImaginary[slot][k];
                    double power = each.effect.ir[k] * gr - each.effect.ii[k] * gi;
                    real[slot][k] = er * gr - ei * gi + fr * power;
                    imaginary[slot][k] = er * gi + ei * gr + fi * power;
                }
            }
        }
    }

    private void findSlopes(double[] logs) {
        if (slopeReal == null) {
            slopeReal = new double[logs.length][grid.size];
            slopeImaginary = new double[logs.length][grid.size];
            toEnding = new Pair(grid.size);
            solveRows();
        }
        for (Idle each : idle) {
            Pair z = each.ending;
            for (int k = 0; k < grid.size; k++) {
                // Γ = (V - Z0 I) / (V + Z0 I), so dΓ = q (I dV - V dI) with q = 2 Z0 / (V + Z0 I)².
                double sr = z.vr[k] + OHMS * z.ir[k];
                double si = z.vi[k] + OHMS * z.ii[k];
                double norm = sr * sr + si * si;
                double factor = 2 * OHMS / (norm * norm);
                double qr = factor * (sr * sr - si * si);
                double qi = factor * -2 * sr * si;
                toEnding.set(
                        k,
                        qr * z.ir[k] - qi * z.ii[k],
                        qr * z.ii[k] + qi * z.ir[k],
                        qi * z.vi[k] - qr * z.vr[k],
                        -qr * z.vi[k] - qi * z.vr[k]);
            }
            each.chain.backward(logs, toEnding, slopeReal, slopeImaginary);
        }

        slopesKnown = true;
    }

    private void solveRows() {
        for (int k = 0; k < grid.size; k++) {
            for (Idle each : idle) {
                waves.end(each.port, each.ending.vr[k], each.ending.vi[k], each.ending.ir[k], each.ending.ii[k]);
            }
            waves.solve(couplings[k], driven);
            scale[k] = 1 / Math.sqrt(waves.kept(couplings[k]));
            double volts = scale[k] * ROOT;
            double amperes = scale[k] / ROOT;
            double br = waves.outReal(driven);
            double bi = waves.outImaginary(driven);
            result.set(k, volts * (1 + br), volts * bi, amperes * (1 - br), -amperes * bi);
            // A descent takes most of the steps that it tries, and these slopes cost half as much as solving again for
            // them.
            if (slopeReal != null) {
                waves.differentiate(couplings[k], driven);
                for (Idle each : idle) {
                    int at = 2 * each.port;
                    each.effect.set(
                            k,
                            waves.echoSlope[at],
                            waves.echoSlope[at + 1],
                            waves.keptSlope[at],
                            waves.keptSlope[at + 1]);
                }
            }
        }
    }

    /**
     * A port that is not driven.
     *
     * @param port counted from 0
     * @param ohms behind its chain, or {@link #SOURCE}
     * @param chain from its far end to the antenna
     * @param slots of the chain's values
     * @param ending room for the voltage and the current that give its Γ
     * @param effect room for the slopes of the echo and of the kept power to its Γ
     */
    record Idle(int port, double ohms, Stage chain, int[] slots, Pair ending, Pair effect) {
        private Idle at(int other) {
            return new Idle(other, ohms, chain, slots, ending, effect);
        }

        private void carry(double[] logs, Grid grid) {
            for (int k = 0; k < grid.size; k++) {
                ending.set(k, ohms == SOURCE ? grid.sourceResistance[k] : ohms, 0, 1, 0);
            }
            chain.forward(logs, ending);
        }
    }
}
