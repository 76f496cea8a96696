package org.tunewright.workbench.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.osgi.framework.FrameworkUtil;
import org.tunewright.ui.Actions;
import org.tunewright.ui.ActiveDesign;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Failures;
import org.tunewright.ui.Forms;
import org.tunewright.workbench.internal.projects.Opener;
import org.tunewright.workbench.internal.views.GuideView;
import org.tunewright.workbench.internal.wizards.ExportWizard;
import org.tunewright.workbench.internal.wizards.NewDesignWizard;
import org.tunewright.workbench.internal.wizards.NewProjectWizard;
import org.tunewright.workbench.internal.wizards.Wizards;

/** The menu bar and the status line. The menus have ids of their own, so the IDE's contributions find no place in them. */
final class Menus extends ActionBarAdvisor {
    private final Map<ActionFactory, IAction> standard = new HashMap<>();
    private IWorkbenchWindow window;
    private ActiveDesign active;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void makeActions(IWorkbenchWindow owner) {
        window = owner;
        for (ActionFactory factory : List.of(
                ActionFactory.SAVE,
                ActionFactory.SAVE_AS,
                ActionFactory.SAVE_ALL,
                ActionFactory.CLOSE,
                ActionFactory.QUIT,
                ActionFactory.UNDO,
                ActionFactory.REDO,
                ActionFactory.CUT,
                ActionFactory.COPY,
                ActionFactory.PASTE,
                ActionFactory.DELETE,
                ActionFactory.SELECT_ALL)) {
            standard.put(factory, factory.create(owner));
            register(standard.get(factory));
        }
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = menu(bar, "&File");
        file.add(Actions.of("&New Design...", "design", () -> Wizards.open(window, new NewDesignWizard())));
        file.add(Actions.of("New Design from the Clip&board...", () -> Opener.paste(window)));
        file.add(Actions.of("New &Project...", "project", () -> Wizards.open(window, new NewProjectWizard())));
        file.add(Actions.of("&Open...", this::open));
        MenuManager recent = new MenuManager("Open &Recent");
        recent.setRemoveAllWhenShown(true);
        recent.addMenuListener(shown -> RecentFiles.fill(shown, window));
        file.add(recent);
        add(file, ActionFactory.CLOSE, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
        IAction export = Actions.of("&Export...", () -> Wizards.open(window, new ExportWizard()));
        file.add(export);
        file.addMenuListener(shown -> export.setEnabled(ActiveDesign.in(window).isPresent()));
        add(file, ActionFactory.QUIT);
        MenuManager edit = menu(bar, "&Edit");
        add(edit, ActionFactory.UNDO, ActionFactory.REDO);
        add(
                edit,
                ActionFactory.CUT,
                ActionFactory.COPY,
                ActionFactory.PASTE,
                ActionFactory.DELETE,
                ActionFactory.SELECT_ALL);
        MenuManager views = menu(bar, "&Window");
        MatchingPerspective.views()
                .forEach((label, id) -> views.add(Actions.of(
                        label,
                        () -> Failures.report(
                                window.getShell(),
                                label,
                                () -> window.getActivePage().showView(id)))));
        views.add(new Separator());
        views.add(Actions.of("&Reset Layout", () -> window.getActivePage().resetPerspective()));
        views.add(Actions.of("&Appearance...", () -> {
            String page = "org.eclipse.ui.preferencePages.Views";
            PreferencesUtil.createPreferenceDialogOn(
                            window.getShell(), page, new String[] {page}, null, PreferencesUtil.OPTION_FILTER_LOCKED)
                    .open();
        }));
        MenuManager help = menu(bar, "&Help");
        help.add(Actions.of("&Manual", () -> Manual.open(window.getShell())));
        help.add(Actions.of(
                "&Double Tuning, Step by Step",
                () -> Failures.report(
                        window.getShell(), "Guide", () -> window.getActivePage().showView(GuideView.ID))));
        help.add(Actions.of("&Plug-ins...", () -> new PluginsDialog(window.getShell()).open()));
        help.add(
                Actions.of(
                        "&About Tunewright",
                        () -> MessageDialog.openInformation(
                                window.getShell(),
                                "About Tunewright",
                                "Tunewright "
                                        + FrameworkUtil.getBundle(Menus.class).getVersion()
                                        + "\n\nMatches antennas over a band, after Wheeler, Fano and Lopez. The manual lists the libraries that it uses, and their licences.")));
    }

    @Override
    protected void fillStatusLine(IStatusLineManager line) {
        ResultLine result = new ResultLine(line);
        Runnable switched = () -> {
            result.show(active.session().map(DesignSession::summary).orElse(" "));
            active.session().map(DesignSession::file).ifPresent(RecentFiles::note);
        };
        active = new ActiveDesign(window, switched, change -> {
            active.session().ifPresent(open -> result.follow(open, change));
            if (change == DesignSession.Change.FILE) {
                switched.run();
            }
        });
        active.start();
    }

    @Override
    public void dispose() {
        if (active != null) {
            active.stop();
        }
        super.dispose();
    }

    private void open() {
        FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
        dialog.setText("Open a Design or an Impedance File");
        Forms.pick(dialog).ifPresent(chosen -> Opener.open(window, Path.of(chosen)));
    }

    private static MenuManager menu(IMenuManager bar, String label) {
        MenuManager menu = new MenuManager(label, "org.tunewright.menu." + Action.removeMnemonics(label));
        bar.add(menu);
        return menu;
    }

    private void add(MenuManager menu, ActionFactory... group) {
        menu.add(new Separator());
        Arrays.stream(group).map(standard::get).forEach(menu::add);
    }
}
