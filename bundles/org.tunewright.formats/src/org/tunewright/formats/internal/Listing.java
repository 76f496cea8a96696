package org.tunewright.formats.internal;

import java.io.IOException;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;
import org.tunewright.formats.TextFile;

/** What the listings of field solvers share: a frequency, and some lines later one impedance for each source. */
final class Listing {
    private static final Pattern REAL = Pattern.compile("[-+]?(?<!\\d)\\d++[.,]\\d*+(?:[eE][-+]?\\d++)?");

    private final TextFile file;
    private final int port;
    private final Samples samples;
    private double hertz = Double.NaN;
    private int frequencyLine;
    private int sources;
    private int mostSources;

    Listing(TextFile file, ReadOptions options, Samples samples) {
        this.file = file;
        this.port = options.port();
        this.samples = samples;
    }

    /** The numbers with a decimal mark, which may touch at a minus sign. There must be so many in what the last argument names. */
    static double[] reals(String line, int count, String what) {
        double[] reals = REAL.matcher(line)
                .results()
                .mapToDouble(match -> Numbers.parse(match.group()))
                .toArray();
        if (reals.length != count) {
            throw new InputException(what + " has " + count + " numbers, and this one has " + reals.length
                    + ". The listing is cut short or the run failed.");
        }
        return reals;
    }

    /**
     * Goes through the file, and hands over each line that gives no frequency.
     *
     * @param frequency finds one in its first group
     * @param unit the hertz in 1 of that number
     */
    void forEachLine(Pattern frequency, double unit, ObjIntConsumer<String> action) throws IOException {
        file.forEachLine((text, line) -> {
            Matcher found = frequency.matcher(text);
            if (found.find()) {
                hertz = Numbers.parse(found.group(1)) * unit;
                frequencyLine = line;
                sources = 0;
            } else {
                action.accept(text, line);
            }
        });
    }

    /** Whether a line lies behind the last frequency that was read. */
    boolean isCurrent(int line) {
        return line > frequencyLine;
    }

    void source(Complex ohms, int line) {
        if (frequencyLine == 0) {
            throw file.fault(line, "An impedance comes before any frequency. Use the whole listing.");
        }
        mostSources = Math.max(mostSources, ++sources);
        if (sources == port) {
            samples.add(line, hertz, ohms);
        }
    }

    String finish(String format) {
        if (mostSources < port) {
            throw file.fault(
                    0,
                    mostSources == 0
                            ? "The listing holds no input impedance. Run the model with a voltage source."
                            : Refusals.noSuchPort(port, mostSources));
        }
        samples.understood("Parameter", "the input impedance at source " + port + ", from the listing");
        if (sources < port) {
            samples.warn("The listing ends before the impedance of its last frequency (line " + frequencyLine + ").");
        }
        return format + (mostSources > 1 ? ", source " + port + " of " + mostSources : "");
    }
}
