package org.tunewright.cli.internal.options;

import java.time.Duration;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.strategy.Matching;
import picocli.CommandLine.Option;

/** How long a search may run. */
public final class TimeLimit {
    /** In seconds: over eleven days, and far from overflowing. */
    private static final double LONGEST = 1e6;

    @Option(names = "--time-limit", paramLabel = "TIME", description = "Stops a strategy after this time (120s).")
    private String given;

    /** The limit that was given, or the usual one. */
    public Duration value() {
        return given == null
                ? Matching.USUAL_TIME_LIMIT
                : Duration.ofMillis((long) (1e3
                        * Math.min(LONGEST, InputException.requirePositive("time limit", Unit.SECOND.parse(given)))));
    }
}
