package org.tunewright.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.tolerance.Spread;

/** What the charts show beside the design's own response: pinned traces, a candidate, and the spread of built units. */
public final class Comparisons {
    private final DesignSession session;
    private final List<Response> pinned = new ArrayList<>();
    private Optional<Response> preview = Optional.empty();
    private Optional<Spread> spread = Optional.empty();

    Comparisons(DesignSession session) {
        this.session = session;
    }

    /** The response of the candidate that is looked at. */
    public Optional<Response> preview() {
        return preview;
    }

    /** Shows a candidate's response, or none. */
    public void setPreview(Optional<Response> response) {
        preview = response;
        session.fire(DesignSession.Change.OVERLAY);
    }

    /** The spread of built units, while it is looked at. */
    public Optional<Spread> spread() {
        return spread;
    }

    /** Shows a spread, or none. */
    public void setSpread(Optional<Spread> found) {
        if (!found.equals(spread)) {
            spread = found;
            session.fire(DesignSession.Change.OVERLAY);
        }
    }

    /** The responses that are kept for comparison. */
    public List<Response> pinned() {
        return List.copyOf(pinned);
    }

    /** Keeps the present response for comparison. */
    public void pin() {
        session.evaluation().ifPresent(shown -> pinned.add(shown.matched()));
        session.fire(DesignSession.Change.OVERLAY);
    }

    /** Drops the pinned responses. */
    public void unpinAll() {
        pinned.clear();
        session.fire(DesignSession.Change.OVERLAY);
    }

    /** A spread belongs to one evaluation. The news of the next one repaints the charts, so this sends none. */
    void forgetSpread() {
        spread = Optional.empty();
    }
}
