package org.tunewright.workbench.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.design.advice.Choice;
import org.tunewright.design.advice.Recommendation;
import org.tunewright.design.evaluation.Aims;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.drawing.Ink;
import org.tunewright.drawing.Mark;
import org.tunewright.drawing.PartText;
import org.tunewright.drawing.Sketch;
import org.tunewright.ui.Actions;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Painter;
import org.tunewright.ui.Work;

/** The choices of a recommendation, each with a bar of where its power goes. */
final class ChoiceTable {
    private static final List<String> HEADER =
            List.of("Parts", "First build", "Yield", "Kept", "Power", "From the antenna");
    private static final List<String> HELP = List.of(
            "★ is the recommendation",
            "The chance that the one board that you solder next passes, with all that our models and the board leave in doubt",
            "The share of production units that meet the goal, once the design is right",
            "What 90 % of production units keep: the worst total efficiency or, if the goal is about those, the margin or the noise figure",
            "At the worst frequency: delivered (blue), heat (orange) and reflected (grey)",
            "The values as they are printed on the reels");
    private static final int ODDS_COLUMN = 1;
    private static final int KEPT_COLUMN = 3;
    private static final int BAR_COLUMN = 4;
    private static final int BAR_WIDTH = 36;
    private static final int USUAL_ROWS = 4;
    /** In fewer, the scroll bar of GTK does not fit. */
    private static final int FEWEST_ROWS = 3;

    private static final int BORDER = 4;
    private static final int CELL_MARGINS = 8;

    /** What a short cell leaves out: how parts are connected, and the switch, which its throws imply. */
    private static final Pattern UNSAID =
            Pattern.compile("(series|shunt) (?=\\d)|^(no part|\\w+ switch); |, \\w+ switch");

    private final Table table;
    private List<Choice> choices = List.of();
    private List<String> labels = List.of();
    private int scrolledTo;
    private int barWidth;
    private boolean pointedAt;

    ChoiceTable(Composite parent, Runnable selected, Runnable opened, Runnable left, IMenuListener menu) {
        table = Forms.table(parent);
        Actions.contextMenu(table, menu);
        table.addListener(SWT.PaintItem, event -> {
            if (event.index == BAR_COLUMN
                    && table.getColumn(BAR_COLUMN).getWidth() > BAR_WIDTH
                    && event.item.getData() instanceof Choice choice) {
                new Painter(table).paint(event.gc, bar(choice.assessment(), event.x + 2, event.y + event.height / 2.0));
            }
        });
        table.addListener(SWT.MouseEnter, event -> pointedAt = true);
        table.addListener(SWT.MouseExit, event -> {
            pointedAt = false;
            left.run();
        });
        // A longer reason makes the table lower, which must not push the row that it speaks of out of sight.
        table.addListener(SWT.Resize, event -> Work.later(event.display, this::reveal));
        table.addListener(SWT.Selection, event -> selected.run());
        table.addListener(SWT.DefaultSelection, event -> opened.run());
    }

    /** Whether the user is choosing a row with the mouse. If it moved now, the next click would hit another. */
    boolean isBeingPicked() {
        return pointedAt && table.getSelectionIndex() >= 0;
    }

    /** Asks its grid for the height of its rows, as far as there is room, and returns it. */
    int fit(int room) {
        GridData place = (GridData) table.getLayoutData();
        int frame = table.getHeaderHeight() + BORDER;
        int rows = Math.clamp(Math.min(choices.size(), (room - frame) / rowHeight()), FEWEST_ROWS, USUAL_ROWS);
        int height = frame + rows * rowHeight();
        if (place.minimumHeight != height) {
            place.minimumHeight = height;
            place.heightHint = height - frame;
            table.requestLayout();
        }
        return height;
    }

    Optional<Choice> selected() {
        return Optional.of(table.getSelectionIndex())
                .filter(index -> index >= 0)
                .map(choices::get);
    }

    void deselect() {
        table.deselectAll();
    }

