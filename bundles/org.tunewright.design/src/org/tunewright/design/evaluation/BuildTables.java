package org.tunewright.design.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.builds.Learned;
import org.tunewright.design.builds.BuildText;
import org.tunewright.design.builds.Builds;
import org.tunewright.model.Build;
import org.tunewright.model.Design;

/** A design's builds and what they taught, in words, for the command line, the report and the workbench alike. */
public final class BuildTables {
    /** The titles of {@link #builds}. */
    public static final List<String> BUILD_TITLES = List.of("Build", "Values", "Misfit", "Date");

    /** The titles of {@link #quantities}. */
    public static final List<String> QUANTITY_TITLES = List.of("Board", "Stated", "Learned");

    private BuildTables() {}

    /** A row for each build. A misfit needs another build to compare with. */
    public static List<List<String>> builds(Design design, Optional<Learned> learned) {
        List<Build> builds = Builds.of(design);
        return IntStream.range(0, builds.size())
                .mapToObj(i -> List.of(
                        Builds.nameOf(builds.get(i)),
                                BuildText.of(design, builds.get(i).getElements()),
                        learned.filter(any -> builds.size() > 1)
                                        .map(found -> found.builds().get(i))
                                        .map(build ->
                                                Unit.fixed(build.misfit(), 4) + (build.used() ? "" : ", left out"))
                                        .orElse("-"),
                                Builds.dateOf(builds.get(i))))
                .toList();
    }

    /** A row for each number of the board that it has. With one build none is learned. */
    public static List<List<String>> quantities(Learned learned) {
        return learned.quantities().stream()
                .filter(quantity -> quantity.stated() != 0 || quantity.learned() != 0)
                .map(quantity -> List.of(
                        quantity.name(),
                        quantity.unit().format(quantity.stated(), 3),
                        learned.fitted() ? quantity.unit().format(quantity.learned(), 3) : "-"))
                .toList();
    }

    /** What the figures rest on, and which mistakes these builds could not show. */
    public static String standing(Design design, Learned learned) {
        if (!learned.fitted()) {
            return "The board is taken as stated, and so are the values. A build with other values checks them, and lets the board be learned.";
        }
        long used = learned.builds().stream().filter(Learned.Explained::used).count();
        // Whatever all builds have next to the antenna is, to the fit, a part of the antenna.
        List<String> nearest = Builds.of(design).stream()
                .map(build -> BuildText.wordsOf(design, build.getElements()).getFirst())
                .distinct()
                .toList();
        return "The board is learned from " + used + " builds."
                + (used == 2 && learned.disagreement().isEmpty()
                        ? " With two, a value a step off or a reversed order can pass for a stray. A third checks them."
                        : "")
                + (nearest.size() == 1 && !nearest.getFirst().isEmpty()
                        ? " All hold " + nearest.getFirst() + " next to the antenna, so none checks that value."
                        : "");
    }

    /** All of it as labelled lines; none without builds. */
    public static List<List<String>> summaryOf(Evaluation evaluation) {
        return evaluation.learned().stream()
                .flatMap(learned -> Stream.concat(
                        builds(evaluation.design(), evaluation.learned()).stream()
                                .map(row -> List.of(
                                        "Build " + row.get(0),
                                        row.get(1) + "; " + row.get(3)
                                                + (learned.builds().size() > 1 ? "; misfit " + row.get(2) : ""))),
                        quantities(learned).stream()
                                .filter(any -> learned.fitted())
                                .map(row ->
                                        List.of("Learned " + row.get(0), row.get(2) + " (stated " + row.get(1) + ")"))))
                .toList();
    }
}
