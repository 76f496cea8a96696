package org.tunewright.formats.internal.kicad;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The nets and the parts in series between two footprints, by the board's connections alone. Each part costs the more
 * to pass the less a signal would, and the cheapest way is taken.
 *
 * @param nets from the antenna on
 * @param between the part between each two of them
 * @param cost of passing them all
 */
record NetWay(List<String> nets, List<Footprint> between, double cost) {
    /** Of two ways alike, that through an inductor is the signal's: a capacitor may lead to the chip's own ground. */
    private static final double INDUCTOR = 1;

    private static final double PASSIVE = 1.1;

    /** A part that is no inductor, capacitor or link, or an inductor that may be a choke. */
    private static final double OTHER = 3;

    /** More than any ladder costs, so a chip is passed only where no way leads around it. */
    private static final double CHIP = 30;

    /** A choke to a supply, or a resistor that leaves nothing of the signal. It is passed only on the user's word. */
    private static final double BLOCKED = 1000;

    /** What it costs to end at a pin that does not say that it is the radio's. */
    private static final double UNNAMED_PIN = 2.5;

    /** From so many henries an inductor is a choke in most bands. */
    private static final double LARGE_COIL = 100e-9;

    /** So many ohms in series take 15 dB, which no attenuator in an antenna's line does. */
    private static final double LARGE_RESISTOR = 470;

    private static final Pattern RADIO_PIN = Pattern.compile("(?i).*(ANT|RF|LNA).*");
    private static final Pattern GROUND_PIN = Pattern.compile("(?i).*(VSS|GND).*");
    private static final Pattern CONTROL =
            Pattern.compile("(?i).*(CTR?L|CONTROL|SEL|[DP]IO|(?<![a-z])(V\\d|VC\\d?|[TR]?X?EN)(?![a-z]))[^/]*");

    /** The cheapest way from a footprint to each net that it reaches, the cheapest first (Dijkstra). */
    static List<NetWay> from(KicadBoard board, Footprint start) {
        PriorityQueue<NetWay> queue = new PriorityQueue<>(Comparator.comparingDouble(NetWay::cost));
        board.signalsOf(start).forEach(net -> queue.add(new NetWay(List.of(net), List.of(), 0)));
        Map<String, NetWay> reached = new LinkedHashMap<>();
        while (!queue.isEmpty()) {
            NetWay way = queue.poll();
            String net = way.nets.getLast();
            if (!Supplies.isOne(board, net) && reached.putIfAbsent(net, way) == null) {
                for (Footprint part : board.partsOn(net)) {
                    List<String> sides = board.signalsOf(part);
                    if (part != start
                            && !way.between.contains(part)
                            && !part.isAntenna()
                            && sides.size() <= Device.MOST_NETS) {
                        sides.stream()
                                .filter(side -> !side.equals(net))
                                .forEach(side -> queue.add(way.through(part, side, costOf(board, part, side))));
                    }
                }
            }
        }
        return List.copyOf(reached.values());
    }

    /** The best of some ways that ends at a footprint. */
    static Optional<NetWay> to(List<NetWay> ways, Footprint end) {
        return ways.stream()
                .filter(way -> !way.between.contains(end) && way.pinsOf(end).anyMatch(NetWay::maySignal))
                .min(Comparator.comparingDouble(
                        way -> way.cost + (way.pinsOf(end).anyMatch(RADIO_PIN.asMatchPredicate()) ? 0 : UNNAMED_PIN)));
    }

    /** Whether a pin may carry the signal, by its name. */
    static boolean maySignal(String pin) {
        return !GROUND_PIN.matcher(pin).matches() && !Supplies.isNamedAsOne(pin);
    }

    /** Whether it passes neither a chip nor what stops a signal. */
    boolean isPlain() {
        return cost < CHIP;
    }

    /** Whether it passes a choke to a supply, or a large resistor. */
    boolean isBlocked() {
        return cost >= BLOCKED;
    }

    /** The names of a footprint's pins on its last net. */
    Stream<String> pinsOf(Footprint part) {
        return part.padsOn(nets.getLast()).stream().map(Copper.Pad::function);
    }

    /** One part longer. */
    NetWay through(Footprint part, String net, double more) {
        return new NetWay(
                Stream.concat(nets.stream(), Stream.of(net)).toList(),
                Stream.concat(between.stream(), Stream.of(part)).toList(),
                cost + more);
    }

    private static double costOf(KicadBoard board, Footprint part, String behind) {
        if (board.isChip(part)) {
            return CHIP + costOfLeaving(board, part, behind);
        }
        Drawn drawn = part.drawn();
        if (Supplies.isChoke(board, part, behind)
                || part.isPassive() && drawn.kind() == Drawn.Kind.RESISTOR && drawn.value() >= LARGE_RESISTOR) {
            return BLOCKED;
        }
        if (!part.isPassive() || drawn.kind() == Drawn.Kind.INDUCTOR && drawn.value() >= LARGE_COIL) {
            return OTHER;
        }
        return part.isInductor() ? INDUCTOR : PASSIVE;
    }

    /**
     * A switch's control lines lead to the radio too, and by a shorter way than the signal. Where no name tells them
     * apart, the signal's net is the one with an inductor or a capacitor in series.
     */
    private static double costOfLeaving(KicadBoard board, Footprint chip, String net) {
        String pin = chip.padsOn(net).getFirst().function();
        if (!maySignal(pin) || CONTROL.matcher(pin.matches("\\d*") ? net : pin).matches()) {
            return BLOCKED;
        }
        boolean ladder = board.partsOn(net).stream()
                .anyMatch(part -> part.isPassive()
                        && board.signalsOf(part).size() == 2
                        && part.drawn().kind() != Drawn.Kind.RESISTOR);
        return ladder || RADIO_PIN.matcher(pin).matches() ? 0 : CHIP;
    }
}
