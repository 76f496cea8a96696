package org.tunewright.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealReactor;
import org.tunewright.compute.circuit.RealResistor;
import org.tunewright.compute.circuit.RealTransformer;
import org.tunewright.compute.circuit.RealTrap;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.Evaluation;
import org.tunewright.drawing.PartText;

/**
 * The network as a subcircuit for AC analysis. What depends on the frequency (a constant Q, the loss of a cable, a vendor's
 * data) is written with ngspice's variable {@code hertz}. Users' names stand only in comments.
 */
final class SpiceText {
    private static final int MOST_TABLE_POINTS = 2001;

    private final Evaluation evaluation;
    private final Writer out;
    private final StringBuilder text = new StringBuilder();
    private int nodes;
    private int devices;

    SpiceText(Evaluation evaluation, Writer out) {
        this.evaluation = evaluation;
        this.out = out;
    }

    void write() throws IOException {
        comment("Tunewright design " + evaluation.design().getName());
        comment("The matching network. Pins are the source and the antenna, and ground is node 0.");
        text.append(".subckt match source antenna\n");
        String node = "antenna";
        for (int i = 0; i < evaluation.elements().size(); i++) {
            Part part = evaluation.ladder().parts().get(i);
            comment("Part " + evaluation.elements().get(i).getName() + ", " + PartText.of(part) + " "
                    + PartText.partNumber(part));
            for (Part piece : Ladder.of(part).flattened().parts()) {
                String next = piece.connection() == Connection.SERIES ? node() : node;
                place(piece, next, piece.connection() == Connection.SERIES ? node : "0");
                node = next;
            }
        }
        device("V", "source", node, 0);
        out.write(text.append(".ends match\n").toString());
    }

    /** Puts a part between a node on the source's side and the other one. */
    private void place(Part part, String from, String to) {
        switch (part) {
            case Part.Inductor inductor ->
                device(
                        "L",
                        from,
                        lossy(to, inductor.loss(), inductor.loss().ofInductor(inductor.henries(), 1), "*"),
                        inductor.henries());
            case Part.Capacitor capacitor ->
                device(
                        "C",
                        from,
                        lossy(to, capacitor.loss(), capacitor.loss().ofCapacitor(capacitor.farads(), 1), "/"),
                        capacitor.farads());
            case Part.Resistor resistor -> device("R", from, to, resistor.ohms());
            case Part.Trap trap -> trap(trap, from, to);
            case RealTrap trap -> trap(trap, from, to);
            case RealResistor resistor -> resistor(resistor, from, to);
            case RealReactor reactor -> withStray(reactor, from, to);
            case RealTransformer transformer ->
                throw new IllegalArgumentException("A transformer is placed piece by piece.");
            case Part.Transformer transformer -> {
                String inner = node();
                String meter = device("V", from, inner, 0);
                device("E", inner, "0", to, "0", transformer.ratio());
                device("F", "0", to, meter, transformer.ratio());
            }
            case Part.Line line -> cable(line.cable(), from, "0", to);
            case Part.Stub stub -> cable(stub.cable(), from, to, stub.shorted() ? "0" : node());
            case Part.Real real ->
                real.vendor().ifPresentOrElse(vendor -> measured(vendor, from, to), () -> selfResonant(real, from, to));
        }
    }

    private void trap(Part trap, String from, String to) {
        boolean parallel = trap.connection() == Connection.SERIES;
        String middle = parallel ? to : node();
        place(trap.components().getFirst(), from, middle);
        place(trap.components().getLast(), parallel ? from : middle, to);
    }

    private void withStray(RealReactor reactor, String from, String to) {
        boolean inductor = reactor.nominal() instanceof Part.Inductor;
        String end = inductor || reactor.stray() == 0 ? to : node();
        String inner = Double.isFinite(reactor.skinQ()) ? node() : end;
        place(reactor.nominal(), from, inner);
        if (Double.isFinite(reactor.skinQ())) {
            double ohmsAtOneHertz =
                    Math.abs(reactor.core(1).getImaginary()) * Math.sqrt(RealReactor.SKIN_FREQUENCY) / reactor.skinQ();
            device("R", inner, end, "r='" + ohmsAtOneHertz + "*pow(max(hertz,1)," + (inductor ? 0.5 : -1.5) + ")'");
        }
        if (reactor.stray() > 0) {
            device(inductor ? "C" : "L", inductor ? from : end, to, reactor.stray());
        }
    }

