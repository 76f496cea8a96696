package org.tunewright.compute.internal.tolerance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.circuit.PartDoubts;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.doubt.BoardShift;
import org.tunewright.compute.internal.doubt.Doubt;
import org.tunewright.compute.internal.doubt.Doubts;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.compute.internal.parts.Deviation;
import org.tunewright.compute.internal.parts.ModelDoubt;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** The odds against a closed form, and against whole circuits that are built one by one. */
class FirstBuildsTest {
    private static final Band BAND = new Band(2.42e9, 2.46e9);

    private static FullScenario scenarioOf(Complex ohms, double limit, Layout board) {
        FullScenario plain =
                FullScenario.of(new Problem(Sweep.of(BAND, 5, hertz -> ohms), Goal.cover(limit, BAND), 50));
        return plain.withSetting(plain.setting().withBoards(feed -> board));
    }

    private static FirstBuilds planOf(FullScenario scenario, Ladder ladder) {
        return new FirstBuilds(
                scenario, Network.of(ladder), Collections.nCopies(ladder.parts().size(), 0.0), 50_000, 1);
    }

    @Test
    void anAntennaThatBuildsLeaveInDoubtPassesAsTheNormalLawSays() {
        // 50 + jX holds VSWR 2 up to X = 50 / sqrt(2). That is 4/3 of a prior deviation here, and 2 of a posterior one.
        double ohms = 50 / Math.sqrt(2) * 3 / 4;
        Doubts doubts = Doubts.posterior(
                List.of(new Doubt(Doubt.Kind.LEARNED, "antenna")),
                new double[1],
                new double[][] {{4.0 / 9}},
                new Doubts.Effects() {
                    @Override
                    public Complex antenna(Doubt doubt, double hertz) {
                        return new Complex(0, ohms);
                    }
                });
        FirstBuilds plan = planOf(scenarioOf(new Complex(50), 2, Layout.FREE).withDoubts(doubts), Ladder.EMPTY);

        assertEquals(0.9545, plan.figures(new NullProgressMonitor()).share(), 0.01);
        Weight weight = Weight.of(plan, new NullProgressMonitor());
        assertEquals(Weight.Cause.LEARNED, weight.cause());
        assertEquals(1, weight.without().share());
    }

    @Test
    void theLinearisedDrawsAgreeWithWholeCircuits() {
        Ladder ladder = Ladder.of(
                new RealReactor(new Part.Inductor(Connection.SHUNT, 5.6e-9), 55, 5e-14, 0),
                new RealReactor(new Part.Inductor(Connection.SERIES, 4.7e-9), 55, 5e-14, 0));
        Complex antenna = new Complex(12, -38);
        double limit = 1.15
                * FullAssessment.of(scenarioOf(antenna, 2, boardOf(1, 1)), Network.of(ladder))
                        .worstVswr();
        FirstBuild stated =
                planOf(scenarioOf(antenna, limit, boardOf(1, 1)), ladder).figures(new NullProgressMonitor());

        Random random = new Random(7);
        ModelDoubt doubt = PartDoubts.of(ladder.parts().getFirst()).orElseThrow();
        int boards = 2000;
        int passed = 0;
        int within = 0;
        for (int build = 0; build < boards; build++) {
            Deviation common = drawn(doubt.common(), new Deviation(0, 0, 0, 0), random);
            Network real = Network.of(ladder).map(part -> PartDoubts.off(part, drawn(doubt.own(), common, random)));
            Layout board = boardOf(
                    Math.exp(BoardShift.STRAY * random.nextGaussian()),
                    Math.exp(BoardShift.STRAY * random.nextGaussian()));
            double vswr =
                    FullAssessment.of(scenarioOf(antenna, limit, board), real).worstVswr();
            passed += vswr <= limit ? 1 : 0;
            within += vswr <= stated.vswr() ? 1 : 0;
        }

        assertTrue(stated.share() > 0.2 && stated.share() < 0.9, stated.toString());
        assertEquals(stated.share(), (double) passed / boards, 0.03);
        assertEquals(0.9, (double) within / boards, 0.02);
    }

    private static Layout boardOf(double pads, double vias) {
        return new Layout(List.of(
                new Slot.Footprint(Connection.SHUNT, pads * 8e-14, vias * 4e-10),
                new Slot.Footprint(Connection.SERIES, pads * 8e-14, 0)));
    }

    private static Deviation drawn(Deviation size, Deviation mean, Random random) {
        return new Deviation(
                mean.offset() + size.offset() * random.nextGaussian(),
                mean.scale() + size.scale() * random.nextGaussian(),
                mean.stray() + size.stray() * random.nextGaussian(),
                mean.loss() + size.loss() * random.nextGaussian());
    }
}
