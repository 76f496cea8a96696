package org.tunewright.design.posing;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.DirectCurrent;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.devices.LatticeBalun;
import org.tunewright.compute.internal.goal.Allowance;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.goal.SourceBalun;
import org.tunewright.compute.strategy.Devices;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.kicad.Biases;
import org.tunewright.design.network.Baluns;
import org.tunewright.design.stock.Catalogs;
import org.tunewright.design.stock.Kits;
import org.tunewright.design.stock.Rules;
import org.tunewright.design.stock.ValueSets;
import org.tunewright.model.CatalogChoice;
import org.tunewright.model.Design;
import org.tunewright.model.PartRules;

/**
 * The stock in force, by one precedence: the task's kit, or else the design's catalogue, or else any value. The design's
 * limits and standard values choose among what that holds.
 */
final class Stocks {
    private Stocks() {}

    /** A design's scenario with its stock. Reading a list or a folder takes time. */
    static FullScenario inForce(Posed posed, Task task, IProgressMonitor monitor) {
        Design design = posed.design();
        FullScenario scenario = posed.requireScenario();
        Allowance rules = Allowance.behind(Rules.allowed(design.getRules()));
        rules = withBalun(Pairs.demanded(rules, design, task), design, scenario, task);
        if (Biases.needBlock(design)) {
            Set<DirectCurrent> demands = EnumSet.of(DirectCurrent.BLOCK);
            demands.addAll(rules.directCurrent());
            rules = rules.withDirectCurrent(demands);
        }
        if (task.kit().isPresent()) {
            Goal goal = scenario.problem().goal();
            if (goal instanceof Goal.Widest && task.freedom() != Task.Freedom.VALUES) {
                throw new InputException(
                        "A recommendation needs a band to cover. Give its edges, or a name such as eu868.");
            }
            warnOfIdleRules(design, rules, task.warnings());
            // The widest band ends with the data of its parts, so they need only cover its centre.
            Band span = goal instanceof Goal.Cover cover
                    ? cover.span()
                    : Band.around(goal.center(), Problem.SPOT_BANDWIDTH);
            Kit kit = Kits.open(task.kit().get(), design, task.designFile(), span, task.warnings(), monitor);
            return scenario.withAllowed(rules.withTransformer(false)
                            .withTraps(false)
                            .withLines(false)
                            .withKit(kit, ValueSets.of(design)))
                    .withDrive(scenario.drive().withChip(Kits.chipOf(task.kit().get())));
        }
        FullScenario ruled = scenario.withAllowed(rules.withStandardValues(ValueSets.of(design)));
        CatalogChoice catalog = design.getRules().getCatalog();
        return catalog == null
                ? ruled
                : ruled.withAllowed(Catalogs.allow(
                        ruled.problem(), Catalogs.open(catalog, task.designFile(), monitor), task.warnings()));
    }

    private static Allowance withBalun(Allowance rules, Design design, FullScenario scenario, Task task) {
        // A balun that no rule asks for is judged as it stands.
        boolean judged =
                task.freedom() == Task.Freedom.NONE && !design.getRules().isBalun();
        if (!Baluns.isWanted(design) || judged || task.freedom() == Task.Freedom.VALUES) {
            return rules;
        }
        Baluns.obstacle(design)
                .or(() -> Optional.of("A lattice balun is coils and capacitors, and this kit has lines.")
                        .filter(any -> task.kit().isPresent() && Kits.isOfLines(design)))
                .ifPresent(cause -> {
                    throw new InputException(cause + " Do without the balun (--balun).");
                });
        double level = scenario.setting()
                .source()
                .at(
                        scenario.cases().isEmpty()
                                ? scenario.problem().goal().center()
                                : scenario.cases().getFirst().band().center())
                .abs();
        return rules.requiring(new SourceBalun(Devices.get(LatticeBalun.ID), level));
    }

    private static void warnOfIdleRules(Design design, AllowedParts allowed, Consumer<String> warnings) {
        PartRules rules = design.getRules();
        if (!allowed.lossless()
                || allowed.transformer()
                || allowed.traps()
                || allowed.lines()
                || rules.getCatalog() != null) {
            warnings.accept(
                    "A kit has only its own parts, with their own losses. So the design's rules on losses, a catalogue, traps, lines and a transformer do not apply here.");
        }
        boolean limited = rules.getLeastInductance()
                        + rules.getMostInductance()
                        + rules.getLeastCapacitance()
                        + rules.getMostCapacitance()
                > 0;
        if (!Kits.isOfLines(design) && design.getStandardValues() != null) {
            warnings.accept("Only those of the kit's parts are used that have the design's standard values ("
                    + ValueSets.textOf(design) + "). Clear those to use the whole kit.");
        }
        if (Kits.isOfLines(design) && (design.getStandardValues() != null || limited)) {
            warnings.accept(
                    "Lines are cut to any length, so the limits on inductance and capacitance and the standard values do not apply.");
        }
    }
}
