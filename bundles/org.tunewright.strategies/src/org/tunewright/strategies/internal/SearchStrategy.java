package org.tunewright.strategies.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.parts.Form;
import org.tunewright.compute.optimise.Widening;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.strategy.ScenarioStrategy;

/** Finds the best few ladders of each size, for any antenna and any number of bands; see {@link LadderSearch}. */
public final class SearchStrategy implements ScenarioStrategy {
    private static final int SIZING_ROUNDS = 3;

    /** The size of the answer that comes at once. */
    private static final int FIRST_SIZE = 4;

    @Override
    public void propose(Scenario scenario, Arguments arguments, Consumer<Network> networks, IProgressMonitor monitor) {
        if (scenario.setting().isSystem()) {
            new SystemSearch(scenario, monitor).propose(arguments.count("parts"), networks);
        } else {
            proposeLadders(scenario, arguments, ladder -> networks.accept(Network.of(ladder)), monitor);
        }
    }

    private static void proposeLadders(
            Scenario scenario, Arguments arguments, Consumer<Ladder> proposals, IProgressMonitor monitor) {
        Problem problem = scenario.problem();
        int parts = arguments.count("parts");
        int kept = new Ladder(problem.allowed().kept()).partCount();
        if (kept > parts) {
            throw new InputException(kept + " parts are locked, and at most " + parts
                    + " are allowed. Allow more parts, or unlock some.");
        }
        SubMonitor progress = SubMonitor.convert(monitor, 2 << parts);
        if (problem.goal() instanceof Goal.Cover) {
            Optional<Ladder> first =
                    parts >= FIRST_SIZE && kept == 0 && !problem.allowed().discrete()
                            ? LadderSearch.quick(scenario, FIRST_SIZE, progress)
                            : Optional.empty();
            first.ifPresent(proposals);
            LadderSearch search = new LadderSearch(scenario, progress);
            for (int size = kept; size <= parts; size++) {
                search.grow(size);
                search.best(size).stream()
                        .filter(ladder -> first.filter(early -> early.hasFormOf(ladder)
                                        && Assessment.of(scenario, early).cost()
                                                < Assessment.of(scenario, ladder)
                                                        .cost())
                                .isEmpty())
                        .forEach(proposals);
                progress.worked(1 << size);
            }
            return;
        }
        double bandwidth = new Widening(problem, progress).estimate(1);
        for (int size = kept; size <= parts; size++) {
            bandwidth = widest(problem, size, bandwidth, proposals, progress);
            progress.worked(1 << size);
        }
    }

    /** The best form depends on the band and the band on the form, so search and widen in turn. Returns the band reached. */
    private static double widest(
            Problem problem, int size, double guess, Consumer<Ladder> proposals, IProgressMonitor monitor) {
        Problem continuous = problem.withAllowed(
                problem.allowed().withStandardValues(Optional.empty()).withCatalog(List.of()));
        Widening widening = new Widening(continuous, monitor);
        Map<Form, Assessment> forms = new LinkedHashMap<>();
        double bandwidth = guess;
        for (int round = 0; round < SIZING_ROUNDS; round++) {
            double searched = bandwidth;
            LadderSearch search = new LadderSearch(Scenario.of(widening.covering(searched)), monitor);
            IntStream.rangeClosed(0, size).forEach(search::grow);
            search.best(size).parallelStream()
                    .map(ladder -> Assessment.of(continuous, widening.widen(ladder, Set.of(), searched)))
                    .filter(Assessment::meetsGoal)
                    .toList()
                    .forEach(found -> forms.merge(
                            search.formOf(found.ladder()),
                            found,
                            BinaryOperator.minBy(Comparator.comparingDouble(Assessment::cost))));
            bandwidth = forms.values().stream()
                    .mapToDouble(Assessment::fractionalBandwidth)
                    .max()
                    .orElse(searched);
            if (Math.abs(bandwidth / searched - 1) < 0.15) {
                break;
            }
        }
        forms.values().stream()
                .sorted(Comparator.comparingDouble(Assessment::cost))
                .limit(LadderSearch.SHOWN)
                .map(Assessment::ladder)
                .forEach(proposals);
        return bandwidth;
    }
}
