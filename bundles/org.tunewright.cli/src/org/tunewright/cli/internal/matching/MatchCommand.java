package org.tunewright.cli.internal.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.cli.internal.options.CheckOption;
import org.tunewright.cli.internal.options.DeclaredOptions;
import org.tunewright.cli.internal.options.DimensionOptions;
import org.tunewright.cli.internal.options.JsonOption;
import org.tunewright.cli.internal.options.PartOptions;
import org.tunewright.cli.internal.options.SaveOptions;
import org.tunewright.cli.internal.options.SearchOptions;
import org.tunewright.cli.internal.options.Subject;
import org.tunewright.cli.internal.options.TimeLimit;
import org.tunewright.cli.internal.output.CandidateListing;
import org.tunewright.cli.internal.output.DesignListing;
import org.tunewright.cli.internal.output.Exit;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.InputException;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.compute.internal.strategy.Declaration;
import org.tunewright.compute.internal.strategy.DeclaredDevices;
import org.tunewright.compute.internal.strategy.Matching;
import org.tunewright.compute.internal.strategy.Outcome;
import org.tunewright.compute.internal.strategy.Strategies;
import org.tunewright.design.advice.BoardDoubts;
import org.tunewright.design.advice.Buildability;
import org.tunewright.design.antenna.Dimensions;
import org.tunewright.design.board.Boards;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.MemberDoubt;
import org.tunewright.design.evaluation.Overloads;
import org.tunewright.design.evaluation.RangeEnds;
import org.tunewright.design.network.Baluns;
import org.tunewright.design.network.Networks;
import org.tunewright.design.network.Provenances;
import org.tunewright.design.posing.Locks;
import org.tunewright.design.posing.Task;
import org.tunewright.design.posing.Variation;
import org.tunewright.model.Design;
import org.tunewright.model.PartRules;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Proposes matching networks, best first.")
final class MatchCommand implements Callable<Integer> {
    /** The search's usual four would be the balun alone. */
    private static final String PARTS_WITH_BALUN = "7";

    private final Terminal terminal;
    private final Strategies strategies = Strategies.installed();
    private final DeclaredOptions declared = new DeclaredOptions();

    @Mixin
    private Subject subject = new Subject();

    @Mixin
    private DimensionOptions dimensions = new DimensionOptions();

    @Option(
            names = "--strategy",
            paramLabel = "ID",
            description =
                    "See \"tunewright strategies\"; repeat it for several. Without it: single-, double- and triple-tuned side by side.")
    private List<String> ids = new ArrayList<>();

    @Mixin
    private PartOptions parts = new PartOptions();

    @Mixin
    private SearchOptions search = new SearchOptions();

    @Mixin
    private TimeLimit timeLimit = new TimeLimit();

    @Mixin
    private SaveOptions saving = new SaveOptions();

    @Mixin
    private CheckOption check = new CheckOption();

    @Mixin
    private JsonOption json = new JsonOption();

    private MatchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static CommandLine create(Terminal terminal) {
        MatchCommand match = new MatchCommand(terminal);
        CommandLine command = new CommandLine(match);
        match.declared.addTo(command.getCommandSpec(), match.strategies.all());
        return command;
    }

