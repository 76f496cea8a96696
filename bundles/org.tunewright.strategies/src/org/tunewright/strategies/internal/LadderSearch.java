package org.tunewright.strategies.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.parts.Form;
import org.tunewright.compute.optimise.Fit;
import org.tunewright.compute.optimise.KitChoice;
import org.tunewright.compute.optimise.Optimiser;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Reflection;

/**
 * Searches ladders size by size, over bands to cover. Every form of one size grows from the fitted forms of the two sizes
 * below, so every L/C ladder is fitted, from starts that are good already. Wheeler's closed forms and seeded random values
 * add starts that growing would miss. Forms with traps, lines or stubs are too many for that: the best of each size grow on.
 *
 * <p>Forms are fitted in parallel, but each from its own seed and against the results of smaller sizes only, so the answer
 * does not depend on the number of cores, nor on how large the search will go on to be.
 */
final class LadderSearch {
    /** The networks that are offered for each size. */
    static final int SHOWN = 3;

    /** A form has about as many parents as parts, and the best few of them hold what growing can find. */
    private static final int GROWN_STARTS = 4;
    /** For the rare, tightly coupled optima that no parent leads to. They take most of the time, so more would cost in proportion. */
    private static final int RANDOM_STARTS = 16;
    /** Forms with traps or cables multiply too fast to grow them all. */
    private static final int OTHERS_GROWN_ON = 40;
    /** For the first answer, which must come within a few frames. */
    private static final int QUICKLY_GROWN_ON = 4;
    /** Several times {@link #SHOWN}, since a rough fit ranks roughly and some leaders turn out to have an idle part. */
    private static final int LEADERS = 12;
    /** A kit's narrow range of values and its losses leave a form few optima. */
    private static final int KIT_RANDOM_STARTS = 4;
    /** With a kit, a fit is given up once it loses about 0.3 dB more than a smaller ladder: tolerances would not make up for that. */
    private static final double KIT_MARGIN = 1.07;

    private static final Comparator<Fit> BEST_FIRST = Comparator.comparingDouble(Fit::vswr);

    private final Scenario scenario;
    private final Problem problem;
    private final IProgressMonitor monitor;
    private final Optimiser optimiser;
    private final Insertions insertions;

    /** The best fit of each form, by size, best first. */
    private final Map<Integer, List<Fit>> sizes = new HashMap<>();

    private final Map<Form, Fit> byForm = new HashMap<>();
    private final Optional<KitChoice> kit;
    private double bestVswr = Double.POSITIVE_INFINITY;

    LadderSearch(Scenario scenario, IProgressMonitor monitor) {
        this.scenario = scenario;
        this.monitor = monitor;
        problem = scenario.problem();
        optimiser = new Optimiser(scenario, monitor);
        insertions = new Insertions(problem);
        kit = problem.allowed().kit().map(parts -> new KitChoice(scenario, monitor));
    }

    /** A good ladder of a size, soon: only the best few forms grow on, from no random starts. None if it would have an idle part. */
    static Optional<Ladder> quick(Scenario scenario, int size, IProgressMonitor monitor) {
        LadderSearch search = new LadderSearch(scenario, monitor);
        List<Fit> fits = List.of();
        for (int parts = 0; parts <= size; parts++) {
            fits = search.fitAll(parts, 0);
            search.keep(parts, fits.subList(0, Math.min(QUICKLY_GROWN_ON, fits.size())));
        }
        return fits.stream()
                .filter(search::suitsDirectCurrent)
                .limit(1)
                .map(fit -> search.optimiser.refine(fit.ladder()))
                .filter(fit -> !search.isPadded(fit))
                .map(Fit::ladder)
                .findAny();
    }

    Form formOf(Ladder ladder) {
        return insertions.formOf(ladder);
    }

