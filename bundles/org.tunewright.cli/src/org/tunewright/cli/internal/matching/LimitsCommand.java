package org.tunewright.cli.internal.matching;

import java.util.List;
import java.util.SequencedMap;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.tunewright.cli.internal.options.JsonOption;
import org.tunewright.cli.internal.output.Json;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.limits.BandwidthLaw;
import org.tunewright.compute.internal.limits.Fano;
import org.tunewright.design.evaluation.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Shows the bandwidth that each tuning order allows.")
final class LimitsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--q", paramLabel = "Q", description = "The antenna's Q. Without it, the lower bound for --ka.")
    private String given;

    @Option(names = "--vswr", paramLabel = "S", description = "The limit (2).")
    private String limit = "2";

    @Option(names = "--ka", paramLabel = "KA", description = "The antenna's electrical size, for the lower bound on Q.")
    private String size;

    @Mixin
    private JsonOption json = new JsonOption();

    LimitsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (given == null && size == null) {
            throw new InputException("Give the antenna's Q, as in --q 19.2, or its size, as in --ka 0.45.");
        }
        double bound = size == null ? Double.NaN : BandwidthLaw.lowerBoundOnQ(Unit.NONE.parse(size));
        double q = given == null ? bound : Unit.NONE.parse(given);
        double vswr = Unit.NONE.parse(limit);
        SequencedMap<String, Double> limits = Figures.limits(q, vswr, Fano.HIGHEST_ORDER);
        if (q < bound) {
            terminal.warning("A Q of " + Unit.NONE.format(q)
                    + " is below the lower bound for this size, which only a lossy antenna can be.");
        }
        if (json.isChosen()) {
            terminal.json(Json.object(
                    "midBand",
                    BandwidthLaw.MID_BAND.bandwidth(q, vswr),
                    "edgeBand",
                    BandwidthLaw.EDGE_BAND.bandwidth(q, vswr),
                    "doubleTuned",
                    BandwidthLaw.DOUBLE_TUNED.bandwidth(q, vswr),
                    "tuned",
                    IntStream.rangeClosed(1, Fano.HIGHEST_ORDER)
                            .mapToObj(order -> BandwidthLaw.tuned(order).bandwidth(q, vswr))
                            .toList(),
                    "bodeFano",
                    BandwidthLaw.BODE_FANO.bandwidth(q, vswr),
                    "qLowerBound",
                    bound));
            return 0;
        }
        terminal.line("Fractional bandwidth for Q " + Unit.NONE.format(q) + " at VSWR " + Unit.NONE.format(vswr));
        terminal.line("");
        terminal.table(Figures.table(
                List.of("Match", "Bandwidth", "B x Q", "Of limit"),
                limits.entrySet().stream()
                        .map(row -> List.of(
                                row.getKey(),
                                Figures.percent(row.getValue()),
                                Unit.fixed(row.getValue() * q, 4),
                                Figures.percent(
                                        row.getValue() / limits.lastEntry().getValue())))));
        if (size != null) {
            terminal.line("\n" + Figures.size(Unit.NONE.parse(size), q));
        }
        return 0;
    }
}
