package org.tunewright.formats.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.tunewright.compute.InputException;
import org.tunewright.formats.ImpedanceReader;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;
import org.tunewright.formats.TextFile;

/** Keysight's CITIfile: the frequencies as a list or as segments, then one block for each DATA line. */
public final class CitiReader implements ImpedanceReader {
    private static final Pattern MARK = Pattern.compile("(?i)^\\s*CITIFILE\\b");
    private static final Pattern NAME = Pattern.compile("([SZ])(?:\\[?(\\d+),?(\\d+)\\]?)?");

    private final ResizableDoubleArray frequencies = new ResizableDoubleArray();
    private final List<String[]> blocks = new ArrayList<>();
    private ReadOptions options;

    private boolean inList;
    private boolean inBlock;
    private int packages;
    private int block = -1;
    private int wanted = -1;
    private int referenceBlock = -1;
    private final List<Value> values = new ArrayList<>();
    private final List<Value> references = new ArrayList<>();

    @Override
    public boolean recognises(TextFile file) {
        return file.headHolds(MARK);
    }

    @Override
    public String read(TextFile file, ReadOptions readOptions, Samples samples) throws IOException {
        options = readOptions;
        file.forEachLine(this::line);
        int rows = referenceBlock < 0 ? values.size() : Math.min(values.size(), references.size());
        if (rows == 0 || rows != frequencies.getNumElements()) {
            throw file.fault(
                    0,
                    "The file has " + frequencies.getNumElements() + " frequencies and " + rows
                            + " values, so it is cut short. Save it again.");
        }
        addAll(samples);
        return "CITIfile";
    }

    private void addAll(Samples samples) {
        String[] data = blocks.get(wanted);
        boolean ohms = data[1].startsWith("Z");
        samples.understood("Parameter", data[1] + " as " + data[2] + ", from its DATA line");
        Complex usual = new Complex(ohms || referenceBlock >= 0 ? 1 : samples.unstatedReference());
        if (!ohms && referenceBlock >= 0) {
            samples.statedReference(references.getFirst().number, "the block " + blocks.get(referenceBlock)[1]);
            if (references.stream().anyMatch(reference -> reference.number.getImaginary() != 0)) {
                samples.warn(Refusals.COMPLEX_REFERENCE);
            }
        }
        for (int i = 0; i < values.size(); i++) {
            Complex value = values.get(i).number;
            samples.add(
                    values.get(i).line,
                    frequencies.getElement(i),
                    ohms ? value : Numbers.impedance(value, referenceBlock < 0 ? usual : references.get(i).number));
        }
    }

    private void line(String text, int number) {
        String[] words = Numbers.words(text.toUpperCase(Locale.ROOT));
        if (words.length == 0 || words[0].startsWith("#") || words[0].startsWith("!")) {
            return;
        }
        switch (words[0]) {
            case "CITIFILE" -> require(++packages == 1, "The file holds several packages. Save one trace alone.");
            case "VAR" ->
                require(
                        words.length > 1 && words[1].startsWith("FREQ"),
                        "The data are swept over more than the frequency. Export one frequency sweep alone.");
            case "DATA" -> {
                require(
                        words.length == 3 && blocks.size() < Short.MAX_VALUE,
                        "Write a DATA line like \"DATA S[1,1] RI\".");
                blocks.add(words);
            }
            case "SEG" -> segment(words);
            case "VAR_LIST_BEGIN", "VAR_LIST_END" -> inList = words[0].endsWith("BEGIN");
            case "BEGIN" -> {
                inList = false;
                if (block++ < 0) {
                    wanted = choose();
                    referenceBlock = IntStream.range(0, blocks.size())
                            .filter(i -> blocks.get(i)[1].matches("PORTZ\\[?" + options.port() + "\\]?"))
                            .findFirst()
                            .orElse(-1);
                }
                inBlock = block == wanted || block == referenceBlock;
            }
            case "END" -> inBlock = false;
            default -> {
                if (inList) {
                    addFrequency(Numbers.parse(text.strip()));
                } else if (inBlock) {
                    row(text.strip(), number);
                }
            }
        }
    }

    private void segment(String[] words) {
        require(words.length == 4, "Write a segment like \"SEG 1E9 2E9 201\".");
        double first = Numbers.parse(words[1]);
        double span = Numbers.parse(words[2]) - first;
        double points = Numbers.parse(words[3]);
        for (int i = 0; i < points; i++) {
            addFrequency(first + span * i / Math.max(1, points - 1));
        }
    }

    private void addFrequency(double hertz) {
        require(frequencies.getNumElements() < Samples.MOST_POINTS, Refusals.TOO_MANY_POINTS);
        frequencies.addElement(hertz);
    }

    private int choose() {
        String transmission = "";
        long parameters =
                blocks.stream().filter(data -> !data[1].startsWith("PORTZ")).count();
        for (int i = 0; i < blocks.size(); i++) {
            Matcher name = NAME.matcher(blocks.get(i)[1]);
            if (name.matches()) {
                String row = Objects.requireNonNullElse(name.group(2), "1");
                String column = Objects.requireNonNullElse(name.group(3), "1");
                // Z of a multi-port leaves the other ports open, so it is not what the port sees.
                if (row.equals(column)
                        && row.equals(String.valueOf(options.port()))
                        && ("S".equals(name.group(1)) || parameters == 1)) {
                    return i;
                }
                transmission = row.equals(column) || parameters > 1 ? transmission : name.group(1) + row + column;
            }
        }
        throw new InputException(
                transmission.isEmpty()
                        ? "The file holds no reflection of port " + options.port() + ". Choose another port (--port)."
                        : Refusals.transmission(transmission));
    }

    private void row(String text, int number) {
        List<Value> read = block == wanted ? values : references;
        require(
                read.size() < frequencies.getNumElements(),
                "There are more values than frequencies. Save the file again with its frequency list.");
        String[] cells = text.split(text.contains(";") ? "\\s*;\\s*" : "\\s*,\\s*|\\s+");
        String form = blocks.get(block)[2];
        require(!Set.of("MAG", "DB").contains(form), Refusals.NO_PHASE);
        require(cells.length == 2, "A value is two numbers. The row is cut short or damaged: correct it.");
        String format = switch (form) {
            case "RI" -> "ri";
            case "MAGANGLE" -> "ma";
            case "DBANGLE" -> "db";
            default ->
                throw new InputException("Unknown data format " + Numbers.quote(form) + ". Save the data as RI.");
        };
        Complex value =
                new OptionLine(1, 's', format, List.of()).value(Numbers.parse(cells[0]), Numbers.parse(cells[1]));
        if (read == references) {
            InputException.requirePositive("reference resistance", value.getReal());
        }
        read.add(new Value(value, number));
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InputException(otherwise);
        }
    }

    private record Value(Complex number, int line) {}
}
