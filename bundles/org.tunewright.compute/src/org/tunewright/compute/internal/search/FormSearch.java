package org.tunewright.compute.internal.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.internal.circuit.Form;
import org.tunewright.compute.internal.fit.Fitted;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.goal.FullScenario;

/**
 * Searches the forms of a network size by size, with free values. It keeps the best fit of each form.
 *
 * <ol>
 * <li>A feed's forms of one size grow from its fitted forms of the two sizes below, so each starts from values that are good already. Seeds and random values add starts that growing would miss.
 * <li>Each is fitted beside the other ladders of the best networks, and with the best throws. All values are fitted together, so that a ladder is judged by what it does to the other feeds too.
 * <li>The feeds take turns until a round gains nothing.
 * </ol>
 *
 * <p>Forms are fitted in parallel, but each from its own random numbers and against the results of earlier turns only. So the answer does not depend on the number of cores, nor on how large the search will go on to be.
 */
public final class FormSearch {
    /** Forms with traps or cables multiply too fast to grow them all. */
    private static final int OTHERS_GROWN_ON = 40;
    /** The networks, with different ladders for the other feeds, that a feed's forms are tried in. */
    private static final int BASES = 2;

    /** A rough fit is good to this factor. */
    private static final double ROUGHNESS = 1.02;
    /** The leaders that are fitted finely at a time. It is fixed, so that the answer does not depend on the number of cores. */
    private static final int BATCH = 6;

    /** The best forms whose neighbours are tried, and how often. */
    private static final int STEPPING = 2;

    private static final int MOST_STEPS_ASIDE = 6;

    private final FullScenario scenario;
    private final Fitter fitter;
    private final Effort effort;
    private final Compliance rules;
    private final List<Moves> moves;
    private final Pool pool;

    /** A search that has tried nothing yet. One thread may use it. */
    public FormSearch(Fitter fitter, Effort effort) {
        this.fitter = fitter;
        this.effort = effort;
        scenario = fitter.scenario();
        rules = new Compliance(scenario);
        pool = new Pool(scenario);
        moves = IntStream.range(0, scenario.setting().layouts().size())
                .mapToObj(feed -> Moves.of(fitter, feed))
                .toList();
    }

    /** Fits the forms with so many new parts for each feed, from some seeds too. The smaller sizes must have been grown. */
    public void grow(int size, List<Ladder> seeds) {
        for (int round = 0; round < effort.rounds(); round++) {
            double before = pool.bestVswr();
            for (int feed = 0; feed < moves.size(); feed++) {
                // A feed that has no ladder has nothing to try.
                if (scenario.layout(feed).slots().isEmpty()) {
                    continue;
                }
                Map<Form, List<Ladder>> starts = new LinkedHashMap<>();
                // Beside other ladders or throws, a form that was tried already may do better.
                if (effort.rounds() > 1) {
                    for (Ladder known : formsOf(feed).limit(effort.parents()).toList()) {
                        starts.put(scenario.layout(feed).formOf(known), new ArrayList<>(List.of(known)));
                    }
                }
                if (round == 0) {
                    addGrown(starts, feed, size, seeds);
                }
                turn(feed, starts.values(), effort.randomStarts().applyAsInt(size));
                stepAside(feed, size);
            }
            // A first round may gain nothing because a throw needs another ladder first, or two feeds are equally bad.
            // OneFeed mends the latter at the end, unless the parts come from a kit.
            boolean judged = round > 0
                    || scenario.setting().feeds().size() > 1
                            && !scenario.stock().toleranced();
            if (judged && pool.bestVswr() * IdleParts.PRICE > before) {
                break;
            }
        }
        if (scenario.setting().feeds().size() > 1) {
            shrink();
        }
    }

    /** Takes in a network that was found elsewhere, and what is left of it with fewer parts. */
    void adopt(Network network) {
        pool.keep(fitter.refine(fitter.variablesOf(network)));
        shrink();
    }

