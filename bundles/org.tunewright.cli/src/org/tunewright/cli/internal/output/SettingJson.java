package org.tunewright.cli.internal.output;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.internal.goal.Balance;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.problem.Feed;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.drawing.PartText;
import org.tunewright.model.Design;

/** The fields of a result that appear with states, stop bands, feeds and a switch. */
public final class SettingJson {
    private SettingJson() {}

    static JsonObject of(FullAssessment assessment, Design design, List<String> stateNames) {
        Setting setting = assessment.scenario().setting();
        JsonObject json = MarginJson.of(design, assessment);
        Json.merged(json, noise(assessment));
        Balance.worstDb(assessment).ifPresent(balance -> json.add("worstBalanceDb", Json.of(balance)));
        if (!setting.isPlain()) {
            json.add("antennaLossDb", Json.of(assessment.antennaLossDb()));
        }
        if (setting.states().size() > 1) {
            List<FullAssessment> states = assessment.byState();
            json.add(
                    "states",
                    Json.of(IntStream.range(0, setting.states().size())
                            .mapToObj(state -> Json.merged(
                                    Json.object(
                                            "file",
                                            stateNames.get(state),
                                            "meetsGoal",
                                            states.get(state).meetsGoal()),
                                    worst(states.get(state))))
                            .toList()));
        }
        if (!setting.stopBands().isEmpty()) {
            json.add(
                    "stopBands",
                    Json.of(setting.stopBands().stream()
                            .map(stop -> MarginJson.stopBand(assessment, stop))
                            .toList()));
        }
        if (setting.feeds().getFirst().port() > 0) {
            json.add(
                    "feeds",
                    Json.of(IntStream.range(0, setting.feeds().size())
                            .mapToObj(feed -> feed(assessment, design, feed))
                            .toList()));
        }
        if (setting.feeds().size() > 1) {
            json.add("worstIsolationDb", Json.of(assessment.worstIsolationDb()));
        }
        if (setting.switching().isPresent()) {
            json.add(
                    "throws",
                    Json.of(IntStream.range(0, setting.throwCount())
                            .mapToObj(index -> {
                                Switch thrown = assessment.network().settings().get(index);
                                JsonObject part = thrown.part()
                                        .map(PartJson::of)
                                        .orElse(Json.object("kind", PartText.thrown(thrown)));
                                part.remove("connection");
                                return Json.merged(
                                        Json.object(
                                                "band",
                                                Json.band(setting.feeds()
                                                        .getFirst()
                                                        .bands()
                                                        .get(index)),
                                                "part",
                                                part),
                                        worst(assessment.at(place -> place.setting() == index)));
                            })
                            .toList()));
        }
        return json;
    }

    /** The objects of a result's parts that have values, in the order of {@link Network#parts()}. */
    static List<JsonObject> partsOf(JsonObject result) {
        Stream<JsonObject> ladders = (result.has("feeds") ? objects(result, "feeds") : Stream.of(result))
                .flatMap(feed -> objects(feed, "parts"));
        Stream<JsonObject> thrown = result.has("throws")
                ? objects(result, "throws").map(each -> each.getAsJsonObject("part"))
                : Stream.empty();
        return Stream.of(ladders, SiteJson.partsOf(result), thrown)
                .flatMap(parts -> parts)
                .filter(part -> !Set.of("switch", "open", "short")
                        .contains(part.get("kind").getAsString()))
                .toList();
    }

    private static Stream<JsonObject> objects(JsonObject owner, String name) {
        return owner.getAsJsonArray(name).asList().stream().map(JsonElement::getAsJsonObject);
    }

    private static JsonObject feed(FullAssessment assessment, Design design, int index) {
        Feed feed = assessment.scenario().setting().feeds().get(index);
        JsonObject json = Json.object(
                "port",
                feed.port(),
                "bands",
                feed.bands().stream().map(Json::band).toList());
        return Json.merged(
                Json.merged(json, Json.ladder(design, assessment.network(), index)),
                worst(assessment.at(place -> place.feed() == index)));
    }

    private static JsonObject worst(FullAssessment some) {
        return Json.merged(
                Json.object("worstVswr", some.worstVswr(), "worstEfficiencyDb", some.worstEfficiencyDb()), noise(some));
    }

    private static JsonObject noise(FullAssessment some) {
        return some.noise()
                .map(worst -> Json.object("worstNoiseFigureDb", worst.figureDb()))
                .orElse(Json.object());
    }
}
