package org.tunewright.cli.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.DirectCurrent;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.strategy.Candidate;
import org.tunewright.compute.strategy.Declaration;
import org.tunewright.compute.strategy.Matching;
import org.tunewright.compute.strategy.Outcome;
import org.tunewright.compute.strategy.Strategies;
import org.tunewright.design.Designs;
import org.tunewright.design.Evaluation;
import org.tunewright.design.Finding;
import org.tunewright.model.Design;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Proposes matching networks, best first.")
final class MatchCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Strategies strategies = Strategies.installed();
    private final DeclaredOptions declared = new DeclaredOptions();

    @Mixin
    private Subject subject = new Subject();

    @Option(
            names = "--strategy",
            paramLabel = "ID",
            description =
                    "See \"tunewright strategies\"; repeat it for several. Without it: single-, double- and triple-tuned side by side.")
    private List<String> ids = new ArrayList<>();

    @Mixin
    private PartOptions parts = new PartOptions();

    @Option(names = "--traps", description = "Allows traps in the search.")
    private boolean traps;

    @Option(names = "--lines", description = "Allows lines and stubs in the search.")
    private boolean lines;

    @Option(names = "--dc-block", description = "The source must see an open circuit at 0 Hz.")
    private boolean block;

    @Option(names = "--dc-ground", description = "The antenna must have a path to ground at 0 Hz.")
    private boolean ground;

    @Option(names = "--keep-locked", description = "The search keeps the locked parts of the design.")
    private boolean keep;

    @Option(names = "--time-limit", paramLabel = "TIME", description = "Stops a strategy after this time (120s).")
    private String timeLimit;

    @Option(names = "--save", paramLabel = "FILE.tune", description = "Saves the first candidate as a design.")
    private Path save;

    @Option(names = "--json", description = "Prints every candidate as JSON.")
    private boolean json;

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
        List<Declaration> chosen = chosen();
        Optional.ofNullable(save).ifPresent(Saving::requireDesignName);
        List<String> warnings = new ArrayList<>(strategies.faults());
        Evaluation evaluation = subject.open(warnings::add);
        evaluation.findings().stream()
                .filter(finding -> Finding.ANTENNA.equals(finding.place()))
                .map(Finding::message)
                .forEach(warnings::add);
        Set<DirectCurrent> demands = Stream.of(DirectCurrent.values())
                .filter(demand -> demand == DirectCurrent.BLOCK ? block : ground)
                .collect(Collectors.toSet());
        Problem problem = parts.problem(
                evaluation,
                AllowedParts.DEFAULT
                        .withTraps(traps)
                        .withLines(lines)
                        .withDirectCurrent(demands)
                        .withKept(keep ? evaluation.lockedParts() : List.of()),
                warnings::add);
        Matching matching = new Matching(problem);
        chosen.forEach(strategy -> matching.with(strategy, declared.given()));
        if (timeLimit != null) {
            matching.within(Duration.ofMillis((long)
                    (1e3 * Math.min(1e6, InputException.requirePositive("time limit", Unit.SECOND.parse(timeLimit))))));
        }
        Outcome outcome = matching.run(candidate -> {}, new NullProgressMonitor());
        if (outcome.candidates().isEmpty()) {
            warnings.forEach(terminal::warning);
            outcome.messages().forEach(terminal::error);
            return outcome.faults().isEmpty() ? Tunewright.BAD_INPUT : Tunewright.FAULT;
        }
        Candidate best = outcome.candidates().getFirst();
        warnings.addAll(outcome.messages());
        if (problem.goal() instanceof Goal.Widest) {
            warnings.addAll(problem.warnings(best.assessment().bands()));
        }
        warnings.forEach(terminal::warning);
        if (save != null) {
            Design design = EcoreUtil.copy(evaluation.design());
            Designs.setLadder(design, best.ladder());
            problem.allowed().standardValues().ifPresent(values -> design.setStandardValues(values.toString()));
            Saving.save(design, subject.file(), save, terminal);
        }
        CandidateListing listing = new CandidateListing(terminal, evaluation, outcome.candidates());
        if (json) {
            listing.json(warnings);
        } else {
            listing.text(chosen);
        }
        return 0;
    }

    /** Without a choice, an option that only some strategies have chooses those. */
    private List<Declaration> chosen() {
        List<String> wanted =
                !ids.isEmpty() ? ids : traps || lines || keep ? List.of("search") : Strategies.SIDE_BY_SIDE;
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
