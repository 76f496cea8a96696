package org.tunewright.compute.internal.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.problem.PassBand;
import org.tunewright.compute.internal.problem.State;
import org.tunewright.compute.internal.problem.UsableData;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/**
 * The lowest VSWR that any lossless network, of any order, can hold over some bands; {@link TrialSums} has the method. No passive network, lossy or not, has a better worst efficiency than that VSWR gives.
 *
 * @param vswr the highest that is ruled out, or 1
 * @param rulesOutGoal whether it is proven that the bands' own limits cannot all be held
 * @param warnings what makes the figure doubtful
 */
public record LoadBound(double vswr, boolean rulesOutGoal, List<String> warnings) {
    /** The most bands. The work grows with the cube of their number. */
    public static final int MOST_BANDS = 16;

    /** The trial functions of a band. The error falls with their square, and with these it is 0.03 % for simple loads. */
    static final int FUNCTIONS = 48;
    /** For curves, where an error of 0.3 % does not show. */
    static final int ROUGH_FUNCTIONS = 16;
    /** The halvings of a bisection. They leave a part in 10^8 of its range. */
    static final int STEPS = 26;

    /** From so many bands on each gets half as many functions, to keep the time down. */
    private static final int MANY_BANDS = 3;
    /** The logarithm of a VSWR that no data resolve. */
    private static final double MOST_LOG = 24;
    /** Half as many functions give 1 % less only if the load has detail that they miss. */
    private static final double CONVERGED = 0.99;
    /** The fourth difference of white noise has a median of about ten times its deviation. So this is noise of a twentieth of the distance to total reflection, which moves the bound by per cents. */
    private static final double NOISY = 0.42;
    /** Analysers' noise is even in the reflection at their own impedance. */
    private static final double ANALYSER_OHMS = 50;

    /**
     * The bound for some bands, which rise and do not overlap.
     *
     * @throws InputException if a band reaches outside the data, or the resistance is not positive in it
     */
    public static LoadBound of(Sweep load, List<PassBand> goal) {
        List<PassBand> merged = merged(goal);
        if (merged.size() > MOST_BANDS) {
            throw new InputException("The bound takes " + MOST_BANDS + " bands at most, not " + merged.size()
                    + ". Join those that are near each other.");
        }
        List<Band> bands = merged.stream().map(PassBand::band).toList();
        bands.forEach(band -> UsableData.require(load, band));
        int functions = bands.size() < MANY_BANDS ? FUNCTIONS : FUNCTIONS / 2;
        TrialSums sums = new TrialSums(load, bands, functions);
        double vswr = lowestVswr(sums);
        return new LoadBound(
                vswr, sums.ruleOut(band -> merged.get(band).vswrLimit()), doubts(load, bands, functions, vswr));
    }

    /** The worst of the bounds of some states, with the doubts of all. */
    public static LoadBound ofAll(List<State> states, List<PassBand> goal) {
        List<LoadBound> bounds =
                states.stream().map(state -> of(state.impedance(), goal)).toList();
        return new LoadBound(
                bounds.stream().mapToDouble(LoadBound::vswr).max().orElseThrow(),
                bounds.stream().anyMatch(LoadBound::rulesOutGoal),
                IntStream.range(0, states.size())
                        .boxed()
                        .flatMap(i -> bounds.get(i).warnings.stream()
                                .map(warning ->
                                        states.size() > 1 ? states.get(i).name() + ": " + warning : warning))
                        .toList());
    }

    /** The bound for one band inside sound data, quickly and a little low. */
    public static double roughly(Sweep load, Band band) {
        return lowestVswr(new TrialSums(load, List.of(band), ROUGH_FUNCTIONS));
    }

    /** The best worst-case total efficiency in dB. */
    public double efficiencyDb() {
        return -10 * Math.log10(1 + Reflection.lossRatio(vswr));
    }

    /** What makes a VSWR doubtful that was found with so many functions. */
    static List<String> doubts(Sweep load, List<Band> bands, int functions, double vswr) {
        List<String> doubts = new ArrayList<>();
        if (vswr * CONVERGED > 1 && !new TrialSums(load, bands, functions / 2).ruleOut(band -> vswr * CONVERGED)) {
            doubts.add(
                    "The bound has not converged, so the true limit may be stricter: the data have a resonance or noise that is far narrower than the band.");
        }
        bands.stream()
                .filter(band -> isNoisy(load, band))
                .forEach(
                        band -> doubts.add(
                                "In " + band
                                        + (isCoarse(load, band)
                                                ? " the sweep is too coarse for its resonance, so the bound is uncertain. Sweep the band in finer steps."
                                                : " the noise is large beside the little power that the antenna takes, so the bound is uncertain. Measure with more averaging.")));
        return List.copyOf(doubts);
    }

    private static double lowestVswr(TrialSums sums) {
        double ruledOut = 0;
        double open = MOST_LOG;
        for (int step = 0; step < STEPS; step++) {
            double middle = (ruledOut + open) / 2;
            if (sums.ruleOut(band -> Math.exp(middle))) {
                ruledOut = middle;
            } else {
                open = middle;
            }
        }
        return Math.exp(ruledOut);
    }

    /** Joins bands that touch. The looser limit holds, so that what is ruled out stays proven. */
    private static List<PassBand> merged(List<PassBand> targets) {
        List<PassBand> merged = new ArrayList<>();
        for (PassBand next : targets) {
            if (merged.isEmpty() || merged.getLast().band().high() < next.band().low()) {
                merged.add(next);
            } else {
                PassBand last = merged.removeLast();
                merged.add(new PassBand(
                        new Band(last.band().low(), next.band().high()), Math.max(last.vswrLimit(), next.vswrLimit())));
            }
        }
        return merged;
    }

    /** Large steps have large differences too. But each turns clockwise from the last, where noise turns either way. */
    private static boolean isCoarse(Sweep load, Band band) {
        List<Complex> locus = IntStream.range(0, load.size())
                .filter(i -> band.contains(load.frequency(i)))
                .mapToObj(i -> Reflection.of(load.impedance(i), ANALYSER_OHMS))
                .toList();
        return IntStream.range(2, locus.size())
                .allMatch(i -> locus.get(i - 1)
                                .subtract(locus.get(i - 2))
                                .conjugate()
                                .multiply(locus.get(i).subtract(locus.get(i - 1)))
                                .getImaginary()
                        <= 0);
    }

    private static boolean isNoisy(Sweep load, Band band) {
        List<Complex> reflections = IntStream.range(load.ceilingIndex(band.low()), load.size())
                .takeWhile(i -> load.frequency(i) <= band.high())
                .mapToObj(i -> Reflection.of(load.impedance(i), ANALYSER_OHMS))
                .toList();
        double[] differences = IntStream.range(4, reflections.size())
                .mapToDouble(i -> reflections
                        .get(i)
                        .add(reflections.get(i - 4))
                        .subtract(reflections
                                .get(i - 1)
                                .add(reflections.get(i - 3))
                                .multiply(4))
                        .add(reflections.get(i - 2).multiply(6))
                        .abs())
                .toArray();
        return differences.length > 0
                && new Median().evaluate(differences)
                        > NOISY
                                * (1
                                        - reflections.stream()
                                                .mapToDouble(Complex::abs)
                                                .max()
                                                .orElseThrow());
    }
}
