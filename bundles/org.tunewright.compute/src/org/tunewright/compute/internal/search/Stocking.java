package org.tunewright.compute.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.fit.Fitted;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.fit.Percentile;
import org.tunewright.compute.internal.fit.Variables;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.stock.StockItem;

/**
 * Fills forms that were fitted with free values from a stock, whatever its kind. The best forms there need not be the best here: a part that earns nothing with free values can trim its neighbour.
 *
 * <ol>
 * <li>{@link Branching} moves each form onto the stock's values. If the stock states no tolerances, that is all.
 * <li>Otherwise the choices are ranked on a few built units, beside smaller ones with a trimmer, and the best few {@link StockWalk walk} on, over more.
 * <li>If too few of the best one's units hold the limit, they all walk again with that as a demand.
 *   <li>If a part of such a choice passes a rating, steps 2 and 3 are done again by walks that spare the parts. Among the smaller
 *       choices with a trimmer are those with one part split in two, which share its voltage or its heat.
 * </ol>
 *
 * <p>With parts of real series the built units are first builds: they are off by their models' doubts too. So the search does not
 * lean on what it knows least.
 *
 * <p>The answer does not depend on the number of cores.
 */
public final class Stocking {
    /** Forms are tried in batches of a fixed size, so that what they must beat does not depend on the number of cores. */
    private static final int BATCH = 4;
    /** The fitted forms that a rough sample lets through, and as many with a trimmer. One of those starts nearer to its end, and would crowd the others out. */
    private static final int CONTENDERS = 8;

    /** Those of them that walk on. With 8 the best that holds the limit was missed now and then. */
    private static final int WALKERS = 12;

    /** The choices that get one more part. */
    private static final int LEADERS = 3;

    /** What holding the limit may cost: 0.5 dB, as a ratio. */
    private static final double HOLDING_PRICE = 1.122;

    /** The figure of a walk for the limit when its units reflect twice the power that they may; see {@link Percentile}. */
    private static final double HOPELESS = 1e6;

    /** The walk asks for more yield than is needed, so a ladder that misses by a few per cent may still do. */
    private static final double HOLDING_MARGIN = 2;

    /** A network that bears under a tenth of the power is not walked to one that bears it all: that would give up the match. */
    private static final double BEYOND_SPARING = 10;

    private final Fitter fitter;
    private final FullScenario scenario;
    private final Compliance rules;
    /** Whether its walks keep the ratings. */
    private final boolean sparing;
    /** Whether they are judged on first builds. */
    private final boolean doubting;

    private List<Network> leaders = List.of();

    /** For a scenario whose stock is discrete. */
    public Stocking(Fitter fitter) {
        this(fitter, false, fitter.scenario().stock().isOfSeries());
    }

    private Stocking(Fitter fitter, boolean sparing, boolean doubting) {
        this.doubting = doubting;
        this.fitter = fitter;
        this.sparing = sparing;
        scenario = fitter.scenario();
        rules = new Compliance(scenario);
    }

    /** The tolerance of a part, as a fraction: its own if it is locked, or else that of the stock's item. */
    public static double toleranceOf(FullScenario scenario, Part part) {
        if (part.nominal() instanceof Device device
                && scenario.sites().toleranceOf(part).isEmpty()) {
            // One tolerance serves all its values, so it is the widest of its pieces'.
            return device.components().stream()
                    .mapToDouble(piece -> toleranceOf(scenario, piece))
                    .max()
                    .orElse(0);
        }
        return scenario.sites()
                .toleranceOf(part)
                .orElseGet(() -> scenario.stock()
                        .itemOf(part)
                        .map(StockItem::tolerance)
                        .orElse(scenario.stock().lines().toleranceOf(part).orElse(0)));
    }

    /** The best choice near some networks of one form. Where the stock lacks a kind of part, its value stays. */
    public Network nearest(List<Network> starts) {
        List<Network> stocked = starts.stream().map(this::stocked).toList();
        if (!scenario.stock().toleranced()) {
            return Collections.min(
                    stocked,
                    Comparator.comparingDouble(
                            network -> FullAssessment.of(scenario, network).cost()));
        }
        Network best = bestNear(stocked).orElseThrow();
        // To spare the parts by giving up the match would be no improvement of a network.
        return keepsRatings(best)
                ? best
                : new Stocking(fitter, true, doubting)
                        .bestNear(stocked)
                        .filter(spared -> FullAssessment.of(scenario, spared).meetsGoal())
                        .orElse(best);
    }

