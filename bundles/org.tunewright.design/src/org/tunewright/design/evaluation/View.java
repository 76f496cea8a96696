package org.tunewright.design.evaluation;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.internal.problem.Feed;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.States;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.network.Wiring;
import org.tunewright.model.Design;

/**
 * What one source sees in one state and at one throw.
 *
 * @param place which they are
 * @param label in a few words; empty if the design has no other view
 * @param antenna the load at its own frequencies, as far as the source and any vendor parts have data
 * @param bare the antenna without a network, with points added where the curve needs them
 * @param matched the same behind the network
 * @param bands those asked for here, or the one reached
 * @param reached around the middle of each band, the unbroken band that holds its limit
 */
public record View(
        Place place,
        String label,
        Sweep antenna,
        Response bare,
        Response matched,
        List<Band> bands,
        List<Band> reached) {
    /** What tells a place of a design from its others, such as "hand, port 2"; empty if it has no other. */
    public static String labelOf(Design design, Place place) {
        List<Feed> feeds = Feeds.of(design);
        return Stream.of(
                        design.getStates().isEmpty()
                                ? ""
                                : States.labelsOf(design).get(place.state()),
                        feeds.size() > 1 ? "port " + feeds.get(place.feed()).port() : "",
                        Wiring.throwCount(design) > 1 ? "throw " + (place.setting() + 1) : "")
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
