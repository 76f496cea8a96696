package org.tunewright.compute.circuit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tunewright.compute.InputException;

/** One rung of a ladder. Later releases may add kinds, so a switch in a plug-in needs a default branch. */
public sealed interface Part {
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
            case Real part -> part.nominal().values();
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
            case Real part ->
                new Real(
                        part.nominal().withValue(index, value),
                        part.selfResonance(),
                        part.padCapacitance(),
                        part.vendor());
        };
    }

    /** The part as a schematic shows it: itself, or what a {@link Real} part stands for. */
    default Part nominal() {
        return this;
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
            InputException.requirePositive("inductance", henries);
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
            InputException.requirePositive("capacitance", farads);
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
            InputException.requirePositive("resistance", ohms);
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
            InputException.requirePositive("inductance", henries);
            InputException.requirePositive("capacitance", farads);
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
            InputException.requirePositive("turns ratio", ratio);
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
     * A part with parasitics beyond its loss.
     *
     * @param nominal the part itself
     * @param selfResonance in hertz, or 0 for none: a capacitance across an inductor, or an inductance in series with a capacitor. The fixed series resistance lies outside it.
     * @param padCapacitance in farads to ground, at each terminal that is not grounded
     * @param vendor measured data that replace the loss and the self-resonance of an inductor or capacitor. They are scaled by the nominal value over the vendor's, which is how a tolerance acts on them.
     */
    record Real(Part nominal, double selfResonance, double padCapacitance, Optional<VendorPart> vendor)
            implements Part {
        /** Checks the values. */
        public Real {
            InputException.requireNotNegative("self-resonance", selfResonance);
            InputException.requireNotNegative("pad capacitance", padCapacitance);
            boolean reactor = nominal instanceof Inductor || nominal instanceof Capacitor;
            if (nominal instanceof Real || !reactor && (selfResonance > 0 || vendor.isPresent())) {
                throw new InputException("Only an inductor or a capacitor has a self-resonance or vendor data.");
            }
            if (vendor.isPresent() && vendor.get().inductor() != nominal instanceof Inductor) {
                throw new InputException(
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

        /** This part without its pads. */
        public Part body() {
            return selfResonance == 0 && vendor.isEmpty() ? nominal : new Real(nominal, selfResonance, 0, vendor);
        }

        /** The pad on the antenna's side, if there is one, the {@link #body()}, and any pad on the source's side. */
        public List<Part> withPads() {
            if (padCapacitance == 0) {
                return List.of(body());
            }
            Part pad = new Capacitor(Connection.SHUNT, padCapacitance);
            return connection() == Connection.SERIES ? List.of(pad, body(), pad) : List.of(pad, body());
        }
    }
}