    /** Fits some ladders of the first feed, each as a form of its own, from its values and from random ones. */
    public List<Fitted> fit(List<Ladder> ladders) {
        return turn(
                0,
                ladders.stream().map(List::of).toList(),
                effort.randomStarts().applyAsInt(0));
    }

    /** The fits that meet the demands at 0 Hz, best first. */
    public List<Fitted> ranked() {
        return pool.ranked();
    }

    /** The same, with a price on each part. */
    public List<Fitted> rankedByWorth() {
        return ranked().stream()
                .sorted(Comparator.comparingDouble(FormSearch::priced))
                .toList();
    }

    /** A fit's VSWR with the price of its parts. */
    public static double priced(Fitted fit) {
        return fit.vswr() * Math.pow(IdleParts.PRICE, fit.size());
    }

    /** The first so many of some fits in which every part earns its place, fitted finely, best first. */
    public List<Fitted> earning(List<Fitted> fits, int count) {
        Map<List<Form>, Fitted> best = new LinkedHashMap<>();
        int batch = Math.min(BATCH, 2 * count);
        for (int from = 0; from < fits.size() && best.size() < count; from += batch) {
            fits.subList(from, Math.min(fits.size(), from + batch)).parallelStream()
                    .flatMap(fit -> earned(fitter.refine(fit)).stream())
                    .toList()
                    .forEach(fit -> best.merge(pool.formOf(fit.network()), fit, Fitted::or));
        }
        return best.values().stream()
                .sorted(Comparator.comparingDouble(FormSearch::priced))
                .limit(count)
                .map(fitter::confirm)
                .toList();
    }

    Moves movesOf(int feed) {
        return moves.get(feed);
    }

    /**
     * The fit itself or, if it has idle parts, what is left without them. Nothing if that is no better than what was known
     * of its form: the smaller form is then offered in its own right.
     */
    private Optional<Fitted> earned(Fitted fit) {
        Optional<Fitted> fewer = IdleParts.without(scenario, fit.network(), smaller -> asGoodAs(fit, smaller));
        if (fewer.isEmpty()) {
            return Optional.of(fit);
        }
        // What is left may have an idle part too.
        return fewer.filter(this::beatsItsForm).flatMap(this::earned);
    }

    /** A fine fit of a smaller network's form, if that is as good as a larger fit. */
    private Optional<Fitted> asGoodAs(Fitted larger, Network smaller) {
        double near = larger.vswr() * ROUGHNESS;
        // The pool's fit costs nothing, so it is tried first. The larger one's values may lead to an optimum that it
        // missed.
        return pool.known(smaller)
                .flatMap(known -> refinedIfAsGood(known, larger))
                .or(() -> refinedIfAsGood(fitter.screen(smaller, near), larger));
    }

    /** Only a rough fit that comes near is worth a fine one. */
    private Optional<Fitted> refinedIfAsGood(Fitted rough, Fitted larger) {
        if (!(rough.vswr() < larger.vswr() * ROUGHNESS)) {
            return Optional.empty();
        }
        return Optional.of(fitter.refine(rough)).filter(fine -> fine.vswr() < larger.vswr() * IdleParts.PRICE);
    }

    /** Whether a fit is clearly better than the pool's of its form, or the pool has none. */
    private boolean beatsItsForm(Fitted fit) {
        return pool.known(fit.network())
                .map(old -> old.vswr() >= fit.vswr() * ROUGHNESS)
                .orElse(true);
    }

    /** Tries the untried forms beside the best of a size, for as long as that changes which are best. */
    private void stepAside(int feed, int size) {
        Moves own = moves.get(feed);
        for (int step = 0; step < MOST_STEPS_ASIDE && scenario.layout(feed).isOfPorts(); step++) {
            Map<Form, List<Ladder>> starts = new LinkedHashMap<>();
            formsOf(feed)
                    .filter(ladder -> own.sizeOf(ladder) == size)
                    .limit(STEPPING)
                    .forEach(ladder -> addStarts(starts, feed, own.beside(ladder)));
            starts.keySet().removeIf(form -> pool.has(feed, form));
            if (starts.isEmpty()) {
                return;
            }
            turn(feed, starts.values(), 0);
        }
    }

