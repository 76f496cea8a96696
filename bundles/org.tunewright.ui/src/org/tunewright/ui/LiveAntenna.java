package org.tunewright.ui;

import java.nio.file.Path;
import java.util.List;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.formats.ReadOptions;
import org.tunewright.model.Design;
import org.tunewright.model.SweepAntenna;

/**
 * An analyser's latest sweep.
 *
 * @param name what the views call it, which says if it is simulated or uncalibrated
 * @param sweep the antenna's impedance
 * @param warnings what to beware of
 */
public record LiveAntenna(String name, Sweep sweep, List<String> warnings) {
    /** Makes it the antenna of a design that is only looked at. */
    void putInto(Design copy) {
        SweepAntenna antenna = Antennas.of(Path.of("live"), ReadOptions.DEFAULT, sweep);
        antenna.setName(name);
        antenna.setEfficiency(copy.getAntenna().getEfficiency());
        copy.setAntenna(antenna);
    }
}
