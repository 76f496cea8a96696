package org.tunewright.compute.circuit;

import org.tunewright.compute.InputException;
import java.util.Objects;

/** One rung of a ladder. Later releases may add kinds, so a switch in a plug-in needs a default branch. */
public sealed interface Part {
    /** Where the part sits. Lines and transformers are in the signal path, so they count as series parts. */
    Connection connection();

    /** Whether the part turns no power into heat. */
    boolean lossless();

    /** The lossless inductor or capacitor that has this reactance, which is not zero, at a frequency. */
    static Part withReactance(Connection connection, double ohms, double hertz) {
        double omega = 2 * Math.PI * hertz;
        return ohms > 0 ? new Inductor(connection, ohms / omega) : new Capacitor(connection, -1 / (ohms * omega));
    }

    /** An inductor. */
    record Inductor(Connection connection, double henries, Loss loss) implements Part {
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
    record Trap(Connection connection, double henries, double farads, Loss inductorLoss, Loss capacitorLoss) implements Part {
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
        public Stub {
            Objects.requireNonNull(connection);
            Objects.requireNonNull(cable);
        }

        @Override
        public boolean lossless() {
            return cable.lossDbPerMetre() == 0;
        }
    }
}
