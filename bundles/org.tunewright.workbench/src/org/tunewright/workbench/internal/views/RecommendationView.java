package org.tunewright.workbench.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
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
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.export.CsvText;
import org.tunewright.model.Design;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.DesignView;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Painter;
import org.tunewright.ui.Wording;
import org.tunewright.ui.Work;

/** What to solder for the open design. It searches again whenever the question changes, and shows each answer as it improves. */
public final class RecommendationView extends DesignView {
    /** The id of the view. */
    public static final String ID = "org.tunewright.workbench.recommendation";

    /** Enough for a band that looks smooth; the figures come from the design's own trials. */
    private static final int SPREAD_TRIALS = 2000;

    /** In a small view a longer reason scrolls. GTK's shortest scroll bar needs so many lines, and logs an error in fewer. */
    private static final int FEWEST_LINES = 4;
    /** Above and below the table. */
    private static final int MARGINS = 7;

    private final BoundFields fields = new BoundFields(this::session);
    private Label headline;
    private Button apply;
    private Button order;
    private Work listing;
    private ChoiceSchematic schematic;
    private Text reason;
    private ChoiceTable table;
    private RecommendationSearch search;
    private Work spreading;
    private Optional<DesignSession> previewing = Optional.empty();

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 3).applyTo(parent);
        headline = Forms.label(parent, "");
        headline.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(headline);
        Composite row = Forms.row(parent, 4);
        KitForm.create(row, fields);
        apply = Forms.button(row, "Apply", this::apply);
        apply.setToolTipText("Puts the selected network, or else the recommended one, into the design");
        order = Forms.button(row, "Copy Order", this::copyOrder);
        order.setToolTipText(
                "Copies the part numbers and quantities of that network, to be pasted into an order or a spreadsheet");
        schematic = new ChoiceSchematic(parent);
        listing = new Work(parent, message -> reason.setText(message));
        reason = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        reason.setFont(Painter.font());
        // A bar that shows only under the mouse would hide that there is more to read.
        reason.setScrollbarsMode(SWT.NONE);
        reason.getVerticalBar().setVisible(false);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 48).applyTo(reason);
        table = new ChoiceTable(parent, this::preview, this::apply, this::addComparisons);
        reason.addListener(SWT.Resize, event -> fitReason());
        reason.addListener(SWT.Move, event -> fitReason());
        parent.addListener(SWT.Resize, event -> fitReason());
        search = new RecommendationSearch(parent, this::session, this::show);
        spreading = new Work(parent, message -> {});
    }

    @Override
    protected void designSwitched() {
        search.switched();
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

    private void show() {
        table.show(search.answer());
        // A selected row now holds the choice for a newer sweep, and the charts must show that one.
        if (previewing.isPresent()) {
            preview();
        } else {
            draw();
        }
    }

    private void fitReason() {
        // The table keeps room for its rows, and the reason gets what is left.
        int spare = reason.getParent().getClientArea().height - reason.getLocation().y - table.wantedHeight() - MARGINS;
        int room = Math.max(FEWEST_LINES, spare / reason.getLineHeight()) * reason.getLineHeight();
        int needed = reason.computeSize(Math.max(100, reason.getClientArea().width), SWT.DEFAULT).y;
        GridData place = (GridData) reason.getLayoutData();
        if (place.heightHint != Math.min(room, needed)) {
            place.heightHint = Math.min(room, needed);
            reason.requestLayout();
        }
        // The bar waits until the text has its new height.
        boolean scrolls = needed > room && reason.getSize().y >= room;
        if (scrolls != reason.getVerticalBar().getVisible()) {
            reason.getVerticalBar().setVisible(scrolls);
        }
    }

    private Optional<Choice> chosen() {
        return table.selected().or(() -> search.answer().map(Recommendation::recommended));
    }

    private void draw() {
        // Even the same text makes GTK lay out and paint the view, and live mode brings several answers a second.
        String verdict = search.headline(chosen());
        if (!verdict.equals(headline.getText())) {
            headline.setText(verdict);
            headline.setToolTipText(verdict.endsWith("⚠") ? "There is a warning at the end of the text below" : null);
        }
        apply.setEnabled(chosen().isPresent());
        order.setEnabled(chosen().isPresent());
        String parts = chosen().map(choice ->
                        ChoiceSchematic.partsOf(choice, session().orElseThrow().design()))
                .orElse("");
        String words =
                Wording.plain(parts + "\n" + search.explanation(chosen())).strip();
        // Setting a text scrolls it back under its reader, and live sweeps set one again and again.
        if (!words.equals(reason.getText().replace("\r", ""))) {
            int line = session().filter(DesignSession::isLive).isPresent() ? reason.getTopIndex() : 0;
            reason.setText(words);
            reason.setTopIndex(line);
        }
        chosen().ifPresentOrElse(
                        choice -> schematic.show(choice, session().orElseThrow().design()), schematic::clear);
        fitReason();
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
                open.comparisons().setSpread(Optional.empty());
            }
            Place place = open.focus().placeIn(choice.assessment());
            spreading.start(
                    open,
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
        open.comparisons().preview(Optional.empty());
        open.comparisons().setSpread(Optional.empty());
    }

    private void copyOrder() {
        DesignSession open = session().orElseThrow();
        Choice choice = chosen().orElseThrow();
        Function<IProgressMonitor, Evaluation> latest = open.latest();
        listing.start(
                "Listing the order",
                monitor -> {
                    Evaluation now = latest.apply(monitor);
                    Design built = EcoreUtil.copy(now.design());
                    choice.applyTo(built);
                    return CsvText.orderToPaste(
                            DesignEvaluator.after(now).evaluateWithoutBound(built, List.of(), monitor));
                },
                text -> {
                    Forms.copy(order, text);
                    getViewSite().getActionBars().getStatusLineManager().setMessage("The order is on the clipboard.");
                });
    }

    private void apply() {
        Optional<Choice> choice = chosen();
        endPreview();
        choice.ifPresent(taken ->
                session().ifPresent(open -> open.edit("Apply Recommendation", () -> taken.applyTo(open.design()))));
    }
}
