package org.tunewright.design.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.Outlook;
import org.tunewright.compute.internal.goal.Required;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.design.evaluation.Aims;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.model.ToleranceStudy;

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
            return (chosen.holds() ? "No network is needed: the" : "The") + " bare antenna "
                    + (chosen.setting().hasAims() ? "keeps " : "delivers at least ") + chosen.keptWords() + ", at VSWR "
                    + Figures.vswr(chosen.assessment().worstVswr()) + " or better.";
        }
        return Aims.kept(chosen.setting(), chosen.units()) + baseline() + holders() + ".";
    }

    /** A source with two pins has none, since the antenna cannot be joined to it. */
    private String baseline() {
        if (chosen.assessment().scenario().allowed().required().stream().anyMatch(Required::atSource)) {
            return "";
        }
        return (choices.getFirst().isBare() ? " (bare antenna: " : " (with no new part: ")
                + choices.getFirst().keptCell() + ")";
    }

    private String holders() {
        if (chosen.setting().limitsNothing()) {
            return "";
        }
        return ", and "
                + (chosen.units().yield().passed() == 0
                        ? "none holds "
                        : Figures.share(chosen.units().yield()) + " hold ")
                + limit();
    }

    /** The result, and where the lost power goes. */
    String figures() {
        return (result() + " " + losses()).strip();
    }

    /**
     * The result, what more parts would buy, where the lost power goes, and what is to blame or would help. The last two
     * are found by trying, and only if there is something to mend.
     */
    Words whole(Optional<Outlook> outlook, int mostParts, ToleranceStudy study, IProgressMonitor monitor) {
        List<String> sentences = new ArrayList<>(List.of(result(), fewerParts(), moreParts(mostParts), losses()));
        String remedy = "";
        String step = "";
        if (!chosen.holds() || chosen.keptDb() < -NOTICEABLE) {
            Refits refits = new Refits(chosen.assessment(), monitor);
            Remedies remedies = new Remedies(refits, chosen.tolerances(), study, monitor);
            sentences.add(chosen.holds() ? "" : blame(refits, remedies, outlook));
            remedy = remedies.advice();
            step = chosen.assessment().meetsGoal()
                    ? ""
                    : holding().map(Reason::stepTo).orElseGet(remedies::step);
        }
        return new Words(
                sentences.stream().filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" ")),
                remedy,
                step);
    }

    /** Why a choice is recommended, what would help, and what to do about a missed goal. The last two may be empty. */
    record Words(String why, String remedy, String step) {}

    /** The row that delivers most of those that hold the limit. */
    private Optional<Choice> holding() {
        return choices.stream()
                .filter(other -> other.holds() && Shortlist.isAllowed(other))
                .max(Comparator.comparingDouble(Choice::keptDb));
    }

    private static String stepTo(Choice holding) {
        return "If the limit matters more than the " + Aims.matter(holding.setting()) + ", take the row with "
                + Figures.parts(holding.size()) + ".";
    }

    /** Why it is chosen, where a smaller network holds the limit too, or one that is no larger delivers more. */
    private String fewerParts() {
        Optional<String> odds = choices.stream()
                .filter(other -> other.size() < chosen.size() && other.holds() && Shortlist.isAllowed(other))
                .filter(other -> other.isRiskierThan(chosen.firstBuild().share()))
                .findFirst()
                .map(riskier -> "This is chosen for its odds: those of the row with " + Figures.parts(riskier.size())
                        + " are " + riskier.firstBuild().percent() + ".");
        return choices.stream()
                .filter(other -> chosen.holds() && (odds.isEmpty() || other.size() == chosen.size()))
                .filter(other ->
                        other.size() <= chosen.size() && other.keptDb() > chosen.keptDb() && Shortlist.isAllowed(other))
                .max(Comparator.comparingDouble(Choice::keptDb))
                .filter(other -> !chosen.setting().limitsNothing())
                .map(other -> odds.orElse(
                                other.holds()
                                        ? "This is chosen for its odds."
                                        : "This is chosen to hold " + limit() + ".")
                        + " If " + Aims.matter(chosen.setting()) + " matters more, the "
                        + (other.size() == chosen.size() ? "other " : "") + "row with "
                        + Figures.parts(other.size()) + " " + Aims.differs(chosen.setting(), gap(other, chosen), true)
                        + ", at VSWR "
                        + Figures.vswr(other.assessment().worstVswr()) + ".")
                .or(() -> odds)
                .orElse("");
    }

    /** How much more one row delivers than another, as a reader would find it from their rounded figures. */
    private static String gap(Choice better, Choice worse) {
        long hundredths = Math.round(100 * better.keptDb()) - Math.round(100 * worse.keptDb());
        return hundredths == 0 ? "under 0.01 dB" : Figures.decibels(hundredths / 100.0);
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
                        + " would gain " + gap(next, chosen)
                        + priceOf(next))
                // A larger row that delivers less is listed because it holds the limit, and the blame says so.
                .orElse(
                        choices.getLast().size() > chosen.size()
                                ? ""
                                : "More parts, up to " + mostParts + ", would gain nothing"
                                        + (chosen.holds() && !chosen.setting().limitsNothing()
                                                ? " within the limit."
                                                : "."));
    }

    private String priceOf(Choice larger) {
        if (chosen.holds() && !larger.holds()) {
            return ", and miss the limit.";
        }
        return larger.isRiskierThan(chosen.firstBuild().share())
                ? ", at odds of " + larger.firstBuild().percent() + "."
                : ".";
    }

    private String losses() {
        FullAssessment exact = chosen.assessment();
        if (exact.noise().isPresent()) {
            return "With exact values the noise figure is "
                    + Aims.causesOf(exact.noise().orElseThrow()) + ".";
        }
        String antenna = exact.antennaLossDb() > 1e-9
                ? Figures.decibels(exact.antennaLossDb()) + " is lost in the " + Figures.antennaLoss(exact) + ", "
                : "";
        return chosen.size() == 0
                ? ""
                : "Of the loss, " + Figures.decibels(exact.mismatchLossDb()) + " is reflected, "
                        + heat(exact)
                        + antenna
                        + (exact.scenario().setting().lot()
                                ? "and the lot's spread and tolerances cost "
                                : "and tolerances cost ")
                        + Figures.decibels(Math.max(0, exact.meritDb() - chosen.keptDb())) + ".";
    }

    /** The heat of parts at sites is counted with the antenna's loss, so there may be none here to speak of. */
    private static String heat(FullAssessment exact) {
        Setting setting = exact.scenario().setting();
        if (setting.hasSites() && exact.heatLossDb() < 1e-9) {
            return "";
        }
        return Figures.decibels(exact.heatLossDb())
                + (setting.hasBoard() ? " heats the parts and the board, " : " heats the parts, ");
    }

    /** Why the limit is missed. Nothing is blamed unless a bound proves it, or the limit is held without it. */
    private String blame(Refits refits, Remedies remedies, Optional<Outlook> outlook) {
        String holding = holding()
                .map(other -> "The row with " + Figures.parts(other.size()) + " holds " + limit()
                        + (other.keptDb() < chosen.keptDb()
                                ? ", but " + Aims.differs(chosen.setting(), gap(chosen, other), false) + "."
                                : "."))
                .orElse("");
        if (chosen.assessment().meetsGoal()) {
            return (remedies.scatter(limit()) + " " + holding).strip();
        }
        if (!holding.isEmpty()) {
            return holding;
        }
        if (chosen.setting().hasAims()) {
            return outlook.flatMap(Outlook::obstacle)
                    .or(() -> remedies.culprit(limit()))
                    .orElse("The search found no network that holds " + limit() + ".");
        }
        return outlook.filter(Outlook::isRuledOut)
                .map(proven -> ruledOut(proven, refits))
                .or(() -> remedies.culprit(limit()))
                .orElseGet(() -> "The search, which aims at the most power, found no network that holds " + limit()
                        + " and delivers nearly as much."
                        + withIdealParts(refits.idealParts().worstVswr()));
    }

    /** Loss flatters a VSWR, so that of ideal parts is news only if it is lower. */
    private String withIdealParts(double vswr) {
        return vswr < chosen.assessment().worstVswr()
                ? " Fitted with ideal parts, this form has VSWR " + Figures.vswr(vswr) + "."
                : "";
    }

    /** The bound is for the antenna as the first footprint sees it, so the way there may be what rules the goal out. */
    private String ruledOut(Outlook proven, Refits refits) {
        String bound =
                " to blame for missing " + Aims.limit(chosen.setting()) + ": no lossless network gets below VSWR "
                        + Figures.vswr(proven.lowestVswr().orElseThrow());
        return refits.sceneWithoutBoard()
                .flatMap(Outlook::of)
                .filter(bare -> !bare.isRuledOut() && bare.lowestVswr().isPresent())
                .map(bare -> "The way to the first footprint is" + bound
                        + " there, and at the antenna's terminals the bound is "
                        + Figures.vswr(bare.lowestVswr().orElseThrow()) + ".")
                .orElse("The antenna is" + bound + " here.");
    }

    private String limit() {
        return Stream.of(
                        Aims.limit(chosen.setting()),
                        chosen.setting().stopBands().isEmpty() ? "" : "the stop bands",
                        chosen.assessment().overloads().isEmpty() ? "" : "the ratings")
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(" and "));
    }
}
