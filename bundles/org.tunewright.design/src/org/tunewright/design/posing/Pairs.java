package org.tunewright.design.posing;

import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.devices.CoupledCoils;
import org.tunewright.compute.internal.goal.Allowance;
import org.tunewright.compute.internal.goal.CoupledPair;
import org.tunewright.compute.strategy.Devices;
import org.tunewright.design.stock.GenericKit;
import org.tunewright.design.stock.KitText;
import org.tunewright.design.stock.Kits;
import org.tunewright.model.AirFormer;
import org.tunewright.model.Design;
import org.tunewright.model.KitChoice;
import org.tunewright.model.WoundKit;

/** A design's rule that new networks have a pair of coupled coils. */
final class Pairs {
    private static final String DROP = "do without coupled coils (--coupled).";

    private Pairs() {}

    /**
     * Some rules with that demand, if the design makes it and the task is to find a network.
     *
     * @throws InputException if the stock cannot have such a pair
     */
    static Allowance demanded(Allowance rules, Design design, Task task) {
        if (!design.getRules().isCoupled()
                || task.freedom() == Task.Freedom.VALUES
                || task.freedom() == Task.Freedom.NONE) {
            return rules;
        }
        task.kit().ifPresent(Pairs::requireAirCoils);
        if (task.kit().isEmpty() && design.getRules().getCatalog() != null) {
            throw new InputException(
                    "A catalogue has single coils, and no pair that is coupled. Leave the catalogue out, or " + DROP);
        }
        return rules.requiring(new CoupledPair(Devices.get(CoupledCoils.ID), rules.mostCoupling()));
    }

    private static void requireAirCoils(KitChoice kit) {
        if (kit instanceof WoundKit wound && !(wound.getFormer() instanceof AirFormer)) {
            throw new InputException("On a core the coupling cannot be set by spacing. "
                    + "Wind the coils in air (--former, or --kit wound), or " + DROP);
        }
        if (!(kit instanceof WoundKit) && Kits.namedBy(kit).orElse(null) != GenericKit.WOUND) {
            throw new InputException("The kit " + KitText.of(kit)
                    + " has no coupled coils. Choose wound coils (--kit wound), or " + DROP);
        }
    }
}
