package org.tunewright.workbench.internal.views;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.compute.internal.tolerance.Yield;
import org.tunewright.design.advice.Lookalikes;
import org.tunewright.design.antenna.Dimensions;
import org.tunewright.design.evaluation.Aims;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.drawing.DeviceText;
import org.tunewright.drawing.Ink;
import org.tunewright.drawing.Mark;
import org.tunewright.drawing.PartText;
import org.tunewright.drawing.Schematic;
import org.tunewright.drawing.Sketch;
import org.tunewright.ui.Actions;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Painter;

/** Candidates in rows, each with a small schematic and its values. Those with nearly the same result fold into one row. */
final class CandidateTable {
    private static final int LINE_HEIGHT = 14;
    private static final int LINES = 3;
    private static final int ROW_HEIGHT = LINES * LINE_HEIGHT + 2;
    private static final int VALUES_WIDTH = 168;
    private static final double SCALE = 0.3;
    private static final int AIM_COLUMN = 2;
    private static final int ALIKE_COLUMN = 4;
    private static final List<String> HEADER =
            List.of("Network", "From the antenna", "VSWR", "Yield", "Alike", "Effic.", "Band", "Limit", "Strategy");
    private static final List<String> HELP = List.of(
            "The source is on the left",
            "+ is in series, and ∥ goes to ground",
            "What the goal is about, at its worst in the bands; ✓ meets the goal",
            "The share of built units that meet the goal. A part without a tolerance counts as 5 %.",
            "Other forms with nearly the same result. Click to unfold them.",
            "The worst total efficiency",
            "The fractional bandwidth",
            "The share of what any lossless network could reach",
            "");

    private final Table table;
    /** Of the selected candidate. */
    private final Label explanation;

    private final Set<Candidate> unfolded = new HashSet<>();
    private List<Candidate> shown = List.of();
    private Runnable refill = () -> {};
    /** Those that were chosen with a candidate, in words. */
    private Function<Candidate, String> dimensions = candidate -> "";

    CandidateTable(Composite parent, Runnable selected, Runnable opened, IMenuListener menu) {
        table = Forms.table(parent);
        Actions.contextMenu(table, menu);
        table.addListener(SWT.MeasureItem, event -> event.height = ROW_HEIGHT);
        table.addListener(SWT.PaintItem, event -> {
            if (event.index == 0 && event.item.getData() instanceof Candidate candidate) {
                paintThumbnail(event, thumbnailOf(candidate));
            } else if (event.index == 1 && event.item.getData() instanceof Candidate candidate) {
                paintValues(event, candidate);
            }
        });
        table.addListener(
                SWT.MouseHover,
                event -> table.setToolTipText(itemAt(event)
                        .map(item -> describe((Candidate) item.getData()))
                        .orElse(null)));
        table.addListener(
                SWT.MouseUp,
                event -> itemAt(event)
                        .filter(item -> item.getBounds(ALIKE_COLUMN).contains(event.x, event.y))
                        .map(item -> (Candidate) item.getData())
                        .ifPresent(leader -> {
                            if (!unfolded.remove(leader)) {
                                unfolded.add(leader);
                            }
                            refill.run();
                        }));
        table.addListener(SWT.Selection, event -> {
            explain();
            selected.run();
        });
        table.addListener(SWT.DefaultSelection, event -> opened.run());
        explanation = Forms.smallNote(parent);
    }

    private void explain() {
        Forms.say(explanation, selected().map(Candidate::explanation).orElse(""));
    }

    Optional<Candidate> selected() {
        return Optional.of(table.getSelectionIndex())
                .filter(index -> index >= 0)
                .map(shown::get);
    }

    /** -1 if none is selected. */
    int selectedRow() {
        return table.getSelectionIndex();
    }

    /** A row that does not exist is ignored. */
    void selectRow(int row) {
        table.select(row);
        explain();
    }

    void deselect() {
        table.deselectAll();
        explain();
    }

