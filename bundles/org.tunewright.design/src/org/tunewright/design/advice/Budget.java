package org.tunewright.design.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Outlook;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Sites;
import org.tunewright.compute.optimise.Optimiser;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.design.evaluation.Evaluation;

/**
 * Where the decibels go: the worst total efficiency in dB, from what physics allows down to what built units keep. No level is above the one before it.
 *
 * @param physicsDb with the best of all lossless networks; NaN where the bound does not apply
 * @param idealDb with this network's form and ideal parts of any value
 * @param boardDb with those parts on the board; NaN without one
 * @param lossyDb with its own parts' losses and strays, but any value
 * @param exactDb with its own values
 * @param keptDb with their tolerances
 */
public record Budget(double physicsDb, double idealDb, double boardDb, double lossyDb, double exactDb, double keptDb) {
    /** The name of what is left at the end. */
    public static final String KEPT = "Kept by built units";
    /** That of a design, unless it holds no band. Refitting the network twice takes some hundredths of a second. */
    public static Optional<Budget> of(Evaluation evaluation, IProgressMonitor monitor) {
        if (evaluation.bands().isEmpty()) {
            return Optional.empty();
        }
        SubMonitor progress = SubMonitor.convert(monitor, 2);
        Scenario scenario =
                evaluation.production().overBands(evaluation.requireAssessment().scenario());
        Assessment exact = Assessment.of(scenario, evaluation.network());
        double kept = evaluation.production().scatters()
                ? evaluation.production().builtUnits(progress.split(1)).keptEfficiencyDb()
                : exact.worstEfficiencyDb();
        return Optional.of(of(
                        exact,
                        evaluation.goal() instanceof Goal.Cover ? evaluation.outlook() : Outlook.of(scenario.problem()),
                        kept,
                        progress.split(1)))
                .filter(budget -> Double.isFinite(budget.keptDb));
    }

    static Budget of(Assessment exact, Optional<Outlook> outlook, double keptDb, IProgressMonitor monitor) {
        Sites sites = exact.scenario().sites();
        Scenario free = exact.scenario().withAllowed(AllowedParts.DEFAULT.withSites(sites));
        // A vendor's part has one value only, so its own step stays in the one for losses.
        Network lossy = Optimiser.improve(free, exact.network(), Set.of(), monitor);
        Network ideal = Optimiser.improve(
                free, lossy.map(part -> sites.isLocked(part) ? part : idealised(part)), Set.of(), monitor);
        double exactDb = exact.worstEfficiencyDb();
        double lossyDb = Math.max(exactDb, Assessment.of(free, lossy).worstEfficiencyDb());
        Assessment onBoard = Assessment.of(free, ideal);
        double boardDb = Math.max(lossyDb, onBoard.worstEfficiencyDb());
        boolean hasBoard = free.setting().hasBoard();
        double idealDb = hasBoard ? Math.max(boardDb, withoutBoard(onBoard, monitor)) : boardDb;
        double physicsDb = outlook.stream()
                .flatMapToDouble(known -> known.lowestVswr().stream())
                .map(vswr -> 10 * Math.log10(mostRadiated(free) / (1 + Reflection.lossRatio(vswr))))
                .findAny()
                .orElse(Double.NaN);
        return new Budget(
                Math.max(physicsDb, idealDb),
                idealDb,
                hasBoard ? boardDb : Double.NaN,
                lossyDb,
                exactDb,
                Math.min(keptDb, exactDb));
    }

