package org.tunewright.cli.internal.output;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.compute.internal.strategy.Declaration;
import org.tunewright.compute.internal.strategy.Outcome;
import org.tunewright.design.advice.Standing;
import org.tunewright.design.advice.Swap;
import org.tunewright.design.antenna.Dimensions;
import org.tunewright.design.antenna.Sources;
import org.tunewright.design.evaluation.Aims;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.posing.Posing;
import org.tunewright.design.text.PlainText;
import org.tunewright.drawing.PartText;

/** Shows what {@code match} found. */
public final class CandidateListing {
    private static final int EXPLANATION_WIDTH = 96;

    private final Terminal terminal;
    private final Evaluation subject;
    private final List<Candidate> candidates;
    private final Optional<Standing> standing;

    /** Only the best of a finished run shows how hard the band is. */
    private final boolean finished;

    /** For an outcome that has candidates. */
    public CandidateListing(Terminal terminal, Evaluation subject, Outcome outcome) {
        this.terminal = terminal;
        this.subject = subject;
        candidates = outcome.candidates();
        standing = Standing.of(subject, new NullProgressMonitor());
        finished = outcome.faults().isEmpty();
    }

    /** Prints all as JSON. */
    public void json(List<String> warnings, List<String> stateNames) {
        JsonObject json = Json.merged(
                Json.object(
                        "candidates",
                        candidates.stream()
                                .map(candidate -> Json.merged(
                                        Json.object(
                                                "strategy",
                                                candidate.strategy(),
                                                "explanation",
                                                candidate.explanation()),
                                        Json.assessment(candidate.assessment(), subject, stateNames)))
                                .toList(),
                        "advice",
                        advice(),
                        "warnings",
                        warnings),
                BuildListing.json(subject));
        standing.ifPresent(there -> json.add(
                there.soldered() ? "soldered" : "asDrawn",
                Json.assessment(there.evaluation().requireAssessment(), subject, stateNames)));
        terminal.json(json);
    }

    /** A table of all, then the schematic of the best of each strategy; of each size, if there is one strategy. */
    public void text(List<Declaration> strategies) {
        terminal.line("Antenna: " + subject.design().getAntenna().getName() + ", " + subject.measured());
        terminal.line("Goal:    " + Aims.goal(subject) + ", from " + Sources.describeSource(subject.design()));
        DesignListing.board(terminal, "Board:   ", subject.design());
        terminal.line("");
        subject.doubt().ifPresent(doubt -> terminal.line(doubt + ".\n"));
        List<Candidate> shown = candidates.stream()
                .filter(candidate -> strategies.size() == 1
                        || candidates.stream()
                                .filter(other -> other.strategy().equals(candidate.strategy()))
                                .limit(2)
                                .anyMatch(candidate::equals))
                .toList();
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                "#",
                "Strategy",
                "Parts",
                "VSWR",
                "Band",
                "Efficiency",
                "Of limit",
                subject.requireScenario().setting().ranksByNoise() ? "Noise figure" : "Goal",
                "From the antenna")));
        standing.ifPresent(
                there -> rows.add(rowOf("", there.label(), there.evaluation().requireAssessment())));
        shown.forEach(candidate -> rows.add(
                rowOf(String.valueOf(shown.indexOf(candidate) + 1), candidate.strategy(), candidate.assessment())));
        terminal.table(rows);
        terminal.line("  (Efficiency is the worst total efficiency; the limit is that of \"tunewright bound\".)");
        if (shown.stream()
                .map(Candidate::assessment)
                .anyMatch(found -> found.problem().goal() instanceof Goal.Widest && found.heatLossDb() > 0)) {
            terminal.line("  (Heat widens a band too, so a band counts for less the more its network loses.)");
        }
        Set<Object> drawn = new HashSet<>();
        for (Candidate candidate : shown) {
            if (drawn.add(strategies.size() == 1 ? candidate.ladder().partCount() : candidate.strategy())) {
                draw(shown.indexOf(candidate) + 1, candidate);
            }
        }
        terminal.line("");
        terminal.paragraph(advice());
    }

    private List<String> rowOf(String number, String origin, FullAssessment found) {
        return List.of(
                number,
                origin,
                String.valueOf(found.ladder().partCount()),
                Figures.vswr(found.worstVswr()),
                Figures.percent(found.fractionalBandwidth()),
                Figures.decibels(found.worstEfficiencyDb()),
                Figures.share(found, DimensionJson.outlookOf(subject, found)),
                verdictOn(found),
                dimensionsOf(found)
                        + (found.network().isLadder()
                                ? found.network().valued().stream()
                                        .map(CandidateListing::brief)
                                        .collect(Collectors.joining(", "))
                                : PartText.brief(found)));
    }

    /** The antenna comes first in a row, as it does in the circuit. */
    private String dimensionsOf(FullAssessment found) {
        String dimensions = Dimensions.describe(subject.design(), found);
        return dimensions + (dimensions.isEmpty() || found.network().valued().isEmpty() ? "" : "; ");
    }

    private String verdictOn(FullAssessment found) {
        if (subject.doubt().isPresent()) {
            return "in doubt";
        }
        if (found.scenario().setting().limitsNothing()) {
            return Aims.figure(found);
        }
        return (found.meetsGoal() ? "met" : "missed")
                + (found.scenario().setting().hasAims() ? ", " + Aims.figure(found) : "");
    }

    private void draw(int number, Candidate candidate) {
        terminal.line("");
        terminal.line(number + ". " + candidate.strategy() + ": "
                + Figures.summary(candidate.assessment(), Optional.empty()));
        TextSchematic.of(candidate.assessment()).forEach(terminal::line);
        Optional.of(Dimensions.describe(subject.design(), candidate.assessment()))
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> terminal.line("  With " + text));
        standing.map(there -> there.swapsFor(candidate.assessment().network()))
                .filter(swaps -> !swaps.isEmpty())
                .ifPresent(swaps -> terminal.line(
                        "  Change " + swaps.stream().map(Swap::toString).collect(Collectors.joining(", and "))));
        if (number == 1) {
            DesignListing.breakdown(terminal, subject.design(), candidate.assessment());
        }
        if (!candidate.ladder().lossless() || !Posing.isPlain(subject.design())) {
            terminal.line("  Worst total efficiency " + Figures.efficiency(candidate.assessment()));
        }
        String numbers = candidate.ladder().parts().reversed().stream()
                .map(PartText::partNumber)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(", "));
        if (!numbers.isEmpty()) {
            terminal.line("  Parts from the source: " + numbers);
        }
        PlainText.lines(candidate.explanation(), EXPLANATION_WIDTH).forEach(line -> terminal.line("  " + line));
    }

    private String advice() {
        return subject.outlook()
                .map(outlook ->
                        finished ? outlook.adviceAfter(candidates.getFirst().assessment()) : outlook.verdict())
                .orElse(
                        Feeds.makeASystem(subject.design())
                                ? Figures.NO_BOUND
                                : "The antenna shows no Q here, so the limits cannot be estimated.");
    }

    private static String brief(Part part) {
        return PartText.of(part)
                .replaceFirst("(inductor|capacitor) ", "")
                .replace("series ", "")
                .replace(", ", " ");
    }
}
