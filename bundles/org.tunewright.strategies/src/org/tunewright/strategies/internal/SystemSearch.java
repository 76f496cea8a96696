package org.tunewright.strategies.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.parts.Form;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.optimise.Fit;
import org.tunewright.compute.optimise.Optimiser;

/**
 * Searches the networks of several feeds, or of one with a switch, size by size. The forms of all ladders together are too many to try, so it changes one feed's form at a time. It always fits the values of all together, so that a ladder is judged by what it does to the other feeds too.
 *
 * <ol>
 * <li>Each feed keeps a library of its best forms. At each size they grow by a part, as in {@link LadderSearch}.
 * <li>Every form of a feed is tried beside the other ladders of the best networks, from its last values and from random ones. A switch's throws are scanned for each.
 * <li>The feeds take turns until a round gains nothing.
 * </ol>
 *
 * <p>Each trial has its own seed, so the answer does not depend on the number of cores.
 */
final class SystemSearch {
    /** The forms of a feed that grow on, and that are tried again in later rounds. They are all those of two parts, and most of three. */
    private static final int LIBRARY = 24;

    private static final int MOST_ROUNDS = 3;
    /** The networks that are offered for each number of parts. */
    private static final int SHOWN = 2;
    /** The networks, with different ladders for the other feeds, that a feed's forms are tried in. */
    private static final int BASES = 2;
    /** With one feed there is no other to take turns with, and the time goes into more starts. */
    private static final int RANDOM_STARTS = 2;

    private static final int RANDOM_STARTS_ALONE = 6;
    /** The best of a turn are fitted finely. */
    private static final int REFINED = 4;
    /** A fit is given up when its VSWR is this far above the best. One a little worse may win beside another ladder. */
    private static final double HOPEFUL = 1.15;

    private static final Comparator<Tried> BEST_FIRST = Comparator.comparingDouble(Tried::vswr);

    private final Scenario scenario;
    private final Setting setting;
    private final IProgressMonitor monitor;
    private final Optimiser optimiser;
    /** For each feed, one for each of its bands. */
    private final List<List<Insertions>> insertions;

    private final List<List<Ladder>> libraries = new ArrayList<>();
    /** The best of each form so far. */
    private final Map<List<Form>, Tried> pool = new HashMap<>();

    private final Set<Tried> offered = new HashSet<>();

    SystemSearch(Scenario scenario, IProgressMonitor monitor) {
        if (!scenario.allowed().kept().isEmpty()) {
            throw new InputException(
                    "With several ports or a switch it cannot keep locked parts. Unlock them, or optimise the values.");
        }
        this.scenario = scenario;
        this.monitor = monitor;
        setting = scenario.setting();
        optimiser = new Optimiser(scenario, monitor);
        insertions = IntStream.range(0, setting.feeds().size())
                .mapToObj(feed -> scenario.cases().stream()
                        .filter(each -> each.isMatch()
                                && each.place().feed() == feed
                                && each.place().state() == 0)
                        .map(each -> new Insertions(new Problem(
                                each.points(),
                                Goal.cover(2, each.band()),
                                scenario.problem().sourceResistance(),
                                scenario.allowed())))
                        .toList())
                .toList();
    }

    /** Proposes the best networks of each size up to so many parts for each feed. A switch in the ladder counts as one. */
    void propose(int mostParts, Consumer<Network> proposals) {
        SubMonitor progress = SubMonitor.convert(monitor, 2 << mostParts);
        List<Ladder> seeds = setting.switching()
                .filter(given -> given.aperture() == 0)
                .map(given -> Arrays.stream(Connection.values())
                        .map(way -> Ladder.of(given.open(way)))
                        .toList())
                .orElse(List.of(Ladder.EMPTY));
        setting.feeds().forEach(feed -> libraries.add(seeds));
        seeds.stream()
                .filter(scenario.allowed()::admitsFormOf)
                .map(seed -> fit(setting.bare().withLadder(0, seed), Double.MAX_VALUE))
                .map(this::refined)
                .forEach(this::remember);
        for (int size = seeds.getFirst().partCount(); size <= mostParts && !pool.isEmpty(); size++) {
            if (size > seeds.getFirst().partCount()) {
                grow(size);
            }
            proposeNew(proposals);
            progress.worked(1 << size);
        }
        if (setting.feeds().size() > 1) {
            // From a kit the fewest parts are wanted, so there a feed gets no more than it has.
            ranked().filter(this::suitsDirectCurrent)
                    .findFirst()
                    .map(this::refined)
                    .map(this::lean)
                    .ifPresent(best -> proposals.accept(FeedAlone.improve(
                            scenario,
                            best.network,
                            ladder -> scenario.allowed().kit().isPresent() ? ladder.partCount() : mostParts,
                            monitor)));
        }
    }