    /**
     * A choice that was found near a stocked network, unless it gives up the goal, or the yield that the network had. Then
     * it is the best that keeps them, which may be the network itself.
     */
    public Network noWorseThan(Network given, Network found) {
        StockWalk before = inProduction().walkFrom(given);
        boolean met = FullAssessment.of(scenario, given).meetsGoal();
        double excess = before.scoreOnAllRows(Percentile.Aim.YIELD);
        double loss = before.scoreOnAllRows(Percentile.Aim.KEPT);
        Predicate<Network> isNoWorse = network -> {
            StockWalk after = inProduction().walkFrom(network);
            return after.scoreOnAllRows(Percentile.Aim.KEPT) <= loss
                    && (!met
                            || FullAssessment.of(scenario, network).meetsGoal()
                                    && after.scoreOnAllRows(Percentile.Aim.YIELD) <= Math.max(1, excess));
        };
        return Optional.of(found)
                .filter(isNoWorse)
                .or(() -> Optional.of(
                                new StockWalk(fitter, given, Percentile.Aim.HOLDING, Percentile.FULL, false, false)
                                        .descend()
                                        .network())
                        .filter(isNoWorse))
                .orElse(given);
    }

    private Optional<Network> bestNear(List<Network> starts) {
        return walked(starts.stream().map(this::walkFrom).toList(), Percentile.Aim.KEPT).stream()
                .findFirst()
                .map(this::trimmed);
    }

    /** A walk moves only what is on a shelf. Resistors and lines are fitted beside its items, if built units gain by it. */
    private Network trimmed(Scored choice) {
        Network walked = choice.walk.network();
        Variables all = Variables.fixed(scenario, walked);
        Variables rest =
                new Variables(scenario, walked, slot -> all.shelfOf(slot).isPresent());
        if (rest.isFixed()) {
            return walked;
        }
        Network fitted = fitter.refine(rest).network();
        boolean gains = walkFrom(fitted).scoreOnAllRows(Percentile.Aim.KEPT) < choice.loss;
        return gains && keepsRatings(fitted) ? fitted : walked;
    }

    private boolean isWorthWalking(Network start) {
        return !sparing || rules.roughExcess(start) < BEYOND_SPARING;
    }

    private boolean keepsRatings(Network network) {
        return scenario.drive().watts() == 0 || rules.keepsRatings(FullAssessment.of(scenario, network));
    }

    /** The best choices over built units at the last size. */
    List<Network> leaders() {
        return leaders;
    }

    /** The choices of one size, given its fits, best first, and smaller choices with a trimmer. */
    List<Network> choose(List<Fitted> fits, List<Network> trimmed, int count) {
        if (!scenario.stock().toleranced()) {
            return withExactValues(fits, count);
        }
        List<Network> best = overBuiltUnits(fits, trimmed);
        if (best.stream().allMatch(this::keepsRatings)) {
            return best;
        }
        // Those that pass a rating are offered too: they tell what the ratings cost.
        Stocking careful = new Stocking(fitter, true, doubting);
        List<Network> spared = careful.overBuiltUnits(fits, trimmed);
        leaders = Stream.concat(leaders.stream(), careful.leaders.stream())
                .distinct()
                .toList();
        return Stream.concat(best.stream(), spared.stream()).distinct().toList();
    }

    private List<Network> withExactValues(List<Fitted> fits, int count) {
        List<Fitted> chosen = new ArrayList<>();
        for (int from = 0; from < fits.size(); from += BATCH) {
            double toBeat = chosen.isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : chosen.getFirst().vswr();
            // No choice beats its free values, but a rough fit may be 1 % above their best.
            chosen.addAll(fits.subList(from, Math.min(fits.size(), from + BATCH)).parallelStream()
                    .filter(fit -> fit.vswr() < toBeat * 1.01)
                    .flatMap(fit -> Branching.choose(fitter, fit.network(), toBeat).stream())
                    .toList());
            chosen.sort(Fitted.BEST_FIRST);
        }
        return chosen.stream()
                .map(fit -> FullAssessment.of(scenario, fit.network()))
                .filter(whole -> IdleParts.lean(scenario, whole) == whole)
                .limit(count)
                .map(FullAssessment::network)
                .toList();
    }

