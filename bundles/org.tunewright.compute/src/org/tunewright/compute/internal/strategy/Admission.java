package org.tunewright.compute.internal.strategy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.DeviceFault;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Miss;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.optimise.Refiner;
import org.tunewright.compute.internal.optimise.StockChoice;
import org.tunewright.compute.internal.search.Compliance;
import org.tunewright.compute.internal.search.IdleParts;

/** Turns what a strategy proposes into candidates: refined on the whole scenario if the strategy saw only a part of it, with the scenario's losses, on its stock, and within its rules. */
final class Admission {

    private final FullScenario scenario;
    private final Declaration strategy;
    private final IProgressMonitor monitor;
    /** Of those that miss a stop band, the one that comes nearest. */
    private volatile Miss nearest;

    Admission(FullScenario scenario, Declaration strategy, IProgressMonitor monitor) {
        this.scenario = scenario;
        this.strategy = strategy;
        this.monitor = monitor;
    }

    /** Fits a ladder that was made for the first state and a resistance to all the cases. A source's reactance may need a part of its own. */
    Stream<Network> refined(Ladder ladder) {
        Layout layout = scenario.layout(0);
        // Fitting would gain nothing that the strategy could not see, and would turn a textbook network into another.
        if (scenario.passesAsItsProblem() && holdsStopBands(ladder)) {
            return Stream.of(Network.of(ladder));
        }
        double center = scenario.problem().goal().center();
        double reactance = scenario.setting()
                .source()
                .aimAt(scenario.cases().getFirst().band().center())
                .getImaginary();
        Stream<Ladder> starts =
                reactance == 0 ? Stream.of(ladder) : Stream.of(ladder, cancelling(ladder, reactance, center));
        return starts.flatMap(start -> {
            List<Ladder> placed = layout.placements(start);
            // One that has no place goes on as it is, to be refused with the cause.
            return placed.isEmpty()
                    ? Stream.of(Network.of(start))
                    : placed.stream().map(each -> Refiner.improve(scenario, Network.of(each), monitor));
        });
    }

    /**
     * The candidate that a proposal makes; none if it misses a stop band.
     *
     * @throws InputException with a sentence for the user if it breaks a rule or cannot be evaluated
     */
    Optional<Candidate> admit(Network proposal) {
        Compliance rules = new Compliance(scenario);
        if (!rules.keepsLocked(proposal)) {
            throw new InputException(strategy + " cannot keep locked parts. The search can.");
        }
        rules.lacking(proposal).ifPresent(part -> {
            throw new InputException(strategy + " proposes no network with " + part.words() + ". The search does.");
        });
        if (!rules.fits(proposal)) {
            throw new InputException(strategy + " found no network that "
                    + (scenario.sites().locked().isEmpty()
                            ? "fits the board"
                            : "leaves the locked parts in their places")
                    + ". Use the search.");
        }
        FullAssessment assessment;
        try {
            assessment = FullAssessment.of(
                    scenario, StockChoice.nearest(scenario, Fitter.dress(scenario, proposal), monitor));
        } catch (DeviceFault named) {
            throw named;
        } catch (InputException unusable) {
            throw new InputException(
                    strategy + " proposed a network that cannot be evaluated: " + unusable.getMessage());
        }
        // A choice over built units has judged its parts with their tolerances already.
        if (scenario.stock().discrete()
                && !scenario.stock().toleranced()
                && proposal.valued().size() > 1) {
            assessment = IdleParts.lean(scenario, assessment);
        }
        if (rules.breach(assessment.network()).isPresent()) {
            throw new InputException(
                    rules.obstacle()
                            .orElse(
                                    strategy
                                            + " found no network within the limits on values and direct current. Widen them, or try the search."));
        }
        assessment
                .worstMiss()
                .filter(miss -> nearest == null || miss.excess() < nearest.excess())
                .ifPresent(miss -> nearest = miss);
        return Optional.of(new Candidate(strategy.id(), assessment))
                .filter(candidate -> candidate.assessment().holdsStopBands());
    }

    /** Which stop band was missed and by how much, if any proposal missed one. */
    Optional<String> missedStopBand() {
        return Optional.ofNullable(nearest).map(miss -> strategy + " found no network that " + miss.words());
    }

    private boolean holdsStopBands(Ladder ladder) {
        return scenario.setting().stopBands().isEmpty()
                || FullAssessment.of(scenario, ladder).holdsStopBands();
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
