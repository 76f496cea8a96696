package org.tunewright.design.advice;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.builds.Learned;
import org.tunewright.compute.internal.devices.LatticeBalun;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.search.Compliance;
import org.tunewright.compute.internal.strategy.Matching;
import org.tunewright.compute.internal.strategy.Outcome;
import org.tunewright.compute.strategy.Devices;
import org.tunewright.compute.strategy.Parameter;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.board.Boards;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.evaluation.MemberDoubt;
import org.tunewright.design.evaluation.RangeEnds;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.guide.Construction;
import org.tunewright.design.kicad.Biases;
import org.tunewright.design.network.Baluns;
import org.tunewright.design.posing.Task;
import org.tunewright.design.stock.Kits;
import org.tunewright.model.BoardItem;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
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
        mostParts = room().orElse(Feeds.makeASystem(subject.design()) ? USUAL_SYSTEM_PARTS + ofBalun() : usual);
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
        mostParts = Math.min(most, room().orElse(most));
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
     * Searches size by size, picks one network, weighs it against any that is there already, and says why.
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
        FullScenario scenario = pose(warnings, progress.split(1));
        Optional<Standing> standing = Standing.of(subject, progress.slice(0));

        KitSearch search = new KitSearch(subject.posed(), timeLimit);
        Shortlist shortlist = new Shortlist();
        // That anything has to change is a conclusion, and only a finished search can draw it.
        Runnable report = standing.isPresent()
                ? () -> {}
                : () -> interim(scenario, shortlist.choices()).ifPresent(soFar);
        Outcome outcome = search.fill(shortlist, scenario, mostParts, report, progress.split(18));
        progress.checkCanceled();
        warnings.addAll(outcome.faults());
        boolean finished = outcome.faults().isEmpty();
        List<Choice> choices = shortlist.choices();
        Choice best = Shortlist.recommended(choices)
                .filter(choice -> finished || !choice.isBare())
                .orElseThrow(() -> new InputException(shortlist
                        .ratingsCost()
                        .refusal()
                        .filter(any -> finished)
                        .orElseGet(() -> refusal(scenario, outcome))));

        Rework.Searcher again = (narrowed, parts) -> search.candidatesOf(narrowed, parts, progress.slice(0));
        Optional<Rework> rework = standing.map(there -> Rework.of(there, scenario, choices, mostParts, again));
        progress.checkCanceled();
        Choice chosen = rework.map(found -> found.inPlaceOf(best)).orElse(best);

        // The limits that the reason speaks of are those of the antenna that is to be built.
        subject = DesignEvaluator.at(subject, chosen.assessment());
        MemberDoubt.of(subject, chosen.assessment())
                .flatMap(MemberDoubt::advice)
                .ifPresent(warnings::add);
        RangeEnds.of(subject.design(), chosen.assessment()).ifPresent(warnings::add);
        warnings.addAll(BoardDoubts.of(subject.design(), chosen.assessment()));
        warnings.addAll(cautions(chosen, ((Goal.Cover) subject.goal()).span().high()));
        Reason.Words words = reasonFor(chosen, best, shortlist, finished, progress.split(1));
        String step = Optional.of(new Odds(subject, chosen).nextStep(progress.slice(0)))
                .filter(any -> !any.isEmpty())
                .or(() -> subject.learned().flatMap(Learned::nextBuild))
                .orElse("");
        return new Recommendation(
                subject,
                kitOf(scenario),
                choices,
                chosen,
                rework.map(found -> found.wordsFor(chosen, best) + " ").orElse("") + words.why() + limitsOn(chosen),
                words.remedy(),
                step.isEmpty() ? words.step() : step,
                List.copyOf(warnings),
                rework.map(found -> found.listing(chosen)),
                finished && shortlist.ratingsCost().decides(chosen));
    }

    /** The question for the search, unless it is plain that the kit has no answer. */
    private FullScenario pose(List<String> warnings, IProgressMonitor monitor) {
        FullScenario scenario = subject.scenarioFor(Task.filling(link, designFile, warnings::add), monitor);
        if (scenario.setting().hasSites() && scenario.stock().lines().exist()) {
            throw new InputException(
                    "A site holds an inductor or a capacitor, and this kit has lines. Choose another kit.");
        }
        new Compliance(scenario).obstacle().ifPresent(cause -> {
            throw new InputException(cause);
        });
        return scenario;
    }

    /** The answer so far. That no network is needed is for a finished search to say. */
    private Optional<Recommendation> interim(FullScenario scenario, List<Choice> choices) {
        return Shortlist.recommended(choices)
                .filter(best -> !best.isBare())
                .map(best -> new Recommendation(
                        subject,
                        kitOf(scenario),
                        choices,
                        best,
                        new Reason(choices, best).result(),
                        "",
                        "",
                        List.of(),
                        Optional.empty(),
                        false));
    }

    private static String kitOf(FullScenario scenario) {
        return scenario.allowed().kit().orElseThrow().name();
    }

    /** What has narrowed the search though nobody asked for it, and what a balun adds. Each sentence starts with a blank. */
    private String limitsOn(Choice chosen) {
        Design design = subject.design();
        boolean noLadder = IntStream.range(0, Feeds.of(design).size())
                .allMatch(feed -> Boards.itemsOf(design, feed).isEmpty());
        String ladder = noLadder && !chosen.holds()
                ? " The feed has no ladder, so only the sites were tried. Give it footprints (--board pi)."
                : "";
        String block = Biases.needBlock(design)
                ? " The layout puts a bias supply on the way, so only networks that block direct current were tried."
                : "";
        String balance = chosen.units().keptBalanceDb().stream()
                .mapToObj(kept -> " Nine in ten keep a balance of " + Figures.decibels(kept)
                        + ". What goes into the balun's common mode counts as heat.")
                .collect(Collectors.joining());
        return ladder + block + balance;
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
    private Reason.Words reasonFor(
            Choice chosen, Choice best, Shortlist shortlist, boolean finished, IProgressMonitor monitor) {
        Reason reason = new Reason(shortlist.choices(), chosen);
        if (!finished) {
            return new Reason.Words(
                    reason.result() + " The search did not finish, so this is only the best that it found in its time.",
                    "",
                    "");
        }
        Optional<String> ratings = shortlist.ratingsCost().blame(chosen);
        if (ratings.isPresent() || chosen != best && chosen.holds()) {
            return new Reason.Words(
                    reason.figures() + ratings.map(blame -> " " + blame).orElse(""), "", "");
        }
        return reason.whole(subject.outlook(), mostParts, subject.design().getStudy(), monitor);
    }

    private String refusal(FullScenario scenario, Outcome outcome) {
        if (!outcome.faults().isEmpty()) {
            return outcome.faults().getFirst() + " In that time it found no network to recommend.";
        }
        if (subject.design().getRules().isCoupled() && !outcome.candidates().isEmpty()) {
            return "No pair of coupled coils that was found can be wound in air, and stay cool. Name a former and a wire, larger ones for more power (--former, --wire), lower the largest coupling (--max-k), or do without the pair (--coupled).";
        }
        if ((!scenario.cases().stream().allMatch(Case::isMatch)
                        || !scenario.allowed().required().isEmpty())
                && !outcome.refusals().isEmpty()) {
            return outcome.refusals().getLast();
        }
        return "No network of " + Figures.parts(mostParts)
                + " from this kit "
                + scenario.allowed().required().stream()
                        .map(part -> "has " + part.words() + " and ")
                        .collect(Collectors.joining())
                + "keeps the stop bands and the rules on direct current. Allow more parts, or choose another board.";
    }

    /** The most parts that the board has room for. A balun needs no footprint. */
    private OptionalInt room() {
        return footprints().stream()
                .map(free -> Math.min(Layout.MOST_FOOTPRINTS, free + ofBalun()))
                .findAny();
    }

    private int ofBalun() {
        boolean fresh = Baluns.isWanted(subject.design())
                && Baluns.of(subject.design()).stream().noneMatch(Element::isLocked);
        return fresh ? Devices.get(LatticeBalun.ID).counts() : 0;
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
        return cautions;
    }
}
