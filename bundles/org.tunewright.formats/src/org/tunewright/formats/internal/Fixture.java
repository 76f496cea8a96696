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
 * shunt S21 - S11 is 1; whichever the data come nearer to is the fixture. <p>Pads and launches add a capacitance to ground at each end, which S21 alone would take for a negative loss. They leave the B term of the chain matrix as it is, and that is the impedance of a part in series. Likewise the C term is the admittance of a part in shunt, whatever is in series with it at each end.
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
                    points.add(new Point(
                            point.line(),
                            point.hertz(),
                            point.entry(0, 0),
                            point.entry(1, 0),
                            point.entry(0, 1),
                            point.entry(1, 1)));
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
            samples.add(
                    point.line,
                    point.hertz,
                    (series <= shunt ? point.chainTerm(1) : Reflection.inverse(point.chainTerm(-1)))
                            .multiply(reference));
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

    private record Point(int line, double hertz, Complex s11, Complex s21, Complex s12, Complex s22) {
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
