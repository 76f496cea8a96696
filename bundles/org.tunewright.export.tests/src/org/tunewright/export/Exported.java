package org.tunewright.export;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.files.Designs;
import org.tunewright.design.network.Networks;
import org.tunewright.formats.ReadOptions;
import org.tunewright.model.Design;

/** Designs on a measured antenna, and their exports. */
final class Exported {
    static final Sweep ANTENNA = Sweep.of(new Band(2e8, 4e8), 5, hertz -> new Complex(20));

    private Exported() {}

    static Design design(Sweep antenna, Ladder ladder) {
        Design design = Designs.create(
                "Test",
                Antennas.of(Path.of("antenna.s1p"), ReadOptions.DEFAULT, antenna),
                Goal.cover(2, new Band(antenna.low(), antenna.high())),
                50);
        Networks.setNetwork(design, Network.of(ladder));
        return design;
    }

    static Path write(Design design, Export export, Path folder) {
        Path file = folder.resolve(export.word() + "." + export.extension(design));
        export.write(
                new DesignEvaluator().evaluate(design, List.of(), new NullProgressMonitor()),
                folder.resolve("design.tune"),
                file,
                new NullProgressMonitor());
        return file;
    }
}
