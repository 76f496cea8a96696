package org.tunewright.compute.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that is soldered to an antenna: a ladder for each feed and, if there is a switch, its throws.
 *
 * <p>Whatever only changes values, such as the optimiser and the tolerances, sees a network as the one list of its {@link #valued()} parts.
 *
 * @param ladders one for each feed. One of them may hold a {@link Switch}, which marks the place of the throws; otherwise these end the antenna's aperture. If parts go at ports of the antenna, a last ladder has an entry for each such site.
 * @param settings the switch at each of its throws, one for each band; none without a switch
 */
public record Network(List<Ladder> ladders, List<Switch> settings) {
    /** Copies the lists. */
    public Network {
        ladders = List.copyOf(ladders);
        settings = List.copyOf(settings);
    }

    /** One ladder for one feed. */
    public static Network of(Ladder ladder) {
        return new Network(List.of(ladder), List.of());
    }

    /** Whether this is one ladder and no more. */
    public boolean isLadder() {
        return ladders.size() == 1 && settings.isEmpty();
    }

    /** The parts that have values: those of one ladder after the other, and then those of the throws. */
    public List<Part> valued() {
        List<Part> all = new ArrayList<>();
        ladders.forEach(ladder -> ladder.parts().forEach(part -> {
            if (hasValues(part)) {
                all.add(part);
            }
        }));
        settings.forEach(setting -> setting.part().ifPresent(all::add));
        return Collections.unmodifiableList(all);
    }

    /** The same form with each of the {@link #valued()} parts changed, one after the other. */
    public Network map(UnaryOperator<Part> change) {
        List<Ladder> changed = new ArrayList<>(ladders.size());
        for (Ladder ladder : ladders) {
            List<Part> parts = new ArrayList<>(ladder.parts());
            parts.replaceAll(part -> hasValues(part) ? change.apply(part) : part);
            changed.add(new Ladder(parts));
        }
        List<Switch> thrown = new ArrayList<>(settings);
        thrown.replaceAll(setting -> setting.part().isEmpty()
                ? setting
                : setting.closedOn(setting.part().map(change)));
        return new Network(changed, thrown);
    }

    /** The same form with other {@link #valued()} parts. */
    public Network withValued(List<Part> other) {
        Iterator<Part> next = other.iterator();
        return map(part -> next.next());
    }

    /** The {@link #valued()} parts as a ladder. That is a list, and a circuit only if {@link #isLadder()}. */
    public Ladder parts() {
        return new Ladder(valued());
    }

    /** The same form with other {@link #parts()}. */
    public Network withParts(Ladder other) {
        boolean sameSize = other.parts().size() == valued().size();
        return isLadder() && !sameSize ? of(other) : withValued(other.parts());
    }

    /** This network with another ladder for one feed. */
    public Network withLadder(int feed, Ladder ladder) {
        List<Ladder> changed = new ArrayList<>(ladders);
        changed.set(feed, ladder);
        return new Network(changed, settings);
    }

    /** The circuit between a feed's source and its port while the switch is at a throw. Both count from 0. */
    public Ladder ladder(int feed, int setting) {
        Ladder ladder = ladders.get(feed);
        if (settings.isEmpty()) {
            return ladder;
        }
        return new Ladder(ladder.parts().stream()
                .map(part -> part instanceof Switch ? settings.get(setting).in(part.connection()) : part)
                .toList());
    }

    /** Every circuit that a source may see: each feed's ladder at each throw. */
    public Stream<Ladder> circuits() {
        return IntStream.range(0, ladders.size())
                .boxed()
                .flatMap(feed ->
                        IntStream.range(0, Math.max(1, settings.size())).mapToObj(setting -> ladder(feed, setting)));
    }

    /** The index in {@link #valued()} of a feed's first part or, one past the last feed, of the first throw's. */
    public int firstPartOf(int feed) {
        return (int) ladders.subList(0, feed).stream()
                .flatMap(ladder -> ladder.parts().stream())
                .filter(Network::hasValues)
                .count();
    }

    /** The index in {@link #valued()} of the part of a throw that has one. */
    public int partOfThrow(int setting) {
        return firstPartOf(ladders.size())
                + (int) settings.subList(0, setting).stream()
                        .filter(each -> each.part().isPresent())
                        .count();
    }

    /** Whether another network has the same kinds of part in the same places. */
    public boolean hasFormOf(Network other) {
        return settings.size() == other.settings.size()
                && ladders.size() == other.ladders.size()
                && IntStream.range(0, ladders.size())
                        .allMatch(feed -> ladders.get(feed).hasFormOf(other.ladders.get(feed)))
                && IntStream.range(0, settings.size())
                        .allMatch(i -> settings.get(i).closed()
                                        == other.settings.get(i).closed()
                                && new Ladder(settings.get(i).components())
                                        .hasFormOf(
                                                new Ladder(other.settings.get(i).components())));
    }

    private static boolean hasValues(Part part) {
        return !(part instanceof Switch || part instanceof Block);
    }
}
