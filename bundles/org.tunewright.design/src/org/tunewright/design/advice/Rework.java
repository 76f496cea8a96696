package org.tunewright.design.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.layout.Sites;
import org.tunewright.design.board.Boards;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.kicad.Biases;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.posing.Locks;
import org.tunewright.model.Element;

/**
 * The networks of an answer, seen from the one that is there already.
 *
 * @param standing what is there
 * @param present the same, as it is built many times
 * @param rows that first. After a build the others follow by their number of changes, each better than those with fewer
 */
public record Rework(Standing standing, Choice present, List<Choice> rows) {
    /** Up to so many of a build's parts are tried anew while the others stay. Beyond that it is a new network. */
    private static final int FEW = 2;

    /** A search on a scenario, for at most so many new parts. */
    interface Searcher {
        List<FullAssessment> search(FullScenario scenario, int parts);
    }

    /**
     * Weighs the choices of a finished search against what is there. The best network of a size seldom shares a part with a
     * build, so for a build it searches again with all parts but one or two locked.
     */
    static Rework of(Standing standing, FullScenario scenario, List<Choice> choices, int mostParts, Searcher searcher) {
        Evaluation old = standing.evaluation();
        Choice present = choiceOf(old.network(), scenario, old);
        if (!standing.soldered()) {
            return new Rework(
                    standing,
                    present,
                    Stream.concat(Stream.of(present), choices.stream()).toList());
        }
        List<Element> loose = old.elements().stream()
                .filter(element -> !Boards.isDecided(element))
                .toList();
        SortedMap<Integer, Shortlist> bySwaps = new TreeMap<>();
        Function<Network, Shortlist> rivals =
                network -> bySwaps.computeIfAbsent(standing.swapsFor(network).size(), swaps -> new Shortlist());
        choices.forEach(choice -> rivals.apply(choice.assessment().network()).add(choice));
        for (List<Element> changing : fewOf(loose)) {
            int room = Math.min(FEW, mostParts - loose.size() + changing.size());
            // With no part left to keep, it is the search that has just been made.
            if (room > 0 && changing.size() < loose.size()) {
                Sites sites = Locks.onFootprints(old.posed(), element -> !changing.contains(element));
                searcher.search(scenario.withAllowed(scenario.allowed().withSites(sites)), room).stream()
                        .filter(found -> standing.swapsFor(found.network()).size() <= FEW
                                && rivals.apply(found.network()).mayList(found))
                        .forEach(found -> rivals.apply(found.network()).add(choiceOf(found.network(), scenario, old)));
            }
        }
        List<Choice> rows = new ArrayList<>(List.of(present));
        bySwaps.tailMap(1)
                .values()
                .forEach(list -> list.choices().stream()
                        .filter(Shortlist::isAllowed)
                        .max(Comparator.comparing(Choice::holds).thenComparingDouble(Choice::keptDb))
                        .filter(choice -> rows.stream().noneMatch(fewer -> Shortlist.outdoes(fewer, choice)))
                        .ifPresent(rows::add));
        return new Rework(standing, present, List.copyOf(rows));
    }

    /** What has to be changed for a choice. */
    public List<Swap> swapsFor(Choice choice) {
        return standing.swapsFor(choice.assessment().network());
    }

    /**
     * The first row that is as good as the best one. Each build moves the best values a little, so without a price on a
     * change there would be no last build. A build that is the fresh recommendation itself always stays.
     *
     * @param fresh what would be recommended if nothing were there. It may give up power to save a part
     */
    Choice inPlaceOf(Choice fresh) {
        boolean reworks =
                standing.soldered() && fresh.holds() && !swapsFor(fresh).isEmpty();
        Choice best = reworks ? bestBeside(fresh) : fresh;
        return (standing.soldered() ? rows : List.of(present))
                .stream()
                        .filter(row -> Shortlist.isAllowed(row) && row.keptDb() >= best.keptDb() - Shortlist.PART_WORTH)
                        .filter(row -> row.holds() || !best.holds())
                        .filter(row -> !best.holds()
                                || !row.isRiskierThan(best.firstBuild().share())
                                || hasPassed(row))
                        .filter(row -> row.assessment().meetsGoal()
                                || !best.assessment().meetsGoal())
                        .filter(row -> Biases.harmsOf(
                                        standing.evaluation().design(),
                                        row.assessment().network())
                                .isEmpty())
                        .findFirst()
                        .orElse(best);
    }

