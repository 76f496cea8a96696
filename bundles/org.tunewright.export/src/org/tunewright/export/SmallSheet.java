package org.tunewright.export;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.design.board.Boards;
import org.tunewright.design.network.Baluns;
import org.tunewright.design.network.Cell;
import org.tunewright.design.network.Networks;
import org.tunewright.design.network.Sheet;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.parts.Elements;
import org.tunewright.drawing.Ink;
import org.tunewright.drawing.Mark;
import org.tunewright.drawing.PartText;
import org.tunewright.drawing.Schematic;
import org.tunewright.drawing.Sketch;
import org.tunewright.drawing.SmallSchematic;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.SwitchElement;
import org.tunewright.model.TrackItem;

/** A design's {@link Sheet} as a {@link SmallSchematic}. */
public final class SmallSheet {
    private final Design design;
    private final boolean named;
    private final Predicate<Cell> marked;
    private final Sketch whole;
    private final Sketch brief;
    private final Sketch beside;

    /**
     * Draws a design.
     *
     * @param named whether every part has its name
     * @param marked the cells that get a coloured ground
     */
    public SmallSheet(Design design, boolean named, Predicate<Cell> marked) {
        this.design = design;
        this.named = named;
        this.marked = marked;
        List<Sketch> rows = rowsOf(true);
        whole = SmallSchematic.stacked(rows);
        brief = SmallSchematic.stacked(rowsOf(false));
        beside = rows.size() == 2 && Wiring.switchOf(design).isPresent()
                ? Schematic.join(List.of(rows.getFirst(), SmallSchematic.words(" "), rows.getLast()))
                : whole;
    }

    /** With the board's tracks if that fits a width, and else without. A switch's throws stand beside its ladder if they can. */
    public Sketch within(double width) {
        return Stream.of(beside, whole)
                .filter(sketch -> sketch.width() <= width)
                .findFirst()
                .orElse(brief);
    }

    private List<Sketch> rowsOf(boolean withTracks) {
        // A feed with no ladder, and a site that stays open, would only take the room.
        return Sheet.rowsOf(design).stream()
                .filter(row -> design.getBoard().getSites().isEmpty()
                        || row.cells().size() > 1
                        || row.cells().getFirst() instanceof Cell.Site site
                                && (site.element().isPresent() || site.site().isLinked())
                        || row.feed() == 0 && Networks.activeElements(design).isEmpty())
                .map(row -> {
                    List<Sketch> cells = Stream.concat(
                                    row.cells().stream()
                                            .filter(cell -> withTracks
                                                    || marked.test(cell)
                                                    || !(cell instanceof Cell.Fixed fixed
                                                            && fixed.item() instanceof TrackItem))
                                            .map(this::markedOf),
                                    Stream.of(endOf(row)))
                            .toList();
                    return row.feed() == Sheet.Row.THROWS ? Schematic.join(cells) : SmallSchematic.row(cells);
                })
                .toList();
    }

    /** The ground reaches under the cell's words, which may be wider than its symbol. */
    private Sketch markedOf(Cell cell) {
        Sketch plain = sketchOf(cell);
        if (!marked.test(cell)) {
            return plain;
        }
        double left = 0;
        double right = plain.width();
        for (Mark mark : plain.marks()) {
            if (mark instanceof Mark.Caption words) {
                double width = words.text().length() * Mark.Caption.LETTER_WIDTH;
                left = Math.min(left, words.x() - words.anchor() * width);
                right = Math.max(right, words.x() + (1 - words.anchor()) * width);
            }
        }
        return new Sketch(right - left, plain.height())
                .pen(Ink.FIRST_BUILD, 1, Mark.Style.FILLED)
                .box(0, 0, right - left, plain.height())
                .add(SmallSchematic.leads(-left, plain.width() - left, right - left), 0, 0)
                .add(plain, -left, 0);
    }

    private Sketch sketchOf(Cell cell) {
        return switch (cell) {
            case Cell.Driver driver ->
                SheetPicture.hasTwoPins(design, driver) ? SmallSchematic.sourceOfTwoPins() : SmallSchematic.source();
            case Cell.Terminals terminals -> SmallSchematic.words("across " + terminals.name());
            case Cell.Site site ->
                SmallSchematic.words(site.element()
                                .map(element -> String.join(", ", PartText.values(Elements.toPart(element))))
                                .orElse(site.filling())
                        + " at");
            case Cell.Fitted(Element element) when Wiring.isAperture(element) -> SmallSchematic.words("switch at");
            case Cell.Fitted(Element element) -> SmallSchematic.part(Elements.toPart(element), referenceOf(element));
            case Cell.Unused unused ->
                SmallSchematic.unused(
                        unused.connection(),
                        named ? unused.name(design) : unused.reference(design),
                        unused.connection() == Connection.SERIES ? "link" : unused.filling());
            case Cell.Fixed fixed
            when Baluns.onBoard(design).contains(fixed.item()) -> SmallSchematic.balun(Boards.labelOf(fixed.item()));
            case Cell.Fixed fixed ->
                SmallSchematic.block(fixed.values().stream().findFirst().orElse(Boards.labelOf(fixed.item())));
            case Cell.Throw thrown ->
                SmallSchematic.thrown(
                        thrown.number(), Networks.networkOf(design).settings().get(thrown.number() - 1));
        };
    }

    /** Only a layout's names say where a part goes. A switch has no value, and its throws name it. */
    private String referenceOf(Element element) {
        return !named && design.getBoard().getLayout() == null && !(element instanceof SwitchElement)
                ? ""
                : element.getName();
    }

    private static Sketch endOf(Sheet.Row row) {
        if (row.port() > 0) {
            return SmallSchematic.words("port " + row.port());
        }
        return row.feed() == Sheet.Row.THROWS ? SmallSchematic.words("") : SmallSchematic.antenna();
    }
}
