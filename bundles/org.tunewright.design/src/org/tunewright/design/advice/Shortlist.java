package org.tunewright.design.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tunewright.compute.internal.goal.Balance;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.search.Compliance;

/** The rules that pick one choice for each size, and one of those to recommend. */
final class Shortlist {
    /** What it is worth, in dB, that units hold the limit. A link budget does not notice less. */
    static final double HOLDING_WORTH = 0.5;
    /** What one more part must gain, in dB, if it does not help to hold the limit. */
    static final double PART_WORTH = 0.1;
    /** What one more part, or that much power, must add to the odds of a first build that are under 90 %. */
    static final double ODDS_WORTH = 0.05;

    /** A smaller gain, in dB, is the noise of the trials. */
    static final double NOISE = 0.005;

    /** What the most efficient network must gain, in dB, to take the row of one that holds the limit. */
    private static final double ROW_WORTH = PART_WORTH / 2;

    private final SortedMap<Integer, List<Choice>> bySize = new TreeMap<>();

    /** Those that are never listed, because a part of theirs passes a rating. */
    private final List<Choice> overloaded = new ArrayList<>();

    void add(Choice choice) {
        boolean rated = new Compliance(choice.assessment().scenario()).keepsRatings(choice.assessment());
        (rated ? bySize.computeIfAbsent(choice.size(), size -> new ArrayList<>()) : overloaded).add(choice);
    }

    /** What the ratings have ruled out. */
    RatingsCost ratingsCost() {
        return new RatingsCost(List.copyOf(overloaded));
    }

    /**
     * Whether a network could be listed. Built units keep no more than exact values give, and hold no limit that those miss.
     * So most networks can be passed over before their units are built, which is most of a recommendation's time.
     */
    boolean mayList(FullAssessment exact) {
        double most = exact.meritDb();
        int size = Choice.sizeOf(exact);
        Predicate<Choice> mayOutdo =
                other -> !other.isUnbalanced() || Balance.worstDb(exact).orElse(0) < Balance.LEAST_DB;
        boolean outdoneByFewer = bySize.headMap(size).values().stream()
                .flatMap(List::stream)
                .filter(mayOutdo)
                .anyMatch(smaller -> outdoes(smaller, most, exact.meetsGoal(), 1));
        return !outdoneByFewer
                && bySize.getOrDefault(size, List.of()).stream()
                        .filter(mayOutdo)
                        .noneMatch(rival -> rival.keptDb()
                                > most
                                        + (rival.holds() && !rival.isRiskierThan(1) || !exact.meetsGoal()
                                                ? NOISE
                                                : HOLDING_WORTH));
    }

    /** The choice of each size that gains anything on the smaller ones, in rising size. */
    List<Choice> choices() {
        List<Choice> choices = new ArrayList<>();
        for (List<Choice> all : bySize.values()) {
            List<Choice> rivals = balanced(all);
            Choice best = Collections.max(rivals, Comparator.comparingDouble(Choice::meritDb));
            Choice choice = holding(rivals, best)
                    .max(Comparator.comparingDouble(Choice::meritDb))
                    .orElseGet(() -> safest(rivals, best));
            if (choices.stream().noneMatch(smaller -> outdoes(smaller, choice))) {
                choices.add(choice);
            }
        }
        return withMostEfficient(choices);
    }

    /**
     * Networks that hold the limit may take the place of the most efficient one of each size, and so hide what the limit
     * costs. The most efficient of all gets its row back. If that row is the one to recommend, it stays too, and comes second.
     * Generic kits keep to one row for each size, as they are defined.
     */
    private List<Choice> withMostEfficient(List<Choice> listed) {
        Optional<Choice> chosen = recommended(listed);
        Optional<Choice> hidden = bySize.values().stream()
                .flatMap(List::stream)
                .filter(Shortlist::isAllowed)
                .filter(choice -> listed.stream().allMatch(row -> choice.keptDb() > row.keptDb() + ROW_WORTH))
                .filter(choice -> chosen.filter(row -> row.size() == choice.size())
                        .map(row -> choice.isOfSeries() && choice.keptDb() > row.keptDb() + PART_WORTH)
                        .orElse(true))
                .max(Comparator.comparingDouble(Choice::keptDb));
        return hidden.map(best -> Stream.concat(
                                Stream.of(best),
                                listed.stream().filter(row -> row.size() != best.size() || row == chosen.orElse(null)))
                        .sorted(Comparator.comparingInt(Choice::size))
                        .toList())
                .filter(rows -> recommended(rows).equals(chosen))
                .orElse(listed);
    }

