package org.tunewright.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.VendorPart;

/** How a part is named and its values are written. */
public final class PartText {
    private PartText() {}

    /** The kind, such as "open stub". */
    public static String kind(Part part) {
        return switch (part) {
            case Part.Inductor inductor -> "inductor";
            case Part.Capacitor capacitor -> "capacitor";
            case Part.Resistor resistor -> "resistor";
            case Part.Trap trap -> "trap";
            case Part.Transformer transformer -> "transformer";
            case Part.Line line -> "line";
            case Part.Stub stub -> stub.shorted() ? "shorted stub" : "open stub";
            case Part.Real real -> kind(real.nominal());
        };
    }

    /** The values, one a line. */
    public static List<String> values(Part part) {
        return switch (part) {
            case Part.Inductor inductor -> List.of(Unit.HENRY.format(inductor.henries()));
            case Part.Capacitor capacitor -> List.of(Unit.FARAD.format(capacitor.farads()));
            case Part.Resistor resistor -> List.of(Unit.OHM.format(resistor.ohms()));
            case Part.Trap trap -> List.of(Unit.HENRY.format(trap.henries()), Unit.FARAD.format(trap.farads()));
            case Part.Transformer transformer -> List.of(Unit.NONE.format(transformer.ratio()) + " : 1");
            case Part.Line line ->
                List.of(
                        Unit.METRE.format(line.cable().length()),
                        Unit.OHM.format(line.cable().impedance()));
            case Part.Stub stub ->
                List.of(
                        Unit.METRE.format(stub.cable().length()),
                        Unit.OHM.format(stub.cable().impedance()));
            case Part.Real real -> values(real.nominal());
        };
    }

    /** The vendor's name for the part, or nothing. */
    public static String partNumber(Part part) {
        return part instanceof Part.Real real
                ? real.vendor().map(VendorPart::name).orElse("")
                : "";
    }

    /** The losses and parasitics, or nothing. */
    public static String details(Part part) {
        return switch (part) {
            case Part.Inductor inductor -> loss("", inductor.loss());
            case Part.Capacitor capacitor -> loss("", capacitor.loss());
            case Part.Trap trap -> joined(loss("L: ", trap.inductorLoss()), loss("C: ", trap.capacitorLoss()));
            case Part.Line line -> cable(line.cable());
            case Part.Stub stub -> cable(stub.cable());
            case Part.Real real ->
                joined(
                        real.vendor().isPresent() ? "" : details(real.nominal()),
                        real.selfResonance() > 0 ? "self-resonance " + Unit.HERTZ.format(real.selfResonance()) : "",
                        real.padCapacitance() > 0 ? "pads " + Unit.FARAD.format(real.padCapacitance()) : "");
            default -> "";
        };
    }

    /** The part in a few words, such as "shunt inductor 13.26 nH". */
    public static String of(Part part) {
        return (part.nominal() instanceof Part.Transformer || part.nominal() instanceof Part.Line
                        ? ""
                        : part.connection() + " ")
                + kind(part) + " " + String.join(", ", values(part));
    }

    private static String loss(String prefix, Loss loss) {
        String q = Double.isFinite(loss.q())
                ? "Q " + Unit.NONE.format(loss.q())
                        + (loss.frequency() > 0 ? " at " + Unit.HERTZ.format(loss.frequency()) : "")
                : "";
        return loss.equals(Loss.NONE)
                ? ""
                : prefix + joined(q, loss.esr() > 0 ? "ESR " + Unit.OHM.format(loss.esr()) : "");
    }

    private static String cable(Cable cable) {
        return joined(
                "velocity factor " + Unit.NONE.format(cable.velocityFactor()),
                cable.lossDbPerMetre() > 0
                        ? Unit.DECIBEL_PER_METRE.format(cable.lossDbPerMetre()) + " at "
                                + Unit.HERTZ.format(cable.lossFrequency())
                        : "");
    }

    private static String joined(String... pieces) {
        return Arrays.stream(pieces).filter(piece -> !piece.isEmpty()).collect(Collectors.joining(", "));
    }
}
