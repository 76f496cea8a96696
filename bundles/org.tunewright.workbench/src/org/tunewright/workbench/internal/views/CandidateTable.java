package org.tunewright.workbench.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Outlook;
import org.tunewright.compute.strategy.Candidate;
import org.tunewright.design.Figures;
import org.tunewright.drawing.Ink;
import org.tunewright.drawing.Mark;
import org.tunewright.drawing.PartText;
import org.tunewright.drawing.Schematic;
import org.tunewright.drawing.Sketch;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Painter;

/** Candidates in rows, each with a small schematic. */
final class CandidateTable {
    private static final int ROW_HEIGHT = 36;
    private static final double SCALE = 0.3;
    private static final List<String> HEADER =
            List.of("Network", "Parts", "VSWR", "Band", "Effic.", "Limit", "Strategy");
    private static final List<String> HELP = List.of(
            "The source is on the left",
            "A trap counts as two",
            "The worst in the bands; ✓ meets the goal",
            "The fractional bandwidth",
            "The worst total efficiency",
            "The share of what any lossless network could reach",
            "");

    private final Table table;
    private List<Candidate> candidates = List.of();

    CandidateTable(Composite parent, Runnable selected, Runnable opened) {
        table = Forms.table(parent);
        table.addListener(SWT.MeasureItem, event -> {
            event.height = ROW_HEIGHT;
            if (event.index == 0 && event.item.getData() instanceof Candidate candidate) {
                event.width = (int) (SCALE * thumbnailOf(candidate).width()) + 6;
            }
        });
        table.addListener(SWT.PaintItem, event -> {
            if (event.index == 0 && event.item.getData() instanceof Candidate candidate) {
                Sketch thumbnail = thumbnailOf(candidate);
                Painter painter = new Painter(table);
                double scale = Math.min(SCALE, (table.getColumn(0).getWidth() - 8) / thumbnail.width());
                painter.paint(
                        event.gc,
                        new Sketch(0, 0)
                                .pen(Ink.PAPER, 1, Mark.Style.FILLED)
                                .box(event.x, event.y, event.x + scale * thumbnail.width() + 4, event.y + ROW_HEIGHT));
                painter.paint(event.gc, thumbnail, event.x + 2, event.y + 2, scale);
            }
        });
        table.addListener(
                SWT.MouseHover,
                event -> table.setToolTipText(Optional.ofNullable(table.getItem(new Point(event.x, event.y)))
                        .map(item -> describe((Candidate) item.getData()))
                        .orElse(null)));
        table.addListener(SWT.Selection, event -> selected.run());
        table.addListener(SWT.DefaultSelection, event -> opened.run());
    }

    Optional<Candidate> selected() {
        return Optional.of(table.getSelectionIndex())
                .filter(index -> index >= 0)
                .map(candidates::get);
    }

    void deselect() {
        table.deselectAll();
    }

    void show(List<Candidate> all, Optional<Outlook> outlook) {
        Optional<Candidate> before = selected();
        candidates = List.copyOf(all);
        Forms.fill(table, Figures.table(HEADER, all.stream().map(candidate -> {
            Assessment found = candidate.assessment();
            return List.of(
                    "",
                    String.valueOf(found.ladder().partCount()),
                    Figures.vswr(found.worstVswr()) + (found.meetsGoal() ? " ✓" : ""),
                    Figures.percent(found.fractionalBandwidth()),
                    Figures.decibels(found.worstEfficiencyDb()),
                    Figures.share(found, outlook),
                    candidate.strategy().replaceFirst("(?<=\\w\\w)-tuned.*", ""));
        })));
        IntStream.range(0, all.size()).forEach(i -> table.getItem(i).setData(all.get(i)));
        IntStream.range(0, HELP.size()).forEach(i -> table.getColumn(i).setToolTipText(HELP.get(i)));
        table.getColumn(0).setWidth((int) Math.clamp(
                SCALE
                                * all.stream()
                                        .mapToDouble(candidate ->
                                                thumbnailOf(candidate).width())
                                        .max()
                                        .orElse(0)
                        + 12,
                80,
                116));
        before.map(candidates::indexOf).ifPresent(table::select);
    }

    private static String describe(Candidate candidate) {
        return Stream.concat(
                        candidate.assessment().network().isLadder()
                                ? candidate.ladder().parts().reversed().stream()
                                        .map(part -> (PartText.of(part) + " " + PartText.partNumber(part)).strip())
                                : Stream.of(
                                        PartText.brief(candidate.assessment().network())),
                        Stream.of("Efficiency " + Figures.efficiency(candidate.assessment())))
                .collect(Collectors.joining("\n"));
    }

    private static Sketch thumbnailOf(Candidate candidate) {
        return Schematic.join(candidate.assessment().network().ladders().stream()
                .map(Schematic::thumbnail)
                .toList());
    }
}