    /** The smallest that holds the limit and is near the best, or else the smallest that is as good as the best. */
    static Optional<Choice> recommended(List<Choice> choices) {
        List<Choice> allowed =
                balanced(choices.stream().filter(Shortlist::isAllowed).toList());
        return allowed.stream()
                .max(Comparator.comparingDouble(Choice::meritDb))
                .flatMap(best -> Stream.concat(
                                asGoodAsAny(holding(allowed, best).toList()),
                                allowed.stream().filter(choice -> choice.meritDb() >= best.meritDb() - PART_WORTH))
                        .findFirst());
    }

    /** Unless the source has two pins the bare antenna is listed, though it may lack locked or required parts, break a rule on direct current, or miss a stop band. */
    static boolean isAllowed(Choice choice) {
        FullAssessment exact = choice.assessment();
        Compliance rules = new Compliance(exact.scenario());
        return exact.holdsStopBands()
                && rules.keepsRatings(exact)
                && rules.keepsLocked(exact.network())
                && rules.lacking(exact.network()).isEmpty()
                && rules.suitsDirectCurrent(exact.network());
    }

    /** Whether a choice leaves a larger one nothing to offer. */
    static boolean outdoes(Choice smaller, Choice larger) {
        return outdoes(
                        smaller,
                        larger.keptDb(),
                        larger.holds(),
                        larger.firstBuild().share())
                && (!smaller.isUnbalanced() || larger.isUnbalanced());
    }

    /** Without each poor balun for which there is a good one that costs little, and holds the limit if it does. */
    private static List<Choice> balanced(List<Choice> choices) {
        return choices.stream()
                .filter(poor -> !poor.isUnbalanced()
                        || choices.stream()
                                .noneMatch(good -> !good.isUnbalanced()
                                        && good.units().keptBalanceDb().isPresent()
                                        && good.meritDb() >= poor.meritDb() - HOLDING_WORTH
                                        && (good.holds() || !poor.holds())))
                .toList();
    }

    private static boolean outdoes(Choice smaller, double keptDb, boolean holds, double odds) {
        return smaller.keptDb() + NOISE >= keptDb
                && (smaller.holds() && !smaller.isRiskierThan(odds) || !holds)
                && isAllowed(smaller);
    }

    /** A noise figure without a goal is never good enough, so there a part is saved only if it gains less than it must. */
    private static Stream<Choice> asGoodAsAny(List<Choice> holding) {
        return holding.stream()
                .filter(choice -> !choice.setting().lowersNoise()
                        || holding.stream().allMatch(other -> choice.meritDb() >= other.meritDb() - PART_WORTH));
    }

    /** Where none holds the limit: the best, unless another that delivers as much has far better odds. */
    private static Choice safest(List<Choice> rivals, Choice best) {
        return rivals.stream()
                .filter(rival -> rival.meritDb() >= best.meritDb() - PART_WORTH
                        && best.isRiskierThan(rival.firstBuild().share()))
                .max(Comparator.comparingDouble(rival -> rival.firstBuild().share()))
                .orElse(best);
    }

    /** Those near the best that hold the limit, unless another of them has far better odds. */
    static Stream<Choice> holding(List<Choice> choices, Choice best) {
        List<Choice> near = choices.stream()
                .filter(choice -> choice.holds() && choice.meritDb() >= best.meritDb() - HOLDING_WORTH)
                .toList();
        return near.stream()
                .filter(choice -> near.stream()
                        .noneMatch(
                                other -> choice.isRiskierThan(other.firstBuild().share())));
    }
}
