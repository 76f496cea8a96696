package org.tunewright.workbench.internal.views;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.InputException;
import org.tunewright.design.kicad.DrawnBoard;
import org.tunewright.design.kicad.KicadLink;
import org.tunewright.design.kicad.Roles;
import org.tunewright.design.links.Links;
import org.tunewright.design.network.Networks;
import org.tunewright.design.network.Placement;
import org.tunewright.design.stock.CrossSections;
import org.tunewright.export.LayoutPicture;
import org.tunewright.formats.internal.kicad.Ends;
import org.tunewright.formats.internal.kicad.Footprint;
import org.tunewright.formats.internal.kicad.KicadBoard;
import org.tunewright.formats.internal.kicad.Tracer;
import org.tunewright.model.Design;
import org.tunewright.model.LayoutFile;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Painter;
import org.tunewright.ui.SketchCanvas;
import org.tunewright.ui.Wording;
import org.tunewright.ui.Work;

/** Shows the way that was followed on a KiCad board, and lets the user pick other ends and say which footprints may change. */
public final class LayoutDialog extends Dialog {
    private static final int PICTURE_HEIGHT = 290;

    private final Path file;
    private final Optional<Design> owner;
    private final Consumer<LayoutFile> use;
    private Combo from;
    private Combo to;
    private Button atPin;
    private SketchCanvas picture;
    private RoleTable roles;
    private Text notes;
    private Work work;
    private Optional<KicadBoard> board = Optional.empty();
    private Optional<LayoutFile> way = Optional.empty();
    private List<String> guesses = List.of();

    /**
     * A dialog for a file.
     *
     * @param owner the design that has this layout already, whose ends and roles it starts from
     * @param use takes what was read, which has no link yet; it throws an {@link InputException} to refuse it
     */
    public LayoutDialog(Shell parent, Path file, Optional<Design> owner, Consumer<LayoutFile> use) {
        super(parent);
        this.file = file;
        this.owner = owner;
        this.use = use;
    }

    /** Offers a layout as the board of an open design. */
    public static void offer(Shell parent, DesignSession session, Path file) {
        String link = Links.to(file, session.file());
        Optional<Design> owner = Optional.of(session.design())
                .filter(design -> design.getBoard().getLayout() != null
                        && design.getBoard().getLayout().getFile().equals(link));
        new LayoutDialog(parent, file, owner, read -> {
                    read.setFile(link);
                    KicadLink.apply(EcoreUtil.copy(session.design()), read);
                    session.edit("Set Board", () -> {
                        // Parts that were found for another board are of no use if they do not fit this one.
                        KicadLink.apply(session.design(), read);
                        if (Placement.misfit(session.design()).isPresent()) {
                            Networks.clear(session.design());
                        }
                    });
                })
                .open();
    }

    /** Asks for a layout's file. */
    public static Optional<Path> pick(Shell parent) {
        FileDialog dialog = new FileDialog(parent, SWT.OPEN);
        dialog.setText("KiCad Board");
        dialog.setFilterExtensions("*.kicad_pcb");
        return Forms.pick(dialog).map(Path::of);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Board from " + file.getFileName());
        Composite area = (Composite) super.createDialogArea(parent);
        Composite row = Forms.row(area, 5);
        from = Forms.combo(row, "From the antenna", List.of());
        to = Forms.combo(row, "to the radio", List.of());
        Stream.of(from, to).forEach(end -> {
            GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(end);
            end.setToolTipText("The reference of a footprint");
            end.addListener(SWT.Selection, event -> follow(from.getText(), to.getText()));
        });
        atPin = Forms.checkBox()
                .text("The source is the radio's pin")
                .tooltip(
                        "Takes the radio's own network into the circuit. Give the pin's impedance as the design's source.")
                .onSelect(event -> show())
                .create(row);
        atPin.setSelection(owner.filter(
                        design -> DrawnBoard.isAtPin(design, design.getBoard().getLayout()))
                .isPresent());
        picture = new SketchCanvas(area, PICTURE_HEIGHT);
        Composite below = Forms.row(area, 2);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(below);
        roles = new RoleTable(below, this::show);
        notes = new Text(below, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        notes.setFont(Painter.font());
        GridDataFactory.fillDefaults().grab(true, true).hint(400, 170).applyTo(notes);
        work = new Work(area, message -> notes.setText(message));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Use This Board", true).setEnabled(false);
        createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
        notes.setText("Reading...");
        work.start("Reading the layout", monitor -> KicadBoard.read(file), read -> {
            board = Optional.of(read);
            String[] references = read.footprints().stream()
                    .map(Footprint::reference)
                    .distinct()
                    .sorted(Comparator.comparing((String name) -> name.replaceAll("\\d", ""))
                            .thenComparingInt(String::length)
                            .thenComparing(name -> name))
                    .toArray(String[]::new);
            Stream.of(from, to).forEach(end -> end.setItems(references));
            Optional<LayoutFile> known = owner.map(design -> design.getBoard().getLayout());
            follow(
                    known.map(LayoutFile::getAntenna).orElse(""),
                    known.map(LayoutFile::getRadio).orElse(""));
        });
    }

    @Override
    protected void okPressed() {
        try {
            use.accept(way.orElseThrow());
            super.okPressed();
        } catch (InputException refused) {
            notes.setText("⚠ " + Wording.plain(refused.getMessage()));
        }
    }

    private void follow(String antenna, String radio) {
        KicadBoard read = board.orElseThrow();
        way = Optional.empty();
        picture.clear();
        roles.clear();
        getButton(IDialogConstants.OK_ID).setEnabled(false);
        work.start("Following the copper", monitor -> Tracer.trace(read, Ends.of(read, antenna, radio)), found -> {
            way = Optional.of(
                    owner.map(design -> KicadLink.reread(design, found)).orElseGet(() -> KicadLink.fileOf(found, "")));
            guesses = KicadLink.notesOf(found);
            from.setText(found.from().reference());
            to.setText(found.to().reference());
            picture.show(
                    width -> LayoutPicture.of(found, width, PICTURE_HEIGHT),
                    "The copper that was followed is blue, and its footprints are orange");
            show();
            getButton(IDialogConstants.OK_ID).setEnabled(true);
        });
    }

    private void show() {
        way.ifPresent(layout -> {
            layout.setSourceIsPin(atPin.getSelection());
            roles.show(layout);
            Stream<String> warnings = Stream.of(
                            Roles.refusal(layout).stream(),
                            Roles.notesOf(layout, atPin.getSelection()).stream(),
                            guesses.stream())
                    .flatMap(each -> each);
            notes.setText(Stream.concat(
                            warnings.map(note -> "⚠ " + Wording.plain(note)),
                            Stream.of("The PCB: "
                                    + CrossSections.statedBy(layout.getPcb())
                                            .toString()
                                            .replace(",", ", ")))
                    .collect(Collectors.joining("\n")));
        });
    }
}
