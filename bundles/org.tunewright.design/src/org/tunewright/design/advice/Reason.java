package org.tunewright.design.advice;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Outlook;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.design.evaluation.Figures;

/** Says why a choice is recommended, in the terms of the person who will solder it. */
final class Reason {
    /** A loss below this, in dB, is not worth a remedy. */
    private static final double NOTICEABLE = 0.5;

    private final List<Choice> choices;
    private final Choice chosen;

    Reason(List<Choice> choices, Choice chosen) {
        this.choices = choices;
        this.chosen = chosen;
    }

    /** What was gained over the bare antenna. */
    String result() {
        if (chosen.isBare()) {
            return (chosen.holds() ? "No network is needed: the" : "The") + " bare antenna delivers at least "
                    + Figures.decibels(chosen.keptDb()) + ", at VSWR "
                    + Figures.vswr(chosen.assessment().worstVswr()) + " or better.";
        }
        return Figures.kept(chosen.units())
                + (choices.getFirst().isBare() ? " (bare antenna: " : " (with no new part: ")
                + Figures.decibels(choices.getFirst().keptDb()) + "), and "
                + (chosen.units().yield().passed() == 0
                        ? "none holds "
                        : Figures.share(chosen.units().yield()) + " hold ")
                + limit() + ".";
    }

    /** The result, and where the lost power goes. */
    String figures() {
        return (result() + " " + losses()).strip();
    }

    /** The result, what more parts would buy, where the lost power goes, and what is to blame or would help. */
    String whole(Budget budget, Optional<Outlook> outlook, int mostParts) {
        return Stream.of(
                        result(),
                        fewerParts(),
                        moreParts(mostParts),
                        losses(),
                        blame(budget, outlook),
                        budget.keptDb() < -NOTICEABLE || !chosen.holds() ? remedy(budget) : "")
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** The price of holding the limit, where a smaller network delivers more without. */
    private String fewerParts() {
        return choices.stream()
                .filter(other ->
                        other.size() < chosen.size() && other.keptDb() > chosen.keptDb() && Shortlist.isAllowed(other))
                .max(Comparator.comparingDouble(Choice::keptDb))
                .map(other -> "This is chosen to hold " + limit() + ". If power matters more, the row with "
                        + Figures.parts(other.size()) + " delivers "
                        + Figures.decibels(other.keptDb() - chosen.keptDb()) + " more, at VSWR "
                        + Figures.vswr(other.assessment().worstVswr()) + ".")
                .orElse("");
    }

    /** The budget counts a resistor's heat against the network's form, and no other network would save it. */
    private String remedy(Budget budget) {
        Assessment exact = chosen.assessment();
        boolean damped = exact.heatLossDb() > exact.mismatchLossDb()
                && exact.network().valued().stream().anyMatch(part -> part.nominal() instanceof Part.Resistor);
        if (damped) {
            return "That heat includes the resistor's, which is the price of its damping.";
        }
        // A higher Q saves only heat. What real parts cost beyond that is reflected, because their strays narrow the
        // band.
        if (budget.realPartsCostMost() && exact.heatLossDb() < exact.mismatchLossDb()) {
            return "Most is reflected, because the parts' strays narrow the band. Smaller parts would help most, or a narrower band.";
        }
        return budget.remedy();
    }

    private String moreParts(int mostParts) {
        if (chosen.assessment().network().ladders().stream()
                .skip(
                        chosen.assessment().scenario().setting().hasSites()
                                ? chosen.assessment()
                                        .scenario()
                                        .setting()
                                        .feeds()
                                        .size()
                                : 0)
                .allMatch(ladder -> ladder.parts().stream()
                                .filter(part -> !(part instanceof Block
                                        || chosen.assessment()
                                                .scenario()
                                                .sites()
                                                .isLocked(part)))
                                .count()
                        >= mostParts)) {
            return "";
        }
        return choices.stream()
                .filter(other -> other.size() > chosen.size() && other.keptDb() > chosen.keptDb())
                .findFirst()
                .map(next -> (next.size() == chosen.size() + 1
                                ? "One more part"
                                : next.size() - chosen.size() + " more parts")
                        + " would gain " + Figures.decibels(next.keptDb() - chosen.keptDb())
                        + (chosen.holds() && !next.holds() ? ", and miss the limit." : "."))
                .orElse("More parts would gain nothing.");
    }

    private String losses() {
        Assessment exact = chosen.assessment();
        String antenna = exact.antennaLossDb() > 1e-9
                ? Figures.decibels(exact.antennaLossDb()) + " is lost in the " + Figures.antennaLoss(exact) + ", "
                : "";
        return chosen.size() == 0
                ? ""
                : "Of the loss, " + Figures.decibels(exact.mismatchLossDb()) + " is reflected, "
                        + heat(exact)
                        + antenna
                        + "and tolerances cost "
                        + Figures.decibels(Math.max(0, exact.worstEfficiencyDb() - chosen.keptDb())) + ".";
    }

    /** The heat of parts at sites is counted with the antenna's loss, so there may be none here to speak of. */
    private static String heat(Assessment exact) {
        Setting setting = exact.scenario().setting();
        if (setting.hasSites() && exact.heatLossDb() < 1e-9) {
            return "";
        }
        return Figures.decibels(exact.heatLossDb())
                + (setting.hasBoard() ? " heats the parts and the board, " : " heats the parts, ");
    }

    private String blame(Budget budget, Optional<Outlook> outlook) {
        if (chosen.holds()) {
            return "";
        }
        if (outlook.filter(Outlook::isRuledOut).isPresent()) {
            return "The antenna is to blame for missing " + vswrLimit() + ": no lossless network gets below VSWR "
                    + Figures.vswr(outlook.get().lowestVswr().orElseThrow()) + " here.";
        }
        if (chosen.assessment().meetsGoal()) {
            return "The tolerances are to blame for missing " + limit()
                    + ", which exact values hold: tighter parts or a narrower band would help.";
        }
        if (!chosen.assessment().scenario().setting().isPlain()) {
            return "No network of this kit holds " + vswrLimit()
                    + " in every case at a useful efficiency, so go by the efficiency.";
        }
        boolean tooSmall = budget.idealDb()
                < -10
                        * Math.log10(1
                                + Reflection.lossRatio(
                                        chosen.assessment().problem().goal().vswrLimit()));
        return "The kit is to blame for missing " + limit() + ": physics allows it, but "
                + (tooSmall ? "only with more parts than are worth fitting." : "not with these parts.");
    }

    private String limit() {
        return vswrLimit()
                + (chosen.assessment().scenario().setting().stopBands().isEmpty() ? "" : " and the stop bands")
                + (chosen.assessment().overloads().isEmpty() ? "" : " and the ratings");
    }

    private String vswrLimit() {
        return ((Goal.Cover) chosen.assessment().problem().goal())
                                .targets().stream()
                                        .map(Goal.Target::vswrLimit)
                                        .distinct()
                                        .count()
                        > 1
                ? "the VSWR limits"
                : "VSWR "
                        + Unit.NONE.format(chosen.assessment().problem().goal().vswrLimit());
    }
}
