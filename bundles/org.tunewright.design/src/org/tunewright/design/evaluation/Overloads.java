package org.tunewright.design.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.stock.Overload;
import org.tunewright.compute.internal.stock.Rating;
import org.tunewright.compute.internal.tolerance.Stress;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.goal.Legs;
import org.tunewright.design.network.Networks;
import org.tunewright.design.network.SharedCables;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.stock.Kits;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** What the parts of a design bear, and the ratings that they pass, in words. */
public final class Overloads {
    private Overloads() {}

    /** The stress on each of a design's active elements at its transmit power; none without a power. */
    public static List<Stress> stressesOf(Design design, FullAssessment assessment) {
        if (!(design.getSource().getTransmitPower() > 0)) {
            return List.of();
        }
        List<Element> elements = Networks.activeElements(design);
        List<Stress> inLeg = Stress.of(assessment, Legs.powerOf(design));
        return IntStream.range(0, inLeg.size())
                .mapToObj(i -> {
                    int factor = SharedCables.factorOf(design, elements.get(i));
                    Stress stress = inLeg.get(i);
                    return new Stress(
                            factor * stress.volts(), stress.amperes(), factor * stress.watts(), stress.pieces());
                })
                .toList();
    }

    /** The voltage and the heat that one of an evaluated design's elements is rated for, such as "50 V, 63 mW"; empty if none is known. */
    public static String ratingOf(Evaluation evaluation, Element element) {
        Rating rating = new Rating(element.getVoltageRating(), element.getCurrentRating(), element.getPowerRating())
                .or(Rating.of(
                        Elements.toPart(element),
                        Kits.chipOf(evaluation.design().getKit()),
                        Goals.goalOf(evaluation.design()).center()));
        return Stream.of(
                        Map.entry(Unit.VOLT, rating.volts()),
                        Map.entry(Unit.AMPERE, rating.amperes()),
                        Map.entry(Unit.WATT, rating.watts()))
                .filter(figure -> figure.getValue() > 0)
                .map(figure -> figure.getKey().format(figure.getValue(), 3))
                .collect(Collectors.joining(", "));
    }

    /** The findings of the ratings that an evaluated design's parts pass. */
    public static List<Finding> of(Evaluation evaluation) {
        return evaluation.assessment().isPresent() ? of(evaluation.design(), evaluation.overAll()) : List.of();
    }

    /** A finding for each rating that the design's own network passes. */
    static List<Finding> of(Design design, FullAssessment assessment) {
        List<Element> elements = Stream.concat(
                        Networks.activeElements(design).stream(), Wiring.switchOf(design).stream())
                .toList();
        return assessment.overloads().stream()
                .map(overload -> {
                    Element element = elements.get(overload.part());
                    int factor = overload.unit() == Unit.AMPERE ? 1 : SharedCables.factorOf(design, element);
                    return new Finding(
                            false, element.getName(), element.getName() + " " + words(overload, factor) + ".");
                })
                .toList();
    }

    /** The worst rating that a network passes, as in "the 12 nH inductor bears 5 W, above its rating of 63 mW". */
    public static Optional<String> worstOf(FullAssessment assessment) {
        List<Part> parts = assessment.network().valued();
        return worst(assessment)
                .map(overload -> (overload.part() < parts.size() ? nameOf(parts.get(overload.part())) : "the switch")
                        + " " + words(overload, 1));
    }

    /** The share of the transmit power at which a network keeps all its ratings; 1 if it does at the whole. */
    public static double bearableShare(FullAssessment assessment) {
        return 1 / worst(assessment).map(Overload::excess).orElse(1.0);
    }

    private static Optional<Overload> worst(FullAssessment assessment) {
        return assessment.overloads().stream().max(Comparator.comparingDouble(Overload::excess));
    }

    private static String nameOf(Part part) {
        return switch (part.nominal()) {
            case Part.Inductor coil -> "the " + Unit.HENRY.format(part.values().getFirst()) + " inductor";
            case Part.Capacitor plates ->
                "the " + Unit.FARAD.format(part.values().getFirst()) + " capacitor";
            case Device device -> "a piece of the " + device.type().name().toLowerCase(Locale.ROOT);
            default -> "a part";
        };
    }

    private static String words(Overload overload, int factor) {
        return "bears " + overload.unit().format(factor * overload.borne(), 3) + ", above its rating of "
                + overload.unit().format(factor * overload.rated(), 3);
    }
}
