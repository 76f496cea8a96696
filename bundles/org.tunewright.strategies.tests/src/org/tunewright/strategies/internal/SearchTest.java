package org.tunewright.strategies.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.DirectCurrent;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.goal.ValueRange;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.compute.internal.strategy.Matching;
import org.tunewright.compute.internal.strategy.Outcome;
import org.tunewright.compute.internal.strategy.Strategies;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

class SearchTest {
    private static final Problem COIL = new Problem(
            Sweep.of(new Band(60e6, 140e6), 41, hertz -> new Complex(12, hertz * 3e-7)),
            Goal.cover(2, new Band(80e6, 120e6)),
            50);

    private static double best(List<Candidate> candidates) {
        return candidates.stream()
                .mapToDouble(candidate -> candidate.assessment().cost())
                .min()
                .orElseThrow();
    }

    @Test
    void morePartsAreNeverWorse() {
        for (Problem problem : List.of(COIL, Runs.DIPOLE.withGoal(new Goal.Widest(3e8, 2)))) {
            double[] costs = IntStream.rangeClosed(1, 5)
                    .mapToDouble(parts -> best(Runs.search(problem, parts)))
                    .toArray();
            IntStream.range(1, costs.length).forEach(i -> assertTrue(costs[i] <= costs[i - 1], Arrays.toString(costs)));
            assertTrue(costs[4] < costs[1] * 0.8);
        }
    }

    @Test
    void noCandidateIsADuplicateOrHasAnIdlePart() {
        List<Candidate> found = Runs.search(Runs.DIPOLE, 5);
        assertEquals(
                found.size(),
                found.stream()
                        .map(candidate -> Layout.FREE.formOf(candidate.ladder()))
                        .distinct()
                        .count());
        for (Candidate candidate : found) {
            IntStream.range(0, candidate.ladder().parts().size())
                    .forEach(i -> assertTrue(
                            FullAssessment.of(Runs.DIPOLE, candidate.ladder().without(i))
                                            .cost()
                                    > candidate.assessment().cost() * 1.001));
        }
    }

    @Test
    void answerDoesNotDependOnTheNumberOfCores() throws InterruptedException, ExecutionException {
        List<List<Ladder>> answers = new ArrayList<>();
        for (int cores : new int[] {1, 7}) {
            try (ForkJoinPool pool = new ForkJoinPool(cores)) {
                List<Ladder> found = new ArrayList<>();
                pool.submit(() -> new SearchStrategy()
                                .propose(COIL, Arguments.of(Map.of("parts", 5)), found::add, new NullProgressMonitor()))
                        .get();
                answers.add(found);
            }
        }
        assertEquals(answers.getFirst(), answers.getLast());
    }

    @Test
    void cancellingKeepsWhatWasFound() {
        IProgressMonitor monitor = new NullProgressMonitor();
        Outcome outcome = new Matching(COIL)
                .with(Strategies.installed().get("search"), Map.of("parts", "8"))
                .run(
                        candidate -> monitor.setCanceled(
                                monitor.isCanceled() || candidate.ladder().partCount() == 3),
                        monitor);
        assertEquals(List.of(), outcome.messages());
        assertTrue(outcome.candidates().getFirst().ladder().partCount() >= 3
                && outcome.candidates().getFirst().ladder().partCount() < 8);
    }

    @Test
    void discreteResultEqualsExhaustiveEnumeration() {
        ValueRange henries = new ValueRange(10e-9, 330e-9);
        ValueRange farads = new ValueRange(6.8e-12, 220e-12);
        StandardValues series = StandardValues.parse("E6");
        List<Part> stock = Arrays.stream(Connection.values())
                .flatMap(connection -> Stream.<Part>concat(
                        Arrays.stream(series.within(true, henries))
                                .mapToObj(value -> new Part.Inductor(connection, value)),
                        Arrays.stream(series.within(false, farads))
                                .mapToObj(value -> new Part.Capacitor(connection, value))))
                .toList();
        Sweep band = COIL.antenna().within(new Band(80e6, 120e6), 40);

        double least = stock.stream()
                .flatMap(a -> stock.stream().flatMap(b -> stock.stream().map(c -> Ladder.of(a, b, c))))
                .filter(ladder -> !Layout.FREE.formOf(ladder).hasTwins())
                .map(ladder -> ladder.respond(band, 50))
                .mapToDouble(response -> IntStream.range(0, band.size())
                        .mapToDouble(response::vswr)
                        .max()
                        .orElseThrow())
                .min()
                .orElseThrow();
        assertEquals(
                least / 2,
                best(Runs.search(
                        COIL.withAllowed(AllowedParts.DEFAULT
                                .withLimits(henries, farads)
                                .withStandardValues(Optional.of(series))),
                        3)),
                1e-3);
    }

