package org.tunewright.strategies.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.fit.Fitted;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.goal.Allowance;
import org.tunewright.compute.internal.goal.CoupledPair;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.limits.BandwidthLaw;
import org.tunewright.compute.internal.optimise.Widening;
import org.tunewright.compute.internal.search.Effort;
import org.tunewright.compute.internal.search.FormSearch;
import org.tunewright.compute.sweep.Band;

/**
 * Designs networks of n tuned circuits, the antenna's own included: the {@link ClosedForms} give the starts, and a
 * {@link FormSearch} fits them to the real sweep. A real antenna is no ideal resonator, so it tries their neighbours too. A network has at most 2n parts, or 2n - 1 and a transformer.
 */
final class TunedSynthesis {
    private static final int SIZING_ROUNDS = 6;

    /** A form is good if its VSWR exceeds 1 by at most this many times what the best form's does. */
    private static final double GOOD = 1.25;
    /** The best forms of each size, good or not: a better large form often grows from one of them. */
    private static final int PARENTS = 3;

    private final int order;
    private final SubMonitor progress;

    TunedSynthesis(int order, IProgressMonitor monitor) {
        this.order = order;
        progress = SubMonitor.convert(monitor, 10);
    }

    /** Fano's own network where it is exact, so that the textbook case gives the textbook values; otherwise refined ones. */
    void propose(Problem problem, Consumer<Ladder> proposals) {
        Optional<CoupledPair> pairs = pairsOf(problem);
        if (pairs.isPresent() && order != 2) {
            throw new InputException(
                    "Of the tuned strategies only double tuning has a form with coupled coils. Use that, or the search.");
        }
        pairs.map(pair -> coupledTextbook(problem, pair))
                .orElseGet(() -> textbook(problem))
                .ifPresentOrElse(proposals, () -> proposeRefined(problem, proposals));
    }

    /** The textbook's network as a {@link CoupledForm}, if that is the same circuit and keeps the rules. */
    private Optional<Ladder> coupledTextbook(Problem problem, CoupledPair pairs) {
        double center = problem.goal().center();
        return textbook(withTransformer(problem))
                .flatMap(tuned -> CoupledForm.of(tuned, pairs, center))
                .filter(CoupledForm::exact)
                .map(CoupledForm::ladder)
                .filter(ladder -> problem.allowed().withinLimits(ladder, center)
                        && problem.allowed().suitsDirectCurrent(ladder));
    }

    static Optional<CoupledPair> pairsOf(Problem problem) {
        return Allowance.behind(problem.allowed()).required().stream()
                .filter(CoupledPair.class::isInstance)
                .map(CoupledPair.class::cast)
                .findAny();
    }

    /** The closed forms of double tuning with an ideal transformer, each as a pair of coils. */
    static List<CoupledForm> coupledForms(Problem problem, Band band, CoupledPair pairs) {
        return new ClosedForms(withTransformer(problem), band, 2)
                .all().stream()
                        .flatMap(tuned -> CoupledForm.of(tuned, pairs, band.center()).stream())
                        .toList();
    }

    private static Problem withTransformer(Problem problem) {
        return problem.withAllowed(problem.allowed().withTransformer(true));
    }

    private Optional<Ladder> textbook(Problem problem) {
        if (!problem.allowed().lossless()) {
            return Optional.empty();
        }
        if (problem.goal() instanceof Goal.Cover cover) {
            return cover.bands().size() == 1
                    ? new ClosedForms(problem, cover.span(), order).exact().map(FullAssessment::ladder)
                    : Optional.empty();
        }
        Widening widening = new Widening(problem, progress);
        BandwidthLaw law = BandwidthLaw.tuned(order);
        // A hair inside the limit, so that no ripple breaks the band in two.
        double wanted = law.bandwidthTimesQ(1 + (problem.goal().vswrLimit() - 1) * (1 - 1e-4));
        Function<Problem, Optional<FullAssessment>> exact =
                covering -> new ClosedForms(covering, covering.usableBand(), order).exact();
        return exact.apply(widening.covering(widening.estimate(order)))
                .map(first -> wanted / law.effectiveQ(first.fractionalBandwidth(), first.worstVswr()))
                .flatMap(bandwidth -> exact.apply(widening.covering(bandwidth)))
                .filter(FullAssessment::meetsGoal)
                .map(FullAssessment::ladder);
    }