    /**
     * The feeds grow beside each other's best ladders, so the turns seldom see a network in which several have few parts. This takes each part
     * in turn out of the best network of each size, from the largest down.
     */
    private void shrink() {
        for (int size = pool.ranked().stream().mapToInt(Fitted::size).max().orElse(0); size > 1; size--) {
            pool.bestOf(size).stream()
                    .flatMap(fit -> IdleParts.smaller(scenario, fit.network()).stream())
                    .toList()
                    .parallelStream()
                    .map(smaller -> fitter.screen(smaller, Double.MAX_VALUE))
                    .toList()
                    .forEach(pool::keep);
        }
    }

    private void addGrown(Map<Form, List<Ladder>> starts, int feed, int size, List<Ladder> seeds) {
        Moves own = moves.get(feed);
        Stream.concat(own.roots().stream(), seeds.stream())
                .filter(ladder -> own.sizeOf(ladder) == size)
                .forEach(ladder -> addStarts(starts, feed, List.of(ladder)));
        // By size, and by whether they are plain.
        int[][] grown = new int[2][2];
        for (Ladder parent : formsOf(feed).toList()) {
            int missing = size - own.sizeOf(parent);
            boolean plain = own.isPlain(parent);
            int most = plain ? effort.parents() : Math.min(effort.parents(), OTHERS_GROWN_ON);
            if ((missing == 1 || missing == 2) && grown[missing - 1][plain ? 0 : 1]++ < most) {
                addStarts(starts, feed, missing == 1 ? own.withOne(parent) : own.withTwo(parent));
            }
        }
    }

    /** One parent gives a form one start, since its places inside one arm are the same; a cable needs one for each length. */
    private void addStarts(Map<Form, List<Ladder>> forms, int feed, List<Ladder> children) {
        fitter.requireNotCancelled();
        Set<Form> given = new HashSet<>();
        for (Ladder child : children) {
            for (Ladder start : moves.get(feed).placed(child)) {
                Form form = scenario.layout(feed).formOf(start);
                if (!form.hasTwins() && rules.hasKindsOf(start.parts())) {
                    List<Ladder> starts = forms.computeIfAbsent(form, absent -> new ArrayList<>());
                    if ((given.add(form) || form.hasCable())
                            && starts.size() < (form.hasCable() ? 2 : 1) * effort.grownStarts()) {
                        starts.add(start);
                    }
                }
            }
        }
    }

    /** Fits each form of one feed from its starts, and returns the fits, best first. */
    private List<Fitted> turn(int feed, Collection<List<Ladder>> forms, int randomStarts) {
        return new Turn(fitter, effort, pool, feed, moves.get(feed)).fit(forms, basesFor(feed), randomStarts);
    }

    /** The best networks that differ in the other feeds' ladders or, at first, the one with no new part. */
    private List<Network> basesFor(int feed) {
        List<Network> bases = pool.bestOfEach(
                        form -> List.of(form.subList(0, feed), form.subList(feed + 1, form.size())))
                .limit(BASES)
                .toList();
        if (!bases.isEmpty()) {
            return bases;
        }
        List<Switch> locked = scenario.sites().settings();
        return List.of(new Network(
                moves.stream().map(each -> each.roots().getFirst()).toList(),
                locked.isEmpty() ? scenario.setting().bare().settings() : locked));
    }

    /** A feed's ladders, one of each form, best first. */
    private Stream<Ladder> formsOf(int feed) {
        return pool.bestOfEach(form -> form.get(feed))
                .map(network -> network.ladders().get(feed));
    }
}
