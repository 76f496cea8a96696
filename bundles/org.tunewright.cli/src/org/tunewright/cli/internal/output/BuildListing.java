package org.tunewright.cli.internal.output;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.stream.IntStream;
import org.tunewright.compute.internal.builds.Learned;
import org.tunewright.design.builds.BuildText;
import org.tunewright.design.builds.Builds;
import org.tunewright.design.evaluation.BuildTables;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.model.Build;
import org.tunewright.model.Design;

/** Shows a design's builds and what they taught. Without builds it shows nothing. */
public final class BuildListing {
    private BuildListing() {}

    /** The fields {@code doubt} and {@code learned}, to be merged into a result. */
    public static JsonObject json(Evaluation evaluation) {
        return evaluation
                .learned()
                .map(learned -> Json.object(
                        "doubt",
                        evaluation.doubt().<JsonElement>map(JsonPrimitive::new).orElse(JsonNull.INSTANCE),
                        "learned",
                        jsonOf(evaluation.design(), learned)))
                .or(() -> evaluation.doubt().map(doubt -> Json.object("doubt", doubt)))
                .orElse(Json.object());
    }

    /** The builds, and the board as stated and as learned. */
    public static void show(Terminal terminal, Evaluation evaluation) {
        evaluation.learned().ifPresent(learned -> {
            terminal.line("");
            terminal.table(Figures.table(
                    BuildTables.BUILD_TITLES, BuildTables.builds(evaluation.design(), evaluation.learned()).stream()));
            terminal.paragraph("\n" + BuildTables.standing(evaluation.design(), learned));
            if (learned.fitted()) {
                terminal.line("");
                terminal.table(Figures.table(BuildTables.QUANTITY_TITLES, BuildTables.quantities(learned).stream()));
            }
        });
    }

    private static JsonObject jsonOf(Design design, Learned learned) {
        List<Build> builds = Builds.of(design);
        return Json.object(
                "delay",
                learned.valueOf(Learned.DELAY),
                "pad",
                learned.valueOf(Learned.PAD),
                "via",
                learned.valueOf(Learned.VIA),
                "link",
                learned.valueOf(Learned.LINK),
                "fitted",
                learned.fitted(),
                "builds",
                IntStream.range(0, builds.size())
                        .mapToObj(i -> Json.object(
                                "name",
                                Builds.nameOf(builds.get(i)),
                                "values",
                                BuildText.of(design, builds.get(i).getElements()),
                                "date",
                                Builds.dateOf(builds.get(i)),
                                "misfit",
                                learned.builds().get(i).misfit(),
                                "used",
                                learned.builds().get(i).used()))
                        .toList(),
                "quantities",
                learned.quantities().stream()
                        .map(quantity -> Json.object(
                                "name", quantity.name(), "stated", quantity.stated(), "learned", quantity.learned()))
                        .toList());
    }
}
