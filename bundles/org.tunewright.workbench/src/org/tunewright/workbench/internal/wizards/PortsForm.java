package org.tunewright.workbench.internal.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.tunewright.design.editing.PortRole;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.formats.ReadOptions;
import org.tunewright.model.Design;
import org.tunewright.model.SweepAntenna;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Work;

/** Asks what each port of a multi-port is. For a file with one port it takes no room. */
public final class PortsForm {
    private static final int COLUMNS = 3;

    /** More rows than this scroll. */
    private static final int MOST_ROWS = 4;

    private final Runnable changed;
    private final ScrolledComposite scroller;
    private final Composite grid;
    private final Composite loadRow;
    private final Label loadName;
    private final Work reading;
    private final List<Combo> roles = new ArrayList<>();
    private Map<Integer, String> names = Map.of();
    private Optional<SweepAntenna> load = Optional.empty();
    private Optional<Path> loadFile = Optional.empty();

    /** The last argument is told of each change. */
    public PortsForm(Composite parent, Runnable changed) {
        this.changed = changed;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(scroller);
        grid = WidgetFactory.composite(SWT.NONE)
                .layout(GridLayoutFactory.fillDefaults()
                        .numColumns(2 * COLUMNS)
                        .spacing(6, 3)
                        .create())
                .create(scroller);
        scroller.setContent(grid);
        loadRow = Forms.row(parent, 2);
        Forms.button(
                        loadRow,
                        "The Antenna's File...",
                        () -> Forms.pick(new FileDialog(parent.getShell(), SWT.OPEN))
                                .map(Path::of)
                                .ifPresent(this::readLoad))
                .setToolTipText("The one-port that this layout leads to. Only the power that it takes counts.");
        loadName = Forms.label(loadRow, "");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(loadName);
        reading = new Work(parent, loadName::setText);
        show(List.of(), Map.of(), Optional.empty());
    }

    /** Shows the roles of all ports, and the antenna that one of them ends in. */
    public void show(List<PortRole> present, Map<Integer, String> portNames, Optional<SweepAntenna> antenna) {
        names = portNames;
        load = antenna;
        loadFile = Optional.empty();
        loadName.setText(LegacyActionTools.escapeMnemonics(
                antenna.map(SweepAntenna::getName).orElse("")));
        Arrays.stream(grid.getChildren()).forEach(Control::dispose);
        roles.clear();
        for (int port = 1; port <= present.size(); port++) {
            Combo role = Forms.combo(
                    grid,
                    ("Port " + port + " " + names.getOrDefault(port, "")).strip() + " is",
                    Arrays.stream(PortRole.values()).map(PortRole::label).toList());
            role.select(present.get(port - 1).ordinal());
            role.setToolTipText(
                    "A feed has a source. A site ends in a part, a link or nothing. An ended port loses what it takes.");
            role.addListener(SWT.Selection, event -> update());
            roles.add(role);
        }
        grid.pack();
        ((GridData) scroller.getLayoutData()).heightHint =
                grid.getSize().y * MOST_ROWS / Math.max(MOST_ROWS, Math.ceilDiv(roles.size(), COLUMNS));
        Forms.show(scroller, !roles.isEmpty());
        scroller.requestLayout();
        Forms.show(loadRow, present.contains(PortRole.ANTENNA));
    }

    /** What each port is now; nothing for a one-port. */
    public List<PortRole> roles() {
        return roles.stream()
                .map(role -> PortRole.values()[role.getSelectionIndex()])
                .toList();
    }

    /** The file of the antenna, if one was chosen here. */
    public Optional<Path> loadFile() {
        return loadFile.filter(any -> roles().contains(PortRole.ANTENNA));
    }

    /** Gives a design the roles; it throws an {@link InputException} if they make none. */
    public void applyTo(Design design) {
        PortRole.set(design, roles(), names, load);
    }

    /** Reads the antenna. Its link is set once it is known where the design is. */
    public void readLoad(Path file) {
        reading.start(
                "Reading the antenna",
                monitor -> AntennaLink.read(file, ReadOptions.DEFAULT, file, warning -> {}, monitor),
                read -> {
                    load = Optional.of(read);
                    loadFile = Optional.of(file);
                    loadName.setText(LegacyActionTools.escapeMnemonics(String.valueOf(file.getFileName())));
                    update();
                });
    }

    private void update() {
        Forms.show(loadRow, roles().contains(PortRole.ANTENNA));
        changed.run();
    }
}
