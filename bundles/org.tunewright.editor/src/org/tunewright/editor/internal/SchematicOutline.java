package org.tunewright.editor.internal;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.tunewright.editor.internal.parts.CellEditPart;
import org.tunewright.ui.DesignSession;

/** The cells of the schematic as a list, with the same selection. */
final class SchematicOutline extends ContentOutlinePage {
    private final DesignSession session;
    private final GraphicalViewer schematic;
    private final ISelectionChangedListener follower = event -> copy(event.getSelection(), getTreeViewer());
    private final Consumer<DesignSession.Change> refresher = change -> {
        if (change == DesignSession.Change.MODEL) {
            getTreeViewer().refresh();
        }
    };
    private boolean copying;

    SchematicOutline(DesignSession session, GraphicalViewer schematic) {
        this.session = session;
        this.schematic = schematic;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        getTreeViewer().setContentProvider(new ITreeContentProvider() {
            @Override
            public Object[] getElements(Object input) {
                return getChildren(input);
            }

            @Override
            public Object[] getChildren(Object part) {
                return ((EditPart) part).getChildren().toArray();
            }

            @Override
            public Object getParent(Object part) {
                return null;
            }

            @Override
            public boolean hasChildren(Object part) {
                return false;
            }
        });
        getTreeViewer().setLabelProvider(LabelProvider.createTextProvider(cell -> ((CellEditPart) cell).title()));
        getTreeViewer().setInput(schematic.getContents());
        getTreeViewer().addSelectionChangedListener(event -> copy(event.getSelection(), schematic));
        schematic.addSelectionChangedListener(follower);
        session.addListener(refresher);
        getControl().addListener(SWT.Dispose, event -> {
            schematic.removeSelectionChangedListener(follower);
            session.removeListener(refresher);
        });
        Stream.of(ActionFactory.UNDO, ActionFactory.REDO, ActionFactory.DELETE)
                .forEach(factory -> getSite()
                        .getActionBars()
                        .setGlobalActionHandler(factory.getId(), session.edits().action(factory.getId())));
    }

    private void copy(ISelection selection, ISelectionProvider target) {
        if (!copying) {
            copying = true;
            target.setSelection(selection);
            copying = false;
        }
    }
}