    @Test
    void keepsLockedPartsLimitsAndDirectCurrent() {
        Part kept = new Part.Line(new Cable(50, 0.05, 1, 0, 1e8));
        AllowedParts allowed = AllowedParts.DEFAULT
                .withKept(List.of(kept))
                .withDirectCurrent(Set.of(DirectCurrent.values()))
                .withLimits(new ValueRange(0, 120e-9), ValueRange.ANY);
        for (Candidate candidate : Runs.search(COIL.withAllowed(allowed), 5)) {
            assertTrue(candidate.ladder().parts().contains(kept)
                    && DirectCurrent.BLOCK.isMetBy(candidate.ladder())
                    && DirectCurrent.GROUND.isMetBy(candidate.ladder()));
            candidate.ladder().parts().stream()
                    .filter(Part.Inductor.class::isInstance)
                    .forEach(part -> assertTrue(part.values().getFirst() < 120.001e-9));
        }
    }

    @Test
    void withLossesTheAimIsEfficiency() {
        Problem lossy =
                Runs.DIPOLE.withAllowed(AllowedParts.DEFAULT.withLosses(Loss.parse("30@1GHz"), Loss.NONE.withEsr(0.2)));
        FullAssessment found = Runs.search(lossy, 4).getFirst().assessment();
        Ladder dressed =
                lossy.allowed().dress(Runs.search(Runs.DIPOLE, 4).getFirst().ladder(), Set.of());
        assertTrue(found.worstEfficiencyDb() > FullAssessment.of(lossy, dressed).worstEfficiencyDb() + 0.5);
        assertTrue(found.heatLossDb() > 0 && found.mismatchLossDb() > 0);
    }

    @Test
    void eachBandKeepsItsOwnLimit() {
        Band low = new Band(70e6, 80e6);
        Band high = new Band(120e6, 130e6);
        Ladder ladder = Runs.search(
                        COIL.withGoal(new Goal.Cover(List.of(new Goal.Target(low, 1.3), new Goal.Target(high, 4)))), 4)
                .getFirst()
                .ladder();
        assertTrue(FullAssessment.of(COIL.withGoal(Goal.cover(1.3, low)), ladder)
                        .meetsGoal()
                && FullAssessment.of(COIL.withGoal(Goal.cover(4, high)), ladder).meetsGoal());
    }

    @Test
    void furtherKindsOfPartAreUsedWhenTheyHelp() {
        Problem resistor = new Problem(
                Sweep.of(Runs.BAND, 2, hertz -> new Complex(200)),
                Goal.cover(2, Runs.BAND),
                50,
                AllowedParts.DEFAULT.withTransformer(true));
        assertEquals(
                0.5,
                Runs.search(resistor, 2)
                        .getFirst()
                        .ladder()
                        .parts()
                        .getFirst()
                        .values()
                        .getFirst(),
                1e-4);
        Ladder detuning = Ladder.of(new Part.Line(new Cable(50, 0.9, 1, 0, 1e8)));
        Problem far = new Problem(
                Sweep.of(Runs.BAND, 51, hertz -> detuning.inputImpedance(hertz, new Complex(10))),
                Goal.cover(2, Runs.BAND),
                50);
        assertTrue(best(Runs.search(
                        far.withAllowed(AllowedParts.DEFAULT.withLines(true).withTraps(true)), 2))
                < best(Runs.search(far, 2)));
    }
}
