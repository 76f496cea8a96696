package org.tunewright.compute.internal.builds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.board.LineSection;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.internal.sweep.FeedLine;

/**
 * What a drawing does not tell about a board and its builds, as the variables of a fit.
 *
 * <p>Each variable counts standard deviations from what was stated, so its square is its prior. A variable scales its quantity through a bounded function, so no value of it is unphysical.
 * What lies before the first footprint is left as stated: every build shows it and the antenna as one.
 */
final class Unknowns {
    /** The variable of the delay that nobody stated. */
    static final int DELAY = 0;

    private static final int LOSS = 1;

    /** The variables of the line. */
    static final List<Integer> OF_LINE = List.of(DELAY, LOSS);

    /** The standard deviations of logarithms. Estimates of pads and vias are good to a factor of two, and an etched track to a few ohms. */
    private static final double STRAY_SPREAD = 0.7;

    private static final double LENGTH_SPREAD = 0.5;
    private static final double IMPEDANCE_SPREAD = 0.08;

    /** A connector loses some hundredths of a dB, and a forgotten cable up to a hundred times that. */
    private static final double USUAL_LOSS_DB = 0.02;

    private static final double LOSS_SPREAD = 1.6;

    /** No quantity moves further than so many standard deviations. */
    private static final double MOST_DEVIATIONS = 3;

    private final Layout stated;
    private final List<Soldered> builds;
    private final double delaySpread;
    private final double center;
    private final int firstSite;
    private final int lastSite;
    private final int firstOfParts;

    /** The variables, by what they stand for: a stray, the index of a track's slot, or a build and the index of a part. */
    private final Map<Object, Integer> variables = new HashMap<>();

    private enum Stray {
        PAD,
        VIA,
        LINK,
        IMPEDANCE
    }

    private record PartOf(int build, int index) {}

    /**
     * The unknowns of some builds.
     *
     * @param delaySpread the standard deviation of the unstated delay, in seconds
     * @param center the frequency at which losses and delays are stated
     */
    Unknowns(Layout stated, List<Soldered> builds, double delaySpread, double center) {
        this.stated = stated;
        this.builds = builds;
        this.delaySpread = delaySpread;
        this.center = center;
        int[] sites = IntStream.range(0, stated.slots().size())
                .filter(i -> !(stated.slots().get(i) instanceof Slot.Fixed))
                .toArray();
        firstSite = sites[0];
        lastSite = sites[sites.length - 1];
        List<Object> keys = new ArrayList<>(stated.hasStrays() ? List.of(Stray.values()) : List.of());
        IntStream.range(firstSite, stated.slots().size())
                .filter(i -> trackAt(stated, i).isPresent())
                .forEach(keys::add);
        firstOfParts = LOSS + 1 + keys.size();
        for (int build = 0; build < builds.size(); build++) {
            List<Part> parts = builds.get(build).ladder().parts();
            for (int i = 0; i < parts.size(); i++) {
                // A vendor's part is its data, which have no value to move.
                if (builds.get(build).tolerances().get(i) > 0
                        && parts.get(i).values().size() == 1
                        && parts.get(i).vendorOf(0).isEmpty()) {
                    keys.add(new PartOf(build, i));
                }
            }
        }
        keys.forEach(key -> variables.put(key, LOSS + 1 + variables.size()));
    }

    int count() {
        return LOSS + 1 + variables.size();
    }

    /** The sum of the squared deviations of the board and the parts. The line is left out: nobody claimed to know it. */
    double strain(double[] point) {
        return StatUtils.sumSq(point, LOSS + 1, variables.size());
    }

    /** The same for the parts of one build. */
    double strain(double[] point, int build) {
        return IntStream.of(variablesOf(build))
                .filter(variable -> variable >= firstOfParts)
                .mapToDouble(variable -> point[variable] * point[variable])
                .sum();
    }

    /** The variables that bear on a build, in ascending order. */
    int[] variablesOf(int build) {
        return IntStream.concat(
                        IntStream.range(0, firstOfParts),
                        IntStream.range(0, builds.get(build).tolerances().size())
                                .map(i -> variables.getOrDefault(new PartOf(build, i), -1))
                                .filter(variable -> variable >= 0))
                .toArray();
    }

    boolean isOfBoard(int variable) {
        return variable < firstOfParts;
    }

    /** All as stated, but for a delay. */
    double[] withDelay(double seconds) {
        double[] point = new double[count()];
        point[DELAY] = seconds / delaySpread;
        return point;
    }

    /** The line between the stated pigtail and the board. */
    FeedLine line(double[] point) {
        return new FeedLine(
                point[DELAY] * delaySpread,
                USUAL_LOSS_DB * factor(point[LOSS], LOSS_SPREAD),
                center,
                Multiport.REFERENCE);
    }

