package org.tunewright.formats.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.formats.Samples;
import org.tunewright.formats.TextFile;

/**
 * Takes a part's impedance out of the two-port that a vendor measured. In series between the ports S11 + S21 is 1, and in
 * shunt S21 - S11 is 1; whichever the data come nearer to is the fixture. <p>Pads and launches add a capacitance to ground at each end, which S21 alone would take for a negative loss. They leave the B term of the chain matrix as it is, and that is the impedance of a part in series. Likewise the C term is the admittance of a part in shunt, whatever is in series with it at each end.
 *
 * <p>A piece of the test board's line on each side is another matter. It turns every S-parameter by the same angle, and so turns that identity away from 1, which tells its delay. It is removed first.
 */
public final class Fixture {
    /** Pads and launches make a real fixture depart from the identity, but not by this much at half of the points. */
    private static final double MOST_MISFIT = 0.25;

    /** A longer one-way delay than this is no pad or launch: it would take 0.16 pF or 0.4 nH. */
    private static final double LONGEST_STRAY = 8e-12;

    private Fixture() {}

    /** Adds the impedance of the part at each frequency. */
    public static void read(TextFile file, Samples samples) throws IOException {
        List<TouchstonePoint> rows = new ArrayList<>();
        new TouchstoneParser(file, point -> {
                    requirePart(point, rows.size());
                    rows.add(point);
                })
                .parse();
        read(file, rows, samples);
    }

    private static void requirePart(TouchstonePoint point, int count) {
        if (point.header().ports() != 2
                || point.header().options().parameter() != 's'
                || count > Samples.MOST_POINTS / 10) {
            throw new InputException("A part needs the S-parameters of a two-port, at up to 200,000 frequencies.");
        }
    }

    /** The same from the rows of a file, or of one block of it. */
    static void read(TextFile file, List<TouchstonePoint> rows, Samples samples) {
        if (rows.isEmpty()) {
            return;
        }
        requirePart(rows.getFirst(), rows.size());
        TouchstoneHeader header = rows.getFirst().header();
        List<Point> points = rows.stream()
                .map(row -> new Point(
                        row.line(), row.hertz(), row.entry(0, 0), row.entry(1, 0), row.entry(0, 1), row.entry(1, 1)))
                .collect(Collectors.toCollection(ArrayList::new));
        // The other fixture's identity turns too, by the part's own reactance, so at low frequencies it is further off.
        List<Point> low = points.subList(0, (points.size() + 2) / 3);
        int sign = misfit(low, 1) <= misfit(low, -1) ? 1 : -1;
        double delay = lineDelay(points, sign);
        points.replaceAll(point -> point.behind(delay));
        if (misfit(points, sign) > MOST_MISFIT || header.reference(0) != header.reference(1)) {
            throw file.fault(0, "The two-port is no single part in series or in shunt between equal ports.");
        }
        double reference = header.reference(0);
        for (Point point : points) {
            samples.add(
                    point.line,
                    point.hertz,
                    (sign > 0 ? point.chainTerm(1) : Reflection.inverse(point.chainTerm(-1))).multiply(reference));
        }
    }

    /** The delay of the line on each side; 0 if pads or launches explain the data as well. Their angle is an arc tangent, where a line's grows evenly. */
    private static double lineDelay(List<Point> points, int sign) {
        SimpleRegression line = new SimpleRegression(false);
        double[] lags = new double[points.size()];
        Complex last = Complex.ONE;
        for (int i = 0; i < lags.length; i++) {
            Complex identity = points.get(i).identity(sign);
            lags[i] = (i == 0 ? 0 : lags[i - 1])
                    + last.multiply(identity.conjugate()).getArgument();
            last = identity;
            line.addData(4 * Math.PI * points.get(i).hertz, lags[i]);
        }
        double delay = line.getSlope();
        if (!(delay > 0)) {
            return 0;
        }
        SimpleRegression stray = new SimpleRegression(false);
        IntStream.range(0, lags.length)
                .forEach(i -> stray.addData(4 * Math.PI * points.get(i).hertz, 2 * Math.tan(lags[i] / 2)));
        boolean even = 4 * line.getSumSquaredErrors() < stray.getSumSquaredErrors();
        return even || delay > LONGEST_STRAY || misfit(points, sign) > MOST_MISFIT ? delay : 0;
    }

    private static double misfit(List<Point> points, int sign) {
        return new Median()
                .evaluate(points.stream()
                        .mapToDouble(point -> point.identity(sign).subtract(1).abs())
                        .toArray());
    }

    private record Point(int line, double hertz, Complex s11, Complex s21, Complex s12, Complex s22) {
        /** What is 1 for a part alone. */
        Complex identity(int sign) {
            return s21.add(s11.multiply(sign));
        }

        Point behind(double delay) {
            Complex back = ComplexUtils.polar2Complex(1, 4 * Math.PI * hertz * delay);
            return new Point(
                    line, hertz, s11.multiply(back), s21.multiply(back), s12.multiply(back), s22.multiply(back));
        }

        /** B over the reference for a sign of 1, and C times it for -1: ((1 ± S11)(1 ± S22) - S12 S21) / 2 S21. */
        Complex chainTerm(int sign) {
            // An analyser that measures one way writes zeros for the other. A part is reciprocal, and its fixture
            // symmetric.
            boolean oneWay = s12.abs() == 0 && s22.abs() == 0;
            return s11.multiply(sign)
                    .add(1)
                    .multiply((oneWay ? s11 : s22).multiply(sign).add(1))
                    .subtract((oneWay ? s21 : s12).multiply(s21))
                    .multiply(Reflection.inverse(s21.multiply(2)));
        }
    }
}
