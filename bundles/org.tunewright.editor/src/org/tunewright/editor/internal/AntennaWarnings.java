package org.tunewright.editor.internal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.ui.Actions;
import org.tunewright.ui.DesignSession;

/** Shows under the schematic what endangers the antenna's data. The Problems view knows only saved files of the workspace. */
final class AntennaWarnings {
    private final Banner banner;
    private String shown = "";

    AntennaWarnings(Composite parent, DesignSession session) {
        banner = new Banner(parent);
        session.addListener(change -> {
            if (change == DesignSession.Change.EVALUATION) {
                show(Figures.first(
                        session.evaluation().map(Evaluation::antennaWarnings).orElse(List.of())));
            }
        });
    }

    private void show(String warning) {
        if (!warning.equals(shown)) {
            shown = warning;
            banner.hide();
            if (!warning.isEmpty()) {
                banner.show(warning, Actions.of("Hide", banner::hide));
            }
        }
    }
}
