package org.tunewright.compute.strategy;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.problem.StopBand;
import org.tunewright.compute.optimise.Optimiser;
import org.tunewright.compute.optimise.StockChoice;

/** Turns what a strategy proposes into candidates: refined on the whole scenario if the strategy saw only a part of it, with the scenario's losses, on its stock, and within its rules. */
final class Admission {
    /** What a part must gain, as a factor on the cost, to be worth its place. The search asks the same of free values. */
    private static final double LEAST_GAIN = 1.0015;

    private final Scenario scenario;
    private final Declaration strategy;
    private final IProgressMonitor monitor;
    /** Of those that miss a stop band, the one that comes nearest. */
    private volatile Assessment nearest;

    Admission(Scenario scenario, Declaration strategy, IProgressMonitor monitor) {
        this.scenario = scenario;
        this.strategy = strategy;
        this.monitor = monitor;
    }

    /** Fits a ladder that was made for the first state and a resistance to all the cases. A source's reactance may need a part of its own. */
    Stream<Network> refined(Ladder ladder) {
        if (scenario.setting().isPlain()) {
            return Stream.of(Network.of(ladder));
        }
        double center = scenario.problem().goal().center();
        double reactance = scenario.cases()
                .getFirst()
                .surroundings()
                .source(scenario.cases().getFirst().band().center())
                .getImaginary();
        Stream<Ladder> starts =
                reactance == 0 ? Stream.of(ladder) : Stream.of(ladder, cancelling(ladder, reactance, center));
        return starts.map(start -> Network.of(Optimiser.improve(scenario, start, Set.of(), monitor)));
    }

    /**
     * The candidate that a proposal makes; none if it misses a stop band.
     *
     * @throws InputException with a sentence for the user if it breaks a rule or cannot be evaluated
     */
    Optional<Candidate> admit(Network proposal) {
        AllowedParts allowed = scenario.allowed();
        if (!proposal.parts().parts().stream().filter(allowed::isKept).toList().equals(allowed.kept())) {
            throw new InputException(strategy + " cannot keep locked parts. The search can.");
        }
        Assessment assessment;
        Scenario wired = scenario.wiredAs(proposal);
        try {
            assessment = Assessment.of(
                    wired, StockChoice.nearest(wired, allowed.dress(proposal.parts(), Set.of()), Set.of(), monitor));
        } catch (InputException unusable) {
            throw new InputException(
                    strategy + " proposed a network that cannot be evaluated: " + unusable.getMessage());
        }
        assessment = withoutIdleParts(assessment);
        if (!assessment
                        .scenario()
                        .allowed()
                        .permits(
                                assessment.ladder(),
                                Set.of(),
                                scenario.problem().goal().center())
                || !assessment.network().circuits().allMatch(allowed::suitsDirectCurrent)) {
            throw new InputException(
                    strategy
                            + " found no network within the limits on values and direct current. Widen them, or try the search.");
        }
        if (!assessment.holdsStopBands() && (nearest == null || shortfallOf(assessment) < shortfallOf(nearest))) {
            nearest = assessment;
        }
        return Optional.of(new Candidate(strategy.id(), assessment))
                .filter(candidate -> candidate.assessment().holdsStopBands());
    }

    /** Which stop band was missed and by how much, if any proposal missed one. */
    Optional<String> missedStopBand() {
        return Optional.ofNullable(nearest).map(found -> {
            StopBand stop = Collections.max(
                    scenario.setting().stopBands(),
                    Comparator.comparingDouble(each -> each.rejectionDb() - found.rejectionDb(each.band())));
            return strategy + " found no network that holds the stop band " + stop + ": the nearest reaches "
                    + Unit.fixed(found.rejectionDb(stop.band()), 1)
                    + " dB. Allow more --parts, or traps, or ask for less.";
        });
    }

    /** A part that only trimmed may do nothing once the values are on the stock. A kit's choice has judged its parts with their tolerances. */
    private Assessment withoutIdleParts(Assessment whole) {
        AllowedParts allowed = scenario.allowed();
        Ladder ladder = whole.ladder();
        if (!allowed.discrete()
                || allowed.kit().isPresent()
                || !whole.network().isLadder()
                || ladder.parts().size() < 2) {
            return whole;
        }
        return IntStream.range(0, ladder.parts().size())
                .filter(i -> !allowed.isKept(ladder.parts().get(i)))
                .mapToObj(ladder::without)
                .filter(allowed::suitsDirectCurrent)
                .map(fewer -> Assessment.of(scenario, fewer))
                .filter(fewer -> Double.isFinite(fewer.cost())
                        && fewer.cost() <= LEAST_GAIN * whole.cost()
                        && fewer.holdsStopBands()
                        && (fewer.meetsGoal() || !whole.meetsGoal()))
                .min(Comparator.comparingDouble(Assessment::cost))
                .map(this::withoutIdleParts)
                .orElse(whole);
    }

    private double shortfallOf(Assessment assessment) {
        return scenario.setting().stopBands().stream()
                .mapToDouble(stop -> stop.rejectionDb() - assessment.rejectionDb(stop.band()))
                .max()
                .orElseThrow();
    }

    /** The ladder with the opposite of a reactance in series at its end, merged into a last part of the same kind. */
    private static Ladder cancelling(Ladder ladder, double reactance, double hertz) {
        Part added = Part.withReactance(Connection.SERIES, -reactance, hertz);
        int last = ladder.parts().size() - 1;
        if (last >= 0 && Ladder.of(ladder.parts().get(last)).hasFormOf(Ladder.of(added))) {
            return ladder.replacing(
                    last,
                    Part.withReactance(
                            Connection.SERIES,
                            ladder.parts().get(last).impedance(hertz).getImaginary() - reactance,
                            hertz));
        }
        return ladder.with(added);
    }
}
