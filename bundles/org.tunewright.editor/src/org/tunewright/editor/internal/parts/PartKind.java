package org.tunewright.editor.internal.parts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.strategy.Devices;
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

    /** Any part of the kind, for its symbol. */
    Part specimen();

    /** An element without a name, whose values suit a design's band. */
    Element suiting(Design design);

    /** The same with a name that is free. */
    default Element create(Design design) {
        Element element = suiting(design);
        element.setName(Elements.freeName(element, design.getElements()));
        return element;
    }
}
