package org.tunewright.instruments.internal.drivers;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.instruments.InstrumentException;

/** Reads the numbers in an analyser's text. */
final class Replies {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

    private Replies() {}

    static double number(String word) {
        if (!NUMBER.matcher(word.strip()).matches()) {
            throw InstrumentException.garbled("\"" + word + "\" where a number should be");
        }
        return Double.parseDouble(word.strip());
    }

    /** So many numbers, between separators that match a pattern. */
    static double[] numbers(String text, String separator, int count) {
        double[] numbers = Arrays.stream(text.strip().split(separator))
                .mapToDouble(Replies::number)
                .toArray();
        if (numbers.length != count) {
            throw InstrumentException.garbled(numbers.length + " numbers where there should be " + count);
        }
        return numbers;
    }

    /** The complex numbers in the last two columns of some rows. */
    static List<Complex> pairs(double[] numbers, int columns) {
        return IntStream.rangeClosed(1, numbers.length / columns)
                .mapToObj(row -> new Complex(numbers[row * columns - 2], numbers[row * columns - 1]))
                .toList();
    }

    /** Whether the first version in a text is a given one or later. */
    static boolean isAtLeast(String text, int... version) {
        return Pattern.compile("\\d{1,6}(\\.\\d{1,6})+")
                .matcher(text)
                .results()
                .findFirst()
                .filter(found -> Arrays.compare(
                                Arrays.copyOf(
                                        Arrays.stream(found.group().split("\\."))
                                                .mapToInt(Integer::parseInt)
                                                .toArray(),
                                        version.length),
                                version)
                        >= 0)
                .isPresent();
    }
}
