package org.tunewright.compute.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.fit.Kernel;
import org.tunewright.compute.internal.fit.Percentile;
import org.tunewright.compute.internal.fit.Slant;
import org.tunewright.compute.internal.fit.Variables;
import org.tunewright.compute.internal.stage.Grid;
import org.tunewright.compute.internal.stock.Shelf;
import org.tunewright.compute.internal.stock.StockItem;

/**
 * Walks through a stock from one choice of items to better ones, judged on built units. The figure is a {@link Percentile} of a maximum over values that come in steps, so it has no slope to follow: this is a pattern search (Hooke and Jeeves). It moves one, two and three values at once, because parts that resonate make up for each other, and only a joint move stays in their valley. One thread may use it.
 */
final class StockWalk {
    /** The first stride is one step of E24. */
    private static final double FIRST_STRIDE = 1.1;

    /** A kit with finer steps is walked again in strides so many times shorter. */
    private static final int SHRINK = 3;

    /** A smaller gain is the sample's noise. */
    private static final double GAIN = 1 - 2e-4;

    /** The steps of two values; the signs are tried both ways. */
    private static final int[][] PAIR_STEPS = {{1, 1}, {1, -1}, {2, 1}, {2, -1}, {1, 2}, {1, -2}};

    /**
     * A part's burden falls no faster than the power that is delivered, so with a higher power than 1 on the excess it always pays
     * to give up efficiency for a rating. The step keeps a walk from ending just beyond one.
     */
    private static final int EXCESS_POWER = 4;

    private static final double EXCESS_STEP = 1.5;

    /** What holds the walk to the ratings, if it is held to them. */
    private final Optional<Compliance> ratings;

    private final Fitter fitter;
    private final Variables form;
    /** The slots that it chooses items for. The shelves, the picks and the moves have one entry for each. */
    private final int[] free;

    private final List<Shelf> shelves;
    private final double[] logs;
    private final double[] tolerances;
    private final Slant[] slants;
    /** The slant of each item that was tried, if it is judged on first builds. */
    private final Optional<Map<StockItem, Slant>> known;

    private final Percentile.Aim aim;
    private final Grid grid;
    private final Percentile units;

    /** The circuit of the items that were tried last. */
    private Kernel kernel;

    private int[] kernelPicks;
    private int[] picks;
    private double score;

    /** Starts from the items that are nearest to a network's values, and judges on so many units. A sparing walk keeps the ratings, and a doubting one judges on first builds. */
    StockWalk(Fitter fitter, Network start, Percentile.Aim aim, int count, boolean sparing, boolean doubting) {
        known = doubting ? Optional.of(new IdentityHashMap<>()) : Optional.empty();
        ratings = Optional.of(new Compliance(fitter.scenario())).filter(any -> sparing);
        fitter.requireNotCancelled();
        this.fitter = fitter;
        this.aim = aim;
        form = Variables.fixed(fitter.scenario(), Fitter.dress(fitter.scenario(), start));
        free = IntStream.range(0, form.start.length)
                .filter(slot -> form.shelfOf(slot)
                        .filter(shelf -> !shelf.items().isEmpty())
                        .isPresent())
                .toArray();
        shelves = Arrays.stream(free)
                .mapToObj(slot -> form.shelfOf(slot).orElseThrow())
                .toList();
        picks = IntStream.range(0, free.length)
                .map(i -> shelves.get(i).nearest(form.component(free[i])))
                .toArray();

        Variables variables = variablesOf(picks);
        logs = variables.start.clone();
        // A locked part scatters too.
        List<Part> parts = start.valued();
        tolerances = IntStream.range(0, logs.length)
                .mapToDouble(slot -> Stocking.toleranceOf(fitter.scenario(), parts.get(form.partOf(slot))))
                .toArray();
        slants = new Slant[logs.length];
        Arrays.setAll(slants, slot -> doubting ? Slant.of(fitter.scenario(), variables.component(slot)) : Slant.NONE);

        grid = fitter.rows().around(variables);
        kernel = new Kernel(variables, grid, false);
        kernelPicks = picks;
        units = new Percentile(logs.length, grid.size, count, doubting);
        score = scoreOf(picks, Double.POSITIVE_INFINITY);
    }

    /** Tries each value alone over its whole range, which finds the use of a part that was just added. */
    StockWalk scan() {
        for (int i = 0; i < free.length; i++) {
            int stride = strideOf(i);
            int[] from = picks;
            for (int pick = from[i] % stride; pick < shelves.get(i).items().size(); pick += stride) {
                int[] trial = from.clone();
                trial[i] = pick;
                attempt(trial);
            }
        }
        return this;
    }

