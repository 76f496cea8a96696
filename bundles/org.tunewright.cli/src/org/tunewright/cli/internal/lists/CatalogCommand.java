package org.tunewright.cli.internal.lists;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.cli.internal.options.JsonOption;
import org.tunewright.cli.internal.output.Json;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.stock.Catalogs;
import org.tunewright.design.stock.GenericKit;
import org.tunewright.design.stock.ListKit;
import org.tunewright.design.stock.NamedKit;
import org.tunewright.formats.internal.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Lists the parts of a kit, of a list, or of a folder of vendor files.")
final class CatalogCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FOLDER",
            description =
                    "A kit such as murata-0402, a list of part numbers, a folder of .s2p files, a library in MDIF, or \"generic\" for the computed catalogue.")
    private String folder;

    @Option(
            names = "--at",
            paramLabel = "F",
            description =
                    "The frequency of the Q; without it, a tenth of the self-resonance or of the end of the data.")
    private String at;

    @Mixin
    private JsonOption json = new JsonOption();

    CatalogCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Optional<NamedKit> named = NamedKit.named(folder).filter(any -> !Files.isDirectory(Path.of(folder)));
        if (named.isPresent() || Files.isRegularFile(Path.of(folder)) && !Catalog.isLibrary(Path.of(folder))) {
            double hertz = at == null
                    ? RealReactor.SKIN_FREQUENCY
                    : InputException.requirePositive("frequency", Unit.HERTZ.parse(at));
            List<String> warnings = new ArrayList<>();
            KitListing.show(
                    terminal,
                    named.map(NamedKit::kit)
                            .orElseGet(() -> ListKit.of(
                                    Path.of(folder), GenericKit.usualFor(hertz).size(), warnings::add)),
                    hertz,
                    warnings,
                    json.isChosen());
            return 0;
        }
        Catalog catalog = Catalogs.open(folder, new NullProgressMonitor());
        catalog.warnings().forEach(terminal::warning);
        if (json.isChosen()) {
            terminal.json(Json.object(
                    "parts",
                    catalog.parts().stream()
                            .map(part -> Json.object(
                                    "name",
                                    part.name(),
                                    "partNumber",
                                    part.partNumber(),
                                    "soldAs",
                                    soldAs(part),
                                    "kind",
                                    part.inductor() ? "inductor" : "capacitor",
                                    "value",
                                    measuredValueOf(part),
                                    "q",
                                    qOf(part),
                                    "qFrequency",
                                    frequencyOf(part),
                                    "selfResonance",
                                    part.selfResonance().orElse(Double.NaN)))
                            .toList(),
                    "warnings",
                    catalog.warnings()));
        } else {
            terminal.table(Figures.table(
                    List.of("Part", "Value", "Measured", "Q", "Self-resonance", "Data"),
                    catalog.parts().stream()
                            .map(part -> List.of(
                                    part.partNumber(),
                                    (part.inductor() ? Unit.HENRY : Unit.FARAD).format(part.value(), 3),
                                    (part.inductor() ? Unit.HENRY : Unit.FARAD).format(measuredValueOf(part), 3),
                                    Double.isNaN(qOf(part))
                                            ? "-"
                                            : Unit.NONE.format(qOf(part), 3) + " at "
                                                    + Unit.HERTZ.format(frequencyOf(part), 3),
                                    Figures.selfResonance(part),
                                    part.data().range()))));
        }
        return 0;
    }

    private double measuredValueOf(VendorPart part) {
        return Catalogs.isGeneric(folder)
                ? part.value()
                : VendorPart.of(part.name(), part.data()).value();
    }

    /** NaN for a part that states no value, and so has the measured one. */
    private double soldAs(VendorPart part) {
        return part.soldAs("").isPresent() || part.value() != measuredValueOf(part) ? part.value() : Double.NaN;
    }

    private double frequencyOf(VendorPart part) {
        return at != null
                ? Unit.HERTZ.parse(at)
                : Math.max(
                        part.data().low(),
                        part.selfResonance().orElse(part.data().high()) / 10);
    }

    private double qOf(VendorPart part) {
        return part.data().covers(frequencyOf(part)) ? part.q(frequencyOf(part)) : Double.NaN;
    }
}
