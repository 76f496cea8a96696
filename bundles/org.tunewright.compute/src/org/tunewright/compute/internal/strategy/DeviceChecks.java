package org.tunewright.compute.internal.strategy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceModel;
import org.tunewright.compute.circuit.DeviceType;
import org.tunewright.compute.circuit.DeviceValue;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Node;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.DeviceFault;

/**
 * Holds a kind of part to the contract of {@link DeviceModel}. It is tried with its usual values, with each at both ends of its
 * range, and with seeded draws between them; ideal and with loss; from 100 kHz to 10 GHz. Each rule is reported once, where it first fails.
 */
public final class DeviceChecks {
    private static final int DRAWS = 24;
    private static final List<Double> FREQUENCIES = IntStream.rangeClosed(0, 10)
            .mapToObj(step -> 1e5 * Math.pow(10, step / 2.0))
            .toList();

    /** An inductor or a capacitor has no range of its own, and is tried this far on either side of its usual value. */
    private static final double REACH = 100;
    /** Low enough for a model that leaves out its pieces' loss to show. */
    private static final Loss LOSS = Loss.ofQ(20);
    /** On a wave of 1. It is 0.001 dB, and far above rounding. */
    private static final double ALIKE = 1e-4;

    private final DeviceType type;
    private final Map<String, String> violations = new LinkedHashMap<>();

    private DeviceChecks(DeviceType type) {
        this.type = type;
    }

    /** A sentence for each rule that it breaks. */
    public static List<String> of(DeviceType type) {
        DeviceChecks checks = new DeviceChecks(type);
        try {
            checks.checkAll();
        } catch (InputException fault) {
            checks.violations.put("fault", fault.getMessage());
        }
        return List.copyOf(checks.violations.values());
    }

    private void checkAll() {
        DeviceFault.guarded(type, () -> SymbolCheck.of(type.model()))
                .ifPresent(fault -> violations.put("symbol", fault));
        for (DeviceModel.Side side : DeviceModel.Side.values()) {
            type.usual().directCurrent(side);
        }
        Map<Trial, ChainMatrix> answers = new LinkedHashMap<>();
        for (Device ideal : specimens()) {
            for (Device device : List.of(ideal, ideal.withComponents(DeviceChecks::lossy))) {
                FREQUENCIES.forEach(hertz -> answers.put(new Trial(device, hertz), device.at(hertz)));
            }
        }
        // Asked again in the opposite order, a model that remembers anything gives itself away.
        for (Trial trial : List.copyOf(answers.keySet()).reversed()) {
            ChainMatrix matrix = answers.get(trial);
            require("Two calls give different matrices", trial, () -> matrix.equals(trial.device.at(trial.hertz)));
            require("It says that it is lossless, but loses power", trial, () -> keepsPower(trial, matrix));
            require("The heat of its pieces is not the power that it loses", trial, () -> addsUp(trial, matrix));
            require("Its circuit for SPICE does not give its matrix", trial, () -> isWiredAlike(trial, matrix));
        }
    }

    private void require(String breach, Trial trial, BooleanSupplier rule) {
        if (!violations.containsKey(breach) && !rule.getAsBoolean()) {
            violations.put(breach, breach + " " + trial + ".");
        }
    }

    private List<Device> specimens() {
        List<Device> all = new ArrayList<>(List.of(type.usual()));
        for (int index = 0; index < type.values().size(); index++) {
            all.add(type.usual().withValue(index, valueAt(index, 0)));
            all.add(type.usual().withValue(index, valueAt(index, 1)));
        }
        Random random = new Random(1);
        all.addAll(List.of(placed(index -> 0), placed(index -> 1)));
        IntStream.range(0, DRAWS).forEach(draw -> all.add(placed(index -> random.nextDouble())));
        return all;
    }

    private Device placed(IntToDoubleFunction share) {
        Device device = type.usual();
        for (int index = 0; index < type.values().size(); index++) {
            device = device.withValue(index, valueAt(index, share.applyAsDouble(index)));
        }
        return device;
    }

