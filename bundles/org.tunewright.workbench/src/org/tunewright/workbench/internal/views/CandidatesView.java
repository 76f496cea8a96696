package org.tunewright.workbench.internal.views;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.compute.internal.strategy.Declaration;
import org.tunewright.compute.internal.strategy.Matching;
import org.tunewright.compute.internal.strategy.Outcome;
import org.tunewright.compute.internal.strategy.Strategies;
import org.tunewright.compute.internal.tolerance.Yield;
import org.tunewright.design.antenna.Dimensions;
import org.tunewright.design.board.Boards;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.evaluation.MemberDoubt;
import org.tunewright.design.fields.Field;
import org.tunewright.design.network.Networks;
import org.tunewright.design.network.Provenances;
import org.tunewright.design.posing.Locks;
import org.tunewright.design.posing.Task;
import org.tunewright.design.posing.Variation;
import org.tunewright.design.stock.ValueSets;
import org.tunewright.model.Design;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.DesignView;
import org.tunewright.ui.Forms;
import org.tunewright.ui.OpenDimensions;
import org.tunewright.ui.Work;
import org.tunewright.workbench.internal.commands.ViewCommands;

/** Runs strategies, previews what they find, and applies it. */
public final class CandidatesView extends DesignView {

    /** What was found for each open design, and the problem that it was found for. */
    private final Map<DesignSession, Found> found = new WeakHashMap<>();

    private StrategyPicker picker;
    private CandidateTable table;
    private GainTab gains;
    private Label note;

