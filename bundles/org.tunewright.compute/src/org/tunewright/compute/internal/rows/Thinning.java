package org.tunewright.compute.internal.rows;

import java.util.BitSet;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.sweep.Sweep;

/** Picks the points of a dense sweep that decide a figure. It cuts the sweep into runs, and keeps the ends of each and the point that stands out most. */
public final class Thinning {
    /** Up to so many points cost too little to be worth leaving any out. */
    private static final int FEW = 1000;
    /** As many as a band has steps at least, which is enough for the ripples of any network. */
    private static final int RUNS = 200;
    /** A point that leaves the straight line by less than this share of its resistance moves no reflection by more than half as much. */
    private static final double SMOOTH = 1e-3;

    private Thinning() {}

    /** Whether points would be left out. */
    public static boolean thins(Sweep sweep) {
        return sweep.size() > FEW;
    }

    /** For any network: what stands out is a spike or a narrow resonance of the load. */
    public static Sweep of(Sweep load) {
        return keeping(load, SMOOTH, (first, last) -> i -> {
            double share = (load.frequency(i) - load.frequency(first)) / (load.frequency(last) - load.frequency(first));
            Complex straight = load.impedance(first)
                    .multiply(1 - share)
                    .add(load.impedance(last).multiply(share));
            return load.impedance(i).subtract(straight).abs() / load.resistance(i);
        });
    }

    /** For one network and those near it: what stands out is where a quantity is highest. */
    public static Sweep of(Sweep load, IntToDoubleFunction quantity) {
        return keeping(load, Double.NEGATIVE_INFINITY, (first, last) -> quantity);
    }

    private static Sweep keeping(
            Sweep load, double least, BiFunction<Integer, Integer, IntToDoubleFunction> heightInRun) {
        if (!thins(load)) {
            return load;
        }
        BitSet kept = new BitSet();
        kept.set(0);
        for (int run = 0; run < RUNS; run++) {
            int first = (int) ((load.size() - 1L) * run / RUNS);
            int last = (int) ((load.size() - 1L) * (run + 1) / RUNS);
            IntToDoubleFunction height = heightInRun.apply(first, last);
            int top = IntStream.rangeClosed(first, last)
                    .reduce((a, b) -> height.applyAsDouble(b) > height.applyAsDouble(a) ? b : a)
                    .orElseThrow();
            kept.set(height.applyAsDouble(top) > least ? top : last);
            kept.set(last);
        }
        return only(load, kept);
    }

    static Sweep only(Sweep load, BitSet kept) {
        return Sweep.of(
                kept.stream().mapToDouble(load::frequency).toArray(),
                kept.stream().mapToDouble(load::resistance).toArray(),
                kept.stream().mapToDouble(load::reactance).toArray());
    }
}
