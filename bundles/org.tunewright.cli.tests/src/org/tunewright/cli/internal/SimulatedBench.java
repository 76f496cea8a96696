package org.tunewright.cli.internal;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;

/**
 * A random antenna on a pi board whose strays are not the stated ones, behind a cable, and an analyser
 * with noise and drift. It uses none of the product's circuit code.
 */
final class SimulatedBench {
    private static final double SPEED = 299_792_458 / Math.sqrt(3.2);

    /** The one-way delay of a cable that is stated, in seconds. */
    static final double STATED_CABLE = 500e-12;

    /** The share by which handling moves the antenna in frequency. */
    private static final double DETUNING = 0.0005;

    final double center;
    private final Random random;
    private final Whip whip;
    private final Strays strays;
    private final Analyser analyser;

    /** How far all parts of a kind, or all of one value, lie from the manual's model: in nH or pF, as a share, and as logarithms in stray and loss. */
    private final Function<String, double[]> errors;

    /** What is on the board, and where each part lies within its tolerance. */
    private List<String> soldered = List.of("", "", "");

    /** Until its first sweep the antenna is just as it is described. */
    private boolean handled;

    private final double[] scatter = new double[3];

    /** An antenna of one resonance, and the middle of its band. */
    record Whip(double center, double resistance, double slope, double resonance) {
        static Whip draw(Random random) {
            double center = List.of(434e6, 868e6, 915e6, 1575e6, 2440e6).get(random.nextInt(5));
            return new Whip(
                    center,
                    random.nextDouble(10, 45),
                    random.nextDouble(80, 280),
                    center * random.nextDouble(0.88, 1.18));
        }
    }

    private record Strays(double ohms, double pitch, double end, double pad, double via, double link, double speed) {}

    private record Analyser(double cable, double reach, double noise, int points) {}

    /** The worst figures in the band. */
    record Figures(double vswr, double efficiencyDb) {}

    /** A board that is far from its drawing, with parts that are as the manual says. */
    SimulatedBench(Random random) {
        this.random = random;
        whip = Whip.draw(random);
        center = whip.center;
        strays = new Strays(
                random.nextDouble(46, 54),
                1.5e-3 * factor(1.4),
                10e-3 * factor(1.6),
                0.05e-12 * factor(2),
                0.25e-9 * factor(2.2),
                0.4e-9 * factor(1.6),
                SPEED);
        analyser = new Analyser(
                random.nextBoolean() ? 0 : random.nextDouble(1.5e-9),
                random.nextDouble(0.15, 0.6),
                0.002 * factor(2.5),
                201);
        errors = name -> new double[4];
    }

    /** A board and parts that are each off by as much as the manual says they are doubted, behind a cable that is stated. */
    SimulatedBench(Random random, Whip whip) {
        this.random = random;
        this.whip = whip;
        center = whip.center;
        double slowing = Math.sqrt(lognormal(0.04));
        strays = new Strays(
                50 * lognormal(0.04) / slowing,
                1.5e-3,
                10e-3,
                0.05e-12 * lognormal(0.35),
                0.25e-9 * lognormal(0.35),
                0.4e-9 * lognormal(0.35),
                SPEED / slowing);
        analyser = new Analyser(STATED_CABLE + 5e-12 * random.nextGaussian(), 0.2, 0.001 * factor(2), 21);
        Map<String, double[]> drawn = new HashMap<>();
        errors = name -> drawn.computeIfAbsent(
                name,
                any -> DoubleStream.of(
                                switch (name) {
                                    case "nH" -> new double[] {0.3, 0.02, 0.35, 0.3};
                                    case "pF" -> new double[] {0.02, 0.005, 0.35, 0.3};
                                    default ->
                                        name.endsWith("nH")
                                                ? new double[] {0.05, 0.005, 0.17, 0.2}
                                                : new double[] {0.005, 0.003, 0.08, 0.12};
                                })
                        .map(size -> size * random.nextGaussian())
                        .toArray());
    }

    /** The goal and the board as they are stated. */
    String options() {
        return " --band " + 0.99 * center + "Hz:" + 1.01 * center + "Hz --kit 0402"
                + " --board 8mm,shunt,1.5mm,series,1.5mm,shunt,10mm"
                + " --pcb impedance=50,eeff=3.2,pad=0.05pF,via=0.25nH,link=0.4nH";
    }

    /** What a choice puts into each footprint. */
    static List<String> valuesOf(JsonObject choice) {
        return choice.getAsJsonArray("footprints").asList().stream()
                .map(each -> each.getAsJsonObject().getAsJsonObject("fit"))
                .map(fit -> switch (fit.get("kind").getAsString()) {
                    case "inductor" -> (float) (1e9 * fit.get("value").getAsDouble()) + "nH";
                    case "capacitor" -> (float) (1e12 * fit.get("value").getAsDouble()) + "pF";
                    case "short" -> "link";
                    default -> "open";
                })
                .toList();
    }