    /** From the least at 0 to the most at 1, by equal factors. */
    private double valueAt(int index, double share) {
        DeviceValue value = type.values().get(index);
        double least = value.isPiece() ? value.usual() / REACH : value.least();
        double most = value.isPiece() ? value.usual() * REACH : value.most();
        return share == 1 ? most : least * Math.pow(most / least, share);
    }

    private static Part lossy(Part piece) {
        double value = piece.values().getFirst();
        return piece instanceof Part.Inductor
                ? new Part.Inductor(Connection.SERIES, value, LOSS)
                : new Part.Capacitor(Connection.SERIES, value, LOSS);
    }

    /** Of a wave from either side, all is reflected or passed on. */
    private static boolean keepsPower(Trial trial, ChainMatrix matrix) {
        List<Double> power = scatteringOf(matrix).stream()
                .map(wave -> wave.abs() * wave.abs())
                .toList();
        return !trial.device.lossless()
                || Math.abs(power.get(0) + power.get(1) - 1) < ALIKE
                        && Math.abs(power.get(2) + power.get(3) - 1) < ALIKE;
    }

    /** A part that has no loss of its own loses what its pieces do. Any other, or one that feeds a common mode, loses at least that. */
    private boolean addsUp(Trial trial, ChainMatrix matrix) {
        List<Complex> waves = scatteringOf(matrix);
        Complex back = waves.get(0);
        Node source = new Node(back.add(1), Complex.ONE.subtract(back).divide(WiredCircuit.LEVEL));
        Node antenna = new Node(waves.get(1), waves.get(1).divide(WiredCircuit.LEVEL));
        List<DeviceModel.Piece> pieces = trial.device.pieces(trial.hertz, antenna, source);
        double heat = pieces.stream().mapToDouble(DeviceModel.Piece::watts).sum();
        double offered = 1 / (2 * WiredCircuit.LEVEL);
        double unexplained = (source.power() - antenna.power() - heat) / offered;
        boolean complete = !pieces.isEmpty() && type.usual().lossless();
        return unexplained > -ALIKE && (!complete || unexplained < ALIKE);
    }

    private boolean isWiredAlike(Trial trial, ChainMatrix matrix) {
        WiredCircuit circuit = new WiredCircuit(trial.device.conditions(trial.hertz));
        DeviceFault.guarded(type, () -> {
            type.model().wire(circuit);
            return circuit;
        });
        if (circuit.isEmpty()) {
            return true;
        }
        try {
            List<Complex> wired = circuit.scattering(trial.device.isDifferential());
            List<Complex> declared = scatteringOf(matrix);
            return IntStream.range(0, wired.size())
                    .allMatch(index ->
                            wired.get(index).subtract(declared.get(index)).abs() < ALIKE);
        } catch (SingularMatrixException floating) {
            return false;
        }
    }

    /** S11, S21, S12 and S22, with the source as port 1. */
    private static List<Complex> scatteringOf(ChainMatrix m) {
        Complex b = m.b().divide(WiredCircuit.LEVEL);
        Complex c = m.c().multiply(WiredCircuit.LEVEL);
        Complex sum = m.a().add(b).add(c).add(m.d());
        Complex determinant = m.a().multiply(m.d()).subtract(b.multiply(c));
        return List.of(
                m.a().add(b).subtract(c).subtract(m.d()).divide(sum),
                sum.reciprocal().multiply(2),
                determinant.divide(sum).multiply(2),
                m.d().add(b).subtract(c).subtract(m.a()).divide(sum));
    }

    private record Trial(Device device, double hertz) {
        @Override
        public String toString() {
            List<String> values = device.type().values().stream()
                    .map(value -> value.id() + " " + value.unit().format(device.value(value.id())))
                    .toList();
            boolean ideal = device.components().stream().allMatch(Part::lossless);
            return "at " + Unit.HERTZ.format(hertz) + " with " + String.join(", ", values)
                    + (ideal ? "" : " and lossy pieces");
        }
    }
}
