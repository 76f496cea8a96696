package org.tunewright.workbench.internal.views;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.InputException;
import org.tunewright.design.Links;
import org.tunewright.design.board.Layouts;
import org.tunewright.design.board.Placement;
import org.tunewright.design.network.Networks;
import org.tunewright.export.LayoutPicture;
import org.tunewright.formats.internal.kicad.Ends;
import org.tunewright.formats.internal.kicad.Footprint;
import org.tunewright.formats.internal.kicad.KicadBoard;
import org.tunewright.formats.internal.kicad.Trace;
import org.tunewright.formats.internal.kicad.Tracer;
import org.tunewright.model.LayoutFile;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Painter;
import org.tunewright.ui.SketchCanvas;
import org.tunewright.ui.Wording;
import org.tunewright.ui.Work;

/** Shows the way that was followed on a KiCad board, lets the user pick other ends, and makes it a design's board. */
public final class LayoutDialog extends Dialog {
    private static final int PICTURE_HEIGHT = 380;

    private final DesignSession session;
    private final Path file;
    private Combo from;
    private Combo to;
    private SketchCanvas picture;
    private Text notes;
    private Work work;
    private Optional<KicadBoard> board = Optional.empty();
    private Optional<Trace> trace = Optional.empty();

    /** For a layout that the design has, or is to have. */
    public LayoutDialog(Shell parent, DesignSession session, Path file) {
        super(parent);
        this.session = session;
        this.file = file;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Board from " + file.getFileName());
        Composite area = (Composite) super.createDialogArea(parent);
        Composite row = Forms.row(area, 4);
        from = Forms.combo(row, "From the antenna", List.of());
        to = Forms.combo(row, "to the radio", List.of());
        Stream.of(from, to).forEach(end -> {
            GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(end);
            end.setToolTipText("The reference of a footprint");
            end.addListener(SWT.Selection, event -> follow(from.getText(), to.getText()));
        });
        picture = new SketchCanvas(area, PICTURE_HEIGHT);
        notes = new Text(area, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        notes.setFont(Painter.font());
        GridDataFactory.fillDefaults().grab(true, true).hint(700, 110).applyTo(notes);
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
            Optional<LayoutFile> known = Optional.ofNullable(session.design().getLayout())
                    .filter(layout -> layout.getFile().equals(Links.to(file, session.file())));
            follow(
                    known.map(LayoutFile::getAntenna).orElse(""),
                    known.map(LayoutFile::getRadio).orElse(""));
        });
    }

    @Override
    protected void okPressed() {
        LayoutFile read = Layouts.fileOf(trace.orElseThrow(), Links.to(file, session.file()));
        try {
            Layouts.apply(EcoreUtil.copy(session.design()), read);
            session.edit("Set Board", () -> {
                Layouts.apply(session.design(), read);
                // Parts that were found for another board are of no use if they do not fit this one.
                if (Placement.misfit(session.design()).isPresent()) {
                    Networks.clear(session.design());
                }
            });
            super.okPressed();
        } catch (InputException refused) {
            notes.setText(Wording.plain(refused.getMessage()));
        }
    }

    private void follow(String antenna, String radio) {
        KicadBoard read = board.orElseThrow();
        trace = Optional.empty();
        picture.clear();
        getButton(IDialogConstants.OK_ID).setEnabled(false);
        work.start("Following the copper", monitor -> Tracer.trace(read, Ends.of(read, antenna, radio)), found -> {
            trace = Optional.of(found);
            from.setText(found.from().reference());
            to.setText(found.to().reference());
            LayoutFile way = Layouts.fileOf(found, "");
            picture.show(
                    width -> LayoutPicture.of(found, width, PICTURE_HEIGHT),
                    "The copper that was followed is blue, and its footprints are orange");
            notes.setText(Stream.concat(
                            Stream.of(
                                    "The way: "
                                            + way.getItems().replace(",", ", ").replace('@', ' '),
                                    "The PCB: " + way.getPcb().replace(",", ", ")),
                            Layouts.notesOf(found).stream().map(note -> "⚠ " + Wording.plain(note)))
                    .collect(Collectors.joining("\n")));
            getButton(IDialogConstants.OK_ID).setEnabled(true);
        });
    }
}
