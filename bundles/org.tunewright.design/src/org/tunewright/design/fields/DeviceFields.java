package org.tunewright.design.fields;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.DeviceValue;
import org.tunewright.design.parts.DeviceElements;
import org.tunewright.model.DesignPackage.Literals;
import org.tunewright.model.DeviceElement;

/** The fields of a two-port with values: each value by its id, as {@code primary}, and what its piece has besides, as {@code primary.q}. */
final class DeviceFields {
    private DeviceFields() {}

    static Stream<Field> allOf(DeviceElement element) {
        return DeviceElements.typeOf(element).values().stream()
                .flatMap(value -> Field.allOf(DeviceElements.holderOf(element, value.id())).stream()
                        .map(Field::feature)
                        .filter(feature ->
                                value.isPiece() ? isOfPiece(feature, value) : feature == Literals.DEVICE_SETTING__VALUE)
                        .map(feature -> new Field(feature, Optional.of(value))));
    }

    /** Whether such a field holds the value itself. */
    static boolean isValue(Field field) {
        return field.feature() == Literals.DEVICE_SETTING__VALUE
                || field.feature() == Literals.INDUCTOR_ELEMENT__INDUCTANCE
                || field.feature() == Literals.CAPACITOR_ELEMENT__CAPACITANCE;
    }

    static void requireChangeable(DeviceElement element) {
        if (DeviceElements.isMissing(element)) {
            throw new InputException("The plug-in of " + element.getName() + " (\"" + element.getType()
                    + "\") is missing, so its values cannot change. Install the plug-in.");
        }
    }

    /** The place, the lock, the tolerance and the ratings are the whole part's. A winding cannot be bought by itself. */
    private static boolean isOfPiece(EStructuralFeature feature, DeviceValue value) {
        return Literals.REACTOR.isSuperTypeOf(feature.getEContainingClass())
                && !(value.kind() == DeviceValue.Kind.WINDING && feature == Literals.REACTOR__PART_NUMBER);
    }
}
