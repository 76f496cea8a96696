package org.tunewright.design.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.goal.Goal;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.links.Inputs;
import org.tunewright.design.parts.TodaysModels;
import org.tunewright.design.text.PlainText;
import org.tunewright.design.validation.DesignValidator;
import org.tunewright.formats.FileException;
import org.tunewright.model.Antenna;
import org.tunewright.model.Design;
import org.tunewright.model.io.DamagedDesignException;
import org.tunewright.model.io.DesignFiles;
import org.tunewright.model.io.SafeFile;

/** Creates, loads and saves designs, and translates their goal. */
public final class Designs {
    private Designs() {}

    /** A design without a network. */
    public static Design create(String name, Antenna antenna, Goal goal, double sourceResistance) {
        Design design = DesignFiles.blank();
        design.setName(PlainText.of(name));
        design.setAntenna(antenna);

        design.getSource().setResistance(sourceResistance);
        Goals.setGoal(design, goal);
        return design;
    }

    /**
     * Loads a design and checks its values. It does not look at the antenna's file.
     *
     * @throws FileException if it is missing, damaged or of a newer format
     */
    public static Design load(Path file) {
        return load(file, new NullProgressMonitor());
    }

    /** Like {@link #load(Path)}, with progress. */
    public static Design load(Path file, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(
                monitor, Math.clamp(DesignFiles.PASSES * file.toFile().length(), 1, Integer.MAX_VALUE));
        try {
            AtomicBoolean migrated = new AtomicBoolean();
            Design design = DesignFiles.load(file, progress::split, old -> {
                migrated.set(true);
                return Migration.of(old);
            });
            List<String> faults = DesignValidator.messagesOf(design);
            if (!faults.isEmpty()) {
                throw new InputException(String.join(" ", faults));
            }
            TodaysModels.renewNumbered(design);
            if (migrated.get()) {
                TodaysModels.renewUnnumbered(design);
            }
            return design;
        } catch (InputException fault) {
            throw new FileException(file, 0, "The design is damaged. " + fault.getMessage());
        } catch (IOException failure) {
            throw failure instanceof DamagedDesignException damaged
                    ? new FileException(file, damaged.line(), damaged.getMessage())
                    : new FileException(file, 0, "The file cannot be read. Check its permissions.");
        }
    }

    /**
     * Saves a design safely.
     *
     * @throws FileException if that fails; an old file is then whole
     */
    public static void save(Design design, Path file) {
        save(design, file, new NullProgressMonitor());
    }

    /** Like {@link #save(Design, Path)}, with progress. Cancelling leaves the old file too. */
    public static void save(Design design, Path file, IProgressMonitor monitor) {
        // The size is not known before, so each kilobyte takes a share of what is left.
        SubMonitor progress = SubMonitor.convert(monitor);
        try {
            if (Files.isSymbolicLink(file) && Files.exists(file) && !isDesign(file.toRealPath())) {
                throw new FileException(
                        file,
                        0,
                        "This is a link to " + file.toRealPath()
                                + ", which is no design and is not replaced. Choose another name.");
            }
            Inputs.requireSpared(design, file, file);
            DesignFiles.save(MatrixCopies.addedTo(design), file, bytes -> {
                progress.checkCanceled();
                progress.setWorkRemaining(30_000).worked(bytes >> 10);
            });
        } catch (IOException failure) {
            throw new FileException(
                    file, 0, "The design was not saved: " + SafeFile.reasonOf(failure) + ". Choose another place.");
        }
    }

    /** Whether a file is a design, by its name. */
    public static boolean isDesign(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + DesignFiles.EXTENSION);
    }

    /** Gives a design all the content of another. */
    public static void replace(Design design, Design other) {
        Design copy = EcoreUtil.copy(other);
        design.eClass()
                .getEAllStructuralFeatures()
                .forEach(feature -> design.eSet(
                        feature, copy.eGet(feature) instanceof List<?> many ? List.copyOf(many) : copy.eGet(feature)));
    }
}
