package org.tunewright.compute.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.internal.ports.Waves;

/**
 * A whole system of feeds and a switch, as the one stage between the antenna and the driven source. That lets the same kernel and the same descent serve it.
 *
 * <ol>
 * <li>Each throw gives the switch's impedance in its rows, and each ladder its chain matrix, from its own stages.
 * <li>In each row the idle ladders and the aperture end their ports, and {@link Waves} solves the antenna.
 * <li>The driven ladder carries its port's voltage and current to the source. They are scaled so that the antenna keeps the power of one ampere in one ohm, which is what the kernel takes a system's load to be.
 * </ol>
 *
 * <p>The slopes are finite differences. Only the ladder or the throw that holds a value is carried again for it.
 */
final class SystemStage implements Stage {
    /** The root of the rounding error, which balances it against the curvature. */
    private static final double STEP = 1e-7;
    /** Stand in for the ohms of an ideal short and the siemens of an ideal open, which no figure can tell from them. */
    private static final double SHORT = 1e-9;

    private static final double OPEN = 1e-13;

    private final Grid grid;
    private final List<Chain> feeds = new ArrayList<>();
    private final List<Thrown> settings = new ArrayList<>();
    /** The switch: its impedance in series, and its admittance in shunt. */
    private final FixedStage inSeries;

    private final FixedStage inShunt;
    private final boolean aperture;
    private final Waves waves;
    private final Pair result;
    private final Pair[] slopes;
    private boolean slopesKnown;

    SystemStage(Network network, int slots, Grid grid) {
        this.grid = grid;
        inSeries = new FixedStage(Connection.SERIES, grid);
        inShunt = new FixedStage(Connection.SHUNT, grid);
        int slot = 0;
        for (Ladder ladder : network.ladders()) {
            feeds.add(new Chain(ladder, slot));
            slot = feeds.getLast().end;
        }
        for (Switch setting : network.settings()) {
            settings.add(new Thrown(setting, settings.size(), slot));
            slot += setting.values().size();
        }
        aperture = grid.couplings[0].size() > feeds.size();
        waves = new Waves(grid.couplings[0].size());
        result = new Pair(grid.size);
        slopes = new Pair[slots];
    }

    @Override
    public void forward(double[] logs, Pair state) {
        settings.forEach(setting -> setting.fill(logs));
        feeds.forEach(feed -> feed.fill(logs));
        combine(result);
        state.copy(result);
        slopesKnown = false;
    }

    @Override
    public void backward(double[] logs, Pair sensitivity, double[][] real, double[][] imaginary) {
        if (!slopesKnown) {
            findSlopes(logs);
        }
        for (int slot = 0; slot < slopes.length; slot++) {
            Pair moved = slopes[slot];
            for (int k = 0; k < grid.size; k++) {
                double vr = (moved.vr[k] - result.vr[k]) / STEP;
                double vi = (moved.vi[k] - result.vi[k]) / STEP;
                double ir = (moved.ir[k] - result.ir[k]) / STEP;
                double ii = (moved.ii[k] - result.ii[k]) / STEP;
                real[slot][k] = sensitivity.vr[k] * vr
                        - sensitivity.vi[k] * vi
                        + sensitivity.ir[k] * ir
                        - sensitivity.ii[k] * ii;
                imaginary[slot][k] = sensitivity.vr[k] * vi
                        + sensitivity.vi[k] * vr
                        + sensitivity.ir[k] * ii
                        + sensitivity.ii[k] * ir;
            }
        }
    }

    private void findSlopes(double[] logs) {
        double[] moved = logs.clone();
        Arrays.setAll(slopes, slot -> slopes[slot] == null ? new Pair(grid.size) : slopes[slot]);
        for (Chain feed : feeds) {
            for (int slot = feed.first; slot < feed.end; slot++) {
                moved[slot] += STEP;
                feed.fill(moved);
                combine(slopes[slot]);
                moved[slot] = logs[slot];
            }
            feed.fill(logs);
        }
        // No row has two throws, so one step of them all gives the slopes of each.
        List<Thrown> valued =
                settings.stream().filter(setting -> setting.stages.length > 0).toList();
        if (!valued.isEmpty()) {
            valued.forEach(setting -> moved[setting.slot] += STEP);
            valued.forEach(setting -> setting.fill(moved));
            feeds.forEach(feed -> feed.fill(logs));
            Pair all = slopes[valued.getFirst().slot];
            combine(all);
            valued.reversed().forEach(setting -> setting.isolate(all, slopes[setting.slot]));
        }
        slopesKnown = true;
    }

