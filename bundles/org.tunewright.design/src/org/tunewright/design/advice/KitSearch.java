package org.tunewright.design.advice;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Required;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.strategy.Matching;
import org.tunewright.compute.internal.strategy.Outcome;
import org.tunewright.compute.internal.strategy.Strategies;
import org.tunewright.design.board.Boards;
import org.tunewright.design.kicad.Biases;
import org.tunewright.design.kicad.Packages;
import org.tunewright.design.network.Networks;
import org.tunewright.design.parts.WindingAdvice;
import org.tunewright.design.posing.Posed;
import org.tunewright.design.posing.Variation;
import org.tunewright.model.Design;

/** Searches a kit for a design, and passes on only networks that suit its layout: its pads and its bias supplies. */
final class KitSearch {
    private final Posed posed;
    private final Design design;
    private final Optional<Variation> variation;
    private final Duration timeLimit;

    KitSearch(Posed posed, Duration timeLimit) {
        this.posed = posed;
        design = posed.design();
        variation = Variation.of(posed);
        this.timeLimit = timeLimit;
    }

    /**
     * Fills a shortlist, first with the board that has no new part, and then with each network as it is found.
     *
     * @param changed is told of each entry
     */
    Outcome fill(
            Shortlist shortlist, FullScenario scenario, int mostParts, Runnable changed, IProgressMonitor monitor) {
        long decided = Networks.activeElements(design).stream()
                .filter(Boards::isDecided)
                .count();
        Consumer<FullAssessment> list = exact -> {
            // Cancelling must not throw while units are built, where it would skip the run's own ending.
            Choice choice = Choice.of(exact, posed, new NullProgressMonitor());
            // With two pins there is no circuit without a balun.
            boolean joined = scenario.allowed().required().stream()
                    .filter(Required::atSource)
                    .allMatch(balun -> balun.isHeldBy(exact.network().ladders().getFirst()));
            if (joined && (mostParts > 0 || choice.size() <= decided)) {
                shortlist.add(choice);
                changed.run();
            }
        };
        // No board is ever built without the parts that it decides.
        // With free dimensions the search finds the bare antenna, and the one that it starts from is no rival.
        if (variation.isEmpty() || decided > 0) {
            list.accept(FullAssessment.of(
                    scenario,
                    decided > 0 ? lockedOf(scenario) : scenario.setting().bare()));
        }
        if (mostParts == 0 && !scenario.setting().hasSites() && variation.isEmpty()) {
            list.accept(FullAssessment.of(scenario, lockedOf(scenario)));
            return new Outcome(List.of(), List.of(), List.of());
        }
        // Sites that get no part are still searched, as each may be linked or left empty.
        return matching(scenario, Math.max(1, mostParts))
                .run(
                        candidate -> suited(candidate.assessment())
                                .filter(found -> !monitor.isCanceled() && isWorthBuilding(found, shortlist))
                                .ifPresent(list),
                        monitor);
    }

    /** The networks of a whole search, with exact values alone. */
    List<FullAssessment> candidatesOf(FullScenario scenario, int parts, IProgressMonitor monitor) {
        return matching(scenario, parts).run(candidate -> {}, monitor).candidates().stream()
                .flatMap(candidate -> suited(candidate.assessment()).stream())
                .toList();
    }

    private Matching matching(FullScenario scenario, int parts) {
        return new Matching(scenario)
                .with(Strategies.installed().get("search"), Map.of("parts", String.valueOf(parts)))
                .varying(variation)
                .within(timeLimit);
    }

    /** A network with parts that fit their pads; none if it harms a bias supply, or has a pair of coils that cannot be wound. */
    private Optional<FullAssessment> suited(FullAssessment found) {
        if (!Biases.harmsOf(design, found.network()).isEmpty() || !WindingAdvice.canWind(design, found)) {
            return Optional.empty();
        }
        Network fitted =
                Packages.fitted(design, found.network(), found.scenario().sites()::isLocked);
        return Optional.of(fitted == found.network() ? found : FullAssessment.of(found.scenario(), fitted));
    }

    private boolean isWorthBuilding(FullAssessment found, Shortlist shortlist) {
        Setting setting = found.scenario().setting();
        boolean listedFirst = found.network().valued().isEmpty()
                && found.network().settings().isEmpty()
                && !setting.hasSites()
                && variation.isEmpty();
        // The figures of a lot's typical units are no bound on those of all.
        return !listedFirst && (setting.lot() || shortlist.mayList(found));
    }

    /** The network of the locked parts alone. */
    private static Network lockedOf(FullScenario scenario) {
        Network bare = scenario.setting().bare();
        return new Network(
                IntStream.range(0, bare.ladders().size())
                        .mapToObj(scenario::layout)
                        .map(board -> board.placements(board.locked()).getFirst())
                        .toList(),
                bare.settings());
    }
}
