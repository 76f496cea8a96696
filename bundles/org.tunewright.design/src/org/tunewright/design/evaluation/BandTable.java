package org.tunewright.design.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.stream.IntStream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.design.goal.Feeds;
import org.tunewright.model.Design;

/** Each band in each state, feed and throw, with its worst figures and whether it passes. */
public final class BandTable {
    private BandTable() {}

    /** A header, and the rows of some networks for one design. With several, a first column has each one's name. */
    public static List<List<String>> of(Design design, SequencedMap<String, Assessment> networks) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Network", "Case", "Band", "VSWR", "Limit", "S11", "Efficiency", "Result"));
        networks.forEach((name, assessment) -> assessment.byBand().forEach((subject, figures) -> {
            double reflection = Reflection.magnitude(figures.worstVswr());
            rows.add(List.of(
                    networks.size() > 1 ? name : "",
                    subject.place().state() <= design.getStates().size()
                                    && subject.place().feed() < Feeds.of(design).size()
                            ? View.labelOf(design, subject.place())
                            : "removed",
                    figures.bands().isEmpty() ? "the centre" : subject.band().toString(),
                    Figures.vswr(figures.worstVswr()),
                    Unit.NONE.format(subject.target().orElseThrow().vswrLimit()),
                    Figures.decibels(20 * Math.log10(Double.isNaN(reflection) ? 1 : reflection)),
                    Figures.decibels(figures.worstEfficiencyDb()),
                    figures.meetsGoal() ? "pass" : "FAIL"));
        }));
        int[] filled = IntStream.range(0, rows.getFirst().size())
                .filter(column ->
                        rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
        return rows.stream()
                .map(row -> Arrays.stream(filled).mapToObj(row::get).toList())
                .toList();
    }

    /** The same for one network. */
    public static List<List<String>> of(Design design, Assessment assessment) {
        return of(design, new LinkedHashMap<>(Map.of("", assessment)));
    }
}
