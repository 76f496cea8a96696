package org.tunewright.compute.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.internal.fit.Fitted;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.goal.FullScenario;

/** The whole search for a scenario: a {@link FormSearch} finds the forms, and {@link Stocking} fills them from the stock. One thread may use it. */
public final class Search {
    /** The networks that are offered for each size. */
    public static final int SHOWN = 3;

    private final FullScenario scenario;
    private final Effort effort;
    private final IProgressMonitor monitor;
    private final FormSearch forms;
    private final Stocking stocking;
    private final Set<Fitted> offered = Collections.newSetFromMap(new IdentityHashMap<>());

    /** For a scenario with bands. The monitor is only asked whether to stop. */
    public Search(FullScenario scenario, Effort effort, IProgressMonitor monitor) {
        this.scenario = scenario;
        this.effort = effort;
        this.monitor = monitor;
        Fitter fitter = new Fitter(scenario, monitor);
        forms = new FormSearch(fitter, effort);
        stocking = new Stocking(fitter);
    }

    /** Searches the next size for each feed, from some seeds too. Call it for one size after the other, from 0. */
    public void grow(int size, List<Ladder> seeds) {
        forms.grow(size, seeds);
    }

    /** The best few networks of each number of parts in all, as far as they have not been offered yet. */
    public List<Network> offers() {
        SortedMap<Integer, List<Fitted>> bySize = forms.ranked().stream()
                .collect(Collectors.groupingBy(fit -> sizeOf(fit.network()), TreeMap::new, Collectors.toList()));
        List<Network> offers = new ArrayList<>();
        double smaller = Double.POSITIVE_INFINITY;
        for (List<Fitted> rivals : bySize.values()) {
            // Where feeds or throws take turns, every size changes with each. Only what beats the smaller ones is worth
            // the work again.
            double toBeat = effort.rounds() > 1 ? smaller / IdleParts.PRICE : Double.POSITIVE_INFINITY;
            List<Fitted> fresh = rivals.stream()
                    .limit(effort.offered())
                    .filter(fit -> fit.vswr() <= toBeat && offered.add(fit))
                    .toList();
            if (!fresh.isEmpty()) {
                offers.addAll(offersFrom(fresh));
            }
            smaller = Math.min(smaller, rivals.getFirst().vswr());
        }
        return offers;
    }

    /** The best few networks of one number of parts in all. */
    public List<Network> offersOf(int size) {
        return offersFrom(forms.ranked().stream()
                        .filter(fit -> sizeOf(fit.network()) == size)
                        .limit(effort.offered())
                        .toList())
                .stream()
                .filter(network -> sizeOf(network) == size)
                .toList();
    }

    /** What to offer for some fits of one size, which come best first. */
    public List<Network> offersFrom(List<Fitted> fits) {
        if (!scenario.stock().discrete()) {
            return forms.earning(fits, SHOWN).stream().map(Fitted::network).toList();
        }
        // The last leaders have one part fewer only if the sizes come one after the other.
        List<Network> trimmed = effort.rounds() > 1
                ? List.of()
                : stocking.leaders().stream()
                        .flatMap(leader -> forms
                                .movesOf(0)
                                .withTrimmer(leader.ladders().getFirst())
                                .stream()
                                .map(ladder -> leader.withLadder(0, ladder)))
                        .toList();
        return stocking.choose(fits, trimmed, SHOWN);
    }

    /** After the last size: with several feeds, the best network with {@link OneFeed each feed} at its best, and any new offers that come of it. */
    public List<Network> finish(int parts) {
        List<Network> last = new ArrayList<>();
        if (scenario.setting().feeds().size() > 1) {
            for (Fitted best : forms.earning(forms.rankedByWorth(), 1)) {
                // A feed's ladders from the stock must not have to beat free values, which nobody can buy.
                Network start =
                        scenario.stock().discrete() ? stocking.nearest(List.of(best.network())) : best.network();
                last.add(OneFeed.improveEach(scenario, start, parts, monitor));
                forms.adopt(last.getLast());
                last.addAll(offers());
            }
        }
        return last;
    }

    /** The networks of one size that lead with free values, best first. */
    Stream<Network> fitsOf(int size) {
        return forms.ranked().stream().map(Fitted::network).filter(network -> sizeOf(network) == size);
    }

    /** A network of the stock, as its built units are judged. */
    StockWalk walkFrom(Network network) {
        return stocking.walkFrom(network);
    }

    /** The number of its new parts. */
    int sizeOf(Network network) {
        return IntStream.range(0, network.ladders().size())
                .map(feed -> forms.movesOf(feed).sizeOf(network.ladders().get(feed)))
                .sum();
    }
}