    private void combine(Pair into) {
        double root = Math.sqrt(Multiport.REFERENCE);
        for (int k = 0; k < grid.size; k++) {
            int driven = grid.places[k].feed();
            for (int feed = 0; feed < feeds.size(); feed++) {
                if (feed != driven) {
                    // Seen from the antenna, a ladder with its source is (D Z0 + B) / (C Z0 + A).
                    Pair open = feeds.get(feed).open;
                    Pair shorted = feeds.get(feed).shorted;
                    double ohms = grid.sourceResistance[k];
                    waves.end(
                            feed,
                            shorted.ir[k] * ohms + shorted.vr[k],
                            shorted.ii[k] * ohms + shorted.vi[k],
                            open.ir[k] * ohms + open.vr[k],
                            open.ii[k] * ohms + open.vi[k]);
                }
            }
            if (aperture) {
                waves.end(feeds.size(), inSeries.real[k], inSeries.imaginary[k], 1, 0);
            }
            waves.solve(grid.couplings[k], driven);
            double scale = 1 / Math.sqrt(waves.kept(grid.couplings[k]));
            double vr = (1 + waves.outReal(driven)) * root * scale;
            double vi = waves.outImaginary(driven) * root * scale;
            double ir = (1 - waves.outReal(driven)) / root * scale;
            double ii = -waves.outImaginary(driven) / root * scale;
            Pair open = feeds.get(driven).open;
            Pair shorted = feeds.get(driven).shorted;
            into.vr[k] = open.vr[k] * vr - open.vi[k] * vi + shorted.vr[k] * ir - shorted.vi[k] * ii;
            into.vi[k] = open.vr[k] * vi + open.vi[k] * vr + shorted.vr[k] * ii + shorted.vi[k] * ir;
            into.ir[k] = open.ir[k] * vr - open.ii[k] * vi + shorted.ir[k] * ir - shorted.ii[k] * ii;
            into.ii[k] = open.ir[k] * vi + open.ii[k] * vr + shorted.ir[k] * ii + shorted.ii[k] * ir;
        }
    }

    /** Carries a unit voltage or a unit current through some stages. */
    private static void carry(Stage[] stages, double[] logs, boolean voltage, Pair pair) {
        Arrays.fill(pair.vr, voltage ? 1 : 0);
        Arrays.fill(pair.vi, 0);
        Arrays.fill(pair.ir, voltage ? 0 : 1);
        Arrays.fill(pair.ii, 0);
        for (Stage stage : stages) {
            stage.forward(logs, pair);
        }
    }

    /** One feed's ladder, with the two columns of its chain matrix: A and C, and B and D. */
    private final class Chain {
        private final int first;
        private final int end;
        private final Stage[] stages;
        private final Pair open = new Pair(grid.size);
        private final Pair shorted = new Pair(grid.size);

        Chain(Ladder ladder, int first) {
            this.first = first;
            List<Stage> all = new ArrayList<>();
            int slot = first;
            for (Part part : ladder.parts()) {
                if (part instanceof Switch) {
                    all.add(part.connection() == Connection.SERIES ? inSeries : inShunt);
                } else {
                    all.addAll(Stages.of(part, slot, grid));
                    slot += Variables.slotsOf(part);
                }
            }
            end = slot;
            stages = all.toArray(Stage[]::new);
        }

        void fill(double[] logs) {
            carry(stages, logs, true, open);
            carry(stages, logs, false, shorted);
        }
    }

    /** One throw, on the rows in which it is closed. */
    private final class Thrown {
        private final Switch setting;
        private final int slot;
        private final int[] rows;
        private final Stage[] stages;
        private final Pair ohms;

        Thrown(Switch setting, int index, int slot) {
            this.setting = setting;
            this.slot = slot;
            BitSet own = new BitSet();
            IntStream.range(0, grid.size)
                    .filter(k -> grid.places[k].setting() == index)
                    .forEach(own::set);
            rows = own.stream().toArray();
            stages = setting.part().stream()
                    .flatMap(part -> Stages.of(part, slot, grid.select(own)).stream())
                    .toArray(Stage[]::new);
            ohms = new Pair(rows.length);
        }

        void fill(double[] logs) {
            carry(stages, logs, false, ohms);
            for (int i = 0; i < rows.length; i++) {
                int k = rows[i];
                double r = ohms.vr[i] + setting.onResistance() + SHORT;
                double closed = setting.closed() ? 1 / (r * r + ohms.vi[i] * ohms.vi[i]) : 0;
                double g = r * closed + OPEN;
                double b = grid.omega[k] * setting.offCapacitance() - ohms.vi[i] * closed;
                inShunt.real[k] = g;
                inShunt.imaginary[k] = b;
                inSeries.real[k] = g / (g * g + b * b);
                inSeries.imaginary[k] = -b / (g * g + b * b);
            }
        }

        /** Fills in the result as it is when this throw alone has moved, from that for all of them. The two may be one. */
        void isolate(Pair all, Pair own) {
            for (int k = 0, next = 0; k < grid.size; k++) {
                boolean mine = next < rows.length && rows[next] == k;
                Pair from = mine ? all : result;
                own.vr[k] = from.vr[k];
                own.vi[k] = from.vi[k];
                own.ir[k] = from.ir[k];
                own.ii[k] = from.ii[k];
                next += mine ? 1 : 0;
            }
        }
    }
}
