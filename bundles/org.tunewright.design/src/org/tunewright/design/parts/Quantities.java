package org.tunewright.design.parts;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.DeviceValue;
import org.tunewright.compute.circuit.Part;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;

/** The values of an element, or the length of a track or a cable, as the features that hold them. */
public final class Quantities {
    /** The digits that a field shows. */
    public static final int DIGITS = 5;

    private Quantities() {}

    /** The features that hold the {@link Part#values()} of an element, or the length of a track or a cable. A two-port with values has none: see {@link DeviceElements#holderOf}. */
    public static List<EStructuralFeature> featuresOf(EObject owner) {
        return Stream.of("inductance", "capacitance", "resistance", "ratio", "length")
                .map(owner.eClass()::getEStructuralFeature)
                .filter(Objects::nonNull)
                .toList();
    }

    /** What the model says of a feature that users type, by a key such as "label"; empty if it says nothing. */
    public static String annotationOf(EStructuralFeature feature, String key) {
        return Objects.requireNonNullElse(EcoreUtil.getAnnotation(feature, "urn:tunewright:field", key), "");
    }

    /** The unit of such a feature. */
    public static Unit unitOf(EStructuralFeature feature) {
        return Unit.valueOf(annotationOf(feature, "unit"));
    }

    /** An element's values as the user would write them. */
    public static List<String> textsOf(Element element) {
        if (element instanceof DeviceElement device) {
            List<Double> values = Elements.toPart(element).values();
            List<DeviceValue> declared = DeviceElements.typeOf(device).values();
            return IntStream.range(0, values.size())
                    .mapToObj(index -> declared.get(index).unit().format(values.get(index), DIGITS))
                    .toList();
        }
        return featuresOf(element).stream()
                .map(feature -> unitOf(feature).format((Double) element.eGet(feature), DIGITS))
                .toList();
    }
}
