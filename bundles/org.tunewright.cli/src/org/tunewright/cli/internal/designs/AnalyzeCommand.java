package org.tunewright.cli.internal.designs;

import java.util.concurrent.Callable;
import org.tunewright.cli.internal.options.DesignArgument;
import org.tunewright.cli.internal.options.JsonOption;
import org.tunewright.cli.internal.output.DesignListing;
import org.tunewright.cli.internal.output.Exit;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.design.board.BoardDoubts;
import org.tunewright.design.evaluation.Evaluation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Evaluates a saved design.")
final class AnalyzeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private DesignArgument argument = new DesignArgument();

    @Option(names = "--check", description = "Exits with 3 if the design misses its goal.")
    private boolean check;

    @Option(
            names = "--power",
            paramLabel = "WATTS",
            description = "Shows the stress on each part at this transmit power, in place of the design's.")
    private String power;

    @Mixin
    private JsonOption json = new JsonOption();

    AnalyzeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Evaluation stored = argument.open();
        Evaluation evaluation = power == null
                ? stored
                : DesignListing.changed(
                        stored,
                        design -> design.setTransmitPower(
                                InputException.requirePositive("transmit power", Unit.WATT.parse(power))));
        DesignListing.warn(terminal, evaluation);
        DesignListing.show(terminal, evaluation, BoardDoubts.ofStrays(evaluation), json.isChosen());
        return check && !evaluation.requireAssessment().meetsGoal() ? Exit.GOAL_MISSED : 0;
    }
}
