package org.tunewright.export;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.parts.Law;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** Inductors, capacitors and blocks whose loss follows the frequency exactly, by ngspice's variable {@code hertz}. That is 0 in a transient run, so these are for AC analysis alone. */
final class ExactSpice {
    private static final int MOST_TABLE_POINTS = 2001;
    private static final double REFERENCE = 50;

    private final SpiceLines lines;
    private final Sweep antenna;

    /** A vendor's data are tabled at the frequencies of the antenna's. */
    ExactSpice(SpiceLines lines, Sweep antenna) {
        this.lines = lines;
        this.antenna = antenna;
    }

    /** Puts an inductor or a capacitor without pads between two nodes. */
    void place(Part part, String from, String to) {
        switch (part) {
            case Part.Inductor coil ->
                lines.own(
                        "L",
                        from,
                        lossy(to, coil.loss(), coil.loss().ofInductor(coil.henries(), 1), "*"),
                        coil.henries());
            case Part.Capacitor capacitor ->
                lines.own(
                        "C",
                        from,
                        lossy(to, capacitor.loss(), capacitor.loss().ofCapacitor(capacitor.farads(), 1), "/"),
                        capacitor.farads());
            case RealReactor reactor -> withStray(reactor, from, to);
            case Part.Real real ->
                real.vendor().ifPresentOrElse(vendor -> measured(vendor, from, to), () -> selfResonant(real, from, to));
            default -> throw new IllegalArgumentException(part + " is no inductor or capacitor.");
        }
    }

    /** Puts a share of a winding's resistance in front of a node, and returns the node at which its inductor ends. */
    String lossOf(Part winding, double share, String to) {
        if (winding.lossless() || share == 0) {
            return to;
        }
        if (winding instanceof Part.Inductor coil) {
            Loss loss = coil.loss();
            return lossy(to, loss.withEsr(share * loss.esr()), share * loss.ofInductor(coil.henries(), 1), "*");
        }
        String inner = lines.node();
        String metered = lines.node();
        String meter = lines.other("V", "meter", inner, metered, 0);
        lines.other(
                "B",
                "loss",
                metered,
                to,
                "v=i(" + meter + ")*" + table(f -> share * winding.impedance(f).getReal()));
        return inner;
    }

    /** Puts a loss in front of a node, and returns the node at which the ideal part ends. */
    private String lossy(String to, Loss loss, double ohmsAtOneHertz, String scaling) {
        if (loss.equals(Loss.NONE)) {
            return to;
        }
        String inner = lines.node();
        lines.other(
                "R",
                "loss",
                inner,
                to,
                Double.isFinite(loss.q()) && loss.frequency() == 0
                        ? "r='" + loss.esr() + "+" + (ohmsAtOneHertz - loss.esr()) + scaling + "max(hertz,1)'"
                        : ohmsAtOneHertz);
        return inner;
    }

    /** Each term of the part's {@link Law} is an element of its own. */
    private void withStray(RealReactor reactor, String from, String to) {
        boolean inductor = reactor.nominal() instanceof Part.Inductor;
        Law law = reactor.law();
        double value = reactor.values().getFirst();
        Loss loss = reactor.loss();
        String end = inductor || reactor.stray() == 0 ? to : lines.node();
        String high = "pow(max(hertz,1)/" + RealReactor.SKIN_FREQUENCY + ",";
        double omega = 2 * Math.PI * RealReactor.SKIN_FREQUENCY;
        String inner = end;
        if (Double.isFinite(reactor.skinQ())) {
            double reactance = inductor ? omega * (value + law.lead()) : 1 / (omega * value);
            inner = resistor(
                    "skin", inner, reactance / reactor.skinQ() + "*" + high + ((inductor ? 1 : -1) - law.rise()) + ")");
        }
        if (!inductor && law.fade() * loss.esr() > 0) {
            inner = resistor("fade", inner, law.fade() * loss.esr() + "*" + high + "2)");
        }
        if (inductor) {
            lines.own("L", from, lossy(inner, loss, loss.ofInductor(value, 1), "*"), reactor.actsAs());
        } else {
            place(reactor.nominal(), from, inner);
        }
        if (reactor.stray() > 0) {
            lines.other(inductor ? "C" : "L", "stray", inductor ? from : end, to, reactor.stray());
        }
        if (inductor && law.fade() * reactor.stray() > 0) {
            lines.other(
                    "R", "fade", from, to, "r='" + 1 / (omega * reactor.stray() * law.fade()) + "*" + high + "-2)'");
        }
    }

