package org.tunewright.compute.internal.circuit;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceType;

/** A contributed part has thrown, has gain or gives no number. Every call of a plug-in's model passes through here. */
public final class DeviceFault extends InputException {
    private static final long serialVersionUID = 1;
    /** Makes ohms and siemens comparable. Whether a matrix has gain does not depend on it. */
    private static final double LEVEL = 50;
    /** Of the size of the terms that cancel in a lossless part. Rounding stays far below it. */
    private static final double ROUNDING = 1e-9;

    private final String typeId;

    private DeviceFault(DeviceType type, String what, Throwable cause) {
        super(
                "The part \"" + type.id() + "\" (" + type.name() + ") " + what
                        + ". Take it out, or ask its plug-in's author.",
                cause);
        typeId = type.id();
    }

    /** For a part whose plug-in is missing, where the design has no copy of its matrix. */
    DeviceFault(String typeId, double hertz) {
        super("The plug-in of the part \"" + typeId + "\" is missing, and the design has no copy of its matrix at "
                + Unit.HERTZ.format(hertz) + ". Install the plug-in, or take the part out.");
        this.typeId = typeId;
    }

    /** The id of the part's type. */
    public String typeId() {
        return typeId;
    }

    /** What a model answers, or a fault that names it. */
    public static <T> T guarded(DeviceType type, Supplier<T> call) {
        T answer;
        try {
            answer = call.get();
        } catch (DeviceFault named) {
            throw named;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError thrown) {

            throw new DeviceFault(type, "has failed with " + thrown.toString().replaceFirst("\\.$", ""), thrown);
        }
        if (answer == null) {
            throw new DeviceFault(type, "gives no answer", null);
        }
        return answer;
    }

    /** The matrix of a part as it is declared, if that is finite and passive. */
    public static ChainMatrix matrixOf(Device device, double hertz) {
        DeviceType type = device.type();
        ChainMatrix m = guarded(type, () -> type.model().at(device.conditions(hertz)));
        if (!(isNumber(m.a()) && isNumber(m.b()) && isNumber(m.c()) && isNumber(m.d()))) {
            throw new DeviceFault(type, "gives no number" + where(device, hertz), null);
        }
        // Interpolation, and a vendor's data for a piece, may overstep by a hair through no fault of the model.
        if (hasGain(m)
                && !(type.model() instanceof StoredModel)
                && device.components().stream()
                        .noneMatch(piece -> piece.impedance(hertz).getReal() < -ROUNDING)) {
            throw new DeviceFault(type, "has gain" + where(device, hertz), null);
        }
        return m;
    }

    private static boolean isNumber(Complex entry) {
        return entry != null && !entry.isNaN() && !entry.isInfinite();
    }

    /**
     * The power that goes in less that which comes out is a Hermitian form in V and I on the antenna's side, with Re(a c*)
     * and Re(b d*) on its diagonal and (a d* + b* c - 1) / 2 beside it. A passive part has no negative eigenvalue.
     */
    private static boolean hasGain(ChainMatrix m) {
        double open = LEVEL * m.a().multiply(m.c().conjugate()).getReal();
        double shorted = m.b().multiply(m.d().conjugate()).getReal() / LEVEL;
        double cross = m.a().multiply(m.d().conjugate())
                        .add(m.b().conjugate().multiply(m.c()))
                        .subtract(1)
                        .abs()
                / 2;
        double size = 1 + (m.a().abs() + m.b().abs() / LEVEL) * (m.c().abs() * LEVEL + m.d().abs());
        return (open + shorted) / 2 - Math.hypot((open - shorted) / 2, cross) < -ROUNDING * size;
    }

    private static String where(Device device, double hertz) {
        return device.type().values().stream()
                .map(value -> value.id() + " " + value.unit().format(device.value(value.id())))
                .collect(Collectors.joining(", ", " at " + Unit.HERTZ.format(hertz) + " with ", ""));
    }
}
