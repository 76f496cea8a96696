package org.tunewright.workbench.internal.wizards;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.internal.shape.ShapedAntenna;
import org.tunewright.compute.internal.strategy.Declaration;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.CircuitText;
import org.tunewright.design.antenna.Circuits;
import org.tunewright.design.antenna.Decks;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.files.FamilyLink;
import org.tunewright.formats.FileException;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.Assurances;
import org.tunewright.formats.internal.ImpedanceFiles;
import org.tunewright.formats.internal.Interpretation;
import org.tunewright.formats.internal.MultiportReader;
import org.tunewright.formats.internal.Reading;
import org.tunewright.formats.internal.TablePreview;
import org.tunewright.formats.internal.nec.NecProgram;
import org.tunewright.model.ShapeAntenna;
import org.tunewright.model.SweepAntenna;
import org.tunewright.ui.Forms;
import org.tunewright.ui.ParameterForm;
import org.tunewright.ui.Wording;
import org.tunewright.workbench.internal.dimensions.SolverPreferences;

/** The controls that say what the antenna is: a file with the way to read it, or a shape with its sweep. */
final class AntennaChooser {
    private static final int PREVIEW_ROWS = 3;
    private static final int POINTS = 201;

    private final List<Declaration> shapes = ShapedAntenna.installed();
    private final Runnable changed;
    /** The files that the wizard was opened for. Several are one family, and the field names the first. */
    private final List<Path> runs;

    private final Button solver;
    private final Combo kind;
    private final Composite fileRow;
    private final Composite shapeRow;
    private final ColumnsForm table;
    private final Text file;
    private final Spinner port;
    private final Text reference;
    private final Button restoreSign;
    private final Label understood;
    private final Text range;

    private ParameterForm dimensions;

    AntennaChooser(Composite parent, List<Path> given, Runnable changed) {
        this.changed = changed;
        runs = given;
        kind = Forms.combo(
                Forms.row(parent, 2),
                "Antenna",
                Stream.concat(
                                Stream.of("Measured or simulated from a file, or typed as a circuit"),
                                shapes.stream().map(Declaration::name))
                        .toList());
        kind.setToolTipText("Where the impedance comes from: a file, or a shape that is solved here");
        fileRow = Forms.row(parent, 8);
        file = Forms.text(fileRow, "File", 30);
        given.stream().findFirst().ifPresent(path -> file.setText(path.toString()));
        Forms.button(
                fileRow,
                "Browse...",
                () -> Forms.pick(new FileDialog(parent.getShell(), SWT.OPEN)).ifPresent(file::setText));
        Forms.button(
                        fileRow,
                        "Folder...",
                        () -> Forms.pick(new DirectoryDialog(parent.getShell())).ifPresent(file::setText))
                .setToolTipText("A folder with the runs of a parameter sweep");
        Forms.label(fileRow, "Port");
        port = WidgetFactory.spinner(SWT.BORDER)
                .bounds(1, 256)
                .onModify(event -> changed.run())
                .create(fileRow);
        port.setToolTipText("For a file with several ports, the one to match");
        file.setMessage("A file, or a circuit such as (1.5ohm+1.2uH)||3pF");
        file.setToolTipText(
                "Touchstone, CITIfile, a table from an analyser or a simulator, a NEC, MININEC or FEKO listing, WIPL-D's .ad1, a NEC deck, or a folder of runs. In a circuit, + is in series and || in parallel.");
        reference = Forms.text(fileRow, "Z0", 4);
        reference.setMessage("file's");
        reference.setToolTipText(
                "For a file that states none: the reference of its reflections, or what its normalised columns are divided by");
        reference.addListener(SWT.Modify, event -> changed.run());
        understood = Forms.smallNote(parent);
        solver = Forms.button(parent, "Choose the Solver...", () -> {
            SolverPreferences.open(parent.getShell());
            changed.run();
        });
        solver.setLayoutData(new GridData());
        Forms.show(solver, false);
        restoreSign = Forms.checkBox()
                .text("Restore the sign of X")
                .tooltip("For an analyser that measures only the size of the reactance")
                .layoutData(new GridData())
                .onSelect(event -> changed.run())
                .create(parent);
        Forms.show(restoreSign, false);
        table = new ColumnsForm(parent, changed);
        shapeRow = Forms.row(parent, 2);
        range = Forms.text(shapeRow, "Sweep", 20);
        range.setToolTipText("The frequencies to solve the shape at, well beyond the band on both sides");
        range.setText("250-350 MHz");
        range.addListener(SWT.Modify, event -> changed.run());
        Forms.show(shapeRow, false);
        file.addListener(SWT.Modify, event -> {
            table.show(TablePreview.NONE);
            restoreSign.setSelection(false);
            changed.run();
        });
        kind.addListener(SWT.Selection, event -> kindChanged());
    }

    /** Says how the file was understood, and offers to restore a sign that seems to be missing. */
    void explain(Loaded result) {
        Forms.show(
                solver,
                result.antenna().isEmpty()
                        && NecProgram.absence()
                                .map(Wording::plain)
                                .filter(result.messages()::contains)
                                .isPresent());
        Forms.say(
                understood,
                result.understood().stream()
                        .flatMap(found -> found.facts().entrySet().stream())
                        .map(fact -> fact.getKey() + ": " + fact.getValue() + ".")
                        .collect(Collectors.joining(" ")));
        Forms.show(
                restoreSign,
                restoreSign.getSelection() && kind.getSelectionIndex() == 0
                        || result.understood().filter(Interpretation::lacksSign).isPresent());
    }

