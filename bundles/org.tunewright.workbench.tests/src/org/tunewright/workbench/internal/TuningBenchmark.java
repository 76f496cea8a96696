package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.strategy.Matching;
import org.tunewright.compute.internal.strategy.Strategies;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.fields.Field;
import org.tunewright.design.files.Designs;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.network.Networks;
import org.tunewright.formats.ReadOptions;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** Tunes a design in the real workbench. Its subclasses are no part of the test run: see {@code releng/benchmark}. */
abstract class TuningBenchmark extends LiveWorkbench {
    void openEightParts(int points) {
        Design design = Designs.load(folder.resolve(DESIGN));
        Sweep dipole = Antennas.sweepOf(design.getAntenna(), null);
        design.setAntenna(Antennas.of(
                Path.of("dipole"),
                ReadOptions.DEFAULT,
                Sweep.of(new Band(dipole.low(), dipole.high()), points, dipole::at)));
        Networks.setNetwork(
                design,
                Network.of(new Matching(new Problem(dipole, Goals.goalOf(design), 50))
                        .with(Strategies.installed().get("n-tuned"), Map.of("order", "4"))
                        .run(candidate -> {}, new NullProgressMonitor())
                        .candidates()
                        .getFirst()
                        .ladder()));
        assertEquals(8, design.getElements().size());
        Designs.save(design, folder.resolve(points + ".tune"));
        open(points + ".tune");
    }

    static void tune(int step, Object gesture) {
        Element element = session().design().getElements().get(step / 20 % 8);
        session().step(element, Field.valuesOf(element).getFirst(), step % 20 < 10 ? 1 : -1, 1.001, gesture);
    }
}
