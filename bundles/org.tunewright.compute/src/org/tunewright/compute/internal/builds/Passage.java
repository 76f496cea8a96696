package org.tunewright.compute.internal.builds;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.internal.layout.Entry;
import org.tunewright.compute.internal.layout.Layout;

/** The antenna's reflection on its way through one build, entry by entry. A small change to one entry then costs only that entry. */
final class Passage {
    private final Agreement data;
    private final List<Entry> entries;

    /** The reflection before each entry and, last, behind all; by frequency. */
    private final Complex[][] reflections;

    /** The slope of the last reflection to each of those. */
    private final Complex[][] slopes;

    Passage(Agreement data, Layout board, Ladder parts, Complex[] antenna) {
        this.data = data;
        entries = board.entriesOf(parts).orElseThrow();
        int last = entries.size();
        reflections = new Complex[last + 1][antenna.length];
        slopes = new Complex[last + 1][antenna.length];
        reflections[0] = antenna;
        Arrays.fill(slopes[last], Complex.ONE);
        ReflectionMap[][] maps =
                entries.stream().map(entry -> data.mapsOf(entry.part())).toArray(ReflectionMap[][]::new);
        for (int i = 0; i < antenna.length; i++) {
            for (int n = 0; n < last; n++) {
                reflections[n + 1][i] = maps[n][i].of(reflections[n][i]);
            }
            for (int n = last - 1; n >= 0; n--) {
                slopes[n][i] = slopes[n + 1][i].multiply(maps[n][i].slope(reflections[n][i]));
            }
        }
    }

    /** What the build should show, by frequency. */
    Complex[] shown() {
        return reflections[entries.size()];
    }

    /** The same to first order, if the board or the parts are slightly other. */
    Complex[] shownWith(Layout board, Ladder parts) {
        List<Entry> others = board.entriesOf(parts).orElseThrow();
        Complex[] shown = shown().clone();
        for (int n = 0; n < entries.size(); n++) {
            if (!others.get(n).equals(entries.get(n))) {
                ReflectionMap[] maps = data.mapsOf(others.get(n).part());
                for (int i = 0; i < shown.length; i++) {
                    shown[i] = shown[i].add(maps[i].of(reflections[n][i])
                            .subtract(reflections[n + 1][i])
                            .multiply(slopes[n + 1][i]));
                }
            }
        }
        return shown;
    }

    /** Whether the antenna has a slope at a frequency. */
    boolean sees(int i) {
        return Double.isFinite(slopes[0][i].getReal() + slopes[0][i].getImaginary());
    }

    /** Adds a change in what is shown, times the conjugate of the antenna's slope. Both hold real and imaginary parts in turn. */
    void addProjection(double[] change, double[] sum) {
        for (int i = 0; i < data.size(); i++) {
            if (sees(i)) {
                double real = slopes[0][i].getReal();
                double imaginary = slopes[0][i].getImaginary();
                sum[2 * i] += real * change[2 * i] + imaginary * change[2 * i + 1];
                sum[2 * i + 1] += real * change[2 * i + 1] - imaginary * change[2 * i];
            }
        }
    }

    /** Adds the square of the antenna's slope, by frequency. */
    void addSight(double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += sees(i) ? Agreement.square(slopes[0][i]) : 0;
        }
    }
}
