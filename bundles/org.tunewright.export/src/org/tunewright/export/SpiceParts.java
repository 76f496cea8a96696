package org.tunewright.export;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealPart;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.internal.board.LineSection;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.circuit.Mounted;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.circuit.RealResistor;
import org.tunewright.compute.internal.circuit.RealTransformer;
import org.tunewright.compute.internal.circuit.RealTrap;
import org.tunewright.compute.internal.parts.ImpossiblePartException;
import org.tunewright.drawing.DeviceCell;
import org.tunewright.drawing.PartText;

/** Puts each kind of part into a netlist, and keeps the worst error of the plain models. */
final class SpiceParts {
    private final SpiceLines lines;
    private final SpiceDevices devices;
    private final Optional<ExactSpice> exact;
    /** Where the plain models must be right. */
    private final double[] hertz;

    /** Names the part of a throw, which comes after its switch. */
    private final Runnable beforeThrow;

    private double worstError;
    /** The pin that a differential part takes beside the source's, and whether one has. */
    private String secondPin = "";

    private boolean secondPinTaken;

    SpiceParts(SpiceLines lines, ExactSpice tables, boolean exactly, double[] hertz, Runnable beforeThrow) {
        devices = new SpiceDevices(lines, this, tables, exactly, hertz);
        this.beforeThrow = beforeThrow;
        this.lines = lines;
        exact = Optional.of(tables).filter(any -> exactly);
        this.hertz = hertz;
    }

    /** The largest error of a part's impedance so far, as a share of it. */
    double worstError() {
        return worstError;
    }

    void noteError(double share) {
        worstError = Math.max(worstError, share);
    }

    /** Begins a feed, whose source has a second pin of this name if a part asks for one. */
    void offerSecondPin(String name) {
        secondPin = name;
        secondPinTaken = false;
    }

    String takeSecondPin() {
        secondPinTaken = true;
        return secondPin;
    }

    /** The second pin of the present feed, if it has one. */
    Optional<String> secondPin() {
        return Optional.of(secondPin).filter(any -> secondPinTaken);
    }

    /** Adds a part with its pads at a node on the antenna's side, and returns the node on the source's. */
    String append(Part part, String node) {
        if (secondPinTaken) {
            throw new InputException(
                    "The " + PartText.kind(part)
                            + " lies between the source and a balun, where SPICE would need it for both pins. Move the balun next to the source.");
        }
        String end = node;
        if (part instanceof Block block) {
            return block(block, node);
        }
        List<Part> pieces = part.withPads();
        for (int i = 0; i < pieces.size(); i++) {
            if (pieces.size() > 1 && i != 1) {
                lines.other("C", "pad", end, "0", part.padCapacitance());
            } else {
                for (Part piece : Ladder.of(pieces.get(i)).flattened().parts()) {
                    String next = piece.connection() == Connection.SERIES ? lines.node() : end;
                    place(piece, next, piece.connection() == Connection.SERIES ? end : "0");
                    end = next;
                }
            }
        }
        return end;
    }

    /** A block of parts is those parts, and a track or a cable a line. Where no plain element will do, its data are tabled. */
    private String block(Block block, String node) {
        if (block.parts().isPresent()) {
            String end = node;
            for (Part piece : block.parts().get().parts()) {
                end = append(piece, end);
            }
            return end;
        }
        String next = lines.node();
        if (exact.isEmpty() && block.twoPort() instanceof LineSection section) {
            Cable middle = section.line().cable(section.length(), (hertz[0] + hertz[hertz.length - 1]) / 2);
            cable(middle, next, "0", node);
            for (double each : hertz) {
                Cable real = section.line().cable(section.length(), each);
                worstError = Math.max(
                        worstError,
                        Math.hypot(
                                real.attenuation(each) - middle.attenuation(each),
                                real.phase(each) - middle.phase(each)));
            }
        } else {
            devices.table(block, DeviceCell.hasTwoPins(block), next, node);
        }
        return next;
    }

    /** Adds the switch itself between two nodes, and returns the node from which the part of its throw goes on to the second. */
    private String switchBetween(Switch thrown, String from, String to) {
        if (thrown.offCapacitance() > 0) {
            lines.other("C", "off", from, to, thrown.offCapacitance());
        }
        String inner = thrown.part().isPresent() ? lines.node() : to;
        if (thrown.closed()) {
            // SPICE takes no resistor of 0 ohms, and a source of 0 V is a wire.
            lines.other(thrown.onResistance() > 0 ? "R" : "V", "on", from, inner, thrown.onResistance());
        }
        return inner;
    }