    /** Proposes the best few of each number of parts in all, if they are new and beat every network with fewer. */
    private void proposeNew(Consumer<Network> proposals) {
        SortedMap<Integer, List<Tried>> bySize = ranked().filter(this::suitsDirectCurrent)
                .collect(Collectors.groupingBy(
                        tried -> tried.network.ladders().stream()
                                .mapToInt(Ladder::partCount)
                                .sum(),
                        TreeMap::new,
                        Collectors.toList()));
        double smaller = Double.POSITIVE_INFINITY;
        for (List<Tried> rivals : bySize.values()) {
            double toBeat = smaller;
            List<Tried> fresh = rivals.stream()
                    .limit(SHOWN)
                    .filter(tried -> tried.vswr * LadderForms.PART_PRICE < toBeat && offered.add(tried))
                    .toList();
            fresh.parallelStream()
                    .map(this::refined)
                    .map(this::lean)
                    .toList()
                    .forEach(tried -> proposals.accept(tried.network));
            smaller = Math.min(smaller, rivals.getFirst().vswr);
        }
    }

    private void grow(int size) {
        int feeds = setting.feeds().size();
        for (int round = 0; round < (feeds == 1 ? 2 : MOST_ROUNDS); round++) {
            double before = ranked().findFirst().orElseThrow().vswr;
            for (int feed = 0; feed < feeds; feed++) {
                turn(feed, round == 0 ? grown(feed, size) : libraries.get(feed), size * MOST_ROUNDS + round);
            }
            if (round > 0 && ranked().findFirst().orElseThrow().vswr * LadderForms.PART_PRICE > before) {
                return;
            }
        }
    }

    /** A feed's library, and its forms with a part or a pair more. */
    private List<Ladder> grown(int feed, int size) {
        Map<Form, Ladder> forms = new LinkedHashMap<>();
        Insertions middle = insertions.get(feed).get(insertions.get(feed).size() / 2);
        libraries.get(feed).forEach(ladder -> forms.put(formOf(ladder), ladder));
        for (Ladder parent : libraries.get(feed)) {
            Ladder plain = plain(parent);
            Stream.concat(middle.withOne(plain).stream(), middle.withTwo(plain).stream())
                    .flatMap(child -> Stream.concat(Stream.of(child), middle.withTransformer(child).stream()))
                    .filter(child ->
                            child.partCount() == size && scenario.allowed().admitsFormOf(child))
                    .forEach(child -> forms.putIfAbsent(formOf(child), child));
        }
        forms.keySet().removeIf(Form::hasTwins);
        return List.copyOf(forms.values());
    }

    private void turn(int feed, List<Ladder> forms, int number) {
        Set<List<Form>> others = new HashSet<>();
        List<Network> bases = ranked().map(Tried::network)
                .filter(network -> others.add(formOf(
                        new Network(network.withLadder(feed, Ladder.EMPTY).ladders(), List.of()))))
                .limit(BASES)
                .toList();
        double toBeat =
                Math.min(Double.MAX_VALUE, HOPEFUL * ranked().findFirst().orElseThrow().vswr);
        List<Tried> tried = bases.stream()
                .flatMap(base -> forms.stream().map(form -> base.withLadder(feed, form)))
                .toList()
                .parallelStream()
                .map(start -> bestFrom(start, feed, number, toBeat))
                .sorted(BEST_FIRST)
                .toList();
        tried.stream().skip(REFINED).forEach(this::remember);
        tried.stream().limit(REFINED).toList().parallelStream()
                .map(this::refined)
                .toList()
                .forEach(this::remember);
        Set<Form> seen = new HashSet<>();
        libraries.set(
                feed,
                tried.stream()
                        .map(each -> each.network.ladders().get(feed))
                        .filter(ladder -> seen.add(formOf(ladder)))
                        .limit(LIBRARY)
                        .toList());
    }

