package org.tunewright.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.board.LineSection;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.drawing.PartText;

/** The subcircuit that joins the two legs of a balanced network. It holds the cables that they share, and a leg has pins for those. */
final class SpiceLegs {
    /** SPICE's line joins neither end to ground, and every node needs a way there. So many ohms take nothing from the signal. */
    private static final double LEAK = 1e9;

    private final SpiceLines lines = new SpiceLines(List.of());
    private final SpiceParts parts;
    private final double hertz;
    private final List<String> pins = new ArrayList<>();

    SpiceLegs(Sweep antenna, boolean exact, double[] frequencies) {
        parts = new SpiceParts(lines, new ExactSpice(lines, antenna), exact, frequencies, () -> {});
        hertz = frequencies[frequencies.length / 2];
    }

    /** Takes a board's cable from a leg at a node on the antenna's side, and returns the leg's node on the source's. */
    String add(LineSection.Lead lead, SpiceLines leg, String node) {
        lines.comment("Board, " + lead.label());
        lines.begin("board");
        return through(
                lead.type().cable(lead.length(), hertz),
                each -> lead.type().cable(lead.length(), each).attenuation(each),
                leg,
                node);
    }

    /** The same for a line or a stub of the network, as the design holds it. */
    String add(String name, Part whole, SpiceLines leg, String node) {
        lines.comment("Part " + name + ", " + PartText.of(whole));
        lines.begin(name);
        if (whole.nominal() instanceof Part.Stub stub) {
            String pin = pin(leg, node);
            String end = stub.shorted() ? "0" : lines.node();
            parts.cable(stub.cable(), stub.cable()::attenuation, List.of(pin + "_a", pin + "_b", end, "0"));
            return node;
        }
        Cable cable = ((Part.Line) whole.nominal()).cable();
        return through(cable, cable::attenuation, leg, node);
    }

    /** The pins that a leg has after its source and its antenna. */
    List<String> pins() {
        return pins;
    }

    double worstError() {
        return parts.worstError();
    }

    @Override
    public String toString() {
        return ".subckt match source_a source_b antenna_a antenna_b\n" + legOf("a") + legOf("b") + lines
                + ".ends match\n";
    }

    private String legOf(String side) {
        return Stream.concat(Stream.of("source", "antenna"), pins.stream())
                .map(pin -> pin + "_" + side)
                .collect(Collectors.joining(" ", "X" + side + " ", " match_leg\n"));
    }

    private String through(Cable cable, DoubleUnaryOperator loss, SpiceLines leg, String node) {
        String next = leg.node();
        String far = pin(leg, node);
        String near = pin(leg, next);
        parts.cable(cable, loss, List.of(near + "_a", near + "_b", far + "_a", far + "_b"));
        return next;
    }

    private String pin(SpiceLines leg, String node) {
        String pin = "cable" + (pins.size() + 1);
        pins.add(pin);
        leg.other("V", pin, pin, node, 0);
        leg.other("R", pin, pin, "0", LEAK);
        return pin;
    }
}
