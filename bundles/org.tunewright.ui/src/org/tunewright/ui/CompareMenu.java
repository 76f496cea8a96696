package org.tunewright.ui;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.IWorkbenchPage;
import org.tunewright.design.evaluation.Evaluation;

/** The menu that puts any two networks side by side, in the charts and in the table of bands. */
public final class CompareMenu {
    private CompareMenu() {}

    /** Offers the selected candidate, the design itself, each other open design, and to drop what is pinned. */
    public static void fill(IContributionManager menu, DesignSession session, IWorkbenchPage page) {
        Comparisons comparisons = session.comparisons();
        menu.add(Actions.enabledIf(
                comparisons.candidate().isPresent(),
                Actions.of("Pin the Selected Candidate", comparisons::pinCandidate)));
        menu.add(pinning("Pin the Design as It Is", session, session));
        Arrays.stream(page.getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(Objects::nonNull)
                .map(editor -> editor.getAdapter(DesignSession.class))
                .filter(other -> other != null && other != session)
                .forEach(other -> menu.add(pinning("Compare with " + other.name(), other, session)));
        comparisons
                .pinned()
                .forEach(rival -> menu.add(Actions.of(
                        LegacyActionTools.escapeMnemonics("Unpin " + rival.name()), () -> comparisons.unpin(rival))));
    }

    private static IAction pinning(String label, DesignSession source, DesignSession into) {
        return Actions.enabledIf(
                source.evaluation().flatMap(Evaluation::assessment).isPresent(),
                Actions.of(
                        LegacyActionTools.escapeMnemonics(label),
                        () -> into.comparisons().pinDesign(source)));
    }
}
