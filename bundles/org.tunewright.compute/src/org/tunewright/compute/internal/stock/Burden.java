package org.tunewright.compute.internal.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceModel;
import org.tunewright.compute.circuit.DeviceValue;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Node;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Mounted;

/**
 * What a part bears. Inside a trap or along a cable, the largest value counts.
 *
 * @param volts peak, across it
 * @param amperes peak, through it
 * @param watts mean, turned into heat; with a balun's, what goes into the common mode
 * @param pieces for a {@link Device}, what each of its components bears; of equal ones, the most
 */
public record Burden(double volts, double amperes, double watts, List<Burden> pieces) {
    /** That of a part with no power. */
    public static final Burden NONE = new Burden(0, 0, 0);

    private static final int PLACES_PER_RADIAN = 30;

    /** That of a part in one piece. */
    public Burden(double volts, double amperes, double watts) {
        this(volts, amperes, watts, List.of());
    }

    /** The stress on each part at one frequency. */
    public static List<Burden> at(Ladder ladder, double hertz, Complex antenna, double sourceResistance, double watts) {
        List<List<Part>> groups = ladder.parts().stream().map(Part::withPads).toList();
        List<Node> nodes = new Ladder(groups.stream().flatMap(List::stream).toList())
                .nodes(hertz, antenna, sourceResistance, watts);
        List<Burden> stresses = new ArrayList<>();
        int first = 0;
        for (List<Part> group : groups) {
            int body = Math.min(1, group.size() - 1);
            stresses.add(between(group.get(body), hertz, nodes.get(first + body), nodes.get(first + body + 1)));
            first += group.size();
        }
        return stresses;
    }

    private static Burden between(Part part, double hertz, Node antennaSide, Node sourceSide) {
        boolean series = part.connection() == Connection.SERIES;
        double heat = part.lossless() ? 0 : sourceSide.power() - antennaSide.power();
        Complex voltage = series ? sourceSide.voltage().subtract(antennaSide.voltage()) : sourceSide.voltage();
        Complex current = series ? sourceSide.current() : sourceSide.current().subtract(antennaSide.current());
        if (part.nominal() instanceof Device device) {
            return inside(device, hertz, antennaSide, sourceSide, heat);
        }
        if (part instanceof Mounted mounted) {
            // Some of the node's voltage is across the via.
            Complex own = voltage.subtract(current.multiply(new Complex(0, 2 * Math.PI * hertz * mounted.via())));
            return within(mounted.part(), hertz, new Node(own, current), heat);
        }
        return switch (part.nominal()) {
            case Part.Transformer transformer ->
                new Burden(antennaSide.voltage().abs(), antennaSide.current().abs(), heat)
                        .max(new Burden(
                                sourceSide.voltage().abs(), sourceSide.current().abs(), 0));
            case Part.Line line -> along(line.cable(), hertz, sourceSide, heat);
            default -> within(part, hertz, new Node(voltage, current), heat);
        };
    }

    /** A piece of which the model tells nothing is taken to bear what the terminals do. */
    private static Burden inside(Device device, double hertz, Node antennaSide, Node sourceSide, double heat) {
        Burden terminals = new Burden(
                Math.max(antennaSide.voltage().abs(), sourceSide.voltage().abs()),
                Math.max(antennaSide.current().abs(), sourceSide.current().abs()),
                heat);
        List<DeviceModel.Piece> told = device.pieces(hertz, antennaSide, sourceSide);
        List<Burden> pieces = device.type().values().stream()
                .filter(DeviceValue::isPiece)
                .map(value -> told.stream()
                        .filter(piece -> piece.valueId().equals(value.id()))
                        .map(piece -> new Burden(
                                piece.voltage().abs(), piece.current().abs(), piece.watts()))
                        .reduce(Burden::max)
                        .orElse(terminals))
                .toList();
        Burden most = pieces.stream().reduce(Burden::max).orElse(terminals);
        return new Burden(most.volts, most.amperes, heat, pieces);
    }

    /** In a part with two terminals, from the voltage across them and the current through them. */
    private static Burden within(Part part, double hertz, Node terminals, double heat) {
        Burden outside =
                new Burden(terminals.voltage().abs(), terminals.current().abs(), heat);
        return switch (part.nominal()) {
            case Part.Stub stub -> along(stub.cable(), hertz, terminals, heat);
            case Part.Trap trap ->
                part.components().stream()
                        .map(half -> half.impedance(hertz).abs())
                        .filter(ohms -> ohms > 0 && Double.isFinite(ohms))
                        .map(ohms -> part.connection() == Connection.SERIES
                                ? new Burden(0, outside.volts / ohms, 0)
                                : new Burden(outside.amperes * ohms, 0, 0))
                        .reduce(outside, Burden::max);
            default -> outside;
        };
    }

    /** The standing wave repeats every half wavelength and is largest near the source, so half a wavelength is enough. */
    private static Burden along(Cable cable, double hertz, Node input, double heat) {
        double reach = Math.min(1, Math.PI / cable.phase(hertz));
        int places = 1 + (int) (PLACES_PER_RADIAN * reach * cable.phase(hertz));
        return IntStream.rangeClosed(0, places)
                .mapToObj(place -> {
                    Complex travelled =
                            new Complex(cable.attenuation(hertz), cable.phase(hertz)).multiply(reach * place / places);
                    Complex voltage = input.voltage()
                            .multiply(travelled.cosh())
                            .subtract(input.current().multiply(travelled.sinh()).multiply(cable.impedance()));
                    Complex current = input.current()
                            .multiply(travelled.cosh())
                            .subtract(input.voltage().multiply(travelled.sinh()).divide(cable.impedance()));
                    return new Burden(voltage.abs(), current.abs(), heat);
                })
                .reduce(NONE, Burden::max);
    }

    /** The larger of each figure. */
    public Burden max(Burden other) {
        List<Burden> inside = pieces.isEmpty() ? other.pieces : pieces;
        if (!pieces.isEmpty() && !other.pieces.isEmpty()) {
            inside = IntStream.range(0, pieces.size())
                    .mapToObj(index -> pieces.get(index).max(other.pieces.get(index)))
                    .toList();
        }
        return new Burden(
                Math.max(volts, other.volts), Math.max(amperes, other.amperes), Math.max(watts, other.watts), inside);
    }
}
