package org.tunewright.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.tolerance.Stress;
import org.tunewright.design.board.Boards;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.network.Cell;
import org.tunewright.design.network.Elements;
import org.tunewright.design.network.Networks;
import org.tunewright.design.network.Sheet;
import org.tunewright.drawing.PartText;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.LineElement;
import org.tunewright.model.LineItem;
import org.tunewright.model.SwitchElement;
import org.tunewright.model.TrackItem;

/** The parts of a design as a table, from the antenna on. A board's empty footprints and a switch's throws are listed with what to do there. */
public final class PartsList {
    private final Evaluation evaluation;
    private final Design design;
    private final boolean board;
    private final boolean system;
    private final List<String> header =
            new ArrayList<>(List.of("Name", "Kind", "Connection", "Value", "Tolerance", "Part number", "Details"));
    private final List<List<String>> rows = new ArrayList<>();

    private PartsList(Evaluation evaluation) {
        this.evaluation = evaluation;
        design = evaluation.design();
        board = Sheet.fitsBoard(design);
        system = Feeds.makeASystem(design);
        if (design.getTransmitPower() > 0
                && evaluation.assessment().isPresent()
                && (system || !evaluation.stresses().isEmpty())) {
            header.addAll(List.of("Peak voltage", "Peak current", "Heat"));
        }
    }

    /** A header and a row for each part, with the stress if there is a transmit power, and the place if there is a board, several ports or a switch. */
    public static List<List<String>> rows(Evaluation evaluation) {
        return new PartsList(evaluation).list();
    }

    /** The {@link #rows} without the columns that are empty throughout. */
    public static List<List<String>> filledRows(Evaluation evaluation) {
        List<List<String>> rows = rows(evaluation);
        int[] filled = IntStream.range(0, rows.getFirst().size())
                .filter(column ->
                        rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
        return rows.stream()
                .map(row -> Arrays.stream(filled).mapToObj(row::get).toList())
                .toList();
    }

    private List<List<String>> list() {
        for (Sheet.Row row : Sheet.rowsOf(design)) {
            List<Cell> cells =
                    row.feed() == Sheet.Row.THROWS ? row.cells() : row.cells().reversed();
            int footprints = 0;
            for (Cell cell : cells) {
                // A line joins two footprints, and takes none.
                boolean numbered = board
                        && row.feed() != Sheet.Row.THROWS
                        && (cell instanceof Cell.Unused
                                || cell instanceof Cell.Fitted(Element element) && !(element instanceof LineElement));
                add(cell, row.port() > 0 ? "port " + row.port() : "", numbered ? String.valueOf(++footprints) : "");
            }
        }
        Stream<String> places = Stream.concat(
                board ? Stream.of("Footprint") : Stream.empty(), system ? Stream.of("Place") : Stream.empty());
        return Figures.table(Stream.concat(header.stream(), places).toList(), rows.stream());
    }

    private void add(Cell cell, String port, String footprint) {
        switch (cell) {
            case Cell.Driver driver -> {}
            // A track is etched, and nothing has to be bought for it.
            case Cell.Fixed fixed when fixed.item() instanceof TrackItem -> {}
            case Cell.Fixed fixed ->
                add(
                        List.of(
                                "",
                                fixed.item() instanceof LineItem ? "cable" : "two-port",
                                "series",
                                String.join(", ", fixed.values()),
                                "",
                                "",
                                Boards.labelOf(fixed.item())),
                        port,
                        footprint);
            case Cell.Fitted(Element element) when !element.isBypassed() -> add(rowOf(element), port, footprint);
            case Cell.Fitted(Element element) -> {
                if (!footprint.isEmpty()) {
                    add(new Cell.Unused(0, 0, Elements.toPart(element).connection()), port, footprint);
                }
            }
            case Cell.Unused unused ->
                add(List.of("", "", unused.connection().toString(), unused.filling()), port, footprint);
            case Cell.Throw thrown -> {
                if (thrown.element()
                        .filter(element ->
                                !element.isBypassed() && !evaluation.elements().contains(element))
                        .isEmpty()) {
                    add(
                            thrown.element()
                                    .filter(element -> !element.isBypassed())
                                    .map(this::rowOf)
                                    .orElse(List.of("", "", "", thrown.element().isEmpty() ? "open" : "short")),
                            "throw " + thrown.caption(design),
                            footprint);
                }
            }
        }
    }

    private void add(List<String> cells, String place, String footprint) {
        List<String> row = new ArrayList<>(cells);
        row.addAll(Collections.nCopies(header.size() - row.size(), ""));
        if (board) {
            row.add(footprint);
        }
        if (system) {
            row.add(place);
        }
        rows.add(row);
    }

    private List<String> rowOf(Element element) {
        Part part = Elements.toPart(element);
        List<String> row = new ArrayList<>(List.of(
                element.getName(),
                PartText.kind(part),
                Networks.isAperture(element) ? "to ground" : part.connection().toString(),
                String.join(", ", PartText.values(part)),
                element.getTolerance() > 0 && !part.values().isEmpty()
                        ? Unit.PERCENT.format(element.getTolerance())
                        : "",
                PartText.partNumber(part),
                PartText.details(part)));
        Optional<Stress> stress = element instanceof SwitchElement
                ? evaluation.switchStress()
                : evaluation.stresses().stream()
                        .skip(evaluation.elements().indexOf(element))
                        .findFirst();
        stress.ifPresent(found -> row.addAll(List.of(
                Unit.VOLT.format(found.volts(), 3),
                Unit.AMPERE.format(found.amperes(), 3),
                Unit.WATT.format(found.watts(), 3))));
        return row;
    }
}
