package org.tunewright.cli.internal.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.ValueRange;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.fields.Field;
import org.tunewright.design.stock.Catalogs;
import org.tunewright.design.stock.Rules;
import org.tunewright.design.stock.ValueSets;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.PartRules;
import org.tunewright.model.ValueSet;
import picocli.CommandLine.Option;

/** What networks may be built from. Each option that is given takes the place of the design's rule. */
public final class PartOptions {
    @Option(names = "--transformer", description = "Allows one ideal transformer.")
    private boolean transformer;

    @Option(
            names = "--inductor-q",
            paramLabel = "Q[@F]",
            description =
                    "A constant Q; 30@1GHz is the fixed resistance that gives Q there. With losses the aim is the best worst-case efficiency.")
    private String inductorQ;

    @Option(names = "--capacitor-q", paramLabel = "Q[@F]", description = "The same for capacitors.")
    private String capacitorQ;

    @Option(names = "--inductor-esr", paramLabel = "OHMS", description = "A fixed resistance in each inductor.")
    private String inductorEsr;

    @Option(names = "--capacitor-esr", paramLabel = "OHMS", description = "A fixed resistance in each capacitor.")
    private String capacitorEsr;

    @Option(names = "--min-l", paramLabel = "L", description = "The smallest inductance.")
    private String leastHenries;

    @Option(names = "--max-l", paramLabel = "L", description = "The largest inductance.")
    private String mostHenries;

    @Option(names = "--min-c", paramLabel = "C", description = "The smallest capacitance.")
    private String leastFarads;

    @Option(names = "--max-c", paramLabel = "C", description = "The largest capacitance.")
    private String mostFarads;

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

    @Option(names = "--no-rules", description = "Ignores the part rules that the design holds.")
    private boolean fresh;

    private PartRules storedRules;
    private ValueSet storedValues;

    /** Puts the options into a design whose links start at a file, and notes the rules that it brings itself. */
    public void applyTo(Design design, Path file, Consumer<String> notes) {
        if (catalog != null && values != null) {
            throw new InputException("--catalog and --e-series are two stocks. Give one of them.");
        }
        storedRules = EcoreUtil.copy(design.getRules());
        storedValues = EcoreUtil.copy(design.getStandardValues());
        if (fresh) {
            design.setRules(DesignFactory.eINSTANCE.createPartRules());
        }
        PartRules rules = design.getRules();
        Optional.of(Field.describeSet(rules))
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> notes.accept(
                        "The design's part rules apply, unless an option or --no-rules says otherwise: " + text + "."));
        rules.setTransformer(transformer || rules.isTransformer());
        Rules.setLosses(
                rules,
                loss(Rules.inductorLoss(rules), inductorQ, inductorEsr),
                loss(Rules.capacitorLoss(rules), capacitorQ, capacitorEsr));
        least(Unit.HENRY, leastHenries).ifPresent(rules::setLeastInductance);
        least(Unit.FARAD, leastFarads).ifPresent(rules::setLeastCapacitance);
        most(Unit.HENRY, mostHenries).ifPresent(rules::setMostInductance);
        most(Unit.FARAD, mostFarads).ifPresent(rules::setMostCapacitance);
        if (values != null) {
            design.setStandardValues(ValueSets.parse(values));
            rules.setCatalog(null);
        } else if (catalog != null) {
            rules.setCatalog(Catalogs.parse(catalog, file));
        }
    }

    /** For a command that keeps a network's parts: refuses a loss that none of them can take, and warns of a transformer. */
    public void requireUseFor(Evaluation kept, Consumer<String> warnings) {
        for (boolean inductor : new boolean[] {true, false}) {
            boolean given =
                    inductor ? inductorQ != null || inductorEsr != null : capacitorQ != null || capacitorEsr != null;
            List<Part> reactors = kept.parts().stream()
                    .flatMap(part -> part.components().stream())
                    .filter(part -> inductor
                            ? part.nominal() instanceof Part.Inductor
                            : part.nominal() instanceof Part.Capacitor)
                    .toList();
            String kind = inductor ? "inductor" : "capacitor";
            if (given && !reactors.isEmpty() && reactors.stream().noneMatch(Part::lossless)) {
                throw new InputException(
                        "A loss is given to ideal parts, and each " + kind + " has its own already. Leave out --" + kind
                                + "-q and --" + kind + "-esr, and change the parts with \"tunewright set\".");
            }
        }
        if (transformer) {
            warnings.accept("The network keeps its form, so --transformer adds none. \"tunewright match\" can.");
        }
    }

    /** Gives a design the rules back that it had before {@link #applyTo}. */
    public void restoreRules(Design design) {
        // That the source has two pins is a fact of the radio, and no choice for one run.
        boolean balun = design.getRules().isBalun() || storedRules.isBalun();
        design.setRules(EcoreUtil.copy(storedRules));
        design.getRules().setBalun(balun);
    }

    /** The same for its standard values. */
    public void restoreValues(Design design) {
        design.setStandardValues(EcoreUtil.copy(storedValues));
    }

    private static Loss loss(Loss stored, String q, String esr) {
        return (q == null ? stored : Loss.parse(q)).withEsr(esr == null ? stored.esr() : Unit.OHM.parse(esr));
    }

    private static Optional<Double> least(Unit unit, String text) {
        return Optional.ofNullable(text)
                .map(given -> ValueRange.parse(unit, given, "").least());
    }

    /** The model has 0 for no limit. */
    private static Optional<Double> most(Unit unit, String text) {
        return Optional.ofNullable(text)
                .map(given ->
                        given.isBlank() ? 0 : ValueRange.parse(unit, "", given).most());
    }
}
