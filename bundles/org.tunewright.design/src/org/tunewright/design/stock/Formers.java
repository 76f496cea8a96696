package org.tunewright.design.stock;

import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.coils.CoilForm;
import org.tunewright.compute.internal.coils.Solenoid;
import org.tunewright.compute.internal.coils.Toroid;
import org.tunewright.model.AirFormer;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.Former;
import org.tunewright.model.ToroidCore;

/** Translates between the formers and cores of the model and the engine's. */
public final class Formers {
    private Formers() {}

    /**
     * The engine's form.
     *
     * @throws InputException if it is no known core, or has no size
     */
    public static CoilForm formOf(Former former) {
        if (former instanceof ToroidCore core) {
            return Toroid.of(
                    core.getSize(),
                    core.getMix(),
                    InputException.requireNotNegative("wire's diameter", core.getWire()));
        }
        return new Solenoid(
                InputException.requirePositive("former's diameter", ((AirFormer) former).getDiameter()),
                InputException.requirePositive("wire's diameter", former.getWire()));
    }

    /** The model's. */
    public static Former of(CoilForm form) {
        return switch (form) {
            case Solenoid(double diameter, double wire) -> {
                AirFormer tube = DesignFactory.eINSTANCE.createAirFormer();
                tube.setDiameter(diameter);
                tube.setWire(wire);
                yield tube;
            }
            case Toroid(int size, int mix, double wire) -> {
                ToroidCore core = DesignFactory.eINSTANCE.createToroidCore();
                core.setSize(size);
                core.setMix(mix);
                core.setWire(wire);
                yield core;
            }
        };
    }
}
