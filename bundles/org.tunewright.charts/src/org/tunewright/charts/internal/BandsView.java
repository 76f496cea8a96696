package org.tunewright.charts.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.design.evaluation.BandTable;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.DesignView;
import org.tunewright.ui.Forms;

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
        SequencedMap<String, Assessment> networks = new LinkedHashMap<>();
        evaluation().flatMap(Evaluation::assessment).ifPresent(own -> networks.put("Design", own));
        session().ifPresent(open -> networks.putAll(open.comparisons().figures()));
        Forms.update(
                table,
                evaluation()
                        .filter(shown -> !networks.isEmpty())
                        .map(shown -> BandTable.of(shown.design(), networks))
                        .orElse(List.of(List.of("Band"))));
    }
}
