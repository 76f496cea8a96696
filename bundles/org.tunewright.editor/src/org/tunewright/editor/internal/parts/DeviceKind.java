package org.tunewright.editor.internal.parts;

import org.tunewright.compute.circuit.DeviceType;
import org.tunewright.compute.circuit.Part;
import org.tunewright.design.network.NewDevices;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** The palette's entry for a type of two-port. */
record DeviceKind(DeviceType type) implements PartKind {
    @Override
    public String name() {
        return "device:" + type.id();
    }

    @Override
    public String label() {
        return type.name();
    }

    @Override
    public Part specimen() {
        return type.usual();
    }

    @Override
    public Element suiting(Design design) {
        return NewDevices.suiting(design, type);
    }
}
