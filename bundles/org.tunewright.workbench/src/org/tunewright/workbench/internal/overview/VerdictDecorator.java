package org.tunewright.workbench.internal.overview;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.eclipse.ui.PlatformUI;
import org.tunewright.design.review.DesignStatus;
import org.tunewright.ui.Work;
import org.tunewright.workbench.internal.projects.DesignBuilder;
import org.tunewright.workbench.internal.projects.Noted;

/** Says in the tree which designs fail, and how many do in a folder. The navigator adds the sign on the icon, from the problems. */
public final class VerdictDecorator extends BaseLabelProvider implements ILightweightLabelDecorator {
    private final IResourceChangeListener listener = this::changed;

    /** Called by the workbench. */
    public VerdictDecorator() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    }

    @Override
    public void decorate(Object element, IDecoration decoration) {
        if (element instanceof IResource resource) {
            List<DesignStatus.Verdict> failing = Noted.in(resource).values().stream()
                    .map(noted -> noted.status().verdict())
                    .filter(verdict ->
                            resource instanceof IFile ? verdict != DesignStatus.Verdict.PASSES : verdict.isProblem())
                    .toList();
            if (!failing.isEmpty()) {
                decoration.addSuffix("  ["
                        + (resource instanceof IFile
                                ? failing.getFirst()
                                : failing.size() + (failing.size() == 1 ? " fails" : " fail"))
                        + "]");
            }
        }
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
        super.dispose();
    }

    private void changed(IResourceChangeEvent event) {
        Object[] resources = Stream.of(Noted.MARKER, DesignBuilder.MARKER)
                .flatMap(type -> Arrays.stream(event.findMarkerDeltas(type, false)))
                .map(IMarkerDelta::getResource)
                .flatMap(resource -> Stream.iterate(resource, Objects::nonNull, IResource::getParent))
                .distinct()
                .toArray();
        if (resources.length > 0) {
            Work.later(
                    PlatformUI.getWorkbench().getDisplay(),
                    () -> fireLabelProviderChanged(new LabelProviderChangedEvent(this, resources)));
        }
    }
}
