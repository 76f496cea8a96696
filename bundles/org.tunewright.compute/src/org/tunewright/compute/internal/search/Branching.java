package org.tunewright.compute.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.internal.fit.Fitted;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.fit.Variables;
import org.tunewright.compute.internal.stock.StockItem;

/**
 * Moves the values of one form onto the stock, by branch and bound (Land and Doig). It fixes one value, fits the others again, and walks outwards through the stock for as long as that fit could beat the best choice so far. So it follows the narrow valleys in which one part makes up for another, which rounding misses.
 *
 * <ol>
 * <li>The values are ordered by what a change of 5 % does. The touchiest comes first, while the most others are left to make up for it.
 * <li>The next is set to the item below and the item above it, and the free ones are fitted for each. No choice from the stock can beat free values, so that fit is the branch's bound.
 * <li>The better branch is followed to the end, and its walk goes one item further.
 * <li>A walk ends when its bound is worse than the best whole choice. The fits are local, so this is no proof.
 * </ol>
 */
public final class Branching {
    /** It keeps a large form on a fine stock within a fraction of a second. The best choice is usually among the first. */
    private static final int MOST_FITS = 1500;
    /** With tolerances the choice only starts from here, and goes on over built units. */
    private static final int MOST_FITS_BEFORE_WALK = 24;
    /** A bound comes from a fit that has not quite converged. */
    private static final double SLACK = 1.002;
    /** Measured parts differ in loss as well as value, so one poor item does not end a walk. */
    private static final int PATIENCE = 3;

    private final Fitter fitter;
    private final Variables form;
    private final boolean beforeWalk;
    private final List<Integer> order;
    private double toBeat;
    private Fitted best;
    private int fits;

    private Branching(Fitter fitter, Network network, double toBeat) {
        this.fitter = fitter;
        this.toBeat = toBeat;
        form = fitter.variablesOf(network);
        beforeWalk = fitter.scenario().stock().toleranced();
        Map<Integer, Double> effect = new LinkedHashMap<>();
        for (int slot = 0; slot < form.start.length; slot++) {
            if (!form.isFixed(slot) && form.shelfOf(slot).isPresent()) {
                double[] factors = new double[form.start.length];
                Arrays.fill(factors, 1);
                factors[slot] = 1.05;
                effect.put(
                        slot,
                        fitter.bound(Variables.fixed(fitter.scenario(), form.scaled(factors)))
                                .vswr());
            }
        }
        order = effect.keySet().stream()
                .sorted(Comparator.comparing(effect::get).reversed())
                .toList();
    }

    /** The best choice for a network's form, if one is better than a VSWR to beat. */
    public static Optional<Fitted> choose(Fitter fitter, Network network, double toBeat) {
        Branching branching = new Branching(fitter, network, toBeat);
        branching.branch(branching.form.network(), 0);
        return Optional.ofNullable(branching.best);
    }

    /** The first so many values of the order are on the stock. */
    private Variables rest(Network network, int chosen) {
        return new Variables(fitter.scenario(), network, order.subList(0, chosen)::contains);
    }

    private void branch(Network network, int chosen) {
        if (chosen == order.size()) {
            Fitted fit = fitter.refine(rest(network, chosen));
            if (fit.vswr() < toBeat) {
                toBeat = fit.vswr();
                best = fit;
            }
            return;
        }
        int slot = order.get(chosen);
        List<StockItem> items = form.shelfOf(slot).orElseThrow().items();
        double value = rest(network, chosen).component(slot).values().getFirst();
        int above = (int) items.stream().filter(item -> item.value() < value).count();
        List<Walk> walks = List.of(
                new Walk(network, chosen, items.subList(0, above).reversed()),
                new Walk(network, chosen, items.subList(above, items.size())));
        // Whatever the count, it goes on until there is something to return.
        while (fits < (beforeWalk ? MOST_FITS_BEFORE_WALK : MOST_FITS)
                || best == null && toBeat == Double.POSITIVE_INFINITY) {
            Optional<Walk> next =
                    walks.stream().filter(Walk::isHopeful).min(Comparator.comparingDouble(walk -> walk.fit.vswr()));
            if (next.isEmpty()) {
                return;
            }
            branch(next.get().fit.network(), chosen + 1);
            next.get().advance();
        }
    }

    /** Steps through the stock in one direction, fitting the free values at each item. */
    private final class Walk {
        private final int chosen;
        private final Iterator<StockItem> items;
        private Network from;
        /** At the present item; null when the walk has ended. */
        private Fitted fit;

        private int patience;

        Walk(Network from, int chosen, List<StockItem> items) {
            this.from = from;
            this.chosen = chosen;
            this.items = items.iterator();
            patience = !items.isEmpty() && items.getFirst().isMeasured() ? PATIENCE : 1;
            advance();
        }

        boolean isHopeful() {
            while (fit != null && !(fit.vswr() < toBeat * SLACK)) {
                fit = null;
                if (--patience > 0) {
                    advance();
                }
            }
            return fit != null;
        }

        void advance() {
            fitter.requireNotCancelled();
            fit = null;
            if (items.hasNext()) {
                Variables rest = rest(form.placed(from, order.get(chosen), items.next()), chosen + 1);
                // A kit may have thousands of values, so there the last value's steps count too.
                fits += rest.isFixed() && !beforeWalk ? 0 : 1;
                fit = fitter.bound(rest);
                from = fit.network();
            }
        }
    }
}