    /** Moves until no move gains. */
    StockWalk descend() {
        int[] strides = IntStream.range(0, free.length).map(this::strideOf).toArray();
        List<int[]> moves = moves();
        boolean finest;
        do {
            // The moves are tried in a ring, until a whole turn has brought nothing.
            for (int move = 0, idle = 0; idle < moves.size(); move = (move + 1) % moves.size()) {
                fitter.requireNotCancelled();
                idle++;
                while (attempt(moved(moves.get(move), strides))) {
                    idle = 1;
                }
            }
            finest = Arrays.stream(strides).allMatch(stride -> stride <= 1);
            Arrays.setAll(strides, i -> Math.max(1, strides[i] / SHRINK));
        } while (!finest);
        return this;
    }

    Network network() {
        return variablesOf(picks).network();
    }

    /** The figure on the few rows that the walk looks at. */
    double score() {
        return score;
    }

    /** The figure for any aim, on all the rows. */
    double scoreOnAllRows(Percentile.Aim other) {
        load(picks);
        Grid all = fitter.rows().all;
        return new Percentile(logs.length, all.size, Percentile.FULL, known.isPresent())
                .score(
                        new Kernel(variablesOf(picks), all, false),
                        logs,
                        tolerances,
                        slants,
                        other,
                        Double.POSITIVE_INFINITY);
    }

    private int strideOf(int index) {
        List<StockItem> items = shelves.get(index).items();
        double span = Math.log(items.getLast().value() / items.getFirst().value());
        return Math.clamp(Math.round(items.size() * Math.log(FIRST_STRIDE) / span), 1, items.size());
    }

    private List<int[]> moves() {
        List<int[]> moves = new ArrayList<>();
        for (int a = 0; a < free.length; a++) {
            addMove(moves, new int[] {a}, 1);
            for (int b = 0; b < a; b++) {
                for (int[] steps : PAIR_STEPS) {
                    addMove(moves, new int[] {a, b}, steps);
                }
                for (int c = 0; c < b; c++) {
                    for (int signs = 0; signs < 4; signs++) {
                        addMove(moves, new int[] {a, b, c}, 1, signs % 2 * 2 - 1, signs / 2 * 2 - 1);
                    }
                }
            }
        }
        return moves;
    }

    private void addMove(List<int[]> moves, int[] among, int... steps) {
        int[] move = new int[picks.length];
        for (int i = 0; i < among.length; i++) {
            move[among[i]] = steps[i];
        }
        moves.add(move);
        moves.add(Arrays.stream(move).map(step -> -step).toArray());
    }

    private int[] moved(int[] move, int[] strides) {
        int[] trial = new int[picks.length];
        Arrays.setAll(
                trial,
                i -> Math.clamp(
                        picks[i] + (long) move[i] * strides[i],
                        0,
                        shelves.get(i).items().size() - 1));
        return trial;
    }

    private boolean attempt(int[] trial) {
        double found = Arrays.equals(trial, picks) ? score : scoreOf(trial, score * GAIN);
        if (!(found < score)) {
            return false;
        }
        picks = trial;
        score = found;
        return true;
    }

    private double scoreOf(int[] trial, double toBeat) {
        load(trial);
        // Items of one series differ in their value alone. Others each bring their own physics.
        for (int i = 0; i < free.length; i++) {
            List<StockItem> items = shelves.get(i).items();
            if (!items.get(trial[i]).behavesLike(items.get(kernelPicks[i]))) {
                kernel = new Kernel(variablesOf(trial), grid, false);
                kernelPicks = trial;
            }
        }
        double loss = units.score(kernel, logs, tolerances, slants, aim, toBeat);
        // The burdens take longer than the loss, so they are found only for a trial that could win.
        if (ratings.isEmpty() || !(loss < toBeat)) {
            return loss;
        }
        double excess = ratings.get().roughExcess(variablesOf(trial).network());
        return excess > 1 ? (1 + loss) * EXCESS_STEP * Math.pow(excess, EXCESS_POWER) - 1 : loss;
    }

    private void load(int[] trial) {
        for (int i = 0; i < free.length; i++) {
            StockItem item = shelves.get(i).items().get(trial[i]);
            logs[free[i]] = Math.log(item.marked());
            tolerances[free[i]] = item.tolerance();
            if (known.isPresent() && item.part().isPresent()) {
                slants[free[i]] = known.get()
                        .computeIfAbsent(
                                item,
                                key -> Slant.of(fitter.scenario(), key.part().orElseThrow()));
            }
        }
    }

    private Variables variablesOf(int[] trial) {
        Network network = form.network();
        for (int i = 0; i < free.length; i++) {
            network = form.placed(network, free[i], shelves.get(i).items().get(trial[i]));
        }
        return Variables.fixed(fitter.scenario(), network);
    }
}
