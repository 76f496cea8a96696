package org.tunewright.formats.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.formats.ImpedanceReader;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;
import org.tunewright.formats.TextFile;

/** A dataset of Qucs: blocks in any order, with one value on each line. */
public final class QucsReader implements ImpedanceReader {
    private static final Pattern MARK = Pattern.compile("^<Qucs Dataset");
    private static final Pattern VALUE =
            Pattern.compile("([+-]?[\\d.,]+(?:[eE][+-]?\\d+)?)(?:([+-])[ji]([\\d.,]+(?:[eE][+-]?\\d+)?))?");

    private final List<Complex> frequencies = new ArrayList<>();
    private final List<Complex> reflections = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();
    private String wanted;
    /** The list that the open block fills; null between blocks, and in those that are not wanted. */
    private List<Complex> open;

    private String transmission = "";

    @Override
    public boolean recognises(TextFile file) {
        return file.headHolds(MARK);
    }

    @Override
    public String read(TextFile file, ReadOptions options, Samples samples) throws IOException {
        wanted = "S[" + options.port() + "," + options.port() + "]";
        file.forEachLine(this::line);
        if (reflections.isEmpty()) {
            throw file.fault(
                    0,
                    transmission.isEmpty() || options.port() > 1
                            ? "The dataset holds no " + wanted
                                    + ". Run an S-parameter simulation, or choose another port (--port)."
                            : Refusals.transmission(transmission));
        }
        if (open != null || frequencies.size() != reflections.size()) {
            throw file.fault(
                    0,
                    "The dataset has " + frequencies.size() + " frequencies and " + reflections.size()
                            + " values, or a block has no end, so it is cut short. Simulate again.");
        }
        samples.understood("Parameter", wanted + ", from the name of its block");
        double reference = samples.unstatedReference();
        if (samples.givenReference().isEmpty()) {
            samples.warn(
                    "A Qucs dataset does not give the impedance of its ports. 50 ohms are taken; for another, give the reference (--reference).");
        }
        IntStream.range(0, lines.size())
                .forEach(i -> samples.add(
                        lines.get(i),
                        frequencies.get(i).getReal(),
                        Reflection.impedance(reflections.get(i), reference)));
        return "Qucs dataset";
    }

    private void line(String text, int number) {
        if (text.startsWith("<")) {
            block(Numbers.words(text.replaceAll("[<>]", " ")));
        } else if (open != null && !text.isBlank()) {
            Matcher value = VALUE.matcher(text.strip());
            if (!value.matches() || open.size() == Samples.MOST_POINTS) {
                throw new InputException(
                        value.matches()
                                ? Refusals.TOO_MANY_POINTS
                                : Numbers.quote(text) + " is not a number. Simulate again.");
            }
            open.add(new Complex(
                    Numbers.parse(value.group(1)),
                    value.group(2) == null ? 0 : Numbers.parse(value.group(2) + value.group(3))));
            if (open == reflections) {
                lines.add(number);
            }
        }
    }

    private void block(String[] words) {
        open = null;
        if (words.length < 3) {
            return;
        }
        if ("indep".equals(words[0]) && "frequency".equals(words[1])) {
            open = frequencies;
        } else if ("dep".equals(words[0]) && wanted.equals(words[1])) {
            if (words.length > 3 || !"frequency".equals(words[2]) || !reflections.isEmpty()) {
                throw new InputException(
                        wanted
                                + " depends on more than the frequency, so the file holds several sweeps. Simulate without the parameter sweep.");
            }
            open = reflections;
        } else if (words[1].matches("S\\[(\\d),(?!\\1)\\d\\]")) {
            transmission = words[1].replaceAll("\\W", "");
        }
    }
}
