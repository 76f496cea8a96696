package org.tunewright.export;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealReactor;
import org.tunewright.compute.circuit.RealResistor;
import org.tunewright.compute.circuit.RealTransformer;
import org.tunewright.compute.circuit.RealTrap;
import org.tunewright.compute.circuit.Switch;

/** Puts each kind of part into a netlist, and keeps the worst error of the plain models. */
final class SpiceParts {
    private final Netlist netlist;
    private final Optional<ExactSpice> exact;
    /** Where the plain models must be right. */
    private final double[] hertz;

    private double worstError;

    SpiceParts(Netlist netlist, Optional<ExactSpice> exact, double[] hertz) {
        this.netlist = netlist;
        this.exact = exact;
        this.hertz = hertz;
    }

    /** The largest error of a part's impedance so far, as a share of it. */
    double worstError() {
        return worstError;
    }

    /** Adds a part with its pads at a node on the antenna's side, and returns the node on the source's. */
    String append(Part part, String node) {
        String end = node;
        List<Part> pieces = part.withPads();
        for (int i = 0; i < pieces.size(); i++) {
            if (pieces.size() > 1 && i != 1) {
                netlist.other("C", "pad", end, "0", part.padCapacitance());
            } else {
                for (Part piece : Ladder.of(pieces.get(i)).flattened().parts()) {
                    String next = piece.connection() == Connection.SERIES ? netlist.node() : end;
                    place(piece, next, piece.connection() == Connection.SERIES ? end : "0");
                    end = next;
                }
            }
        }
        return end;
    }

    /** Adds the switch itself between two nodes, and returns the node from which the part of its throw goes on to the second. */
    String switchBetween(Switch thrown, String from, String to) {
        if (thrown.offCapacitance() > 0) {
            netlist.other("C", "off", from, to, thrown.offCapacitance());
        }
        String inner = thrown.part().isPresent() ? netlist.node() : to;
        if (thrown.closed()) {
            // SPICE takes no resistor of 0 ohms, and a source of 0 V is a wire.
            netlist.other(thrown.onResistance() > 0 ? "R" : "V", "on", from, inner, thrown.onResistance());
        }
        return inner;
    }

    /** Puts a part without pads between a node on the source's side and the other one. */
    void place(Part part, String from, String to) {
        switch (part) {
            case Part.Inductor coil -> reactor(coil, from, to);
            case Part.Capacitor capacitor -> reactor(capacitor, from, to);
            case RealReactor reactor -> reactor(reactor, from, to);
            case Part.Real real -> reactor(real, from, to);
            case Part.Resistor resistor -> netlist.own("R", from, to, resistor.ohms());
            case Part.Trap trap -> trap(trap, from, to);
            case RealTrap trap -> trap(trap, from, to);
            case RealResistor resistor -> resistor(resistor, from, to);
            case Part.Transformer transformer -> {
                String inner = netlist.node();
                String meter = netlist.other("V", "meter", from, inner, 0);
                netlist.own("E", inner, "0", to, "0", transformer.ratio());
                netlist.own("F", "0", to, meter, transformer.ratio());
            }
            case Part.Line line -> cable(line.cable(), from, "0", to);
            case Part.Stub stub -> cable(stub.cable(), from, to, stub.shorted() ? "0" : netlist.node());
            case RealTransformer transformer ->
                throw new IllegalArgumentException("A transformer is placed piece by piece.");
            case Switch thrown -> throw new IllegalArgumentException("A switch is placed apart from its throw.");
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
        String start = fit.series() > 0 ? netlist.node() : from;
        String end = fit.stray() > 0 && !fit.inductor() ? netlist.node() : to;
        netlist.own(fit.inductor() ? "L" : "C", start, end, fit.value());
        if (fit.series() > 0) {
            netlist.other("R", "series", from, start, fit.series());
        }
        if (fit.across() > 0) {
            netlist.other("R", "across", start, end, 1 / fit.across());
        }
        if (fit.stray() > 0) {
            netlist.other(fit.inductor() ? "C" : "L", "stray", fit.inductor() ? from : end, to, fit.stray());
        }
    }

    private void trap(Part trap, String from, String to) {
        boolean parallel = trap.connection() == Connection.SERIES;
        String middle = parallel ? to : netlist.node();
        place(trap.components().getFirst(), from, middle);
        place(trap.components().getLast(), parallel ? from : middle, to);
    }

    private void resistor(RealResistor resistor, String from, String to) {
        String inner = resistor.henries() > 0 ? netlist.node() : to;
        place(resistor.nominal(), from, inner);
        if (resistor.henries() > 0) {
            netlist.other("L", "stray", inner, to, resistor.henries());
        }
        if (resistor.farads() > 0) {
            netlist.other("C", "stray", from, to, resistor.farads());
        }
    }

    /** An ideal line, and its loss as a matched attenuator at the far end. The plain one has the loss of the middle of the bands. */
    private void cable(Cable cable, String plus, String minus, String far) {
        String end = cable.lossDbPerMetre() > 0 ? netlist.node() : far;
        netlist.own("T", plus, minus, end, "0", "Z0=" + cable.impedance(), "TD=" + cable.phase(1) / (2 * Math.PI));
        if (cable.lossDbPerMetre() > 0) {
            String varying = cable.attenuation(1) + "*sqrt(max(hertz,1))";
            double least = cable.attenuation(hertz[0]);
            double most = cable.attenuation(hertz[hertz.length - 1]);
            double nepers = (least + most) / 2;
            worstError = exact.isPresent() ? 0 : Math.max(worstError, most - least);
            Object arm = exact.isPresent()
                    ? "r='" + cable.impedance() + "*tanh(" + varying + "/2)'"
                    : cable.impedance() * Math.tanh(nepers / 2);
            String middle = netlist.node();
            netlist.other("R", "loss", end, middle, arm);
            netlist.other("R", "loss", middle, far, arm);
            netlist.other(
                    "R",
                    "loss",
                    middle,
                    "0",
                    exact.isPresent()
                            ? "r='" + cable.impedance() + "/sinh(" + varying + ")'"
                            : cable.impedance() / Math.sinh(nepers));
        }
    }
}
