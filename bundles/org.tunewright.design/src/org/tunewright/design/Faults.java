package org.tunewright.design;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.strategy.Parameter;
import org.tunewright.compute.tolerance.Tolerances;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.CircuitText;
import org.tunewright.design.antenna.Pigtails;
import org.tunewright.design.board.BoardRules;
import org.tunewright.design.builds.Builds;
import org.tunewright.design.goal.Settings;
import org.tunewright.design.network.Elements;
import org.tunewright.design.stock.Rules;
import org.tunewright.design.stock.Windings;
import org.tunewright.model.Build;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.InductorElement;
import org.tunewright.model.SwitchElement;
import org.tunewright.model.ToleranceStudy;

/** Checks the values of a design. */
final class Faults {
    private Faults() {}

    /** What is wrong with a design's own values. A goal that does not suit the antenna's data is not counted here. */
    static Optional<String> of(Design design) {
        String place = "";
        try {
            Designs.goalOf(design);
            Pigtails.lineOf(design.getPortExtension());
            Designs.standardValuesOf(design);
            BoardRules.check(design);
            Settings.stopBandsOf(design);
            if (!design.getSourceCircuit().isEmpty()) {
                CircuitText.parse(design.getSourceCircuit());
            }
            InputException.requireNotNegative("isolation", design.getIsolation());
            InputException.requireNotNegative("port inductance", design.getPortInductance());
            if (!Double.isFinite(design.getSourceReactance())) {
                throw new InputException("The source's reactance must be a number.");
            }
            design.getBands().forEach(band -> InputException.requireNotNegative("port", band.getPort()));
            design.getMarkers().forEach(hertz -> InputException.requirePositive("frequency of a marker", hertz));
            Rules.allowed(design.getRules());
            check(design.getStudy());
            Antennas.check(design.getAntenna());
            InputException.requirePositive("source resistance", design.getSourceResistance());
            InputException.requireNotNegative("transmit power", design.getTransmitPower());
            for (Build build : Builds.of(design)) {
                place = "Build " + Builds.nameOf(build) + ": ";
                Antennas.toSweep(build.getSweep().getSamples());
                build.getElements().forEach(Faults::check);
            }
            for (Element element : design.getElements()) {
                place = element.getName() + ": ";
                check(element);
                if (element instanceof InductorElement coil
                        && !coil.getWinding().isEmpty()) {
                    Windings.coilOf(design, coil);
                }
            }
            return Optional.empty();
        } catch (InputException fault) {
            return Optional.of(place + fault.getMessage());
        }
    }

    private static void check(Element element) {
        InputException.requireNotNegative("number of a throw", element.getThrowNumber());
        InputException.requireNotNegative("number of a footprint", element.getFootprint());
        if (element instanceof SwitchElement && (element.getPadCapacitance() != 0 || element.getThrowNumber() != 0)) {
            throw new InputException("A switch has no pads and is at no throw. Add the pads to its off-capacitance.");
        }
        for (double value : Elements.toPart(element).values()) {
            if (value < 1e-24 || value > 1e15) {
                throw new InputException(Unit.NONE.format(value) + " is no value of a real part. Check the unit.");
            }
        }
        if (!(element.getTolerance() >= 0 && element.getTolerance() < 100)) {
            throw new InputException("The tolerance must be from 0 to below 100 %.");
        }
        DoubleStream.of(element.getVoltageRating(), element.getCurrentRating(), element.getPowerRating())
                .forEach(rating -> InputException.requireNotNegative("rating", rating));
    }

    private static void check(ToleranceStudy study) {
        new Parameter.Count(1, Tolerances.MOST_TRIALS).parse("The number of trials", String.valueOf(study.getTrials()));
        if (!(study.getShare() > 0 && study.getShare() <= 100)) {
            throw new InputException("The share of units must be above 0 and at most 100 %.");
        }
    }
}