    /** Puts a resistance that is an expression in front of a node, and returns the node before it. */
    private String resistor(String role, String to, String ohms) {
        String inner = lines.node();
        lines.other("R", role, inner, to, "r='" + ohms + "'");
        return inner;
    }

    private void selfResonant(Part.Real real, String from, String to) {
        double partner = 1
                / (Math.pow(2 * Math.PI * real.selfResonance(), 2)
                        * real.values().getFirst());
        if (real.nominal() instanceof Part.Inductor coil) {
            String inner =
                    lossy(to, Loss.NONE.withEsr(coil.loss().esr()), coil.loss().esr(), "");
            place(
                    new Part.Inductor(
                            coil.connection(), coil.henries(), coil.loss().withEsr(0)),
                    from,
                    inner);
            lines.other("C", "stray", from, inner, partner);
        } else {
            String inner = lines.node();
            place(real.nominal(), from, inner);
            lines.other("L", "stray", inner, to, partner);
        }
    }

    /** The voltage is R(f) times the current, and X(f) / ω times its derivative, which an inductor of 1 nH takes. */
    private void measured(VendorPart vendor, String from, String to) {
        String inner = lines.node();
        String derivative = lines.node();
        String meter = lines.other("V", "meter", from, inner, 0);
        lines.other("F", "copy", "0", derivative, meter, 1);
        lines.other("L", "slope", derivative, "0", 1e-9);
        lines.own(
                "B",
                inner,
                to,
                "v=" + product(f -> vendor.impedance(f, vendor.value()), "i(" + meter + ")", derivative));
    }

    /** Puts any two-port between a node on the source's side and one on the antenna's. Each port is 50 ohms before twice the wave that leaves, and the wave that enters is what then remains of its voltage. Unlike impedances, waves are finite for every two-port. */
    void twoPort(Part block, String from, String to) {
        List<String> ports = List.of(from, to);
        List<String> behind = List.of(lines.node(), lines.node());
        List<String> entering = List.of(lines.node(), lines.node());
        List<String> derivatives = List.of(lines.node(), lines.node());
        for (int port = 0; port < 2; port++) {
            Ladder seen = port == 0 ? Ladder.of(block) : Ladder.of(block).mirrored();
            Ladder reverse = seen.mirrored();
            lines.other("R", "port", ports.get(port), behind.get(port), REFERENCE);
            lines.other(
                    "B", "in", entering.get(port), "0", "v=v(" + ports.get(port) + ")-v(" + behind.get(port) + ")/2");
            lines.other("G", "copy", "0", derivatives.get(port), entering.get(port), "0", 1);
            lines.other("L", "slope", derivatives.get(port), "0", 1e-9);
            lines.other(
                    "B",
                    "out",
                    behind.get(port),
                    "0",
                    "v=2*("
                            + product(
                                    f -> seen.scattering(f, REFERENCE).s11(),
                                    "v(" + entering.get(port) + ")",
                                    derivatives.get(port))
                            + "+"
                            + product(
                                    f -> reverse.scattering(f, REFERENCE).s21(),
                                    "v(" + entering.get(1 - port) + ")",
                                    derivatives.get(1 - port))
                            + ")");
        }
    }

    /** A tabled complex factor times a quantity, whose derivative an inductor of 1 nH shows at a node. */
    private String product(DoubleFunction<Complex> factor, String quantity, String derivative) {
        return quantity + "*" + table(f -> factor.apply(f).getReal()) + "+v(" + derivative + ")*"
                + table(f -> factor.apply(f).getImaginary() / (2e-9 * Math.PI * f));
    }

    private String table(DoubleUnaryOperator value) {
        double[] hertz = antenna.size() <= MOST_TABLE_POINTS
                ? antenna.frequencies()
                : Sweep.of(new Band(antenna.low(), antenna.high()), MOST_TABLE_POINTS, f -> Complex.ONE)
                        .frequencies();
        return "pwl(hertz,\n+ 0," + value.applyAsDouble(hertz[0])
                + Arrays.stream(hertz)
                        .mapToObj(f -> ",\n+ " + f + "," + value.applyAsDouble(f))
                        .collect(Collectors.joining())
                + ")";
    }
}
