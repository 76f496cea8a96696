package org.tunewright.instruments.internal.host;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.instruments.Measurement;

/** What a standard of a calibration kit really is. */
public final class Standard {
    /** What the coefficients C1, C2 and C3 of an open count in a kit's data sheet: farads per hertz, hertz squared and hertz cubed. */
    private static final double[] SHEET_UNITS = {1e-27, 1e-36, 1e-45};

    private static final Pattern COEFFICIENT = Pattern.compile("(?i)C([123])=(.*)");

    /** No connector's standard has more: seconds of offset, farads of an open, and henries of a short. More is a slip of the unit. */
    private static final double LONGEST_OFFSET = 5e-9;

    private static final double MOST_FARADS = 5e-12;
    private static final double MOST_HENRIES = 5e-9;

    private final DoubleFunction<Complex> reflection;

    /** The three that one port needs, in the order in which they are measured. */
    public enum Kind {
        /** Nothing at the end. */
        OPEN("30ps,50fF"),
        /** The conductors joined. */
        SHORT("31ps,2pH"),
        /** A resistor of about 50 ohms. */
        LOAD("49.8ohm");

        private final String example;

        Kind(String example) {
            this.example = example;
        }

        /** A definition as it might be typed. */
        public String example() {
            return example;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private Standard(DoubleFunction<Complex> reflection) {
        this.reflection = reflection;
    }

    /** One with no offset and no stray. */
    public static Standard ideal(Kind kind) {
        return modelled(kind, List.of());
    }

    /**
     * Reads a definition: nothing for an ideal one; an offset delay, one way, with the open's capacitance, the short's inductance or the load's resistance; or the name of a one-port file.
     *
     * @param reader gives the sweep in a file
     */
    public static Standard parse(Kind kind, String text, Function<String, Sweep> reader) {
        if (!text.strip().matches("(?i).*\\.(s1p|ts|csv)")) {
            return modelled(
                    kind,
                    text.isBlank()
                            ? List.of()
                            : List.of(text.replaceAll("\\s", "").split(",")));
        }
        Sweep data = reader.apply(text.strip());
        return new Standard(hertz -> {
            if (!data.covers(hertz)) {
                throw new InputException("The definition of the " + kind + ", " + text.strip() + " (" + data.range()
                        + "), misses " + Unit.HERTZ.format(hertz, 6) + ". Sweep inside it.");
            }
            return Reflection.of(data.at(hertz), Measurement.REFERENCE);
        });
    }

    /** Its true reflection. */
    public Complex at(double hertz) {
        return reflection.apply(hertz);
    }

    /** A termination behind a lossless 50 ohm offset, as in Keysight's application note 1287-11. */
    private static Standard modelled(Kind kind, List<String> words) {
        double delay = 0;
        double henries = 0;
        double ohms = kind == Kind.LOAD ? Measurement.REFERENCE : 0;
        double[] farads = new double[1 + SHEET_UNITS.length];
        for (String word : words) {
            Matcher coefficient = COEFFICIENT.matcher(word);
            if (kind == Kind.OPEN && coefficient.matches()) {
                int power = Integer.parseInt(coefficient.group(1));
                farads[power] = Unit.NONE.parse(coefficient.group(2)) * SHEET_UNITS[power - 1];
            } else if (kind == Kind.OPEN && word.endsWith("F")) {
                farads[0] = bounded(kind, word, Unit.FARAD, MOST_FARADS);
            } else if (kind != Kind.OPEN && word.endsWith("H")) {
                henries = bounded(kind, word, Unit.HENRY, MOST_HENRIES);
            } else if (kind == Kind.LOAD && word.matches("(?iu).*(ohms?|Ω)")) {
                ohms = InputException.requirePositive("load's resistance", Unit.OHM.parse(word));
            } else if (word.matches(".*\\d[fpn]?s")) {
                delay = bounded(kind, word, Unit.SECOND, LONGEST_OFFSET);
            } else {
                throw new InputException("\"" + word + "\" defines nothing of the " + kind + ". Write it like "
                        + kind.example + ", or name a .s1p file.");
            }
        }
        return behindOffset(delay, kind == Kind.OPEN ? open(new PolynomialFunction(farads)) : closed(ohms, henries));
    }

    private static DoubleFunction<Complex> open(PolynomialFunction farads) {
        return hertz -> ComplexUtils.polar2Complex(
                1, -2 * Math.atan(2 * Math.PI * hertz * farads.value(hertz) * Measurement.REFERENCE));
    }

    private static DoubleFunction<Complex> closed(double ohms, double henries) {
        return hertz -> Reflection.of(new Complex(ohms, 2 * Math.PI * hertz * henries), Measurement.REFERENCE);
    }

    private static Standard behindOffset(double delay, DoubleFunction<Complex> end) {
        return new Standard(
                hertz -> end.apply(hertz).multiply(ComplexUtils.polar2Complex(1, -4 * Math.PI * hertz * delay)));
    }

    private static double bounded(Kind kind, String word, Unit unit, double most) {
        double value = unit.parse(word);
        if (Math.abs(value) > most) {
            throw new InputException(word + " is more than any " + kind + " has. Check the unit: a definition is like "
                    + kind.example + ".");
        }
        return value;
    }
}
