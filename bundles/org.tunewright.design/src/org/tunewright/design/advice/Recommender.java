package org.tunewright.design.advice;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealReactor;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Board;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.strategy.Matching;
import org.tunewright.compute.strategy.Outcome;
import org.tunewright.compute.strategy.Parameter;
import org.tunewright.compute.strategy.Strategies;
import org.tunewright.design.Evaluation;
import org.tunewright.design.Feeds;
import org.tunewright.design.Figures;
import org.tunewright.design.Kits;
import org.tunewright.design.Rules;
import org.tunewright.model.ToleranceStudy;

/** Finds the networks of a design's kit that built units serve best, and recommends one. */
public final class Recommender {
    /** The most parts, unless the user or a board says otherwise. */
    public static final int USUAL_PARTS = 6;

    /** The same for each feed of several, or beside a switch, where each part more takes three times as long. */
    private static final int USUAL_SYSTEM_PARTS = 3;
    /** Above this frequency the pads and the tracks matter as much as the parts. */
    private static final double LUMPED_BELOW = 6e9;
    /** At this share of its self-resonance a part has twice its value, or half of it. */
    private static final double NEAR_RESONANCE = 0.7;

    private final Evaluation subject;
    private final Path designFile;
    private int mostParts;
    private Duration timeLimit = Matching.USUAL_TIME_LIMIT;

    /** For the antenna, the goal, the kit and the board of an evaluated design. Its own network does not count. */
    public Recommender(Evaluation subject, Path designFile) {
        this.subject = subject;
        this.designFile = designFile;
        mostParts = Kits.boardOf(subject.design())
                .map(board -> board.footprints().size())
                .orElse(Feeds.makeASystem(subject.design()) ? USUAL_SYSTEM_PARTS : USUAL_PARTS);
    }

    /** Sets the most parts; a board's footprints limit them too. */
    public Recommender withParts(int most) {
        new Parameter.Count(0, Board.MOST_FOOTPRINTS).parse("The number of parts", String.valueOf(most));
        mostParts = Math.min(
                most,
                Kits.boardOf(subject.design())
                        .map(board -> board.footprints().size())
                        .orElse(most));
        return this;
    }

    /** The most parts that the search will try, for each feed. */
    public int mostParts() {
        return mostParts;
    }

    /** Sets how long the search may run. What it has found by then is used. */
    public Recommender within(Duration limit) {
        timeLimit = limit;
        return this;
    }

    /**
     * Searches size by size.
     *
     * @param soFar receives the answer each time that it improves, on the calling thread and with a short reason
     * @throws InputException if the goal has no band, the kit cannot be read, or nothing keeps the rules
     */
    public Recommendation run(Consumer<Recommendation> soFar, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 20);
        List<String> warnings = new ArrayList<>();
        Scenario scenario = Rules.fromKit(subject, designFile, warnings::add, progress.split(1));
        String kit = scenario.allowed().kit().orElseThrow().name();
        ToleranceStudy study = subject.design().getStudy();
        Shortlist shortlist = new Shortlist();
        shortlist.add(Choice.of(Assessment.of(scenario, scenario.setting().bare()), study, progress.split(0)));
        List<String> refusals = new ArrayList<>();
        if (mostParts > 0) {
            Outcome outcome = new Matching(scenario)
                    .with(Strategies.installed().get("search"), Map.of("parts", String.valueOf(mostParts)))
                    .within(timeLimit)
                    .run(
                            found -> {
                                if (!found.assessment()
                                                .network()
                                                .equals(scenario.setting().bare())
                                        && !progress.isCanceled()) {
                                    // Cancelling must not throw here, where it would skip the run's own ending.
                                    shortlist.add(Choice.of(found.assessment(), study, new NullProgressMonitor()));
                                    List<Choice> choices = shortlist.choices();
                                    Shortlist.recommended(choices)
                                            .ifPresent(best -> soFar.accept(new Recommendation(
                                                    kit,
                                                    choices,
                                                    best,
                                                    new Reason(choices, best).result(),
                                                    List.of())));
                                }
                            },
                            progress.split(18));
            warnings.addAll(outcome.faults());
            refusals.addAll(outcome.refusals());
        }
        progress.checkCanceled();
        List<Choice> choices = shortlist.choices();
        Choice best = Shortlist.recommended(choices)
                .orElseThrow(
                        () -> new InputException(
                                !scenario.setting().stopBands().isEmpty() && !refusals.isEmpty()
                                        ? refusals.getLast()
                                        : "No network of " + Figures.parts(mostParts)
                                                + " from this kit keeps the stop bands and the rules on direct current. Allow more parts, or choose another board."));
        warnings.addAll(cautions(best, ((Goal.Cover) subject.goal()).span().high()));
        Budget budget = Budget.of(best.assessment(), subject.outlook(), best.keptDb(), progress.split(1));
        return new Recommendation(
                kit,
                choices,
                best,
                new Reason(choices, best).whole(budget, subject.outlook(), mostParts),
                List.copyOf(warnings));
    }

    private static List<String> cautions(Choice choice, double highest) {
        List<String> cautions = new ArrayList<>();
        if (highest > LUMPED_BELOW) {
            cautions.add(
                    "Above " + Unit.HERTZ.format(LUMPED_BELOW)
                            + " a lumped model is not to be trusted: the pads and the tracks count as much as the parts. Simulate the layout.");
        }
        for (Part part : choice.assessment().ladder().parts()) {
            if (part instanceof RealReactor reactor && highest > NEAR_RESONANCE * reactor.selfResonance()) {
                cautions.add("The "
                        + (reactor.nominal() instanceof Part.Inductor ? Unit.HENRY : Unit.FARAD)
                                .format(reactor.values().getFirst())
                        + " part works near or above its self-resonance ("
                        + Unit.HERTZ.format(reactor.selfResonance(), 3)
                        + "), where a lumped model is not to be trusted. Check it with the vendor's data.");
            }
        }
        return cautions.stream().distinct().toList();
    }
}
