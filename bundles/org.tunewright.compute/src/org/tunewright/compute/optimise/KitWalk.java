package org.tunewright.compute.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Kit;
import org.tunewright.compute.goal.Scenario;

/**
 * Walks through a kit from one choice of items to better ones, judged on {@link SampleUnits built units}. The figure is a
 * percentile of a maximum over values that come in steps, so it has no slope to follow: this is a pattern search (Hooke
 * and Jeeves). It moves one, two and three values at once, because parts that resonate make up for each other, and
 * only a joint move stays in their valley. One thread may use it.
 */
final class KitWalk {
    /** The first stride is one step of E24. */
    private static final double FIRST_STRIDE = 1.1;
    /** A kit with finer steps is walked again in strides so many times shorter. */
    private static final int SHRINK = 3;
    /** A smaller gain is the sample's noise. */
    private static final double GAIN = 1 - 2e-4;
    /** The steps of two values; the signs are tried both ways. */
    private static final int[][] PAIR_STEPS = {{1, 1}, {1, -1}, {2, 1}, {2, -1}, {1, 2}, {1, -2}};

    private final Optimiser optimiser;
    private final Scenario scenario;
    private final Ladder form;
    /** For each part, the items that it may be; none if it stays as it is. */
    private final List<List<Kit.Item>> shelves;
    /** The indices of the parts that have a shelf. */
    private final int[] free;

    private final int[] slotOfPart;
    private final double[] logs;
    private final double[] tolerances;
    private final boolean measured;
    private final SampleUnits.Aim aim;
    private final Grid grid;
    private final SampleUnits units;
    private final Kernel kernel;
    private int[] picks;
    private double score;

    /** Starts from the items that are nearest to a ladder's values. */
    KitWalk(Optimiser optimiser, Scenario scenario, Ladder start, Set<Integer> locked, SampleUnits.Aim aim) {
        this.optimiser = optimiser;
        this.scenario = scenario;
        this.aim = aim;
        form = start;
        Kit kit = scenario.allowed().kit().orElseThrow();
        List<Part> parts = start.parts();
        shelves = IntStream.range(0, parts.size())
                .mapToObj(i -> locked.contains(i) ? List.<Kit.Item>of() : shelfOf(kit, parts.get(i)))
                .toList();
        free = IntStream.range(0, parts.size())
                .filter(i -> !shelves.get(i).isEmpty())
                .toArray();
        slotOfPart = new int[parts.size()];
        Arrays.setAll(slotOfPart, i -> i == 0 ? 0 : slotOfPart[i - 1] + Variables.slotsOf(parts.get(i - 1)));
        picks = new int[parts.size()];
        for (int i : free) {
            Part part = parts.get(i);
            picks[i] = part.vendorOf(0)
                    .flatMap(vendor -> kit.itemOf(part))
                    .map(shelves.get(i)::indexOf)
                    .orElseGet(() -> Kit.nearest(shelves.get(i), part.values().getFirst()));
        }
        measured = Arrays.stream(free)
                .anyMatch(i -> shelves.get(i).getFirst().part().vendorOf(0).isPresent());
        Variables variables = variablesOf(picks);
        logs = variables.start.clone();
        tolerances = new double[logs.length];
        // A locked part of the kit scatters too.
        locked.forEach(i -> kit.itemOf(parts.get(i)).ifPresent(item -> tolerances[slotOfPart[i]] = item.tolerance()));
        grid = optimiser.rowsFor(variables);
        kernel = new Kernel(variables, grid, false);
        units = new SampleUnits(logs.length, grid.size);
        score = scoreOf(picks, Double.POSITIVE_INFINITY);
    }

    /** Tries each value alone over its whole range, which finds the use of a part that was just added. */
    KitWalk scan() {
        for (int i : free) {
            int stride = strideOf(i);
            int[] from = picks;
            for (int pick = from[i] % stride; pick < shelves.get(i).size(); pick += stride) {
                int[] trial = from.clone();
                trial[i] = pick;
                attempt(trial);
            }
        }
        return this;
    }

    /** Moves until no move gains. */
    KitWalk descend() {
        int[] strides = new int[picks.length];
        Arrays.stream(free).forEach(i -> strides[i] = strideOf(i));
        List<int[]> moves = moves();
        boolean finest;
        do {
            // The moves are tried in a ring, until a whole turn has brought nothing.
            for (int move = 0, idle = 0; idle < moves.size(); move = (move + 1) % moves.size()) {
                optimiser.requireNotCancelled();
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

    Ladder ladder() {
        return ladderOf(picks);
    }

    /** The figure on the few rows that the walk looks at. */
    double score() {
        return score;
    }

    /** The figure for any aim, on all the rows. */
    double scoreOnAllRows(SampleUnits.Aim other) {
        load(picks);
        Grid all = optimiser.rows();
        return new SampleUnits(logs.length, all.size)
                .score(new Kernel(variablesOf(picks), all, false), logs, tolerances, other, Double.POSITIVE_INFINITY);
    }

    /** Whether enough units hold their limits, with a margin. */
    boolean holds() {
        return scoreOnAllRows(SampleUnits.Aim.YIELD) <= 1;
    }

    private static List<Kit.Item> shelfOf(Kit kit, Part part) {
        boolean inductor = part.nominal() instanceof Part.Inductor;
        return inductor || part.nominal() instanceof Part.Capacitor ? kit.items(inductor) : List.of();
    }

    private int strideOf(int part) {
        List<Kit.Item> shelf = shelves.get(part);
        double decades =
                Math.log(shelf.getLast().modelValue() / shelf.getFirst().modelValue());
        return (int) Math.clamp(Math.round(shelf.size() * Math.log(FIRST_STRIDE) / decades), 1, shelf.size());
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
            move[free[among[i]]] = steps[i];
        }
        moves.add(move);
        moves.add(Arrays.stream(move).map(step -> -step).toArray());
    }

    private int[] moved(int[] move, int[] strides) {
        int[] trial = picks.clone();
        for (int i : free) {
            trial[i] = Math.clamp(
                    picks[i] + (long) move[i] * strides[i], 0, shelves.get(i).size() - 1);
        }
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
        // Modelled items differ in their value alone; measured ones each bring their own data.
        return units.score(
                measured ? new Kernel(variablesOf(trial), grid, false) : kernel, logs, tolerances, aim, toBeat);
    }

    private void load(int[] trial) {
        for (int i : free) {
            Kit.Item item = shelves.get(i).get(trial[i]);
            logs[slotOfPart[i]] = Math.log(item.part().values().getFirst());
            tolerances[slotOfPart[i]] = item.tolerance();
        }
    }

    private Variables variablesOf(int[] trial) {
        return new Variables(ladderOf(trial), slot -> true, scenario);
    }

    private Ladder ladderOf(int[] trial) {
        List<Part> parts = new ArrayList<>(form.parts());
        for (int i : free) {
            parts.set(i, shelves.get(i).get(trial[i]).placedAt(parts.get(i)));
        }
        return new Ladder(parts);
    }
}
