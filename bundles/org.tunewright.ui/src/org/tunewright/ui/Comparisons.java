package org.tunewright.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.tolerance.Spread;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.drawing.Curve;

/** What the charts show beside the design's own response: pinned traces, a candidate, and the spread of built units. */
public final class Comparisons {
    private final DesignSession session;
    private final List<Response> pinned = new ArrayList<>();
    private final List<Assessment> pinnedFigures = new ArrayList<>();
    private Optional<Assessment> candidate = Optional.empty();
    private List<Curve> targets = List.of();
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
        show(response, Optional.empty());
    }

    /** Shows a candidate's response at the place in focus, and its figures; or none. */
    public void preview(Optional<Assessment> figures) {
        show(figures.map(session.focus()::responseOf), figures);
    }

    /** The figures of the pinned networks and of the candidate, by their names. */
    public SequencedMap<String, Assessment> figures() {
        SequencedMap<String, Assessment> named = new LinkedHashMap<>();
        pinnedFigures.forEach(figures -> named.put("Pinned " + (named.size() + 1), figures));
        candidate.ifPresent(figures -> named.put("Candidate", figures));
        return named;
    }

    private void show(Optional<Response> response, Optional<Assessment> figures) {
        preview = response;
        candidate = figures;
        session.fire(DesignSession.Change.OVERLAY);
    }

    /** The curves on the Smith chart that a guide aims at. */
    public List<Curve> targets() {
        return targets;
    }

    /** Shows such curves, or none. */
    public void setTargets(List<Curve> curves) {
        if (curves.size() != targets.size()
                || IntStream.range(0, curves.size())
                        .anyMatch(i ->
                                !Arrays.equals(curves.get(i).x(), targets.get(i).x()))) {
            targets = curves;
            session.fire(DesignSession.Change.OVERLAY);
        }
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
        session.evaluation().flatMap(Evaluation::assessment).ifPresent(pinnedFigures::add);
        session.fire(DesignSession.Change.OVERLAY);
    }

    /** Drops the pinned responses. */
    public void unpinAll() {
        pinned.clear();
        pinnedFigures.clear();
        session.fire(DesignSession.Change.OVERLAY);
    }

    /** A spread belongs to one evaluation. The news of the next one repaints the charts, so this sends none. */
    void forgetSpread() {
        spread = Optional.empty();
    }
}
