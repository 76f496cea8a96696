package org.tunewright.strategies.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.parts.Form;
import org.tunewright.compute.optimise.Fit;
import org.tunewright.compute.optimise.Optimiser;

/**
 * The best fit so far of each form, for one set of bands. A real antenna is no ideal resonator, so the best form may be a
 * part away from a closed one: the pool tries the neighbours of its leaders, and finds the parts that earn nothing.
 */
final class FormPool {

    /** A form is good if its VSWR exceeds 1 by at most this many times what the best form's does. */
    private static final double GOOD = 1.25;

    private static final int RUNNERS_UP = 3;
    private static final int LARGEST_RUNNER_UP = 6;
    private static final int MOST_VISITS = 120;

    private final Problem problem;
    private final Optimiser optimiser;
    private final int mostParts;
    private final Map<Form, Entry> entries = new LinkedHashMap<>();

    FormPool(Problem problem, int mostParts, IProgressMonitor monitor) {
        this.problem = problem;
        this.mostParts = mostParts;
        optimiser = new Optimiser(problem, monitor);
    }

    /** Fits a ladder roughly, and keeps it if it is the best of its form. */
    void offer(Ladder ladder) {
        fit(LadderForms.tidy(ladder));
    }

    /** The lowest VSWR so far. */
    double bestVswr() {
        return entries.values().stream()
                .mapToDouble(entry -> entry.fit.vswr())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Up to this many good forms, refined and best first, in which every part earns its place. */
    List<Ladder> best(int count) {
        for (int visits = 0; visits < MOST_VISITS; visits++) {
            Optional<Entry> next = Stream.concat(leaders(count).stream(), runnersUp())
                    .filter(entry -> !entry.visited)
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            visit(next.get());
        }
        return leaders(count).stream().map(entry -> refined(entry).ladder()).toList();
    }

    private List<Entry> ranked() {
        return entries.values().stream()
                .filter(entry -> !entry.padded)
                .sorted(Comparator.comparingDouble(entry -> entry.fit.vswr()
                        * Math.pow(
                                LadderForms.PART_PRICE,
                                entry.fit.ladder().parts().size())))
                .toList();
    }

    /** The best forms of each small size, good or not: a better large form often grows from one of them. */
    private Stream<Entry> runnersUp() {
        List<Entry> ranked = ranked();
        return IntStream.rangeClosed(0, Math.min(mostParts, LARGEST_RUNNER_UP))
                .boxed()
                .flatMap(size -> ranked.stream()
                        .filter(entry -> entry.fit.ladder().partCount() == size)
                        .limit(RUNNERS_UP));
    }

    private List<Entry> leaders(int count) {
        List<Entry> ranked = ranked().stream().filter(this::suitsDirectCurrent).toList();
        if (ranked.isEmpty()) {
            return ranked;
        }
        double good = 1 + (ranked.getFirst().fit.vswr() - 1) * GOOD + 0.01;
        List<Entry> leaders = new ArrayList<>(ranked.stream()
                .filter(entry -> entry.fit.vswr() <= good)
                .limit(count)
                .toList());
        // The best form with a part fewer is worth showing even when larger ones fill the list.
        int size = ranked.getFirst().fit.ladder().parts().size();
        ranked.stream()
                .filter(entry -> entry.fit.ladder().parts().size() < size && entry.fit.vswr() <= good)
                .findFirst()
                .filter(entry -> !leaders.contains(entry))
                .ifPresent(leaders::add);
        return leaders;
    }

    private void visit(Entry entry) {
        if (!entry.refined) {
            refined(entry);
            return;
        }
        entry.visited = true;
        Ladder ladder = entry.fit.ladder();
        double allowed = entry.fit.vswr() * LadderForms.PART_PRICE;
        for (Ladder smaller : LadderForms.smaller(ladder)) {
            Entry without = fit(smaller);
            entry.padded |= (suitsDirectCurrent(without) || !suitsDirectCurrent(entry))
                    && without.fit.vswr() < allowed * 1.01
                    && refined(without).vswr() < allowed;
        }
        // With a transformer the closed forms are complete, and a further part would start another tuned circuit.
        if (!entry.padded
                && ladder.partCount() < mostParts
                && !problem.allowed().transformer()) {
            double hertz = ((Goal.Cover) problem.goal()).bands().getFirst().center();
            LadderForms.larger(ladder, hertz, problem.antenna().at(hertz)).forEach(this::fit);
        }
    }

    private boolean suitsDirectCurrent(Entry entry) {
        return problem.allowed().suitsDirectCurrent(entry.fit.ladder());
    }

    private Entry fit(Ladder ladder) {
        Entry tried = new Entry(optimiser.screen(ladder));
        // A rough fit flatters, so it must beat a refined one clearly, and then prove it.
        return entries.merge(ladder.form(part -> false), tried, (held, fresh) -> {
            boolean better = fresh.fit.vswr() < held.fit.vswr() * 0.99
                    && (!held.refined || refined(fresh).vswr() < held.fit.vswr());
            return better ? fresh : held;
        });
    }

    private Fit refined(Entry entry) {
        if (!entry.refined) {
            entry.fit = optimiser.refine(entry.fit.ladder());
            entry.refined = true;
        }
        return entry.fit;
    }

    private static final class Entry {
        private Fit fit;
        private boolean refined;
        private boolean visited;

        /** Whether the form does as well with a part fewer. */
        private boolean padded;

        Entry(Fit fit) {
            this.fit = fit;
        }
    }
}