    @Override
    public Integer call() {
        saving.check();
        List<String> warnings = new ArrayList<>(strategies.faults());
        warnings.addAll(DeclaredDevices.installed().faults());
        Evaluation evaluation = subject.with(dimensions).open(terminal, warnings::add, posed -> {
            parts.applyTo(posed, subject.file(), warnings::add);
            search.addTo(posed.getRules());
        });

        warnings.addAll(evaluation.antennaWarnings());
        Design design = evaluation.design();
        if (!design.getBoard().getPaths().isEmpty() && !Boards.isCircuit(design) && !subject.hasBoard()) {
            warnings.add("These networks need not fit the design's footprints. Add --board " + BoardText.of(design)
                    + " for those that do.");
        }
        if (Locks.areReplaced(design)) {
            warnings.add(
                    "The design has locked parts, and these networks take their place too. Add --keep-locked to keep them.");
        }
        FullScenario scenario = evaluation.scenarioFor(
                Task.matching(design, subject.hasBoard(), subject.file(), warnings::add), new NullProgressMonitor());
        List<Declaration> chosen = chosen(design, scenario);

        Matching matching = new Matching(scenario).varying(Variation.of(evaluation.posed()));
        Map<String, String> arguments = new TreeMap<>(declared.given());
        if (Baluns.isWanted(design) && chosen.contains(strategies.get("search"))) {
            arguments.putIfAbsent("parts", PARTS_WITH_BALUN);
        }
        chosen.forEach(strategy -> matching.with(strategy, arguments));
        matching.within(timeLimit.value());
        Outcome outcome = terminal.watching(monitor -> matching.run(candidate -> {}, monitor));
        if (outcome.candidates().isEmpty()) {
            warnings.forEach(terminal::warning);
            outcome.messages().forEach(terminal::error);
            return outcome.faults().isEmpty() ? Exit.BAD_INPUT : Exit.FAULT;
        }
        Candidate best = outcome.candidates().getFirst();
        Evaluation sized = DesignEvaluator.at(evaluation, best.assessment());
        warnings.addAll(outcome.messages());
        warnings.addAll(warningsOf(sized, best.assessment()));
        warnings.forEach(terminal::warning);
        Design matched = EcoreUtil.copy(sized.design());
        Dimensions.adopt(matched, best.assessment());
        Networks.setNetwork(matched, best.assessment().network());
        Provenances.set(matched, best, strategies.get(best.strategy()), arguments);
        saving.save(matched, parts::restoreRules, subject.origin(), terminal);
        CandidateListing listing = new CandidateListing(terminal, sized, outcome);
        if (json.isChosen()) {
            listing.json(warnings, subject.stateNames(matched));
        } else {
            listing.text(chosen);
        }
        return check.exitCode(() -> CheckOption.passes(DesignListing.changed(
                sized, copy -> Networks.setNetwork(copy, best.assessment().network()))));
    }

    private static List<String> warningsOf(Evaluation subject, FullAssessment best) {
        List<String> warnings = new ArrayList<>();
        if (best.problem().goal() instanceof Goal.Widest) {
            warnings.addAll(best.problem().warnings(best.bands()));
        }
        MemberDoubt.of(subject, best).flatMap(MemberDoubt::advice).ifPresent(warnings::add);
        RangeEnds.of(subject.design(), best).ifPresent(warnings::add);
        warnings.addAll(BoardDoubts.of(subject.design(), best));
        Overloads.worstOf(best).ifPresent(words -> warnings.add("In the best network " + words + "."));
        warnings.addAll(Buildability.warnings(best, new NullProgressMonitor()));
        return warnings;
    }

    /** Without a choice, an option that only some strategies have chooses those. */
    private List<Declaration> chosen(Design design, FullScenario scenario) {
        PartRules rules = design.getRules();
        boolean searching = rules.isTraps()
                || rules.isLines()
                || rules.isKeepLocked()
                || Boards.isCircuit(design)
                || subject.hasBoard()
                || ids.isEmpty() && !strategies.tuningServes(scenario, new NullProgressMonitor());
        List<String> usual = searching ? List.of("search") : Strategies.SIDE_BY_SIDE;
        List<String> wanted = ids.isEmpty() ? usual : ids;
        List<Declaration> chosen =
                wanted.stream().distinct().map(strategies::get).toList();
        for (String id : declared.given().keySet()) {
            if (Strategies.SIDE_BY_SIDE.equals(wanted)
                    && ids.isEmpty()
                    && owners(chosen, id).isEmpty()) {
                chosen = owners(strategies.all(), id).subList(0, 1);
            }
        }
        for (String id : declared.given().keySet()) {
            if (owners(chosen, id).isEmpty()) {
                String owner = owners(strategies.all(), id).getFirst().id();
                throw new InputException("--" + id + " belongs to the strategy " + owner + ". Add --strategy " + owner
                        + ", or leave it out.");
            }
        }
        return chosen;
    }

    private static List<Declaration> owners(List<Declaration> among, String parameterId) {
        return among.stream()
                .filter(strategy -> strategy.parameters().stream()
                        .anyMatch(parameter -> parameter.id().equals(parameterId)))
                .toList();
    }
}