    /** A board that was measured to pass is no gamble, whatever the odds of another like it. */
    private boolean hasPassed(Choice row) {
        return row == present
                && Measured.of(standing.evaluation(), row.assessment().network())
                        .filter(Measured::passes)
                        .isPresent();
    }

    /** The row that keeps the most. If a choice holds the limit, so must that, and no other near it may have far better odds. */
    private Choice bestBeside(Choice choice) {
        List<Choice> rivals = Stream.concat(
                        Stream.of(choice),
                        rows.stream()
                                .filter(row -> Shortlist.isAllowed(row)
                                        && (row.holds() || !choice.holds())
                                        && !row.isRiskierThan(
                                                choice.firstBuild().share())))
                .toList();
        Comparator<Choice> keeping = Comparator.comparingDouble(Choice::keptDb);
        return (choice.holds() ? Shortlist.holding(rivals, choice) : rivals.stream())
                .max(keeping)
                .orElse(choice);
    }

    /** The same with a choice among its rows. */
    Rework listing(Choice choice) {
        return rows.contains(choice)
                ? this
                : new Rework(
                        standing,
                        present,
                        Stream.concat(rows.stream(), Stream.of(choice))
                                .sorted(Comparator.comparingInt(
                                        row -> swapsFor(row).size()))
                                .toList());
    }

    /** What to do for a choice. */
    String instructionFor(Choice choice) {
        int swaps = swapsFor(choice).size();
        String stays =
                standing.soldered() && hasPassed(present) ? ", or keep this build, which passes as measured" : "";
        return swaps == 0 ? "Change nothing" : "Change " + Figures.parts(swaps) + stays;
    }

    /** What a choice changes and gains or that it stays, and what further changes would gain. */
    String wordsFor(Choice choice, Choice fresh) {
        String there = "the board " + standing.label();
        List<Swap> swaps = swapsFor(choice);
        Choice best = standing.soldered() ? bestBeside(choice) : fresh;
        double gain = best.keptDb() - choice.keptDb();
        String further = gain < Shortlist.NOISE || swapsFor(best).size() <= swaps.size()
                ? ""
                : " Changing " + Figures.parts(swapsFor(best).size()) + " would gain " + Figures.decibels(gain)
                        + (swaps.isEmpty() ? "." : " more.");
        if (swaps.isEmpty()) {
            return "This is " + there + "." + further;
        }
        return "Change " + swaps.stream().map(Swap::toString).collect(Collectors.joining(", and "))
                + ": " + there + " keeps " + present.keptWords() + ", at VSWR "
                + Figures.vswr(present.assessment().worstVswr()) + "." + further;
    }

    /** Every set of up to {@link #FEW} of some parts, the empty one first. */
    private static List<List<Element>> fewOf(List<Element> parts) {
        List<List<Element>> sets = new ArrayList<>(List.of(List.of()));
        for (Element part : parts) {
            sets.addAll(sets.stream()
                    .filter(set -> set.size() < FEW)
                    .map(set -> Stream.concat(set.stream(), Stream.of(part)).toList())
                    .toList());
        }
        return sets;
    }

    /** A network on the answer's own scenario. Parts that are there already have the tolerances of their elements. */
    private static Choice choiceOf(Network network, FullScenario scenario, Evaluation old) {
        List<Double> percents = network.valued().stream()
                .map(part -> old.parts().contains(part)
                        ? Elements.toleranceOf(old.elements().get(old.parts().indexOf(part)))
                        : Choice.percentOf(scenario, part))
                .toList();
        // A scenario knows its locked parts by their identity.
        List<Part> locked = new ArrayList<>(scenario.sites().locked());
        Network own = network.withValued(network.valued().stream()
                .map(part -> locked.contains(part) ? locked.remove(locked.indexOf(part)) : part)
                .toList());
        return Choice.of(FullAssessment.of(scenario, own), percents, old.posed(), new NullProgressMonitor());
    }
}
