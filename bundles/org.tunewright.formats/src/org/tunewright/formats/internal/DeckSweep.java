package org.tunewright.formats.internal;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.solver.Solution;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.formats.FileException;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;
import org.tunewright.formats.internal.nec.Deck;
import org.tunewright.formats.internal.nec.NecProgram;

/** A NEC deck where only a sweep is wanted: it is solved as it stands, at the frequencies that it names. */
public final class DeckSweep {
    private static final int POINTS = 101;

    private DeckSweep() {}

    /** Refuses what the user has said of a table or an analyser, since it would mean nothing. */
    public static void requireSuited(Path file, ReadOptions options, Assurances assurances) {
        if (!options.columns().isEmpty()
                || !options.frequencyUnit().isEmpty()
                || assurances.referenceGiven()
                || assurances.restoreSign()
                || options.reference() != ReadOptions.DEFAULT.reference()) {
            throw new FileException(
                    file,
                    0,
                    "A NEC deck is solved, so it takes no columns, unit, reference or sign (--columns, --frequency-unit, --reference, --restore-sign). Leave those out.");
        }
    }

    /** Adds its points to the samples, and says what it is. */
    static String read(
            Path file, ReadOptions options, Assurances assurances, Samples samples, IProgressMonitor monitor) {
        requireSuited(file, options, assurances);
        Deck deck = Deck.read(file);
        int port = assurances.sourceOf(options);
        deck.requireSource(port);
        Band band = deck.band()
                .orElseThrow(() -> new FileException(
                        file, 0, "The deck names no frequency. Add an FR card, such as FR 0 1 0 0 14.1 for 14.1 MHz."));
        NecProgram program = NecProgram.find();
        Solution solution = program.solve(
                deck, port, Sweep.of(band, POINTS, hertz -> Complex.ONE).frequencies(), monitor);
        for (int i = 0; i < POINTS; i++) {
            samples.add(
                    0, solution.impedance().frequency(i), solution.impedance().impedance(i));
        }
        deck.warnings(band.high()).forEach(samples::warn);
        samples.understood(
                "Parameter",
                "the input impedance at source " + Math.max(1, port) + ", solved by "
                        + program.path().getFileName() + " around the deck's frequencies");
        samples.understood(
                "Dimensions",
                deck.dimensions().isEmpty()
                        ? "none"
                        : deck.dimensions().entrySet().stream()
                                .map(dimension -> dimension.getKey() + " "
                                        + deck.unitOf(dimension.getKey()).format(dimension.getValue(), 5))
                                .collect(Collectors.joining(", ")));
        samples.understood(
                "Efficiency",
                solution.efficiency()
                        .map(shares -> Unit.PERCENT.format(100 * shares.at(band.center()), 3) + " at "
                                + Unit.HERTZ.format(band.center()))
                        .orElse("no loss in wires or loads"));
        return "NEC deck, " + deck.segments().size() + " segments";
    }
}
