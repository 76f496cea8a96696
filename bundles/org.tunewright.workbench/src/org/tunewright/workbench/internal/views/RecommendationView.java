package org.tunewright.workbench.internal.views;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.tunewright.compute.goal.Place;
import org.tunewright.design.advice.Choice;
import org.tunewright.design.advice.Recommendation;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.export.CsvText;
import org.tunewright.export.Purchase;
import org.tunewright.export.SmallSheet;
import org.tunewright.export.SpareParts;
import org.tunewright.model.Design;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.DesignView;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Shades;
import org.tunewright.ui.SketchCanvas;
import org.tunewright.ui.Wording;
import org.tunewright.ui.Work;
import org.tunewright.workbench.internal.commands.ViewCommands;
import org.tunewright.workbench.internal.views.Prose.Span;
import org.tunewright.workbench.internal.views.Prose.Tone;

/** What to solder for the open design. It searches again whenever the question changes, and shows each answer as it improves. */
public final class RecommendationView extends DesignView {
    /** The id of the view. */
    public static final String ID = "org.tunewright.workbench.recommendation";

    /** Enough for a band that looks smooth; the figures come from the design's own trials. */
    private static final int SPREAD_TRIALS = 2000;

    /** Between the controls of the first tab, and around them. */
    private static final int SPACING = 13;

    private final BoundFields fields = new BoundFields(this::session);
    private CTabFolder tabs;
    private Composite page;
    private Composite controls;
    private Prose summary;
    private Prose reasons;
    private Prose warnings;
    private Button spares;
    private Button apply;
    private Button order;
    private Work listing;
    private ChoiceSchematic schematic;

    /** The same on a tab of its own, since a low view has no room for it under the text. */
    private SketchCanvas drawing;

    private ChoiceTable table;
    private RecommendationSearch search;
    private Work spreading;
    private Optional<DesignSession> previewing = Optional.empty();
    /** That of the selected row. Finding it takes trials, so it comes with the spread. */
    private String selectedStep = "";
    /** Whether the room has been shared out for an answer. */
    private boolean fitted;
    /** What the text speaks of. */
    private Optional<Offer> offered = Optional.empty();
    /** Whether the text says that the open design has it. */
    private boolean applied;

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(1, 0).applyTo(parent);
        tabs = Forms.tabs(parent);
        page = Forms.tab(tabs, "What to solder");
        summary = new Prose(page);
        schematic = new ChoiceSchematic(page);
        controls = Forms.row(page, 5);
        KitForm.create(controls, fields);
        apply = Forms.button(controls, "Apply", this::apply);
        apply.setToolTipText("Puts the selected network, or else the recommended one, into the design");
        order = Forms.button(controls, "Copy Order", this::copyOrder);
        order.setToolTipText(
                "Copies the part numbers and quantities of that network, to be pasted into an order or a spreadsheet");
        spares = Forms.checkBox()
                .text("Spares")
                .tooltip("Adds to the order the neighbouring values that a second build will most likely need")
                .create(controls);
        table = new ChoiceTable(page, this::select, this::apply, this::fit, this::addComparisons);
        reasons = new Prose(Forms.tab(tabs, "Reasons and losses"));
        warnings = new Prose(Forms.tab(tabs, "No warnings"));
        drawing = new SketchCanvas(Forms.tab(tabs, "Schematic"), SWT.DEFAULT);
        tabs.setSelection(0);
        page.addListener(SWT.Resize, event -> fit());

