package org.tunewright.compute.tolerance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Mounted;
import org.tunewright.compute.circuit.Node;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Assessment;

/**
 * The most that one part must bear over the bands. Inside a trap or along a cable, the largest value counts.
 *
 * @param volts peak, across it
 * @param amperes peak, through it
 * @param watts mean, turned into heat
 */
public record Stress(double volts, double amperes, double watts) {
    static final Stress NONE = new Stress(0, 0, 0);
    private static final int PLACES_PER_RADIAN = 30;

    /** The stress on each part, when the source has so many watts available. */
    public static List<Stress> of(Assessment assessment, double watts) {
        return new Stresses(assessment, InputException.requirePositive("transmit power", watts)).ofParts();
    }

    /**
     * The stress on the switch, at its worst throw; none without a switch. The voltage is what its open throws must block.
     *
     * @since 1.1
     */
    public static Optional<Stress> ofSwitch(Assessment assessment, double watts) {
        return assessment.network().settings().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Stresses(assessment, InputException.requirePositive("transmit power", watts)).ofSwitch());
    }

    /** The stress on each part at one frequency. */
    public static List<Stress> at(Ladder ladder, double hertz, Complex antenna, double sourceResistance, double watts) {
        List<List<Part>> groups = ladder.parts().stream().map(Part::withPads).toList();
        List<Node> nodes = new Ladder(groups.stream().flatMap(List::stream).toList())
                .nodes(hertz, antenna, sourceResistance, watts);
        List<Stress> stresses = new ArrayList<>();
        int first = 0;
        for (List<Part> group : groups) {
            int body = Math.min(1, group.size() - 1);
            stresses.add(between(group.get(body), hertz, nodes.get(first + body), nodes.get(first + body + 1)));
            first += group.size();
        }
        return stresses;
    }

    private static Stress between(Part part, double hertz, Node antennaSide, Node sourceSide) {
        boolean series = part.connection() == Connection.SERIES;
        double heat = part.lossless() ? 0 : sourceSide.power() - antennaSide.power();
        Complex voltage = series ? sourceSide.voltage().subtract(antennaSide.voltage()) : sourceSide.voltage();
        Complex current = series ? sourceSide.current() : sourceSide.current().subtract(antennaSide.current());
        if (part instanceof Mounted mounted) {
            // Some of the node's voltage is across the via.
            Complex own = voltage.subtract(current.multiply(new Complex(0, 2 * Math.PI * hertz * mounted.via())));
            return within(mounted.part(), hertz, new Node(own, current), heat);
        }
        return switch (part.nominal()) {
            case Part.Transformer transformer ->
                new Stress(antennaSide.voltage().abs(), antennaSide.current().abs(), heat)
                        .max(new Stress(
                                sourceSide.voltage().abs(), sourceSide.current().abs(), 0));
            case Part.Line line -> along(line.cable(), hertz, sourceSide, heat);
            default -> within(part, hertz, new Node(voltage, current), heat);
        };
    }

    /** In a part with two terminals, from the voltage across them and the current through them. */
    private static Stress within(Part part, double hertz, Node terminals, double heat) {
        Stress outside =
                new Stress(terminals.voltage().abs(), terminals.current().abs(), heat);
        return switch (part.nominal()) {
            case Part.Stub stub -> along(stub.cable(), hertz, terminals, heat);
            case Part.Trap trap ->
                part.components().stream()
                        .map(half -> half.impedance(hertz).abs())
                        .filter(ohms -> ohms > 0 && Double.isFinite(ohms))
                        .map(ohms -> part.connection() == Connection.SERIES
                                ? new Stress(0, outside.volts / ohms, 0)
                                : new Stress(outside.amperes * ohms, 0, 0))
                        .reduce(outside, Stress::max);
            default -> outside;
        };
    }

    /** The standing wave repeats every half wavelength and is largest near the source, so half a wavelength is enough. */
    private static Stress along(Cable cable, double hertz, Node input, double heat) {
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
                    return new Stress(voltage.abs(), current.abs(), heat);
                })
                .reduce(NONE, Stress::max);
    }

    Stress max(Stress other) {
        return new Stress(Math.max(volts, other.volts), Math.max(amperes, other.amperes), Math.max(watts, other.watts));
    }
}
