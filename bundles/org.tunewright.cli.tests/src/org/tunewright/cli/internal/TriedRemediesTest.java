package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** The gains that advice names for the parts, the board and the tolerances are had by a user who makes that change. */
class TriedRemediesTest {
    private static final Pattern GAIN =
            Pattern.compile("([\\d.]+) dB with (ideal parts|the parts right at|half the tolerances)");
    private static final String BOARD = " --pcb 4-layer --board 12mm,pi";

    @TempDir
    private Path folder;

    private Design saved(String command) {
        Call.succeed(folder, command + " --save @saved.tune");
        return EcoreUtil.copy(DesignEvaluator.evaluate(folder.resolve("saved.tune"), new NullProgressMonitor())
                .design());
    }

    private static double keptDbOf(Design design) {
        return new DesignEvaluator()
                .evaluateWithoutBound(design, List.of(), new NullProgressMonitor())
                .production()
                .builtUnits(new NullProgressMonitor())
                .keptEfficiencyDb();
    }

    @Test
    void eachNamedGainIsHad() {
        Set<String> tried = new TreeSet<>();
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(613L * seed + 1);
            String load = (3 + 2 * seed) + "-j" + (90 + random.nextInt(120)) + " --band eu868";
            String fresh = "recommend " + load + " --kit 0402 --parts 2";
            Design design = saved(fresh + BOARD);
            String reason = Call.json(folder, fresh + BOARD).get("reason").getAsString();
            double before = keptDbOf(design);
            for (Matcher named = GAIN.matcher(reason); named.find(); ) {
                Design changed = switch (named.group(2)) {
                    case "ideal parts" -> saved("match " + load + BOARD);
                    case "the parts right at" -> saved(fresh);
                    default -> EcoreUtil.copy(design);
                };
                double least = design.getElements().stream()
                        .mapToDouble(Element::getTolerance)
                        .min()
                        .orElseThrow();
                changed.getElements()
                        .forEach(element -> element.setTolerance(
                                switch (named.group(2)) {
                                    case "ideal parts" -> least;
                                    case "the parts right at" -> element.getTolerance();
                                    default -> element.getTolerance() / 2;
                                }));
                double gain = keptDbOf(changed) - before;
                // A new search has the kit's steps, and may give up a tenth of a decibel for a part less.
                assertTrue(gain > Double.parseDouble(named.group(1)) - 0.2, gain + " after " + reason);
                tried.add(named.group(2));
            }
        }
        assertTrue(tried.size() > 1, tried.toString());
    }
}