        listing = new Work(parent, this::tell);
        search = new RecommendationSearch(parent, this::session, this::show);
        spreading = new Work(parent, message -> {});
        ViewCommands commands = new ViewCommands(this, parent);
        commands.press("applyRecommendation", apply);
        commands.press("copyOrder", order);
    }

    @Override
    protected void designSwitched() {
        search.switched();
        tabs.setSelection(0);
        endPreview();
        show();
        designChanged(DesignSession.Change.MODEL);
        designChanged(DesignSession.Change.EVALUATION);
    }

    @Override
    protected void designChanged(DesignSession.Change change) {
        if (change == DesignSession.Change.MODEL) {
            fields.refresh();
            // Other parts are no new question, so no new answer would come to correct the text.
            offered.filter(offer -> offer.isIn(session().orElseThrow().design()) != applied)
                    .ifPresent(this::summarise);
        } else if (change == DesignSession.Change.EVALUATION) {
            if (!isShown() || session().filter(DesignSession::isLive).isEmpty()) {
                endPreview();
            }
            session().filter(open -> isShown()).ifPresent(search::follow);
        }
    }

    @Override
    public void dispose() {
        previewing.ifPresent(RecommendationView::clearOverlays);
        super.dispose();
    }

    /** Whether it shows a network that the open design does not have. */
    public boolean offersOtherParts() {
        return offered.isPresent() && !applied;
    }

    private void show() {
        table.show(search.answer());
        // A selected row now holds the choice for a newer sweep, and the charts must show that one.
        if (previewing.isPresent()) {
            preview();
        } else {
            draw();
        }
    }

    /** The text comes first, then the table. The schematic, which says the same as the text, gets what is left. */
    private void fit() {
        Rectangle room = page.getClientArea();
        int needed = summary.heightAt(room.width);
        int shared = room.height - controls.computeSize(SWT.DEFAULT, SWT.DEFAULT).y - SPACING;
        int free = shared - table.fit(shared - needed);
        summary.setHeight(Math.min(needed, Math.max(0, free)));
        schematic.fit(room.width, free - needed);
    }

    private Optional<Choice> chosen() {
        return table.selected().or(() -> search.answer().map(Recommendation::recommended));
    }

    private void draw() {
        boolean live = session().filter(DesignSession::isLive).isPresent();
        apply.setEnabled(chosen().isPresent());
        order.setEnabled(chosen().isPresent());
        chosen().ifPresentOrElse(choice -> drawAnswer(choice, live), this::drawNone);

        int count = search.answer()
                .map(answer -> AnswerText.warningsOf(answer, dataWarnings()).size())
                .orElse(0);
        String title = count == 0 ? "No warnings" : "⚠ " + count + (count == 1 ? " warning" : " warnings");
        // Even the same title is painted anew, and live mode brings several answers a second.
        if (!title.equals(tabs.getItem(2).getText())) {
            tabs.getItem(2).setText(title);
        }
        // For the same reason the controls then keep their places.
        if ((!live || !fitted) && !table.isBeingPicked()) {
            fit();
            fitted = chosen().isPresent();
        }
    }

    private List<String> dataWarnings() {
        return evaluation().map(Evaluation::antennaWarnings).orElse(List.of()).stream()
                .map(Wording::plain)
                .toList();
    }

    private void drawAnswer(Choice choice, boolean live) {
        Recommendation answer = search.answer().orElseThrow();
        Design built = EcoreUtil.copy(session().orElseThrow().design());
        choice.applyTo(built);
        AnswerText text = new AnswerText(
                answer,
                choice,
                evaluation().filter(shown -> shown.doubt().isPresent()),
                dataWarnings(),
                search.isInterim() && choice == answer.recommended());
        offered = Optional.of(
                new Offer(text, built, choice == answer.recommended() ? answer.nextStepFor(choice) : selectedStep));
        offered.ifPresent(this::summarise);
        reasons.show(text.reasons(built), live);
        warnings.show(text.warnings(), live);
        schematic.show(choice, built);
        drawing.show(new SmallSheet(built, true, cell -> false)::within, "");
    }

    private void summarise(Offer offer) {
        DesignSession open = session().orElseThrow();
        applied = offer.isIn(open.design());
        List<Span> lines = new ArrayList<>(offer.text().summary(offer.built(), applied, offer.step()));
        if (!search.status().isEmpty()) {
            lines.add(Tone.MUTED.of("\n" + search.status()));
        }
        summary.show(lines, open.isLive());
    }

    private void drawNone() {
        offered = Optional.empty();
        String disagreement = evaluation()
                .flatMap(Evaluation::disagreement)
                .map(found -> "\n⚠ " + found.explanation())
                .orElse("");
        List<Span> lines =
                List.of(Tone.HEADING.of(search.headline()), Tone.PLAIN.of(disagreement + "\n" + search.status()));
        Stream.of(summary, reasons, warnings).forEach(each -> each.show(lines, false));
        schematic.clear();
        drawing.clear();
    }

    private void select() {
        selectedStep = "";
        preview();
    }

    private void preview() {
        spreading.abandon();
        Optional<DesignSession> now = session().filter(open -> table.selected().isPresent());
        previewing.filter(before -> !now.equals(previewing)).ifPresent(RecommendationView::clearOverlays);
        previewing = now;
        previewing.ifPresent(open -> {
            Choice choice = table.selected().orElseThrow();
            open.comparisons().preview(Optional.of(choice.assessment()));
            if (!open.isLive()) {
                open.comparisons().setShades(Optional.empty());
            }
            Recommendation answer = search.answer().orElseThrow();
            Place place = open.focus().placeIn(choice.assessment());
            spreading.start(
                    open,
                    "Building units",
                    monitor -> Map.entry(
                            new Shades(
                                    choice.scattering().spread(place::equals, SPREAD_TRIALS, 1, monitor),
                                    Optional.of(choice.firstBuilds().spread(place::equals, monitor)),
                                    answer.oddsTitle()),
                            answer.nextStepFor(choice)),
                    found -> {
                        open.comparisons().setShades(Optional.of(found.getKey()));
                        selectedStep = found.getValue();
                        draw();
                    });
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
        open.comparisons().preview(Optional.empty());
        open.comparisons().setShades(Optional.empty());
    }

    private void copyOrder() {
        DesignSession open = session().orElseThrow();
        Choice choice = chosen().orElseThrow();
        Function<IProgressMonitor, Evaluation> latest = open.latest();
        Path file = open.file();
        boolean withSpares = spares.getSelection();
        listing.start(
                "Listing the order",
                monitor -> {
                    Evaluation now = latest.apply(monitor);
                    Design built = EcoreUtil.copy(now.design());
                    choice.applyTo(built);
                    Evaluation ordered = DesignEvaluator.after(now).evaluateWithoutBound(built, List.of(), monitor);
                    List<Purchase> extra = withSpares ? SpareParts.of(ordered, file, monitor) : List.of();
                    String count = extra.isEmpty()
                            ? ". No spare would help."
                            : ", with " + extra.size() + (extra.size() == 1 ? " spare." : " spares.");
                    return Map.entry(CsvText.orderToPaste(ordered, extra), withSpares ? count : ".");
                },
                listed -> {
                    Forms.copy(order, listed.getKey());
                    tell((applied ? "The order is on the clipboard" : "Copied, but not applied") + listed.getValue());
                });
    }

    private void tell(String message) {
        getViewSite().getActionBars().getStatusLineManager().setMessage(message);
    }

    private void apply() {
        Optional<Choice> choice = chosen();
        endPreview();
        choice.ifPresent(taken ->
                session().ifPresent(open -> open.edit("Apply Recommendation", () -> taken.applyTo(open.design()))));
    }
}
