package org.tunewright.formats.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.formats.ImpedanceReader;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;
import org.tunewright.formats.TextFile;

/**
 * WIPL-D's network parameters, {@code .ad1}. A line such as {@code > MHz} gives the unit. Each row then has a
 * frequency, the numbers of two generators, and that entry of Y in millisiemens, of Z in ohms and of S, each as its
 * real and imaginary parts. In a sweep of symbols, a line that starts with {@code >>} comes before each run.
 *
 * <p>The file does not state the reference of S, so Z is what is read. An entry of Z holds with the other generators
 * open. To mean the same as a port of a Touchstone file, they are terminated here.
 */
public final class WiplReader implements ImpedanceReader {
    private static final Pattern UNIT = Pattern.compile("(?i)\\s*>\\s*([kMG]?Hz)\\s*");
    private static final int NUMBERS = 9;
    private static final int MOST_GENERATORS = 256;

    /** Y and Z are printed from single precision, which is far better than this. */
    private static final double AGREEMENT = 0.01;

    private final Map<Entry, Complex> matrix = new HashMap<>();
    private double unit = Double.NaN;
    private double hertz;
    private int firstLine;
    private int generators;
    private int runs;
    private boolean terminated;

    /** Whether the first row's Y is one over its Z, as it must be with one generator. */
    private boolean reciprocal;

    private record Entry(int row, int column) {}

    @Override
    public boolean recognises(TextFile file) {
        return file.head().stream().anyMatch(line -> UNIT.matcher(line).matches());
    }

    @Override
    public String read(TextFile file, ReadOptions options, Samples samples) throws IOException {
        file.forEachLine((text, line) -> {
            Matcher stated = UNIT.matcher(text);
            if (stated.matches()) {
                unit = ReadOptions.hertzPer(stated.group(1)).orElseThrow();
            } else if (text.strip().startsWith(">>")) {
                if (++runs > 1) {
                    throw new InputException("A second run of a sweep of symbols starts here, so the file holds several"
                            + " antennas. Save the run that you want as a file of its own.");
                }
            } else if (!text.isBlank() && !Double.isNaN(unit)) {
                take(Numbers.words(text), line, () -> finishPoint(file, options, samples));
            }
        });
        finishPoint(file, options, samples);
        samples.understood(
                "Parameter",
                "the impedance at generator " + options.port() + ", from the columns of Z"
                        + (terminated
                                ? ", with the others terminated in " + Unit.OHM.format(options.reference())
                                : ""));
        return "WIPL-D" + (generators > 1 ? ", generator " + options.port() + " of " + generators : "");
    }

    private void take(String[] words, int line, Runnable finishPoint) {
        if (words.length != NUMBERS) {
            throw new InputException("A row of WIPL-D's .ad1 file has 9 numbers (the frequency, two generators, Y, Z"
                    + " and S), and this one has " + words.length + ". The file is cut short, or holds other results.");
        }
        double frequency = Numbers.parse(words[0]) * unit;
        Entry entry = new Entry(generatorOf(words[1]), generatorOf(words[2]));
        if (frequency != hertz || matrix.containsKey(entry)) {
            finishPoint.run();
        }
        Complex ohms = new Complex(Numbers.parse(words[5]), Numbers.parse(words[6]));
        if (matrix.isEmpty()) {
            hertz = frequency;
            firstLine = line;
            Complex siemens = new Complex(Numbers.parse(words[3]), Numbers.parse(words[4])).divide(1000);
            reciprocal = ohms.abs() == 0 || siemens.multiply(ohms).subtract(1).abs() < AGREEMENT;
        }
        matrix.put(entry, ohms);
        generators = Math.max(generators, Math.max(entry.row, entry.column));
    }

    private static int generatorOf(String word) {
        double number = Numbers.parse(word);
        if (number != Math.rint(number) || number < 1 || number > MOST_GENERATORS) {
            throw new InputException(Numbers.quote(word) + " is no number of a generator, from 1 to 256. Use the .ad1"
                    + " file of WIPL-D, which holds Y, Z and S.");
        }
        return (int) number;
    }

    private void finishPoint(TextFile file, ReadOptions options, Samples samples) {
        if (matrix.isEmpty()) {
            return;
        }
        if (options.port() > generators) {
            throw file.fault(0, Refusals.noSuchPort(options.port(), generators));
        }
        boolean diagonal = matrix.keySet().stream().allMatch(entry -> entry.row == entry.column);
        if (matrix.size() != (diagonal ? generators : generators * generators) || diagonal && terminated) {
            throw file.fault(firstLine, "This frequency lacks rows of its matrix. The file is cut short.");
        }
        if (diagonal && !reciprocal) {
            throw file.fault(
                    firstLine,
                    "The admittance and the impedance of this row disagree. Use the whole file as WIPL-D wrote it.");
        }
        terminated = !diagonal;
        samples.add(
                firstLine,
                hertz,
                diagonal ? matrix.get(new Entry(options.port(), options.port())) : inputImpedance(options));
        matrix.clear();
    }

    /** Ends one generator after the other: with R at k, Z(i,j) loses Z(i,k) Z(k,j) / (Z(k,k) + R). */
    private Complex inputImpedance(ReadOptions options) {
        int port = options.port() - 1;
        Complex[][] z = IntStream.rangeClosed(1, generators)
                .mapToObj(row -> IntStream.rangeClosed(1, generators)
                        .mapToObj(column -> matrix.get(new Entry(row, column)))
                        .toArray(Complex[]::new))
                .toArray(Complex[][]::new);
        for (int ended = 0; ended < generators; ended++) {
            if (ended == port) {
                continue;
            }
            Complex[] through = z[ended].clone();
            Complex loop = through[ended].add(options.reference());
            for (Complex[] row : z) {
                Complex share = row[ended].divide(loop);
                for (int column = 0; column < generators; column++) {
                    row[column] = row[column].subtract(share.multiply(through[column]));
                }
            }
        }
        return z[port][port];
    }
}
