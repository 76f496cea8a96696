package org.tunewright.design.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.antenna.Ports;
import org.tunewright.design.antenna.Sources;
import org.tunewright.design.antenna.States;
import org.tunewright.design.editing.PortRole;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.links.Links;
import org.tunewright.formats.internal.MultiportReader;
import org.tunewright.model.Design;
import org.tunewright.model.SweepAntenna;

/** Tells how the ports of a multi-port that have no role are ended, and when matching one port of several ignores a loss that matters. */
public final class IgnoredCoupling {
    /** In dB: less is within what the parts' tolerances cost. */
    private static final double NOTICEABLE = 0.2;

    /** In radians: less is rounding. */
    private static final double NO_PHASE = 1e-6;

    /** A wave that has grown by more than about 0.4 dB is beyond an analyser's error. */
    private static final double AMPLIFIED = 1.05;

    private IgnoredCoupling() {}

    /** For a design that sees one port: a warning for each state whose file has others. It reads the files again. */
    public static List<String> warnings(Design design, Path designFile) {
        if (Feeds.nameAnyPort(design)) {
            return List.of();
        }
        List<Band> bands = Goals.goalOf(design) instanceof Goal.Cover cover ? cover.bands() : List.of();
        return States.statesOf(design).stream()
                .flatMap(state -> state instanceof SweepAntenna antenna
                        ? warning(antenna, bands, designFile).stream()
                        : Stream.empty())
                .distinct()
                .toList();
    }

    /** For a design that gives its ports roles: those that have none. */
    public static Optional<String> ofIdlePorts(Design design) {
        if (!Feeds.nameAnyPort(design) || !(design.getAntenna() instanceof SweepAntenna antenna)) {
            return Optional.empty();
        }
        List<PortRole> roles = PortRole.allOf(design, Ports.portsIn(antenna.getScattering()));
        return ended(
                        IntStream.rangeClosed(1, roles.size()).filter(port -> roles.get(port - 1) == PortRole.ENDED),
                        Unit.OHM.format(Sources.sourceOf(design).idleOhms()))
                .map(
                        words -> words
                                + " The power that leaves there is counted as lost. If the board has an open, a link or a part there, make it a site (--site).");
    }

    private static Optional<String> warning(SweepAntenna antenna, List<Band> bands, Path designFile) {
        try {
            return Links.resolve(antenna.getFile(), designFile)
                    .filter(file -> !file.toString().matches("(?i).*\\.s1p"))
                    .flatMap(MultiportReader::read)
                    .filter(data -> antenna.getPort() <= data.ports() && !holdsGain(data, antenna.getPort() - 1))
                    .flatMap(data -> ended(
                                    IntStream.rangeClosed(1, data.ports()).filter(port -> port != antenna.getPort()),
                                    "the file's reference impedance")
                            .map(words -> words + lossOf(antenna, data, bands)));
        } catch (InputException unreadable) {
            // The design follows its files, and has said so already.
            return Optional.empty();
        }
    }

    private static Optional<String> ended(IntStream idle, String load) {
        List<String> ports = idle.mapToObj(String::valueOf).toList();
        if (ports.isEmpty()) {
            return Optional.empty();
        }
        String subject = ports.size() == 1
                ? "Port " + ports.getFirst() + " has no role, so it is"
                : "Ports " + String.join(", ", ports.subList(0, ports.size() - 1)) + " and " + ports.getLast()
                        + " have no role, so they are";
        return Optional.of(subject + " ended in " + load + ".");
    }

    private static String lossOf(SweepAntenna antenna, Multiport data, List<Band> bands) {
        double coupled = bands.stream()
                .mapToDouble(band -> data.mostCoupled(antenna.getPort() - 1, band))
                .max()
                .orElse(0);
        double decibels = -10 * Math.log10(Math.max(1e-3, 1 - coupled));
        return decibels <= NOTICEABLE
                ? ""
                : " Up to " + Unit.fixed(decibels, 2) + " dB" + " of what port " + antenna.getPort() + " of "
                        + antenna.getName()
                        + " takes is coupled into its other ports, and these figures ignore that loss. To count it, make the port a feed (--feed "
                        + antenna.getPort() + "=BANDS).";
    }

    /**
     * Whether a two-port is one antenna with its gain stored as S21. A wave that travels to another port arrives with a phase and is
     * weaker than it was. A gain is a bare number, and may be above 1.
     */
    private static boolean holdsGain(Multiport data, int port) {
        if (data.ports() != 2) {
            return false;
        }
        List<Complex> through = IntStream.range(0, data.frequencies().length)
                .mapToObj(point -> data.entry(point, 1 - port, port))
                .toList();
        return through.stream().allMatch(wave -> wave.getReal() > 0 && Math.abs(wave.getArgument()) < NO_PHASE)
                || through.stream().anyMatch(wave -> wave.abs() > AMPLIFIED);
    }
}
