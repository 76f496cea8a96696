package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.design.builds.BuildText;
import org.tunewright.design.builds.Builds;
import org.tunewright.design.files.Designs;
import org.tunewright.model.Design;

/** Builds whose measurements are worked out here, with none of the product's circuit code. */
class BuildsTest {
    private static final String BOARD =
            " --band 850:880MHz --kit 0402 --board 8mm,shunt,1.5mm,series,1.5mm,shunt,10mm --pcb impedance=50,eeff=3.2,pad=0.05pF,via=0.25nH,link=0.4nH";
    private static final List<String> VALUES = List.of("open,link,open", "open,12nH,3.3pF", "8.2nH,4.7pF,15nH");
    private static final Truth STATED = new Truth(50, 1.5e-3, 10e-3, 0.05e-12, 0.25e-9, 0.4e-9);
    private static final Truth REAL = new Truth(47, 2e-3, 15e-3, 0.09e-12, 0.5e-9, 0.55e-9);
    private static final double SPEED = 299_792_458 / Math.sqrt(3.2);

    @TempDir
    private Path folder;

    private record Truth(double ohms, double pitch, double end, double pad, double via, double link) {
        /** The impedance at the source's end. */
        Complex shows(String values, double hertz) {
            Complex jw = new Complex(0, 2 * Math.PI * hertz);
            String[] words = values.split(",");
            UnaryOperator<Complex> padded =
                    load -> load.reciprocal().add(jw.multiply(pad)).reciprocal();
            BiFunction<Complex, String, Complex> shunt = (load, word) -> padded.apply(
                    "open".equals(word)
                            ? load
                            : load.reciprocal()
                                    .add(part(word, hertz).add(jw.multiply(via)).reciprocal())
                                    .reciprocal());
            Complex load = shunt.apply(line(antenna(hertz), ohms, 8e-3 / SPEED, hertz), words[0]);
            load = padded.apply(line(load, ohms, pitch / SPEED, hertz))
                    .add("link".equals(words[1]) ? jw.multiply(link) : part(words[1], hertz));
            load = shunt.apply(line(padded.apply(load), ohms, pitch / SPEED, hertz), words[2]);
            return line(load, ohms, end / SPEED, hertz);
        }
    }

    private static Complex antenna(double hertz) {
        return new Complex(18 * Math.pow(hertz / 865e6, 2), 130 * (hertz / 950e6 - 950e6 / hertz));
    }

    /** As the manual describes the kit. */
    private static Complex part(String word, double hertz) {
        double omega = 2 * Math.PI * hertz;
        double value = Double.parseDouble(word.substring(0, word.length() - 2));
        if (word.endsWith("pF")) {
            return new Complex(0.2, omega * 0.4e-9 - 1e12 / (omega * value));
        }
        double reactance = omega * value * 1e-9;
        return new Complex(reactance / (55 * Math.sqrt(hertz / 900e6)), reactance)
                .reciprocal()
                .add(new Complex(0, omega * 0.05e-12))
                .reciprocal();
    }

    private static Complex line(Complex load, double ohms, double seconds, double hertz) {
        Complex tan = new Complex(0, Math.tan(2 * Math.PI * hertz * seconds));
        return load.add(tan.multiply(ohms)).divide(load.multiply(tan).add(ohms)).multiply(ohms);
    }

    private void write(String name, double low, double high, int points, double noise, DoubleFunction<Complex> ohms)
            throws IOException {
        Random random = new Random(name.hashCode());
        StringBuilder text = new StringBuilder("# Hz S RI R 50\n");
        for (int i = 0; i < points; i++) {
            double hertz = low + (high - low) * i / (points - 1);
            Complex reflection =
                    ohms.apply(hertz).subtract(50).divide(ohms.apply(hertz).add(50));
            text.append(hertz + " " + (reflection.getReal() + noise * random.nextGaussian()) + " "
                    + (reflection.getImaginary() + noise * random.nextGaussian()) + "\n");
        }
        Files.writeString(folder.resolve(name), text);
    }

    /** Three builds on three grids, behind a cable. */
    private String builds(double delay) throws IOException {
        StringBuilder options = new StringBuilder();
        for (int n = 0; n < VALUES.size(); n++) {
            String values = VALUES.get(n);
            write(
                    "b" + n + ".s1p",
                    500e6 + n * 30e6,
                    1800e6 - n * 70e6,
                    401 + 100 * n,
                    0.001,
                    hertz -> line(REAL.shows(values, hertz), 50, delay, hertz));
            options.append(" --build @b" + n + ".s1p " + values);
        }
        return options.toString();
    }

