package org.tunewright.compute.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Kit;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Scenario;

/**
 * Chooses the items of a {@link Kit} that give built units the best efficiency.
 *
 * <ol>
 * <li>Each ladder that was fitted with the kit's losses and strays is moved onto the kit's values by a short {@link StockChoice}.
 * <li>The best choices with a part fewer get one more at each place. Such a part may trim a coarse value or share a
 * tolerance, which a fit of free and exact values cannot see.
 * <li>All these are ranked on a sample of built units, and the best few walk on through the kit ({@link KitWalk}).
 * <li>If too few of the best one's units hold the limit, the leaders walk again with that as a demand.
 * </ol>
 *
 * <p>The answer does not depend on the number of cores.
 *
 * @since 1.1
 */
public final class KitChoice {
    /** The fitted forms of one size that are moved onto the kit. */
    private static final int FORMS = 16;
    /** The choices of one size that walk on. */
    private static final int WALKERS = 8;
    /** The choices that get one more part, and that walk again for the limit. */
    private static final int LEADERS = 3;
    /** What holding the limit may cost: 0.5 dB, as a ratio. */
    private static final double HOLDING_PRICE = 1.122;

    /** The figure of a walk for the limit when its units reflect twice the power that they may; see {@link SampleUnits}. */
    private static final double HOPELESS = 1e6;
    /** The walk asks for more yield than is needed, so a ladder that misses by a few per cent may still do. */
    private static final double HOLDING_MARGIN = 2;

    private final Scenario scenario;
    private final Problem problem;
    private final Optimiser optimiser;
    private final StockChoice stock;
    private List<Ladder> leaders = List.of();

    /** For a scenario with bands and a kit. The monitor is only asked whether to stop. */
    public KitChoice(Scenario scenario, IProgressMonitor monitor) {
        problem = scenario.problem();
        optimiser = new Optimiser(scenario, monitor);
        this.scenario = scenario;
        stock = new StockChoice(scenario, optimiser);
    }

    /**
     * Chooses for the next size; call it for one size after the other.
     *
     * @param fitted the forms of that size with free values, best first
     * @return the ladder with the best kept efficiency and, if too few of its units hold the limit, one not far behind of which enough do
     */
    public List<Ladder> grow(List<Ladder> fitted) {
        AllowedParts allowed = problem.allowed();
        Stream<Ladder> grown = leaders.stream()
                .flatMap(this::withOneMore)
                .filter(allowed::admitsFormOf)
                .filter(allowed::suitsDirectCurrent);
        List<KitWalk> starts = Stream.concat(
                        fitted.stream().limit(FORMS).toList().parallelStream()
                                .map(ladder -> walkFrom(onKit(ladder, Set.of()), Set.of())),
                        grown.toList().parallelStream()
                                .map(ladder -> walkFrom(ladder, Set.of()).scan()))
                .toList();
        // Half of the walkers are fitted forms: a grown ladder starts nearer to its end, and would crowd them out.
        int split = Math.min(FORMS, fitted.size());
        List<Scored> ranked = walked(
                Stream.concat(
                                best(starts.subList(0, split), WALKERS / 2),
                                best(starts.subList(split, starts.size()), WALKERS / 2))
                        .toList(),
                SampleUnits.Aim.KEPT);
        leaders = ranked.stream()
                .map(each -> each.walk.ladder())
                .distinct()
                .limit(LEADERS)
                .toList();
        return ranked.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(leaders.getFirst()), holding(ranked).stream())
                        .distinct()
                        .toList();
    }

    /** The best choice near some ladders of one form. */
    Ladder best(List<Ladder> ladders, Set<Integer> locked) {
        return walked(
                        ladders.stream()
                                .map(ladder -> walkFrom(onKit(ladder, locked), locked))
                                .toList(),
                        SampleUnits.Aim.KEPT)
                .getFirst()
                .walk
                .ladder();
    }

    private Ladder onKit(Ladder ladder, Set<Integer> locked) {
        return problem.allowed().permits(ladder, locked, problem.goal().center())
                ? ladder
                : stock.choose(ladder, locked, Double.POSITIVE_INFINITY)
                        .map(Fit::ladder)
                        .orElse(ladder);
    }

    private KitWalk walkFrom(Ladder ladder, Set<Integer> locked) {
        optimiser.requireNotCancelled();
        return new KitWalk(optimiser, scenario, ladder, locked, SampleUnits.Aim.KEPT);
    }

    private static Stream<KitWalk> best(List<KitWalk> walks, int count) {
        return walks.stream().sorted(Comparator.comparingDouble(KitWalk::score)).limit(count);
    }

    private static List<Scored> walked(List<KitWalk> walks, SampleUnits.Aim aim) {
        return walks.parallelStream()
                .map(walk -> new Scored(walk.descend(), walk.scoreOnAllRows(aim)))
                .sorted(Comparator.comparingDouble(Scored::loss))
                .toList();
    }

    /** A ladder of which enough units hold the limit, unless the best one is such a ladder or none is near enough. */
    private Optional<Ladder> holding(List<Scored> ranked) {
        double dearest = (1 + ranked.getFirst().loss) * HOLDING_PRICE - 1;
        if (ranked.getFirst().walk.holds()) {
            return Optional.empty();
        }
        List<KitWalk> walks = leaders.stream()
                .map(ladder -> new KitWalk(optimiser, scenario, ladder, Set.of(), SampleUnits.Aim.HOLDING))
                // One that misses by far would walk long and in vain.
                .filter(walk -> walk.score() < HOPELESS * dearest)
                .toList();
        return walked(walks, SampleUnits.Aim.HOLDING).stream()
                .filter(each -> each.loss < HOLDING_MARGIN * dearest)
                .map(each -> each.walk.ladder())
                .findFirst();
    }

    /** The ladder with the weakest inductor or capacitor at each place, and with each part split into two alike. */
    private Stream<Ladder> withOneMore(Ladder ladder) {
        Kit kit = problem.allowed().kit().orElseThrow();
        List<Ladder> grown = new ArrayList<>();
        List<Part> parts = ladder.parts();
        for (int node = 0; node <= parts.size(); node++) {
            for (Connection connection : Connection.values()) {
                // The places inside one arm are all the same.
                if (node == 0 || parts.get(node - 1).connection() != connection) {
                    boolean series = connection == Connection.SERIES;
                    // A value beyond the kit's stands for its first or its last item.
                    grown.add(ladder.with(node, kit.dress(new Part.Inductor(connection, series ? 1e-15 : 1))));
                    grown.add(ladder.with(node, kit.dress(new Part.Capacitor(connection, series ? 1 : 1e-18))));
                }
            }
        }
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            boolean adds = part.nominal() instanceof Part.Inductor == (part.connection() == Connection.SERIES);
            Part half = kit.dress(
                    part.nominal().withValue(0, kit.itemOf(part).orElseThrow().modelValue() * (adds ? 0.5 : 2)));
            grown.add(ladder.replacing(i, half).with(i, half));
        }
        return grown.stream();
    }

    private record Scored(KitWalk walk, double loss) {}
}
