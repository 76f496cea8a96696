package org.tunewright.compute.internal.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceModel;
import org.tunewright.compute.circuit.DeviceValue;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Winding;
import org.tunewright.compute.internal.devices.Immittances;
import org.tunewright.compute.internal.devices.Immittances.Column;
import org.tunewright.compute.internal.devices.LatticeBalun;

/**
 * A two-port whose model has {@link Immittances}. With x and y for V and I, or for I and V if they are admittances:
 *
 * <pre>
 * y' = (x + Q y) / M     x' = P y' - M y
 * </pre>
 *
 * <p>Let s and t be the sensitivities to x' and y', and g = (t + s P) / M. Those to x and y are then g and g Q - s M, and the
 * weights of P, Q and M are s y', g y and -(g y' + s y).
 */
final class ImmittanceStage implements Stage {
    private final int slot;
    private final List<DeviceValue> values;
    private final Immittances model;
    private final LumpedStage[] pieces;

    /** Where a built unit's logarithms have those of its second pieces over its first, and the room for one sum of both. */
    private final int twinSlot;

    private final double[] twinLog = new double[1];
    private final Immittances.Rows rows;
    /** The same with the sides as they face. */
    private final Column near;

    private final Column far;
    private final Column byNear;
    private final Column byFar;
    private final Column before;
    private final Column after;
    private final Column inverse;

    private ImmittanceStage(int slot, int twinSlot, Device device, Immittances model, boolean turned, Grid grid) {
        this.slot = slot;
        this.twinSlot = model instanceof LatticeBalun ? twinSlot : Integer.MAX_VALUE;
        this.model = model;
        values = device.type().values();
        Connection as = model.areAdmittances() ? Connection.SHUNT : Connection.SERIES;
        pieces = new LumpedStage[device.components().size()];
        Arrays.setAll(pieces, index -> {
            Part piece = device.components().get(index);
            return new LumpedStage(
                    slot + index,
                    model.sideOf(index).isPresent() ? Winding.of(piece).core() : piece.body(),
                    as,
                    grid);
        });
        double[][] driver = grid.coefficients("the source's admittance", ImmittanceStage::admittanceOfSource);
        int size = grid.size;
        rows = new Immittances.Rows(
                Arrays.stream(pieces)
                        .map(each -> new Column(each.real, each.imaginary))
                        .toArray(Column[]::new),
                Stream.generate(() -> new Column(size)).limit(pieces.length).toArray(Column[]::new),
                grid.omega,
                Stream.generate(() -> new Column(size)).limit(4).toArray(Column[]::new),
                Arrays.stream(pieces)
                        .map(each -> new Column(each.slopeReal[0], each.slopeImaginary[0]))
                        .toArray(Column[]::new),
                new double[values.size()],
                new Column(driver[0], driver[1]),
                new Column(size),
                new Column(size),
                new Column(size),
                new Column(size),
                new Column(size),
                new Column(size));
        near = turned ? rows.antenna() : rows.source();
        far = turned ? rows.source() : rows.antenna();
        byNear = turned ? rows.byAntenna() : rows.bySource();
        byFar = turned ? rows.bySource() : rows.byAntenna();
        before = new Column(size);
        after = new Column(size);
        inverse = new Column(size);
    }

    /** The stage between the self-capacitances of its windings; none if the model has no immittances, or a capacitance moves. */
    static Optional<Stage> of(int slot, int twinSlot, Device device, boolean mirrored, Grid grid) {
        if (!(device.type().model() instanceof Immittances model)) {
            return Optional.empty();
        }
        boolean turned = device.isTurned() != mirrored;
        List<Stage> steps = new ArrayList<>(List.of(new ImmittanceStage(slot, twinSlot, device, model, turned, grid)));
        for (int index = 0; index < device.components().size(); index++) {
            Winding winding = Winding.of(device.components().get(index));
            Optional<DeviceModel.Side> side = model.sideOf(index);
            if (side.isPresent() && winding.farads() > 0) {
                if (winding.scales()) {
                    return Optional.empty();
                }
                double[] siemens = Arrays.stream(grid.omega)
                        .map(omega -> omega * winding.farads())
                        .toArray();
                steps.add(
                        side.get() == DeviceModel.Side.SOURCE != turned ? steps.size() : 0,
                        new FixedBranch(false, new double[grid.size], siemens));
            }
        }
        return Optional.of(steps.size() == 1 ? steps.getFirst() : new Chain(steps));
    }

