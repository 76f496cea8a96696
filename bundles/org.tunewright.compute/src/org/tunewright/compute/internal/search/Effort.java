package org.tunewright.compute.internal.search;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Objective;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.sweep.Reflection;

/**
 * How widely a {@link FormSearch} looks. These numbers are all that differs between its uses. Each use starts from the
 * least effort, and names what it adds. Immutable once it is handed out.
 */
public final class Effort {

    /** For an answer that must come within a few frames. */
    public static final Effort QUICK =
            new Effort().growing(3, 2).givingUpAt(best -> best).offering(1);

    private static final int ALL = Integer.MAX_VALUE;

    /** With tolerances, a fit is given up once it loses about 0.3 dB more than a smaller network. */
    private static final double SCATTER_MARGIN = 1.07;

    /** A form that is a little worse may win beside another ladder or other throws. */
    private static final double HOPEFUL = 1.15;

    private static final DoubleUnaryOperator NEVER = best -> Double.MAX_VALUE;

    private int parents;
    private int grownStarts = 1;
    private IntUnaryOperator randomStarts = size -> 0;
    private int rounds = 1;
    private int leaders;
    private int secondStarts;
    private DoubleUnaryOperator toBeat = NEVER;
    private int offered;

    private Effort() {}

    /** From seeds that are good already: it tries the neighbours of so many of the best, and gives up on none. */
    public static Effort around(int parents) {
        return new Effort().growing(parents, ALL / 2).polishing(2);
    }

    /** For forms that are given: it spends all its time on their starts. */
    public static Effort ofStarts(int randomStarts) {
        return new Effort().startingAtRandom(size -> randomStarts).polishing(6).restarting(12);
    }

    /** What finds the best network of a scenario in the time that a user will wait. */
    public static Effort of(FullScenario scenario) {
        Setting setting = scenario.setting();
        boolean discrete = scenario.stock().discrete();
        if (setting.hasSites()) {
            return ofSites(setting);
        }
        if (setting.feeds().size() > 1) {
            return ofCircuits(discrete).startingAtRandom(size -> 2).inRounds(3);
        }
        if (setting.throwCount() > 0) {
            return ofCircuits(discrete).startingAtRandom(size -> 6).inRounds(2);
        }
        Effort everyForm = new Effort().growing(ALL, 4);
        if (scenario.stock().toleranced()) {
            // A kit's narrow range of values and its losses leave a form few optima.
            return everyForm
                    .startingAtRandom(size -> size <= 4 ? 16 : 4)
                    .givingUpAt(Effort::beyondScatter)
                    .offering(16);
        }
        everyForm.startingAtRandom(size -> size <= 5 ? 24 : 16).polishing(12).restarting(12);
        // A form that is no better than a smaller one with free values may still be the best from a stock.
        return discrete
                ? everyForm.offering(60)
                : everyForm.givingUpAt(best -> best).offering(48);
    }

    /** For one feed of several, as a scenario of its own. The search of them all has tried many starts already. */
    static Effort ofOneFeed(FullScenario alone) {
        Effort effort = of(alone);
        IntUnaryOperator whole = effort.randomStarts;
        return effort.startingAtRandom(size -> whole.applyAsInt(size) / 3)
                .inRounds(1)
                .polishing(effort.leaders / 3)
                .restarting(effort.secondStarts / 3);
    }

    /** The forms of one size and feed that grow on. */
    int parents() {
        return parents;
    }

    /** Of one form. It has about as many parents as parts, and the best few hold what growing can find. */
    int grownStarts() {
        return grownStarts;
    }

    /** Of one form, by its size. They find the rare, tightly coupled optima, and take most of the time. */
    IntUnaryOperator randomStarts() {
        return randomStarts;
    }

    /** Those in which the feeds take turns at one size. */
    public int rounds() {
        return rounds;
    }

    /** The best of a turn, which are fitted finely. */
    int leaders() {
        return leaders;
    }

    /** The further random starts of a leader, which may hold a better optimum than its first ones found. */
    int secondStarts() {
        return secondStarts;
    }

    /** From the best VSWR so far, that at which a fit is given up. */
    DoubleUnaryOperator toBeat() {
        return toBeat;
    }

    /** The fits of one size that are considered for an offer. */
    int offered() {
        return offered;
    }

    /**
     * The forms of several circuits together are too many to try them all: 24 are those of two parts, and most of three.
     * Coarse values change the order of the forms, so more of them are moved onto a stock.
     */
    private static Effort ofCircuits(boolean discrete) {
        return new Effort()
                .growing(24, 1)
                .polishing(4)
                .givingUpAt(best -> HOPEFUL * best)
                .offering(discrete ? 8 : 2);
    }

    /** A new part's value is scanned, so a form needs few starts. Of many sites only the best forms grow on. */
    private static Effort ofSites(Setting setting) {
        boolean few = setting.use().sites().size() <= SiteMoves.FEW;
        boolean alone = setting.throwCount() == 0
                && setting.feeds().stream()
                        .allMatch(feed -> feed.board().slots().isEmpty());
        return new Effort()
                .growing(few ? 64 : 6, 3)
                .startingAtRandom(size -> few && size > 1 ? 2 : 0)
                .inRounds(alone ? 1 : 2)
                .polishing(2)
                .givingUpAt(alone && few ? NEVER : best -> HOPEFUL * best)
                .offering(alone ? 6 : 2);
    }

    private static double beyondScatter(double best) {
        return Objective.vswrOf((1 + Reflection.lossRatio(Math.min(best, 1e9))) * SCATTER_MARGIN - 1);
    }

    private Effort growing(int forms, int starts) {
        parents = forms;
        grownStarts = starts;
        return this;
    }

    private Effort startingAtRandom(IntUnaryOperator bySize) {
        randomStarts = bySize;
        return this;
    }

    private Effort inRounds(int count) {
        rounds = count;
        return this;
    }

    private Effort polishing(int count) {
        leaders = count;
        return this;
    }

    private Effort restarting(int count) {
        secondStarts = count;
        return this;
    }

    private Effort givingUpAt(DoubleUnaryOperator fromBest) {
        toBeat = fromBest;
        return this;
    }

    private Effort offering(int count) {
        offered = count;
        return this;
    }
}
