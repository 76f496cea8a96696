package org.tunewright.cli.internal.designs;

import java.util.Set;
import java.util.concurrent.Callable;
import org.tunewright.cli.internal.options.CheckOption;
import org.tunewright.cli.internal.options.CouplingLimit;
import org.tunewright.cli.internal.options.DimensionOptions;
import org.tunewright.cli.internal.options.JsonOption;
import org.tunewright.cli.internal.options.PartOptions;
import org.tunewright.cli.internal.options.SaveOptions;
import org.tunewright.cli.internal.options.Subject;
import org.tunewright.cli.internal.output.DesignListing;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.design.advice.BoardDoubts;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Finding;
import org.tunewright.design.evaluation.MemberDoubt;
import org.tunewright.design.evaluation.RangeEnds;
import org.tunewright.design.tuning.Improvement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Refines a design's unlocked parts and its antenna's unlocked dimensions.")
final class OptimiseCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private Subject subject = new Subject();

    @Mixin
    private DimensionOptions dimensions = new DimensionOptions();

    @Mixin
    private PartOptions parts = new PartOptions();

    @Mixin
    private CouplingLimit coupling = new CouplingLimit();

    @Mixin
    private SaveOptions saving = new SaveOptions();

    @Mixin
    private CheckOption check = new CheckOption();

    @Mixin
    private JsonOption json = new JsonOption();

    OptimiseCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        saving.check();
        Evaluation start = subject.with(dimensions).open(terminal, terminal::note, design -> {
            parts.applyTo(design, subject.file(), terminal::note);
            coupling.addTo(design.getRules());
        });
        start.requireAssessment();
        start.findings().stream()
                .filter(finding -> finding.error()
                        || !Set.of(Finding.GOAL, Finding.DIMENSIONS, Finding.STOP_BANDS)
                                .contains(finding.place()))
                .map(Finding::message)
                .forEach(terminal::warning);
        coupling.requireUseFor(start);
        parts.requireUseFor(start, terminal::warning);
        Improvement improvement =
                terminal.watching(monitor -> Improvement.of(start, subject.file(), terminal::warning, monitor));
        Evaluation result = DesignListing.changed(start, improvement::applyTo);
        MemberDoubt.of(result, result.requireAssessment())
                .flatMap(MemberDoubt::advice)
                .ifPresent(terminal::warning);
        RangeEnds.of(result.design(), result.requireAssessment()).ifPresent(terminal::warning);
        saving.save(
                result.design(),
                design -> {
                    parts.restoreRules(design);
                    parts.restoreValues(design);
                },
                subject.origin(),
                terminal);
        DesignListing.show(
                terminal, result, BoardDoubts.of(result.design(), result.requireAssessment()), json.isChosen());
        return check.exitCode(() -> CheckOption.passes(result));
    }
}