    private static double[][] admittanceOfSource(Grid grid) {
        double[][] columns = new double[2][grid.size];
        for (int k = 0; k < grid.size; k++) {
            double norm = Math.pow(grid.sourceResistance[k], 2) + Math.pow(grid.sourceReactance[k], 2);
            columns[0][k] = grid.sourceResistance[k] / norm;
            columns[1][k] = -grid.sourceReactance[k] / norm;
        }
        return columns;
    }

    @Override
    public void forward(double[] logs, Pair state) {
        for (int index = 0; index < values.size(); index++) {
            if (index < pieces.length) {
                fillPieces(logs, index);
            } else {
                DeviceValue number = values.get(index);
                rows.numbers()[index] = Math.clamp(Math.exp(logs[slot + index]), number.least(), number.most());
            }
        }
        model.fill(rows);
        boolean dual = model.areAdmittances();
        double[] xr = dual ? state.ir : state.vr;
        double[] xi = dual ? state.ii : state.vi;
        double[] yr = dual ? state.vr : state.ir;
        double[] yi = dual ? state.vi : state.ii;
        double[] mr = rows.mutual().re();
        double[] mi = rows.mutual().im();
        for (int k = 0; k < xr.length; k++) {
            double norm = 1 / (mr[k] * mr[k] + mi[k] * mi[k]);
            inverse.re()[k] = mr[k] * norm;
            inverse.im()[k] = -mi[k] * norm;
        }
        System.arraycopy(yr, 0, before.re(), 0, yr.length);
        System.arraycopy(yi, 0, before.im(), 0, yr.length);
        BranchStage.addProduct(far.re(), far.im(), yr, yi, xr, xi);
        product(inverse, xr, xi, 1, after.re(), after.im());
        product(rows.mutual(), yr, yi, -1, xr, xi);
        BranchStage.addProduct(near.re(), near.im(), after.re(), after.im(), xr, xi);
        System.arraycopy(after.re(), 0, yr, 0, yr.length);
        System.arraycopy(after.im(), 0, yi, 0, yr.length);
    }

    @Override
    public void backward(double[] logs, Pair sensitivity, double[][] real, double[][] imaginary) {
        boolean dual = model.areAdmittances();
        double[] sr = dual ? sensitivity.ir : sensitivity.vr;
        double[] si = dual ? sensitivity.ii : sensitivity.vi;
        double[] tr = dual ? sensitivity.vr : sensitivity.ir;
        double[] ti = dual ? sensitivity.vi : sensitivity.ii;
        Column byMutual = rows.byMutual();
        product(after, sr, si, 1, byNear.re(), byNear.im());
        product(before, sr, si, -1, byMutual.re(), byMutual.im());
        BranchStage.addProduct(near.re(), near.im(), sr, si, tr, ti);
        // The weight of Q lends its room to -s M, while g takes the place of s.
        product(rows.mutual(), sr, si, -1, byFar.re(), byFar.im());
        product(inverse, tr, ti, 1, sr, si);
        product(far, sr, si, 1, tr, ti);
        for (int k = 0; k < sr.length; k++) {
            tr[k] += byFar.re()[k];
            ti[k] += byFar.im()[k];
            byMutual.re()[k] -= sr[k] * after.re()[k] - si[k] * after.im()[k];
            byMutual.im()[k] -= sr[k] * after.im()[k] + si[k] * after.re()[k];
        }
        product(before, sr, si, 1, byFar.re(), byFar.im());
        for (LumpedStage piece : pieces) {
            piece.fillSlopes();
        }
        for (int index = 0; index < values.size(); index++) {
            model.slope(rows, index, real[slot + index], imaginary[slot + index]);
        }
    }

    private void fillPieces(double[] logs, int index) {
        boolean differ = logs.length > twinSlot;
        twinLog[0] = logs[slot + index] + (differ ? logs[twinSlot + index] : 0);
        pieces[index].fill(twinLog, 0);
        Column twin = rows.twins()[index];
        System.arraycopy(pieces[index].real, 0, twin.re(), 0, twin.re().length);
        System.arraycopy(pieces[index].imaginary, 0, twin.im(), 0, twin.im().length);
        if (differ) {
            pieces[index].fill(logs, slot + index);
        }
    }

    private static void product(Column by, double[] fromR, double[] fromI, double sign, double[] toR, double[] toI) {
        double[] real = by.re();
        double[] imaginary = by.im();
        for (int k = 0; k < real.length; k++) {
            toR[k] = sign * (real[k] * fromR[k] - imaginary[k] * fromI[k]);
            toI[k] = sign * (real[k] * fromI[k] + imaginary[k] * fromR[k]);
        }
    }
}
