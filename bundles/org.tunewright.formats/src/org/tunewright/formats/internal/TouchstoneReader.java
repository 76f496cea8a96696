package org.tunewright.formats.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.formats.ImpedanceReader;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;
import org.tunewright.formats.TextFile;

/** Touchstone 1 and 2, with any number of ports. */
public final class TouchstoneReader implements ImpedanceReader {
    private static final Pattern VERSION = Pattern.compile("(?i)^\\s*\\[version\\]");

    private boolean described;
    /** The true reference over the one that the file states, for a balanced port. */
    private double rescaling = 1;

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
                    if (!described) {
                        describe(point, port, samples);
                        described = true;
                    }
                    samples.add(
                            point.line(),
                            point.hertz(),
                            point.hertz() == 0
                                    ? Complex.ZERO
                                    : point.impedance(port).multiply(rescaling));
                })
                .parse();
        if (header.frequencies() > 0 && header.frequencies() < samples.size()) {
            samples.warn("The file promises " + header.frequencies() + " frequencies and holds more; all were read.");
        }
        return "Touchstone " + (header.versionTwo() ? 2 : 1)
                + (header.ports() > 1 ? ", port " + options.port() + " of " + header.ports() : "");
    }

    /** Checks what the comments call the data, and says what is taken. */
    private void describe(TouchstonePoint point, int port, Samples samples) {
        TouchstoneHeader header = point.header();
        TouchstoneNotes notes = header.notes();
        if (header.ports() == 1 && notes.isTransmission()) {
            throw new InputException(Refusals.transmission(notes.trace()));
        }
        if (notes.isUncalibrated()) {
            samples.uncalibrated();
        }
        boolean named = !notes.trace().isEmpty() && (header.ports() == 1 || notes.isMixedMode() && port == 0);
        char letter = Character.toUpperCase(header.options().parameter());
        samples.understood(
                "Parameter",
                named
                        ? notes.trace() + ", from a comment"
                        : "" + letter + (port + 1) + (port + 1) + ", from the option line");
        if (notes.isMixedMode()
                && header.reference(port) == 50
                && notes.reference(port).isEmpty()) {
            rescaling =
                    samples.givenReference().orElseThrow(() -> new InputException(Refusals.mixedMode(notes.trace())))
                            / 50;
            samples.unstatedReference();
        } else if (letter == 'S' || !header.versionTwo()) {
            samples.statedReference(
                    point.reference(port),
                    point.portImpedances().isEmpty()
                            ? header.placeOfReference(port)
                            : "the \"Port Impedance\" comment of the first point; each point has its own");
        }
        if (point.portImpedances().isEmpty() && point.reference(port).getImaginary() != 0 && !point.powerWaves()) {
            samples.warn(Refusals.COMPLEX_REFERENCE);
        }
        samples.understood(
                "Columns",
                "frequency in " + Unit.HERTZ.symbolFor(header.options().hertz()) + " and pairs as "
                        + header.options().format().toUpperCase(Locale.ROOT) + ", from the option line");
    }
}