    /** Puts a part without pads between a node on the source's side and the other one. */
    void place(Part part, String from, String to) {
        switch (part) {
            case Part.Inductor coil -> reactor(coil, from, to);
            case Part.Capacitor capacitor -> reactor(capacitor, from, to);
            case RealReactor reactor -> reactor(reactor, from, to);
            case Made made -> place(made.body(), from, to);
            case Part.Real real -> reactor(real, from, to);
            case Part.Resistor resistor -> lines.own("R", from, to, resistor.ohms());
            case Part.Trap trap -> trap(trap, from, to);
            case RealTrap trap -> trap(trap, from, to);
            case RealResistor resistor -> resistor(resistor, from, to);
            case Part.Transformer transformer -> {
                String inner = lines.node();
                String meter = lines.other("V", "meter", from, inner, 0);
                lines.own("E", inner, "0", to, "0", transformer.ratio());
                lines.own("F", "0", to, meter, transformer.ratio());
            }
            case Part.Line line -> cable(line.cable(), from, "0", to);
            case Part.Stub stub -> cable(stub.cable(), from, to, stub.shorted() ? "0" : lines.node());
            case RealTransformer transformer ->
                throw new IllegalArgumentException("A transformer is placed piece by piece.");
            case Switch thrown -> {
                String inner = switchBetween(thrown, from, to);
                thrown.part().ifPresent(held -> {
                    beforeThrow.run();
                    place(held, inner, to);
                });
            }
            case Mounted mounted -> {
                String pad = mounted.via() > 0 ? lines.node() : to;
                if (mounted.via() > 0) {
                    lines.other("L", "via", pad, to, mounted.via());
                }
                place(mounted.acting(), from, pad);
            }
            case Device device -> devices.place(device, from, to);
            case Block block -> throw new IllegalArgumentException("A block is placed piece by piece.");
            case RealPart foreign -> throw ImpossiblePartException.ofUnknownKind();
        }
    }

    private void reactor(Part part, String from, String to) {
        if (exact.isPresent()) {
            exact.get().place(part, from, to);
            return;
        }
        PlainFit fit = PlainFit.of(part, hertz);
        Arrays.stream(hertz)
                .forEach(each -> worstError = Math.max(
                        worstError,
                        fit.impedance(each)
                                .divide(part.impedance(each))
                                .subtract(1)
                                .abs()));
        String start = fit.series() > 0 ? lines.node() : from;
        String end = fit.stray() > 0 && !fit.inductor() ? lines.node() : to;
        lines.own(fit.inductor() ? "L" : "C", start, end, fit.value());
        if (fit.series() > 0) {
            lines.other("R", "series", from, start, fit.series());
        }
        if (fit.across() > 0) {
            lines.other("R", "across", start, end, 1 / fit.across());
        }
        if (fit.stray() > 0) {
            lines.other(fit.inductor() ? "C" : "L", "stray", fit.inductor() ? from : end, to, fit.stray());
        }
    }

    private void trap(Part trap, String from, String to) {
        boolean parallel = trap.connection() == Connection.SERIES;
        String middle = parallel ? to : lines.node();
        place(trap.components().getFirst(), from, middle);
        place(trap.components().getLast(), parallel ? from : middle, to);
    }

    private void resistor(RealResistor resistor, String from, String to) {
        String inner = resistor.henries() > 0 ? lines.node() : to;
        place(resistor.nominal(), from, inner);
        if (resistor.henries() > 0) {
            lines.other("L", "stray", inner, to, resistor.henries());
        }
        if (resistor.farads() > 0) {
            lines.other("C", "stray", from, to, resistor.farads());
        }
    }

    private void cable(Cable cable, String plus, String minus, String far) {
        cable(cable, cable::attenuation, List.of(plus, minus, far, "0"));
    }

    /**
     * An ideal line, and its loss as a matched attenuator at the far end. The plain one has the loss of the middle of the bands.
     *
     * @param loss in nepers, by the frequency: one part grows with its root, and any other in proportion
     * @param nodes the near end's two, and the far end's
     */
    void cable(Cable cable, DoubleUnaryOperator loss, List<String> nodes) {
        String far = nodes.get(2);
        String end = cable.lossDbPerMetre() > 0 ? lines.node() : far;
        lines.own(
                "T",
                nodes.get(0),
                nodes.get(1),
                end,
                nodes.get(3),
                "Z0=" + cable.impedance(),
                "TD=" + cable.phase(1) / (2 * Math.PI));
        if (cable.lossDbPerMetre() > 0) {
            // At 1 Hz the loss is the sum of its parts, and at 4 Hz it is twice the one and four times the other.
            double linear = loss.applyAsDouble(4) / 2 - loss.applyAsDouble(1);
            String varying = "(" + (loss.applyAsDouble(1) - linear) + "*sqrt(max(hertz,1))+(" + linear + ")*hertz)";
            double least = loss.applyAsDouble(hertz[0]);
            double most = loss.applyAsDouble(hertz[hertz.length - 1]);
            double nepers = (least + most) / 2;
            worstError = exact.isPresent() ? 0 : Math.max(worstError, most - least);
            Object arm = exact.isPresent()
                    ? "r='" + cable.impedance() + "*tanh(" + varying + "/2)'"
                    : cable.impedance() * Math.tanh(nepers / 2);
            String middle = lines.node();
            lines.other("R", "loss", end, middle, arm);
            lines.other("R", "loss", middle, far, arm);
            lines.other(
                    "R",
                    "loss",
                    middle,
                    nodes.get(3),
                    exact.isPresent()
                            ? "r='" + cable.impedance() + "/sinh(" + varying + ")'"
                            : cable.impedance() / Math.sinh(nepers));
        }
    }
}
