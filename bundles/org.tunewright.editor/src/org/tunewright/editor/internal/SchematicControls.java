package org.tunewright.editor.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.ui.actions.ActionRegistry;
import org.eclipse.gef.ui.actions.DeleteAction;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.tunewright.ui.Actions;
import org.tunewright.ui.DesignSession;

/** Wires a schematic's toolbar, context menu, keys and selection. */
final class SchematicControls {
    private SchematicControls() {}

    static PartActions install(
            DesignSession session,
            GraphicalViewer viewer,
            ActionRegistry registry,
            ToolBarManager toolbar,
            IWorkbenchPartSite site) {
        PartActions parts = new PartActions(session, viewer, registry);
        viewer.setKeyHandler(new Tuning(session, viewer, parts));
        Zooming zooming = new Zooming(viewer);
        DeleteAction delete = (DeleteAction) registry.getAction(ActionFactory.DELETE.getId());
        delete.setSelectionProvider(viewer);
        viewer.addSelectionChangedListener(event -> {
            delete.update();
            session.select(Optional.of(parts.selected())
                    .filter(selected -> selected.size() == 1)
                    .map(List::getFirst));
        });
        session.addListener(change -> {
            if (change == DesignSession.Change.MODEL) {
                zooming.refit();
            } else if (change == DesignSession.Change.SELECTION) {
                session.selected()
                        .map(List::of)
                        .filter(selected -> !selected.equals(parts.selected()))
                        .ifPresent(parts::select);
            }
        });
        Actions.contextMenu(viewer.getControl(), menu -> {
            parts.fill(menu);
            menu.add(delete);
        });
        Stream.of(ActionFactory.UNDO, ActionFactory.REDO)
                .forEach(factory -> toolbar.add(registry.getAction(factory.getId())));
        toolbar.add(new Separator());
        parts.forToolbar().forEach(toolbar::add);
        toolbar.add(delete);
        toolbar.add(new Separator());
        for (IAction zoom : zooming.actions()) {
            toolbar.add(zoom);
            if (zoom.getActionDefinitionId() != null) {
                site.getService(IHandlerService.class)
                        .activateHandler(zoom.getActionDefinitionId(), new ActionHandler(zoom));
            }
        }
        toolbar.update(true);
        return parts;
    }
}
