package org.tunewright.cli.internal.lists;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.tunewright.cli.internal.options.JsonOption;
import org.tunewright.cli.internal.output.Json;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.Unit;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.stock.GenericKit;
import org.tunewright.drawing.PartText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Describes the generic kits. */
@Command(description = "Describes the kits of parts that \"recommend\" builds from.")
final class KitsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private JsonOption json = new JsonOption();

    KitsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (json.isChosen()) {
            terminal.json(Json.object(
                    "kits",
                    Arrays.stream(GenericKit.values())
                            .map(kit -> Json.object(
                                    "name",
                                    kit.id(),
                                    "description",
                                    kit.description(),
                                    "anyValue",
                                    kit.isFree(),
                                    "inductors",
                                    jsonOf(kit.family(true)),
                                    "capacitors",
                                    jsonOf(kit.family(false))))
                            .toList()));
            return 0;
        }
        terminal.table(Figures.table(
                List.of("Kit", "Part", "Values", "Loss and stray", "Tolerance"),
                Arrays.stream(GenericKit.values()).flatMap(kit -> Stream.of(rowOf(kit, true), rowOf(kit, false)))));
        terminal.paragraph(
                "\nThese are models of typical parts, not any vendor's data. Without --kit, wound is used below 100 MHz, 0603 below 700 MHz, and 0402 above. For real parts, name a folder of their .s2p files.");
        return 0;
    }

    private static JsonObject jsonOf(GenericKit.Family family) {
        return Json.object(
                "least",
                family.range().least(),
                "most",
                family.range().most(),
                "tolerance",
                family.share(),
                "leastTolerance",
                family.least(),
                "model",
                PartText.details(family.model()));
    }

    private static List<String> rowOf(GenericKit kit, boolean inductors) {
        GenericKit.Family family = kit.family(inductors);
        Unit unit = inductors ? Unit.HENRY : Unit.FARAD;
        String series = inductors ? "E24, " : "tenths and E24, ";
        return List.of(
                kit.id(),
                inductors ? "L" : "C",
                (kit.isFree() ? "any, " : series) + unit.format(family.range().least()) + " to "
                        + unit.format(family.range().most()),
                PartText.details(family.model()),
                Unit.PERCENT.format(100 * family.share())
                        + (family.least() > 0 ? ", at least " + unit.format(family.least()) : ""));
    }
}
