package org.tunewright.cli.internal.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.Outlook;
import org.tunewright.compute.internal.layout.Entry;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.compute.internal.tolerance.FirstBuild;
import org.tunewright.compute.internal.tolerance.Stress;
import org.tunewright.compute.internal.tolerance.Yield;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.advice.Odds;
import org.tunewright.design.advice.Swap;
import org.tunewright.design.antenna.States;
import org.tunewright.design.board.Boards;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Finding;
import org.tunewright.design.evaluation.LotFigures;
import org.tunewright.formats.FileException;
import org.tunewright.model.Design;
import org.tunewright.model.FootprintItem;
import org.tunewright.model.Linked;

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
    public static JsonObject assessment(FullAssessment typical, Evaluation subject, List<String> stateNames) {
        FullAssessment assessment = LotFigures.wholeOf(typical);
        return SiteJson.addTo(
                merged(
                        merged(
                                merged(
                                        DimensionJson.of(subject, typical),
                                        figures(assessment, DimensionJson.outlookOf(subject, typical))),
                                ladder(subject.design(), assessment.network(), 0)),
                        SettingJson.of(assessment, subject.design(), stateNames)),
                subject.design(),
                assessment.network());
    }

    /** A feed's parts and, if they are on footprints, what each of those holds. */
    static JsonObject ladder(Design design, Network network, int feed) {
        Ladder ladder = network.ladders().get(feed);
        JsonObject json = object(
                "parts",
                ladder.parts().stream()
                        .filter(part -> !(part instanceof Block))
                        .map(PartJson::of)
                        .toList());
        List<FootprintItem> sites = Boards.footprintsOf(design, feed);
        Boards.outlineOf(design, feed)
                .entriesOf(ladder)
                .filter(entries -> !sites.isEmpty())
                .ifPresent(entries -> {
                    List<Entry> filled = entries.stream()
                            .filter(entry -> entry.slot() instanceof Slot.Footprint)
                            .toList();
                    json.add(
                            "footprints",
                            of(IntStream.range(0, sites.size())
                                    .filter(place -> !sites.get(place).isDecided())
                                    .mapToObj(place -> {
                                        JsonObject unused =
                                                object("kind", sites.get(place).isShunt() ? "open" : "short");
                                        return object(
                                                "name",
                                                sites.get(place).getName().isEmpty()
                                                        ? "Z" + (place + 1)
                                                        : sites.get(place).getName(),
                                                "connection",
                                                Boards.connectionOf(sites.get(place)),
                                                "fit",
                                                filled.get(place).isFitted()
                                                        ? PartJson.of(filled.get(place)
                                                                .content())
                                                        : unused);
                                    })
                                    .toList()));
                });
        return json;
    }

    /** What the states of a design are called: their links, or else their names. */
    public static List<String> stateNames(Design design) {
        return States.statesOf(design).stream()
                .map(state ->
                        state instanceof Linked linked && !linked.getFile().isEmpty()
                                ? linked.getFile()
                                : state.getName())
                .toList();
    }

    private static JsonObject figures(FullAssessment assessment, Optional<Outlook> outlook) {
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
                        .orElse(Double.NaN));
    }

    /** A design's network with its figures. */
    public static JsonObject evaluation(Evaluation evaluation, List<String> doubts) {
        JsonObject result = assessment(evaluation.requireAssessment(), evaluation, stateNames(evaluation.design()));
        List<JsonObject> parts = SettingJson.partsOf(result);
        for (int i = 0; i < parts.size(); i++) {
            JsonObject part = parts.get(i);
            part.addProperty("name", evaluation.elements().get(i).getName());
            evaluation.stresses().stream().skip(i).limit(1).forEach(stress -> merged(part, stress(stress)));
        }
        if (result.has("feeds")) {
            result.add(
                    "parts",
                    of(Stream.concat(
                                    result
                                            .getAsJsonArray("feeds")
                                            .get(0)
                                            .getAsJsonObject()
                                            .getAsJsonArray("parts")
                                            .asList()
                                            .stream(),
                                    SiteJson.partsOf(result))
                            .toList()));
        }
        merged(result, BuildListing.json(evaluation));
        evaluation.switchStress().ifPresent(stress -> result.add("switch", stress(stress)));

        return merged(
                result,
                object(
                        "warnings",
                        Stream.concat(evaluation.findings().stream().map(Finding::message), doubts.stream())
                                .distinct()
                                .toList()));
    }

    private static JsonObject stress(Stress stress) {
        return object("peakVoltage", stress.volts(), "peakCurrent", stress.amperes(), "heat", stress.watts());
    }

    /** A fault in a file, with its place. */
    public static JsonObject error(FileException fault) {
        return object(
                "message",
                fault.getMessage(),
                "file",
                fault.file(),
                "line",
                fault.line() > 0 ? fault.line() : JsonNull.INSTANCE);
    }

    /** A band's edges. */
    public static JsonObject band(Band band) {
        return object("low", band.low(), "high", band.high());
    }

    /** The odds of a first build, and what 90 % of them stay within. A build that is soldered has its measurement too. */
    public static JsonObject firstBuild(Odds odds) {
        FirstBuild first = odds.choice().firstBuild();
        JsonObject json = object("share", first.share(), "vswr", first.vswr(), "efficiencyDb", first.efficiencyDb());
        merged(json, MarginJson.merit(odds.choice().setting(), first.marginDb(), "marginDb", "noiseFigureDb"));
        if (odds.isAssumed()) {
            json.addProperty("bandwidthAssumed", true);
        }
        odds.measured()
                .ifPresent(found -> json.add("measured", object("vswr", found.vswr(), "passes", found.passes())));
        return json;
    }

    /** The field "firstBuild" of a design with a kit; else no field. */
    public static JsonObject firstBuildOf(Optional<Odds> odds) {
        return odds.map(found -> object("firstBuild", firstBuild(found))).orElse(object());
    }

    /** A yield with its interval. */
    public static JsonObject yieldOf(Yield found) {
        return object("share", found.share(), "low", found.low(), "high", found.high(), "trials", found.trials());
    }

    /** Changes to a build or to a drawn board. */
    public static List<JsonObject> swaps(List<Swap> swaps) {
        return swaps.stream()
                .map(swap -> object("place", swap.place(), "from", swap.from(), "to", swap.to()))
                .toList();
    }
}
