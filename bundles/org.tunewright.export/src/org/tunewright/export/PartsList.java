package org.tunewright.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Part;
import org.tunewright.design.Evaluation;
import org.tunewright.design.Footprint;
import org.tunewright.drawing.PartText;
import org.tunewright.model.Element;

/** The parts of a design as a table, from the antenna on. A board's empty footprints are listed with what to do there. */
public final class PartsList {
    private PartsList() {}

    /** A header and a row for each part, with the stress if there is a transmit power, and the footprint if there is a board. */
    public static List<List<String>> rows(Evaluation evaluation) {
        boolean board = Footprint.fit(evaluation.design());
        List<String> header =
                new ArrayList<>(List.of("Name", "Kind", "Connection", "Value", "Tolerance", "Part number", "Details"));
        if (!evaluation.stresses().isEmpty()) {
            header.addAll(List.of("Peak voltage", "Peak current", "Heat"));
        }
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (Footprint place : Footprint.allOf(evaluation.design())) {
            Optional<Element> fitted = place.element().filter(element -> !element.isBypassed());
            if (fitted.isPresent() || board) {
                List<String> row = fitted.map(element ->
                                rowOf(evaluation, evaluation.elements().indexOf(element)))
                        .orElseGet(() -> new ArrayList<>(
                                List.of("", "", place.connection().toString(), place.filling())));
                row.addAll(Collections.nCopies(header.size() - row.size(), ""));
                if (board) {
                    row.add(String.valueOf(place.number()));
                }
                rows.add(row);
            }
        }
        if (board) {
            header.add("Footprint");
        }
        return rows;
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

    private static List<String> rowOf(Evaluation evaluation, int index) {
        Element element = evaluation.elements().get(index);
        Part part = evaluation.ladder().parts().get(index);
        List<String> row = new ArrayList<>(List.of(
                element.getName(),
                PartText.kind(part),
                part.connection().toString(),
                String.join(", ", PartText.values(part)),
                element.getTolerance() > 0 ? Unit.PERCENT.format(element.getTolerance()) : "",
                PartText.partNumber(part),
                PartText.details(part)));
        evaluation.stresses().stream()
                .skip(index)
                .limit(1)
                .forEach(stress -> row.addAll(List.of(
                        Unit.VOLT.format(stress.volts(), 3),
                        Unit.AMPERE.format(stress.amperes(), 3),
                        Unit.WATT.format(stress.watts(), 3))));
        return row;
    }
}
