package org.tunewright.compute.internal.circuit;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealPart;
import org.tunewright.compute.internal.parts.Bilinear;
import org.tunewright.compute.internal.parts.ImpossiblePartException;
import org.tunewright.compute.internal.parts.Law;
import org.tunewright.compute.internal.parts.Series;

/**
 * An inductor or a capacitor as its size and construction make it. Unlike a self-resonance, its stray stays the same
 * when its value changes, so one such part stands for a whole series of them.
 *
 * <pre>
 * inductor   --+--[ R ]--[ L ]--+--        capacitor   --[ R ]--[ C ]--[ stray ]--
 *              +---[ stray ]----+
 * </pre>
 *
 * @param nominal a plain inductor or capacitor, whose loss is part of R
 * @param skinQ the Q at 900 MHz of a further loss, as from the skin effect, whose Q grows with the root of the frequency; infinite for none
 * @param stray the farads across an inductor, or the henries in series with a capacitor
 * @param padCapacitance in farads to ground, at each terminal that is not grounded
 * @param series whose law it follows besides, so that it may act as another value than its own
 */
public record RealReactor(Part nominal, double skinQ, double stray, double padCapacitance, Optional<Series> series)
        implements RealPart {
    /** Where data sheets of chip inductors give the Q. */
    public static final double SKIN_FREQUENCY = 900e6;

    /** Checks the values. */
    public RealReactor {
        if (!(nominal instanceof Inductor || nominal instanceof Capacitor)) {
            throw new ImpossiblePartException("Only an inductor or a capacitor has such a stray.");
        }
        if (skinQ != Double.POSITIVE_INFINITY) {
            ImpossiblePartException.unlessPositive("Q at 900 MHz", skinQ);
        }
        ImpossiblePartException.ifNegative("stray", stray);
        ImpossiblePartException.ifNegative("pad capacitance", padCapacitance);
        if (series.isPresent() && series.get().model().inductor() != nominal instanceof Inductor) {
            throw new ImpossiblePartException(series.get().label() + " is a series of the other kind of part.");
        }
    }

    /** A part of no known series. */
    public RealReactor(Part nominal, double skinQ, double stray, double padCapacitance) {
        this(nominal, skinQ, stray, padCapacitance, Optional.empty());
    }

    /** How it departs from a plain part. */
    public Law law() {
        return series.isPresent() ? series.get().model().law() : Law.PLAIN;
    }

    /** The henries or farads that it has well below its self-resonance, which need not be those on its reel. */
    public double actsAs() {
        return law().scale() * values().getFirst() + law().offset();
    }

    @Override
    public Connection connection() {
        return nominal.connection();
    }

    @Override
    public boolean lossless() {
        return nominal.lossless() && skinQ == Double.POSITIVE_INFINITY && law().fade() == 0;
    }

    @Override
    public Part body() {
        return new RealReactor(nominal, skinQ, stray, 0, series);
    }

    /** The loss of the nominal part. */
    public Loss loss() {
        return nominal instanceof Inductor coil ? coil.loss() : ((Capacitor) nominal).loss();
    }

    /** The frequency in hertz at which the part resonates with its stray; infinite without one. */
    public double selfResonance() {
        return 1 / (2 * Math.PI * Math.sqrt(Math.max(0, actsAs()) * stray));
    }

    /** What of the impedance scales with the value: all but the stray and the fixed resistance. */
    public Complex core(double hertz) {
        Bilinear model =
                PartModels.of(new RealReactor(nominal, skinQ, 0, 0, series)).at(hertz, new Bilinear());
        return new Complex(model.aReal, model.aImaginary);
    }

    /** The same part at another place, with the pads of that place. */
    public RealReactor placed(Connection connection, double pads) {
        double value = values().getFirst();
        return new RealReactor(
                nominal instanceof Inductor
                        ? new Inductor(connection, value, loss())
                        : new Capacitor(connection, value, loss()),
                skinQ,
                stray,
                pads,
                series);
    }

    @Override
    public Part withValue(int index, double value) {
        return new RealReactor(nominal().withValue(index, value), skinQ(), stray(), padCapacitance(), series);
    }
}
