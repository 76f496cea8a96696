package org.tunewright.design.stock;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.DirectCurrent;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Kit;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.goal.ValueRange;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Sites;
import org.tunewright.compute.internal.problem.Feed;
import org.tunewright.design.Field;
import org.tunewright.design.board.Boards;
import org.tunewright.design.board.PortSites;
import org.tunewright.design.board.Roles;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Production;
import org.tunewright.design.network.Networks;
import org.tunewright.design.network.ReactorFeatures;
import org.tunewright.model.CableElement;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.KitChoice;
import org.tunewright.model.PartRules;
import org.tunewright.model.Reactor;

/** Turns the part rules of a design into what the engine may build with. */
public final class Rules {
    private Rules() {}

    /**
     * The rules but for the stock and the locked parts.
     *
     * @throws InputException if a value is not valid
     */
    public static AllowedParts allowed(PartRules rules) {
        return AllowedParts.DEFAULT
                .withTransformer(rules.isTransformer())
                .withTraps(rules.isTraps())
                .withLines(rules.isLines())
                .withLosses(inductorLoss(rules), capacitorLoss(rules))
                .withLimits(
                        range(rules.getLeastInductance(), rules.getMostInductance()),
                        range(rules.getLeastCapacitance(), rules.getMostCapacitance()))
                .withDirectCurrent(directCurrent(rules));
    }

    private static Set<DirectCurrent> directCurrent(PartRules rules) {
        return Stream.of(DirectCurrent.values())
                .filter(demand -> demand == DirectCurrent.BLOCK ? rules.isDcBlock() : rules.isDcGround())
                .collect(Collectors.toSet());
    }

    /**
     * The scenario of an evaluated design under its rules and standard values. It reads the catalogue, which takes time.
     *
     * @param onFootprints whether the network must fit even plain footprints, which are otherwise a rule for the kit alone
     */
    public static Scenario scenario(
            Evaluation evaluation,
            boolean onFootprints,
            Path designFile,
            Consumer<String> warnings,
            IProgressMonitor monitor) {
        Scenario scenario = withCatalog(evaluation, designFile, warnings, monitor);
        Design design = evaluation.design();
        Predicate<Element> decided = element -> Boards.isDecided(element);
        Sites sites = sitesOf(evaluation, onFootprints, design.getRules().isKeepLocked() ? Element::isLocked : decided);
        // Here the number of parts includes those that the user has locked, but not the board's own.
        int counted = IntStream.range(0, sites.layouts().size())
                .map(feed -> sites.layouts().get(feed).locked().partCount()
                        - (int) (sites.layouts().get(feed).isOfPorts()
                                        ? PortSites.elementsOf(design)
                                        : Networks.ladderElements(design, feed))
                                .stream()
                                        .filter(decided.and(each -> !each.isBypassed()))
                                        .count())
                .max()
                .orElseThrow();
        return scenario.withAllowed(scenario.allowed().withSites(sites.counting(counted)));
    }

    /** The scenario of an evaluated design under its rules, with the parts of a kit. They go on its board, around its locked parts. */
    public static Scenario fromKit(
            Evaluation evaluation,
            KitChoice kit,
            Path designFile,
            Consumer<String> warnings,
            IProgressMonitor monitor) {
        Scenario scenario = withKit(evaluation, kit, designFile, warnings, monitor);
        return scenario.withAllowed(scenario.allowed().withSites(sitesOnBoard(evaluation)));
    }

    /** The footprints of an evaluated design's board, with its locked parts in their places. */
    public static Sites sitesOnBoard(Evaluation evaluation) {
        return sitesOf(evaluation, true, Element::isLocked);
    }

    /**
     * The scenario in which the values of a design's own network may move. A network of real inductors and capacitors in a design with a kit stays on that kit, unless the design names another stock.
     */
    public static Scenario forValues(
            Evaluation evaluation, Path designFile, Consumer<String> warnings, IProgressMonitor monitor) {
        Design design = evaluation.design();
        boolean fromKit = design.getKit() != null
                && design.getStandardValues() == null
                && design.getRules().getCatalog() == null
                && evaluation.goal() instanceof Goal.Cover
                && evaluation.elements().stream()
                        .allMatch(element -> element.isLocked()
                                || (Kits.isOfLines(design)
                                        ? element instanceof CableElement
                                        : element instanceof Reactor));
        Scenario scenario = fromKit
                ? withKit(evaluation, design.getKit(), designFile, warnings, monitor)
                : withCatalog(evaluation, designFile, warnings, monitor);
        return scenario.withDrive(scenario.drive().forValues());
    }

    /** The same with other elements in their places. */
    public static Sites sitesOnBoard(Evaluation evaluation, Predicate<Element> stays) {
        return sitesOf(evaluation, true, stays);
    }

