package org.tunewright.cli.internal.lists;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.cli.internal.output.Json;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.stock.Kits;
import org.tunewright.drawing.PartText;
import org.tunewright.export.Purchase;

/** Lists the parts of a kit whose physics is our model. */
final class KitListing {
    private static final String MODELLED = "The Q and the self-resonance are our models, and no maker's data.";

    private KitListing() {}

    static void show(Terminal terminal, Kit kit, double hertz, List<String> warnings, boolean json) {
        warnings.forEach(terminal::warning);
        List<Kit.Item> items = Stream.concat(kit.items(true).stream(), kit.items(false).stream())
                .toList();
        if (json) {
            terminal.json(Json.object(
                    "parts",
                    items.stream()
                            .map(item -> Json.object(
                                    "name",
                                    PartText.of(item.part()).replace("series ", ""),
                                    "partNumber",
                                    PartText.partNumber(item.part()),
                                    "soldAs",
                                    item.modelValue(),
                                    "kind",
                                    PartText.kind(item.part()),
                                    "value",
                                    item.modelValue(),
                                    "actsAs",
                                    ((RealReactor) item.part().body()).actsAs(),
                                    "tolerance",
                                    item.tolerance(),
                                    "q",
                                    qOf(item, hertz),
                                    "qFrequency",
                                    hertz,
                                    "selfResonance",
                                    resonanceOf(item)))
                            .toList(),
                    "modelled",
                    true,
                    "warnings",
                    warnings));
            return;
        }
        terminal.table(Figures.table(
                List.of("Part", "Value", "Tolerance", "Q at " + Unit.HERTZ.format(hertz), "Self-resonance"),
                items.stream()
                        .map(item -> List.of(
                                PartText.partNumber(item.part()),
                                PartText.values(item.part()).getFirst(),
                                Purchase.toleranceOf(item.part(), Kits.percentOf(item.tolerance())),
                                hertz < resonanceOf(item) ? Unit.NONE.format(qOf(item, hertz), 2) : "-",
                                Unit.HERTZ.format(resonanceOf(item), 2)))));
        terminal.line("\n" + MODELLED);
    }

    private static double qOf(Kit.Item item, double hertz) {
        Complex ohms = item.part().impedance(hertz);
        return Math.abs(ohms.getImaginary()) / ohms.getReal();
    }

    private static double resonanceOf(Kit.Item item) {
        return ((RealReactor) item.part().body()).selfResonance();
    }
}
