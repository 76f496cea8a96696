package org.tunewright.compute.internal.builds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.TwoPort;
import org.tunewright.compute.internal.circuit.PartModels;
import org.tunewright.compute.internal.layout.Entry;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.parts.Bilinear;
import org.tunewright.compute.internal.parts.PartModel;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.internal.sweep.FeedLine;
import org.tunewright.compute.internal.sweep.Reflection;

/**
 * How well some builds agree on one antenna, at some frequencies, if their board is known.
 *
 * <p>The antenna is no variable of the fit: at each frequency it follows from the board (variable projection, after Golub and Pereyra, 1973). One thread may use it.
 */
final class Agreement {
    /** The passes that reweigh the builds. The third changes the antenna by far less than the noise. */
    private static final int PASSES = 3;

    /** A slope moves one variable, so most entries are as at the last point. This many are kept. */
    private static final int MOST_REMEMBERED = 2000;

    private final double[] hertz;

    /** By build and frequency. */
    private final Complex[][] measured;

    private final Map<Part, ReflectionMap[]> remembered = new HashMap<>();

    Agreement(List<Soldered> builds, double[] hertz) {
        this.hertz = hertz;
        measured = builds.stream()
                .map(build -> Arrays.stream(hertz)
                        .mapToObj(each -> Reflection.of(build.measured().at(each), Multiport.REFERENCE))
                        .toArray(Complex[]::new))
                .toArray(Complex[][]::new);
    }

    int size() {
        return hertz.length;
    }

    /** What a board with some parts does to the antenna's reflection, by frequency. */
    ReflectionMap[] mapsOf(Layout board, Ladder parts) {
        return inTurn(
                board.entriesOf(parts).orElseThrow().stream().map(Entry::part).toList());
    }

    /** The same for each build, at a point of the unknowns. */
    ReflectionMap[][] mapsAt(Unknowns unknowns, double[] point) {
        Layout board = unknowns.board(point);
        return IntStream.range(0, measured.length)
                .mapToObj(build -> mapsOf(board, unknowns.ladder(point, build)))
                .toArray(ReflectionMap[][]::new);
    }

    /** The same for one entry of a board. */
    ReflectionMap[] mapsOf(Part part) {
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        // A part may be made of others, which computeIfAbsent would not allow.
        ReflectionMap[] maps = remembered.get(part);
        if (maps == null) {
            maps = computed(part);
            remembered.put(part, maps);
        }
        return maps;
    }

    /** Each build's reflection at the board, with a further line removed. */
    Complex[][] behind(FeedLine line) {
        Complex[] back = Arrays.stream(hertz)
                .mapToObj(each -> Pigtail.roundTrip(line, each).reciprocal())
                .toArray(Complex[]::new);
        Complex[][] shown = new Complex[measured.length][hertz.length];
        for (int build = 0; build < shown.length; build++) {
            for (int i = 0; i < hertz.length; i++) {
                shown[build][i] = measured[build][i].multiply(back[i]);
            }
        }
        return shown;
    }

    /** What the builds show less what one antenna would, by build, frequency, and real and imaginary part. */
    double[] errors(ReflectionMap[][] maps, FeedLine line) {
        Complex[][] shown = behind(line);
        double[] errors = new double[2 * maps.length * hertz.length];
        for (int i = 0; i < hertz.length; i++) {
            Complex antenna = antenna(maps, shown, i);
            for (int build = 0; build < maps.length; build++) {
                Complex error = shown[build][i].subtract(maps[build][i].of(antenna));
                // A frequency at which nothing passes tells nothing.
                if (!error.isNaN() && !error.isInfinite()) {
                    errors[2 * (build * hertz.length + i)] = error.getReal();
                    errors[2 * (build * hertz.length + i) + 1] = error.getImaginary();
                }
            }
        }
        return errors;
    }

    /**
     * The antenna's reflection G that best explains all builds at one frequency.
     *
     * <p>A build that shows M has the error ((s M - q) - (p - r M) G) / (r G + s). With the denominator taken from the pass before, that is linear in G (Sanathanan and Koerner, 1963). A build that hides the antenna thus gets little weight, and one build alone is simply removed.
     */
    private static Complex antenna(ReflectionMap[][] maps, Complex[][] shown, int i) {
        Complex[] products = new Complex[maps.length];
        double[] squares = new double[maps.length];
        for (int build = 0; build < maps.length; build++) {
            ReflectionMap map = maps[build][i];
            Complex slope = map.p().subtract(map.r().multiply(shown[build][i]));
            products[build] =
                    map.s().multiply(shown[build][i]).subtract(map.q()).multiply(slope.conjugate());
            squares[build] = square(slope);
        }
        Complex antenna = Complex.ZERO;
        for (int pass = 0; pass < PASSES; pass++) {
            double real = 0;
            double imaginary = 0;
            double total = 0;
            for (int build = 0; build < maps.length; build++) {
                double weight = 1 / square(maps[build][i].denominator(antenna));
                real += weight * products[build].getReal();
                imaginary += weight * products[build].getImaginary();
                total += weight * squares[build];
            }
            antenna = new Complex(real / total, imaginary / total);
        }
        return antenna;
    }

    /** The same at all frequencies. */
    static Complex[] antenna(ReflectionMap[][] maps, Complex[][] shown) {
        return IntStream.range(0, shown[0].length)
                .mapToObj(i -> antenna(maps, shown, i))
                .toArray(Complex[]::new);
    }

    /** A fit asks for thousands of parts, so the usual ones take their model once, and not at each frequency. */
    private ReflectionMap[] computed(Part part) {
        if (part instanceof Block block && block.parts().isPresent()) {
            return inTurn(block.parts().get().parts());
        }
        if (!(part.nominal() instanceof Part.Inductor || part.nominal() instanceof Part.Capacitor)) {
            TwoPort twoPort = (part instanceof Block block ? block : Block.of("", Ladder.of(part))).twoPort();
            return Arrays.stream(hertz)
                    .mapToObj(each -> ReflectionMap.of(twoPort.at(each)))
                    .toArray(ReflectionMap[]::new);
        }
        if (part.padCapacitance() > 0) {
            return inTurn(part.withPads());
        }
        PartModel model = PartModels.of(part);
        Bilinear ohms = new Bilinear();
        ReflectionMap[] maps = new ReflectionMap[hertz.length];
        Arrays.setAll(maps, i -> ReflectionMap.of(model.at(hertz[i], ohms), part.connection()));
        return maps;
    }

    private ReflectionMap[] inTurn(List<Part> parts) {
        ReflectionMap[] whole = new ReflectionMap[hertz.length];
        Arrays.fill(whole, ReflectionMap.WIRE);
        for (Part part : parts) {
            ReflectionMap[] own = mapsOf(part);
            Arrays.setAll(whole, i -> whole[i] == ReflectionMap.WIRE ? own[i] : whole[i].then(own[i]));
        }
        return whole;
    }

    static double square(Complex value) {
        return value.getReal() * value.getReal() + value.getImaginary() * value.getImaginary();
    }
}
