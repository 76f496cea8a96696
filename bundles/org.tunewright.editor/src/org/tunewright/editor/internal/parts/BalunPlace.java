package org.tunewright.editor.internal.parts;

import java.util.List;
import org.eclipse.emf.common.util.EList;
import org.tunewright.design.parts.Elements;
import org.tunewright.drawing.DeviceCell;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** A part with two pins towards the source has one place, next to the source, wherever it or another part is dropped. */
public final class BalunPlace {
    private BalunPlace() {}

    /** Whether an element is such a part. */
    public static boolean holds(Element element) {
        return DeviceCell.hasTwoPins(Elements.toPart(element));
    }

    /** Moves each such part to the source's end of its ladder. */
    public static void keep(Design design) {
        EList<Element> elements = design.getElements();
        List.copyOf(elements).stream()
                .filter(BalunPlace::holds)
                .forEach(balun -> elements.move(elements.size() - 1, balun));
    }
}
