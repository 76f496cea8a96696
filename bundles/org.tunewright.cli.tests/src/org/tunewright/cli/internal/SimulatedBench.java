package org.tunewright.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * A random antenna on a pi board whose strays are not the stated ones, behind a cable that nobody states, and an analyser
 * with noise and drift. It uses none of the product's circuit code.
 */
final class SimulatedBench {
    private static final double SPEED = 299_792_458 / Math.sqrt(3.2);
    private static final int POINTS = 201;

    final double center;
    private final Random random;
    private final double resistance;
    private final double slope;
    private final double resonance;
    private final double ohms;
    private final double pitch;
    private final double end;
    private final double pad;
    private final double via;
    private final double link;
    private final double cable;
    private final double reach;
    private final double noise;

    SimulatedBench(Random random) {
        this.random = random;
        center = List.of(434e6, 868e6, 915e6, 1575e6, 2440e6).get(random.nextInt(5));
        resistance = random.nextDouble(10, 45);
        slope = random.nextDouble(80, 280);
        resonance = center * random.nextDouble(0.88, 1.18);
        ohms = random.nextDouble(46, 54);
        pitch = 1.5e-3 * factor(1.4);
        end = 10e-3 * factor(1.6);
        pad = 0.05e-12 * factor(2);
        via = 0.25e-9 * factor(2.2);
        link = 0.4e-9 * factor(1.6);
        cable = random.nextBoolean() ? 0 : random.nextDouble(1.5e-9);
        reach = random.nextDouble(0.15, 0.6);
        noise = 0.002 * factor(2.5);
    }

    /** The goal and the board as they are stated. */
    String options() {
        return " --band " + 0.99 * center + "Hz:" + 1.01 * center + "Hz --kit 0402"
                + " --board 8mm,shunt,1.5mm,series,1.5mm,shunt,10mm"
                + " --pcb impedance=50,eeff=3.2,pad=0.05pF,via=0.25nH,link=0.4nH";
    }

    /** Sweeps a build. Its parts scatter, and the antenna, the cable and the analyser have each moved a little. */
    void measure(Path file, List<String> values) throws IOException {
        double[] scatter = random.doubles(3, -1, 1).toArray();
        double detuning = 1 + 0.0005 * random.nextGaussian();
        double delay = cable + 0.0003 / center * random.nextGaussian();
        Complex drift = new Complex(random.nextGaussian(), random.nextGaussian()).multiply(0.0015);
        StringBuilder text = new StringBuilder("# Hz S RI R 50\n");
        for (int i = 0; i < POINTS; i++) {
            double hertz = center * (1 + reach * (2.0 * i / (POINTS - 1) - 1));
            Complex[] state = carry(values, scatter, antenna(hertz * detuning), hertz);
            line(state, 50, delay, hertz);
            Complex shown = state[0].subtract(state[1].multiply(50))
                    .divide(state[0].add(state[1].multiply(50)))
                    .add(drift);
            text.append(hertz + " " + (shown.getReal() + noise * random.nextGaussian()) + " "
                    + (shown.getImaginary() + noise * random.nextGaussian()) + "\n");
        }
        Files.writeString(file, text);
    }

    /** The worst efficiency in the band that exact parts give on the real board. */
    double efficiencyDb(List<String> values) {
        return IntStream.rangeClosed(-4, 4)
                .mapToDouble(i -> center * (1 + 0.0025 * i))
                .map(hertz -> {
                    Complex[] state = carry(values, new double[3], antenna(hertz), hertz);
                    double drive = state[0].add(state[1].multiply(50)).abs();
                    return 10 * Math.log10(200 * antenna(hertz).getReal() / (drive * drive));
                })
                .min()
                .orElseThrow();
    }

    private double factor(double most) {
        return Math.pow(most, random.nextDouble(-1, 1));
    }

    private Complex antenna(double hertz) {
        return new Complex(resistance * Math.pow(hertz / center, 2), slope * (hertz / resonance - resonance / hertz));
    }

    /** The voltage and the current at the source's end, for 1 A into the antenna. */
    private Complex[] carry(List<String> values, double[] scatter, Complex antenna, double hertz) {
        Complex jw = new Complex(0, 2 * Math.PI * hertz);
        Complex[] state = {antenna, Complex.ONE};
        for (int place = 0; place < 3; place++) {
            line(state, ohms, (place == 0 ? 8e-3 : pitch) / SPEED, hertz);
            state[1] = state[1].add(state[0].multiply(jw).multiply(pad));
            String word = values.get(place);
            if (place == 1) {
                state[0] = state[0].add(
                        state[1].multiply("link".equals(word) ? jw.multiply(link) : part(word, scatter[1], hertz)));
                state[1] = state[1].add(state[0].multiply(jw).multiply(pad));
            } else if (!"open".equals(word)) {
                state[1] = state[1].add(
                        state[0].divide(part(word, scatter[place], hertz).add(jw.multiply(via))));
            }
        }
        line(state, ohms, end / SPEED, hertz);
        return state;
    }

    /** As the manual describes the kit. */
    private static Complex part(String word, double scatter, double hertz) {
        double omega = 2 * Math.PI * hertz;
        double nominal = Double.parseDouble(word.substring(0, word.length() - 2));
        double value = nominal + scatter * Math.max(0.02 * nominal, 0.05);
        if (word.endsWith("pF")) {
            return new Complex(0.2, omega * 0.4e-9 - 1e12 / (omega * value));
        }
        double reactance = omega * value * 1e-9;
        return new Complex(reactance / (55 * Math.sqrt(hertz / 900e6)), reactance)
                .reciprocal()
                .add(new Complex(0, omega * 0.05e-12))
                .reciprocal();
    }

    private static void line(Complex[] state, double ohms, double seconds, double hertz) {
        double angle = 2 * Math.PI * hertz * seconds;
        Complex volts = state[0];
        state[0] = volts.multiply(Math.cos(angle)).add(state[1].multiply(new Complex(0, Math.sin(angle) * ohms)));
        state[1] = state[1].multiply(Math.cos(angle)).add(volts.multiply(new Complex(0, Math.sin(angle) / ohms)));
    }
}
