package org.tunewright.design.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.tolerance.Stress;
import org.tunewright.design.network.Networks;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** Holds the stress on the parts against their ratings. */
final class Overloads {
    private Overloads() {}

    /** A finding for each rating that is passed. The stresses are those of the active elements, or none. */
    static List<Finding> of(Design design, List<Stress> stresses, Optional<Stress> ofSwitch) {
        List<Element> elements = Networks.activeElements(design);
        return Stream.concat(
                        IntStream.range(0, stresses.size()).boxed().flatMap(i -> of(elements.get(i), stresses.get(i))),
                        ofSwitch.stream()
                                .flatMap(stress -> of(Networks.switchOf(design).orElseThrow(), stress)))
                .toList();
    }

    private static Stream<Finding> of(Element element, Stress stress) {
        double[] borne = {stress.volts(), stress.amperes(), stress.watts()};
        double[] rated = {element.getVoltageRating(), element.getCurrentRating(), element.getPowerRating()};
        Unit[] units = {Unit.VOLT, Unit.AMPERE, Unit.WATT};
        return IntStream.range(0, units.length)
                .filter(i -> rated[i] > 0 && borne[i] > rated[i])
                .mapToObj(i -> new Finding(
                        false,
                        element.getName(),
                        element.getName() + " bears " + units[i].format(borne[i], 3) + ", above its rating of "
                                + units[i].format(rated[i], 3) + "."));
    }
}