    /**
     * The minimax fits. From order 3 they pass Fano's bandwidth by up to 1.5 %, even on an ideal resonator: his response
     * has equal minima as well as equal maxima, and only the maxima matter.
     */
    void proposeRefined(Problem problem, Consumer<Ladder> proposals) {
        int forms = order <= 3 ? 6 : 3;
        if (problem.goal() instanceof Goal.Cover) {
            best(problem, forms).forEach(proposals);
            return;
        }
        Widening widening = new Widening(problem, progress);
        double bandwidth = sized(widening, problem.goal().vswrLimit());
        progress.worked(2);
        List<Ladder> best = best(widening.covering(bandwidth), forms);
        progress.setWorkRemaining(2 * best.size()).worked(best.size());
        for (Ladder ladder : best) {
            proposals.accept(widening.widen(Network.of(ladder), bandwidth).parts());
            progress.worked(1);
        }
    }

    /** The bandwidth at which the closed forms come near the limit; the antenna's Q alone can be far off. */
    private double sized(Widening widening, double limit) {
        BandwidthLaw law = BandwidthLaw.tuned(order);
        double bandwidth = widening.estimate(order);
        for (int round = 0; round < SIZING_ROUNDS; round++) {
            Problem covering = widening.covering(bandwidth);
            Fitter fitter = new Fitter(FullScenario.of(covering), progress);
            double least = seeds(covering, order).stream()
                    .mapToDouble(seed ->
                            fitter.screen(Network.of(seed), Double.MAX_VALUE).vswr())
                    .min()
                    .orElseThrow();
            double reached = Math.clamp(least, 1.001, 1e6);
            double factor = Math.clamp(law.bandwidthTimesQ(limit) / law.bandwidthTimesQ(reached), 0.2, 3);
            double next = widening.withinData(bandwidth * Math.pow(factor, round < 2 ? 1 : 0.5));
            if (Math.abs(next / bandwidth - 1) < 0.02) {
                return next;
            }
            bandwidth = next;
        }
        return bandwidth;
    }

    /** Up to so many good forms, best first, in which every part earns its place. */
    private List<Ladder> best(Problem problem, int count) {
        // Traps, cables and locked parts have no place in a tuned circuit.
        AllowedParts allowed = problem.allowed()
                .withTraps(false)
                .withLines(false)
                .withKept(List.of())
                .withTransformer(false);
        // With a transformer the closed forms are complete, and a further part would start another tuned circuit.
        Effort effort = Effort.around(
                problem.allowed().transformer() && pairsOf(problem).isEmpty() ? 0 : PARENTS);
        FormSearch search = new FormSearch(new Fitter(FullScenario.of(problem.withAllowed(allowed)), progress), effort);
        // Lower orders take part too: an easy antenna may have no use for more.
        List<Ladder> seeds = seeds(problem, 1);
        IntStream.rangeClosed(0, 2 * order).forEach(size -> search.grow(size, seeds));
        progress.worked(3);
        List<Fitted> ranked = search.rankedByWorth();
        List<Fitted> leaders = new ArrayList<>(search.earning(good(ranked), count));
        // The best form with a part fewer is worth showing even when larger ones fill the list.
        int size = leaders.isEmpty() ? 0 : leaders.getFirst().network().valued().size();
        if (leaders.stream().allMatch(fit -> fit.network().valued().size() >= size)) {
            leaders.addAll(search.earning(
                    good(ranked).stream()
                            .filter(fit -> fit.network().valued().size() < size)
                            .toList(),
                    1));
        }
        return leaders.stream().map(fit -> fit.network().ladders().getFirst()).toList();
    }

    private static List<Fitted> good(List<Fitted> ranked) {
        return ranked.stream()
                .filter(fit -> fit.vswr() <= 1 + (ranked.getFirst().vswr() - 1) * GOOD + 0.01)
                .toList();
    }

    /** A plain wire, and the closed forms from this order down to another, for each band and for their span. */
    private List<Ladder> seeds(Problem problem, int lowestOrder) {
        Goal.Cover goal = (Goal.Cover) problem.goal();
        List<Ladder> seeds = new ArrayList<>(List.of(Ladder.EMPTY));
        for (Band band : Stream.concat(Stream.of(goal.span()), goal.bands().stream())
                .distinct()
                .toList()) {
            pairsOf(problem)
                    .ifPresent(pairs -> coupledForms(problem, band, pairs).forEach(form -> seeds.add(form.ladder())));
            for (int each = order; each >= lowestOrder; each--) {
                new ClosedForms(problem, band, each)
                        .all().stream().map(LadderForms::tidy).forEach(seeds::add);
            }
        }
        return seeds;
    }
}