    /** The worst VSWR that a result's footprints give on a board. */
    private static double vswrOn(Truth board, JsonObject result) {
        String values = result.getAsJsonArray("footprints").asList().stream()
                .map(each -> each.getAsJsonObject().getAsJsonObject("fit"))
                .map(fit -> switch (fit.get("kind").getAsString()) {
                    case "inductor" -> 1e9 * fit.get("value").getAsDouble() + "nH";
                    case "capacitor" -> 1e12 * fit.get("value").getAsDouble() + "pF";
                    case "short" -> "link";
                    default -> "open";
                })
                .collect(Collectors.joining(","));
        double worst = IntStream.rangeClosed(850, 880)
                .mapToObj(mhz -> board.shows(values, mhz * 1e6))
                .mapToDouble(ohms -> ohms.subtract(50).abs() / ohms.add(50).abs())
                .max()
                .orElseThrow();
        return (1 + worst) / (1 - worst);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 130e-12, 3.3e-9})
    void threeBuildsTeachTheBoardBehindACableThatNobodyStated(double delay) throws IOException {
        JsonObject answer = Call.json(folder, "recommend" + builds(delay) + BOARD + " --save @a.tune");
        JsonObject learned = answer.getAsJsonObject("learned");
        assertEquals(delay + REAL.end / SPEED, learned.get("delay").getAsDouble(), 5e-12);
        assertEquals(REAL.via, learned.get("via").getAsDouble(), 0.15e-9);
        assertEquals(REAL.pad, learned.get("pad").getAsDouble(), 0.03e-12);
        learned.getAsJsonArray("builds")
                .forEach(build ->
                        assertTrue(build.getAsJsonObject().get("misfit").getAsDouble() < 0.002));
        JsonObject best = answer.getAsJsonObject("recommended");
        assertEquals(vswrOn(REAL, best), best.get("worstVswr").getAsDouble(), 0.04);

        // The design holds its builds, and needs no file.
        for (int n = 0; n < VALUES.size(); n++) {
            Files.delete(folder.resolve("b" + n + ".s1p"));
        }
        JsonObject again = Call.json(folder, "analyze @a.tune");
        assertEquals(best.get("worstVswr").getAsDouble(), again.get("worstVswr").getAsDouble(), 1e-4);
        assertEquals(
                VALUES.get(2),
                again.getAsJsonObject("learned")
                        .getAsJsonArray("builds")
                        .get(2)
                        .getAsJsonObject()
                        .get("values")
                        .getAsString());
        Call.succeed(folder, "export @a.tune --to @a.html");
        assertTrue(Files.readString(folder.resolve("a.html")).contains("Learned via"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--delay 480ps",
                "--delay 100mm",
                "--cable 100mm/50ohm/0.695",
                "--cable-open @open.s1p",
                "--cable-short @short.s1p",
                "--fixture @line.s2p"
            })
    void everyStatementOfThePigtailGivesTheSameAnswer(String statement) throws IOException {
        write("b.s1p", 700e6, 1000e6, 301, 0, hertz -> line(STATED.shows(VALUES.get(1), hertz), 50, 480e-12, hertz));
        write("open.s1p", 700e6, 1000e6, 101, 0.002, hertz -> line(new Complex(1e12), 50, 480e-12, hertz));
        write("short.s1p", 700e6, 1000e6, 101, 0.002, hertz -> line(Complex.ZERO, 50, 480e-12, hertz));
        Files.writeString(
                folder.resolve("line.s2p"),
                IntStream.rangeClosed(60, 110)
                        .mapToObj(step ->
                                step * 10 + " 1e-6 0" + (" 1 " + -360 * step * 1e7 * 480e-12).repeat(2) + " 1e-6 0\n")
                        .collect(Collectors.joining("", "# MHz S MA R 50\n", "")));
        JsonObject best = Call.json(folder, "recommend --build @b.s1p " + VALUES.get(1) + BOARD + " " + statement)
                .getAsJsonObject("recommended");
        assertEquals(vswrOn(STATED, best), best.get("worstVswr").getAsDouble(), 0.02);
    }

    @Test
    void retuneTakesTheDesignsPigtailAndAddsABuild() throws IOException {
        write("b.s1p", 500e6, 1800e6, 401, 0.001, hertz -> line(REAL.shows(VALUES.get(0), hertz), 50, 480e-12, hertz));
        JsonObject first = Call.json(
                        folder, "recommend --build @b.s1p " + VALUES.get(0) + BOARD + " --delay 480ps --save @a.tune")
                .getAsJsonObject("recommended");
        Design design = Designs.load(folder.resolve("a.tune"));
        String values = BuildText.of(design, design.getElements());
        write("next.s1p", 500e6, 1800e6, 401, 0.001, hertz -> line(REAL.shows(values, hertz), 50, 480e-12, hertz));
        JsonObject retuned = Call.json(folder, "retune @a.tune @next.s1p --save @b.tune");
        assertEquals(vswrOn(REAL, first), retuned.get("before").getAsDouble(), 0.1);
        assertEquals(vswrOn(REAL, retuned), retuned.get("worstVswr").getAsDouble(), 0.1);
        assertEquals(2, Builds.of(Designs.load(folder.resolve("b.tune"))).size());
    }

    @Test
    void aBuildWithWrongValuesIsNamedAndLeftOut() throws IOException {
        Call call = Call.succeed(folder, "recommend" + builds(0).replace("open,12nH,3.3pF", "open,12nH,1pF") + BOARD);
        assertTrue(
                call.err().contains("No board explains b1.s1p") && !call.err().matches("(?s).*b[02].s1p.*"),
                call.err());
    }

    @Test
    void aLineOfAnotherImpedanceIsRemoved() throws IOException {
        write("a.s1p", 13e6, 15e6, 21, 0, hertz -> line(new Complex(70, 30), 450, 12 / (0.91 * 299_792_458), hertz));
        for (String statement : List.of("--cable 12m/450ohm", "--delay 43.9865ns --line-impedance 450")) {
            assertEquals(
                    70,
                    Call.json(folder, "inspect @a.s1p " + statement)
                            .getAsJsonArray("resistance")
                            .get(5)
                            .getAsDouble(),
                    0.01);
        }
    }

    @Test
    void anEstimatedLineSaysHowSureItIs() throws IOException {
        write(
                "plain.s1p",
                700e6,
                1200e6,
                201,
                0,
                hertz -> line(new Complex(18, antenna(hertz).getImaginary()), 50, 480e-12, hertz));
        assertTrue(Call.succeed(folder, "inspect @plain.s1p --delay auto").err().contains("estimated at 480 ps"));
        // The board gives this one a delay and a second resonance of its own.
        write("own.s1p", 700e6, 1200e6, 201, 0, hertz -> line(REAL.shows(VALUES.get(2), hertz), 50, 480e-12, hertz));
        for (String command : List.of("inspect @own.s1p", "bound @own.s1p --band 850:880MHz")) {
            String warning = Call.succeed(folder, command + " --delay auto").err();
            assertTrue(warning.contains("cannot be known") && warning.contains("--cable-open"), warning);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--build @b0.s1p open,link | b0.s1p: The values \"open,link\" do not fit the footprints: there are 2 for 3",
                "--build @b0.s1p link,link,open | it would short the antenna",
                "--build @b0.s1p open,open,open | it would cut the antenna off",
                "--build 18-j42 open,link,open | A build needs a sweep",
                "--build @b0.s1p open,3.9,open | \"3.9\" is no value",
                "--build @b0.s1p open,link,open --build @far.s1p open,1nH,open | The builds have no range in common",
                "@b1.s1p --build @b0.s1p open,link,open | stands in place of the antenna",
                "--build @b0.s1p open,link,open --delay auto | cannot tell its feed line",
                "--build @b0.s1p open,link,open --delay 1ns --cable 1m | Give one of them",
                "--build @b0.s1p open,link,open --cable-open @b1.s1p | b1.s1p: This sweep shows no 50 ohm cable",
                "--build @b0.s1p open,link,open --fixture @none.s2p | no such file for the fixture"
            })
    void whatCannotBeRightIsRefusedWithItsCause(String options, String cause) throws IOException {
        builds(0);
        write("far.s1p", 2e9, 3e9, 11, 0, BuildsTest::antenna);
        Call call = Call.of(folder, "recommend " + options + BOARD);
        assertTrue(call.exit() != 0 && call.err().replace("Ω", "ohm").contains(cause), call.err());
    }
}
