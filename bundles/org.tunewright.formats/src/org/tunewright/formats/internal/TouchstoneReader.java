package org.tunewright.formats.internal;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.formats.ImpedanceReader;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;
import org.tunewright.formats.TextFile;

/** Touchstone 1 and 2, with any number of ports. */
public final class TouchstoneReader implements ImpedanceReader {
    private static final Pattern VERSION = Pattern.compile("(?i)^\\s*\\[version\\]");

    private boolean filler = true;

    static boolean isOptionLine(String line) {
        return line.strip().startsWith("#") && OptionLine.looksLike(line.strip());
    }

    @Override
    public boolean recognises(TextFile file) {
        List<String> marked = file.head().stream()
                .map(line -> line.split("!", -1)[0].strip())
                .filter(line -> line.startsWith("#"))
                .toList();
        return file.headHolds(VERSION)
                || marked.stream().anyMatch(TouchstoneReader::isOptionLine)
                || marked.equals(List.of("#"));
    }

    @Override
    public String read(TextFile file, ReadOptions options, Samples samples) throws IOException {
        int port = options.port() - 1;
        TouchstoneHeader header = new TouchstoneParser(file, point -> {
                    if (port >= point.header().ports()) {
                        throw file.fault(
                                0,
                                Refusals.noSuchPort(
                                        options.port(), point.header().ports()));
                    }
                    filler &= point.header().ports() > 1 && point.isFiller(port);
                    samples.add(point.line(), point.hertz(), point.hertz() == 0 ? Complex.ZERO : point.impedance(port));
                })
                .parse();
        if (filler && samples.size() > 0) {
            throw file.fault(
                    0,
                    "Port " + options.port()
                            + " holds only zeros as filler: it was not measured. Choose another with --port.");
        }
        if (header.frequencies() > 0 && header.frequencies() < samples.size()) {
            samples.warn("The file promises " + header.frequencies() + " frequencies and holds more; all were read.");
        }
        return "Touchstone " + (header.versionTwo() ? 2 : 1)
                + (header.ports() > 1 ? ", port " + options.port() + " of " + header.ports() : "");
    }
}
