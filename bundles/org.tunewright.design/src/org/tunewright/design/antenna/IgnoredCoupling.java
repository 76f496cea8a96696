package org.tunewright.design.antenna;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.goal.Goal;
import org.tunewright.design.Designs;
import org.tunewright.design.Links;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.goal.Settings;
import org.tunewright.formats.internal.MultiportReader;
import org.tunewright.model.Design;
import org.tunewright.model.SweepAntenna;

/** Tells when matching one port of several ignores a loss that matters. */
public final class IgnoredCoupling {
    /** In dB: less is within what the parts' tolerances cost. */
    private static final double NOTICEABLE = 0.2;

    private IgnoredCoupling() {}

    /** A warning for each state whose file has other ports that take a noticeable share of the power, in a design that sees one port. It reads the files again. */
    public static List<String> warnings(Design design, Path designFile) {
        if (Feeds.nameAnyPort(design) || !(Designs.goalOf(design) instanceof Goal.Cover cover)) {
            return List.of();
        }
        return Settings.statesOf(design).stream()
                .flatMap(state -> state instanceof SweepAntenna antenna
                        ? warning(antenna, cover, designFile).stream()
                        : Stream.empty())
                .toList();
    }

    private static Optional<String> warning(SweepAntenna antenna, Goal.Cover goal, Path designFile) {
        try {
            return Links.resolve(antenna.getFile(), designFile)
                    .filter(file -> !file.toString().matches("(?i).*\\.s1p"))
                    .flatMap(MultiportReader::read)
                    .filter(data -> antenna.getPort() <= data.ports())
                    .map(data -> -10
                            * Math.log10(Math.max(
                                    1e-3,
                                    1
                                            - goal.bands().stream()
                                                    .mapToDouble(band -> data.mostCoupled(antenna.getPort() - 1, band))
                                                    .max()
                                                    .orElseThrow())))
                    .filter(decibels -> decibels > NOTICEABLE)
                    .map(decibels -> "Up to " + Figures.decibels(decibels) + " of what port " + antenna.getPort()
                            + " of " + antenna.getName()
                            + " takes is coupled into its other ports, and these figures ignore that loss. To count it, make the port a feed (--feed "
                            + antenna.getPort() + "=BANDS).");
        } catch (InputException unreadable) {
            // The design follows its files, and has said so already.
            return Optional.empty();
        }
    }
}