    /** The choice with the best kept efficiency and, if too few of its units hold the limit, one not far behind of which enough do. */
    private List<Network> overBuiltUnits(List<Fitted> fits, List<Network> trimmed) {
        List<StockWalk> contenders = new ArrayList<>();
        contenders.addAll(best(
                fits.parallelStream()
                        .map(fit -> stocked(fit.network()))
                        .filter(this::isWorthWalking)
                        .map(this::roughWalkFrom),
                CONTENDERS));
        contenders.addAll(best(
                trimmed.parallelStream()
                        .filter(network -> rules.hasKindsOf(network.valued()) && rules.suitsDirectCurrent(network))
                        .map(this::roughWalkFrom)
                        .filter(walk -> isWorthWalking(walk.network()))
                        .map(StockWalk::scan),
                CONTENDERS));
        List<StockWalk> walkers = best(contenders.parallelStream().map(rough -> walkFrom(rough.network())), WALKERS);
        List<Scored> ranked = walked(walkers, Percentile.Aim.KEPT);
        List<Network> ends = ranked.stream().map(each -> each.walk.network()).toList();
        leaders = ends.stream().limit(LEADERS).toList();
        return Stream.concat(
                        leaders.stream().limit(1),
                        ranked.stream().limit(1).flatMap(first -> holding(first, ends).stream()))
                .distinct()
                .toList();
    }

    /**
     * A choice of which enough units hold the limit, unless the best one is such a choice or none is near enough. If no first
     * build gets there, it is the nearest that holds it in production, or else with exact values: that one has the better odds.
     */
    private Optional<Network> holding(Scored best, List<Network> ends) {
        if (best.walk.scoreOnAllRows(Percentile.Aim.YIELD) <= 1) {
            return Optional.empty();
        }
        Scored produced = inProduction(best, Percentile.Aim.KEPT);
        double dearest = (1 + produced.loss) * HOLDING_PRICE - 1;
        // The form that holds the limit most cheaply is often not among those that deliver most.
        List<StockWalk> walks = ends.stream()
                .map(network ->
                        new StockWalk(fitter, network, Percentile.Aim.HOLDING, Percentile.FULL, sparing, doubting))
                // One that misses by far would walk long and in vain.
                .filter(walk -> walk.score() < HOPELESS * dearest)
                .toList();
        List<Scored> nearest = walked(walks, Percentile.Aim.HOLDING);
        return nearest.stream()
                .filter(each -> inProduction(each, Percentile.Aim.HOLDING).loss < HOLDING_MARGIN * dearest)
                .map(each -> each.walk.network())
                .findFirst()
                .or(() -> doubting ? inProduction().holding(produced, ends) : Optional.empty())
                .or(() -> nearest.stream()
                        .filter(each -> doubting && inProduction(each, Percentile.Aim.KEPT).loss < dearest)
                        .map(each -> each.walk.network())
                        .filter(network -> FullAssessment.of(scenario, network).meetsGoal())
                        .findFirst());
    }

    /** The same with walks that know only the tolerances. */
    private Stocking inProduction() {
        return doubting ? new Stocking(fitter, sparing, false) : this;
    }

    private Scored inProduction(Scored choice, Percentile.Aim aim) {
        if (!doubting) {
            return choice;
        }
        StockWalk walk = inProduction().walkFrom(choice.walk.network());
        return new Scored(walk, walk.scoreOnAllRows(aim));
    }

    private Network stocked(Network network) {
        if (scenario.stock().lines().exist()) {
            return Widths.best(fitter, network);
        }
        return rules.isStocked(network)
                ? network
                : Branching.choose(fitter, network, Double.POSITIVE_INFINITY)
                        .map(Fitted::network)
                        .orElse(network);
    }

    StockWalk walkFrom(Network network) {
        return new StockWalk(fitter, network, Percentile.Aim.KEPT, Percentile.FULL, sparing, doubting);
    }

    private StockWalk roughWalkFrom(Network network) {
        return new StockWalk(fitter, network, Percentile.Aim.KEPT, Percentile.ROUGH, sparing, doubting);
    }

    private static List<StockWalk> best(Stream<StockWalk> walks, int count) {
        // Orders within one arm are one circuit, and show that by their equal scores.
        Set<Long> seen = new HashSet<>();
        return walks.toList().stream()
                .sorted(Comparator.comparingDouble(StockWalk::score))
                .filter(walk -> seen.add(Math.round(1e9 * Math.log(walk.score()))))
                .limit(count)
                .toList();
    }

    /** A walk sees few rows, so the ends of the walks are ranked on all. Several often end at one choice. */
    private List<Scored> walked(List<StockWalk> walks, Percentile.Aim aim) {
        Set<Network> ends = new HashSet<>();
        return walks.parallelStream().map(StockWalk::descend).toList().stream()
                .filter(walk -> ends.add(walk.network()))
                .toList()
                .parallelStream()
                .filter(walk -> !sparing || keepsRatings(walk.network()))
                .map(walk -> new Scored(walk, walk.scoreOnAllRows(aim)))
                .sorted(Comparator.comparingDouble(Scored::loss))
                .toList();
    }

    private record Scored(StockWalk walk, double loss) {}
}
