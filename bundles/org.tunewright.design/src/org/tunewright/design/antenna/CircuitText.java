package org.tunewright.design.antenna;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.TypedAntenna;

/**
 * An impedance typed as a circuit, such as {@code (1.5ohm+1.2uH)||3pF}. It holds at every frequency.
 *
 * <p>The grammar is that of a sum of products, and is read by recursive descent: {@code +} joins in series, {@code ||} in parallel and
 * first, and brackets group.
 */
public final class CircuitText {
    /** A value runs to the next operator. The + of an exponent is none. */
    private static final Pattern VALUE = Pattern.compile("(?:\\d[eE]\\+\\d|[^+|()])+");
    /** No real circuit has nearly so many, and it bounds the depth of the brackets. */
    private static final int MOST_CHARACTERS = 1000;
    /** Around each band the sweep is so many times as wide, so that the charts show the skirts. */
    private static final double SWEEP_WIDTHS = 5;
    /** The least fractional bandwidth of those skirts. It holds the band that a damped coil reaches. */
    private static final double NARROWEST = 0.3;
    /** As many steps as a case takes across its band, so that no figure rests on interpolation. */
    private static final int STEPS = 200;
    /** The ratio of two frequencies between the bands, where only the charts look. */
    private static final double COARSE_STEP = 1.01;

    private final String text;
    private final DoubleFunction<Complex> ohms;
    private int next;
    private boolean resistive;

    private CircuitText(String typed) {
        text = typed.replaceAll("\\s", "");
        if (text.length() > MOST_CHARACTERS) {
            throw new InputException(
                    "A typed circuit may have " + MOST_CHARACTERS + " characters. Give a file with its sweep.");
        }
        ohms = series();
        if (next < text.length()) {
            throw refusal("\"" + text.charAt(next) + "\" is out of place");
        }
        if (!resistive) {
            throw refusal("there is no resistance, so it can neither take power nor give it");
        }
    }

    /** Whether a text is meant as a circuit, and neither as a file nor as one impedance. */
    public static boolean isOne(String text) {
        return text.contains("||")
                || !ImpedanceText.isOne(text)
                        && text.strip().matches("[(\\d][^/\\\\]*")
                        && text.matches(".*\\d ?[a-zµ]?(H|F|ohms?|Ω)[\\s)]*(\\+.*)?");
    }

    /**
     * Reads one.
     *
     * @throws InputException that says what is wrong with it
     */
    public static CircuitText parse(String text) {
        return new CircuitText(text);
    }

    /** A load that a design can hold. */
    public TypedAntenna toAntenna() {
        TypedAntenna antenna = DesignFactory.eINSTANCE.createTypedAntenna();
        antenna.setName("Typed load");
        antenna.setCircuit(text);
        return antenna;
    }

    /** The impedance at a frequency. */
    public Complex at(double hertz) {
        return ohms.apply(2 * Math.PI * hertz);
    }

    /** The impedance in and around all that a design asks about, or over the usual radio range without one. */
    public Sweep sweepFor(Optional<Design> design) {
        List<Band> bands = design.map(CircuitText::bandsOf).orElse(List.of(new Band(1e6, 6e9)));
        TreeSet<Double> hertz = new TreeSet<>();
        for (Band band : bands) {
            double skirts = Math.max(NARROWEST, Math.min(1, SWEEP_WIDTHS * band.fractionalBandwidth()));
            for (Band span : List.of(band, Band.around(band.center(), skirts))) {
                IntStream.range(0, STEPS).forEach(i -> hertz.add(span.low() + (span.high() - span.low()) * i / STEPS));
                hertz.add(span.high());
            }
        }
        double highest = hertz.last();
        DoubleStream.iterate(hertz.first(), each -> each < highest, each -> each * COARSE_STEP)
                .forEach(hertz::add);
        return Sweep.of(distinct(hertz), this::at);
    }

    @Override
    public String toString() {
        return text;
    }

    /** Two grids may meet within rounding, and a slope between such twins would be noise. The edges stay within that of a point. */
    private static double[] distinct(TreeSet<Double> hertz) {
        return hertz.stream()
                .filter(each -> hertz.lower(each) == null || each > hertz.lower(each) * (1 + 1e-12))
                .mapToDouble(each -> each)
                .toArray();
    }

    private static List<Band> bandsOf(Design design) {
        Stream<Band> passed = design.getBands().isEmpty()
                ? Stream.of(new Band(design.getCenter() / 2, design.getCenter() * 2))
                : design.getBands().stream().map(band -> new Band(band.getLow(), band.getHigh()));
        return Stream.concat(
                        passed, design.getStopBands().stream().map(stop -> new Band(stop.getLow(), stop.getHigh())))
                .toList();
    }

    private DoubleFunction<Complex> series() {
        DoubleFunction<Complex> sum = parallel();
        while (skip("+")) {
            DoubleFunction<Complex> first = sum;
            DoubleFunction<Complex> second = parallel();
            sum = omega -> first.apply(omega).add(second.apply(omega));
        }
        return sum;
    }

    private DoubleFunction<Complex> parallel() {
        DoubleFunction<Complex> both = element();
        while (skip("||")) {
            DoubleFunction<Complex> first = both;
            DoubleFunction<Complex> second = element();
            both = omega -> first.apply(omega)
                    .reciprocal()
                    .add(second.apply(omega).reciprocal())
                    .reciprocal();
        }
        return both;
    }

    private DoubleFunction<Complex> element() {
        if (skip("(")) {
            DoubleFunction<Complex> inner = series();
            if (!skip(")")) {
                throw refusal("a bracket is not closed");
            }
            return inner;
        }
        Matcher found = VALUE.matcher(text).region(next, text.length());
        if (!found.lookingAt()) {
            throw refusal("a value is missing");
        }
        next = found.end();
        String word = found.group();
        if (word.endsWith("H")) {
            double henries = InputException.requirePositive("inductance", Unit.HENRY.parse(word));
            return omega -> new Complex(0, omega * henries);
        }
        if (word.endsWith("F")) {
            double farads = InputException.requirePositive("capacitance", Unit.FARAD.parse(word));
            return omega -> new Complex(0, -1 / (omega * farads));
        }
        // 3p could be either kind of reactance, and as a resistance it would give a believable wrong load.
        if (!word.matches("(?i).*(ohms?|Ω)|[\\d.]+k?")) {
            throw refusal("\"" + word + "\" has none of the units ohm, H and F");
        }
        Complex resistance = new Complex(InputException.requirePositive("resistance", Unit.OHM.parse(word)));
        resistive = true;
        return omega -> resistance;
    }

    private boolean skip(String token) {
        boolean there = text.startsWith(token, next);
        next += there ? token.length() : 0;
        return there;
    }

    private InputException refusal(String cause) {
        return new InputException("In the circuit \"" + text + "\" " + cause + ". Write it like (1.5ohm+1.2uH)||3pF.");
    }
}
