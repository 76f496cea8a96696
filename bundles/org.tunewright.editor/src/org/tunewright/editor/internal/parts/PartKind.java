package org.tunewright.editor.internal.parts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.strategy.Devices;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.parts.Elements;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** An entry of the palette. */
public sealed interface PartKind permits RungKind, DeviceKind {
    /** The rungs of a ladder, and then every two-port that is contributed. */
    static List<PartKind> all() {
        return Stream.<PartKind>concat(
                        Arrays.stream(RungKind.values()), Devices.all().stream().map(DeviceKind::new))
                .toList();
    }

    /** The one of a {@link #name()}. */
    static PartKind named(String name) {
        return all().stream()
                .filter(kind -> kind.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** What the command that adds it calls it. */
    String name();

    /** The name in the palette. */
    String label();

    /** A part that has a clear but moderate effect at a frequency and a level of impedance. */
    Part suiting(double hertz, double ohms);

    /** A new element that suits a design's band. */
    default Element create(Design design) {
        Element element = Elements.toElement(
                suiting(Goals.goalOf(design).center(), design.getSource().getResistance()));
        element.setName(Elements.freeName(element, design.getElements()));
        return element;
    }
}
