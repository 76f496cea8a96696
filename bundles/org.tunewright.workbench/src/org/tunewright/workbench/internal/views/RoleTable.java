package org.tunewright.workbench.internal.views;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.kicad.Role;
import org.tunewright.design.kicad.Roles;
import org.tunewright.model.DrawnFootprint;
import org.tunewright.model.LayoutFile;
import org.tunewright.model.Wish;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Painter;

/** The footprints of a layout, each with what is drawn on it and a switch for whether the search may fill it. */
final class RoleTable {
    private static final List<String> HEADER = List.of("May change", "Wired", "Drawn as", "Read as", "Role");

    private final Table table;
    private List<DrawnFootprint> footprints = List.of();

    /** The last is told when the user has switched a role. */
    RoleTable(Composite parent, Runnable switched) {
        table = new Table(parent, SWT.CHECK | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        table.setFont(Painter.font());
        table.setToolTipText("From the antenna on. Tick the footprints that the search may fill.");
        GridDataFactory.fillDefaults().grab(true, true).hint(470, 170).applyTo(table);
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem row) {
                footprints.get(table.indexOf(row)).setWish(row.getChecked() ? Wish.FREE : Wish.KEEP);
                switched.run();
            }
        });
    }

    void clear() {
        table.removeAll();
    }

    void show(LayoutFile layout) {
        Map<DrawnFootprint, Role> roles = Roles.of(layout);
        footprints = Roles.footprintsOf(layout);
        Forms.fill(
                table,
                Figures.table(
                        HEADER,
                        footprints.stream()
                                .map(each -> List.of(
                                        each.getName(),
                                        each.isShunt() ? "shunt" : "series",
                                        each.getText(),
                                        Roles.valueOf(each),
                                        wordsFor(roles.get(each))))));
        IntStream.range(0, footprints.size())
                .forEach(i -> table.getItem(i).setChecked(roles.get(footprints.get(i)) == Role.FREE));
    }

    private static String wordsFor(Role role) {
        return switch (role) {
            case FREE -> "free";
            case KEPT -> "kept";
            case RADIO -> "the radio's own";
        };
    }
}
