package org.tunewright.compute.goal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;

/** The values that can be bought or are in the drawer: an E series in every decade, or a list. */
public final class StandardValues {
    /** The names of the series of IEC 60063. */
    public static final List<String> SERIES = List.of("E6", "E12", "E24", "E48", "E96", "E192");

    private static final int[] E24 = {
        10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91
    };
    private static final int LOWEST_DECADE = -20;

    private final int steps;
    private final double[] henries;
    private final double[] farads;

    private StandardValues(int steps, double[] henries, double[] farads) {
        this.steps = steps;
        this.henries = henries;
        this.farads = farads;
    }

    /** Reads the name of a series, or a list such as {@code 10nH 22nH 1.5pF 4p7F}. */
    public static StandardValues parse(String text) {
        String name = text.strip().toUpperCase(Locale.ROOT);
        if (SERIES.contains(name)) {
            return ofSeries(Integer.parseInt(name.substring(1)));
        }
        List<String> words = Arrays.stream(
                        text.strip().replaceAll("(?<=\\d) +(?=\\p{L})", "").split("[\\s;]+|,(?!\\d)|(?<!\\d),"))
                .filter(word -> !word.isEmpty())
                .toList();
        String stray = words.stream()
                .filter(word -> !word.matches(".*[HF]"))
                .findFirst()
                .orElse(words.isEmpty() ? text : null);
        if (stray != null) {
            throw new InputException("\"" + stray + "\" is neither a series (" + String.join(", ", SERIES)
                    + ") nor a value with its unit, like 10nH or 1.5pF.");
        }
        return of(listed(words, Unit.HENRY), listed(words, Unit.FARAD));
    }

    /** The E series with so many values in a decade. */
    public static StandardValues ofSeries(int steps) {
        double[] values = IntStream.range(LOWEST_DECADE * steps, 0)
                .mapToDouble(i -> BigDecimal.valueOf(digits(steps, Math.floorMod(i, steps)))
                        .scaleByPowerOfTen(Math.floorDiv(i, steps))
                        .doubleValue())
                .toArray();
        return new StandardValues(steps, values, values);
    }

    /** Some inductances and capacitances, in any order. */
    public static StandardValues of(double[] henries, double[] farads) {
        return new StandardValues(0, rising(henries), rising(farads));
    }

    /** The values in a decade of its E series; 0 for a list. */
    public int steps() {
        return steps;
    }

    /** The inductances or the capacitances in a range, rising. */
    public double[] within(boolean inductors, ValueRange range) {
        return Arrays.stream(inductors ? henries : farads)
                .filter(range::contains)
                .toArray();
    }

    /** Whether an inductance or capacitance is one of these. */
    public boolean holds(boolean inductor, double value) {
        return within(inductor, new ValueRange(value, value)).length > 0;
    }

    /** The value so many steps up or down; the first step leads to the neighbour. It stays where there is none. */
    public double step(boolean inductor, double value, int steps) {
        double[] beyond = within(
                inductor,
                steps > 0
                        ? new ValueRange(value * 1.0001, Double.POSITIVE_INFINITY)
                        : new ValueRange(0, value / 1.0001));
        int index = steps > 0 ? steps - 1 : beyond.length + steps;
        return beyond.length == 0 || steps == 0 ? value : beyond[Math.clamp(index, 0, beyond.length - 1)];
    }

    /** The nearest of these values by ratio. It stays where there is none. */
    public double nearest(boolean inductor, double value) {
        return Arrays.stream(inductor ? henries : farads)
                .boxed()
                .min(Comparator.comparingDouble(each -> Math.abs(Math.log(each / value))))
                .orElse(value);
    }

    /** The text that {@link #parse} reads. */
    @Override
    public String toString() {
        return steps > 0
                ? "E" + steps
                : Stream.concat(
                                Arrays.stream(henries).mapToObj(value -> Unit.HENRY.format(value, 6)),
                                Arrays.stream(farads).mapToObj(value -> Unit.FARAD.format(value, 6)))
                        .map(word -> word.replace(" ", ""))
                        .collect(Collectors.joining(" "));
    }

    private static double[] rising(double[] values) {
        return Arrays.stream(values)
                .map(value -> InputException.requirePositive("value", value))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Three digits. The coarse series are set by tradition; the fine ones by formula, but for 920. */
    private static int digits(int steps, int index) {
        int formula = (int) Math.round(100 * Math.pow(10, (double) index / steps));
        if (steps <= E24.length) {
            return 10 * E24[index * E24.length / steps];
        }
        return formula == 919 ? 920 : formula;
    }

    private static double[] listed(List<String> words, Unit unit) {
        return words.stream()
                .filter(word -> word.endsWith(unit.symbol()))
                .mapToDouble(unit::parse)
                .toArray();
    }
}