    /** Fits the forms of one size; the smaller sizes must have been grown. */
    void grow(int size) {
        if (kit.isPresent()) {
            keep(size, fitAll(size, size <= 4 ? RANDOM_STARTS : KIT_RANDOM_STARTS));
            return;
        }
        List<Fit> fits = fitAll(size, size <= 5 ? RANDOM_STARTS * 3 / 2 : RANDOM_STARTS);
        // A leader may hold a better optimum than its first starts found.
        List<Fit> leaders = fits.subList(0, Math.min(LEADERS, fits.size()));
        List<Fit> polished = leaders.parallelStream().map(this::polished).toList();
        leaders.clear();
        fits.addAll(polished);
        fits.sort(BEST_FIRST);
        keep(size, fits);
    }

    private List<Fit> fitAll(int size, int random) {
        double toBeat = vswrToBeat();
        return starts(size).entrySet().stream().toList().parallelStream()
                .map(form -> fit(
                        form.getKey().toString(),
                        form.getValue(),
                        insertions.isPlain(form.getValue().getFirst()) ? random : random / 4,
                        toBeat))
                .sorted(BEST_FIRST)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** A form that is no better than a smaller one with free values may still be the best from a stock. */
    private double vswrToBeat() {
        if (kit.isPresent()) {
            double loss = (1 + Reflection.lossRatio(Math.min(bestVswr, 1e9))) * KIT_MARGIN - 1;
            return Math.pow(Math.sqrt(loss) + Math.sqrt(1 + loss), 2);
        }
        return problem.allowed().discrete() ? Double.MAX_VALUE : bestVswr;
    }

    private void keep(int size, List<Fit> fits) {
        sizes.put(size, fits);
        fits.forEach(fit -> byForm.put(formOf(fit.ladder()), fit));
        bestVswr = Math.min(
                bestVswr,
                fits.stream()
                        .filter(this::suitsDirectCurrent)
                        .mapToDouble(Fit::vswr)
                        .min()
                        .orElse(bestVswr));
    }

    /** The best few ladders of a size that has been grown, in which every part earns its place. */
    List<Ladder> best(int size) {
        List<Fit> fits =
                sizes.get(size).stream().filter(this::suitsDirectCurrent).toList();
        if (kit.isPresent()) {
            return kit.get().grow(fits.stream().map(Fit::ladder).toList());
        }
        if (problem.allowed().discrete()) {
            return new StockedForms(scenario, monitor).best(fits, SHOWN);
        }
        List<Fit> best = new ArrayList<>();
        for (int from = 0; from < Math.min(fits.size(), 4 * LEADERS) && best.size() < SHOWN; from += 2 * SHOWN) {
            fits.subList(from, Math.min(fits.size(), from + 2 * SHOWN)).parallelStream()
                    .map(fit -> optimiser.refine(fit.ladder()))
                    .filter(fit -> !isPadded(fit))
                    .toList()
                    .forEach(best::add);
        }
        return best.stream().sorted(BEST_FIRST).limit(SHOWN).map(Fit::ladder).toList();
    }

    /** The first values of each form, the most promising first. */
    private Map<Form, List<Ladder>> starts(int size) {
        List<Ladder> starts = new ArrayList<>();
        Ladder kept = new Ladder(problem.allowed().kept());
        if (kept.partCount() == size) {
            starts.add(kept);
        }
        if (kept.parts().isEmpty() && size > 1) {
            Band span = ((Goal.Cover) problem.goal()).span();
            new ClosedForms(problem, span, (size + 1) / 2)
                    .all().stream()
                            .map(LadderForms::tidy)
                            .filter(ladder -> ladder.partCount() == size)
                            .forEach(starts::add);
        }
        List<Fit> parents = new ArrayList<>(grownOn(size - 1));
        parents.addAll(grownOn(size - 2));
        parents.sort(BEST_FIRST);
        Map<Form, List<Ladder>> forms = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(starts),
                        parents.stream()
                                .map(fit -> plain(fit.ladder()))
                                .map(parent -> parent.partCount() == size - 1
                                        ? insertions.withOne(parent)
                                        : insertions.withTwo(parent)))
                .forEach(children -> addStarts(forms, children));

        return forms;
    }

