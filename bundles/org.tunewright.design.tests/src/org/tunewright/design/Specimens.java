package org.tunewright.design;

import java.nio.file.Path;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.files.Designs;
import org.tunewright.design.network.Networks;
import org.tunewright.formats.ReadOptions;
import org.tunewright.model.Design;

/** What the tests of designs share. */
final class Specimens {
    static final Band BAND = new Band(2e8, 4e8);
    static final VendorPart COIL =
            VendorPart.of("Coil", Sweep.of(new Band(1e7, 1e9), 20, hertz -> new Complex(0.5, hertz * 1e-7)));
    static final VendorPart CHIP =
            VendorPart.of("Chip", Sweep.of(new Band(1e7, 1e9), 20, hertz -> new Complex(0.2, -3e10 / hertz)));

    private Specimens() {}

    static Design design(Part... parts) {
        Design design = Designs.create(
                "Test",
                Antennas.of(Path.of("antenna.s1p"), ReadOptions.DEFAULT, Sweep.of(BAND, 5, hertz -> new Complex(20))),
                Goal.cover(2, BAND),
                50);
        Networks.setNetwork(design, Network.of(Ladder.of(parts)));
        return design;
    }
}
