package org.tunewright.formats.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.formats.ImpedanceReader;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;
import org.tunewright.formats.TextFile;

/** The text that LTspice exports of an AC analysis: tabs between the traces, and each cell a pair. */
public final class LtspiceReader implements ImpedanceReader {
    private static final Pattern HEADER = Pattern.compile("(?i)(?=.*\\w\\()(?:.*[\\s,;])?\"?Freq\\.\"?(?:[\\s,;].*)?");
    /** Between quoted pairs, or between titles, a comma is a separator. Only V(a,b) holds one of its own. */
    private static final Pattern CELL =
            Pattern.compile("\"[^\"]*\"|[^\\s,;\"(]*+\\([^()\"]*\\)[^\\s,;\"]*|[^\\s,;\"]+");

    private static final Pattern PAIR = Pattern.compile("\\(([^,]+)dB,([^,]*\\d)[^,\\d]{0,3}\\)|([^,()]+),([^,()]+)");
    /** In the order of preference: an impedance needs no reference. */
    private static final List<List<String>> TRACES =
            List.of(List.of("zin", "yin", "s11"), List.of("zout", "yout", "s22"));

    private List<String> titles = List.of();
    private int column;
    private int frequency;
    private char parameter;
    private double reference;
    private int steps;

    @Override
    public boolean recognises(TextFile file) {
        return file.head().stream()
                        .limit(20)
                        .anyMatch(line -> HEADER.matcher(line).matches())
                && file.head().stream().limit(40).anyMatch(line -> isRow(cellsOf(line)));
    }

    @Override
    public String read(TextFile file, ReadOptions options, Samples samples) throws IOException {
        file.forEachLine((text, line) -> {
            if (text.startsWith("Step Information")) {
                if (++steps > 1) {
                    throw new InputException(
                            "The analysis is stepped, so the file holds several sweeps. Export one step alone.");
                }
            } else if (HEADER.matcher(text).matches()) {
                titles = List.of(separated(text));
                choose(options.port(), samples);
            } else if (!text.isBlank() && !titles.isEmpty()) {
                row(cellsOf(text), line, samples);
            }
        });
        return "LTspice export";
    }

    /** A spreadsheet that saves the file puts semicolons between the pairs, or commas and then quotes around them. */
    private static String[] cellsOf(String row) {
        return row.indexOf('"') < 0 ? Numbers.words(row.replace(';', ' ')) : separated(row);
    }

    private static String[] separated(String line) {
        return CELL.matcher(line)
                .results()
                .map(cell -> cell.group().replace("\"", ""))
                .toArray(String[]::new);
    }

    private static boolean isRow(String[] cells) {
        return cells.length > 1
                && Arrays.stream(cells).anyMatch(Numbers::isNumber)
                && Arrays.stream(cells).anyMatch(cell -> cell.matches("\\(?[\\d.eE+-]+(dB)?,[+-]?\\d.*"));
    }

    private void choose(int port, Samples samples) {
        if (port > TRACES.size()) {
            throw new InputException(Refusals.noSuchPort(port, TRACES.size()));
        }
        List<String> names = titles.stream()
                .map(title -> title.toLowerCase(Locale.ROOT).replaceFirst("^(\\w+)\\([^()]*\\)$", "$1"))
                .toList();
        frequency = Math.max(0, names.indexOf("freq."));
        column = TRACES.get(port - 1).stream()
                .mapToInt(names::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        names.contains("s21") || names.contains("s12")
                                ? Refusals.transmission(names.contains("s21") ? "S21" : "S12")
                                : "No trace is an impedance or a reflection: "
                                        + Numbers.quote(titles.get(frequency == 0 ? titles.size() - 1 : 0))
                                        + " is neither. Add a .net directive, and export Zin."));
        parameter = names.get(column).charAt(0);
        samples.understood("Parameter", titles.get(column) + ", from the header");
        samples.understood("Columns", frequency + 1 + " is the frequency in Hz, and " + (column + 1) + " the trace");
        if (parameter == 's') {
            reference = samples.unstatedReference();
            if (samples.givenReference().isEmpty()) {
                samples.warn(
                        "S11 refers to the source's resistance, which the file does not give. 50 ohms are taken; for another, give the reference (--reference).");
            }
        }
    }

    private void row(String[] cells, int line, Samples samples) {
        Matcher pair = PAIR.matcher(cells.length == titles.size() ? cells[column] : "");
        if (!pair.matches()) {
            throw new InputException("The row needs a frequency and, for each of the " + (titles.size() - 1)
                    + " traces, a pair like 1.5,-0.2 or (-3dB,45°). Correct or remove it.");
        }
        Complex value = pair.group(1) != null
                ? Numbers.polar(
                        Numbers.fromDecibels(Numbers.parse(pair.group(1))),
                        Math.toRadians(Numbers.parse(pair.group(2))))
                : new Complex(Numbers.parse(pair.group(3)), Numbers.parse(pair.group(4)));
        samples.add(
                line,
                Numbers.parse(cells[frequency]),
                switch (parameter) {
                    case 'z' -> value;
                    case 'y' -> Reflection.inverse(value);
                    default -> Reflection.impedance(value, reference);
                });
    }
}
