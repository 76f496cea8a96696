package org.tunewright.compute.internal.ports;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.problem.Feed;
import org.tunewright.compute.internal.problem.PassBand;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.Source;
import org.tunewright.compute.internal.problem.State;
import org.tunewright.compute.internal.problem.StopBand;
import org.tunewright.compute.internal.problem.Switching;
import org.tunewright.compute.sweep.Band;

/** Antennas with several ports, and scenarios for them. */
public final class Systems {
    /** The band of every feed and throw. */
    public static final Band BAND = new Band(280e6, 320e6);

    private Systems() {}

    /** Series resonators with a resistance in common. The matrix of resistances is positive, so the antenna is passive. */
    public static Multiport coupled(int ports, double mutualOhms) {
        double[] hertz =
                IntStream.rangeClosed(0, 140).mapToDouble(i -> 200e6 + i * 5e6).toArray();
        return new Multiport(
                hertz,
                Arrays.stream(hertz)
                        .mapToObj(frequency -> {
                            Complex[][] z = new Complex[ports][ports];
                            for (int row = 0; row < ports; row++) {
                                for (int column = 0; column < ports; column++) {
                                    z[row][column] = row == column
                                            ? own(row, frequency).add(50)
                                            : new Complex(mutualOhms, -mutualOhms);
                                }
                            }
                            // S = 1 - 100 (Z + 50)^-1
                            FieldMatrix<Complex> inverse = new FieldLUDecomposition<>(new Array2DRowFieldMatrix<>(z))
                                    .getSolver()
                                    .getInverse();
                            return IntStream.range(0, ports * ports)
                                    .mapToObj(i -> inverse.getEntry(i / ports, i % ports)
                                            .multiply(-100)
                                            .add(i / ports == i % ports ? 1 : 0))
                                    .flatMapToDouble(s -> DoubleStream.of(s.getReal(), s.getImaginary()))
                                    .toArray();
                        })
                        .toArray(double[][]::new));
    }

    /** The impedance of one resonator alone. */
    public static Complex own(int port, double hertz) {
        double resonance = 330e6 + 25e6 * port;
        return new Complex(14 + 6 * port, 140 * (hertz / resonance - resonance / hertz));
    }

    /** Feeds at the first ports, each over the {@link #BAND} or, with a switch, over it three times. */
    public static FullScenario scenario(
            Multiport data, int feeds, Source source, List<StopBand> stopBands, Optional<Switching> switching) {
        List<PassBand> targets = Collections.nCopies(switching.isPresent() ? 3 : 1, new PassBand(BAND, 2));
        Setting setting = new Setting(
                List.of(new State("test", data.impedance(0), Optional.of(data), Optional.empty())),
                source,
                IntStream.rangeClosed(1, feeds)
                        .mapToObj(port -> new Feed(port, targets))
                        .toList(),
                stopBands,
                switching);
        return FullScenario.of(
                new Problem(
                        data.impedance(0), Goal.cover(2, BAND), source.ohms().getReal()),
                setting);
    }
}
