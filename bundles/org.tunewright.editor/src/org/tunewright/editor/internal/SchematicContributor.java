package org.tunewright.editor.internal;

import java.util.stream.Stream;
import org.eclipse.gef.ui.actions.ActionRegistry;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Lets the Edit menu and its keys act on the active schematic. */
public final class SchematicContributor extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(IEditorPart editor) {
        ActionRegistry registry = editor.getAdapter(ActionRegistry.class);
        Stream.of(
                        ActionFactory.UNDO,
                        ActionFactory.REDO,
                        ActionFactory.CUT,
                        ActionFactory.COPY,
                        ActionFactory.PASTE,
                        ActionFactory.DELETE,
                        ActionFactory.SELECT_ALL)
                .map(ActionFactory::getId)
                .forEach(id ->
                        getActionBars().setGlobalActionHandler(id, registry == null ? null : registry.getAction(id)));
        getActionBars().updateActionBars();
    }
}
