package org.tunewright.compute.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.circuit.Form;
import org.tunewright.compute.internal.circuit.RealTransformer;
import org.tunewright.compute.internal.circuit.StoredModel;
import org.tunewright.compute.internal.circuit.Wrappers;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/**
 * A matching network.
 *
 * @param parts listed from the antenna to the source
 */
public record Ladder(List<Part> parts) {
    /** A plain wire. */
    public static final Ladder EMPTY = new Ladder(List.of());

    /** Copies the list. */
    public Ladder {
        parts = List.copyOf(parts);
    }

    /** A ladder of these parts, the first at the antenna. */
    public static Ladder of(Part... parts) {
        return new Ladder(List.of(parts));
    }

    /** The number of parts to buy: a trap counts as two, a {@link Device} as its type says, and a transformer or a block is not counted. */
    public int partCount() {
        return parts.stream().mapToInt(part -> piecesOf(part.nominal())).sum();
    }

    /** Whether no part turns power into heat. */
    public boolean lossless() {
        return parts.stream().allMatch(Part::lossless);
    }

    /** The first parts, counted from the antenna: what lies between the antenna and that node. */
    public Ladder upTo(int node) {
        return new Ladder(parts.subList(0, node));
    }

    /** This ladder with a part inserted; index 0 is at the antenna. */
    public Ladder with(int index, Part part) {
        List<Part> changed = new ArrayList<>(parts);
        changed.add(index, part);
        return new Ladder(changed);
    }

    /** This ladder with a part added at the source's end. */
    public Ladder with(Part part) {
        return with(parts.size(), part);
    }

    /** This ladder with one part taken out. */
    public Ladder without(int index) {
        List<Part> changed = new ArrayList<>(parts);
        changed.remove(index);
        return new Ladder(changed);
    }

    /** This ladder with one part replaced. */
    public Ladder replacing(int index, Part part) {
        return without(index).with(index, part);
    }

    /** The same circuit with each pad and each piece of a {@link RealTransformer} as a part of its own. */
    public Ladder flattened() {
        return new Ladder(parts.stream()
                .flatMap(part -> part.withPads().stream())
                .flatMap(part ->
                        part instanceof RealTransformer transformer ? transformer.pieces().stream() : Stream.of(part))
                .toList());
    }

    /** The impedance that the source sees; {@link Reflection#OPEN} for an open. */
    public Complex inputImpedance(double hertz, Complex antenna) {
        return carry(hertz, antenna).impedance();
    }

    /** The impedance looking towards the antenna from every node: the antenna's own first, the source's view last. */
    public List<Complex> nodeImpedances(double hertz, Complex antenna) {
        return IntStream.rangeClosed(0, parts.size())
                .mapToObj(node -> upTo(node).inputImpedance(hertz, antenna))
                .toList();
    }

    /** The network alone between two ports of this resistance. Port 1 is the source's side and port 2 the antenna's. */
    public Scattering scattering(double hertz, double reference) {
        Port forward = carry(hertz, new Complex(reference));
        Port backward = mirrored().carry(hertz, new Complex(reference));
        return new Scattering(
                forward.reflection(reference), forward.transmission(reference), backward.reflection(reference));
    }

    /** Its chain matrix, whose columns are the voltage and the current into an open and into a short. */
    public ChainMatrix chainMatrix(double hertz) {
        Node open = carry(hertz, Reflection.OPEN).node();
        Node shorted = carry(hertz, Complex.ZERO).node();
        return new ChainMatrix(open.voltage(), shorted.voltage(), open.current(), shorted.current());
    }

    /** The response at every point of the antenna's sweep, for a source of this resistance. */
    public Response respond(Sweep antenna, double sourceResistance) {
        return respond(antenna, Surroundings.of(sourceResistance));
    }

    /** The response with any source, and an antenna that may lose power. */
    public Response respond(Sweep antenna, Surroundings surroundings) {
        return new Response(this, antenna, surroundings);
    }

    /**
     * The same circuit as the antenna sees it, with the source for its load. Its parts are those of {@link #flattened()}, in reverse.
     */
    public Ladder mirrored() {
        return new Ladder(flattened().parts.stream()
                .map(part -> switch (part) {
                    case Part.Transformer(double ratio) -> new Part.Transformer(1 / ratio);
                    case Block block -> block.mirrored();
                    case Device device -> device.turned();
                    default -> part;
                })
                .toList()
                .reversed());
    }

    /** Peak voltage and current at the antenna and after each part, when the source has so many watts available. */
    public List<Node> nodes(double hertz, Complex antenna, double sourceResistance, double watts) {
        List<Node> unit = IntStream.rangeClosed(0, parts.size())
                .mapToObj(node -> upTo(node).carry(hertz, antenna).node())
                .toList();
        Complex drive = unit.getLast().voltage().add(unit.getLast().current().multiply(sourceResistance));
        Complex scale = new Complex(Math.sqrt(8 * watts * sourceResistance)).divide(drive);
        return unit.stream()
                .map(node ->
                        new Node(node.voltage().multiply(scale), node.current().multiply(scale)))
                .toList();
    }

    /** The points of a sweep that the data of every vendor part and block cover. */
    public Sweep covered(Sweep sweep) {
        List<DoublePredicate> known = new ArrayList<>();
        for (Part part : parts) {
            part.components()
                    .forEach(component -> component.vendorOf(0).ifPresent(vendor -> known.add(vendor.data()::covers)));
            (part instanceof Block block ? block.twoPort().range() : StoredModel.rangeOf(part))
                    .ifPresent(range -> known.add(
                            hertz -> hertz >= range.low() * (1 - 1e-9) && hertz <= range.high() * (1 + 1e-9)));
        }
        if (known.stream().allMatch(each -> each.test(sweep.low()) && each.test(sweep.high()))) {
            return sweep;
        }
        double[] hertz = Arrays.stream(sweep.frequencies())
                .filter(f -> known.stream().allMatch(each -> each.test(f)))
                .toArray();
        if (hertz.length < 2) {
            throw new InputException("The data of the vendor parts or the two-ports miss the antenna's ("
                    + sweep.range() + "). Choose others.");
        }
        return Sweep.of(hertz, sweep::at);
    }

    /** Whether another ladder has the same kinds of part in the same places. The order inside one arm does not matter. */
    public boolean hasFormOf(Ladder other) {
        return Form.of(this, part -> false).equals(Form.of(other, part -> false))
                && deviceTypes().equals(other.deviceTypes());
    }

    /** This ladder before a source. Only a {@linkplain Device#isDifferential() differential} part depends on that. */
    public Ladder drivenBy(Surroundings surroundings) {
        Ladder driven = this;
        for (int index = 0; index < parts.size(); index++) {
            if (parts.get(index).nominal() instanceof Device device && device.isDifferential()) {
                driven = driven.replacing(index, Wrappers.around(parts.get(index), device.drivenBy(surroundings)));
            }
        }
        return driven;
    }

    private List<String> deviceTypes() {
        return parts.stream()
                .flatMap(part -> Device.in(part).stream())
                .map(device -> device.type().id())
                .toList();
    }

    private Port carry(double hertz, Complex antenna) {
        Port port = new Port();
        port.terminate(antenna.getReal(), antenna.getImaginary());
        parts.forEach(part -> Rung.of(part).carry(port, hertz));
        return port;
    }

    private static int piecesOf(Part nominal) {
        if (nominal instanceof Part.Transformer || nominal instanceof Block) {
            return 0;
        }
        if (nominal instanceof Device device) {
            return device.type().counts();
        }
        return nominal instanceof Part.Trap ? 2 : 1;
    }
}
