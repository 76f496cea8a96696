package org.tunewright.design.advice;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.goal.Balance;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.search.Stocking;
import org.tunewright.compute.internal.tolerance.BuiltUnits;
import org.tunewright.compute.internal.tolerance.FirstBuild;
import org.tunewright.compute.internal.tolerance.FirstBuilds;
import org.tunewright.compute.internal.tolerance.Tolerances;
import org.tunewright.design.antenna.Dimensions;
import org.tunewright.design.evaluation.Aims;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.evaluation.Margins;
import org.tunewright.design.network.Networks;
import org.tunewright.design.network.Provenances;
import org.tunewright.design.parts.DeviceElements;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.posing.Posed;
import org.tunewright.design.stock.KitText;
import org.tunewright.design.stock.Kits;
import org.tunewright.design.stock.Reels;
import org.tunewright.model.Design;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;
import org.tunewright.model.ToleranceStudy;

/**
 * A network from a kit, and what to expect of it when it is built many times.
 *
 * @param assessment the network, and its figures with exact values
 * @param tolerances in per cent, one for each part
 * @param units the figures of built units
 * @param firstBuilds what its first board may turn out to be
 * @param firstBuild the figures of that board
 */
public record Choice(
        FullAssessment assessment,
        List<Double> tolerances,
        BuiltUnits units,
        FirstBuilds firstBuilds,
        FirstBuild firstBuild) {
    /**
     * The most that doubt counts against a choice, in dB. A board that is further off is built again anyway, which removes the
     * doubt. Without this limit an antenna that is poorly known would be left bare, since no match is sure to help it.
     */
    private static final double MOST_DOUBT_DB = 1;

    /** Builds a network of a kit's items and of locked parts as often as its design's study says. */
    static Choice of(FullAssessment assessment, Posed posed, IProgressMonitor monitor) {
        FullScenario scenario = assessment.scenario();
        List<Double> percents = assessment.network().valued().stream()
                .map(part -> percentOf(scenario, part))
                .toList();
        return of(assessment, percents, posed, monitor);
    }

    /** The tolerance of a part. One for a footprint of an odd size is not in the scenario's kit, and its number tells. */
    static double percentOf(FullScenario scenario, Part part) {
        boolean foreign = !scenario.sites().isLocked(part) && !scenario.stock().holds(part);
        String number = foreign && Made.of(part).orElse(null) instanceof Make.Reel reel ? reel.number() : "";
        return Kits.percentOf(
                Reels.itemOf(number).map(Kit.Item::tolerance).orElseGet(() -> Stocking.toleranceOf(scenario, part)));
    }

    /** The same with the tolerance of each part, in per cent. */
    static Choice of(FullAssessment assessment, List<Double> percents, Posed posed, IProgressMonitor monitor) {
        ToleranceStudy study = posed.design().getStudy();
        FirstBuilds first = new FirstBuilds(
                assessment.scenario(),
                assessment.network(),
                sharesOf(percents),
                study.getTrials(),
                study.getSeed(),
                posed.rivalsOf(assessment.scenario().setting()));
        return new Choice(
                assessment,
                percents,
                scattering(assessment, percents).build(study.getTrials(), study.getSeed(), monitor),
                first,
                first.figures(monitor));
    }

    /** The number of parts. A two-port with values counts as its type says. */
    public int size() {
        return sizeOf(assessment);
    }

    /** The same for a network whose units have not been built. */
    static int sizeOf(FullAssessment exact) {
        return exact.network().valued().stream()
                .mapToInt(part ->
                        Device.in(part).map(device -> device.type().counts()).orElse(1))
                .sum();
    }

    /** The worst efficiency in dB that most built units keep or, if the goal has aims of its own, their worst margin. */
    public double keptDb() {
        return units.keptMeritDb();
    }

    /** The same as a cell of a table, in which a margin counts a missed stop band too. */
    public String keptCell() {
        return Aims.cell(setting(), units.keptMarginDb());
    }

    /** The same in words that follow "keeps". */
    public String keptWords() {
        return Aims.merit(setting(), units.keptMarginDb());
    }

    /** All that is asked of it. */
    public Setting setting() {
        return assessment.scenario().setting();
    }

    /** Whether enough built units meet the goal. */
    public boolean holds() {
        return units.yield().share() >= Kit.SHARE;
    }

    /** Whether it has a balun that lets much of the common mode through. */
    public boolean isUnbalanced() {
        return units.keptBalanceDb().orElse(Balance.LEAST_DB) < Balance.LEAST_DB;
    }

    /** What choices are ranked by, in dB: with parts of real series what the first build delivers, and else what production keeps. */
    double meritDb() {
        return isOfSeries() ? Math.max(firstBuild.meritDb(), keptDb() - MOST_DOUBT_DB) : keptDb();
    }

    /** Whether it is worth a part, or some power, to have other odds in place of its own. Generic parts are ranked as they are defined. */
    boolean isRiskierThan(double odds) {
        return firstBuild.share() < Math.min(Kit.SHARE, odds - Shortlist.ODDS_WORTH) && isOfSeries();
    }

    /** Whether its kit has parts of real series. */
    boolean isOfSeries() {
        return assessment.scenario().stock().isOfSeries();
    }

    /** By how much the goal is missed, if it is. */
    String miss() {
        if (assessment.overloads().isEmpty()) {
            return missOfLimits();
        }
        return (assessment.holdsLimits() ? "Goal missed: " : missOfLimits() + ", and ") + "a part is beyond its rating";
    }

    private String missOfLimits() {
        if (assessment.meetsGoal() || assessment.scenario().setting().lot()) {
            return "Goal missed by " + Figures.failing(units.yield()) + " of units";
        }
        if (Margins.areNeeded(assessment)) {
            return "Goal missed: "
                    + Aims.briefly(setting(), Aims.worstMissed(assessment).orElseThrow());
        }
        if (!assessment.holdsStopBands()) {
            return "Stop band or isolation missed";
        }
        // Where the limits differ, the highest VSWR may be in a band that passes.
        Map.Entry<Case, FullAssessment> worst = Collections.max(
                assessment.byBand().entrySet(),
                Comparator.comparingDouble(band -> band.getValue().worstVswr() / limitOf(band.getKey())));
        return "Goal missed: VSWR " + Figures.vswr(worst.getValue().worstVswr()) + " for "
                + Unit.NONE.format(limitOf(worst.getKey()));
    }

    private static double limitOf(Case band) {
        return band.target().orElseThrow().vswrLimit();
    }

    /** What to do for it on a layout that already has some of its parts. */
    String instruction(int drawn) {
        if (drawn > 0) {
            return "Fit " + (size() > drawn ? Figures.parts(size() - drawn) : "no part") + " beside the " + drawn
                    + " that the layout has";
        }
        String bare = holds() ? "No network is needed" : "Fit no part";
        return isBare() ? bare : "Fit " + Figures.parts(size());
    }

    /** Whether there is nothing to solder. */
    boolean isBare() {
        return size() == 0
                && assessment.network().settings().isEmpty()
                && !assessment.network().ladders().getLast().parts().contains(Block.LINK);
    }

    /** The network with its tolerances. */
    public Tolerances scattering() {
        return scattering(assessment, tolerances);
    }

    /** Gives a design this network, with its tolerances and its dimensions, and the kit if it names none. */
    public void applyTo(Design design) {
        Networks.setNetwork(design, assessment.network());
        Dimensions.adopt(design, assessment);
        List<Element> elements = Networks.activeElements(design);
        for (int i = 0; i < tolerances.size(); i++) {
            Element element = elements.get(i);
            if (!element.isLocked()) {
                element.setTolerance(tolerances.get(i));
                if (element instanceof DeviceElement device) {
                    DeviceElements.piecesOf(device)
                            .forEach(piece ->
                                    piece.setTolerance(percentOf(assessment.scenario(), Elements.toPart(piece))));
                }
            }
        }
        String kit = assessment.scenario().allowed().kit().orElseThrow().name();
        if (design.getKit() == null) {
            design.setKit(KitText.parse(kit));
        }
        Provenances.set(design, "recommend", Map.of("kit", KitText.of(design)));
    }

    private static Tolerances scattering(FullAssessment assessment, List<Double> percents) {
        return new Tolerances(assessment.scenario(), assessment.network(), sharesOf(percents));
    }

    private static List<Double> sharesOf(List<Double> percents) {
        return percents.stream().map(percent -> percent / 100).toList();
    }
}