    /** A candidate whose yield is not known yet has an empty cell. */
    void show(List<Candidate> all, Map<Candidate, Yield> yields, Optional<Evaluation> subject) {
        refill = () -> show(all, yields, subject);
        dimensions = candidate -> subject.map(known -> Dimensions.describe(known.design(), candidate.assessment()))
                .orElse("");
        Optional<Candidate> before = selected();
        unfolded.retainAll(all);
        SequencedMap<Candidate, String> alike = new LinkedHashMap<>();
        for (List<Candidate> group : Lookalikes.group(all)) {
            boolean open = unfolded.contains(group.getFirst());
            alike.put(group.getFirst(), group.size() == 1 ? "" : (open ? "▾ " : "▸ ") + (group.size() - 1));
            group.stream()
                    .skip(1)
                    .filter(other -> open || before.equals(Optional.of(other)))
                    .forEach(other -> alike.put(other, "  ↳"));
        }
        shown = List.copyOf(alike.keySet());
        List<String> header = new ArrayList<>(HEADER);
        shown.stream()
                .findFirst()
                .ifPresent(first -> header.set(
                        AIM_COLUMN, Aims.title(first.assessment().scenario().setting())));
        Forms.update(table, Figures.table(header, shown.stream().map(candidate -> {
            FullAssessment found = candidate.assessment();
            return List.of(
                    "",
                    "",
                    Aims.figure(found) + (found.meetsGoal() ? " ✓" : ""),
                    Optional.ofNullable(yields.get(candidate))
                            .map(Figures::share)
                            .orElse(""),
                    alike.get(candidate),
                    Figures.decibels(found.worstEfficiencyDb()),
                    Figures.percent(found.fractionalBandwidth()),
                    // Other dimensions have another limit.
                    dimensions.apply(candidate).isEmpty()
                            ? Figures.share(found, subject.flatMap(Evaluation::outlook))
                            : "",
                    candidate.strategy().replaceFirst("(?<=\\w\\w)-tuned.*", ""));
        })));
        IntStream.range(0, shown.size()).forEach(i -> table.getItem(i).setData(shown.get(i)));
        IntStream.range(0, HELP.size()).forEach(i -> table.getColumn(i).setToolTipText(HELP.get(i)));
        table.getColumn(0).setWidth((int) Math.clamp(
                SCALE
                                * shown.stream()
                                        .mapToDouble(candidate ->
                                                thumbnailOf(candidate).width())
                                        .max()
                                        .orElse(0)
                        + 12,
                80,
                116));
        int letters =
                shown.stream().map(dimensions).mapToInt(String::length).max().orElse(0);
        table.getColumn(1)
                .setWidth((int) Math.clamp(letters * Mark.Caption.LETTER_WIDTH, VALUES_WIDTH, 1.4 * VALUES_WIDTH));
        before.map(shown::indexOf).filter(row -> row >= 0).ifPresentOrElse(table::select, table::deselectAll);
        explain();
        // The pictures may differ where no text does.
        table.redraw();
    }

    private Optional<TableItem> itemAt(Event event) {
        return Optional.ofNullable(table.getItem(new Point(event.x, event.y)));
    }

    private void paintThumbnail(Event event, Sketch thumbnail) {
        Painter painter = new Painter(table);
        double scale = Math.min(SCALE, (table.getColumn(0).getWidth() - 8) / thumbnail.width());
        painter.paint(
                event.gc,
                new Sketch(0, 0)
                        .pen(Ink.PAPER, 1, Mark.Style.FILLED)
                        .box(event.x, event.y, event.x + scale * thumbnail.width() + 4, event.y + ROW_HEIGHT));
        painter.paint(event.gc, thumbnail, event.x + 2, event.y + (ROW_HEIGHT - scale * thumbnail.height()) / 2, scale);
    }

    /** Two values in a line, and any dimensions in the last. The tip has those for which there is no room. */
    private void paintValues(Event event, Candidate candidate) {
        List<String> values = candidate.ladder().parts().stream()
                .flatMap(part -> part.nominal() instanceof Device device
                        ? DeviceText.brief(device).stream()
                        : Stream.of((part.connection() == Connection.SERIES ? "+ " : "∥ ")
                                + String.join(" ", PartText.values(part))))
                .toList();
        String sizes = dimensions.apply(candidate);
        int room = sizes.isEmpty() ? LINES : LINES - 1;
        List<String> lines = new ArrayList<>();
        for (int line = 0; line < Math.min(room, Math.ceilDiv(values.size(), 2)); line++) {
            boolean cut = line == room - 1 && values.size() > 2 * room;
            lines.add(String.join("  ", values.subList(2 * line, Math.min(2 * line + 2, values.size())))
                    + (cut ? "…" : ""));
        }
        if (!sizes.isEmpty()) {
            lines.add(sizes);
        }
        int top = event.y + (ROW_HEIGHT - lines.size() * LINE_HEIGHT) / 2;
        IntStream.range(0, lines.size())
                .forEach(line -> event.gc.drawString(lines.get(line), event.x + 2, top + line * LINE_HEIGHT, true));
    }

    private String describe(Candidate candidate) {
        return Stream.concat(
                        candidate.assessment().network().isLadder()
                                ? candidate.ladder().parts().stream()
                                        .map(part -> (PartText.of(part) + " " + PartText.partNumber(part)).strip())
                                : Stream.of(PartText.brief(candidate.assessment())),
                        Stream.of(
                                dimensions.apply(candidate),
                                "Efficiency " + Figures.efficiency(candidate.assessment())))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static Sketch thumbnailOf(Candidate candidate) {
        return Schematic.join(candidate.assessment().network().ladders().stream()
                .limit(candidate.assessment().scenario().setting().feeds().size())
                .map(Schematic::thumbnail)
                .toList());
    }
}
