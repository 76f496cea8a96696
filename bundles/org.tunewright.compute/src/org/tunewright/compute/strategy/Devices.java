package org.tunewright.compute.strategy;

import java.util.List;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.DeviceType;
import org.tunewright.compute.internal.strategy.DeclaredDevices;

/**
 * The two-ports with values that are contributed to {@code org.tunewright.compute.parts}, for a strategy to build with.
 * Without OSGi, as in a unit test, they are those of the {@code plugin.xml} files on the class path.
 */
public final class Devices {
    private Devices() {}

    /** All of them, Tunewright's own first: {@code coupled-coils}, {@code tapped-coil} and {@code balun}. */
    public static List<DeviceType> all() {
        return DeclaredDevices.installed().types();
    }

    /**
     * The one with an id.
     *
     * @throws InputException if there is none; it says what was left out, and why
     */
    public static DeviceType get(String id) {
        DeclaredDevices installed = DeclaredDevices.installed();
        return installed
                .find(id)
                .orElseThrow(() -> new InputException(("Unknown part \"" + id + "\". Choose one of: "
                                + String.join(
                                        ", ",
                                        installed.types().stream()
                                                .map(DeviceType::id)
                                                .toList()) + ". "
                                + String.join(" ", installed.faults()))
                        .strip()));
    }
}
