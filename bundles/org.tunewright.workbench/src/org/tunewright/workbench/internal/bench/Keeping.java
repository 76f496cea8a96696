package org.tunewright.workbench.internal.bench;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.links.TextFiles;
import org.tunewright.formats.ReadOptions;
import org.tunewright.instruments.Measurement;
import org.tunewright.instruments.internal.host.MeasurementText;
import org.tunewright.model.SweepAntenna;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Work;
import org.tunewright.workbench.internal.projects.Opener;
import org.tunewright.workbench.internal.wizards.Wizards;

/** Keeps one live sweep. It goes to a new file beside the design, so no earlier measurement is lost. */
record Keeping(Measurement measurement, String instrument, IWorkbenchWindow window) {
    /** Asks for the name of a file to write. */
    static Optional<Path> ask(Shell shell, String suggestion) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setFileName(suggestion);
        dialog.setOverwrite(true);
        return Forms.pick(dialog).map(Path::of);
    }

    void asAntenna(DesignSession session, Runnable done) {
        written(session, antenna -> {
            session.edit("Keep the Sweep", () -> {
                antenna.setEfficiency(session.design().getAntenna().getEfficiency());
                session.design().setAntenna(antenna);
            });
            done.run();
        });
    }

    void asState(DesignSession session) {
        written(
                session,
                antenna -> session.edit(
                        "Add State", () -> session.design().getStates().add(antenna)));
    }

    void asFile() {
        ask(window.getShell(), "antenna.s1p")
                .ifPresent(file ->
                        work().start("Keeping the sweep", monitor -> write(file), done -> Opener.open(window, file)));
    }

    private void written(DesignSession session, Consumer<SweepAntenna> taker) {
        Path designFile = session.file();
        work().start(
                        "Keeping the sweep",
                        monitor -> AntennaLink.read(
                                write(Wizards.freeName(designFile, "measured", "s1p")),
                                ReadOptions.DEFAULT,
                                designFile,
                                warning -> {},
                                monitor),
                        taker);
    }

    private Path write(Path file) {
        TextFiles.write(file, MeasurementText.touchstone(measurement, instrument));
        Wizards.announce(file);
        return file;
    }

    private Work work() {
        return new Work(
                window.getShell(), message -> MessageDialog.openError(window.getShell(), "Keep the Sweep", message));
    }
}
