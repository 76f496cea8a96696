package org.tunewright.cli.internal;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.design.Evaluation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Evaluates a saved design.")
final class AnalyzeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "DESIGN", description = "A .tune file.")
    private Path file;

    @Option(names = "--check", description = "Exits with 3 if the design misses its goal.")
    private boolean check;

    @Option(
            names = "--power",
            paramLabel = "WATTS",
            description = "Shows the stress on each part at this transmit power, in place of the design's.")
    private String power;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    AnalyzeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Evaluation stored = DesignListing.open(file);
        Evaluation evaluation = power == null
                ? stored
                : DesignListing.changed(
                        stored,
                        design -> design.setTransmitPower(
                                InputException.requirePositive("transmit power", Unit.WATT.parse(power))));
        DesignListing.warn(terminal, evaluation);
        DesignListing.show(terminal, evaluation, json);
        return check && !evaluation.requireAssessment().meetsGoal() ? Tunewright.GOAL_MISSED : 0;
    }
}