    private void resistor(RealResistor resistor, String from, String to) {
        String inner = resistor.henries() > 0 ? node() : to;
        place(resistor.nominal(), from, inner);
        if (resistor.henries() > 0) {
            device("L", inner, to, resistor.henries());
        }
        if (resistor.farads() > 0) {
            device("C", from, to, resistor.farads());
        }
    }

    /** Puts a loss in front of a node, and returns the node at which the ideal part ends. */
    private String lossy(String to, Loss loss, double ohmsAtOneHertz, String scaling) {
        if (loss.equals(Loss.NONE)) {
            return to;
        }
        String inner = node();
        device(
                "R",
                inner,
                to,
                Double.isFinite(loss.q()) && loss.frequency() == 0
                        ? "r='" + loss.esr() + "+" + (ohmsAtOneHertz - loss.esr()) + scaling + "max(hertz,1)'"
                        : ohmsAtOneHertz);
        return inner;
    }

    private void selfResonant(Part.Real real, String from, String to) {
        double partner = 1
                / (Math.pow(2 * Math.PI * real.selfResonance(), 2)
                        * real.values().getFirst());
        if (real.nominal() instanceof Part.Inductor inductor) {
            String inner = lossy(
                    to,
                    Loss.NONE.withEsr(inductor.loss().esr()),
                    inductor.loss().esr(),
                    "");
            place(
                    new Part.Inductor(
                            inductor.connection(),
                            inductor.henries(),
                            inductor.loss().withEsr(0)),
                    from,
                    inner);
            device("C", from, inner, partner);
        } else {
            String inner = node();
            place(real.nominal(), from, inner);
            device("L", inner, to, partner);
        }
    }

    /** A lossless line, then a matched T pad for the loss. The far end is against ground. */
    private void cable(Cable cable, String plus, String minus, String far) {
        String end = cable.lossDbPerMetre() > 0 ? node() : far;
        device("T", plus, minus, end, "0", "Z0=" + cable.impedance(), "TD=" + cable.phase(1) / (2 * Math.PI));
        if (cable.lossDbPerMetre() > 0) {
            String nepers = cable.attenuation(1) + "*sqrt(max(hertz,1))";
            String middle = node();
            device("R", end, middle, "r='" + cable.impedance() + "*tanh(" + nepers + "/2)'");
            device("R", middle, far, "r='" + cable.impedance() + "*tanh(" + nepers + "/2)'");
            device("R", middle, "0", "r='" + cable.impedance() + "/sinh(" + nepers + ")'");
        }
    }

    /** V = R(f) I + L(f) dI/dt, where an inductor of 1 nH takes the derivative. */
    private void measured(VendorPart vendor, String from, String to) {
        Sweep antenna = evaluation.antenna();
        double[] hertz = antenna.size() <= MOST_TABLE_POINTS
                ? antenna.frequencies()
                : Sweep.of(new Band(antenna.low(), antenna.high()), MOST_TABLE_POINTS, f -> Complex.ONE)
                        .frequencies();
        Function<DoubleUnaryOperator, String> table = value -> "pwl(hertz,\n+ 0," + value.applyAsDouble(hertz[0])
                + Arrays.stream(hertz)
                        .mapToObj(f -> ",\n+ " + f + "," + value.applyAsDouble(f))
                        .collect(Collectors.joining())
                + ")";
        String inner = node();
        String derivative = node();
        String meter = device("V", from, inner, 0);
        device("F", "0", derivative, meter, 1);
        device("L", derivative, "0", 1e-9);
        device(
                "B",
                inner,
                to,
                "v=i(" + meter + ")*"
                        + table.apply(f -> vendor.impedance(f, vendor.value()).getReal()) + "+v(" + derivative + ")*"
                        + table.apply(f -> vendor.impedance(f, vendor.value()).getImaginary() / (2e-9 * Math.PI * f)));
    }

    private String device(String letter, Object... fields) {
        String name = letter + ++devices;
        text.append(name)
                .append(Arrays.stream(fields).map(field -> " " + field).collect(Collectors.joining()))
                .append('\n');
        return name;
    }

    private String node() {
        return "n" + ++nodes;
    }

    private void comment(String words) {
        text.append("* ")
                .append(words.replace("Ω", "ohm")
                        .replace('µ', 'u')
                        .replaceAll("[^\\w .,:()+/-]", "_")
                        .strip())
                .append('\n');
    }
}