    /** Writes what a field solver would give for the antenna alone. */
    void describe(Path file) {
        try {
            Files.writeString(
                    file,
                    IntStream.rangeClosed(-4, 4)
                            .mapToDouble(i -> center * (1 + 0.005 * i))
                            .mapToObj(hertz -> hertz + " " + antenna(hertz).getReal() + " "
                                    + antenna(hertz).getImaginary() + "\n")
                            .collect(Collectors.joining("", "# Hz Z RI R 1\n", "")));
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    /** Changes the parts that differ, each for a new one from its reel, and tells what the board then does. */
    Figures solder(List<String> values) {
        change(values);
        return figuresOf(values, scatter, handled ? 1 + DETUNING * random.nextGaussian() : 1);
    }

    private void change(List<String> values) {
        double[] fresh = random.doubles(3, -1, 1).toArray();
        for (int place = 0; place < 3; place++) {
            scatter[place] = values.get(place).equals(soldered.get(place)) ? scatter[place] : fresh[place];
        }
        soldered = values;
    }

    /** Solders a build, and saves its sweep. */
    void measure(Path file, List<String> values) throws IOException {
        Files.writeString(
                file,
                sweep(values).entrySet().stream()
                        .map(point -> point.getKey() + " " + point.getValue().getReal() + " "
                                + point.getValue().getImaginary() + "\n")
                        .collect(Collectors.joining("", "# Hz S RI R 50\n", "")));
    }

    /** Solders a build, and gives its reflection by frequency. The antenna, the cable and the analyser have each moved a little. */
    SortedMap<Double, Complex> sweep(List<String> values) {
        change(values);
        handled = true;
        double detuning = 1 + DETUNING * random.nextGaussian();
        double delay = analyser.cable + 0.0003 / center * random.nextGaussian();
        Complex drift = new Complex(random.nextGaussian(), random.nextGaussian()).multiply(0.0015);
        SortedMap<Double, Complex> points = new TreeMap<>();
        for (int i = 0; i < analyser.points; i++) {
            double hertz = center * (1 + analyser.reach * (2.0 * i / (analyser.points - 1) - 1));
            Complex[] state = carry(values, scatter, antenna(hertz * detuning), hertz);
            line(state, 50, delay, hertz);
            Complex shown = state[0].subtract(state[1].multiply(50))
                    .divide(state[0].add(state[1].multiply(50)))
                    .add(drift);
            points.put(
                    hertz,
                    shown.add(new Complex(random.nextGaussian(), random.nextGaussian()).multiply(analyser.noise)));
        }
        return points;
    }

    /** The worst efficiency in the band that exact parts give on the real board. */
    double efficiencyDb(List<String> values) {
        return figuresOf(values, new double[3], 1).efficiencyDb;
    }

    private Figures figuresOf(List<String> values, double[] shares, double detuning) {
        double reflection = 0;
        double efficiency = 1;
        for (int i = -4; i <= 4; i++) {
            double hertz = center * (1 + 0.0025 * i);
            Complex[] state = carry(values, shares, antenna(hertz * detuning), hertz);
            double drive = state[0].add(state[1].multiply(50)).abs();
            reflection = Math.max(
                    reflection, state[0].subtract(state[1].multiply(50)).abs() / drive);
            efficiency = Math.min(efficiency, 200 * antenna(hertz * detuning).getReal() / (drive * drive));
        }
        return new Figures((1 + reflection) / (1 - reflection), 10 * Math.log10(efficiency));
    }

    private double lognormal(double spread) {
        return Math.exp(spread * random.nextGaussian());
    }

    private double factor(double most) {
        return Math.pow(most, random.nextDouble(-1, 1));
    }

    private Complex antenna(double hertz) {
        return new Complex(
                whip.resistance * Math.pow(hertz / center, 2),
                whip.slope * (hertz / whip.resonance - whip.resonance / hertz));
    }

    /** The voltage and the current at the source's end, for 1 A into the antenna. */
    private Complex[] carry(List<String> values, double[] scatter, Complex antenna, double hertz) {
        Complex jw = new Complex(0, 2 * Math.PI * hertz);
        Complex[] state = {antenna, Complex.ONE};
        for (int place = 0; place < 3; place++) {
            line(state, strays.ohms, (place == 0 ? 8e-3 : strays.pitch) / strays.speed, hertz);
            state[1] = state[1].add(state[0].multiply(jw).multiply(strays.pad));
            String word = values.get(place);
            if (place == 1) {
                state[0] = state[0].add(state[1].multiply(
                        "link".equals(word) ? jw.multiply(strays.link) : part(word, scatter[1], hertz)));
                state[1] = state[1].add(state[0].multiply(jw).multiply(strays.pad));
            } else if (!"open".equals(word)) {
                state[1] = state[1].add(
                        state[0].divide(part(word, scatter[place], hertz).add(jw.multiply(strays.via))));
            }
        }
        line(state, strays.ohms, strays.end / strays.speed, hertz);
        return state;
    }

    /** As the manual describes the kit. */
    private Complex part(String word, double scatter, double hertz) {
        double omega = 2 * Math.PI * hertz;
        double nominal = Double.parseDouble(word.substring(0, word.length() - 2));
        double[] off = MathArrays.ebeAdd(errors.apply(word.substring(word.length() - 2)), errors.apply(word));
        double value =
                Math.max(0.05 * nominal, (nominal + scatter * Math.max(0.02 * nominal, 0.05)) * (1 + off[1]) + off[0]);
        double stray = Math.exp(off[2]);
        double loss = Math.exp(off[3]);
        if (word.endsWith("pF")) {
            return new Complex(0.2 * loss, omega * stray * 0.4e-9 - 1e12 / (omega * value));
        }
        double reactance = omega * value * 1e-9;
        return new Complex(loss * reactance / (55 * Math.sqrt(hertz / 900e6)), reactance)
                .reciprocal()
                .add(new Complex(0, omega * stray * 0.05e-12))
                .reciprocal();
    }

    private static void line(Complex[] state, double ohms, double seconds, double hertz) {
        double angle = 2 * Math.PI * hertz * seconds;
        Complex volts = state[0];
        state[0] = volts.multiply(Math.cos(angle)).add(state[1].multiply(new Complex(0, Math.sin(angle) * ohms)));
        state[1] = state[1].multiply(Math.cos(angle)).add(volts.multiply(new Complex(0, Math.sin(angle) / ohms)));
    }
}
