package org.tunewright.workbench.internal.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.tunewright.design.advice.Choice;
import org.tunewright.design.board.Boards;
import org.tunewright.design.network.Cell;
import org.tunewright.design.network.Networks;
import org.tunewright.design.network.Sheet;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.parts.Elements;
import org.tunewright.drawing.PartText;
import org.tunewright.drawing.Schematic;
import org.tunewright.drawing.Sketch;
import org.tunewright.drawing.SmallSchematic;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.TrackItem;
import org.tunewright.ui.SketchCanvas;

/** The small schematic of a choice, as it would stand in a design. */
final class ChoiceSchematic {

    /** Its words keep their size, and would run into the symbols of a smaller one. */
    private static final double LEAST_SCALE = 0.8;

    private final SketchCanvas canvas;
    private int height = SmallSchematic.HEIGHT;

    ChoiceSchematic(Composite parent) {

        canvas = new SketchCanvas(parent, SmallSchematic.HEIGHT);
    }

    /** The design is the open one with the choice applied. */
    void show(Choice choice, Design built) {
        Sketch sketch = smallSchematic(built);
        canvas.show(width -> sketch, "From the antenna: " + PartText.brief(choice.assessment()));
        height = (int) Math.min(sketch.height(), 2 * SmallSchematic.HEIGHT);
    }

    /** Shrinks into the room that there is, or gives way where it could not be read. */
    void fit(int room) {
        canvas.setHeight(room < LEAST_SCALE * height ? 0 : Math.min(height, room));
    }

    void clear() {
        canvas.clear();
    }

    private static Sketch smallSchematic(Design design) {
        // A feed with no ladder, and a site that stays open, would only take the room.
        return SmallSchematic.stacked(Sheet.rowsOf(design).stream()
                .filter(row -> design.getBoard().getSites().isEmpty()
                        || row.cells().size() > 1
                        || row.cells().getFirst() instanceof Cell.Site site
                                && (site.element().isPresent() || site.site().isLinked())
                        || row.feed() == 0 && Networks.activeElements(design).isEmpty())
                .map(row -> Schematic.join(Stream.concat(
                                withoutClutter(row.cells()).stream().map(cell -> sketchOf(cell, design)),
                                Stream.of(endOf(row)))
                        .toList()))
                .toList());
    }

    /** The many short tracks of a layout would crowd out the parts, and are nothing to solder. */
    private static List<Cell> withoutClutter(List<Cell> cells) {
        List<Cell> others = cells.stream()
                .filter(cell -> !(cell instanceof Cell.Fixed fixed && fixed.item() instanceof TrackItem))
                .toList();
        return cells.size() - others.size() > 1 ? others : cells;
    }

    private static Sketch sketchOf(Cell cell, Design design) {
        return switch (cell) {
            case Cell.Driver driver -> SmallSchematic.source();
            case Cell.Terminals terminals -> SmallSchematic.words("");
            case Cell.Site site ->
                SmallSchematic.words(site.element()
                                .map(element -> String.join(", ", PartText.values(Elements.toPart(element))))
                                .orElse(site.filling())
                        + " at");
            case Cell.Fitted(Element element) when Wiring.isAperture(element) -> SmallSchematic.words("switch at");
            case Cell.Fitted(Element element) ->
                SmallSchematic.part(Elements.toPart(element), referenceOf(element, design));
            case Cell.Unused unused ->
                SmallSchematic.unused(unused.connection(), (unused.reference(design) + " " + unused.filling()).strip());
            case Cell.Fixed fixed ->
                SmallSchematic.block(fixed.values().stream().findFirst().orElse(Boards.labelOf(fixed.item())));
            case Cell.Throw thrown ->
                SmallSchematic.words(thrown.number() + ": "
                        + PartText.thrown(Networks.networkOf(design).settings().get(thrown.number() - 1)));
        };
    }

    /** Only a layout's names say where a part goes. */
    private static String referenceOf(Element element, Design design) {
        return design.getBoard().getLayout() == null ? "" : element.getName();
    }

    private static Sketch endOf(Sheet.Row row) {
        if (row.port() > 0) {
            return SmallSchematic.words("port " + row.port());
        }
        return row.feed() == Sheet.Row.THROWS ? SmallSchematic.words("") : SmallSchematic.antenna();
    }
}
