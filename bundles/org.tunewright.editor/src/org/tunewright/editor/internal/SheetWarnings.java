package org.tunewright.editor.internal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.evaluation.Finding;
import org.tunewright.ui.Actions;
import org.tunewright.ui.DesignSession;

/** Shows under the schematic why the parts do not fit the board or, if they do, what endangers the antenna's data. The Problems view knows only saved files of the workspace. */
final class SheetWarnings {
    private final Banner banner;
    private String shown = "";

    SheetWarnings(Composite parent, DesignSession session) {
        banner = new Banner(parent);
        session.addListener(change -> {
            if (change == DesignSession.Change.EVALUATION) {
                show(Figures.first(
                        session.evaluation().map(SheetWarnings::warningsOf).orElse(List.of())));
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

    private static List<String> warningsOf(Evaluation evaluation) {
        List<String> misfits = evaluation.findings().stream()
                .filter(finding -> Finding.BOARD.equals(finding.place()))
                .map(Finding::message)
                .toList();
        return misfits.isEmpty() ? evaluation.antennaWarnings() : misfits;
    }
}
