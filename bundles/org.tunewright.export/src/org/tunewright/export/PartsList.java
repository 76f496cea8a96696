package org.tunewright.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.tolerance.Stress;
import org.tunewright.design.board.Boards;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.evaluation.Overloads;
import org.tunewright.design.evaluation.SelfResonances;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.goal.Legs;
import org.tunewright.design.kicad.DrawnBoard;
import org.tunewright.design.network.Baluns;
import org.tunewright.design.network.Cell;
import org.tunewright.design.network.PortSites;
import org.tunewright.design.network.SharedCables;
import org.tunewright.design.network.Sheet;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.parts.Makes;
import org.tunewright.design.parts.WindingAdvice;
import org.tunewright.design.stock.Cables;
import org.tunewright.design.stock.Windings;
import org.tunewright.drawing.PartText;
import org.tunewright.model.CableItem;
import org.tunewright.model.Design;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;
import org.tunewright.model.LineElement;
import org.tunewright.model.LineItem;
import org.tunewright.model.SwitchElement;

/** The parts of a design as a table, from the antenna on. A board's empty footprints and a switch's throws are listed with what to do there. */
public final class PartsList {
    private final Evaluation evaluation;
    private final Design design;
    private final boolean board;
    private final boolean system;
    private final List<String> header =
            new ArrayList<>(List.of("Name", "Kind", "Connection", "Value", "Tolerance", "Part number", "Details"));
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Purchase> purchases = new ArrayList<>();

    /** For each row: the voltage and the current to buy, how to make it, and what it is rated for. */
    private final List<Ratings.Advice> advice = new ArrayList<>();

    /** For each row: its footprint in words, which say from where it is counted. */
    private final List<String> positions = new ArrayList<>();

    private PartsList(Evaluation evaluation) {
        this.evaluation = evaluation;
        design = evaluation.design();
        board = Sheet.fitsBoard(design);
        system = Feeds.makeASystem(design);
        if (design.getSource().getTransmitPower() > 0
                && evaluation.assessment().isPresent()
                && (system || !evaluation.stresses().isEmpty())) {
            header.addAll(List.of("Peak voltage", "Peak current", "Heat"));
        }
    }

    /** A header and a row for each part, with the stress if there is a transmit power, and the place if there is a board, several ports or a switch. What an order needs follows those. */
    public static List<List<String>> rows(Evaluation evaluation) {
        PartsList parts = new PartsList(evaluation);
        List<List<String>> own = parts.list();
        return Figures.table(
                Stream.concat(
                                own.getFirst().stream(),
                                Stream.of(
                                        "Reference",
                                        "Stated tolerance",
                                        "Package",
                                        "Manufacturer",
                                        "Quantity",
                                        "Buy for voltage",
                                        "Buy for current",
                                        "How to make it",
                                        "Rated for",
                                        "Self-resonance",
                                        "Position"))
                        .toList(),
                IntStream.range(0, parts.rows.size()).mapToObj(i -> {
                    Purchase bought = parts.purchases.get(i);
                    return Stream.of(
                                    parts.rows.get(i),
                                    List.of(
                                            bought.reference(),
                                            bought.tolerance(),
                                            bought.size(),
                                            bought.maker(),
                                            String.valueOf(bought.quantity())),
                                    parts.advice.get(i).cells(),
                                    List.of(parts.positions.get(i)))
                            .flatMap(List::stream)
                            .toList();
                }));
    }