    void show(Optional<Recommendation> answer) {
        Optional<String> before = selected().map(choices::indexOf).map(labels::get);
        choices = answer.map(Recommendation::rows).orElse(List.of());
        labels = choices.stream()
                .map(choice -> answer.orElseThrow().labelOf(choice))
                .toList();
        List<String> header = new ArrayList<>(HEADER);
        answer.ifPresent(found -> {
            header.set(0, found.rowTitle());
            header.set(ODDS_COLUMN, found.oddsTitle());
            header.set(
                    KEPT_COLUMN,
                    Aims.keptTitle(found.recommended().assessment().scenario().setting())
                            .replace("noise figure", "NF"));
        });
        boolean anew = Forms.update(
                table, Figures.table(header, choices.stream().map(choice -> cellsOf(answer.orElseThrow(), choice))));
        IntStream.range(0, choices.size()).forEach(i -> table.getItem(i).setData(choices.get(i)));
        // With live sweeps each answer has new choices, and the selection stays with its size.
        before.map(labels::indexOf).filter(index -> index >= 0).ifPresentOrElse(table::select, table::deselectAll);
        if (anew) {
            Arrays.stream(table.getItems()).forEach(item -> item.setFont(ODDS_COLUMN, Painter.boldFont()));
            table.getColumn(ODDS_COLUMN).setWidth(table.getColumn(ODDS_COLUMN).getWidth() + BORDER);
            IntStream.range(0, HELP.size()).forEach(i -> table.getColumn(i).setToolTipText(HELP.get(i)));
            barWidth = Math.max(table.getColumn(BAR_COLUMN).getWidth(), BAR_WIDTH + 10);
        }
        // Scrolling to the same row again would take the table from a user who scrolls while sweeps arrive.
        int row = selected()
                .or(() -> answer.map(Recommendation::recommended))
                .map(choices::indexOf)
                .orElse(-1);
        if (anew || row != scrolledTo) {
            scrolledTo = row;
            reveal();
        } else if (!choices.isEmpty()) {
            fitNetworks();
        }
        // The bars may differ where no text does.
        table.redraw();
    }

    private static List<String> cellsOf(Recommendation answer, Choice choice) {
        return List.of(
                answer.labelOf(choice) + (choice == answer.recommended() ? " ★" : ""),
                answer.oddsOf(choice).cell(),
                Figures.share(choice.units().yield()),
                choice.keptCell(),
                "",
                "");
    }

    /** GTK's own showItem may stop with half of the row in sight. A scroll bar would cover the last one, so the columns keep to the width. */
    private void reveal() {
        if (table.isDisposed() || choices.isEmpty()) {
            return;
        }
        fitNetworks();
        int row = table.getSelectionIndex() >= 0 ? table.getSelectionIndex() : scrolledTo;
        int inSight = Math.max(1, (table.getSize().y - table.getHeaderHeight()) / rowHeight());
        table.setTopIndex(Math.clamp(table.getTopIndex(), Math.max(0, row - inSight + 1), row));
    }

    /**
     * Gives the last column what is left. Where the networks do not fit, the words "series" and "shunt" give way, since
     * a click on a row shows them, and then the bar does. What is still too long ends in an ellipsis.
     */
    private void fitNetworks() {
        int room = table.getClientArea().width
                - 2
                - IntStream.range(0, BAR_COLUMN)
                        .map(i -> table.getColumn(i).getWidth())
                        .sum();
        List<String> whole = choices.stream()
                .map(choice -> PartText.brief(choice.assessment()))
                .toList();
        GC gc = new GC(table);
        ToIntFunction<String> width = text -> gc.textExtent(text).x + CELL_MARGINS;
        Predicate<List<String>> fitBesideBar =
                texts -> texts.stream().mapToInt(width).allMatch(each -> each <= room - barWidth);
        List<String> texts = fitBesideBar.test(whole)
                ? whole
                : whole.stream()
                        .map(text -> UNSAID.matcher(text).replaceAll(""))
                        .toList();
        int bar = fitBesideBar.test(texts) ? barWidth : 0;
        for (int row = 0; row < texts.size(); row++) {
            String text = texts.get(row);
            while (width.applyAsInt(text) > room - bar && text.lastIndexOf(", ") != text.indexOf(", ")) {
                text = text.replaceFirst(", [^,…]*(, …)?$", ", …");
            }
            table.getItem(row).setText(BAR_COLUMN + 1, text);
        }
        gc.dispose();
        table.getColumn(BAR_COLUMN).setWidth(bar);
        table.getColumn(BAR_COLUMN + 1).setWidth(Math.max(BAR_WIDTH, room - bar));
    }

    private static Sketch bar(FullAssessment exact, double x, double y) {
        double accepted = x + BAR_WIDTH * Math.pow(10, -exact.mismatchLossDb() / 10);
        double delivered = x + BAR_WIDTH * Math.pow(10, exact.worstEfficiencyDb() / 10);
        return new Sketch(0, 0)
                .pen(Ink.GRID, 1, Mark.Style.FILLED)
                .box(x, y - 5, x + BAR_WIDTH, y + 5)
                .pen(Ink.PREVIEW, 1, Mark.Style.FILLED)
                .box(x, y - 5, accepted, y + 5)
                .pen(Ink.ACCENT, 1, Mark.Style.FILLED)
                .box(x, y - 5, delivered, y + 5);
    }

    /** A table that has never had a row may tell 0, as it does under Wine. */
    private int rowHeight() {
        return Math.max(1, table.getItemHeight());
    }
}
