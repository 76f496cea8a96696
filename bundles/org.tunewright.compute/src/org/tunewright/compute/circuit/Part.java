package org.tunewright.compute.circuit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.internal.parts.ImpossiblePartException;
import org.tunewright.compute.internal.sweep.Reflection;

/** One rung of a ladder. Later releases may add kinds, so a switch in a plug-in needs a default branch. */
public sealed interface Part
        permits Part.Inductor,
                Part.Capacitor,
                Part.Resistor,
                Part.Trap,
                Part.Transformer,
                Part.Line,
                Part.Stub,
                Part.Real,
                RealPart,
                Switch,
                Device,
                Block {
    /** Where the part sits. Lines and transformers are in the signal path, so they count as series parts. */
    Connection connection();

    /** Whether the part turns no power into heat. */
    boolean lossless();

    /** The values that tuning changes: one, or the inductance and the capacitance of a trap. */
    default List<Double> values() {
        return switch (this) {
            case Inductor part -> List.of(part.henries());
            case Capacitor part -> List.of(part.farads());
            case Resistor part -> List.of(part.ohms());
            case Trap part -> List.of(part.henries(), part.farads());
            case Transformer part -> List.of(part.ratio());
            case Line part -> List.of(part.cable().length());
            case Stub part -> List.of(part.cable().length());
            case RealPart part -> part.nominal().values();
            case Switch part -> part.part().map(Part::values).orElse(List.of());
            case Block block -> List.of();
            case Device device -> device.values();
        };
    }

    /** This part with one of its {@link #values()} changed. */
    default Part withValue(int index, double value) {
        return switch (this) {
            case Inductor part -> new Inductor(part.connection(), value, part.loss());
            case Capacitor part -> new Capacitor(part.connection(), value, part.loss());
            case Resistor part -> new Resistor(part.connection(), value);
            case Trap part ->
                new Trap(
                        part.connection(),
                        index == 0 ? value : part.henries(),
                        index == 0 ? part.farads() : value,
                        part.inductorLoss(),
                        part.capacitorLoss());
            case Transformer part -> new Transformer(value);
            case Line part -> new Line(part.cable().withLength(value));
            case Stub part ->
                new Stub(part.connection(), part.shorted(), part.cable().withLength(value));
            case Switch part -> part.closedOn(part.part().map(thrown -> thrown.withValue(index, value)));
            case Block block -> throw new IllegalArgumentException("A block has no value.");
            case Device device -> device.withValue(index, value);
            case RealPart part -> part.withValue(index, value);
        };
    }

    /** The part as a schematic shows it: itself, or what a part with parasitics stands for. */
    default Part nominal() {
        return this;
    }

    /** The farads to ground at each terminal that is not grounded. */
    default double padCapacitance() {
        return 0;
    }

    /** This part without its pads. */
    default Part body() {
        return this;
    }

    /** The pad on the antenna's side, if there is one, the {@link #body()}, and any pad on the source's side. */
    default List<Part> withPads() {
        if (padCapacitance() == 0) {
            return List.of(body());
        }
        Part pad = new Capacitor(Connection.SHUNT, padCapacitance());
        return connection() == Connection.SERIES ? List.of(pad, body(), pad) : List.of(pad, body());
    }

    /** One part for each of the {@link #values()}, without pads: the {@link #body()}, or the two halves of a trap. A {@link Device} has none for its numbers. */
    default List<Part> components() {
        if (body() instanceof Device device) {
            return device.components();
        }
        return body() instanceof Trap trap
                ? List.of(
                        new Inductor(trap.connection(), trap.henries(), trap.inductorLoss()),
                        new Capacitor(trap.connection(), trap.farads(), trap.capacitorLoss()))
                : List.of(body());
    }

    /** The vendor's part behind one of the {@link #values()}. */
    default Optional<VendorPart> vendorOf(int index) {
        return Optional.empty();
    }

    /** The impedance between the terminals of the {@link #body()}. A line or a transformer is shorted at its far end. */
    default Complex impedance(double hertz) {
        return Ladder.of(body())
                .inputImpedance(hertz, connection() == Connection.SERIES ? Complex.ZERO : Reflection.OPEN);
    }

    /** The lossless inductor or capacitor that has this reactance, which is not zero, at a frequency. */
    static Part withReactance(Connection connection, double ohms, double hertz) {
        double omega = 2 * Math.PI * hertz;
        return ohms > 0 ? new Inductor(connection, ohms / omega) : new Capacitor(connection, -1 / (ohms * omega));
    }

    /** An inductor. */
    record Inductor(Connection connection, double henries, Loss loss) implements Part {
        /** Checks the values. */
        public Inductor {
            Objects.requireNonNull(connection);
            Objects.requireNonNull(loss);
            ImpossiblePartException.unlessPositive("inductance", henries);
        }

        /** An ideal inductor. */
        public Inductor(Connection connection, double henries) {
            this(connection, henries, Loss.NONE);
        }

        @Override
        public boolean lossless() {
            return loss.equals(Loss.NONE);
        }
    }

    /** A capacitor. */
    record Capacitor(Connection connection, double farads, Loss loss) implements Part {
        /** Checks the values. */
        public Capacitor {
            Objects.requireNonNull(connection);
            Objects.requireNonNull(loss);
            ImpossiblePartException.unlessPositive("capacitance", farads);
        }

        /** An ideal capacitor. */
        public Capacitor(Connection connection, double farads) {
            this(connection, farads, Loss.NONE);
        }

        @Override
        public boolean lossless() {
            return loss.equals(Loss.NONE);
        }
    }

    /** A resistor. */
    record Resistor(Connection connection, double ohms) implements Part {
        /** Checks the values. */
        public Resistor {
            Objects.requireNonNull(connection);
            ImpossiblePartException.unlessPositive("resistance", ohms);
        }

        @Override
        public boolean lossless() {
            return false;
        }
    }

    /** A parallel LC in series, or a series LC in shunt: either blocks its resonant frequency. It counts as two parts. */
    record Trap(Connection connection, double henries, double farads, Loss inductorLoss, Loss capacitorLoss)
            implements Part {
        /** Checks the values. */
        public Trap {
            Objects.requireNonNull(connection);
            Objects.requireNonNull(inductorLoss);
            Objects.requireNonNull(capacitorLoss);
            ImpossiblePartException.unlessPositive("inductance", henries);
            ImpossiblePartException.unlessPositive("capacitance", farads);
        }

        /** An ideal trap. */
        public Trap(Connection connection, double henries, double farads) {
            this(connection, henries, farads, Loss.NONE, Loss.NONE);
        }

        /** The blocked frequency in hertz. */
        public double resonance() {
            return 1 / (2 * Math.PI * Math.sqrt(henries * farads));
        }

        @Override
        public boolean lossless() {
            return inductorLoss.equals(Loss.NONE) && capacitorLoss.equals(Loss.NONE);
        }
    }

    /** An ideal transformer of turns ratio n: the source sees n² times the impedance on the antenna's side. */
    record Transformer(double ratio) implements Part {
        /** Checks the values. */
        public Transformer {
            ImpossiblePartException.unlessPositive("turns ratio", ratio);
        }

        @Override
        public Connection connection() {
            return Connection.SERIES;
        }

        @Override
        public boolean lossless() {
            return true;
        }
    }

    /** A transmission line in the signal path. */
    record Line(Cable cable) implements Part {
        /** Checks the values. */
        public Line {
            Objects.requireNonNull(cable);
        }

        @Override
        public Connection connection() {
            return Connection.SERIES;
        }

        @Override
        public boolean lossless() {
            return cable.lossDbPerMetre() == 0;
        }
    }

    /** A line whose far end is shorted or open. */
    record Stub(Connection connection, boolean shorted, Cable cable) implements Part {
        /** Checks the values. */
        public Stub {
            Objects.requireNonNull(connection);
            Objects.requireNonNull(cable);
        }

        @Override
        public boolean lossless() {
            return cable.lossDbPerMetre() == 0;
        }
    }

    /**
     * A part with pads, or an inductor or capacitor with parasitics beyond its loss. Other kinds have theirs in
     * another {@link RealPart}.
     *
     * @param nominal the part itself
     * @param selfResonance in hertz, or 0 for none: a capacitance across an inductor, or an inductance in series with a capacitor. The fixed series resistance lies outside it.
     * @param padCapacitance in farads to ground, at each terminal that is not grounded
     * @param vendor measured data that replace the loss and the self-resonance of an inductor or capacitor. They are scaled by the nominal value over the vendor's, which is how a tolerance acts on them.
     */
    record Real(Part nominal, double selfResonance, double padCapacitance, Optional<VendorPart> vendor)
            implements RealPart, Part {
        /** Checks the values. */
        public Real {
            ImpossiblePartException.ifNegative("self-resonance", selfResonance);
            ImpossiblePartException.ifNegative("pad capacitance", padCapacitance);
            boolean reactor = nominal instanceof Inductor || nominal instanceof Capacitor;
            if (nominal instanceof RealPart || !reactor && (selfResonance > 0 || vendor.isPresent())) {
                throw new ImpossiblePartException(
                        "Only an inductor or a capacitor has a self-resonance or vendor data.");
            }
            if (vendor.isPresent() && vendor.get().inductor() != nominal instanceof Inductor) {
                throw new ImpossiblePartException(
                        "The vendor part " + vendor.get().name() + " is of another kind. Choose another.");
            }
        }

        @Override
        public Connection connection() {
            return nominal.connection();
        }

        @Override
        public boolean lossless() {
            return vendor.isEmpty() && nominal.lossless();
        }

        /** Such a part, or the nominal one itself if there is nothing to add to it. */
        public static Part of(Part nominal, double selfResonance, double padCapacitance, Optional<VendorPart> vendor) {
            return selfResonance == 0 && padCapacitance == 0 && vendor.isEmpty()
                    ? nominal
                    : new Real(nominal, selfResonance, padCapacitance, vendor);
        }

        @Override
        public Part withValue(int index, double value) {
            return new Real(nominal().withValue(index, value), selfResonance(), padCapacitance(), vendor());
        }

        @Override
        public Part body() {
            return of(nominal, selfResonance, 0, vendor);
        }

        @Override
        public List<Part> withPads() {
            return RealPart.super.withPads();
        }

        @Override
        public Optional<VendorPart> vendorOf(int index) {
            return nominal instanceof Device ? nominal.vendorOf(index) : vendor;
        }
    }
}
