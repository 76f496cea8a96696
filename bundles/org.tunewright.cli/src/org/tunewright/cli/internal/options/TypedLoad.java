package org.tunewright.cli.internal.options;

import java.io.File;
import java.util.Optional;
import org.tunewright.compute.InputException;
import org.tunewright.compute.goal.Goal;
import org.tunewright.design.antenna.CircuitText;
import org.tunewright.design.antenna.Circuits;
import org.tunewright.design.antenna.ImpedanceText;
import org.tunewright.design.files.Designs;
import org.tunewright.model.Design;

/** A load that is typed in the place of a file: one impedance, or a circuit. A file of that name goes first. */
final class TypedLoad {
    private TypedLoad() {}

    static boolean isOne(String text) {
        return isCircuit(text) || ImpedanceText.isOne(text) && !new File(text).exists();
    }

    static boolean isCircuit(String text) {
        return CircuitText.isOne(text) && !new File(text).exists();
    }

    /** A design of it. Only a circuit has a bandwidth of its own, so only that can do with a centre in the place of bands. */
    static Design designOf(String text, Optional<Goal.Cover> bands, boolean hasCenter) {
        if (isCircuit(text) && (bands.isPresent() || hasCenter)) {
            return Designs.create("Typed load", Circuits.antennaOf(CircuitText.parse(text)), new Goal.Widest(1, 2), 50);
        }
        Goal.Cover goal = bands.orElseThrow(() -> new InputException((isCircuit(text)
                        ? "A typed circuit has no band of its own."
                        : "A typed impedance holds at the centre of a band.")
                + " Give one, as in --band ble."));
        if (goal.bands().size() > 1 && ImpedanceText.parse(text).getImaginary() != 0) {
            throw new InputException(
                    "One impedance cannot stand for several bands. Give one band, a circuit, or a file with a sweep.");
        }
        return Designs.create(
                "Typed impedance", ImpedanceText.antennaOf(text, goal.bands().getFirst()), goal, 50);
    }
}