    private Tried bestFrom(Network start, int feed, int number, double toBeat) {
        RandomGenerator random =
                new SplittableRandom(31L * lettersOf(formOf(start)).hashCode() + number);
        Tried best = fit(start, toBeat);
        for (int i = 0; i < (setting.feeds().size() == 1 ? RANDOM_STARTS_ALONE : RANDOM_STARTS); i++) {
            int band = random.nextInt(insertions.get(feed).size());
            // The switch stands at that band's throw, so that the values are drawn around what the parts really see.
            Ladder shaken = insertions
                    .get(feed)
                    .get(band)
                    .shaken(plain(start.ladder(feed, setting.throwCount() > 0 ? band : 0)), random);
            best = BinaryOperator.minBy(BEST_FIRST)
                    .apply(best, fit(start.withLadder(feed, shaken), Math.min(toBeat, best.vswr)));
        }
        return best;
    }

    /** A quick fit. If other throws would then be better, it goes on with those. */
    private Tried fit(Network start, double toBeat) {
        Tried first = screened(optimiser.withBestThrows(start), toBeat);
        Network rethrown = optimiser.withBestThrows(first.network);
        return rethrown.hasFormOf(first.network)
                ? first
                : BinaryOperator.minBy(BEST_FIRST).apply(first, screened(rethrown, toBeat));
    }

    private Tried screened(Network network, double toBeat) {
        return Tried.of(network, optimiser.wiredAs(network).screen(network.parts(), toBeat));
    }

    private Tried refined(Tried rough) {
        return rough.fine
                ? rough
                : Tried.of(rough.network, optimiser.wiredAs(rough.network).refine(rough.network.parts()))
                        .asFine();
    }

    /** Drops each part of a ladder that does not earn its place. */
    private Tried lean(Tried full) {
        Network network = full.network;
        return IntStream.range(0, network.ladders().size())
                .boxed()
                .flatMap(feed -> IntStream.range(
                                0, network.ladders().get(feed).parts().size())
                        .filter(i -> !(network.ladders().get(feed).parts().get(i) instanceof Switch))
                        .mapToObj(i -> network.withLadder(
                                feed, network.ladders().get(feed).without(i))))
                .map(smaller -> screened(smaller, full.vswr * HOPEFUL))
                .filter(smaller -> smaller.vswr < full.vswr * 1.02 && suitsDirectCurrent(smaller))
                .map(this::refined)
                .filter(smaller -> smaller.vswr < full.vswr * LadderForms.PART_PRICE)
                .findFirst()
                .map(this::lean)
                .orElse(full);
    }

    private void remember(Tried tried) {
        pool.merge(formOf(tried.network), tried, BinaryOperator.minBy(BEST_FIRST));
    }

    private Stream<Tried> ranked() {
        return pool.entrySet().stream()
                .sorted(Map.Entry.<List<Form>, Tried>comparingByValue(BEST_FIRST)
                        .thenComparing(entry -> lettersOf(entry.getKey())))
                .map(Map.Entry::getValue);
    }

    private boolean suitsDirectCurrent(Tried tried) {
        return tried.network.circuits().allMatch(scenario.allowed()::suitsDirectCurrent);
    }

    private Form formOf(Ladder ladder) {
        return insertions.getFirst().getFirst().formOf(ladder);
    }

    /** The throws are no part of it, since each form gets its best ones. */
    private List<Form> formOf(Network network) {
        return network.ladders().stream().map(this::formOf).toList();
    }

    private static String lettersOf(List<Form> forms) {
        return forms.stream().map(Form::toString).collect(Collectors.joining());
    }

    /** A ladder from a kit grows as its nominal parts do; the optimiser dresses them again. */
    private static Ladder plain(Ladder ladder) {
        return new Ladder(ladder.parts().stream().map(Part::nominal).toList());
    }

    /** A fitted network, and whether the fit was a fine one. */
    private record Tried(Network network, double vswr, boolean fine) {
        static Tried of(Network form, Fit fit) {
            return new Tried(form.withParts(fit.ladder()), fit.vswr(), false);
        }

        Tried asFine() {
            return new Tried(network, vswr, true);
        }
    }
}
