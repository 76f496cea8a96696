package org.tunewright.export;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.design.antenna.CircuitText;
import org.tunewright.design.antenna.Sources;
import org.tunewright.design.antenna.States;
import org.tunewright.design.board.Boards;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.goal.Legs;
import org.tunewright.design.network.Baluns;
import org.tunewright.design.network.Cell;
import org.tunewright.design.network.SharedCables;
import org.tunewright.design.network.Sheet;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.parts.ElectricalLength;
import org.tunewright.design.parts.Elements;
import org.tunewright.drawing.BalancedSchematic;
import org.tunewright.drawing.DeviceCell;
import org.tunewright.drawing.NarrowSchematic;
import org.tunewright.drawing.NotesBlock;
import org.tunewright.drawing.Schematic;
import org.tunewright.drawing.Sketch;
import org.tunewright.drawing.SystemSchematic;
import org.tunewright.model.CableElement;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.LineItem;
import org.tunewright.model.SweepAntenna;
import org.tunewright.model.TrackItem;
import org.tunewright.model.TypedAntenna;

/** Draws the cells of a design's {@link Sheet}, for the editor and for SVG alike. */
public final class SheetPicture {
    private SheetPicture() {}

    /**
     * One cell.
     *
     * @param editing whether to show what only the designer needs, such as locks
     */
    public static Sketch of(Design design, Cell cell, boolean editing) {
        return of(design, cell, editing ? Detail.EDITED : Detail.PRINTED);
    }

    /** One cell in short, for an editor that has no room for more. */
    public static Sketch narrow(Design design, Cell cell) {
        return of(design, cell, Detail.NARROW);
    }

    private static Sketch of(Design design, Cell cell, Detail detail) {
        if (!design.isBalanced() || Feeds.makeASystem(design)) {
            return inLeg(design, cell, detail, 0);
        }
        if (SharedCables.isShared(design, cell)
                && !(cell instanceof Cell.Fitted(Element fitted) && fitted.isBypassed())) {
            Sketch alone = inLeg(design, cell, detail, 0);
            return cell instanceof Cell.Fitted(Element element)
                            && Elements.toPart(element).nominal() instanceof Part.Stub stub
                    ? BalancedSchematic.stub(alone, stub.shorted())
                    : BalancedSchematic.cable(alone);
        }
        return cell instanceof Cell.Driver
                ? BalancedSchematic.source(Sources.describeSource(design))
                : BalancedSchematic.legs(inLeg(design, cell, detail, 0), inLeg(design, cell, detail, 1));
    }

    private static Sketch inLeg(Design design, Cell cell, Detail detail, int leg) {
        Function<Element, Sketch> part = element -> partOf(design, element, detail, leg);
        return switch (cell) {
            case Cell.Driver driver
            when hasTwoPins(design, driver) -> DeviceCell.source(Sources.describeSource(design));
            case Cell.Driver driver ->
                design.getSource().getNoise() == null
                        ? Schematic.source(Sources.describeSource(design))
                        : Schematic.amplifier(States.nameOf(design.getSource().getData()));
            case Cell.Fitted(Element element) ->
                Wiring.isAperture(element)
                        ? SystemSchematic.aperture(
                                (Switch) Elements.toPart(element), element.getName(), element.isBypassed())
                        : part.apply(element);
            case Cell.Terminals terminals -> SystemSchematic.terminals(terminals.name());
            case Cell.Site site ->
                SystemSchematic.site(
                        site.element()
                                .map(part)
                                .orElseGet(() -> site.site().isLinked()
                                        ? Schematic.unused(Connection.SERIES, site.filling())
                                        : SystemSchematic.gap(site.filling())),
                        site.element()
                                .map(element -> Elements.toPart(element).connection() == Connection.SERIES)
                                .orElse(true));
            case Cell.Unused unused
            when detail == Detail.NARROW ->
                NarrowSchematic.unused(unused.connection(), unused.name(design), unused.filling());
            case Cell.Fixed fixed
            when detail == Detail.NARROW && fixed.item() instanceof TrackItem ->
                NarrowSchematic.line(fixed.values().getFirst());
            case Cell.Unused unused ->
                Schematic.unused(unused.connection(), unused.name(design) + " " + unused.filling());
            case Cell.Fixed fixed
            when Baluns.onBoard(design).contains(fixed.item()) -> DeviceCell.boardBalun(Boards.labelOf(fixed.item()));
            case Cell.Fixed fixed ->
                Schematic.block(Boards.labelOf(fixed.item()), fixed.values(), fixed.item() instanceof LineItem);
            case Cell.Throw thrown ->
                SystemSchematic.thrown(
                        thrown.element()
                                .map(element -> element.isBypassed() ? SystemSchematic.shorted() : part.apply(element)),
                        thrown.caption(design));
        };
    }