    private Button apply;
    private Work work;
    private Optional<DesignSession> previewing = Optional.empty();

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 3).applyTo(parent);
        Composite row = Forms.row(parent, 4);
        picker = new StrategyPicker(row, parent, this::picked);
        ViewCommands.button(row, "Parts...", "partRules");
        Button run = WidgetFactory.button(SWT.PUSH)
                .text("Run")
                .layoutData(GridDataFactory.swtDefaults().hint(62, SWT.DEFAULT).create())
                .create(row);
        apply = Forms.button(row, "Apply", this::apply);
        CTabFolder tabs = Forms.tabs(parent);
        Composite networks = Forms.tab(tabs, "Networks");
        table = new CandidateTable(networks, this::preview, this::apply, this::addComparisons);
        gains = new GainTab(Forms.tab(tabs, "What one more part buys"));
        tabs.setSelection(0);
        note = Forms.smallNote(networks);
        work = new Work(parent, this::end);
        work.onCancel(() -> end(results().message));
        work.bind(run, this::run);
        ViewCommands commands = new ViewCommands(this, parent);
        commands.press("runStrategies", run);
        commands.press("applyCandidate", apply);
    }

    @Override
    protected void designSwitched() {
        work.abandon();
        table.deselect();
        preview();
        found.values().removeIf(results -> !results.complete);
        // Until the user picks, the strategies follow the design, and the button must name those of the rows.
        session().ifPresent(this::chosenFor);
        show();
        designChanged(DesignSession.Change.EVALUATION);
    }

    /** Candidates for another antenna, goal or parts would mislead, so such a change runs the strategies again. */
    @Override
    protected void designChanged(DesignSession.Change change) {
        if (!isShown() && previewing.isPresent()) {
            table.deselect();
            preview();
        }
        if (change == DesignSession.Change.EVALUATION && isShown()) {
            session()
                    .filter(open -> open.isLive() || open.isCurrent())
                    .ifPresent(open -> work.follow(open.isLive(), () -> {
                        if (!subjectOf(open).equals(results().subject)) {
                            run();
                        }
                    }));
        }
    }

    @Override
    public void dispose() {
        previewing.ifPresent(open -> open.comparisons().preview(Optional.empty()));
        super.dispose();
    }

    private static List<Object> subjectOf(DesignSession open) {
        return open.evaluation()
                .filter(shown -> shown.scenario().isPresent())
                .map(shown -> List.<Object>of(
                        OpenDimensions.settingOf(shown),
                        // The search builds around the locked parts, so their values are part of its question.
                        open.design().getRules().isKeepLocked() ? Question.lockedOf(shown) : List.of(),
                        ValueSets.textOf(open.design()),
                        Field.describeSet(open.design().getRules())))
                .orElse(List.of());
    }

    private Found results() {
        return session().map(found::get).orElseGet(() -> new Found(List.of("nothing yet")));
    }

    private Map<Declaration, Map<String, String>> chosenFor(DesignSession open) {
        // Whether tuning holds a stop band is known only after a run, and the picker has to show its choice before one.
        boolean tuningServes = open.evaluation()
                .flatMap(Evaluation::scenario)
                .map(posed -> posed.passesAsItsProblem()
                        && posed.setting().stopBands().isEmpty())
                .orElse(true);
        return picker.chosen(tuningServes && !Boards.isCircuit(open.design()));
    }

    /** The rows of other strategies go at once. Nothing runs yet, since the user may go on to set parameters. */
    private void picked() {
        work.abandon();
        found.clear();
        session().ifPresent(open -> {
            Found none = new Found(subjectOf(open));
            none.message = "Press Run for the networks of this choice.";
            found.put(open, none);
        });
        table.deselect();
        show();
        preview();
    }

    private void run() {
        DesignSession open = session().orElseThrow();
        Found results = new Found(subjectOf(open));
        // Live, the next run begins as this one ends, so the table would be empty nearly all the time.
        if (open.isLive() && !results.subject.isEmpty() && results().complete) {
            results.earlier = List.copyOf(results().candidates);
            results.yields = results().yields;
            results.message = results().message;
        } else {
            results.message = results.subject.isEmpty() ? open.summary() : "";
        }
        found.put(open, results);
        work.abandon();
        if (results.earlier.isEmpty()) {
            show();
            preview();
        }
        Function<IProgressMonitor, Evaluation> latest = open.latest();
        Path file = open.file();
        Map<Declaration, Map<String, String>> chosen = chosenFor(open);
        results.asked = chosen;
        if (!results.subject.isEmpty()) {
            work.start(
                    open,
                    "Matching",
                    monitor -> match(results, chosen, latest, file, SubMonitor.convert(monitor, 25)),
                    yields -> {
                        results.complete = true;
                        results.yields = yields;
                        end(results.remark);
                    });
        }
    }

    /** In the background. The yields belong to the same job, since live the next run would end one of their own. */
    private Map<Candidate, Yield> match(
            Found results,
            Map<Declaration, Map<String, String>> chosen,
            Function<IProgressMonitor, Evaluation> latest,
            Path file,
            SubMonitor progress) {
        List<String> messages = new ArrayList<>(Strategies.installed().faults());
        Evaluation subject = latest.apply(progress.split(1));
        Matching matching = new Matching(
                subject.scenarioFor(Task.matching(subject.design(), false, file, messages::add), progress.split(1)));
        matching.varying(Variation.of(subject.posed()));
        chosen.forEach(matching::with);
        Consumer<Runnable> reporter = work.reporter();
        Outcome outcome = matching.run(candidate -> reporter.accept(() -> add(results, candidate)), progress.split(18));
        messages.addAll(0, outcome.messages());
        if (Locks.areReplaced(subject.design())) {
            messages.addFirst(
                    "These networks replace the locked parts too. The part rules, under Parts, can keep them.");
        }
        outcome.candidates().stream()
                .min(Candidate.BEST_FIRST)
                .flatMap(best -> MemberDoubt.of(subject, best.assessment()))
                .flatMap(MemberDoubt::advice)
                .ifPresent(messages::addFirst);
        results.remark = Figures.first(messages);
        results.finished = outcome.faults().isEmpty() && !progress.isCanceled();
        try {
            return yieldsOf(outcome.candidates(), subject, progress.split(5));
        } catch (OperationCanceledException stopped) {
            // What the strategies found until then still counts.
            return Map.of();
        }
    }

    /** The selection keeps its row from sweep to sweep, so that the charts go on showing, say, the best of a strategy. */
    private void end(String message) {
        int row = results().earlier.isEmpty() ? -1 : table.selectedRow();
        results().earlier = List.of();
        results().message = message;
        show();
        if (row >= 0) {
            table.selectRow(row);
            preview();
        }
    }

    /** Each is the yield that the Tolerance view would show once the candidate is applied. */
    private static Map<Candidate, Yield> yieldsOf(List<Candidate> all, Evaluation shown, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 2 * all.size());
        DesignEvaluator evaluator = DesignEvaluator.after(shown);
        Map<Candidate, Yield> yields = new HashMap<>();
        for (Candidate candidate : all) {
            Design applied = EcoreUtil.copy(shown.design());
            Networks.setNetwork(applied, candidate.assessment().network());
            Dimensions.adopt(applied, candidate.assessment());
            Evaluation built = evaluator.evaluate(applied, List.of(), progress.split(1));
            if (!built.bands().isEmpty()) {
                yields.put(
                        candidate,
                        built.production().builtUnits(progress.split(1)).yield());
            }
        }
        return yields;
    }

    private void add(Found results, Candidate candidate) {
        results.candidates.removeIf(candidate::supersedes);
        results.candidates.add(candidate);
        results.candidates.sort(Candidate.BEST_FIRST);
        if (!results.showing && results.earlier.isEmpty()) {
            results.showing = true;
            Work.later(note.getDisplay(), () -> {
                results.showing = false;
                if (!note.isDisposed()) {
                    show();
                }
            });
        }
    }

    private void show() {
        List<Candidate> candidates = results().earlier.isEmpty() ? results().candidates : results().earlier;
        // The best of each strategy comes first, so that they stand side by side.
        Set<String> seen = new HashSet<>();
        List<Candidate> leaders = candidates.stream()
                .filter(candidate -> seen.add(candidate.strategy()))
                .toList();
        table.show(
                Stream.concat(leaders.stream(), candidates.stream()).distinct().toList(),
                results().yields,
                evaluation());
        Forms.say(note, results().message);
        apply.setEnabled(table.selected().isPresent());
        gains.show(candidates, evaluation().flatMap(Evaluation::outlook), results().finished);
    }

    private void preview() {
        Optional<DesignSession> before = previewing;
        previewing = session().filter(open -> table.selected().isPresent());
        before.ifPresent(open -> open.comparisons().preview(Optional.empty()));
        apply.setEnabled(previewing.isPresent());
        previewing.ifPresent(open -> open.comparisons().preview(table.selected().map(Candidate::assessment)));
    }

    private void apply() {
        Map<Declaration, Map<String, String>> asked = results().asked;
        table.selected()
                .ifPresent(candidate -> session()
                        .ifPresent(open -> open.edit("Apply Candidate", () -> {
                            Networks.setNetwork(
                                    open.design(), candidate.assessment().network());
                            Dimensions.adopt(open.design(), candidate.assessment());
                            asked.keySet().stream()
                                    .filter(strategy -> strategy.id().equals(candidate.strategy()))
                                    .forEach(strategy ->
                                            Provenances.set(open.design(), candidate, strategy, asked.get(strategy)));
                        })));
        table.deselect();
        preview();
    }

    private static final class Found {
        private final List<Object> subject;
        private final List<Candidate> candidates = new ArrayList<>();
        /** Those for an earlier live sweep, which show until this run has ended. */
        private List<Candidate> earlier = List.of();

        /** The strategies that ran, with the texts of their parameters. */
        private Map<Declaration, Map<String, String>> asked = Map.of();

        private Map<Candidate, Yield> yields = Map.of();
        private String message = "";
        /** What the run had to say, once it has ended. */
        private volatile String remark = "";

        private boolean complete;
        /** Whether every strategy ran to its end. */
        private volatile boolean finished;

        private boolean showing;

        Found(List<Object> subject) {
            this.subject = subject;
        }
    }
}
