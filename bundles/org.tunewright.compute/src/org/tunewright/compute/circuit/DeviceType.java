package org.tunewright.compute.circuit;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.tunewright.compute.InputException;

/**
 * A kind of two-port with values, as the extension point {@code org.tunewright.compute.parts} declares it. {@code
 * org.tunewright.compute.strategy.Devices} has those that are declared.
 *
 * @param id the word by which designs, JSON and the command line name it
 * @param name what the palette and messages call it
 * @param description one sentence on what it is for; it may be empty
 * @param designator the letters before the number in the name of such a part
 * @param counts how many parts it counts as
 * @param values in the order of {@link Part#values()}: the inductors and capacitors come first, whatever order is given
 * @param model its physics
 */
public record DeviceType(
        String id,
        String name,
        String description,
        String designator,
        int counts,
        List<DeviceValue> values,
        DeviceModel model) {
    /** Checks and orders the values. */
    public DeviceType {
        Objects.requireNonNull(id);
        Objects.requireNonNull(name);
        Objects.requireNonNull(description);
        Objects.requireNonNull(model);
        values = values.stream()
                .sorted(Comparator.comparing(value -> !value.isPiece()))
                .toList();
        if (values.isEmpty() || values.stream().map(DeviceValue::id).distinct().count() < values.size()) {
            throw new InputException("A part needs at least one value, and each an id of its own.");
        }
        if (counts < 1 || !designator.matches("[A-Z]{1,3}")) {
            throw new InputException("A part counts as one or more, and its designator is one to three capitals.");
        }
    }

    /** A part of this type with the usual values, whose inductors and capacitors have no loss. */
    public Device usual() {
        List<Part> pieces = values.stream()
                .filter(DeviceValue::isPiece)
                .<Part>map(value -> value.kind() == DeviceValue.Kind.CAPACITOR
                        ? new Part.Capacitor(Connection.SERIES, value.usual())
                        : new Part.Inductor(Connection.SERIES, value.usual()))
                .toList();
        List<Double> numbers =
                values.stream().skip(pieces.size()).map(DeviceValue::usual).toList();
        return Device.of(this, pieces, numbers);
    }

    /**
     * Where a value is among the {@link #values()}.
     *
     * @throws InputException if it has none with that id
     */
    public int indexOf(String valueId) {
        for (int index = 0; index < values.size(); index++) {
            if (values.get(index).id().equals(valueId)) {
                return index;
            }
        }
        throw new InputException("The part \"" + id + "\" has no value \"" + valueId + "\". It has "
                + String.join(", ", values.stream().map(DeviceValue::id).toList()) + ".");
    }

    /** Two are equal if they declare the same, and their models are of one class or, as records, equal. */
    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof DeviceType type
                        && id.equals(type.id)
                        && counts == type.counts
                        && values.equals(type.values)
                        && (model instanceof Record
                                ? model.equals(type.model)
                                : model.getClass() == type.model.getClass());
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
