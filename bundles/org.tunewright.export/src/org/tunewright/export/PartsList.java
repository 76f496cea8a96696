package org.tunewright.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Part;
import org.tunewright.design.Evaluation;
import org.tunewright.drawing.PartText;
import org.tunewright.model.Element;

/** The parts of a design from the antenna to the source, as a table of text. */
public final class PartsList {
    private PartsList() {}

    /** The header, then a row for each part that is not bypassed. */
    public static List<List<String>> rows(Evaluation evaluation) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("Name", "Kind", "Connection", "Value", "Tolerance", "Part number", "Details"),
                        evaluation.stresses().isEmpty()
                                ? Stream.empty()
                                : Stream.of("Peak voltage", "Peak current", "Heat"))
                .toList());
        for (int i = 0; i < evaluation.elements().size(); i++) {
            Element element = evaluation.elements().get(i);
            Part part = evaluation.ladder().parts().get(i);
            List<String> row = new ArrayList<>(List.of(
                    element.getName(),
                    PartText.kind(part),
                    part.connection().toString(),
                    String.join(", ", PartText.values(part)),
                    element.getTolerance() > 0 ? Unit.PERCENT.format(element.getTolerance()) : "",
                    PartText.partNumber(part),
                    PartText.details(part)));
            evaluation.stresses().stream()
                    .skip(i)
                    .limit(1)
                    .forEach(stress -> row.addAll(List.of(
                            Unit.VOLT.format(stress.volts(), 3),
                            Unit.AMPERE.format(stress.amperes(), 3),
                            Unit.WATT.format(stress.watts(), 3))));
            rows.add(row);
        }
        return rows;
    }

    /** The {@link #rows} without the columns that no part fills. */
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
}
