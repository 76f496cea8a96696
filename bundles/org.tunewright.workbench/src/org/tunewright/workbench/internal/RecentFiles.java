package org.tunewright.workbench.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.tunewright.ui.Actions;
import org.tunewright.workbench.internal.projects.Opener;

/** The designs that were worked on last, wherever they lie. They are kept with the workspace. */
final class RecentFiles {
    private static final int MOST = 10;
    private static final String KEY = "recentFiles";

    private RecentFiles() {}

    /** Puts a design first. */
    static void note(Path file) {
        settings()
                .put(
                        KEY,
                        Stream.concat(Stream.of(file.toString()), all())
                                .distinct()
                                .limit(MOST)
                                .toArray(String[]::new));
    }

    /** Fills a menu. The disk is not asked, since a share that is gone would hold the window up; opening says what is missing. */
    static void fill(IMenuManager menu, IWorkbenchWindow window) {
        all().map(Path::of)
                .forEach(file -> menu.add(Actions.of(
                        // An action's label ends at its last tab or @, so it gets a tab of its own.
                        LegacyActionTools.escapeMnemonics(file.getFileName() + "  (" + file.getParent() + ")") + "\t",
                        () -> Opener.open(window, file))));
        if (menu.isEmpty()) {
            menu.add(Actions.enabledIf(false, Actions.of("No design yet", () -> {})));
        }
    }

    private static Stream<String> all() {
        return Stream.ofNullable(settings().getArray(KEY)).flatMap(Arrays::stream);
    }

    private static IDialogSettings settings() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(RecentFiles.class))
                .getDialogSettings();
    }
}
