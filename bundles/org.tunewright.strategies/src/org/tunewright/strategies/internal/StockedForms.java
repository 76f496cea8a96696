package org.tunewright.strategies.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.optimise.Fit;
import org.tunewright.compute.optimise.StockChoice;

/**
 * Finds the forms that are best with values from a stock. They need not be the best with free values: a part that earns
 * nothing there can trim its neighbour here.
 */
final class StockedForms {
    /** Forms are tried in batches of a fixed size, so that what they must beat does not depend on the number of cores. */
    private static final int BATCH = 4;

    private static final int MOST_FORMS = 60;

    private final Scenario scenario;
    private final StockChoice choice;

    StockedForms(Scenario scenario, IProgressMonitor monitor) {
        this.scenario = scenario;
        choice = new StockChoice(scenario, monitor);
    }

    /** Up to so many ladders from the stock, given the fits with free values, best first. */
    List<Ladder> best(List<Fit> free, int count) {
        List<Fit> chosen = new ArrayList<>();
        for (int from = 0; from < Math.min(MOST_FORMS, free.size()); from += BATCH) {
            double toBeat = chosen.isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : chosen.getFirst().vswr();
            free.subList(from, Math.min(free.size(), from + BATCH)).parallelStream()
                    .filter(fit -> fit.vswr() < toBeat * 1.01)
                    .map(fit -> choice.choose(fit.ladder(), Set.of(), toBeat))
                    .toList()
                    .forEach(fit -> fit.ifPresent(chosen::add));
            chosen.sort(Comparator.comparingDouble(Fit::vswr));
        }
        return chosen.stream()
                .map(Fit::ladder)
                .filter(this::needsEveryPart)
                .limit(count)
                .toList();
    }

    private boolean needsEveryPart(Ladder ladder) {
        double cost = Assessment.of(scenario, ladder).cost();
        return IntStream.range(0, ladder.parts().size())
                .filter(i -> !scenario.allowed().isKept(ladder.parts().get(i)))
                .mapToObj(ladder::without)
                .filter(scenario.allowed()::suitsDirectCurrent)
                .noneMatch(smaller -> Assessment.of(scenario, smaller).cost() < cost * LadderForms.PART_PRICE);
    }
}
