package org.tunewright.compute.internal.search;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.fit.Fitted;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.sweep.Reflection;

/**
 * How widely a {@link FormSearch} looks. These numbers are all that differs between its uses.
 *
 * @param parents the forms of one size and feed that grow on
 * @param grownStarts of one form; it has about as many parents as parts, and the best few hold what growing can find
 * @param randomStarts of one form, by its size. They are for the rare, tightly coupled optima that no parent leads to, and take most of the time.
 * @param rounds in which the feeds take turns at one size
 * @param leaders the best of a turn, which are fitted finely
 * @param secondStarts the further random starts of a leader, which may hold a better optimum than its first ones found
 * @param toBeat from the best VSWR so far, that at which a fit is given up
 * @param offered the fits of one size that are considered for an offer
 */
public record Effort(
        int parents,
        int grownStarts,
        IntUnaryOperator randomStarts,
        int rounds,
        int leaders,
        int secondStarts,
        DoubleUnaryOperator toBeat,
        int offered) {
    /** For an answer that must come within a few frames. */
    public static final Effort QUICK = new Effort(3, 2, size -> 0, 1, 0, 0, best -> best, 1);

    /** With tolerances, a fit is given up once it loses about 0.3 dB more than a smaller network: they would not make up for that. */
    private static final double SCATTER_MARGIN = 1.07;
    /** A form that is a little worse may win beside another ladder or other throws. */
    private static final double HOPEFUL = 1.15;

    /** From seeds that are good already: it tries the neighbours of so many of the best, and gives up on none. */
    public static Effort around(int parents) {
        return new Effort(parents, Integer.MAX_VALUE / 2, size -> 0, 1, 2, 0, best -> Double.MAX_VALUE, 0);
    }

    /** For forms that are given: it spends all its time on their starts. */
    public static Effort ofStarts(int randomStarts) {
        return new Effort(0, 1, size -> randomStarts, 1, 6, 12, best -> Double.MAX_VALUE, 0);
    }

    /** What finds the best network of a scenario in the time that a user will wait. */
    public static Effort of(Scenario scenario) {
        if (scenario.setting().hasSites()) {
            return ofSites(scenario);
        }
        // The forms of several circuits together are too many to try them all. 24 are those of two parts, and most of
        // three.
        // Coarse values change the order of the forms, so more of them are moved onto a stock.
        int offered = scenario.stock().discrete() ? 8 : 2;
        if (scenario.setting().feeds().size() > 1) {
            return new Effort(24, 1, size -> 2, 3, 4, 0, best -> HOPEFUL * best, offered);
        }
        if (scenario.setting().throwCount() > 0) {
            return new Effort(24, 1, size -> 6, 2, 4, 0, best -> HOPEFUL * best, offered);
        }
        // A kit's narrow range of values and its losses leave a form few optima.
        if (scenario.stock().toleranced()) {
            return new Effort(
                    Integer.MAX_VALUE,
                    4,
                    size -> size <= 4 ? 16 : 4,
                    1,
                    0,
                    0,
                    best -> Fitted.vswrOf((1 + Reflection.lossRatio(Math.min(best, 1e9))) * SCATTER_MARGIN - 1),
                    16);
        }
        // A form that is no better than a smaller one with free values may still be the best from a stock.
        boolean discrete = scenario.stock().discrete();
        return new Effort(
                Integer.MAX_VALUE,
                4,
                size -> size <= 5 ? 24 : 16,
                1,
                12,
                12,
                best -> discrete ? Double.MAX_VALUE : best,
                discrete ? 60 : 48);
    }

    /** For one feed of several, as a scenario of its own. The search of them all has tried its forms from many starts already. */
    static Effort ofOneFeed(Scenario alone) {
        Effort whole = of(alone);
        return new Effort(
                whole.parents,
                whole.grownStarts,
                size -> whole.randomStarts.applyAsInt(size) / 3,
                1,
                whole.leaders / 3,
                whole.secondStarts / 3,
                whole.toBeat,
                whole.offered);
    }

    /** A new part's value is scanned, so a form needs few starts. Of many sites only the best forms grow on. */
    private static Effort ofSites(Scenario scenario) {
        Setting setting = scenario.setting();
        boolean few = setting.use().sites().size() <= SiteMoves.FEW;
        boolean alone = setting.throwCount() == 0
                && setting.feeds().stream()
                        .allMatch(feed -> feed.board().slots().isEmpty());
        return new Effort(
                few ? 64 : 6,
                3,
                size -> few && size > 1 ? 2 : 0,
                alone ? 1 : 2,
                2,
                0,
                best -> alone && few ? Double.MAX_VALUE : HOPEFUL * best,
                alone ? 6 : 2);
    }
}
