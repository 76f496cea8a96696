package org.tunewright.design.antenna;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.sweep.Band;
import org.tunewright.model.CircuitAntenna;
import org.tunewright.model.DesignFactory;

/** An impedance typed as {@code 18-j42} or {@code 18-42j}: a source, or an antenna that is known by one marker reading. */
public final class ImpedanceText {
    private static final String NUMBER = "\\d+(?:\\.\\d+)?(?:e[+-]?\\d+)?k?";
    private static final Pattern FORM = Pattern.compile(
            "(?i)([+-]?" + NUMBER + ")(?:([+-])(?:[ji](" + NUMBER + ")|(" + NUMBER + ")[ji]))?(?:ohms?|Ω)?");
    /** The sweep is so many times as wide as the band, so that the charts show the skirts. */
    private static final double SWEEP_WIDTHS = 5;
    /** The fractional bandwidth of the sweep around one frequency. */
    private static final double SPOT_SWEEP = 0.02;

    private ImpedanceText() {}

    /** Whether a text has the form of an impedance. */
    public static boolean isOne(String text) {
        return FORM.matcher(compact(text)).matches();
    }

    /**
     * A resistance in series with one inductor or capacitor, which has the typed impedance at the centre of a band.
     *
     * @throws InputException if the text is no impedance, or the resistance is not positive
     */
    public static CircuitAntenna antennaOf(String text, Band band) {
        Complex ohms = parse(text);
        double resistance = ohms.getReal();
        if (resistance <= 0) {
            throw new InputException(refusalOf(text));
        }
        double reactance = ohms.getImaginary();
        double omega = 2 * Math.PI * band.center();
        CircuitAntenna antenna = DesignFactory.eINSTANCE.createCircuitAntenna();
        antenna.setName(compact(text).replaceFirst("(?i)(ohms?|Ω)?$", " Ω"));
        antenna.setResistance(resistance);
        if (reactance > 0) {
            antenna.setInductance(reactance / omega);
        } else if (reactance < 0) {
            antenna.setCapacitance(-1 / (omega * reactance));
        }
        Band sweep = Band.around(
                band.center(),
                band.fractionalBandwidth() > 2 * Problem.SPOT_BANDWIDTH
                        ? SWEEP_WIDTHS * band.fractionalBandwidth()
                        : SPOT_SWEEP);
        antenna.setLow(sweep.low());
        antenna.setHigh(sweep.high());
        return antenna;
    }

    /**
     * The ohms that a text stands for.
     *
     * @throws InputException if it is no impedance
     */
    public static Complex parse(String text) {
        Matcher typed = FORM.matcher(compact(text));
        if (!typed.matches()) {
            throw new InputException("\"" + text + "\" is no impedance. Write it like 18-j42.");
        }
        return new Complex(
                Unit.OHM.parse(typed.group(1)),
                typed.group(2) == null
                        ? 0
                        : Unit.OHM.parse(typed.group(2) + Objects.requireNonNullElse(typed.group(3), typed.group(4))));
    }

    /** The inverse of {@link #parse}. */
    public static String format(Complex ohms) {
        String sign = ohms.getImaginary() < 0 ? "-j" : "+j";
        return ohms.getImaginary() == 0
                ? Unit.OHM.format(ohms.getReal(), 5)
                : Unit.NONE.format(ohms.getReal(), 5) + sign + Unit.NONE.format(Math.abs(ohms.getImaginary()), 5)
                        + " Ω";
    }

    /** Why a typed impedance without a positive resistance is no antenna. */
    public static String refusalOf(String text) {
        return "The resistance of " + text + " is " + (compact(text).startsWith("-") ? "negative" : "zero")
                + ", and an antenna's is positive. Check the reading and the calibration.";
    }

    private static String compact(String text) {
        return text.replaceAll("\\s", "").replace('−', '-');
    }
}
