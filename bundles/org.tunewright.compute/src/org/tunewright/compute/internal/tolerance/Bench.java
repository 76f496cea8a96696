package org.tunewright.compute.internal.tolerance;

import java.util.Arrays;
import org.tunewright.compute.goal.Requirement;
import org.tunewright.compute.internal.fit.Leeway;
import org.tunewright.compute.internal.fit.Rows;
import org.tunewright.compute.internal.fit.Sampler;
import org.tunewright.compute.internal.fit.Variables;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.optimise.Evaluator;

/** Builds one network again and again, each time with its own draw of the doubts and the tolerances. One thread may use it. */
final class Bench {
    final Evaluator evaluator;
    final Leeway leeway;
    /** Ratings are judged with exact values, as in a yield. */
    private final boolean rated;
    /** For each build, the factors of its values and the deviations of its doubts. */
    private final double[][] scatter;

    private final double[][] draws;
    private final double[] factors;

    Bench(FullScenario scenario, FirstBuilds plan, Rows.Picker rows, int count, long seed) {
        evaluator = new Evaluator(scenario, plan.network(), rows);
        leeway = evaluator.leeway();
        rated = scenario.drive().watts() == 0
                || FullAssessment.of(scenario, plan.network()).overloads().isEmpty();

        Variables values = Variables.fixed(scenario, plan.network());
        int[] twins = values.twins();
        double[] tolerances = values.tolerancesOf(plan.tolerances());
        factors = new double[tolerances.length];
        Sampler units = Sampler.random(factors.length, seed);
        scatter = new double[count][];
        Arrays.setAll(scatter, build -> Variables.paired(units.draw(tolerances, new double[factors.length]), twins));
        draws = Sampler.normal(leeway.doubts().size(), seed).take(count);
        Arrays.setAll(draws, build -> scenario.doubts().drawOf(draws[build]));
    }

    /** The number of builds. */
    int count() {
        return draws.length;
    }

    /** The factors that a build's tolerances put on its values. They may be changed. */
    double[] scatterOf(int build) {
        return scatter[build].clone();
    }

    /** The deviations of a build's doubts. They may be changed. */
    double[] drawOf(int build) {
        return draws[build].clone();
    }

    /** Evaluates a build as it was drawn. */
    double excessOf(int build) {
        return excessOf(scatter[build], draws[build]);
    }

    /** Evaluates any build, and gives its worst {@link Requirement#excess}; infinite if a part passes its rating. */
    double excessOf(double[] scattered, double[] draw) {
        System.arraycopy(scattered, 0, factors, 0, factors.length);
        leeway.offset(draw, factors);
        double excess = evaluator.evaluate(factors, carried -> leeway.shift(draw, carried));
        return rated ? excess : Double.POSITIVE_INFINITY;
    }
}
