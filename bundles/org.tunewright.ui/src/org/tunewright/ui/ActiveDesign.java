package org.tunewright.ui;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;

/** Follows the design of a window's active editor, and passes on its changes. */
public final class ActiveDesign implements IPartListener2 {
    private final IWorkbenchWindow window;
    private final Runnable switched;
    private final Consumer<DesignSession.Change> changed;
    private Optional<DesignSession> session = Optional.empty();

    /** The first is told when there is another design, or none. Nothing happens before {@link #start()}. */
    public ActiveDesign(IWorkbenchWindow window, Runnable switched, Consumer<DesignSession.Change> changed) {
        this.window = window;
        this.switched = switched;
        this.changed = changed;
    }

    /** The session of a window's active editor, if that is a design's. */
    public static Optional<DesignSession> in(IWorkbenchWindow window) {
        return Optional.ofNullable(window.getActivePage())
                .map(IWorkbenchPage::getActiveEditor)
                .map(editor -> editor.getAdapter(DesignSession.class));
    }

    /** The design that is followed. */
    public Optional<DesignSession> session() {
        return session;
    }

    /** Starts to follow, and reports the present state. */
    public void start() {
        window.getPartService().addPartListener(this);
        switchTo(in(window));
    }

    /** Stops following. */
    public void stop() {
        window.getPartService().removePartListener(this);
        session.ifPresent(old -> old.removeListener(changed));
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        follow(in(window));
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        follow(in(window));
    }

    @Override
    public void partOpened(IWorkbenchPartReference part) {
        follow(in(window));
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        follow(in(window));
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        follow(in(window)
                .filter(active ->
                        part.getPart(false) == null || part.getPart(false).getAdapter(DesignSession.class) != active));
    }

    private void follow(Optional<DesignSession> next) {
        if (!next.equals(session)) {
            switchTo(next);
        }
    }

    private void switchTo(Optional<DesignSession> next) {
        session.ifPresent(old -> old.removeListener(changed));
        session = next;
        session.ifPresent(now -> now.addListener(changed));
        switched.run();
    }
}
