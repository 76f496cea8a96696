package org.tunewright.design.stock;

import org.tunewright.compute.internal.board.CableType;
import org.tunewright.model.CableKind;

/** Translates between the cables of the model and the engine's, which have the same names. */
public final class Cables {
    private Cables() {}

    /** The engine's cable. */
    public static CableType typeOf(CableKind kind) {
        return CableType.valueOf(kind.getName());
    }

    /** The model's. */
    public static CableKind kindOf(CableType type) {
        return CableKind.getByName(type.name());
    }
}
