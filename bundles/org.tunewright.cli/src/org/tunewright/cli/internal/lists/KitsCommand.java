package org.tunewright.cli.internal.lists;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tunewright.cli.internal.options.JsonOption;
import org.tunewright.cli.internal.output.Json;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.stock.GenericKit;
import org.tunewright.design.stock.Kits;
import org.tunewright.design.stock.SeriesKit;
import org.tunewright.drawing.PartText;
import org.tunewright.export.Purchase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Describes the kits. */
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
                            .toList(),
                    "series",
                    Arrays.stream(SeriesKit.values())
                            .map(kit -> Json.object(
                                    "name",
                                    kit.id(),
                                    "description",
                                    kit.description(),
                                    "package",
                                    kit.size().toString()))
                            .toList()));
            return 0;
        }
        terminal.table(Figures.table(
                List.of("Kit", "Part", "Values", "Loss and stray", "Tolerance"),
                Stream.concat(
                        Arrays.stream(SeriesKit.values())
                                .flatMap(kit -> Stream.of(rowOf(kit, true), rowOf(kit, false))),
                        Arrays.stream(GenericKit.values())
                                .flatMap(kit -> Stream.of(rowOf(kit, true), rowOf(kit, false))))));
        terminal.paragraph(
                "\nIn the Murata kits the part numbers, values and tolerances are the maker's. Every loss and stray here is our model of a typical part, not any vendor's data: makers forbid passing theirs on."
                        + " A data sheet's Q is a minimum at 100 to 500 MHz, and is well below these. To use a maker's own files, download its .s2p files into a folder, and name that as the kit.");
        terminal.paragraph(
                "\nWithout --kit, wound is used below 100 MHz, 0603 below 700 MHz, and 0402 above; with --pcb, Murata's of that size. A kit may also be a list of part numbers, printed for tracks on the --pcb, or a cable such as RG-213.");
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

    private static List<String> rowOf(SeriesKit kit, boolean inductors) {
        List<Kit.Item> items = kit.kit().items(inductors);
        Function<Kit.Item, String> tolerance =
                item -> Purchase.toleranceOf(item.part(), Kits.percentOf(item.tolerance()));
        return List.of(
                kit.id(),
                inductors ? "L" : "C",
                items.size() + ", " + PartText.values(items.getFirst().part()).getFirst() + " to "
                        + PartText.values(items.getLast().part()).getFirst(),
                PartText.details(items.getFirst().part()),
                tolerance.apply(items.getFirst()) + " to " + tolerance.apply(items.getLast()));
    }
}
