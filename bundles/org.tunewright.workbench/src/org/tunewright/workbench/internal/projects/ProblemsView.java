package org.tunewright.workbench.internal.projects;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ViewPart;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.evaluation.Finding;
import org.tunewright.ui.Failures;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Work;

/** The builder's markers, as saved on the disk. Opening one leads to its place. */
public final class ProblemsView extends ViewPart {
    private final IResourceChangeListener listener =
            event -> Work.later(PlatformUI.getWorkbench().getDisplay(), this::refresh);
    private Table table;
    private Label detail;
    private List<IMarker> markers = List.of();

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(parent);
        table = Forms.table(parent);
        detail = Forms.note(parent);
        table.addListener(
                SWT.Selection, event -> Forms.say(detail, event.item instanceof TableItem item ? item.getText(2) : ""));
        table.addListener(
                SWT.DefaultSelection,
                event -> Failures.report(getSite().getShell(), "Problems", () -> {
                    IMarker marker = markers.get(table.indexOf((TableItem) event.item));
                    IDE.openEditor(getSite().getPage(), marker);
                    if (Finding.GOAL.equals(marker.getAttribute(IMarker.LOCATION, ""))) {
                        getSite().getPage().showView("org.tunewright.workbench.tuner");
                    }
                }));
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        refresh();
    }

    @Override
    public void setFocus() {
        table.setFocus();
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
        super.dispose();
    }

    private void refresh() {
        if (table.isDisposed()) {
            return;
        }
        try {
            markers = Arrays.stream(ResourcesPlugin.getWorkspace()
                            .getRoot()
                            .findMarkers(DesignBuilder.MARKER, false, IResource.DEPTH_INFINITE))
                    .sorted(Comparator.comparing((IMarker marker) -> !isError(marker))
                            .thenComparing(
                                    marker -> marker.getResource().getFullPath().toString()))
                    .toList();
        } catch (CoreException failure) {
            ILog.get().log(failure.getStatus());
        }
        Forms.fill(
                table,
                Figures.table(
                        List.of("File", "Place", "Problem"),
                        markers.stream()
                                .map(marker -> List.of(
                                        marker.getResource().getName(),
                                        marker.getAttribute(IMarker.LOCATION, ""),
                                        marker.getAttribute(IMarker.MESSAGE, "")))));
        for (int i = 0; i < markers.size(); i++) {
            table.getItem(i)
                    .setImage(PlatformUI.getWorkbench()
                            .getSharedImages()
                            .getImage(
                                    isError(markers.get(i))
                                            ? ISharedImages.IMG_OBJS_ERROR_TSK
                                            : ISharedImages.IMG_OBJS_WARN_TSK));
        }
        table.getColumn(0).pack();
        Forms.say(detail, markers.isEmpty() ? "The saved files have no problems." : "");
    }

    private static boolean isError(IMarker marker) {
        return marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR;
    }
}
