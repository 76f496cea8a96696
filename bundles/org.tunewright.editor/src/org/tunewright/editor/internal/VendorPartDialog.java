package org.tunewright.editor.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.Catalogs;
import org.tunewright.design.Designs;
import org.tunewright.design.Elements;
import org.tunewright.design.Figures;
import org.tunewright.model.InductorElement;
import org.tunewright.model.Reactor;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Entry;
import org.tunewright.ui.Forms;
import org.tunewright.ui.PartRules;
import org.tunewright.ui.Work;

/** Picks a vendor's part for an inductor or a capacitor. */
final class VendorPartDialog extends Dialog {
    private final DesignSession session;
    private final Reactor element;
    private List<VendorPart> parts = List.of();
    private Optional<VendorPart> chosen = Optional.empty();
    private Table table;
    private Label note;
    private Work work;

    VendorPartDialog(Shell parent, DesignSession session, Reactor element) {
        super(parent);
        this.session = session;
        this.element = element;
    }

    Optional<VendorPart> choose() {
        return open() == OK ? chosen : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Vendor Part for " + element.getName());
        Composite area = (Composite) super.createDialogArea(parent);
        Composite row = Forms.row(area, 3);
        Entry folder = new Entry(Forms.text(row, "Catalogue", 40), this::load);
        Forms.button(
                row,
                "Browse...",
                () -> new DirectoryDialog(getShell()).openDialog().ifPresent(path -> {
                    folder.show(path);
                    load(path);
                }));
        note = Forms.note(area);
        table = Forms.table(area);
        ((GridData) table.getLayoutData()).heightHint = 300;
        table.addListener(SWT.DefaultSelection, event -> okPressed());
        work = new Work(table, message -> Forms.say(note, message));
        String known = session.rules().text(PartRules.Setting.CATALOG);
        folder.show(known.isEmpty() ? Catalogs.GENERIC : known);
        load(folder.value());
        return area;
    }

    @Override
    protected void okPressed() {
        chosen = Optional.of(table.getSelectionIndex())
                .filter(index -> index >= 0)
                .map(parts::get);
        super.okPressed();
    }

    private void load(String folder) {
        Goal goal = Designs.goalOf(session.design());
        Band band = goal instanceof Goal.Cover cover ? cover.span() : Band.around(goal.center(), 0.01);
        boolean inductor = element instanceof InductorElement;
        double value = Elements.toPart(element).values().getFirst();
        parts = List.of();
        table.removeAll();
        work.start(
                "Reading the catalogue",
                monitor -> Catalogs.open(folder, monitor).covering(band),
                catalog -> {
                    parts = catalog.parts().stream()
                            .filter(part -> part.inductor() == inductor)
                            .toList();
                    Unit unit = inductor ? Unit.HENRY : Unit.FARAD;
                    Forms.say(note, Figures.first(catalog.warnings()));
                    Forms.fill(
                            table,
                            Stream.concat(
                                            Stream.of(List.of(
                                                    "Part",
                                                    "Value",
                                                    "At " + Unit.HERTZ.format(goal.center()),
                                                    "Q",
                                                    "Self-resonance")),
                                            parts.stream()
                                                    .map(part -> List.of(
                                                            part.name(),
                                                            unit.format(part.value(), 3),
                                                            part.effectiveValue(goal.center()) > 0
                                                                    ? unit.format(part.effectiveValue(goal.center()), 3)
                                                                    : "above resonance",
                                                            Unit.NONE.format(part.q(goal.center()), 3),
                                                            Figures.selfResonance(part))))
                                    .toList());
                    parts.stream()
                            .min(Comparator.comparingDouble(
                                    part -> Math.abs(part.effectiveValue(goal.center()) - value)))
                            .ifPresent(nearest -> table.setSelection(parts.indexOf(nearest)));
                });
    }
}
