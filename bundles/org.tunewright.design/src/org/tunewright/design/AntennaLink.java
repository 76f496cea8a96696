package org.tunewright.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.formats.Column;
import org.tunewright.formats.ImpedanceFiles;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Reading;
import org.tunewright.model.Design;
import org.tunewright.model.SweepAntenna;

/** The {@link Links link} from a design to its antenna's file, which the design follows. */
public final class AntennaLink {
    private AntennaLink() {}

    /** The antenna's file, if the design has one; it need not exist. */
    public static Optional<Path> fileOf(Design design, Path designFile) {
        return design.getAntenna() instanceof SweepAntenna antenna
                ? Links.resolve(antenna.getFile(), designFile)
                : Optional.empty();
    }

    /** Links a design that is stored at one place to an antenna's file. */
    public static void link(Design design, Path designFile, Path antennaFile) {
        ((SweepAntenna) design.getAntenna()).setFile(Links.to(antennaFile, designFile));
    }

    /** Brings the design's copy of the sweep up to date, and returns the warnings. Where the file cannot be read, the copy stays. */
    public static List<String> follow(Design design, Path designFile, IProgressMonitor monitor) {
        Optional<Path> file = fileOf(design, designFile);
        if (file.isEmpty()) {
            return List.of();
        }
        SweepAntenna antenna = (SweepAntenna) design.getAntenna();
        try {
            Reading reading = ImpedanceFiles.read(file.get(), optionsOf(antenna), monitor);
            antenna.setSamples(Antennas.toTable(reading.sweep()));
            return reading.warnings();
        } catch (InputException unreadable) {
            return List.of("The copy of the sweep in the design is used. " + unreadable.getMessage());
        }
    }

    /** How the antenna's file is read. */
    private static ReadOptions optionsOf(SweepAntenna antenna) {
        return new ReadOptions(
                antenna.getPort(),
                Column.parseAll(antenna.getColumns()),
                antenna.getFrequencyUnit(),
                antenna.getReference());
    }
}
