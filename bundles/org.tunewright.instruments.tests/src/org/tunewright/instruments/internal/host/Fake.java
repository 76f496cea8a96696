package org.tunewright.instruments.internal.host;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** An analyser with a series resonator on its port. It hears bytes, and has settings that a driver must put back. */
abstract class Fake {
    final Map<String, String> settings = new ConcurrentHashMap<>();
    /** Whether its measured data are rubbish. */
    volatile boolean garbled;

    static Complex antenna(double hertz) {
        return new Complex(30, 400 * (hertz / 870e6 - 870e6 / hertz));
    }

    static Complex reflection(double hertz) {
        return antenna(hertz).subtract(50).divide(antenna(hertz).add(50));
    }

    /** Gives the reply that a byte completes, as Latin-1, or nothing. */
    abstract String hear(char next);

    /** One text for each point of the sweep that three settings give. */
    String rows(String start, String stop, String points, String separator, DoubleFunction<String> row) {
        double low = Double.parseDouble(settings.get(start));
        double high = Double.parseDouble(settings.get(stop));
        int count = Integer.parseInt(settings.get(points));
        return IntStream.range(0, count)
                .mapToObj(i -> row.apply(low + (high - low) * i / (count - 1)))
                .collect(Collectors.joining(separator));
    }

    String pair(double hertz, String separator) {
        return garbled
                ? "0.1" + separator + "#!"
                : reflection(hertz).getReal() + separator + reflection(hertz).getImaginary();
    }
}
