package org.tunewright.design.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.internal.stock.Drive;
import org.tunewright.compute.internal.stock.Overload;
import org.tunewright.compute.internal.stock.Rating;
import org.tunewright.design.goal.Legs;
import org.tunewright.design.network.Networks;
import org.tunewright.design.stock.Kits;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** A design's transmit power and ratings as the engine takes them, and the ratings that are passed in words. */
public final class Overloads {
    private Overloads() {}

    /** The power of a design, and the ratings that its elements state for the parts of its network. */
    static Drive driveOf(Design design, Network network) {
        if (design.getTransmitPower() == 0) {
            return Drive.NONE;
        }
        List<Element> elements = Networks.activeElements(design);
        List<Part> parts = network.valued();
        return new Drive(
                Legs.powerOf(design),
                Kits.chipOf(design.getKit()),
                IntStream.range(0, parts.size())
                        .mapToObj(i -> Map.entry(parts.get(i), statedBy(elements.get(i))))
                        .toList(),
                Networks.switchOf(design).map(Overloads::statedBy).orElse(Rating.NONE));
    }

    /** A finding for each rating that the design's own network passes. */
    static List<Finding> of(Design design, Assessment assessment) {
        List<Element> elements = Stream.concat(
                        Networks.activeElements(design).stream(), Networks.switchOf(design).stream())
                .toList();
        return assessment.overloads().stream()
                .map(overload -> {
                    String name = elements.get(overload.part()).getName();
                    return new Finding(false, name, name + " " + words(overload) + ".");
                })
                .toList();
    }

    /** The worst rating that a network passes, as in "the 12 nH inductor bears 5 W, above its rating of 63 mW". */
    public static Optional<String> worstOf(Assessment assessment) {
        List<Part> parts = assessment.network().valued();
        return worst(assessment)
                .map(overload -> (overload.part() < parts.size() ? nameOf(parts.get(overload.part())) : "the switch")
                        + " " + words(overload));
    }

    /** The share of the transmit power at which a network keeps all its ratings; 1 if it does at the whole. */
    public static double bearableShare(Assessment assessment) {
        return 1 / worst(assessment).map(Overload::excess).orElse(1.0);
    }

    private static Optional<Overload> worst(Assessment assessment) {
        return assessment.overloads().stream().max(Comparator.comparingDouble(Overload::excess));
    }

    private static String nameOf(Part part) {
        return switch (part.nominal()) {
            case Part.Inductor coil -> "the " + Unit.HENRY.format(part.values().getFirst()) + " inductor";
            case Part.Capacitor plates ->
                "the " + Unit.FARAD.format(part.values().getFirst()) + " capacitor";
            default -> "a part";
        };
    }

    private static String words(Overload overload) {
        return "bears " + overload.unit().format(overload.borne(), 3) + ", above its rating of "
                + overload.unit().format(overload.rated(), 3);
    }

    private static Rating statedBy(Element element) {
        return new Rating(element.getVoltageRating(), element.getCurrentRating(), element.getPowerRating());
    }
}
