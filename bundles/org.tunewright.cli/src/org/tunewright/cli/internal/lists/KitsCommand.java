package org.tunewright.cli.internal.lists;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tunewright.cli.internal.options.JsonOption;
import org.tunewright.cli.internal.output.Json;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.parts.Basis;
import org.tunewright.compute.internal.parts.Series;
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
                                    kit.size().toString(),
                                    "series",
                                    seriesOf(kit).map(Series::label).toList()))
                            .toList(),
                    "models",
                    Arrays.stream(Series.values())
                            .map(series -> Json.object(
                                    "series",
                                    series.label(),
                                    "maker",
                                    series.maker(),
                                    "package",
                                    series.size(),
                                    "kind",
                                    series.model().inductor() ? "inductor" : "capacitor",
                                    "restsOn",
                                    series.model().basis().words()))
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
        terminal.line("");
        terminal.table(bases());
        terminal.paragraph(
                "\nIn the kits of real series the part numbers, values and tolerances are the maker's. Every loss and stray here is our model, not any vendor's data: makers forbid passing theirs on. The less it rests on, the more it is doubted."
                        + " A data sheet's Q is a minimum at 100 to 500 MHz, and is well below these. To use a maker's own data, name a folder of its .s2p files, or its library in MDIF, as the kit.");
        terminal.paragraph(
                "\nWithout --kit, wound is used below 100 MHz, 0603 below 700 MHz, and 0402 above; with --pcb, Murata's of that size. A kit may also be a list of part numbers, printed for tracks on the --pcb, or a cable such as RG-213.");
        return 0;
    }

    /** What the model of each series rests on, the best known first. Those with no data are named only if a kit holds them. */
    private static List<List<String>> bases() {
        return Figures.table(
                List.of("Series", "Its model rests on"),
                Stream.concat(
                        Arrays.stream(Series.values())
                                .filter(series -> series.model().basis() != Basis.TYPICAL
                                        || Arrays.stream(SeriesKit.values())
                                                .flatMap(KitsCommand::seriesOf)
                                                .anyMatch(series::equals))
                                .sorted(Comparator.comparing(
                                        series -> series.model().basis()))
                                .map(series -> List.of(
                                        series.maker() + " " + series.label(),
                                        series.model().basis().words())),
                        Stream.of(List.of("Any other, and the generic kits", Basis.TYPICAL.words()))));
    }

    private static Stream<Series> seriesOf(SeriesKit kit) {
        return Stream.of(true, false)
                .flatMap(inductors -> kit.kit().items(inductors).stream())
                .flatMap(item -> ((RealReactor) item.part().body()).series().stream())
                .distinct();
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
                modelOf(family));
    }

    /** That of its smallest part, as for a real series. A Q is stated below the self-resonance, which depends on the value. */
    private static String modelOf(GenericKit.Family family) {
        return PartText.details(family.model().withValue(0, family.range().least()));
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
                modelOf(family),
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
                PartText.details(items.getFirst().part()).replaceFirst("^acts as [^,]*, ", ""),
                tolerance.apply(items.getFirst()) + " to " + tolerance.apply(items.getLast()));
    }
}
