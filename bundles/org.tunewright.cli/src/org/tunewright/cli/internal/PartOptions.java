package org.tunewright.cli.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.goal.ValueRange;
import org.tunewright.design.Catalogs;
import org.tunewright.design.Evaluation;
import picocli.CommandLine.Option;

/** What networks may be built from. */
final class PartOptions {
    @Option(names = "--transformer", description = "Allows one ideal transformer.")
    private boolean transformer;

    @Option(
            names = "--inductor-q",
            paramLabel = "Q[@F]",
            description =
                    "A constant Q; 30@1GHz is the fixed resistance that gives Q there. With losses the aim is the best worst-case efficiency.")
    private String inductorQ = "";

    @Option(names = "--capacitor-q", paramLabel = "Q[@F]", description = "The same for capacitors.")
    private String capacitorQ = "";

    @Option(names = "--inductor-esr", paramLabel = "OHMS", description = "A fixed resistance in each inductor.")
    private String inductorEsr = "0";

    @Option(names = "--capacitor-esr", paramLabel = "OHMS", description = "A fixed resistance in each capacitor.")
    private String capacitorEsr = "0";

    @Option(names = "--min-l", paramLabel = "L", description = "The smallest inductance.")
    private String leastHenries = "0";

    @Option(names = "--max-l", paramLabel = "L", description = "The largest inductance.")
    private String mostHenries = "";

    @Option(names = "--min-c", paramLabel = "C", description = "The smallest capacitance.")
    private String leastFarads = "0";

    @Option(names = "--max-c", paramLabel = "C", description = "The largest capacitance.")
    private String mostFarads = "";

    @Option(
            names = {"--e-series", "--values"},
            paramLabel = "VALUES",
            description = "Only standard values: E6 to E192, or a list such as \"10nH 22nH 1.5pF\".")
    private String values;

    @Option(
            names = "--catalog",
            paramLabel = "FOLDER",
            description = "Only the vendor parts in this folder of .s2p files; \"generic\" is a computed catalogue.")
    private String catalog;

    /** The problem of an evaluated design with these parts, added to some rules. */
    Problem problem(Evaluation evaluation, AllowedParts rules, Consumer<String> warnings) {
        if (catalog != null && values != null) {
            throw new InputException("--catalog and --e-series are two stocks. Give one of them.");
        }
        Problem problem = evaluation.problem(rules.withTransformer(transformer)
                .withLosses(
                        Loss.parse(inductorQ).withEsr(Unit.OHM.parse(inductorEsr)),
                        Loss.parse(capacitorQ).withEsr(Unit.OHM.parse(capacitorEsr)))
                .withLimits(
                        ValueRange.parse(Unit.HENRY, leastHenries, mostHenries),
                        ValueRange.parse(Unit.FARAD, leastFarads, mostFarads))
                .withStandardValues(Optional.ofNullable(values).map(StandardValues::parse)));
        return catalog == null
                ? problem
                : problem.withAllowed(
                        Catalogs.allow(problem, Catalogs.open(catalog, new NullProgressMonitor()), warnings));
    }
}
