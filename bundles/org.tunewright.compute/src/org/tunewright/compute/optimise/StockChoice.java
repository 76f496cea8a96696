package org.tunewright.compute.optimise;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Scenario;

/**
 * Chooses a ladder's values from standard values or a catalogue, by branch and bound. It fixes one value, fits the
 * others again, and walks outwards through the stock for as long as that fit could beat the best choice so far. So it
 * follows the narrow valleys in which one part makes up for another, which rounding misses.
 *
 * <ol>
 * <li>The values are ordered by what a change of 5 % does, the touchiest first.
 * <li>The next is set to the item below and the item above it, and the free ones are fitted for each. No choice from the stock can
 * beat free values, so that fit is the branch's bound (Land and Doig).
 * <li>The better branch is followed to the end, and its walk goes one item further.
 * <li>A walk ends when its bound is worse than the best whole choice. The fits are local, so this is no proof.
 * </ol>
 */
public final class StockChoice {
    /** It keeps a large form on a fine stock within a fraction of a second. The best choice is usually among the first. */
    private static final int MOST_FITS = 1500;
    /** A kit's choice only starts from here, and goes on with the tolerances. */
    private static final int MOST_KIT_FITS = 24;

    /** For the widest band: the shares of the free values' band that are tried in turn. A coarse stock needs the far ones. */
    private static final double[] BAND_SHARES = {0.99, 0.95, 0.9, 0.8, 0.65, 0.5, 0.3, 0.1};

    /** A bound comes from a fit that has not quite converged. */
    private static final double SLACK = 1.002;

    private final Scenario scenario;
    private final Problem problem;
    private final Optimiser optimiser;
    private final Stock stock;

    /** For a problem with bands to cover and a stock. It is safe to use from several threads. */
    public StockChoice(Problem problem, IProgressMonitor monitor) {
        this(Scenario.of(problem), monitor);
    }

    /**
     * For all the cases of a scenario.
     *
     * @since 1.1
     */
    public StockChoice(Scenario scenario, IProgressMonitor monitor) {
        this(scenario, new Optimiser(scenario, monitor));
    }

    StockChoice(Scenario scenario, Optimiser optimiser) {
        this.scenario = scenario;
        problem = scenario.problem();
        this.optimiser = optimiser;
        stock = new Stock(problem);
    }

    /**
     * The best choice near a fitted ladder, for either goal. Without a stock, or where the stock lacks a kind of part, the ladder comes back as it is.
     *
     * @param locked the indices of the parts that keep their values
     */
    public static Ladder nearest(Problem problem, Ladder ladder, Set<Integer> locked, IProgressMonitor monitor) {
        return nearest(Scenario.of(problem), ladder, locked, monitor);
    }

    /**
     * The same for all the cases of a scenario.
     *
     * @since 1.1
     */
    public static Ladder nearest(Scenario scenario, Ladder ladder, Set<Integer> locked, IProgressMonitor monitor) {
        Problem problem = scenario.problem();
        if (!problem.allowed().discrete()
                || problem.allowed().permits(ladder, locked, problem.goal().center())) {
            return ladder;
        }
        if (problem.goal() instanceof Goal.Cover && problem.allowed().kit().isPresent()) {
            return new KitChoice(scenario, monitor).best(List.of(ladder), locked);
        }
        if (problem.goal() instanceof Goal.Cover) {
            return new StockChoice(scenario, monitor)
                    .choose(ladder, locked, Double.POSITIVE_INFINITY)
                    .map(Fit::ladder)
                    .orElse(ladder);
        }
        // A ripple above the limit would break the band, so narrow it until some choice holds all of it.
        double reached = Assessment.of(problem, ladder).fractionalBandwidth();
        List<Assessment> tried = new ArrayList<>();
        for (double share : BAND_SHARES) {
            if (tried.stream().noneMatch(held -> held.fractionalBandwidth() >= share * reached)) {
                tried.add(Assessment.of(
                        problem,
                        nearest(new Widening(problem, monitor).covering(share * reached), ladder, locked, monitor)));
            }
        }
        return tried.stream()
                .min(Comparator.comparingDouble(Assessment::cost))
                .orElseThrow()
                .ladder();
    }

