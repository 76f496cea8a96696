package org.tunewright.design.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tunewright.compute.internal.circuit.DeviceFault;
import org.tunewright.design.network.Baluns;
import org.tunewright.design.network.Networks;
import org.tunewright.design.parts.DeviceElements;
import org.tunewright.model.Design;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;

/** What is to be said of a design's two-ports with values. */
final class DeviceFindings {
    private DeviceFindings() {}

    /** The error of a balun that cannot be where it is. */
    static Optional<Finding> misplaced(Design design) {
        return Baluns.misplaced(design)
                .map(fault -> new Finding(true, fault.getKey().getName(), fault.getValue()));
    }

    /** The error of a part that throws, has gain or gives no number, on the elements of its type. */
    static Finding of(Design design, DeviceFault fault) {
        List<String> names = activeOf(design)
                .filter(element -> element.getType().equals(fault.typeId()))
                .map(Element::getName)
                .toList();
        if (names.isEmpty()) {
            throw fault;
        }
        return new Finding(true, names.getFirst(), String.join(", ", names) + ": " + fault.getMessage());
    }

    /** Parts whose plug-ins are missing, and a balun that is. */
    static List<Finding> warningsOf(Design design) {
        Stream<Finding> missing = activeOf(design)
                .filter(DeviceElements::isMissing)
                .map(
                        element -> new Finding(
                                false,
                                element.getName(),
                                element.getName() + " is the part \"" + element.getType()
                                        + "\" of a plug-in that is missing or has changed. The copy of its matrix in the design is used, so it keeps its values and has no tolerance."));
        Stream<Finding> lacking = Baluns.lack(design)
                .filter(any -> !design.getElements().isEmpty())
                .stream()
                .map(words -> new Finding(false, Finding.BOARD, words + ". Add one, or search again."));
        return Stream.concat(missing, lacking).toList();
    }

    /** Whether an error is about one of them. */
    static boolean isAbout(Design design, Finding finding) {
        return activeOf(design).anyMatch(element -> element.getName().equals(finding.place()));
    }

    private static Stream<DeviceElement> activeOf(Design design) {
        return Networks.activeElements(design).stream()
                .filter(DeviceElement.class::isInstance)
                .map(DeviceElement.class::cast);
    }
}
