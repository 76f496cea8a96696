package org.tunewright.design.editing;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.internal.sweep.AntennaQ;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.Pigtails;
import org.tunewright.design.board.Boards;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.goal.Legs;
import org.tunewright.design.parts.Elements;
import org.tunewright.model.BuiltAntenna;
import org.tunewright.model.Design;
import org.tunewright.model.FootprintItem;
import org.tunewright.model.ResistorElement;

/** The resistor in series with a coil that lowers its Q, so that the band of an NFC reader holds the card's side bands. */
public final class Damping {
    private Damping() {}

    /**
     * Puts the resistor on the design's board as a decided part, at the antenna. The Q of a resonance falls in the ratio in which its series
     * resistance rises. The value is the nearest of E24.
     *
     * @return what was done, in words
     * @throws InputException if the load has no such Q to lower
     */
    public static String add(Design design, double loadedQ) {
        InputException.requirePositive("loaded Q", loadedQ);
        if (Feeds.makeASystem(design)
                || design.getBoard().getLayout() != null
                || design.getAntenna() instanceof BuiltAntenna) {
            throw new InputException(
                    "A loaded Q is for one coil on a typed board. Decide the resistor yourself, as in series=1.8ohm.");
        }
        double hertz = Goals.goalOf(design).center();
        Sweep leg = Legs.share(
                design,
                Pigtails.of(design.getPortExtension())
                        .removeFrom(Antennas.sweepOf(design.getAntenna(), new NullProgressMonitor())));
        double own = leg.covers(hertz) ? AntennaQ.at(leg, hertz).orElse(0) : 0;
        if (own <= loadedQ) {
            throw new InputException(
                    "The load's own Q at " + Unit.HERTZ.format(hertz) + " is " + Unit.NONE.format(own, 3)
                            + ", and a resistor can only lower it. Ask for a lower loaded Q, or for none.");
        }
        double resistance = leg.at(hertz).getReal();
        double ohms = StandardValues.parse("E24").nearest(true, resistance * (own / loadedQ - 1));
        if (Boards.itemsOf(design, 0).getFirst() instanceof FootprintItem first
                && design.getElements().stream()
                        .anyMatch(element -> element instanceof ResistorElement
                                && element.getFootprint() == first
                                && !first.isShunt()
                                && Boards.isDecided(element))) {
            throw new InputException("The board begins with a resistor already. Leave out that or the loaded Q.");
        }
        BoardChange.prepend(design, Elements.toElement(new Part.Resistor(Connection.SERIES, ohms)));
        return Unit.OHM.format(ohms, 3) + (design.isBalanced() ? " in each leg" : " in series")
                + " lowers the load's Q from " + Unit.NONE.format(own, 3) + " to "
                + Unit.NONE.format(own * resistance / (resistance + ohms), 3) + ".";
    }
}