    /** The {@link #rows} for a reader: the tolerance as it is stated, and no column that is empty throughout or that only an order needs. */
    public static List<List<String>> filledRows(Evaluation evaluation) {
        List<List<String>> rows = rows(evaluation);
        List<String> titles = rows.getFirst();
        int[] shown = IntStream.range(0, titles.size())
                .filter(column -> !List.of(
                                "Reference",
                                "Stated tolerance",
                                "Manufacturer",
                                "Quantity",
                                "Buy for voltage",
                                "Buy for current",
                                "How to make it",
                                "Position")
                        .contains(titles.get(column)))
                .map(column -> "Tolerance".equals(titles.get(column)) ? titles.indexOf("Stated tolerance") : column)
                .filter(column ->
                        rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
        return rows.stream()
                .map(row -> Arrays.stream(shown)
                        .mapToObj(column -> "Stated tolerance".equals(row.get(column)) ? "Tolerance" : row.get(column))
                        .toList())
                .toList();
    }

    /** Sentences to go below the {@link #filledRows}: how to wind each coil, and which ratings to buy. */
    public static List<String> notes(Evaluation evaluation) {
        PartsList parts = new PartsList(evaluation);
        parts.list();
        List<String> notes = new ArrayList<>(Ratings.notes(evaluation, parts.purchases, parts.advice));
        SelfResonances.noteOn(evaluation).ifPresent(notes::add);
        if (evaluation.elements().stream()
                .anyMatch(element -> Makes.of(element).isEmpty()
                        && Windings.coilOf(evaluation.design(), element, 0).isPresent())) {
            notes.add("The figures take the Q in the table. Choose a former or a core, and they take each coil's own.");
        }
        return notes;
    }

    /** What to buy for each place. */
    static List<Purchase> purchasesOf(Evaluation evaluation) {
        PartsList parts = new PartsList(evaluation);
        parts.list();
        return parts.purchases;
    }

    private List<List<String>> list() {
        for (Sheet.Row row : Sheet.rowsOf(design)) {
            List<Cell> cells =
                    row.feed() == Sheet.Row.THROWS ? row.cells() : row.cells().reversed();
            int footprints = 0;
            for (Cell cell : cells) {
                // A line joins two footprints, and a balun lies behind them all. Neither takes one.
                boolean numbered = board
                        && row.feed() != Sheet.Row.THROWS
                        && (cell instanceof Cell.Unused
                                || cell instanceof Cell.Fitted(Element element)
                                        && !(element instanceof LineElement || element instanceof DeviceElement));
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
            case Cell.Terminals terminals -> {}
            case Cell.Site site ->
                site.element()
                        .filter(element -> !element.isBypassed())
                        .ifPresentOrElse(
                                element -> add(element, placeOf(site), footprint),
                                () -> add(
                                        List.of("", "", "", site.filling()),
                                        Purchase.of(
                                                design,
                                                new Cell.Unused(
                                                        0,
                                                        0,
                                                        site.site().isLinked()
                                                                        || site.element()
                                                                                .isPresent()
                                                                ? Connection.SERIES
                                                                : Connection.SHUNT),
                                                PortSites.nameOf(site.site())),
                                        placeOf(site),
                                        footprint));
            // A track is etched, and a footprint that stays unused is as the layout has it.
            case Cell.Fixed fixed when !fixed.isBought() -> {}
            case Cell.Fixed fixed -> add(fixed, port, footprint);
            case Cell.Fitted(Element element) when !element.isBypassed() -> add(element, port, footprint);
            case Cell.Fitted(Element element) -> {
                if (!footprint.isEmpty()) {
                    add(
                            new Cell.Unused(0, 0, Elements.toPart(element).connection()),
                            element.getName(),
                            port,
                            footprint);
                }
            }
            case Cell.Unused unused -> add(unused, unused.name(design), port, footprint);
            case Cell.Throw thrown -> add(thrown, footprint);
        }
    }

    private void add(Cell.Unused unused, String name, String port, String footprint) {
        Purchase link = Purchase.of(design, unused, name);
        add(
                List.of(name, "", unused.connection().toString(), unused.filling(), "", link.number()),
                link,
                port,
                footprint);
    }

    private void add(Cell.Fixed fixed, String port, String footprint) {
        String values = String.join(", ", fixed.values());
        String name = Baluns.nameOf(design, fixed.item());
        String kind = fixed.item() instanceof LineItem ? "cable" : name.isEmpty() ? "two-port" : "balun";
        String label = fixed.item() instanceof CableItem cable
                ? Cables.typeOf(cable.getCable()).describe()
                : Boards.labelOf(fixed.item());
        add(
                List.of(name, kind, "series", values, "", "", label),
                new Purchase(name, (values + " " + label).strip(), "", "", "", "", 1),
                port,
                footprint,
                SharedCables.isShared(design, fixed));
    }

    private void add(Cell.Throw thrown, String footprint) {
        if (thrown.element()
                .filter(element ->
                        !element.isBypassed() && !evaluation.elements().contains(element))
                .isEmpty()) {
            String place = "throw " + thrown.caption(design);
            String idle = thrown.element().isEmpty() ? "open" : "short";
            thrown.element()
                    .filter(element -> !element.isBypassed())
                    .ifPresentOrElse(
                            element -> add(element, place, footprint),
                            () -> add(
                                    List.of("", "", "", idle),
                                    new Purchase("", idle, "", "", "", "", 0),
                                    place,
                                    footprint));
        }
    }

    private static String placeOf(Cell.Site site) {
        return ("port " + site.site().getPort() + " " + site.site().getName()).strip();
    }

    private void add(Element element, String place, String footprint) {
        Optional<Stress> stress = element instanceof SwitchElement
                ? evaluation.switchStress()
                : evaluation.stresses().stream()
                        .skip(evaluation.elements().indexOf(element))
                        .findFirst();
        String rated =
                stress.map(any -> Overloads.ratingOf(evaluation, element)).orElse("");
        if (!Pieces.areAllOf(element)) {
            int first = advice.size();
            add(
                    rowOf(element, stress),
                    Purchase.of(design, element),
                    place,
                    footprint,
                    SharedCables.isShared(design, element));
            advise(first, element, stress, rated, SelfResonances.markOf(evaluation, element));
        }
        for (Pieces.Piece piece : Pieces.of(element)) {
            int first = advice.size();
            Optional<Stress> own = stress.map(
                    all -> all.pieces().isEmpty() ? all : all.pieces().get(piece.value()));
            List<String> row = rowOf(piece.element(), own);
            row.set(header.indexOf("Connection"), piece.connection());
            add(row, Purchase.of(design, piece.element()), place, footprint);
            advise(first, piece.element(), own, rated, "");
        }
    }

    /** Gives the rows from one on what there is to say of getting an element. */
    private void advise(int first, Element element, Optional<Stress> stress, String rated, String resonance) {
        String making = WindingAdvice.of(design, element, stress).orElse("");
        Collections.fill(
                advice.subList(first, advice.size()),
                new Ratings.Advice(
                        stress.map(Ratings::voltage).orElse(""),
                        stress.map(Ratings::current).orElse(""),
                        making,
                        rated,
                        resonance));
    }

    private void add(List<String> cells, Purchase purchase, String place, String footprint) {
        add(cells, purchase, place, footprint, false);
    }

    /** A row for each leg, or one for a cable that they share. */
    private void add(List<String> cells, Purchase purchase, String place, String footprint, boolean shared) {
        Function<String, List<String>> names = name -> shared ? List.of(name) : Legs.namesOf(design, name);
        for (int leg = 0; leg < names.apply("").size(); leg++) {
            purchases.add(purchase.at(names.apply(purchase.reference()).get(leg)));
            advice.add(Ratings.Advice.NONE);
            positions.add(footprint.isEmpty() ? "" : "footprint " + footprint + " from the antenna");
            List<String> row = new ArrayList<>(cells);
            row.set(0, names.apply(cells.getFirst()).get(leg));
            row.addAll(Collections.nCopies(header.size() - row.size(), ""));
            if (board) {
                row.add(footprint);
            }
            if (system) {
                row.add(place);
            }
            rows.add(row);
        }
    }

    private List<String> rowOf(Element element, Optional<Stress> stress) {
        Part part = Elements.toPart(element);
        List<String> row = new ArrayList<>(List.of(
                element.getName(),
                PartText.kind(part),
                Wiring.isAperture(element) ? "to ground" : part.connection().toString(),
                String.join(", ", PartText.values(part)),
                element.getTolerance() > 0 && !part.values().isEmpty()
                        ? Unit.PERCENT.format(element.getTolerance())
                        : "",
                PartText.partNumber(part),
                ((DrawnBoard.isDrawn(design, element) ? "as drawn; " : "") + PartText.details(part))
                        .replaceFirst("; $", "")));
        stress.ifPresent(found -> row.addAll(List.of(
                Unit.VOLT.format(found.volts(), 3),
                Unit.AMPERE.format(found.amperes(), 3),
                Unit.WATT.format(found.watts(), 3))));
        return row;
    }
}
