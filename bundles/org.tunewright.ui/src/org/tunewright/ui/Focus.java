package org.tunewright.ui;

import java.util.List;
import java.util.Optional;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.View;
import org.tunewright.design.goal.Feeds;
import org.tunewright.model.Element;

/** Which state, feed and throw of an open design the charts look at. Until the user chooses one, it is the worst. */
public final class Focus {
    private final DesignSession session;
    private Optional<Place> chosen = Optional.empty();
    private boolean overlaid = true;

    Focus(DesignSession session) {
        this.session = session;
    }

    /** Turns the charts to a place. */
    public void turnTo(Place place) {
        chosen = Optional.of(place);
        if (current().filter(now -> !now.equals(place)).isPresent()) {
            session.refocused();
        }
    }

    /** The place in focus, if another result has it too, or else that result's worst. */
    public Place placeIn(FullAssessment other) {
        return current().filter(other.scenario().places()::contains).orElse(other.worstPlace());
    }

    /** The response of another network at that place. */
    public Response responseOf(FullAssessment other) {
        return other.at(placeIn(other)::equals).response();
    }

    /** The views that the charts draw: every state, of the feed and the throw in focus or of all. */
    public List<View> drawnViews(Evaluation shown) {
        Place place = shown.focus().place();
        return shown.views().stream()
                .filter(view -> overlaid
                        || view.place().feed() == place.feed() && view.place().setting() == place.setting())
                .toList();
    }

    /** Whether the charts draw all the feeds and throws. */
    public boolean isOverlaid() {
        return overlaid;
    }

    /** Lets the charts draw all the feeds and throws, or the one in focus. */
    public void setOverlaid(boolean all) {
        overlaid = all;
        session.fire(DesignSession.Change.OVERLAY);
    }

    Evaluation applyTo(Evaluation evaluation) {
        return chosen.map(evaluation::focusedOn).orElse(evaluation);
    }

    /** Turns to the feed or the throw of an element, in the state that is looked at. */
    void follow(Element element) {
        current()
                .filter(now -> Feeds.makeASystem(session.design()))
                .ifPresent(now -> turnTo(
                        element.getThrowNumber() > 0
                                ? new Place(now.state(), 0, element.getThrowNumber() - 1)
                                : new Place(now.state(), Feeds.feedOf(session.design(), element), now.setting())));
    }

    private Optional<Place> current() {
        return session.evaluation().map(shown -> shown.focus().place());
    }
}