    /** The port whose impedance is read. */
    int port() {
        return port.getSelection();
    }

    void setPort(int number) {
        port.setSelection(number);
    }

    boolean isChosen() {
        return kind.getSelectionIndex() > 0 || !file.getText().isBlank();
    }

    private boolean isCircuit() {
        String typed = file.getText();
        return (CircuitText.isOne(typed) || typed.matches("[\\d.]+ ?k?(ohms?|Ω)?")) && !new File(typed).exists();
    }

    Optional<Path> file() {
        // A file manager's "Copy as path" puts quotes around it.
        String typed = file.getText().strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
        try {
            return kind.getSelectionIndex() == 0 && !typed.isBlank() && !isCircuit()
                    ? Optional.of(Path.of(typed).toAbsolutePath().normalize())
                    : Optional.empty();
        } catch (InvalidPathException invalid) {
            return Optional.empty();
        }
    }

    /** What loads the antenna as it is chosen now; that part is for the background. */
    Function<IProgressMonitor, Loaded> loader() {
        if (kind.getSelectionIndex() > 0) {
            Declaration shape = shapes.get(kind.getSelectionIndex() - 1);
            Map<String, String> texts = dimensions.texts();
            String band = range.getText();
            return monitor -> {
                ShapeAntenna antenna = Antennas.of(Antennas.shapeOf(shape, texts), Band.parse(band), POINTS);
                Sweep sweep = Antennas.sweepOf(antenna, monitor);
                antenna.setSamples(Antennas.toTable(sweep));
                return Loaded.computed(antenna, sweep, shape.name());
            };
        }
        if (isCircuit()) {
            String typed = file.getText();
            return monitor -> Loaded.computed(
                    Circuits.antennaOf(CircuitText.parse(typed)),
                    Circuits.sweepOf(CircuitText.parse(typed), Optional.empty()),
                    "A typed circuit");
        }
        if (file().isEmpty()) {
            return monitor -> Loaded.failed("This is no name of a file. Correct it, or browse for the file.");
        }
        Path path = file().orElseThrow();
        ReadOptions options = new ReadOptions(
                port.getSelection(), table.roles(), table.frequencyUnit(), ReadOptions.DEFAULT.reference());
        String ohms = reference.getText();
        Assurances assurances = new Assurances(!ohms.isBlank(), restoreSign.getSelection());
        List<Path> places = runs.size() > 1 && runs.getFirst().equals(path) ? runs : List.of(path);
        return monitor -> read(
                places,
                ohms.isBlank()
                        ? options
                        : new ReadOptions(
                                options.port(), options.columns(), options.frequencyUnit(), Unit.OHM.parse(ohms)),
                assurances,
                monitor);
    }

    /** Shows a table's first rows, with a choice of meaning over each column. */
    void showCells(Loaded result) {
        table.show(result.table());
    }

    boolean showsCells() {
        return table.isShown();
    }

    private static Loaded read(
            List<Path> places, ReadOptions options, Assurances assurances, IProgressMonitor monitor) {
        Path path = places.getFirst();
        if (places.size() > 1 || Files.isDirectory(path)) {
            return SolvedFiles.family(places, options, assurances, monitor);
        }
        if (Decks.isDeck(path)) {
            return SolvedFiles.deck(path, options, assurances, monitor);
        }
        TablePreview rows = ImpedanceFiles.previewTable(path, PREVIEW_ROWS);
        try {
            Interpretation understood = ImpedanceFiles.interpret(path, options, assurances, monitor);
            Reading reading = understood.reading();
            SweepAntenna antenna = Antennas.of(path, options, reading.sweep());
            AntennaLink.assure(antenna, assurances);
            List<String> warnings =
                    reading.warnings().stream().map(Wording::plain).toList();
            return new Loaded(
                    Optional.of(antenna),
                    Optional.of(reading.sweep()),
                    reading.format(),
                    warnings,
                    rows,
                    Optional.of(understood),
                    portsOf(path),
                    MultiportReader.namesOf(path));
        } catch (FileException unreadable) {
            if (FamilyLink.holdsFamily(path)) {
                return SolvedFiles.family(places, options, assurances, monitor);
            }
            String reason = Wording.plain(unreadable.reason());
            return Loaded.failed((unreadable.line() > 0 ? "Line " + unreadable.line() + ": " : "") + reason, rows);
        }
    }

    /** 0 unless all of several were measured. */
    private static int portsOf(Path path) {
        try {
            return path.toString().matches("(?i).*\\.s1p")
                    ? 0
                    : MultiportReader.read(path).map(Multiport::ports).orElse(0);
        } catch (InputException onePortOnly) {
            return 0;
        }
    }

    private void kindChanged() {
        boolean shape = kind.getSelectionIndex() > 0;
        if (dimensions != null) {
            dimensions.dispose();
        }
        dimensions = shape ? new ParameterForm(shapeRow, shapes.get(kind.getSelectionIndex() - 1), 2, changed) : null;
        table.show(TablePreview.NONE);
        Forms.show(fileRow, !shape);
        Forms.show(shapeRow, shape);
        shapeRow.layout(true, true);
        shapeRow.requestLayout();
        changed.run();
    }
}
