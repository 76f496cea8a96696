package org.tunewright.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Goal;
import org.tunewright.design.advice.Choice;
import org.tunewright.design.advice.Recommender;
import org.tunewright.design.antenna.ImpedanceText;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.files.Designs;
import org.tunewright.design.goal.GoalText;
import org.tunewright.model.CircuitAntenna;
import org.tunewright.model.Design;

/** The kept efficiency of a saved recommendation, against units that ngspice builds from the kit's published model. */
class BuiltUnitsSpiceTest {
    private static final int UNITS = 1500;

    /** A 0402 part as the manual gives it, between two nodes. ngspice draws its value anew for each unit. */
    private static String card(int index, Part part, String from, String to) {
        double value = part.values().getFirst();
        String scattered = "{aunif(%s,%s)}"
                .formatted(value, Math.max(0.02 * value, part.nominal() instanceof Part.Inductor ? 0.1e-9 : 0.05e-12));
        return part.nominal() instanceof Part.Inductor
                ? "L%1$d %2$s m%1$d %4$s\nR%1$d m%1$d %3$s r='2*pi*%5$s*sqrt(max(hertz,1)*900e6)/55'\nCs%1$d %2$s %3$s 0.05p\n"
                        .formatted(index, from, to, scattered, value)
                : "C%1$d %2$s m%1$d %4$s\nR%1$d m%1$d k%1$d 0.2\nLs%1$d k%1$d %3$s 0.4n\n"
                        .formatted(index, from, to, scattered);
    }

    private static String circuit(Ladder ladder, CircuitAntenna antenna) {
        StringBuilder deck = new StringBuilder();

        String node = "a";
        for (int i = 0; i < ladder.parts().size(); i++) {
            Part part = ladder.parts().get(i);
            String next = part.connection() == Connection.SERIES ? "n" + i : node;

            deck.append(card(i, part, next, next.equals(node) ? "0" : node));
            node = next;
        }
        return deck + "V1 g 0 dc 0 ac 1\nRs g " + node + " 50\nCa a r " + antenna.getCapacitance()
                + "\nRleak a r 1e12\nRa r 0 " + antenna.getResistance();
    }

    @Test
    void ngspiceKeepsTheSameEfficiency(@TempDir Path folder) throws IOException, InterruptedException {
        Goal.Cover goal = (Goal.Cover) GoalText.parse("ble", 2);
        Design design = Designs.create("Chip", ImpedanceText.antennaOf("5-j150", goal.span()), goal, 50);
        BoardText.set(design, "pi", link -> link);
        Path file = folder.resolve("chip.tune");
        Choice choice = new Recommender(
                        new DesignEvaluator().evaluate(EcoreUtil.copy(design), List.of(), new NullProgressMonitor()),
                        file)
                .run(soFar -> {}, new NullProgressMonitor())
                .recommended();
        choice.applyTo(design);
        Designs.save(design, file);
        Evaluation saved = DesignEvaluator.evaluate(file, new NullProgressMonitor());

        List<double[]> units = Ngspice.run(
                folder,
                circuit(saved.matched().ladder(), (CircuitAntenna)
                        saved.design().getAntenna()),
                "setseed 1\nrepeat " + UNITS
                        + "\nreset\nac lin 5 2400e6 2483.5e6\nlet worst=vecmin(db(v(r)))\necho $&worst >> out.txt\ndestroy all\nend",
                "");
        // 1 V behind 50 ohm makes 1 / 200 W available, and the antenna's 5 ohm take V² / 5.
        double[] decibels = units.stream()
                .mapToDouble(row -> row[0] + 10 * Math.log10(200 / 5.0))
                .sorted()
                .toArray();
        assertEquals(UNITS, decibels.length);
        assertTrue(choice.assessment().worstEfficiencyDb() - choice.keptDb() > 0.25, "Tolerances must matter here.");
        assertEquals(
                choice.keptDb(),
                saved.production().builtUnits(new NullProgressMonitor()).keptEfficiencyDb(),
                1e-9);
        assertEquals(decibels[UNITS / 10], choice.keptDb(), 0.05);
    }
}
