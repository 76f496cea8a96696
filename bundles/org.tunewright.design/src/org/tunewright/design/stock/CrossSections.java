package org.tunewright.design.stock;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tunewright.compute.internal.board.Key;
import org.tunewright.compute.internal.board.NamedStack;
import org.tunewright.compute.internal.board.Pcb;
import org.tunewright.compute.internal.board.StatedPcb;
import org.tunewright.model.CrossSection;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.StackName;

/** Translates between the cross-sections of the model and the engine's. */
public final class CrossSections {
    private CrossSections() {}

    /** What a design holds of a statement. */
    public static CrossSection of(StatedPcb stated) {
        CrossSection section = DesignFactory.eINSTANCE.createCrossSection();
        stated.stack().ifPresent(stack -> section.setStack(StackName.getByName(stack.name())));
        stated.values().forEach((key, value) -> section.eSet(attributeOf(key), value));
        return section;
    }

    /** The reverse. */
    public static StatedPcb statedBy(CrossSection section) {
        return new StatedPcb(
                Optional.of(section.getStack())
                        .filter(stack -> stack != StackName.NONE)
                        .map(stack -> NamedStack.valueOf(stack.getName())),
                Arrays.stream(Key.values())
                        .filter(key -> section.eIsSet(attributeOf(key)))
                        .collect(Collectors.toMap(key -> key, key -> (Double) section.eGet(attributeOf(key)))));
    }

    /** A design's cross-section, if it states one. */
    public static Optional<Pcb> pcbOf(Design design) {
        return Optional.ofNullable(design.getBoard().getPcb()).map(section -> Pcb.of(statedBy(section)));
    }

    /** The same as it is typed; empty for none. */
    public static String textOf(Design design) {
        return design.getBoard().getPcb() == null
                ? ""
                : statedBy(design.getBoard().getPcb()).toString();
    }

    private static EStructuralFeature attributeOf(Key key) {
        return DesignPackage.Literals.CROSS_SECTION.getEStructuralFeature(key.toString());
    }
}
