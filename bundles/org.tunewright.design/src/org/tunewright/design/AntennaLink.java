package org.tunewright.design;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.formats.Column;
import org.tunewright.formats.ImpedanceFiles;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Reading;
import org.tunewright.model.Design;
import org.tunewright.model.SweepAntenna;

/** The link from a design to its antenna's file: a path from the design's folder, with forward slashes. */
public final class AntennaLink {
    private AntennaLink() {}

    /** The antenna's file, if the design has one; it need not exist. */
    public static Optional<Path> fileOf(Design design, Path designFile) {
        try {
            return design.getAntenna() instanceof SweepAntenna antenna
                            && !antenna.getFile().isEmpty()
                    ? Optional.of(designFile
                            .toAbsolutePath()
                            .resolveSibling(antenna.getFile())
                            .normalize())
                    : Optional.empty();
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }

    /** Links a design that is stored at one place to an antenna's file. */
    public static void link(Design design, Path designFile, Path antennaFile) {
        Path folder = designFile.toAbsolutePath().normalize().getParent();
        Path target = antennaFile.toAbsolutePath().normalize();
        Path path = folder.getRoot().equals(target.getRoot()) ? folder.relativize(target) : target;
        ((SweepAntenna) design.getAntenna()).setFile(path.toString().replace(File.separatorChar, '/'));
    }

    /** Keeps the link of a design that moves to another place. */
    public static void move(Design design, Path from, Path to) {
        fileOf(design, from).ifPresent(file -> link(design, to, file));
    }

    /** Brings the design's copy of the sweep up to date, and returns the warnings. Where the file cannot be read, the copy stays. */
    public static List<String> follow(Design design, Path designFile) {
        Optional<Path> file = fileOf(design, designFile);
        if (file.isEmpty()) {
            return List.of();
        }
        SweepAntenna antenna = (SweepAntenna) design.getAntenna();
        try {
            Reading reading = ImpedanceFiles.read(file.get(), optionsOf(antenna));
            antenna.setSamples(Antennas.toTable(reading.sweep()));
            return reading.warnings();
        } catch (InputException unreadable) {
            return List.of("The copy of the sweep in the design is used. " + unreadable.getMessage());
        }
    }

    /** How the antenna's file is read. */
    public static ReadOptions optionsOf(SweepAntenna antenna) {
        return new ReadOptions(
                antenna.getPort(),
                Column.parseAll(antenna.getColumns()),
                antenna.getFrequencyUnit(),
                antenna.getReference());
    }

    /** Whether two designs are the same but for the path to the antenna's file. */
    public static boolean differsOnlyInLink(Design first, Design second) {
        Design relinked = EcoreUtil.copy(first);
        if (relinked.getAntenna() instanceof SweepAntenna antenna
                && second.getAntenna() instanceof SweepAntenna other) {
            antenna.setFile(other.getFile());
        }
        return EcoreUtil.equals(relinked, second);
    }
}
