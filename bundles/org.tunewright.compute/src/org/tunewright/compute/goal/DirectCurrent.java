package org.tunewright.compute.goal;

import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceModel;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealPart;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.circuit.Mounted;

/** What a ladder must do at 0 Hz. */
public enum DirectCurrent {
    /** The source sees an open circuit, so that it may carry a bias. */
    BLOCK,
    /** The antenna has a path to ground, which drains static charge. */
    GROUND;

    /** Whether a ladder does it. A transformer's windings count as paths to ground. */
    public boolean isMetBy(Ladder ladder) {
        for (Part each : this == BLOCK ? ladder.parts().reversed() : ladder.parts()) {
            Part part = each.nominal();
            if (part instanceof Device device) {
                DeviceModel.Path path =
                        device.directCurrent(this == BLOCK ? DeviceModel.Side.SOURCE : DeviceModel.Side.ANTENNA);
                if (path != DeviceModel.Path.THROUGH) {
                    return path == (this == BLOCK ? DeviceModel.Path.OPEN : DeviceModel.Path.GROUND);
                }
            }
            boolean series = part.connection() == Connection.SERIES;
            boolean conducts = conducts(part);
            if (part instanceof Part.Transformer || !series && conducts) {
                return this == GROUND;
            }
            if (series && !conducts) {
                return this == BLOCK;
            }
        }
        return false;
    }

    private static boolean conducts(Part part) {
        return switch (part) {
            case Part.Inductor inductor -> true;
            case Part.Capacitor capacitor -> false;
            case Part.Resistor resistor -> true;
            case Part.Transformer transformer -> true;
            case Part.Line line -> true;
            case Part.Stub stub -> stub.shorted();
            case Part.Trap trap -> trap.connection() == Connection.SERIES;
            case Switch thrown ->
                thrown.closed() && thrown.part().map(DirectCurrent::conducts).orElse(true);
            case Block block -> true;
            case Device device -> true;
            case Mounted mounted -> conducts(mounted.part());
            case Made made -> conducts(made.part());
            case RealPart real -> conducts(real.nominal());
        };
    }
}