    /** The best choice for a ladder's form, if one is better than a VSWR to beat. */
    public Optional<Fit> choose(Ladder ladder, Set<Integer> locked, double toBeat) {
        Ladder dressed = problem.allowed().dress(ladder, locked);
        Branching branching = new Branching(dressed, toBeat);
        branching.branch(dressed, Variables.slotsOf(dressed, locked, problem));
        return Optional.ofNullable(branching.best);
    }

    private record Slot(int number, int part, int index) {}

    private final class Branching {
        private final List<Slot> order = new ArrayList<>();
        private double toBeat;
        private Fit best;
        private int fits;

        Branching(Ladder ladder, double toBeat) {
            this.toBeat = toBeat;
            int number = 0;
            Map<Slot, Double> effect = new HashMap<>();
            for (int i = 0; i < ladder.parts().size(); i++) {
                Part part = ladder.parts().get(i);
                for (int index = 0; index < part.values().size(); index++, number++) {
                    if (Stock.supplies(part)) {
                        order.add(new Slot(number, i, index));
                        Ladder moved = ladder.replacing(
                                i, part.withValue(index, part.values().get(index) * 1.05));
                        effect.put(
                                order.getLast(),
                                optimiser
                                        .bound(new Variables(moved, slot -> true, scenario))
                                        .vswr());
                    }
                }
            }
            // The touchiest value first, while the most others are left to make up for it.
            order.sort(Comparator.comparing(effect::get).reversed());
        }

        void branch(Ladder ladder, BitSet fixed) {
            Optional<Slot> open =
                    order.stream().filter(slot -> !fixed.get(slot.number)).findFirst();
            if (open.isEmpty()) {
                Variables rest = new Variables(ladder, fixed::get, scenario);
                Fit fit = rest.isFixed() ? optimiser.measure(ladder) : optimiser.refine(rest);
                if (fit.vswr() < toBeat) {
                    toBeat = fit.vswr();
                    best = fit;
                }
                return;
            }
            Slot slot = open.get();
            BitSet further = (BitSet) fixed.clone();
            further.set(slot.number);
            List<Stock.Item> items = stock.itemsFor(ladder.parts().get(slot.part), slot.index);
            double value = ladder.parts().get(slot.part).values().get(slot.index);
            int above =
                    (int) items.stream().filter(item -> item.value() < value).count();
            List<Walk> walks = List.of(
                    new Walk(ladder, slot, further, items.subList(0, above).reversed()),
                    new Walk(ladder, slot, further, items.subList(above, items.size())));
            int mostFits = problem.allowed().kit().isPresent() ? MOST_KIT_FITS : MOST_FITS;
            while (fits < mostFits || best == null && toBeat == Double.POSITIVE_INFINITY) {
                Optional<Walk> next =
                        walks.stream().filter(Walk::isHopeful).min(Comparator.comparingDouble(walk -> walk.fit.vswr()));
                if (next.isEmpty()) {
                    return;
                }
                branch(next.get().fit.ladder(), further);
                next.get().advance();
            }
        }

        /** Steps through the stock in one direction, fitting the free values at each item. */
        private final class Walk {
            /** Vendor parts differ in loss as well as value, so one poor item does not end the walk. */
            private static final int PATIENCE = 3;

            private final Slot slot;
            private final BitSet fixed;
            private final Iterator<Stock.Item> items;
            private Ladder from;
            private Fit fit;
            private int poor;

            Walk(Ladder from, Slot slot, BitSet fixed, List<Stock.Item> items) {
                this.from = from;
                this.slot = slot;
                this.fixed = fixed;
                this.items = items.iterator();
                advance();
            }

            boolean isHopeful() {
                while (fit != null && !(fit.vswr() < toBeat * SLACK)) {
                    if (++poor >= (problem.allowed().catalog().isEmpty() ? 1 : PATIENCE)) {
                        fit = null;
                    } else {
                        advance();
                    }
                }
                return fit != null;
            }

            void advance() {
                optimiser.requireNotCancelled();
                fit = null;
                if (items.hasNext()) {
                    Variables rest = new Variables(
                            from.replacing(
                                    slot.part,
                                    items.next().placedIn(from.parts().get(slot.part), slot.index)),
                            fixed::get,
                            scenario);
                    // A kit may have thousands of values, so there the last value's steps count too.
                    fits += rest.isFixed() && problem.allowed().kit().isEmpty() ? 0 : 1;
                    fit = optimiser.bound(rest);
                    from = fit.ladder();
                }
            }
        }
    }
}
