package org.tunewright.workbench.internal.wizards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.tunewright.formats.Column;
import org.tunewright.formats.ReadOptions;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Work;

/** A table's first rows, with a choice of meaning over each column. It remembers the choice for the next table of the same layout. */
final class ColumnsForm {
    private static final int MOST_COLUMNS = 12;

    private final Composite table;
    private final Runnable changed;
    private final List<Combo> columns = new ArrayList<>();
    private Combo unit;
    private List<List<String>> cells = List.of();
    private String layout = "";

    ColumnsForm(Composite parent, Runnable changed) {
        this.changed = changed;
        table = Forms.row(parent, 1);
        Forms.show(table, false);
    }

    /** None until one is assigned. */
    List<Column> roles() {
        List<Column> roles = columns.stream()
                .map(combo -> Column.values()[combo.getSelectionIndex()])
                .toList();
        return roles.stream().allMatch(Column.SKIP::equals) ? List.of() : roles;
    }

    String frequencyUnit() {
        return columns.isEmpty() || unit.getSelectionIndex() == 0 ? "" : unit.getText();
    }

    boolean isShown() {
        return !cells.isEmpty();
    }

    /**
     * Shows some rows, or none.
     *
     * @param header the words above them, by which their layout is known again. Numbers alone could be anything, so without words nothing is remembered.
     */
    void show(List<List<String>> rows, String header) {
        if (rows.equals(cells)) {
            return;
        }
        cells = rows;
        Arrays.stream(table.getChildren()).forEach(Control::dispose);
        columns.clear();
        if (!rows.isEmpty()) {
            layout = header.isEmpty() ? "" : "columns of " + rows.getFirst().size() + " " + header;
            create(rows);
            recall();
        }
        Forms.show(table, !rows.isEmpty());
        table.layout(true, true);
        table.requestLayout();
    }

    private void create(List<List<String>> rows) {
        unit = Forms.combo(
                Forms.row(table, 2),
                "Frequency unit",
                Stream.concat(Stream.of("As the header says"), ReadOptions.FREQUENCY_UNITS.stream())
                        .toList());
        int width = Math.min(MOST_COLUMNS, rows.getFirst().size());
        Composite grid = Forms.row(table, width);
        IntStream.range(0, width)
                .forEach(i -> columns.add(Forms.combo(
                        grid,
                        "",
                        Arrays.stream(Column.values()).map(Column::label).toList())));
        columns.forEach(GridDataFactory.fillDefaults().grab(true, false).hint(70, SWT.DEFAULT)::applyTo);
        rows.forEach(row -> IntStream.range(0, width)
                .forEach(i -> GridDataFactory.fillDefaults()
                        .hint(70, SWT.DEFAULT)
                        .applyTo(Forms.label(grid, i < row.size() ? row.get(i) : ""))));
        unit.setToolTipText("The unit of the frequency column");
        columns.forEach(column -> column.setToolTipText("What the column below holds"));
        combos().forEach(combo -> combo.addListener(SWT.Selection, event -> {
            if (!layout.isEmpty()) {
                settings().put(layout, combos().stream().map(Combo::getText).toArray(String[]::new));
            }
            changed.run();
        }));
    }

    private void recall() {
        String[] chosen = settings().getArray(layout);
        if (chosen != null && chosen.length == combos().size()) {
            IntStream.range(0, chosen.length)
                    .forEach(i ->
                            combos().get(i).select(Math.max(0, combos().get(i).indexOf(chosen[i]))));
            Work.later(table.getDisplay(), () -> {
                if (!table.isDisposed()) {
                    changed.run();
                }
            });
        }
    }

    private List<Combo> combos() {
        return Stream.concat(Stream.of(unit), columns.stream()).toList();
    }

    private static IDialogSettings settings() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(ColumnsForm.class))
                .getDialogSettings();
    }
}
