package org.tunewright.cli.internal.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Outlook;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.tolerance.Stress;
import org.tunewright.compute.tolerance.Yield;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Finding;
import org.tunewright.design.goal.Settings;
import org.tunewright.model.Design;
import org.tunewright.model.SweepAntenna;

/** The JSON of results, in SI units. What is not finite is null. */
public final class Json {
    private Json() {}

    /** An object from names and values in turn. */
    public static JsonObject object(Object... pairs) {
        JsonObject object = new JsonObject();
        for (int i = 0; i < pairs.length; i += 2) {
            object.add((String) pairs[i], of(pairs[i + 1]));
        }
        return object;
    }

    /** A value as JSON. */
    public static JsonElement of(Object value) {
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

    /** Adds the fields of the second to the first, and returns that. */
    public static JsonObject merged(JsonObject first, JsonObject second) {
        second.asMap().forEach(first::add);
        return first;
    }

    /** A network with its figures. */
    public static JsonObject assessment(Assessment assessment, Optional<Outlook> outlook, List<String> stateNames) {
        return merged(figures(assessment, outlook), SettingJson.of(assessment, stateNames));
    }

    /** What the states of a design are called: their links, or else their names. */
    public static List<String> stateNames(Design design) {
        return Settings.statesOf(design).stream()
                .map(state -> state instanceof SweepAntenna linked
                                && !linked.getFile().isEmpty()
                        ? linked.getFile()
                        : state.getName())
                .toList();
    }

    private static JsonObject figures(Assessment assessment, Optional<Outlook> outlook) {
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
                assessment.bands().stream().map(Json::band).toList(),
                "fractionalBandwidth",
                assessment.fractionalBandwidth(),
                "shareOfLimit",
                outlook.map(known -> known.shareOfLimit(assessment).orElse(Double.NaN))
                        .orElse(Double.NaN),
                "parts",
                assessment.network().ladders().getFirst().parts().stream()
                        .map(PartJson::of)
                        .toList());
    }

    /** A design's network with its figures. */
    public static JsonObject evaluation(Evaluation evaluation) {
        JsonObject result =
                assessment(evaluation.requireAssessment(), evaluation.outlook(), stateNames(evaluation.design()));
        List<JsonObject> parts = SettingJson.partsOf(result);
        for (int i = 0; i < parts.size(); i++) {
            JsonObject part = parts.get(i);
            part.addProperty("name", evaluation.elements().get(i).getName());
            evaluation.stresses().stream().skip(i).limit(1).forEach(stress -> merged(part, stress(stress)));
        }
        if (result.has("feeds")) {
            result.add(
                    "parts",
                    result.getAsJsonArray("feeds").get(0).getAsJsonObject().get("parts"));
        }
        evaluation.switchStress().ifPresent(stress -> result.add("switch", stress(stress)));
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

    private static JsonObject stress(Stress stress) {
        return object("peakVoltage", stress.volts(), "peakCurrent", stress.amperes(), "heat", stress.watts());
    }

    /** A band's edges. */
    public static JsonObject band(Band band) {
        return object("low", band.low(), "high", band.high());
    }

    /** A yield with its interval. */
    public static JsonObject yieldOf(Yield found) {
        return object("share", found.share(), "low", found.low(), "high", found.high(), "trials", found.trials());
    }
}
