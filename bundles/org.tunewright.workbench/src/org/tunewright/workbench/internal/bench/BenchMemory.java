package org.tunewright.workbench.internal.bench;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.DialogSettings;
import org.osgi.framework.FrameworkUtil;
import org.tunewright.compute.InputException;
import org.tunewright.design.links.TextFiles;
import org.tunewright.instruments.internal.host.Calibration;

/** What the Analyser view remembers over a restart: the address, the sweep, the kit and the calibration. Each change is written at once, so a crash loses nothing. */
final class BenchMemory {
    static final String ADDRESS = "address";
    static final String SWEEP = "sweep";

    /** Where the calibration came from, and the address that it was made for. */
    private static final String ORIGIN = "calibration.origin";

    private static final String OWNER = "calibration.address";

    private final Path folder = Platform.getStateLocation(FrameworkUtil.getBundle(BenchMemory.class))
            .toPath();
    private final DialogSettings settings = new DialogSettings("analyser");
    private final Consumer<String> failures;
    private Optional<Calibration> calibration = Optional.empty();

    /** Reads what was remembered. The consumer is told what could not be read or written. */
    BenchMemory(Consumer<String> failures) {
        this.failures = failures;
        try {
            if (Files.exists(settingsFile())) {
                settings.load(new StringReader(Files.readString(settingsFile())));
            }
            calibration = Optional.of(calibrationFile())
                    .filter(any -> !get(ORIGIN).isEmpty())
                    .map(Calibration::read);
        } catch (IOException | InputException lost) {
            failures.accept("The last calibration could not be read, so none is used.");
        }
    }

    /** A text; empty if there is none. */
    String get(String key) {
        return Objects.requireNonNullElse(settings.get(key), "");
    }

    void put(String key, String value) {
        settings.put(key, value);
        try {
            StringWriter text = new StringWriter();
            settings.save(text);
            TextFiles.write(settingsFile(), text.toString());
        } catch (IOException | InputException unwritten) {
            failures.accept("The analyser's settings will not survive a restart. " + unwritten.getMessage());
        }
    }

    /** The calibration, if it was made for this address: another analyser has other errors. */
    Optional<Calibration> calibrationFor(String address) {
        return calibration.filter(any -> get(OWNER).equals(address));
    }

    Optional<Calibration> calibration() {
        return calibration;
    }

    /** Takes a calibration for an address. Its origin is a few words, such as its file's name. */
    void setCalibration(Calibration terms, String address, String origin) {
        // Until the new terms are written, the old ones must not pass for them.
        put(ORIGIN, "");
        calibration = Optional.of(terms);
        settings.put(OWNER, address);
        try {
            TextFiles.write(calibrationFile(), terms.toText());
            put(ORIGIN, origin);
        } catch (InputException unwritten) {
            failures.accept("The calibration will not survive a restart. " + unwritten.getMessage());
        }
    }

    void forgetCalibration() {
        calibration = Optional.empty();
        put(ORIGIN, "");
    }

    /** The calibration's state at an address, for the status line. */
    String describe(String address) {
        if (calibrationFor(address).isPresent()) {
            return "Calibrated " + calibration.orElseThrow().range() + ", " + get(ORIGIN);
        }
        return calibration.isPresent()
                ? "The calibration is for " + get(OWNER) + ", and is not used"
                : "No calibration in Tunewright";
    }

    private Path settingsFile() {
        return folder.resolve("analyser.xml");
    }

    private Path calibrationFile() {
        return folder.resolve("analyser.cal");
    }
}
