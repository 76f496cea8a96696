package org.tunewright.design.posing;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.stock.Drive;
import org.tunewright.compute.internal.stock.Rating;
import org.tunewright.design.goal.Legs;
import org.tunewright.design.network.Networks;
import org.tunewright.design.network.SharedCables;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.stock.Kits;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** A design's transmit power and ratings as the engine takes them. */
final class Drives {
    private Drives() {}

    /** The power of a design, and the ratings that its elements state for the parts of its network. */
    static Drive of(Design design, Network network) {
        if (design.getSource().getTransmitPower() == 0) {
            return Drive.NONE;
        }
        List<Element> elements = Networks.activeElements(design);
        List<Part> parts = network.valued();
        return new Drive(
                Legs.powerOf(design),
                Kits.chipOf(design.getKit()),
                IntStream.range(0, parts.size())
                        .mapToObj(i -> Map.entry(parts.get(i), statedBy(design, elements.get(i))))
                        .toList(),
                Wiring.switchOf(design).map(found -> statedBy(design, found)).orElse(Rating.NONE),
                false);
    }

    private static Rating statedBy(Design design, Element element) {
        int factor = SharedCables.factorOf(design, element);
        return new Rating(
                element.getVoltageRating() / factor, element.getCurrentRating(), element.getPowerRating() / factor);
    }
}
