package org.tunewright.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealPart;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.circuit.Mounted;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.circuit.RealResistor;
import org.tunewright.compute.internal.circuit.RealTransformer;
import org.tunewright.compute.internal.circuit.RealTrap;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.parts.ImpossiblePartException;
import org.tunewright.compute.internal.parts.Make;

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
            case Switch thrown -> "switch";
            case Device device -> DeviceText.kind(device);
            case Block block -> block.twoPort().label();
            case RealPart real -> kind(real.nominal());
        };
    }

    /** The values, one a line. A line has the length to cut, and what to cut it from. */
    public static List<String> values(Part part) {
        return switch (part) {
            case Part.Inductor inductor -> List.of(Unit.HENRY.format(inductor.henries()));
            case Part.Capacitor capacitor -> List.of(Unit.FARAD.format(capacitor.farads()));
            case Part.Resistor resistor -> List.of(Unit.OHM.format(resistor.ohms()));
            case Part.Trap trap -> List.of(Unit.HENRY.format(trap.henries()), Unit.FARAD.format(trap.farads()));
            case Part.Transformer transformer ->
                List.of(
                        transformer.ratio() < 1
                                ? "1 : " + Unit.NONE.format(1 / transformer.ratio())
                                : Unit.NONE.format(transformer.ratio()) + " : 1");
            case Part.Line line -> List.of(Unit.METRE.format(line.cable().length()), mediumOf(line.cable()));
            case Part.Stub stub -> List.of(Unit.METRE.format(stub.cable().length()), mediumOf(stub.cable()));
            case Made(Part line, Make.Medium medium) ->
                List.of(
                        Unit.METRE.format(line.values().getFirst() - medium.extension()),
                        medium.width() > 0
                                ? Unit.NONE.format(1e3 * medium.width()) + " mm " + medium.name()
                                : medium.name());
            case Mounted mounted -> values(mounted.part());
            case Switch thrown -> List.of();
            case Device device -> DeviceText.values(device);
            case Block block -> List.of();
            case RealPart real -> values(real.nominal());
        };
    }

    /** The vendor's name for the part, the names for the halves of a trap, or nothing. */
    public static String partNumber(Part part) {
        return String.join(" + ", partNumbers(part));
    }

    static List<String> partNumbers(Part part) {
        if (Made.of(part).orElse(null) instanceof Make.Reel reel) {
            return List.of(reel.number());
        }
        return part.components().stream()
                .flatMap(component -> Made.of(component).orElse(null) instanceof Make.Reel reel
                        ? Stream.of(reel.number())
                        : component.vendorOf(0).stream().map(VendorPart::partNumber))
                .toList();
    }

    /** The losses and parasitics, or nothing. */
    public static String details(Part part) {
        return joined(detailsOfBody(part.body()), unlessZero("pads ", Unit.FARAD, part.padCapacitance()));
    }

    /** The losses of some parts by their kind, such as "inductors with Q 80 and ideal capacitors". */
    public static String losses(List<Part> parts) {
        return parts.stream()
                .map(part -> part.lossless() ? "ideal " + kind(part) + "s" : kind(part) + "s with " + details(part))
                .collect(Collectors.joining(" and "));
    }

    /** The part in a few words, such as "shunt inductor 13.26 nH". */
    public static String of(Part part) {
        return (part.nominal() instanceof Part.Transformer
                                || part.nominal() instanceof Part.Line
                                || part.nominal() instanceof Device
                        ? ""
                        : part.connection() + " ")
                + kind(part)
                + values(part).stream()
                        .collect(Collectors.joining(", ", values(part).isEmpty() ? "" : " ", ""));
    }

    /** A whole network on one line, from the antenna: "shunt 8.2 nH, series 1.5 pF". */
    public static String brief(Ladder ladder) {
        List<Part> fitted =
                ladder.parts().stream().filter(part -> !(part instanceof Block)).toList();
        return fitted.isEmpty()
                ? "bare antenna"
                : fitted.stream()
                        .map(part -> of(part).replaceFirst("(?<=^series |^shunt )(inductor|capacitor) ", "")
                                .replace(", ", " "))
                        .collect(Collectors.joining(", "));
    }

    /** The same for all the feeds and throws. If there are sites, the last ladder is theirs. */
    private static String brief(Network network, List<Integer> sites) {
        if (!sites.isEmpty()) {
            List<Part> held = network.ladders().getLast().parts();
            Network fed =
                    new Network(network.ladders().subList(0, network.ladders().size() - 1), network.settings());
            String text = Stream.concat(
                            Stream.of(brief(fed, List.of()))
                                    .filter(any -> !fed.valued().isEmpty()
                                            || !fed.settings().isEmpty()),
                            IntStream.range(0, sites.size())
                                    .filter(i -> held.get(i) != Block.VACANT)
                                    .mapToObj(i -> sites.get(i) + ": "
                                            + (held.get(i) == Block.LINK
                                                    ? "link"
                                                    : String.join(" ", values(held.get(i))))))
                    .collect(Collectors.joining(", "));
            return text.isEmpty() ? "all open" : text;
        }
        Stream<String> ladders = network.ladders().stream()
                .map(ladder -> ladder.parts().isEmpty() && !network.isLadder() ? "no part" : brief(ladder));
        return Stream.concat(
                        ladders,
                        network.settings().isEmpty()
                                ? Stream.empty()
                                : Stream.of(network.settings().stream()
                                        .map(PartText::thrown)
                                        .collect(Collectors.joining(", ", "throws ", ""))))
                .collect(Collectors.joining("; "));
    }

    /** The same for a network that was assessed. */
    public static String brief(FullAssessment assessed) {
        return brief(assessed.network(), assessed.scenario().setting().use().sites());
    }

    /** What a throw holds: a value, "open" or "short". */
    public static String thrown(Switch setting) {
        return setting.part().map(part -> values(part).getFirst()).orElse(setting.closed() ? "short" : "open");
    }

    /** A coil for the short waves is past its resonance where a chip's Q is stated. It gets a round frequency at which it works. */
    private static String risingQ(RealReactor reactor) {
        double usual = RealReactor.SKIN_FREQUENCY;
        if (reactor.selfResonance() > usual / 2) {
            return "Q " + Unit.NONE.format(reactor.skinQ()) + " at " + Unit.HERTZ.format(usual) + " and rising";
        }
        double hertz = Math.pow(10, Math.floor(Math.log10(reactor.selfResonance() / 3)));
        return "Q " + Unit.NONE.format(reactor.skinQ() * Math.sqrt(hertz / usual), 2) + " at "
                + Unit.HERTZ.format(hertz) + " and rising";
    }

    private static String detailsOfBody(Part body) {
        return switch (body) {
            case Part.Inductor inductor -> loss(inductor.loss());
            case Part.Capacitor capacitor -> loss(capacitor.loss());
            case Part.Trap trap -> halves(trap);
            case RealTrap trap -> halves(trap);
            case Part.Line line -> cable(line.cable());
            case Part.Stub stub -> cable(stub.cable());
            case Part.Real real ->
                real.vendor().isPresent()
                        ? ""
                        : joined(
                                details(real.nominal()),
                                unlessZero("self-resonance ", Unit.HERTZ, real.selfResonance()));
            case RealReactor reactor ->
                joined(
                        reactor.actsAs() == reactor.values().getFirst()
                                ? ""
                                : "acts as " + Unit.HENRY.format(reactor.actsAs(), 3),
                        Double.isFinite(reactor.skinQ()) ? risingQ(reactor) : "",
                        details(reactor.nominal()),
                        reactor.nominal() instanceof Part.Inductor
                                ? unlessZero("across it ", Unit.FARAD, reactor.stray())
                                : unlessZero("in series ", Unit.HENRY, reactor.stray()));
            case RealResistor resistor ->
                joined(
                        unlessZero("in series ", Unit.HENRY, resistor.henries()),
                        unlessZero("across it ", Unit.FARAD, resistor.farads()));
            case RealTransformer transformer ->
                joined(
                        transformer
                                .winding()
                                .map(winding ->
                                        joined("winding " + values(winding).getFirst(), details(winding)))
                                .orElse(""),
                        unlessZero("ESR ", Unit.OHM, transformer.resistance()));
            case Part.Resistor resistor -> "";
            case Switch thrown ->
                joined(
                        unlessZero("on ", Unit.OHM, thrown.onResistance()),
                        unlessZero("off ", Unit.FARAD, thrown.offCapacitance()));
            case Part.Transformer transformer -> "";
            case Block block -> "";
            case Device device -> DeviceText.details(device);
            case Made made -> detailsOfBody(made.body());
            case Mounted mounted ->
                joined(detailsOfBody(mounted.part()), unlessZero("via ", Unit.HENRY, mounted.via()));
            case RealPart foreign -> throw ImpossiblePartException.ofUnknownKind();
        };
    }

    private static String halves(Part trap) {
        return joined(trap.components().stream()
                .map(half -> details(half).isEmpty()
                        ? ""
                        : (half.nominal() instanceof Part.Inductor ? "L: " : "C: ") + details(half))
                .toArray(String[]::new));
    }

    private static String loss(Loss loss) {
        return joined(
                Double.isFinite(loss.q())
                        ? "Q " + Unit.NONE.format(loss.q()) + unlessZero(" at ", Unit.HERTZ, loss.frequency())
                        : "",
                unlessZero("ESR ", Unit.OHM, loss.esr()));
    }

    private static String unlessZero(String prefix, Unit unit, double value) {
        return value == 0 ? "" : prefix + unit.format(value);
    }

    private static String mediumOf(Cable cable) {
        return Unit.OHM.format(cable.impedance())
                + (cable.velocityFactor() == 1 ? " in air" : " at VF " + Unit.NONE.format(cable.velocityFactor(), 3));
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
