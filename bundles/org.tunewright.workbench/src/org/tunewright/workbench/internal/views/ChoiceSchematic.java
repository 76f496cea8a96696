package org.tunewright.workbench.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.coils.Coil;
import org.tunewright.design.advice.Choice;
import org.tunewright.design.board.Boards;
import org.tunewright.design.network.Cell;
import org.tunewright.design.network.Networks;
import org.tunewright.design.network.Sheet;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.stock.Windings;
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
    private static final char NO_BREAK = '\u00a0';
    /** The least that the heading, the buttons, the reason and the table need, in pixels. */
    private static final int REST_OF_VIEW = 220;

    private final Composite parent;
    private final SketchCanvas canvas;
    private int height = SmallSchematic.HEIGHT;

    ChoiceSchematic(Composite parent) {
        this.parent = parent;
        canvas = new SketchCanvas(parent, SmallSchematic.HEIGHT);
        parent.addListener(SWT.Resize, event -> fit());
    }

    void show(Choice choice, Design design) {
        Design built = EcoreUtil.copy(design);
        choice.applyTo(built);
        Sketch sketch = smallSchematic(built);
        canvas.show(width -> sketch, "From the antenna: " + PartText.brief(choice.assessment()));
        height = (int) Math.min(sketch.height(), 2 * SmallSchematic.HEIGHT);
        fit();
    }

    /** In a low view, a schematic of several rows shrinks rather than push the table out. */
    private void fit() {
        canvas.setHeight(
                Math.min(height, Math.max(SmallSchematic.HEIGHT, parent.getClientArea().height - REST_OF_VIEW)));
    }

    /** What to order or to wind for each part that says so, as text that can be selected. */
    static String partsOf(Choice choice, Design design) {
        Design built = EcoreUtil.copy(design);
        choice.applyTo(built);
        return Networks.activeElements(built).stream()
                .flatMap(element -> {
                    Part part = Elements.toPart(element);
                    return Windings.coilOf(built, element)
                            .map(Coil::instructions)
                            .or(() -> Optional.of(PartText.partNumber(part)).filter(number -> !number.isEmpty()))
                            .map(how -> (referenceOf(element, built) + " "
                                                    + PartText.values(part).getFirst())
                                            .strip()
                                            .replace(' ', NO_BREAK)
                                    + ": " + how + ".")
                            .stream();
                })
                .collect(Collectors.joining("  "));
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