    /** One parent gives a form one start, since its places inside one arm are the same; a cable needs one for each length. */
    private void addStarts(Map<Form, List<Ladder>> forms, List<Ladder> children) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
        Set<Form> given = new HashSet<>();
        for (Ladder child : children) {
            for (Ladder start : Stream.concat(Stream.of(child), insertions.withTransformer(child).stream())
                    .toList()) {
                Form form = formOf(start);
                if (!form.hasTwins() && problem.allowed().admitsFormOf(start)) {
                    List<Ladder> starts = forms.computeIfAbsent(form, absent -> new ArrayList<>());
                    boolean cables = form.hasCable();
                    if ((given.add(form) || cables) && starts.size() < (cables ? 2 : 1) * GROWN_STARTS) {
                        starts.add(start);
                    }
                }
            }
        }
    }

    private List<Fit> grownOn(int size) {
        Map<Boolean, List<Fit>> byPlainness = sizes.getOrDefault(size, List.of()).stream()
                .collect(Collectors.partitioningBy(fit -> insertions.isPlain(plain(fit.ladder()))));
        return Stream.concat(
                        byPlainness.get(true).stream(),
                        byPlainness.get(false).stream().limit(OTHERS_GROWN_ON))
                .toList();
    }

    private Fit fit(String seed, List<Ladder> starts, int randomStarts, double toBeat) {
        RandomGenerator random = new SplittableRandom(seed.hashCode());
        Fit best = null;
        for (int i = 0; i < starts.size() + randomStarts; i++) {
            Fit fit = optimiser.screen(
                    i < starts.size() ? starts.get(i) : insertions.shaken(starts.getFirst(), random),
                    best == null ? toBeat : Math.min(toBeat, best.vswr()));
            best = best == null || fit.vswr() < best.vswr() ? fit : best;
        }
        return best;
    }

    private Fit polished(Fit leader) {
        Fit other = fit(formOf(leader.ladder()) + "again", List.of(leader.ladder()), LEADERS, Double.MAX_VALUE);
        Fit refined = optimiser.refine(leader.ladder());
        return other.vswr() < leader.vswr() * 0.995
                ? BinaryOperator.minBy(BEST_FIRST).apply(refined, optimiser.refine(other.ladder()))
                : refined;
    }

    /** Whether a part is idle: without it the rest can be fitted as well. A rough fit is good to 2 %, so only one that near is refined. */
    private boolean isPadded(Fit fit) {
        List<Part> parts = fit.ladder().parts();
        return IntStream.range(0, parts.size())
                .filter(i -> !problem.allowed().isKept(parts.get(i)))
                .boxed()
                .flatMap(i -> simpler(fit.ladder(), i))
                .filter(problem.allowed()::suitsDirectCurrent)
                .flatMap(smaller -> Stream.concat(
                        Stream.ofNullable(byForm.get(formOf(smaller))),
                        Stream.of(smaller).map(ladder -> optimiser.screen(ladder, fit.vswr() * 1.02))))
                .anyMatch(smaller -> smaller.vswr() < fit.vswr() * 1.02
                        && optimiser.refine(smaller.ladder()).vswr() < fit.vswr() * LadderForms.PART_PRICE);
    }

    /** The ladder without a part, or with half of a trap. */
    private static Stream<Ladder> simpler(Ladder ladder, int index) {
        return ladder.parts().get(index) instanceof Part.Trap trap
                ? Stream.of(
                        ladder.without(index),
                        ladder.replacing(index, new Part.Inductor(trap.connection(), trap.henries())),
                        ladder.replacing(index, new Part.Capacitor(trap.connection(), trap.farads())))
                : Stream.of(ladder.without(index));
    }

    private boolean suitsDirectCurrent(Fit fit) {
        return problem.allowed().suitsDirectCurrent(fit.ladder());
    }

    /** A ladder from a kit grows as its nominal parts do; the optimiser dresses them again. */
    private Ladder plain(Ladder ladder) {
        return kit.isPresent()
                ? new Ladder(ladder.parts().stream().map(Part::nominal).toList())
                : ladder;
    }
}
