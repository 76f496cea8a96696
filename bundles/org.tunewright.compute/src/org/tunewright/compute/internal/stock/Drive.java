package org.tunewright.compute.internal.stock;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;

/**
 * The transmit power, and what is known of the parts that must bear it.
 *
 * @param watts available to each feed, or to one leg; 0 if there is none, and then no rating counts
 * @param chip the package of a kit's parts that have no numbers; empty if that is not known
 * @param stated the user's own ratings. They belong to these very objects, as a lock does, and overrule a number and a package
 * @param ofSwitch the switch's
 * @param inPlace whether only values change, so that the stated ratings belong to the parts in their order
 */
public record Drive(double watts, String chip, List<Map.Entry<Part, Rating>> stated, Rating ofSwitch, boolean inPlace) {
    /** No power. */
    public static final Drive NONE = new Drive(0, "", List.of(), Rating.NONE, false);

    /** The same with the parts of a kit of another package. */
    public Drive withChip(String other) {
        return new Drive(watts, other, stated, ofSwitch, inPlace);
    }

    /** The same for networks that differ from the rated one in their values alone. */
    public Drive forValues() {
        return new Drive(watts, chip, stated, ofSwitch, true);
    }

    /** One for each of a network's valued parts, and then one for the switch if there is any. */
    public List<Rating> ratingsOf(Network network, double hertz) {
        List<Part> parts = network.valued();
        boolean alike = inPlace && parts.size() == stated.size();
        return Stream.concat(
                        IntStream.range(0, parts.size())
                                .mapToObj(i -> (alike ? stated.get(i).getValue() : statedFor(parts.get(i)))
                                        .or(Rating.of(parts.get(i), chip, hertz))),
                        Stream.of(ofSwitch).filter(any -> !network.settings().isEmpty()))
                .toList();
    }

    private Rating statedFor(Part part) {
        return stated.stream()
                .filter(entry -> entry.getKey() == part)
                .map(Map.Entry::getValue)
                .findAny()
                .orElse(Rating.NONE);
    }
}