    Layout board(double[] point) {
        double pad = factor(point, Stray.PAD, STRAY_SPREAD);
        double via = factor(point, Stray.VIA, STRAY_SPREAD);
        double link = factor(point, Stray.LINK, STRAY_SPREAD);
        return new Layout(
                IntStream.range(0, stated.slots().size())
                        .<Slot>mapToObj(i -> switch (stated.slots().get(i)) {
                            case Slot.Footprint site ->
                                new Slot.Footprint(
                                        site.connection(),
                                        pad * site.pad(),
                                        (site.connection() == Connection.SHUNT ? via : link) * site.henries());
                            case Slot.Run run ->
                                new Slot.Run(
                                        pad * run.pad(),
                                        via * run.via(),
                                        track(point, i).orElse(run.pitch()));
                            case Slot.Fixed fixed ->
                                track(point, i).map(Slot.Fixed::new).orElse(fixed);
                            default -> stated.slots().get(i);
                        })
                        .toList(),
                stated.hasStrays());
    }

    /** A build's parts. The hyperbolic tangent of a normal variable is spread about evenly over the tolerance. */
    Ladder ladder(double[] point, int build) {
        Soldered soldered = builds.get(build);
        List<Part> parts = new ArrayList<>(soldered.ladder().parts());
        for (int i = 0; i < parts.size(); i++) {
            Integer variable = variables.get(new PartOf(build, i));
            if (variable != null) {
                parts.set(
                        i,
                        parts.get(i)
                                .withValue(
                                        0,
                                        parts.get(i).values().getFirst()
                                                * (1 + soldered.tolerances().get(i) * Math.tanh(point[variable]))));
            }
        }
        return new Ladder(parts);
    }

    /** A board's quantities beside the stated ones, given the delay before it and the stated part of that. */
    List<Learned.Quantity> compare(Layout board, double statedDelay, double delay) {
        List<Learned.Quantity> all = new ArrayList<>();
        all.add(new Learned.Quantity(
                Learned.DELAY, Unit.SECOND, statedDelay + delayBehindSites(stated), delay + delayBehindSites(board)));
        all.add(new Learned.Quantity(Learned.PAD, Unit.FARAD, padOf(stated), padOf(board)));
        all.add(new Learned.Quantity(
                Learned.VIA, Unit.HENRY, henriesOf(stated, Connection.SHUNT), henriesOf(board, Connection.SHUNT)));
        all.add(new Learned.Quantity(
                Learned.LINK, Unit.HENRY, henriesOf(stated, Connection.SERIES), henriesOf(board, Connection.SERIES)));
        int[] tracks = IntStream.range(firstSite, stated.slots().size())
                .filter(variables::containsKey)
                .toArray();
        for (int n = 0; n < tracks.length; n++) {
            LineSection was = trackAt(stated, tracks[n]).orElseThrow();
            LineSection is = trackAt(board, tracks[n]).orElseThrow();
            if (n == 0) {
                all.add(new Learned.Quantity(
                        "track impedance",
                        Unit.OHM,
                        was.line().impedance(),
                        is.line().impedance()));
            }
            all.add(new Learned.Quantity(
                    tracks[n] > lastSite ? "track to the source" : "pitch " + (n + 1),
                    Unit.METRE,
                    was.length(),
                    is.length()));
        }
        return all;
    }

    private double delayBehindSites(Layout board) {
        return board.slots().stream()
                .skip(lastSite + 1L)
                .mapToDouble(slot -> Pigtail.delayOf(((Slot.Fixed) slot).block().twoPort(), center))
                .sum();
    }

    private Optional<Block> track(double[] point, int slot) {
        return trackAt(stated, slot)
                .filter(any -> variables.containsKey(slot))
                .map(track -> new Block(new LineSection.Etched(
                        track,
                        track.length() * factor(point, slot, LENGTH_SPREAD),
                        factor(point, Stray.IMPEDANCE, IMPEDANCE_SPREAD))));
    }

    private double factor(double[] point, Object key, double spread) {
        return variables.containsKey(key) ? factor(point[variables.get(key)], spread) : 1;
    }

    private static double factor(double deviations, double spread) {
        return Math.exp(spread * MOST_DEVIATIONS * Math.tanh(deviations / MOST_DEVIATIONS));
    }

    private static Optional<LineSection> trackAt(Layout board, int slot) {
        Block block = switch (board.slots().get(slot)) {
            case Slot.Fixed fixed -> fixed.block();
            case Slot.Run run -> run.pitch();
            default -> Block.VACANT;
        };
        return block.twoPort() instanceof LineSection section && !(section instanceof LineSection.Lead)
                ? Optional.of(section)
                : Optional.empty();
    }

    private static double padOf(Layout board) {
        return board.slots().stream()
                .mapToDouble(slot -> switch (slot) {
                    case Slot.Footprint site -> site.pad();
                    case Slot.Run run -> run.pad();
                    default -> 0;
                })
                .max()
                .orElseThrow();
    }

    private static double henriesOf(Layout board, Connection connection) {
        return board.slots().stream()
                .mapToDouble(slot -> switch (slot) {
                    case Slot.Footprint site when site.connection() == connection -> site.henries();
                    case Slot.Run run when connection == Connection.SHUNT -> run.via();
                    default -> 0;
                })
                .max()
                .orElseThrow();
    }
}
