package org.tunewright.design.advice;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealReactor;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.search.Compliance;
import org.tunewright.compute.strategy.Candidate;
import org.tunewright.compute.strategy.Matching;
import org.tunewright.compute.strategy.Outcome;
import org.tunewright.compute.strategy.Parameter;
import org.tunewright.compute.strategy.Strategies;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.board.Boards;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.posing.Task;
import org.tunewright.design.stock.Kits;
import org.tunewright.design.tuning.Construction;
import org.tunewright.model.BoardItem;
import org.tunewright.model.Design;
import org.tunewright.model.FootprintItem;
import org.tunewright.model.KitChoice;
import org.tunewright.model.RunItem;

/** Finds the networks of a design's kit that built units serve best, and recommends one. */
public final class Recommender {
    /** The most parts, unless the user or a board says otherwise. */
    public static final int USUAL_PARTS = 6;

    /** The same for each feed of several, or beside a switch, where each part more takes three times as long. */
    private static final int USUAL_SYSTEM_PARTS = 3;
    /** The same for lines and stubs, each of which takes the room of many parts. */
    private static final int USUAL_LINES = 4;

    /** Above this frequency the pads and the tracks matter as much as the parts. */
    private static final double LUMPED_BELOW = 6e9;
    /** At this share of its self-resonance a part has twice its value, or half of it. */
    private static final double NEAR_RESONANCE = 0.7;

    private Evaluation subject;
    private boolean findsBand;
    private final Path designFile;
    private int mostParts;
    private KitChoice link;
    private Duration timeLimit = Matching.USUAL_TIME_LIMIT;

    /** For the antenna, the goal, the kit and the board of an evaluated design. Of its own network only the locked parts count: they stay, in their places. */
    public Recommender(Evaluation subject, Path designFile) {
        this.subject = subject;
        this.designFile = designFile;
        link = Kits.ownOrUsual(subject.design());
        int usual = Kits.isOfLines(subject.design()) ? USUAL_LINES : USUAL_PARTS;
        mostParts = footprints().orElse(Feeds.makeASystem(subject.design()) ? USUAL_SYSTEM_PARTS : usual);
        if (!subject.design().getBoard().getSites().isEmpty()) {
            mostParts = Math.min(mostParts, USUAL_PARTS);
        }
    }

    /** If the design names no kit, takes one whose parts can be ordered, even without a board. */
    public Recommender toOrder() {
        link = Kits.ownOrUsual(subject.design(), true);
        return this;
    }

    /** Lets a design that has only a centre stand for the band that it reaches or, if it reaches none, that double tuning should. */
    public Recommender overReachedBand() {
        findsBand = true;
        return this;
    }

    /** Sets the most parts; a board's footprints limit them too. */
    public Recommender withParts(int most) {
        new Parameter.Count(0, Layout.MOST_FOOTPRINTS).parse("The number of parts", String.valueOf(most));
        mostParts = Math.min(most, footprints().orElse(most));
        return this;
    }

    /** The most parts that the search will try, for each feed. */
    public int mostParts() {
        return mostParts;
    }