    /** The losses from the top down. Without a bound, the antenna and the network's size are one step. */
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        if (Double.isNaN(physicsDb)) {
            steps.add(new Step(
                    "Antenna and network",
                    0,
                    idealDb,
                    "A narrower band, a larger antenna or more parts would help most."));
        } else {
            steps.add(new Step(
                    "What physics allows",
                    0,
                    physicsDb,
                    "A narrower band or a larger antenna would help most, and a better network little."));
            steps.add(
                    new Step(
                            "A network of this form",
                            physicsDb,
                            idealDb,
                            "A larger network would help most, with parts good enough to pay for it, or else a narrower band."));
        }
        if (!Double.isNaN(boardDb)) {
            steps.add(new Step(
                    "The board",
                    idealDb,
                    boardDb,
                    "A better board would help most: footprints nearer to the antenna, or better cable or substrate."));
        }
        steps.add(new Step(
                "Its parts' losses",
                Double.isNaN(boardDb) ? idealDb : boardDb,
                lossyDb,
                "Parts of a higher Q would help most, and so would a larger antenna."));
        steps.add(new Step("Their values", lossyDb, exactDb, "Other or finer values would help most."));
        steps.add(new Step("Their tolerances", exactDb, keptDb, "Tighter parts would help most, or tuning each unit."));
        return steps;
    }

    /** What each step costs, in dB above zero, by its cause. */
    public SequencedMap<String, Double> losses() {
        SequencedMap<String, Double> losses = new LinkedHashMap<>();
        steps().forEach(step -> losses.put(step.cause, step.lossDb()));
        return losses;
    }

    /** Whether a better antenna, a better network or better parts would help most. */
    public String remedy() {
        return Collections.max(steps(), Comparator.comparingDouble(Step::lossDb)).remedy;
    }

    /** Whether the largest step is that from ideal parts to real ones, with their losses and their strays. */
    boolean realPartsCostMost() {
        double cost = (Double.isNaN(boardDb) ? idealDb : boardDb) - lossyDb;
        return steps().stream().allMatch(step -> step.lossDb() <= cost);
    }

    /** What ideal parts would give if the board cost nothing: on the antenna's own terminals or, where the form needs the board's lengths, on one that turns no power into heat. */
    private static double withoutBoard(Assessment onBoard, IProgressMonitor monitor) {
        Scenario scenario = onBoard.scenario();
        Scenario bare = Scenario.of(scenario.problem(), scenario.setting().withBoards(feed -> Layout.FREE));
        double atTerminals = Assessment.of(bare, Optimiser.improve(bare, onBoard.network(), Set.of(), monitor))
                .worstEfficiencyDb();
        // With the locked parts ideal too, all the heat is the board's, unless there is a resistor or a switch.
        Network cool = onBoard.network().map(Budget::idealised);
        double heat = cool.circuits().allMatch(Ladder::lossless)
                ? Assessment.of(scenario, cool).heatLossDb()
                : 0;
        return Math.max(atTerminals, onBoard.worstEfficiencyDb() + heat);
    }

    /** No row radiates a larger share of what it takes, so the bound times this is still a bound. */
    private static double mostRadiated(Scenario scenario) {
        return scenario.cases().stream()
                .filter(Case::isMatch)
                .flatMapToDouble(
                        each -> Arrays.stream(each.points().frequencies()).map(each.surroundings()::radiated))
                .max()
                .orElse(1);
    }

    private static Part idealised(Part part) {
        return switch (part.nominal()) {
            case Part.Inductor coil -> new Part.Inductor(coil.connection(), coil.henries());
            case Part.Capacitor capacitor -> new Part.Capacitor(capacitor.connection(), capacitor.farads());
            case Part.Trap trap ->
                new Part.Trap(trap.connection(), trap.henries(), trap.farads(), Loss.NONE, Loss.NONE);
            case Part.Line line -> new Part.Line(lossless(line.cable()));
            case Part.Stub stub -> new Part.Stub(stub.connection(), stub.shorted(), lossless(stub.cable()));
            default -> part.nominal();
        };
    }

    private static Cable lossless(Cable cable) {
        return new Cable(cable.impedance(), cable.length(), cable.velocityFactor(), 0, cable.lossFrequency());
    }

    /**
     * One cause of loss.
     *
     * @param cause in a few words
     * @param fromDb the efficiency without it
     * @param toDb the efficiency with it
     * @param remedy what to say if it is the largest
     */
    public record Step(String cause, double fromDb, double toDb, String remedy) {
        /** What it costs, in dB above zero. */
        public double lossDb() {
            return fromDb - toDb;
        }
    }
}
