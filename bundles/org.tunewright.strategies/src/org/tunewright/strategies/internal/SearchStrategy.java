package org.tunewright.strategies.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.circuit.Form;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Required;
import org.tunewright.compute.internal.optimise.Widening;
import org.tunewright.compute.internal.search.Compliance;
import org.tunewright.compute.internal.search.Effort;
import org.tunewright.compute.internal.search.Search;
import org.tunewright.compute.internal.search.StopBandsLast;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.strategy.ScenarioStrategy;

/** Finds the best few networks of each size, for any antenna, bands, feeds and throws; see {@link Search}. */
public final class SearchStrategy implements ScenarioStrategy {
    private static final int SIZING_ROUNDS = 3;
    /** The size of the answer that comes at once. */
    private static final int FIRST_SIZE = 4;

    @Override
    public void propose(Scenario given, Arguments arguments, Consumer<Network> proposals, IProgressMonitor monitor) {
        FullScenario scenario = FullScenario.behind(given);
        int kept = scenario.sites().counted();
        int parts = arguments.count("parts") - kept;
        if (parts < 0) {
            throw new InputException(kept + " parts are locked, and at most " + (parts + kept)
                    + " are allowed. Allow more parts, or unlock some.");
        }
        Compliance rules = new Compliance(scenario);
        if (!scenario.allowed().required().isEmpty()) {
            rules.obstacle().ifPresent(cause -> {
                throw new InputException(cause);
            });
        }
        int fewest = rules.fewestParts();
        if (parts < fewest) {
            throw new InputException("A network with "
                    + scenario.allowed().required().stream()
                            .map(Required::words)
                            .collect(Collectors.joining(" and "))
                    + " counts as at least " + (fewest + kept) + " parts. Allow more parts.");
        }
        SubMonitor progress = SubMonitor.convert(monitor, 2 << parts);
        if (scenario.problem().goal() instanceof Goal.Cover) {
            cover(scenario, parts, proposals, progress);
            return;
        }
        double bandwidth = new Widening(scenario, progress).estimate(1);
        for (int size = fewest; size <= parts; size++) {
            bandwidth = widest(scenario, size, bandwidth, proposals, progress);
            progress.worked(1 << size);
        }
    }

    private static void cover(FullScenario scenario, int parts, Consumer<Network> proposals, SubMonitor progress) {
        Effort effort = Effort.of(scenario);
        boolean hurried =
                parts >= FIRST_SIZE && effort.rounds() == 1 && !scenario.stock().discrete();
        IntFunction<List<Ladder>> seeds = seedsOf(scenario);
        List<Network> early = hurried ? offersAt(scenario, Effort.QUICK, seeds, FIRST_SIZE, progress) : List.of();
        early.forEach(proposals);
        StopBandsLast search = new StopBandsLast(scenario, effort, seeds, progress);
        for (int size = 0; size <= parts; size++) {
            search.offersAt(size).stream()
                    .filter(late -> early.stream()
                            .noneMatch(
                                    first -> first.hasFormOf(late) && costOf(scenario, first) < costOf(scenario, late)))
                    .forEach(proposals);
            progress.worked(1 << size);
        }
        search.finish(parts).forEach(proposals);
    }

    /** The best form depends on the band and the band on the form, so search and widen in turn. Returns the band reached. */
    private static double widest(
            FullScenario scenario, int size, double guess, Consumer<Network> proposals, IProgressMonitor monitor) {
        FullScenario continuous = scenario.withAllowed(scenario.allowed().withStandardValues(Optional.empty()));
        Widening widening = new Widening(continuous, monitor);
        Map<Form, FullAssessment> forms = new LinkedHashMap<>();
        double bandwidth = guess;
        for (int round = 0; round < SIZING_ROUNDS; round++) {
            double searched = bandwidth;
            FullScenario covering =
                    continuous.withGoal(widening.covering(searched).goal());
            offersAt(covering, Effort.of(covering), seedsOf(covering), size, monitor).parallelStream()
                    .map(network -> FullAssessment.of(continuous, widening.widen(network, searched)))
                    .filter(FullAssessment::holdsLimits)
                    .toList()
                    .forEach(found -> forms.merge(
                            scenario.layout(0).formOf(found.network().ladders().getFirst()),
                            found,
                            BinaryOperator.minBy(Comparator.comparingDouble(FullAssessment::cost))));
            bandwidth = forms.values().stream()
                    .mapToDouble(FullAssessment::fractionalBandwidth)
                    .max()
                    .orElse(searched);
            if (Math.abs(bandwidth / searched - 1) < 0.15) {
                break;
            }
        }
        forms.values().stream()
                .sorted(Comparator.comparingDouble(FullAssessment::cost))
                .limit(Search.SHOWN)
                .map(FullAssessment::network)
                .forEach(proposals);
        return bandwidth;
    }

    private static List<Network> offersAt(
            FullScenario scenario, Effort effort, IntFunction<List<Ladder>> seeds, int size, IProgressMonitor monitor) {
        Search search = new Search(scenario, effort, monitor);
        IntStream.rangeClosed(0, size).forEach(each -> search.grow(each, seeds.apply(each)));
        return search.offersOf(size);
    }

    /** Wheeler's closed forms by size. They are for one ladder on the one impedance that the first site sees, and two sizes share each order. */
    private static IntFunction<List<Ladder>> seedsOf(FullScenario scenario) {
        Map<Integer, List<Ladder>> byOrder = new HashMap<>();
        return size -> size < 2 || scenario.setting().isSystem()
                ? List.of()
                : byOrder.computeIfAbsent((size + 1) / 2, order -> closedForms(scenario, order));
    }

    private static List<Ladder> closedForms(FullScenario scenario, int order) {
        Problem problem = scenario.problem();
        Ladder lead = scenario.layout(0).lead();
        DoubleFunction<Complex> load =
                hertz -> lead.inputImpedance(hertz, problem.antenna().at(hertz));
        return new ClosedForms(problem, load, ((Goal.Cover) problem.goal()).span(), order)
                .all().stream().map(LadderForms::tidy).toList();
    }

    private static double costOf(FullScenario scenario, Network network) {
        return FullAssessment.of(scenario, network).cost();
    }
}
