package org.tunewright.cli.internal.options;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.FeedLine;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.AntennaLink;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.formats.Assurances;
import org.tunewright.formats.Column;
import org.tunewright.formats.ReadOptions;
import org.tunewright.model.SweepAntenna;
import picocli.CommandLine.Option;

/** How an impedance file is read. */
public final class FileOptions {
    @Option(names = "--port", paramLabel = "N", description = "The port or source of a file with several (1).")
    private int port = 1;

    @Option(
            names = "--columns",
            paramLabel = "LIST",
            description =
                    "The columns of a table without a clear header, such as f,r,x. Words: f, r, x, z, re, im, mag, db, rl, vswr, deg, rad, g, b, z0, z0x, source, skip.")
    private String columns = "";

    @Option(
            names = "--frequency-unit",
            paramLabel = "UNIT",
            description = "Hz, kHz, MHz or GHz, for a table that does not say.")
    private String frequencyUnit = "";

    @Option(
            names = "--reference",
            paramLabel = "OHMS",
            description =
                    "For a file that states none: the reference of its reflections (50), or the Z0 of normalised columns.")
    private String reference;

    @Option(
            names = "--restore-sign",
            description = "Gives a reactance its sign back, for an analyser that measures only its size.")
    private boolean restoreSign;

    @Option(
            names = "--delay",
            paramLabel = "TIME",
            description = "Removes a feed line with this one-way delay; \"auto\" estimates it.")
    private String delay;

    @Option(
            names = "--line-loss",
            paramLabel = "DB@F",
            description = "The feed line's one-way loss, such as 0.5dB@145MHz.")
    private String loss;

    /** Reads a file as a design's antenna or state. */
    SweepAntenna read(Path file, Path designFile, Consumer<String> warnings) {
        return AntennaLink.read(file, readOptions(), assurances(), designFile, warnings, new NullProgressMonitor());
    }

    /** How to read the file. */
    public ReadOptions readOptions() {
        return new ReadOptions(
                port,
                Column.parseAll(columns),
                frequencyUnit,
                reference == null ? ReadOptions.DEFAULT.reference() : Unit.OHM.parse(reference));
    }

    /** What the user vouches for. */
    public Assurances assurances() {
        return new Assurances(reference != null, restoreSign);
    }

    /** The feed line, if the user gave one. An estimate looks at a band, and is reported. */
    public Optional<FeedLine> feedLine(Sweep measured, Supplier<Band> band, Consumer<String> notes) {
        if (delay == null && loss == null) {
            return Optional.empty();
        }
        double impedance = readOptions().reference();
        FeedLine line = "auto".equals(delay)
                ? FeedLine.estimate(measured, band.get(), impedance)
                : new FeedLine(delay == null ? 0 : Unit.SECOND.parse(delay), 0, 1e9, impedance);
        if (loss != null) {
            String[] halves = loss.split("@", 2);
            if (halves.length < 2) {
                throw new InputException("A line's loss needs its frequency. Write it like 0.5dB@145MHz.");
            }
            line = new FeedLine(line.delay(), Unit.DECIBEL.parse(halves[0]), Unit.HERTZ.parse(halves[1]), impedance);
        }
        if ("auto".equals(delay)) {
            notes.accept("The feed line is estimated at " + Unit.SECOND.format(line.delay()) + " and "
                    + Figures.decibels(line.lossDb()) + " one way, and is removed.");
        }
        return Optional.of(line);
    }
}
