package org.tunewright.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.builds.Builds;
import org.tunewright.design.goal.Feeds;
import org.tunewright.formats.ReadOptions;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.SweepAntenna;

/**
 * An analyser's latest sweep.
 *
 * @param name what the views call it, which says if it is simulated or uncalibrated
 * @param sweep what the analyser shows, with the design's feed line still in it
 * @param through the parts that it looks through, with the design's board; none if it is at the antenna itself
 * @param warnings what to beware of
 */
public record LiveAntenna(String name, Sweep sweep, Optional<List<Element>> through, List<String> warnings) {
    /** Makes it the antenna of a design that is only looked at. */
    void putInto(Design copy) {
        if (through.isPresent() && !Feeds.makeASystem(copy)) {
            Builds.show(copy, Builds.create(name, sweep, through.get()));
            copy.getAntenna().setName(name);
            return;
        }
        SweepAntenna antenna = Antennas.of(Path.of("live"), ReadOptions.DEFAULT, sweep);
        antenna.setName(name);
        antenna.setEfficiency(copy.getAntenna().getEfficiency());
        copy.setAntenna(antenna);
    }
}
