package org.tunewright.compute.internal.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.internal.circuit.Form;
import org.tunewright.compute.internal.fit.Fitted;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.fit.Screening;

/**
 * One feed's turn in a {@link FormSearch}: it fits the forms that the search chose. Each is fitted roughly from its starts and from random ones, and
 * then the few that lead are fitted finely. The pool is only read until all are done, so they may run in parallel.
 */
final class Turn {
    /** Of one form in all the ladders. Two feeds each give it random starts once, and a third try next to never gains. */
    private static final int MOST_TRIES = 2;
    /** A rough fit flatters, so another one must be clearly better to be worth a fine one. */
    private static final double CLEARLY_BETTER = 0.995;

    private final Fitter fitter;
    private final Effort effort;
    private final Pool pool;
    private final int feed;
    private final Moves moves;
    private final Compliance rules;

    Turn(Fitter fitter, Effort effort, Pool pool, int feed, Moves moves) {
        this.fitter = fitter;
        this.effort = effort;
        this.pool = pool;
        this.feed = feed;
        this.moves = moves;
        rules = new Compliance(fitter.scenario());
    }

    /** Fits each form, given as its starts, in each of some networks, of which the first is the best. The fits go into the pool, and are returned best first. */
    List<Fitted> fit(Collection<List<Ladder>> forms, List<Network> bases, int randomStarts) {
        double toBeat = Math.min(Double.MAX_VALUE, effort.toBeat().applyAsDouble(pool.bestVswr()));
        List<Fitted> fits = bases.stream()
                .flatMap(base -> forms.stream()
                        .map(starts -> starts.stream()
                                .map(ladder -> base.withLadder(feed, ladder))
                                .toList()))
                .filter(starts -> !isExhausted(starts.getFirst()))
                .toList()
                .parallelStream()
                .map(starts -> bestFrom(starts, shareOf(randomStarts, starts.getFirst()), toBeat, 0))
                .sorted(Fitted.BEST_FIRST)
                .collect(Collectors.toCollection(ArrayList::new));

        List<Fitted> leaders = fits.subList(0, Math.min(effort.leaders(), fits.size()));
        Collections.copy(
                leaders,
                leaders.parallelStream()
                        .map(leader -> polished(withThrowsOf(bases.getFirst(), leader)))
                        .toList());
        fits.sort(Fitted.BEST_FIRST);
        fits.forEach(pool::add);
        return fits;
    }

    /** Only other throws can still change a form that turns have come back to. */
    private boolean isExhausted(Network start) {
        return effort.rounds() > 1 && start.settings().isEmpty() && pool.triesOf(pool.formOf(start)) >= MOST_TRIES;
    }

    /** The forms with traps or cables far outnumber the plain ones, so each gets a quarter of the random starts, or two if that is more. */
    private int shareOf(int randomStarts, Network start) {
        boolean plain = moves.isPlain(start.ladders().get(feed));
        return plain ? randomStarts : Math.max(randomStarts / 4, Math.min(randomStarts, 2));
    }

    private Fitted bestFrom(List<Network> starts, int randomStarts, double toBeat, int attempt) {
        List<Form> form = pool.formOf(starts.getFirst());
        String seed = form.stream().map(Form::toString).collect(Collectors.joining())
                + "again".repeat(pool.triesOf(form) + attempt);
        RandomGenerator random = new SplittableRandom(seed.hashCode());
        Screening screening = new Screening(fitter);
        Fitted best = screened(screening, moves.settled(starts.getFirst()), toBeat);
        for (int i = 1; i < starts.size() + randomStarts; i++) {
            Network start = i < starts.size() ? moves.settled(starts.get(i)) : moves.shaken(starts.getFirst(), random);
            best = best.or(screened(screening, start, Math.min(toBeat, best.vswr())));
        }
        return best;
    }

    /** A quick fit with the best throws. If other throws would then be better, it goes on with those. */
    private Fitted screened(Screening screening, Network start, double toBeat) {
        Fitted first = screening.fit(ThrowChoice.best(fitter, start), toBeat);
        Network rethrown = ThrowChoice.best(fitter, first.network());
        return rethrown == first.network() || rethrown.hasFormOf(first.network())
                ? first
                : first.or(screening.fit(rethrown, toBeat));
    }

    /**
     * A throw that resonates with the antenna has a narrow optimum, which a scan beside a ladder's first values passes over. The best network so
     * far may have found it, so a leader also starts from each of that one's throws.
     */
    private Fitted withThrowsOf(Network known, Fitted leader) {
        Fitted best = leader;
        for (int thrown = 0; thrown < known.settings().size(); thrown++) {
            List<Switch> settings = new ArrayList<>(best.network().settings());
            settings.set(thrown, known.settings().get(thrown));
            Network start = new Network(best.network().ladders(), settings);
            if (rules.suitsDirectCurrent(start)) {
                best = best.or(fitter.screen(start, best.vswr()));
            }
        }
        return best;
    }

    private Fitted polished(Fitted leader) {
        // A form that is tried again mostly ends where it did before.
        Fitted refined = pool.known(leader.network())
                .filter(old -> old.fine() && old.vswr() < leader.vswr() * IdleParts.PRICE)
                .orElseGet(() -> fitter.refine(leader));
        if (effort.secondStarts() == 0) {
            return refined;
        }
        Fitted other = bestFrom(List.of(leader.network()), effort.secondStarts(), Double.MAX_VALUE, 1);
        return other.vswr() < leader.vswr() * CLEARLY_BETTER ? refined.or(fitter.refine(other)) : refined;
    }
}
