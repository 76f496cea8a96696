package org.tunewright.compute.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.internal.circuit.DeviceFault;
import org.tunewright.compute.internal.parts.ImpossiblePartException;

/**
 * A two-port with values, such as coupled coils, a balun or a plug-in's own part. Start from {@link DeviceType#usual()}.
 * It is immutable. Its {@link #components()} are its inductors and capacitors, one for each of its first values.
 */
public final class Device implements Part {
    private static final Surroundings USUAL_SOURCE = Surroundings.of(50);

    private final DeviceType type;
    private final List<Part> pieces;
    private final List<Double> values;
    private final boolean turned;
    private final Surroundings source;

    private Device(DeviceType type, List<Part> pieces, List<Double> values, boolean turned, Surroundings source) {
        this.type = type;
        this.pieces = List.copyOf(pieces);
        this.values = List.copyOf(values);
        this.turned = turned;
        this.source = source;
    }

    static Device of(DeviceType type, List<Part> pieces, List<Double> numbers) {
        List<Double> values = new ArrayList<>();
        pieces.forEach(piece -> values.add(piece.values().getFirst()));
        values.addAll(numbers);
        return new Device(type, pieces, values, false, USUAL_SOURCE);
    }

    /** The two-port that a part is, whatever pads it has. */
    public static Optional<Device> in(Part part) {
        return part.nominal() instanceof Device device ? Optional.of(device) : Optional.empty();
    }

    /** What kind it is. */
    public DeviceType type() {
        return type;
    }

    /** Whether the side that its model calls the source's faces the antenna. */
    public boolean isTurned() {
        return turned;
    }

    /** The same with its two sides exchanged. */
    public Device turned() {
        return new Device(type, pieces, values, !turned, source);
    }

    /** Whether its source's side is a pair of pins. */
    public boolean isDifferential() {
        return DeviceFault.guarded(type, type.model()::differential);
    }

    /** One of its values, by its id. */
    public double value(String valueId) {
        return values.get(type.indexOf(valueId));
    }

    /**
     * This part with one value changed.
     *
     * @throws org.tunewright.compute.InputException if that lies outside its range
     */
    public Device with(String valueId, double value) {
        int index = type.indexOf(valueId);
        DeviceValue declared = type.values().get(index);
        ImpossiblePartException.unlessPositive(valueId, value);
        if (value < declared.least() || value > declared.most()) {
            throw new ImpossiblePartException("The " + valueId + " must be from "
                    + declared.unit().format(declared.least()) + " to "
                    + declared.unit().format(declared.most())
                    + ", not " + declared.unit().format(value) + ".");
        }
        return withValue(index, value);
    }

    /** A number stops at the ends of its range, so that a tolerance or a slider cannot take it beyond them. */
    @Override
    public Device withValue(int index, double value) {
        if (index < pieces.size()) {
            return withComponent(index, pieces.get(index).withValue(0, value));
        }
        DeviceValue declared = type.values().get(index);
        ImpossiblePartException.unlessPositive(declared.id(), value);
        List<Double> changed = new ArrayList<>(values);
        changed.set(index, Math.clamp(value, declared.least(), declared.most()));
        return new Device(type, pieces, changed, turned, source);
    }

    /** This part with another inductor or capacitor, in series and without pads, as one of its {@link #components()}. */
    public Device withComponent(int index, Part piece) {
        if (piece.nominal().getClass() != pieces.get(index).nominal().getClass()
                || piece.connection() != Connection.SERIES
                || piece.padCapacitance() > 0) {
            throw new ImpossiblePartException("The " + type.values().get(index).id() + " must be "
                    + (pieces.get(index).nominal() instanceof Inductor ? "an inductor" : "a capacitor")
                    + " with no connection or pads of its own.");
        }
        List<Part> others = new ArrayList<>(pieces);
        others.set(index, piece);
        List<Double> changed = new ArrayList<>(values);
        changed.set(index, piece.values().getFirst());
        return new Device(type, others, changed, turned, source);
    }

    /** This part with each of its {@link #components()} changed, as by giving it a loss. */
    public Device withComponents(UnaryOperator<Part> change) {
        Device changed = this;
        for (int index = 0; index < pieces.size(); index++) {
            changed = changed.withComponent(index, change.apply(pieces.get(index)));
        }
        return changed;
    }

    /** This part before a source. Only a differential one depends on that; it assumes 50 ohms until it is told. A {@link Response} tells it. */
    public Device drivenBy(Surroundings surroundings) {
        return isDifferential() ? new Device(type, pieces, values, turned, surroundings) : this;
    }

    /** What its model is asked at a frequency. */
    public Conditions conditions(double hertz) {
        return new Conditions(this, hertz);
    }

    /**
     * Its chain matrix, the way round that it is.
     *
     * @throws org.tunewright.compute.InputException that names the part, if its model throws, has gain or gives no number
     */
    public ChainMatrix at(double hertz) {
        ChainMatrix declared = DeviceFault.matrixOf(this, hertz);
        return turned ? declared.mirrored() : declared;
    }

    /** What each inductor and capacitor bears, as far as the model tells, with these voltages and currents at its sides. */
    public List<DeviceModel.Piece> pieces(double hertz, Node antennaSide, Node sourceSide) {
        UnaryOperator<Node> back =
                node -> new Node(node.voltage(), node.current().negate());
        return DeviceFault.guarded(type, () -> {
            List<DeviceModel.Piece> told = List.copyOf(
                    turned
                            ? type.model().pieces(conditions(hertz), back.apply(sourceSide), back.apply(antennaSide))
                            : type.model().pieces(conditions(hertz), antennaSide, sourceSide));
            told.forEach(piece -> Objects.checkIndex(type.indexOf(piece.valueId()), pieces.size()));
            return told;
        });
    }

    /** What direct current finds that enters on one side. */
    public DeviceModel.Path directCurrent(DeviceModel.Side from) {
        DeviceModel.Side declared =
                from == DeviceModel.Side.SOURCE != turned ? DeviceModel.Side.SOURCE : DeviceModel.Side.ANTENNA;
        return DeviceFault.guarded(type, () -> type.model().directCurrent(declared));
    }

    @Override
    public Connection connection() {
        return Connection.SERIES;
    }

    @Override
    public boolean lossless() {
        return pieces.stream().allMatch(Part::lossless) && DeviceFault.guarded(type, type.model()::lossless);
    }

    @Override
    public List<Double> values() {
        return values;
    }

    @Override
    public List<Part> components() {
        return pieces;
    }

    @Override
    public Optional<VendorPart> vendorOf(int index) {
        return index < pieces.size() ? pieces.get(index).vendorOf(0) : Optional.empty();
    }

    Complex sourceAt(double hertz) {
        return source.source(hertz);
    }

    /** The source that drives it is no property of the part, and does not count. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Device device
                && type.equals(device.type)
                && pieces.equals(device.pieces)
                && values.equals(device.values)
                && turned == device.turned;
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, pieces, values, turned);
    }

    @Override
    public String toString() {
        return type.id()
                + (turned ? " turned" : "")
                + IntStream.range(0, values.size())
                        .mapToObj(index -> type.values().get(index).id() + "="
                                + (index < pieces.size() ? pieces.get(index) : values.get(index)))
                        .toList();
    }
}
