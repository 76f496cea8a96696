package org.tunewright.workbench.internal.views;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.goal.Place;
import org.tunewright.design.advice.Choice;
import org.tunewright.design.advice.Recommendation;
import org.tunewright.design.advice.Recommender;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.DesignView;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Painter;
import org.tunewright.ui.Work;

/** What to solder for the open design. It searches again whenever the question changes, and shows each answer as it improves. */
public final class RecommendationView extends DesignView {
    /** The id of the view. */
    public static final String ID = "org.tunewright.workbench.recommendation";

    /** Enough for a band that looks smooth; the figures come from the design's own trials. */
    private static final int SPREAD_TRIALS = 2000;

    /** In a small view a longer reason scrolls, and leaves the table its room. */
    private static final int MOST_LINES = 5;

    private final Map<DesignSession, Found> found = new WeakHashMap<>();
    private final BoundFields fields = new BoundFields(this::session);
    private Label headline;
    private Button apply;
    private ChoiceSchematic schematic;
    private Text reason;
    private ChoiceTable table;
    private Work searching;
    private Work spreading;
    private Optional<DesignSession> previewing = Optional.empty();

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 3).applyTo(parent);
        Composite row = Forms.row(parent, 6);
        headline = Forms.label(row, "");
        headline.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(headline);
        KitForm.create(row, fields);
        apply = Forms.button(row, "Apply", this::apply);
        apply.setToolTipText("Puts the selected network, or else the recommended one, into the design");
        schematic = new ChoiceSchematic(parent);
        reason = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        reason.setFont(Painter.font());

        GridDataFactory.fillDefaults().grab(true, false).hint(100, 40).applyTo(reason);
        table = new ChoiceTable(parent, this::preview, this::apply);
        searching = new Work(parent, this::refuse);
        searching.onCancel(
                () -> refuse("The search was stopped. A change to the goal, the kit or the board starts it again."));
        // The last sweep before a pause may have come while a search ran.
        searching.onEnd(() -> designChanged(DesignSession.Change.EVALUATION));
        spreading = new Work(parent, message -> {});
    }

    @Override
    protected void designSwitched() {
        searching.abandon();
        found.values().removeIf(results -> !results.complete);
        endPreview();
        show();
        designChanged(DesignSession.Change.MODEL);
        designChanged(DesignSession.Change.EVALUATION);
    }

    @Override
    protected void designChanged(DesignSession.Change change) {
        if (change == DesignSession.Change.MODEL) {
            fields.refresh();
        } else if (change == DesignSession.Change.EVALUATION) {
            // Live sweeps come faster than answers, so there each search runs to its end, and the next takes the newest
            // sweep.
            boolean live = session().filter(DesignSession::isLive).isPresent();
            if (!live) {
                endPreview();
            }
            session()
                    .filter(open -> isShown()
                            && (live ? !searching.isRunning() : open.isCurrent())
                            && !Question.of(open).equals(results().question))
                    .ifPresent(this::search);
        }
    }

    @Override
    public void dispose() {
        previewing.ifPresent(RecommendationView::clearOverlays);
        super.dispose();
    }

    private Found results() {
        return session().map(found::get).orElseGet(() -> new Found(Question.UNASKED));
    }

    private void search(DesignSession open) {
        Found results = new Found(Question.of(open));
        boolean follows = open.isLive() && results().answer.isPresent();
        if (follows) {
            results.answer = results().answer;
            results.complete = true;
        }
        found.put(open, results);
        searching.abandon();
        Path file = open.file();
        open.evaluation()
                .filter(shown -> shown.assessment().isPresent())
                .ifPresentOrElse(
                        shown -> searching.start(
                                "Finding what to solder",
                                follows,
                                monitor -> {
                                    Consumer<Runnable> reporter = searching.reporter();
                                    return new Recommender(shown, file)
                                            .run(
                                                    soFar -> reporter.accept(
                                                            follows ? () -> {} : () -> take(results, soFar, false)),
                                                    open.givingWay(monitor));
                                },
                                answer -> take(results, answer, true)),
                        () -> refuse(open.summary()));
        if (!follows) {
            show();
        }
    }

    private void take(Found results, Recommendation answer, boolean complete) {
        results.answer = Optional.of(answer);
        results.complete = complete;
        show();
    }

    private void refuse(String message) {
        results().message = message;
        results().complete = true;
        show();
    }

    private void show() {
        Found results = results();
        table.show(results.answer);
        String title = results.answer
                .map(answer -> answer.headline().replace(" is needed", ""))
                .orElse(results.complete ? "No answer" : "Searching...");
        // Each setter here makes GTK lay out and paint the view, and live mode brings several answers a second.
        if (!title.equals(headline.getText())) {
            headline.setText(title);
        }
        explain(Stream.of(
                        Stream.of(results.message),
                        results.answer.stream()
                                .flatMap(answer -> Stream.concat(
                                        Stream.of(answer.reason(), results.complete ? "" : "Still searching..."),
                                        answer.warnings().stream().map(warning -> "⚠ " + warning))))
                .flatMap(texts -> texts)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" ")));
        draw();
    }

    private void explain(String text) {
        reason.setText(text);
        int room =
                Math.max(MOST_LINES * reason.getLineHeight(), reason.getParent().getSize().y / 3);
        int needed = reason.computeSize(Math.max(100, reason.getClientArea().width), SWT.DEFAULT).y;
        GridData place = (GridData) reason.getLayoutData();
        if (place.heightHint != Math.min(room, needed)) {
            place.heightHint = Math.min(room, needed);
            reason.requestLayout();
        }
        // A bar that shows only under the mouse would hide that there is more to read.
        int bars = needed > room ? SWT.NONE : SWT.SCROLLBAR_OVERLAY;
        if (bars != reason.getScrollbarsMode()) {
            reason.setScrollbarsMode(bars);
        }
    }

    private Optional<Choice> chosen() {
        return table.selected().or(() -> results().answer.map(Recommendation::recommended));
    }

    private void draw() {
        apply.setEnabled(chosen().isPresent());
        chosen().ifPresentOrElse(
                        choice -> schematic.show(choice, session().orElseThrow().design()), schematic::clear);
    }

    private void preview() {
        spreading.abandon();
        previewing.ifPresent(RecommendationView::clearOverlays);
        previewing = session().filter(open -> table.selected().isPresent());
        previewing.ifPresent(open -> {
            Choice choice = table.selected().orElseThrow();
            open.comparisons().setPreview(Optional.of(open.focus().responseOf(choice.assessment())));
            Place place = open.focus().placeIn(choice.assessment());
            spreading.start(
                    "Building units",
                    monitor -> choice.scattering().spread(place::equals, SPREAD_TRIALS, 1, monitor),
                    spread -> open.comparisons().setSpread(Optional.of(spread)));
        });
        draw();
    }

    private void endPreview() {
        if (previewing.isPresent()) {
            table.deselect();
            preview();
        }
    }

    private static void clearOverlays(DesignSession open) {
        open.comparisons().setPreview(Optional.empty());
        open.comparisons().setSpread(Optional.empty());
    }

    private void apply() {
        Optional<Choice> choice = chosen();
        endPreview();
        choice.ifPresent(taken ->
                session().ifPresent(open -> open.edit("Apply Recommendation", () -> taken.applyTo(open.design()))));
    }

    /** What has been found for one question so far. */
    private static final class Found {
        private final Question question;
        private Optional<Recommendation> answer = Optional.empty();
        private String message = "";
        private boolean complete;

        Found(Question question) {
            this.question = question;
        }
    }
}
