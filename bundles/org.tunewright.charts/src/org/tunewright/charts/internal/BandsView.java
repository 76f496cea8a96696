package org.tunewright.charts.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.tunewright.design.evaluation.BandTable;
import org.tunewright.design.evaluation.Rival;
import org.tunewright.drawing.Ink;
import org.tunewright.ui.Actions;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.DesignView;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Painter;

/** Each band in each state with its worst figures, for the design, the pinned networks and the candidate that is looked at. */
public final class BandsView extends DesignView {
    /** As for the markers: the charts come first. */
    private static final int REST_MILLIS = 100;

    private boolean due;
    private Table table;

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(parent);
        table = Forms.table(parent);
        Actions.contextMenu(table, this::addComparisons);
        Forms.menuButton(parent, "Compare", this::addComparisons)
                .setToolTipText("Adds a candidate or another open design to this table and to the charts");
    }

    @Override
    protected void designSwitched() {
        show();
    }

    @Override
    protected void designChanged(DesignSession.Change change) {
        if (!due && (change == DesignSession.Change.EVALUATION || change == DesignSession.Change.OVERLAY)) {
            due = true;
            table.getDisplay().timerExec(REST_MILLIS, () -> {
                due = false;
                show();
            });
        }
    }

    private void show() {
        if (table.isDisposed() || !isShown()) {
            return;
        }
        List<Rival> networks = new ArrayList<>();
        evaluation()
                .ifPresent(shown ->
                        shown.assessment().ifPresent(own -> networks.add(new Rival("Design", shown.design(), own))));
        session().ifPresent(open -> networks.addAll(open.comparisons().rivals()));
        Forms.update(table, networks.isEmpty() ? List.of() : BandTable.of(networks));
        Color failing = new Painter(table).colour(Ink.LIMIT);
        int last = table.getColumnCount() - 1;
        for (TableItem row : table.getItems()) {
            row.setForeground(last, BandTable.FAIL.equals(row.getText(last)) ? failing : null);
        }
    }
}
