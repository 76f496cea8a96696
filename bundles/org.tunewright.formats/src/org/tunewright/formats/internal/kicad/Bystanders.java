package org.tunewright.formats.internal.kicad;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Judges the parts on a way and beside it. Of each that has no place in a ladder, it says what becomes of it. */
final class Bystanders {
    private static final String BEHIND = "The parts behind it that have values are taken as the radio's own.";

    private final KicadBoard board;
    private final NetWay way;
    private final Ends ends;
    private final Consumer<String> notes;
    private final Optional<Split> split;
    private final int lastNet;

    /** Whether the way ends in front of a balun in one package. */
    private final boolean atBalun;

    Bystanders(KicadBoard board, NetWay way, Ends ends, Consumer<String> notes) {
        this.board = board;
        this.way = way;
        this.ends = ends;
        this.notes = notes;
        split = Split.of(board, way, ends.to());
        int pin = way.between().size();
        // Where the arms meet at the pin itself, the last part in series is the balun's too.
        int lumped = split.filter(Split::balun)
                .map(found -> Math.clamp(found.at(), 0, Math.max(0, pin - 1)))
                .orElse(pin);
        lastNet = (int) way.between().stream()
                .limit(lumped)
                .takeWhile(
                        part -> !board.isChip(part) || !Device.of(board, part).equals(Optional.of(Device.BALUN)))
                .count();
        atBalun = lastNet < lumped;
        if (way.isBlocked()) {
            notes.accept("The only way to " + ends.to().reference()
                    + " leads through a choke, a large resistor or a control line, so it is hardly the signal's."
                    + " Check both ends (--from and --to).");
        }
    }

    /** The index of the last net that is followed. Behind a balun the signal is on two nets, which are no ladder. */
    int lastNet() {
        return lastNet;
    }

    /** Whether what follows a net cannot be modelled. */
    boolean hasDeviceBehind(int net) {
        if (net == lastNet) {
            nameEnd();
            return false;
        }
        boolean forks = split.filter(found -> found.at() == net).isPresent();
        if (forks) {
            notes.accept("The way forks through " + namesOf(split.orElseThrow().arm().stream()) + " to a second pin of "
                    + ends.to().reference() + ", which cannot be modelled. " + BEHIND);
        }
        Footprint part = way.between().get(net);
        return (part.isPassive() ? isInTrap(part) : isDevice(part)) || forks;
    }

    /** Whether a part on one of the way's nets is a site to ground. */
    boolean isShunt(Footprint part, String net) {
        if (isOfTheWay(part)) {
            return false;
        }
        if (!part.isPassive() && !part.isBead()) {
            notes.accept(
                    part.described() + " is beside the way, and is no inductor, capacitor or link. It is left out.");
            return false;
        }
        String far = farNetOf(part, net);
        if (part.isPassive() && board.isGround(far)) {
            return true;
        }
        if (Supplies.isChoke(board, part, far)) {
            notes.accept(part.described() + " is a choke to a bias supply. It is left out.");
            return false;
        }
        if (part.isPassive()
                && !part.isInductor()
                && !way.nets().contains(far)
                && board.partsOn(far).contains(ends.to())
                && board.partsOn(far).size() == 2) {
            notes.accept(part.reference() + " returns to a pin of " + ends.to().reference()
                    + ", which is taken as its own ground.");
            return true;
        }
        notes.accept(part.described() + " branches off the way, and is taken as not fitted.");
        return false;
    }

    /** Whether a part on one of the way's nets brings a supply onto it. */
    boolean isBias(Footprint part, String net) {
        String far = farNetOf(part, net);
        return !isOfTheWay(part)
                && (part.isPassive() || part.isBead())
                && !board.isGround(far)
                && !part.isMarkedNotFitted()
                && Supplies.isChoke(board, part, far);
    }

    private boolean isOfTheWay(Footprint part) {
        return part == ends.from()
                || part == ends.to()
                || way.between().contains(part)
                || split.filter(found -> found.arm().contains(part)
                                && found.at() < way.between().size())
                        .isPresent()
                || way.between().stream().anyMatch(other -> across(other).contains(part));
    }

    private static String farNetOf(Footprint part, String net) {
        return part.pads().stream()
                .map(Copper.Pad::net)
                .filter(each -> !each.equals(net))
                .findFirst()
                .orElse("");
    }

    private void nameEnd() {
        String source = " that cannot be modelled. The source is taken to be there.";
        if (!atBalun && split.filter(Split::balun).isPresent()) {
            Stream<Footprint> arms =
                    Stream.concat(way.between().stream().skip(lastNet), split.orElseThrow().arm().stream());
            notes.accept("The way ends in front of " + namesOf(arms) + ", which feed two pins of "
                    + ends.to().reference() + ": a lumped balun" + source);
        } else {
            Footprint end = atBalun ? way.between().get(lastNet) : ends.to();
            Device.of(board, end)
                    .ifPresent(device -> notes.accept("The way ends at " + end.described() + ", a " + device + source));
        }
    }

    private boolean isDevice(Footprint part) {
        Optional<String> kind = Device.of(board, part).map(Device::toString);
        // What has a third pad, and is nothing that merely passes a line on, does something to the signal.
        boolean device = kind.isPresent()
                || part.pads().size() > 2 && !part.isConnector() && !part.isJumper() && !part.isProtection();
        notes.accept(part.described()
                + (device
                        ? " lies in the way, and is a " + kind.orElse("device")
                                + " that cannot be modelled. It is taken as plain track. " + BEHIND
                        : " lies in the way, and is no inductor, capacitor or link. It is taken as plain track."));
        return device;
    }

    private boolean isInTrap(Footprint part) {
        List<Footprint> others = across(part);
        if (!others.isEmpty()) {
            notes.accept(part.reference() + " has " + namesOf(others.stream())
                    + " across it: a filter that cannot be modelled. " + BEHIND);
        }
        return !others.isEmpty();
    }

    /** The fitted parts in parallel with one. */
    private List<Footprint> across(Footprint part) {
        List<String> sides = board.signalsOf(part);
        return board.partsOn(sides.getFirst()).stream()
                .filter(other -> other != part
                        && part.isPassive()
                        && other.isPassive()
                        && other.drawn().kind() != Drawn.Kind.NOTHING
                        && board.signalsOf(other).containsAll(sides))
                .toList();
    }

    private static String namesOf(Stream<Footprint> parts) {
        return parts.map(Footprint::reference).collect(Collectors.joining(", "));
    }
}
