package org.tunewright.formats.internal.kicad;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a way forks into two arms of inductors and capacitors, each of which ends at a pin of the radio. That is a
 * lumped balun, or it joins a transmitter to a receiver. Either way one arm alone is no ladder.
 *
 * @param at the index of the way's net on which the arms meet
 * @param arm the parts in series in the other arm
 * @param balun whether the two pins are a differential pair
 */
record Split(int at, List<Footprint> arm, boolean balun) {
    /** The arm of a balun has no more parts in series, even with a filter and a DC block in it. */
    private static final int LONGEST_ARM = 3;

    /** In millimetres. The pins of a pair are neighbours, or have a ground between them. */
    private static final double PAIR_PITCH = 1.35;

    private static final Pattern ONE_DIRECTION = Pattern.compile("(?i).*(TX|RX|RF_?[IO]|LNA|PA_)[^/]*");

    /** The fork that is nearest to the antenna. */
    static Optional<Split> of(KicadBoard board, NetWay way, Footprint radio) {
        for (int at = 0; at < way.nets().size() && board.isChip(radio); at++) {
            Deque<NetWay> arms =
                    new ArrayDeque<>(List.of(new NetWay(List.of(way.nets().get(at)), List.of(), 0)));
            while (!arms.isEmpty()) {
                NetWay arm = arms.poll();
                if (!arm.between().isEmpty() && arm.pinsOf(radio).findAny().isPresent()) {
                    Optional<Split> split = judged(board, way, at, arm, radio);
                    if (split.isPresent()) {
                        return split;
                    }
                } else if (arm.between().size() < LONGEST_ARM) {
                    longer(board, way, arm).forEach(arms::add);
                }
            }
        }
        return Optional.empty();
    }

    private static Stream<NetWay> longer(KicadBoard board, NetWay way, NetWay arm) {
        return board.partsOn(arm.nets().getLast()).stream()
                .filter(part -> part.isPassive() && part.drawn().kind() != Drawn.Kind.RESISTOR)
                .flatMap(part -> board.signalsOf(part).stream()
                        .filter(net -> !way.nets().contains(net)
                                && !arm.nets().contains(net)
                                && !Supplies.isOne(board, net)
                                && !Supplies.isChoke(board, part, net))
                        .map(net -> arm.through(part, net, 0)));
    }

    private static Optional<Split> judged(KicadBoard board, NetWay way, int at, NetWay arm, Footprint radio) {
        Copper.Pad own = radio.padsOn(way.nets().getLast()).getFirst();
        Copper.Pad other = radio.padsOn(arm.nets().getLast()).getFirst();
        if (isPair(own.function(), other.function()) || isPair(own.net(), other.net())) {
            return Optional.of(new Split(at, arm.between(), true));
        }
        // A lone capacitor to a pin is a shunt part that returns to the chip's own ground.
        boolean ownGround = arm.between().size() == 1
                && !arm.between().getFirst().isInductor()
                && board.partsOn(other.net()).size() == 2;
        if (ownGround || !NetWay.maySignal(other.function())) {
            return Optional.empty();
        }
        boolean balun = own.center().distance(other.center()) <= PAIR_PITCH
                && Stream.of(own.function(), own.net(), other.function(), other.net())
                        .noneMatch(ONE_DIRECTION.asMatchPredicate());
        // An arm that is not fitted is a choice between two pins, unless it is a balun that has no values yet.
        return Optional.of(new Split(at, arm.between(), balun))
                .filter(split -> balun
                        || arm.between().stream().noneMatch(part -> part.drawn().kind() == Drawn.Kind.NOTHING));
    }

    /** As RF_P and RF_N, or RF+ and RF-. */
    private static boolean isPair(String first, String second) {
        List<String> stems = Stream.of(first, second)
                .map(name -> name.toUpperCase(Locale.ROOT).replaceFirst("(POS|NEG|[PNM+-])(\\)|_\\d+)?$", "#"))
                .toList();
        return !first.equalsIgnoreCase(second) && stems.getFirst().equals(stems.getLast());
    }
}