    /** Sets how long the search may run. What it has found by then is used, and no conclusion is drawn from it. */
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
        if (findsBand && subject.goal() instanceof Goal.Widest widest) {
            giveBand(widest, warnings);
        }
        Scenario scenario = subject.scenarioFor(Task.filling(link, designFile, warnings::add), progress.split(1));
        if (scenario.setting().hasSites() && scenario.stock().lines().exist()) {
            throw new InputException(
                    "A site holds an inductor or a capacitor, and this kit has lines. Choose another kit.");
        }
        new Compliance(scenario).obstacle().ifPresent(cause -> {
            throw new InputException(cause);
        });
        String kit = scenario.allowed().kit().orElseThrow().name();
        Optional<Standing> standing = Standing.of(subject, progress.slice(0));
        Shortlist shortlist = new Shortlist();
        Outcome outcome = search(
                scenario,
                shortlist::mayList,
                choice -> {
                    shortlist.add(choice);
                    List<Choice> choices = shortlist.choices();
                    // That no network is needed is a conclusion, and only a finished search can draw it. So is
                    // that anything has to change.
                    Shortlist.recommended(choices)
                            .filter(best -> !best.isBare() && standing.isEmpty())
                            .ifPresent(best -> soFar.accept(new Recommendation(
                                    kit,
                                    choices,
                                    best,
                                    new Reason(choices, best).result(),
                                    List.of(),
                                    Optional.empty(),
                                    false)));
                },
                progress.split(18));
        progress.checkCanceled();
        boolean finished = outcome.faults().isEmpty();
        List<Choice> choices = shortlist.choices();
        Choice best = Shortlist.recommended(choices)
                .filter(choice -> finished || !choice.isBare())
                .orElseThrow(() -> new InputException(shortlist
                        .ratingsCost()
                        .refusal()
                        .filter(any -> finished)
                        .orElseGet(() -> refusal(scenario, outcome))));
        warnings.addAll(outcome.faults());
        Optional<Rework> rework = standing.map(there -> Rework.of(
                there,
                scenario,
                choices,
                mostParts,
                (narrowed, parts) -> candidatesOf(narrowed, parts, progress.slice(0))));
        progress.checkCanceled();
        Choice chosen = rework.map(found -> found.inPlaceOf(best)).orElse(best);
        warnings.addAll(BoardDoubts.of(subject.design(), chosen.assessment()));
        warnings.addAll(cautions(chosen, ((Goal.Cover) subject.goal()).span().high()));
        String why = rework.map(found -> found.wordsFor(chosen, best) + " ").orElse("")
                + reasonFor(chosen, best, shortlist, finished, progress.split(1));
        return new Recommendation(
                kit,
                choices,
                chosen,
                why,
                List.copyOf(warnings),
                rework.map(found -> found.listing(chosen)),
                finished && shortlist.ratingsCost().decides(chosen));
    }

    private void giveBand(Goal.Widest widest, List<String> warnings) {
        Band band = subject.bands().isEmpty()
                ? Construction.bandFor(subject)
                : subject.bands().getFirst();
        warnings.add("The design has no band, so this is for " + band
                + (subject.bands().isEmpty() ? ", which double tuning should reach." : ", which it reaches."));
        Design banded = EcoreUtil.copy(subject.design());
        Goals.setGoal(banded, Goal.cover(widest.vswrLimit(), band));
        subject = DesignEvaluator.after(subject).evaluate(banded, List.of(), new NullProgressMonitor());
    }

    /** A network that is kept for its few changes, and holds the goal, needs no advice. */
    private String reasonFor(
            Choice chosen, Choice best, Shortlist shortlist, boolean finished, IProgressMonitor monitor) {
        Reason reason = new Reason(shortlist.choices(), chosen);
        if (!finished) {
            return reason.result() + " The search did not finish, so this is only the best that it found in its time.";
        }
        Optional<String> ratings = shortlist.ratingsCost().blame(chosen);
        if (ratings.isPresent() || chosen != best && chosen.holds()) {
            return ratings.map(blame -> blame + " ").orElse("") + reason.figures();
        }
        return reason.whole(subject.outlook(), mostParts, subject.design().getStudy(), monitor);
    }

    private List<Assessment> candidatesOf(Scenario scenario, int parts, IProgressMonitor monitor) {
        return searchOf(scenario, parts).run(candidate -> {}, monitor).candidates().stream()
                .map(Candidate::assessment)
                .toList();
    }

    private Matching searchOf(Scenario scenario, int parts) {
        return new Matching(scenario)
                .with(Strategies.installed().get("search"), Map.of("parts", String.valueOf(parts)))
                .within(timeLimit);
    }

    /** Hands on the bare antenna, and then each network as it is found. */
    private Outcome search(
            Scenario scenario, Predicate<Assessment> promising, Consumer<Choice> choices, SubMonitor progress) {
        Network bare = scenario.setting().bare();
        long decided = subject.elements().stream()
                .filter(element -> Boards.isDecided(element))
                .count();
        // Cancelling must not throw while units are built, where it would skip the run's own ending.
        Consumer<Assessment> found = exact -> {
            Choice choice = Choice.of(exact, subject.design().getStudy(), new NullProgressMonitor());
            if (mostParts > 0 || choice.size() <= decided) {
                choices.accept(choice);
            }
        };
        Network locked = new Network(
                IntStream.range(0, bare.ladders().size())
                        .mapToObj(scenario::layout)
                        .map(board -> board.placements(board.locked()).getFirst())
                        .toList(),
                bare.settings());
        // No board is ever built without the parts that it decides.
        found.accept(Assessment.of(scenario, decided > 0 ? locked : bare));
        if (mostParts == 0 && !scenario.setting().hasSites()) {
            found.accept(Assessment.of(scenario, locked));
            return new Outcome(List.of(), List.of(), List.of());
        }
        // Sites that get no part are still searched, as each may be linked or left empty.
        return searchOf(scenario, Math.max(1, mostParts))
                .run(
                        candidate -> {
                            Network network = candidate.assessment().network();
                            boolean known = network.valued().isEmpty()
                                    && network.settings().isEmpty()
                                    && !scenario.setting().hasSites();
                            // The figures of a lot's typical units are no bound on those of all.
                            if (!known
                                    && !progress.isCanceled()
                                    && (scenario.setting().lot() || promising.test(candidate.assessment()))) {
                                found.accept(candidate.assessment());
                            }
                        },
                        progress);
    }

    private String refusal(Scenario scenario, Outcome outcome) {
        if (!outcome.faults().isEmpty()) {
            return outcome.faults().getFirst() + " In that time it found no network to recommend.";
        }
        if (!scenario.cases().stream().allMatch(Case::isMatch)
                && !outcome.refusals().isEmpty()) {
            return outcome.refusals().getLast();
        }
        return "No network of " + Figures.parts(mostParts)
                + " from this kit keeps the stop bands and the rules on direct current. Allow more parts, or choose another board.";
    }

    /** The most footprints to fill that a feed has, unless one has room for any ladder. */
    private OptionalInt footprints() {
        Design design = subject.design();
        List<List<BoardItem>> boards = IntStream.range(0, Feeds.of(design).size())
                .mapToObj(feed -> Boards.itemsOf(design, feed))
                .toList();
        // A line takes no footprint.
        if (Kits.isOfLines(design) || boards.stream().flatMap(List::stream).anyMatch(RunItem.class::isInstance)) {
            return OptionalInt.empty();
        }
        return IntStream.concat(
                        boards.stream().mapToInt(items -> (int) items.stream()
                                .filter(item -> item instanceof FootprintItem site && !site.isDecided())
                                .count()),
                        IntStream.of((int) design.getBoard().getSites().stream()
                                .filter(site -> !site.isDecided())
                                .count()))
                .max();
    }

    private static List<String> cautions(Choice choice, double highest) {
        List<String> cautions = new ArrayList<>();
        if (highest > LUMPED_BELOW
                && !choice.assessment().scenario().stock().lines().exist()) {
            cautions.add(
                    "Above " + Unit.HERTZ.format(LUMPED_BELOW)
                            + " a lumped model is not to be trusted: the pads and the tracks count as much as the parts. Simulate the layout.");
        }
        for (Part part : choice.assessment().network().valued()) {
            if (part.body() instanceof RealReactor reactor && highest > NEAR_RESONANCE * reactor.selfResonance()) {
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
