package org.tunewright.cli.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Outlook;
import org.tunewright.compute.tolerance.Yield;
import org.tunewright.design.Antennas;
import org.tunewright.design.Evaluation;
import org.tunewright.design.Finding;
import org.tunewright.drawing.PartText;

/** The JSON of results, in SI units. What is not finite is null. */
final class Json {
    private Json() {}

    /** An object from names and values in turn. */
    static JsonObject object(Object... pairs) {
        JsonObject object = new JsonObject();
        for (int i = 0; i < pairs.length; i += 2) {
            object.add((String) pairs[i], of(pairs[i + 1]));
        }
        return object;
    }

    static JsonElement of(Object value) {
        return switch (value) {
            case JsonElement element -> element;
            case Double number when !Double.isFinite(number) -> JsonNull.INSTANCE;
            case Number number -> new JsonPrimitive(number);
            case Boolean flag -> new JsonPrimitive(flag);
            case Collection<?> items -> {
                JsonArray array = new JsonArray();
                items.forEach(item -> array.add(of(item)));
                yield array;
            }
            default -> new JsonPrimitive(value.toString());
        };
    }

    static JsonObject merged(JsonObject first, JsonObject second) {
        second.asMap().forEach(first::add);
        return first;
    }

    static JsonObject assessment(Assessment assessment, Optional<Outlook> outlook) {
        return object(
                "worstVswr",
                assessment.worstVswr(),
                "worstEfficiencyDb",
                assessment.worstEfficiencyDb(),
                "mismatchLossDb",
                assessment.mismatchLossDb(),
                "heatLossDb",
                assessment.heatLossDb(),
                "meetsGoal",
                assessment.meetsGoal(),
                "bands",
                assessment.bands().stream()
                        .map(band -> object("low", band.low(), "high", band.high()))
                        .toList(),
                "fractionalBandwidth",
                assessment.fractionalBandwidth(),
                "shareOfLimit",
                outlook.map(known -> known.shareOfLimit(assessment).orElse(Double.NaN))
                        .orElse(Double.NaN),
                "parts",
                assessment.ladder().parts().stream().map(Json::part).toList());
    }

    static JsonObject evaluation(Evaluation evaluation) {
        JsonObject result = assessment(evaluation.requireAssessment(), evaluation.outlook());
        for (int i = 0; i < evaluation.elements().size(); i++) {
            JsonObject part = result.getAsJsonArray("parts").get(i).getAsJsonObject();
            part.addProperty("name", evaluation.elements().get(i).getName());
            evaluation.stresses().stream()
                    .skip(i)
                    .limit(1)
                    .forEach(stress -> merged(
                            part,
                            object(
                                    "peakVoltage",
                                    stress.volts(),
                                    "peakCurrent",
                                    stress.amperes(),
                                    "heat",
                                    stress.watts())));
        }
        Antennas.shapeOf(evaluation.design().getAntenna())
                .ifPresent(shaped -> result.add(
                        "dimensions",
                        object(shaped.dimensions().entrySet().stream()
                                .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                                .toArray())));
        return merged(
                result,
                object(
                        "warnings",
                        evaluation.findings().stream().map(Finding::message).toList()));
    }

    static JsonObject yieldOf(Yield found) {
        return object("share", found.share(), "low", found.low(), "high", found.high(), "trials", found.trials());
    }

    static JsonObject part(Part part) {
        JsonObject json = object("kind", PartText.kind(part).replace(' ', '-'), "connection", part.connection());
        return merged(
                json,
                switch (part) {
                    case Part.Inductor inductor ->
                        merged(
                                object("value", inductor.henries()),
                                loss(inductor.loss(), inductor.loss().ofInductor(inductor.henries(), 1), "q", "esr"));
                    case Part.Capacitor capacitor ->
                        merged(
                                object("value", capacitor.farads()),
                                loss(
                                        capacitor.loss(),
                                        capacitor.loss().ofCapacitor(capacitor.farads(), 1),
                                        "q",
                                        "esr"));
                    case Part.Resistor resistor -> object("value", resistor.ohms());
                    case Part.Trap trap ->
                        merged(
                                merged(
                                        object("inductance", trap.henries(), "capacitance", trap.farads()),
                                        loss(
                                                trap.inductorLoss(),
                                                trap.inductorLoss().ofInductor(trap.henries(), 1),
                                                "inductorQ",
                                                "inductorEsr")),
                                loss(
                                        trap.capacitorLoss(),
                                        trap.capacitorLoss().ofCapacitor(trap.farads(), 1),
                                        "capacitorQ",
                                        "capacitorEsr"));
                    case Part.Transformer transformer -> object("value", transformer.ratio());
                    case Part.Line line -> cable(line.cable());
                    case Part.Stub stub -> cable(stub.cable());
                    case Part.Real real ->
                        merged(
                                part(real.nominal()),
                                merged(
                                        object(
                                                "selfResonance",
                                                real.selfResonance(),
                                                "padCapacitance",
                                                real.padCapacitance()),
                                        real.vendor()
                                                .map(vendor -> object("partNumber", vendor.name()))
                                                .orElse(object())));
                });
    }

    /** A Q at one frequency is a fixed resistance, and is given as that. */
    private static JsonObject loss(Loss loss, double fixedOhms, String q, String esr) {
        if (loss.frequency() > 0) {
            return object(esr, fixedOhms);
        }
        return merged(
                Double.isFinite(loss.q()) ? object(q, loss.q()) : object(),
                loss.esr() > 0 ? object(esr, loss.esr()) : object());
    }

    private static JsonObject cable(Cable cable) {
        return object(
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
