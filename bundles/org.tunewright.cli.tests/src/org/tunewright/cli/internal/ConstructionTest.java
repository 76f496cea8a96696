package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.antenna.CircuitText;
import org.tunewright.design.antenna.Circuits;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.files.Designs;
import org.tunewright.design.tuning.Construction;
import org.tunewright.model.Design;

/** The guide's construction, against the paper's own network. */
class ConstructionTest {
    @Test
    void withThePapersDipoleItArrivesAtThePapersNetwork() {
        Evaluation dipole =
                DesignEvaluator.evaluate(Call.EXAMPLES.resolve("spherical-cap-dipole.tune"), new NullProgressMonitor());
        Construction construction = new Construction(dipole);
        Part first = construction.level();
        Ladder ladder = construction.finished(first, new NullProgressMonitor());
        assertEquals(
                List.of(Connection.SHUNT, Connection.SERIES, Connection.SERIES),
                ladder.parts().stream().map(Part::connection).toList());
        List<Double> paper = List.of(13.26e-9, 237.3e-9, 1.1215e-12);
        IntStream.range(0, 3)
                .forEach(i -> assertEquals(1, ladder.parts().get(i).values().getFirst() / paper.get(i), 0.05));
        assertEquals(2, FullAssessment.of(dipole.requireScenario(), ladder).worstVswr(), 0.03);
    }

    @Test
    void theResonatorBringsBothEdgesOntoTheRealAxisInTheDualToo() {
        Design design = Designs.create(
                "dual",
                Circuits.antennaOf(CircuitText.parse("300ohm||3nH||5pF")),
                Goal.cover(2, new Band(1.05e9, 1.2e9)),
                50);
        Evaluation load = new DesignEvaluator().evaluate(design, List.of(), new NullProgressMonitor());
        Construction construction = new Construction(load);
        Ladder ladder = construction.withResonator(construction.level());
        assertEquals(Connection.SERIES, ladder.parts().getFirst().connection());
        DoubleStream.of(1.05e9, 1.2e9)
                .forEach(hertz -> assertEquals(
                        0,
                        ladder.inputImpedance(hertz, load.antenna().at(hertz)).getImaginary(),
                        1e-6));
    }
}
