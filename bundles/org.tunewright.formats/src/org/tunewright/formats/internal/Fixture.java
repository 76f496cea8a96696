package org.tunewright.formats.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.tunewright.compute.InputException;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.formats.Samples;
import org.tunewright.formats.TextFile;

/**
 * Takes a part's impedance out of the two-port that a vendor measured. In series between the ports S11 + S21 is 1, and in
 * shunt S21 - S11 is 1; whichever the data come nearer to is the fixture. The impedance then follows from S21.
 */
public final class Fixture {
    /** Pads and launches make a real fixture depart from the identity, but not by this much at half of the points. */
    private static final double MOST_MISFIT = 0.25;

    private Fixture() {}

    /** Adds the impedance of the part at each frequency. */
    public static void read(TextFile file, Samples samples) throws IOException {
        List<Point> points = new ArrayList<>();
        TouchstoneHeader header = new TouchstoneParser(file, point -> {
                    if (point.header().ports() != 2
                            || point.header().options().parameter() != 's'
                            || points.size() > Samples.MOST_POINTS / 10) {
                        throw new InputException(
                                "A part needs the S-parameters of a two-port, at up to 200,000 frequencies.");
                    }
                    points.add(new Point(point.line(), point.hertz(), point.entry(0, 0), point.entry(1, 0)));
                })
                .parse();
        if (points.isEmpty()) {
            return;
        }
        double series = misfit(points, 1);
        double shunt = misfit(points, -1);
        if (Math.min(series, shunt) > MOST_MISFIT || header.reference(0) != header.reference(1)) {
            throw file.fault(0, "The two-port is no single part in series or in shunt between equal ports.");
        }
        double reference = header.reference(0);
        for (Point point : points) {
            Complex rest = Complex.ONE.subtract(point.s21);
            samples.add(
                    point.line,
                    point.hertz,
                    series <= shunt
                            ? Reflection.inverse(point.s21).multiply(rest).multiply(2 * reference)
                            : Reflection.inverse(rest).multiply(point.s21).multiply(reference / 2));
        }
    }

    private static double misfit(List<Point> points, int sign) {
        return new Median()
                .evaluate(points.stream()
                        .mapToDouble(point -> point.s21
                                .add(point.s11.multiply(sign))
                                .subtract(1)
                                .abs())
                        .toArray());
    }

    private record Point(int line, double hertz, Complex s11, Complex s21) {}
}
