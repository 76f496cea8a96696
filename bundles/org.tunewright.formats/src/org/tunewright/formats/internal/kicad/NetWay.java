package org.tunewright.formats.internal.kicad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The nets and the parts in series between two footprints, by the board's connections alone.
 *
 * @param nets from the antenna on
 * @param between the part between each two of them
 */
record NetWay(List<String> nets, List<Footprint> between) {
    /** What it costs to pass a part. One that is no inductor, capacitor or link is the last resort, and of two ways alike, that through an inductor is the signal's: a capacitor may lead to the chip's own ground. */
    private static final double INDUCTOR = 1;

    private static final double PASSIVE = 1.1;
    private static final double OTHER = 3;

    /** What it costs to end at a pin that does not say that it is the radio's. */
    private static final double UNNAMED_PIN = 2.5;

    /** A net with more pads than this is a supply, which a bias choke may lead to. */
    private static final int MOST_PADS = 12;

    private static final Pattern SUPPLY =
            Pattern.compile("(?i)(.*/)?([+-]?\\d+(\\.\\d+)?V\\d*\\w*|[AD]?V(DD|CC|BAT|BUS|IN|SYS|R_PA)\\w*)");
    private static final Pattern RADIO_PIN = Pattern.compile("(?i).*(ANT|RF|LNA).*");
    private static final Pattern GROUND_PIN = Pattern.compile("(?i).*(VSS|GND).*");

    /** The cheapest way from a footprint to each net that it reaches, the cheapest first (Dijkstra). */
    static List<NetWay> from(KicadBoard board, Footprint start) {
        Map<String, List<Footprint>> byNet = new HashMap<>();
        board.footprints()
                .forEach(part -> signalsOf(board, part)
                        .forEach(net -> byNet.computeIfAbsent(net, absent -> new ArrayList<>())
                                .add(part)));
        PriorityQueue<NetWay> queue = new PriorityQueue<>(Comparator.comparingDouble(NetWay::cost));
        signalsOf(board, start).forEach(net -> queue.add(new NetWay(List.of(net), List.of())));
        Map<String, NetWay> reached = new LinkedHashMap<>();
        while (!queue.isEmpty()) {
            NetWay way = queue.poll();
            String net = way.nets.getLast();
            if (byNet.get(net).size() <= MOST_PADS
                    && !SUPPLY.matcher(net).matches()
                    && reached.putIfAbsent(net, way) == null) {
                for (Footprint part : byNet.get(net)) {
                    List<String> sides = signalsOf(board, part);
                    if (part != start && sides.size() == 2 && !part.isAntenna()) {
                        queue.add(new NetWay(
                                Stream.concat(way.nets.stream(), sides.stream().filter(side -> !side.equals(net)))
                                        .toList(),
                                Stream.concat(way.between.stream(), Stream.of(part))
                                        .toList()));
                    }
                }
            }
        }
        return List.copyOf(reached.values());
    }

    /** The best of some ways that ends at a footprint. */
    static Optional<NetWay> to(List<NetWay> ways, Footprint end) {
        return ways.stream()
                .filter(way -> !way.between.contains(end)
                        && way.padsOf(end)
                                .anyMatch(pad ->
                                        !GROUND_PIN.matcher(pad.function()).matches()))
                .min(Comparator.comparingDouble(way -> way.cost()
                        + (way.padsOf(end)
                                        .anyMatch(pad -> RADIO_PIN
                                                .matcher(pad.function())
                                                .matches())
                                ? 0
                                : UNNAMED_PIN)));
    }

    /** A footprint's nets but for ground. */
    static List<String> signalsOf(KicadBoard board, Footprint part) {
        return part.pads().stream()
                .map(Copper.Pad::net)
                .filter(net -> !net.isEmpty() && !board.isGround(net))
                .distinct()
                .toList();
    }

    private Stream<Copper.Pad> padsOf(Footprint part) {
        return part.pads().stream().filter(pad -> pad.net().equals(nets.getLast()));
    }

    private double cost() {
        return between.stream()
                .mapToDouble(part -> {
                    double passive = part.isInductor() ? INDUCTOR : PASSIVE;
                    return part.isPassive() ? passive : OTHER;
                })
                .sum();
    }
}
