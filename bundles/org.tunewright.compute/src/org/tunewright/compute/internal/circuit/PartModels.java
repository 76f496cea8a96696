package org.tunewright.compute.internal.circuit;

import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.internal.parts.Deviation;
import org.tunewright.compute.internal.parts.Law;
import org.tunewright.compute.internal.parts.PartModel;

/**
 * The one model of a real part. An ideal one, a Q and an ESR, a self-resonance, a kit's stray and a vendor's data are all ways to fill in:
 *
 * <pre>
 * --+--[ core, which scales with the value ]--[ fixed impedance ]--+--
 *   +--------------------[ fixed admittance ]----------------------+
 * </pre>
 */
public final class PartModels {
    private static final double TURN = 2 * Math.PI;

    private PartModels() {}

    /** The model of a lumped part of one value. */
    public static PartModel of(Part part) {
        return switch (part) {
            case Part.Inductor coil -> reactor(coil, coil.loss(), Double.POSITIVE_INFINITY, 0, Law.PLAIN);
            case Part.Capacitor plates -> reactor(plates, plates.loss(), Double.POSITIVE_INFINITY, 0, Law.PLAIN);
            case RealReactor real -> reactor(real.nominal(), real.loss(), real.skinQ(), real.stray(), real.law());
            case Part.Real real
            when real.vendor().isPresent() ->
                measured(real.vendor().get(), real.values().getFirst());
            case Part.Real real -> selfResonant(real);
            case Made made -> of(made.part());
            case Part.Resistor resistor -> of(new RealResistor(resistor, 0, 0, 0));
            case RealResistor real ->
                (hertz, into) -> into.scaling(real.nominal().ohms(), 0)
                        .inSeries(0, TURN * hertz * real.henries())
                        .across(0, TURN * hertz * real.farads());
            case Switch thrown -> switched(thrown);
            case Mounted mounted -> {
                PartModel own = mounted.isCorrected() ? corrected(mounted.part(), mounted.off()) : of(mounted.part());
                yield (hertz, into) -> own.at(hertz, into).inSeries(0, TURN * hertz * mounted.via());
            }
            default -> throw new IllegalArgumentException(part + " is no lumped part of one value.");
        };
    }

    /** The stray is a capacitance across an inductor, or an inductance in series with a capacitor. {@link Law} has the formulas. */
    private static PartModel reactor(Part nominal, Loss loss, double skinQ, double stray, Law law) {
        double value = nominal.values().getFirst();
        Loss scaling = loss.withEsr(0);
        if (nominal instanceof Part.Inductor) {
            return (hertz, into) -> {
                double omega = TURN * hertz;
                double ohmsPerHenry = omega * skinShare(skinQ, law, hertz);
                return into.scaling(
                                scaling.ofInductor(value, hertz) + ohmsPerHenry * value, omega * value * law.scale())
                        .inSeries(loss.esr() + ohmsPerHenry * law.lead(), omega * law.offset())
                        .across(omega * stray * law.fade() * hertz / RealReactor.SKIN_FREQUENCY, omega * stray);
            };
        }
        return (hertz, into) -> {
            double omega = TURN * hertz;
            double reactance = -1 / (omega * value);
            double high = hertz / RealReactor.SKIN_FREQUENCY;
            return into.scaling(scaling.ofCapacitor(value, hertz) - reactance * skinShare(skinQ, law, hertz), reactance)
                    .inSeries(loss.esr() * (1 + law.fade() * high * high), omega * stray);
        };
    }

    /** One over the Q that grows with the frequency. */
    private static double skinShare(double skinQ, Law law, double hertz) {
        return skinQ < Double.POSITIVE_INFINITY
                ? 1 / (skinQ * Math.pow(hertz / RealReactor.SKIN_FREQUENCY, law.rise()))
                : 0;
    }

    /** An offset does not grow with the value, so it goes into the coefficients, and they still serve every value. */
    private static PartModel corrected(Part part, Deviation off) {
        PartModel model = of(PartDoubts.off(part, new Deviation(0, 0, off.stray(), off.loss())));
        double share = off.offset() / part.values().getFirst();
        return part.nominal() instanceof Part.Inductor
                ? (hertz, into) -> model.at(hertz, into).substituting(1 + off.scale(), share, 0, 1)
                : (hertz, into) -> model.at(hertz, into).substituting(1, 0, share, 1 + off.scale());
    }

    private static PartModel measured(VendorPart vendor, double value) {
        return (hertz, into) -> {
            Complex ohms = vendor.impedance(hertz, value);
            return into.scaling(ohms.getReal(), ohms.getImaginary());
        };
    }

    /** A self-resonance stays where it is when the value changes. So the stray that makes it scales too, and only the ESR does not. */
    private static PartModel selfResonant(Part.Real real) {
        PartModel nominal = of(real.nominal());
        return (hertz, into) -> {
            double nearness = real.selfResonance() > 0 ? Math.pow(hertz / real.selfResonance(), 2) : 0;
            nominal.at(hertz, into);
            if (real.nominal() instanceof Part.Inductor) {
                // Z / (1 + jwC Z), where wC is the nearness over the reactance. An ideal coil at its very resonance is
                // an open.
                Complex below = new Complex(1 - nearness, nearness * into.aReal / into.aImaginary);
                if (below.abs() == 0) {
                    return into.open();
                }
                Complex core = new Complex(into.aReal, into.aImaginary).divide(below);
                into.aReal = core.getReal();
                into.aImaginary = core.getImaginary();
            } else {
                into.aImaginary *= 1 - nearness;
            }
            return into;
        };
    }

    private static PartModel switched(Switch thrown) {
        PartModel nothing = (hertz, into) -> thrown.closed() ? into.scaling(0, 0) : into.open();
        PartModel held = thrown.part().map(PartModels::of).orElse(nothing);
        return (hertz, into) -> held.at(hertz, into)
                .inSeries(thrown.onResistance(), 0)
                .across(0, TURN * hertz * thrown.offCapacitance());
    }
}