    private static Scenario withCatalog(
            Evaluation evaluation, Path designFile, Consumer<String> warnings, IProgressMonitor monitor) {
        PartRules rules = evaluation.design().getRules();
        Scenario scenario = ruled(evaluation, allowed(rules));
        return rules.getCatalog() == null
                ? scenario
                : scenario.withAllowed(Catalogs.allow(
                        scenario.problem(), Catalogs.open(rules.getCatalog(), designFile, monitor), warnings));
    }

    private static Scenario withKit(
            Evaluation evaluation,
            KitChoice link,
            Path designFile,
            Consumer<String> warnings,
            IProgressMonitor monitor) {
        Design design = evaluation.design();
        if (!(evaluation.goal() instanceof Goal.Cover cover)) {
            throw new InputException(
                    "A recommendation needs a band to cover. Give its edges, or a name such as eu868.");
        }
        AllowedParts allowed = allowed(design.getRules());
        if (!allowed.lossless()
                || allowed.transformer()
                || allowed.traps()
                || allowed.lines()
                || design.getRules().getCatalog() != null) {
            warnings.accept(
                    "A kit has only its own parts, with their own losses. So the design's rules on losses, a catalogue, traps, lines and a transformer do not apply here.");
        }
        if (Kits.isOfLines(design) && (design.getStandardValues() != null || !hasNoLimits(design.getRules()))) {
            warnings.accept(
                    "Lines are cut to any length, so the limits on inductance and capacitance and the standard values do not apply.");
        }
        Kit kit = Kits.open(link, design, designFile, cover.span(), warnings, monitor);
        Scenario scenario = ruled(
                evaluation,
                allowed.withTransformer(false).withTraps(false).withLines(false).withKit(kit));
        return scenario.withDrive(scenario.drive().withChip(Kits.chipOf(link)));
    }

    private static Scenario ruled(Evaluation evaluation, AllowedParts allowed) {
        return evaluation.requireScenario().withAllowed(allowed.withStandardValues(ValueSets.of(evaluation.design())));
    }

    private static Sites sitesOf(Evaluation evaluation, boolean onFootprints, Predicate<Element> stays) {
        Optional.ofNullable(evaluation.design().getBoard().getLayout())
                .flatMap(Roles::refusal)
                .ifPresent(refusal -> {
                    throw new InputException(refusal);
                });
        List<Feed> feeds = evaluation.requireScenario().setting().feeds();
        boolean plain = onFootprints && !Boards.isCircuit(evaluation.design());
        List<Layout> boards = plain
                ? IntStream.range(0, feeds.size())
                        .mapToObj(feed -> Boards.outlineOf(evaluation.design(), feed))
                        .toList()
                : evaluation.requireScenario().setting().layouts();
        List<Element> elements = evaluation.elements();
        List<Integer> locked = IntStream.range(0, elements.size())
                .filter(index -> stays.test(elements.get(index)))
                .boxed()
                .toList();
        return Sites.keeping(
                boards,
                evaluation.network(),
                locked.stream().map(evaluation.parts()::get).toList(),
                locked.stream()
                        .map(index -> Production.toleranceOf(elements.get(index)) / 100)
                        .toList());
    }

    /** The loss of a new inductor. */
    public static Loss inductorLoss(PartRules rules) {
        return ReactorFeatures.loss(rules.getInductorQ(), rules.getInductorLossFrequency(), rules.getInductorEsr());
    }

    /** The loss of a new capacitor. */
    public static Loss capacitorLoss(PartRules rules) {
        return ReactorFeatures.loss(rules.getCapacitorQ(), rules.getCapacitorLossFrequency(), rules.getCapacitorEsr());
    }

    /** Sets the losses of new parts. */
    public static void setLosses(PartRules rules, Loss inductors, Loss capacitors) {
        rules.setInductorQ(ReactorFeatures.storedQ(inductors));
        rules.setInductorLossFrequency(inductors.frequency());
        rules.setInductorEsr(inductors.esr());
        rules.setCapacitorQ(ReactorFeatures.storedQ(capacitors));
        rules.setCapacitorLossFrequency(capacitors.frequency());
        rules.setCapacitorEsr(capacitors.esr());
    }

    /** The rules that are set, in words; empty if there is none. */
    public static String describe(PartRules rules) {
        return Field.allOf(rules).stream()
                .filter(field -> rules.eIsSet(field.feature()))
                .map(field -> field.isFlag() ? field.label() : field.label() + " " + field.text(rules))
                .collect(Collectors.joining("; "));
    }

    private static boolean hasNoLimits(PartRules rules) {
        return rules.getLeastInductance()
                        + rules.getMostInductance()
                        + rules.getLeastCapacitance()
                        + rules.getMostCapacitance()
                == 0;
    }

    private static ValueRange range(double least, double most) {
        return new ValueRange(least, most == 0 ? Double.POSITIVE_INFINITY : most);
    }
}
