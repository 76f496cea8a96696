package org.tunewright.workbench.internal.views;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.tunewright.compute.internal.board.Key;
import org.tunewright.compute.internal.board.Length;
import org.tunewright.compute.internal.board.NamedStack;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.fields.Field;
import org.tunewright.design.links.Links;
import org.tunewright.design.network.Baluns;
import org.tunewright.design.stock.CrossSections;
import org.tunewright.model.CrossSection;
import org.tunewright.model.Design;
import org.tunewright.model.DesignPackage;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Failures;
import org.tunewright.ui.Forms;

/** The fields for a design's board and its cross-section. */
final class BoardForm {
    private static final String ANY = "any";
    private static final String LAYOUT = "KiCad...";
    private static final String BALUN = "Balun's .s3p...";
    private static final String NONE = "no PCB";
    private static final List<String> FOOTPRINTS = List.of(ANY, "pi", "t", "shunt,series", "series,shunt");
    /** The tracks and cables with which a typed board begins. */
    private static final Pattern LEAD = Pattern.compile("(\\d[^,=]*,)*");

    private BoardForm() {}

    /** Adds a row. */
    static void create(Composite parent, BoundFields fields) {
        Composite row = Forms.row(parent, 4);
        Combo board =
                combo(row, "Board", Stream.concat(FOOTPRINTS.stream(), Stream.of("5mm,pi", "5mm,t", BALUN, LAYOUT)));
        // It comes before the binding, which would take its text for a board.
        board.addListener(SWT.Selection, event -> {
            if (LAYOUT.equals(board.getText())) {
                event.type = SWT.None;
                fields.refresh();
                fields.session().ifPresent(open -> chooseLayout(board.getShell(), open));
            } else if (BALUN.equals(board.getText())) {
                event.type = SWT.None;
                fields.refresh();
                fields.session().ifPresent(open -> chooseBalun(board.getShell(), open));
            } else if (FOOTPRINTS.contains(board.getText())) {
                fields.session().ifPresent(open -> board.setText(leadOf(open.design()) + board.getText()));
            }
        });
        board.setToolTipText(
                "The way from the antenna to the source. Type any list of footprints, tracks, cables, decided parts and two-ports, such as 8mm,pi,series=100pF,filter.s2p. A balun's .s3p comes last.");
        fields.bind(board, ANY, DesignPackage.Literals.ASSEMBLY__PATHS, BoardText::of);
        Combo pcb = combo(row, "on", Stream.concat(Stream.of(NONE), NamedStack.names().stream()));
        pcb.setToolTipText(
                "The PCB's cross-section, which brings its tracks, pads and vias into every figure. Or type one, such as height=0.8mm,er=4.5,gap=0.2mm. Add ,pitch=3mm for the spacing of the footprints.");
        pcb.addListener(SWT.Selection, event -> {
            if (NamedStack.names().contains(pcb.getText())) {
                fields.session().ifPresent(open -> pcb.setText(pcb.getText() + spacingOf(open.design())));
            }
        });
        fields.bind(pcb, NONE, DesignPackage.Literals.ASSEMBLY__PCB, CrossSections::textOf);
    }

    /** Picking other footprints says nothing of the way to the antenna, so that stays. */
    private static String leadOf(Design design) {
        Matcher lead = LEAD.matcher(BoardText.of(design));
        return lead.lookingAt() ? lead.group() : "";
    }

    /** Likewise, picking other layers leaves the footprints as far apart as they were stated. */
    private static String spacingOf(Design design) {
        CrossSection stated = design.getBoard().getPcb();
        return stated != null && stated.isSetPitch() ? "," + Key.PITCH + "=" + Length.format(stated.getPitch()) : "";
    }

    private static Combo combo(Composite row, String label, Stream<String> items) {
        Forms.label(row, label);
        Combo combo = new Combo(row, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(combo);
        combo.setItems(items.toArray(String[]::new));
        return combo;
    }

    /** Puts a three-port at the source's end of the board, in place of any that is there. */
    private static void chooseBalun(Shell shell, DesignSession open) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText("Balun, with Port 1 Single-Ended");
        dialog.setFilterExtensions("*.s3p;*.S3P;*.ts", "*");
        Forms.pick(dialog).ifPresent(file -> {
            String items = BoardText.of(open.design());
            String others = Baluns.onBoard(open.design()).isEmpty() ? items : items.replaceFirst(",?[^,]*$", "");
            String text = (others.isEmpty() ? ANY : others) + "," + Links.to(Path.of(file), open.file());
            Failures.report(
                    shell,
                    "Balun",
                    () -> open.type(open.design(), new Field(DesignPackage.Literals.ASSEMBLY__PATHS), text));
        });
    }

    /** The design's own layout if it is there, or else one that the user picks. */
    private static void chooseLayout(Shell shell, DesignSession open) {
        Optional.ofNullable(open.design().getBoard().getLayout())
                .flatMap(layout -> Links.resolve(layout.getFile(), open.file()))
                .filter(Files::isRegularFile)
                .or(() -> LayoutDialog.pick(shell))
                .ifPresent(file -> LayoutDialog.offer(shell, open, file));
    }
}
