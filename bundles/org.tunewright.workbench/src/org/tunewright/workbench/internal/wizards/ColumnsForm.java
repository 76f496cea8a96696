package org.tunewright.workbench.internal.wizards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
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
import org.tunewright.formats.internal.TablePreview;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Work;

/** A table's first rows, with a choice of meaning over each column. It remembers the choice for the next table of the same layout. */
final class ColumnsForm {
    private static final int MOST_COLUMNS = 12;

    private final Composite table;
    private final Runnable changed;
    private final List<Combo> columns = new ArrayList<>();
    private Combo unit;
    private Combo reading;
    private List<List<Column>> offers = List.of();
    private TablePreview shown = TablePreview.NONE;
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
        return !shown.cells().isEmpty();
    }

    /** Shows some rows, or none. Their layout is known again by the words above them; numbers alone could be anything. */
    void show(TablePreview preview) {
        if (preview.equals(shown)) {
            return;
        }
        shown = preview;
        List<List<String>> rows = preview.cells();
        String header = preview.header();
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
        int width = Math.min(MOST_COLUMNS, rows.getFirst().size());
        offers = shown.offers().stream()
                .filter(offer ->
                        offer.size() >= width && offer.stream().skip(width).allMatch(Column.SKIP::equals))
                .map(offer -> offer.subList(0, width))
                .toList();
        Composite choices = Forms.row(table, 4);
        reading = Forms.combo(
                choices,
                "Reading",
                Stream.of(
                                Stream.of("As the header says"),
                                offers.stream().map(ColumnsForm::nameOf),
                                Stream.of("As chosen below"))
                        .flatMap(names -> names)
                        .toList());
        GridDataFactory.fillDefaults().grab(true, false).hint(150, SWT.DEFAULT).applyTo(reading);
        reading.setToolTipText("The readings that agree with all that the file says, the likeliest first");
        reading.addListener(SWT.Selection, event -> takeReading());
        unit = Forms.combo(
                choices,
                "Frequency unit",
                Stream.concat(Stream.of("As the header says"), ReadOptions.FREQUENCY_UNITS.stream())
                        .toList());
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
        combos().forEach(combo -> combo.addListener(SWT.Selection, event -> chosen()));
    }

    private static String nameOf(List<Column> offer) {
        return IntStream.range(0, offer.size())
                .filter(i -> offer.get(i) != Column.SKIP && offer.get(i) != Column.FREQUENCY)
                .mapToObj(i -> (i + 1) + ": " + offer.get(i).label())
                .collect(Collectors.joining(", "));
    }

    private void takeReading() {
        int offer = reading.getSelectionIndex() - 1;
        if (offer < offers.size()) {
            IntStream.range(0, columns.size())
                    .forEach(i -> columns.get(i)
                            .select((offer < 0 ? Column.SKIP : offers.get(offer).get(i)).ordinal()));
            chosen();
        }
    }

    private void chosen() {
        showReading();
        if (!layout.isEmpty()) {
            settings().put(layout, combos().stream().map(Combo::getText).toArray(String[]::new));
        }
        changed.run();
    }

    private void showReading() {
        int offer = offers.indexOf(roles());
        reading.select(roles().isEmpty() ? 0 : (offer < 0 ? offers.size() : offer) + 1);
    }

    private void recall() {
        String[] chosen = settings().getArray(layout);
        if (chosen != null && chosen.length == combos().size()) {
            IntStream.range(0, chosen.length)
                    .forEach(i ->
                            combos().get(i).select(Math.max(0, combos().get(i).indexOf(chosen[i]))));
            showReading();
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
