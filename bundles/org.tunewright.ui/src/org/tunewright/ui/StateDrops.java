package org.tunewright.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.files.Designs;
import org.tunewright.design.text.PlainText;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.Assurances;
import org.tunewright.model.SweepAntenna;

/** Takes impedance files that are dropped on an open design as further states of its antenna. */
public final class StateDrops {
    private static final int MOST_NAMED = 4;

    private StateDrops() {}

    /**
     * Asks what the files are for, since the same gesture starts a new design.
     *
     * @return false if they are not for this design and the user wants them opened
     */
    public static boolean offer(DesignSession session, List<Path> files, Shell shell) {
        if (files.isEmpty() || files.stream().anyMatch(file -> Designs.isDesign(file) || Files.isDirectory(file))) {
            return false;
        }
        String names = files.size() > MOST_NAMED
                ? "each of these " + files.size() + " files"
                : files.stream().map(PlainText::nameOf).collect(Collectors.joining(", "));
        String[] buttons = files.size() > 1
                ? new String[] {"Add as States", "New Design", "Cancel", "Add as a Lot"}
                : new String[] {"Add as a State", "New Design", "Cancel"};
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                shell,
                "Dropped Files",
                "Is " + names + " the antenna of " + session.design().getName()
                        + " in other surroundings, such as a hand? One network then serves all the states."
                        + (files.size() > 1 ? " Further units of the same product are a lot." : ""),
                SWT.NONE,
                buttons);
        if (answer == 0 || answer == 3) {
            add(session, files, answer == 3, shell);
        }
        return answer != 1;
    }

    /** Reads the files as the design's antenna is read, off the UI thread, and adds them in one edit. */
    public static void add(DesignSession session, List<Path> files, Control owner) {
        add(session, files, false, owner);
    }

    private static void add(DesignSession session, List<Path> files, boolean asLot, Control owner) {
        ReadOptions options = session.design().getAntenna() instanceof SweepAntenna first
                ? AntennaLink.optionsOf(first)
                : ReadOptions.DEFAULT;
        Assurances assurances = session.design().getAntenna() instanceof SweepAntenna first
                ? AntennaLink.assurancesOf(first)
                : Assurances.NONE;
        Path designFile = session.file();
        new Work(owner, message -> MessageDialog.openError(owner.getShell(), "Add a State", message))
                .start(
                        "Reading the states",
                        monitor -> files.stream()
                                .map(file ->
                                        AntennaLink.read(file, options, assurances, designFile, warning -> {}, monitor))
                                .toList(),
                        states -> session.edit("Add State", () -> {
                            session.design().getStates().addAll(states);
                            session.design().setLot(asLot || session.design().isLot());
                        }));
    }
}
