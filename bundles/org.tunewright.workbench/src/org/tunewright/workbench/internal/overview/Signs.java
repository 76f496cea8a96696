package org.tunewright.workbench.internal.overview;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.tunewright.design.review.DesignStatus;
import org.tunewright.ui.Actions;

/** The sign of a verdict, beside its word. */
final class Signs {
    private Signs() {}

    static Image of(DesignStatus.Verdict verdict) {
        return switch (verdict) {
            case PASSES -> JFaceResources.getResources().get(Actions.icon("passes"));
            case UNFINISHED -> PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_INFO_TSK);
            case IN_DOUBT -> JFaceResources.getResources().get(Actions.icon("problems"));
            default -> PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK);
        };
    }
}
