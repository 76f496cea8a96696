package org.tunewright.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.tunewright.design.antenna.Decks;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.files.Designs;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.Assurances;
import org.tunewright.formats.internal.NoiseReader;
import org.tunewright.model.Antenna;
import org.tunewright.model.SweepAntenna;

/** Takes impedance files that are dropped on an open design, as a new sweep, as further states of its antenna, or as its amplifier. */
public final class StateDrops {
    private static final int MOST_NAMED = 4;
    private static final String SWEEP = "Use as the Sweep...";
    private static final String LOT = "Add as a Lot";
    private static final String AMPLIFIER = "Use as the Amplifier";
    private static final String NEW = "New Design";

    private StateDrops() {}

    /**
     * Asks what the files are for, since the same gesture starts a new design.
     *
     * @param runs whether they are the runs of a parameter sweep
     * @param example whether the design is an example, which a newcomer has open before any of their own
     * @param resweep is given a single file that is to replace the antenna's sweep
     * @return false if they are not for this design and the user wants them opened
     */
    public static boolean offer(
            DesignSession session,
            List<Path> files,
            boolean runs,
            boolean example,
            Shell shell,
            Consumer<Path> resweep) {
        if (files.isEmpty() || files.stream().anyMatch(file -> Designs.isDesign(file) || Files.isDirectory(file))) {
            return false;
        }
        boolean one = files.size() == 1;
        if (one && NoiseReader.hasNoise(files.getFirst())) {
            return offerAmplifier(session, files.getFirst(), shell);
        }
        String names = files.size() > MOST_NAMED
                ? "these " + files.size() + " files"
                : files.stream().map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining(", "));
        List<String> buttons = new ArrayList<>(one ? List.of(SWEEP, "Add as a State") : List.of("Add as States", LOT));
        // What has dimensions, or falls on an example, most likely starts a design. So that is the default.
        boolean varies = runs || one && Decks.isDeck(files.getFirst());
        buttons.add(varies || example ? 0 : buttons.size(), NEW);
        buttons.add("Cancel");
        int index = MessageDialog.open(
                MessageDialog.QUESTION,
                shell,
                "Dropped Files",
                LegacyActionTools.escapeMnemonics(
                        "Start a new design from " + names + ", or add to "
                                + session.file().getFileName() + "?\n\n"
                                + (varies
                                        ? "A new design can choose the antenna's dimensions together with its network.\n"
                                        : "A new design is for another antenna, and leaves this one as it is.\n")
                                + (one
                                        ? "A new sweep replaces the antenna's. You see what it breaks before you agree.\n"
                                        : "A lot is further units of the same product.\n")
                                + "A state is the antenna in other surroundings, such as a hand. One network then serves all the states."),
                SWT.NONE,
                buttons.toArray(String[]::new));
        String answer = index < 0 ? "Cancel" : buttons.get(index);
        switch (answer) {
            case SWEEP -> resweep.accept(files.getFirst());
            case NEW, "Cancel" -> {}
            default -> add(session, files, LOT.equals(answer), shell);
        }
        return !NEW.equals(answer);
    }

    /** No antenna has noise data. */
    private static boolean offerAmplifier(DesignSession session, Path file, Shell shell) {
        String question = file.getFileName() + " has noise data, so it is an amplifier. Shall it be the source of "
                + session.file().getFileName() + "?\n\nThe network is then designed for the lowest noise figure.";
        if (MessageDialog.open(
                        MessageDialog.QUESTION,
                        shell,
                        "Dropped File",
                        LegacyActionTools.escapeMnemonics(question),
                        SWT.NONE,
                        AMPLIFIER,
                        "Cancel")
                == 0) {
            AmplifierChoice.use(session, file, shell);
        }
        return true;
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
                                .<Antenna>map(file -> Decks.isDeck(file)
                                        ? Decks.read(file, 0, designFile)
                                        : AntennaLink.read(
                                                file, options, assurances, designFile, warning -> {}, monitor))
                                .toList(),
                        states -> session.edit("Add State", () -> {
                            session.design().getStates().addAll(states);
                            session.design().setLot(asLot || session.design().isLot());
                        }));
    }
}