    /** Whether the cell next to a source has two pins towards it. */
    static boolean hasTwoPins(Design design, Cell.Driver driver) {
        return Sheet.rowsOf(design).stream()
                .map(Sheet.Row::cells)
                .filter(cells -> cells.size() > 1 && cells.getFirst().equals(driver))
                .anyMatch(cells -> switch (cells.get(1)) {
                    case Cell.Fitted(Element next) ->
                        !next.isBypassed() && DeviceCell.hasTwoPins(Elements.toPart(next));
                    case Cell.Fixed fixed -> Baluns.onBoard(design).contains(fixed.item());
                    default -> false;
                });
    }

    private static Sketch partOf(Design design, Element element, Detail detail, int leg) {
        String name = SharedCables.isShared(design, element)
                ? element.getName()
                : Legs.namesOf(design, element.getName()).get(leg);
        boolean locked = detail != Detail.PRINTED && element.isLocked();
        List<String> remarks = element instanceof CableElement ? List.of(ElectricalLength.textOf(element)) : List.of();
        // A line has its medium and its degrees to show, and is no part of a crowded board.
        return detail == Detail.NARROW && remarks.isEmpty()
                ? NarrowSchematic.part(Elements.toPart(element), name, locked, element.isBypassed())
                : Schematic.part(Elements.toPart(element), name, remarks, locked, element.isBypassed());
    }

    /** The antenna with some lines of text: a symbol or, if the design names ports, a block with a terminal for each. */
    public static Sketch antenna(Design design, List<String> lines) {
        List<String> all = Stream.concat(
                        lines.stream(),
                        Stream.of(
                                        design.getStates().isEmpty()
                                                ? ""
                                                : design.getStates().size()
                                                        + 1
                                                        + (design.isLot() ? " units" : " states"),
                                        design.getAntenna() instanceof TypedAntenna typed
                                                ? CircuitText.of(typed.getCircuit())
                                                        .replaceAll("(?=\\+|\\|\\|)", " ")
                                                : "",
                                        design.getAntenna() instanceof SweepAntenna layout && layout.getLoad() != null
                                                ? layout.getLoad().getName() + " at port "
                                                        + design.getBoard().getLoadPort()
                                                : "")
                                .filter(line -> !line.isEmpty()))
                .toList();
        if (design.isBalanced() && !Feeds.makeASystem(design)) {
            return BalancedSchematic.load(all);
        }
        List<Sheet.Row> rows =
                Sheet.rowsOf(design).stream().filter(row -> row.port() > 0).toList();
        return Feeds.nameAnyPort(design)
                ? SystemSchematic.block(
                        all,
                        rows.stream().map(Sheet.Row::port).toList(),
                        rows.getLast().feed() == Sheet.Row.THROWS)
                : Schematic.antenna(all);
    }

    /** The whole schematic. */
    public static Sketch of(Design design) {
        return SystemSchematic.sheet(
                Sheet.rowsOf(design).stream()
                        .map(row -> row.cells().stream()
                                .map(cell -> of(design, cell, false))
                                .toList())
                        .toList(),
                antenna(design, List.of(design.getAntenna().getName())));
    }

    /** The whole schematic above its {@link #notes}. */
    public static Sketch withNotes(Design design) {
        Sketch sheet = of(design);
        Sketch notes = notes(design, sheet.width());
        return new Sketch(Math.max(sheet.width(), notes.width()), sheet.height() + notes.height())
                .add(sheet, 0, 0)
                .add(notes, 0, sheet.height());
    }

    /** The notes on the design and on its parts, in lines of about a width. */
    public static Sketch notes(Design design, double width) {
        return NotesBlock.of(
                Stream.concat(
                                Stream.of(design.getNotes()),
                                design.getElements().reversed().stream()
                                        .filter(part -> !part.getNotes().isEmpty())
                                        .map(part -> part.getName() + ": " + part.getNotes()))
                        .toList(),
                width);
    }

    private enum Detail {
        PRINTED,
        EDITED,
        NARROW
    }
}
