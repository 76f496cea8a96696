package org.tunewright.drawing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceValue;
import org.tunewright.compute.internal.devices.CoupledCoils;
import org.tunewright.compute.internal.devices.TappedCoil;

/** The words for a two-port with values. */
public final class DeviceText {
    private DeviceText() {}

    /** Its type's name within a sentence. One that begins with an abbreviation keeps its capitals. */
    static String kind(Device device) {
        String name = device.type().name();
        return name.matches("\\p{Lu}\\p{Ll}.*")
                ? name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1)
                : name;
    }

    /** Its values in their order, and which way round it is. */
    static List<String> values(Device device) {
        return Stream.concat(texts(device, false).stream(), wayRound(device)).toList();
    }

    /** The same with the names of those that their unit does not tell apart. */
    public static List<String> named(Device device) {
        return Stream.concat(texts(device, true).stream(), wayRound(device)).toList();
    }

    /** One text for each value, with three letters of such a name. */
    public static List<String> brief(Device device) {
        return texts(device, true).stream()
                .map(text -> text.replaceFirst("^(\\p{L}{3})\\p{L}+ ", "$1 "))
                .toList();
    }

    /** What a schematic calls a value: the letter that every book has for a coupling, and else its id. */
    public static String letterOf(String valueId) {
        return CoupledCoils.COUPLING.equals(valueId) ? "k" : valueId;
    }

    /** One text for each value. A number always has its name. */
    static List<String> texts(Device device, boolean named) {
        List<DeviceValue> all = device.type().values();
        return IntStream.range(0, all.size())
                .mapToObj(index -> {
                    DeviceValue value = all.get(index);
                    boolean twin = all.stream().anyMatch(other -> other != value && other.unit() == value.unit());
                    return (!value.isPiece() || named && twin ? letterOf(value.id()) + " " : "")
                            + (named && value.pieces() > 1 ? value.pieces() + " x " : "")
                            + value.unit().format(device.values().get(index));
                })
                .toList();
    }

    /** The losses and the strays of its inductors and capacitors. */
    static String details(Device device) {
        List<String> each = device.components().stream().map(PartText::details).toList();
        return each.stream().distinct().count() == 1
                ? each.getFirst()
                : IntStream.range(0, each.size())
                        .filter(index -> !each.get(index).isEmpty())
                        .mapToObj(index -> device.type().values().get(index).id() + ": " + each.get(index))
                        .collect(Collectors.joining(", "));
    }

    private static Stream<String> wayRound(Device device) {
        if (TappedCoil.ID.equals(device.type().id())) {
            return Stream.of(device.isTurned() ? "antenna on the tap" : "source on the tap");
        }
        return device.isTurned() ? Stream.of("turned round") : Stream.empty();
    }
}
