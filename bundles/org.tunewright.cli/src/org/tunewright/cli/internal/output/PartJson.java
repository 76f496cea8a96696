package org.tunewright.cli.internal.output;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Set;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceValue;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealPart;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.circuit.Mounted;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.circuit.RealResistor;
import org.tunewright.compute.internal.circuit.RealTransformer;
import org.tunewright.compute.internal.circuit.RealTrap;
import org.tunewright.compute.internal.parts.ImpossiblePartException;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.drawing.PartText;

/** The JSON of a part. */
final class PartJson {
    private PartJson() {}

    static JsonObject of(Part part) {
        JsonObject json = Json.merged(
                Json.object("kind", PartText.kind(part).replace(' ', '-'), "connection", part.connection()),
                nominal(part.nominal()));
        if (part instanceof RealPart real) {
            Json.merged(json, Json.object("selfResonance", 0.0, "padCapacitance", part.padCapacitance()));
            Json.merged(json, parasitics(real));
        }
        return json;
    }

    private static JsonObject nominal(Part part) {
        return switch (part) {
            case Part.Inductor inductor ->
                Json.merged(
                        Json.object("value", inductor.henries()),
                        loss(inductor.loss(), inductor.loss().ofInductor(inductor.henries(), 1)));
            case Part.Capacitor capacitor ->
                Json.merged(
                        Json.object("value", capacitor.farads()),
                        loss(capacitor.loss(), capacitor.loss().ofCapacitor(capacitor.farads(), 1)));
            case Part.Resistor resistor -> Json.object("value", resistor.ohms());
            case Part.Trap trap ->
                Json.merged(Json.object("inductance", trap.henries(), "capacitance", trap.farads()), halves(trap));
            case Part.Transformer transformer -> Json.object("value", transformer.ratio());
            case Part.Line line -> cable(line.cable());
            case Part.Stub stub -> cable(stub.cable());
            case Switch thrown -> Json.object();
            case Device device -> device(device);
            case Block block -> Json.object();
            case RealPart real -> nominal(real.nominal());
        };
    }

    private static JsonObject parasitics(RealPart part) {
        return switch (part) {
            case Part.Real real ->
                Json.merged(
                        Json.object("selfResonance", real.selfResonance()),
                        real.vendor()
                                .map(vendor -> Json.object("partNumber", vendor.partNumber()))
                                .orElse(Json.object()));
            case RealReactor reactor ->
                Json.merged(
                        Json.object(
                                "selfResonance",
                                reactor.stray() > 0 ? reactor.selfResonance() : 0.0,
                                reactor.nominal() instanceof Part.Inductor ? "parallelCapacitance" : "seriesInductance",
                                reactor.stray()),
                        Json.merged(
                                reactor.series()
                                        .map(series ->
                                                Json.object("series", series.label(), "actsAs", reactor.actsAs()))
                                        .orElse(Json.object()),
                                Double.isFinite(reactor.skinQ())
                                        ? Json.object("skinQ", reactor.skinQ())
                                        : Json.object()));
            case RealTrap trap -> halves(trap);
            case Made made -> Json.merged(of(made.part()), make(made));
            case Mounted mounted ->
                Json.merged(of(mounted.part()), Json.object("padCapacitance", mounted.padCapacitance()));
            case RealResistor resistor ->
                Json.object("seriesInductance", resistor.henries(), "parallelCapacitance", resistor.farads());
            case RealTransformer transformer ->
                Json.merged(
                        Json.object("esr", transformer.resistance()),
                        transformer
                                .winding()
                                .map(winding -> Json.merged(
                                        Json.object(
                                                "windingInductance",
                                                winding.values().getFirst()),
                                        prefixed("winding", winding)))
                                .orElse(Json.object()));
            default -> throw ImpossiblePartException.ofUnknownKind();
        };
    }

    private static JsonObject make(Made part) {
        return switch (part.make()) {
            case Make.Reel reel ->
                Json.object("partNumber", reel.number(), "maker", reel.maker(), "package", reel.size());
            case Make.Winding winding -> Json.object("woundOn", winding.toString());
            case Make.Medium medium ->
                Json.merged(
                        Json.object(
                                "length",
                                part.values().getFirst() - medium.extension(),
                                "extension",
                                medium.extension(),
                                "medium",
                                medium.name()),
                        medium.width() > 0 ? Json.object("width", medium.width()) : Json.object());
        };
    }

    private static JsonObject device(Device device) {
        JsonObject json = Json.object("kind", device.type().id(), "turned", device.isTurned());
        List<DeviceValue> declared = device.type().values();
        for (int index = 0; index < device.components().size(); index++) {
            Json.merged(
                    json, prefixed(declared.get(index).id(), device.components().get(index)));
        }
        declared.forEach(value -> json.addProperty(value.id(), device.value(value.id())));
        return json;
    }

    private static JsonObject halves(Part trap) {
        return Json.merged(
                prefixed("inductor", trap.components().getFirst()),
                prefixed("capacitor", trap.components().getLast()));
    }

    /** What an inductor or capacitor inside another part has besides its value, as in "inductorQ". */
    private static JsonObject prefixed(String prefix, Part inner) {
        JsonObject json = new JsonObject();
        of(inner).asMap().forEach((name, value) -> {
            if (!Set.of("kind", "connection", "value", "padCapacitance").contains(name)) {
                json.add(prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1), value);
            }
        });
        return json;
    }

    /** A Q at one frequency is a fixed resistance, and is given as that. */
    private static JsonObject loss(Loss loss, double fixedOhms) {
        if (loss.frequency() > 0) {
            return Json.object("esr", fixedOhms);
        }
        return Json.merged(
                Double.isFinite(loss.q()) ? Json.object("q", loss.q()) : Json.object(),
                loss.esr() > 0 ? Json.object("esr", loss.esr()) : Json.object());
    }

    private static JsonObject cable(Cable cable) {
        return Json.object(
                "length",
                cable.length(),
                "impedance",
                cable.impedance(),
                "velocityFactor",
                cable.velocityFactor(),
                "lossDbPerMetre",
                cable.lossDbPerMetre(),
                "lossFrequency",
                cable.lossFrequency());
    }
}
