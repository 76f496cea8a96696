package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.files.Designs;
import org.tunewright.model.Design;

class BenchTest {
    @TempDir
    private Path folder;

    /** Builds the design for one antenna, and solders it to the same antenna moved 4 % down. */
    private void build() throws IOException {
        for (double resonance : new double[] {1000e6, 960e6}) {
            Files.write(
                    folder.resolve(Math.round(resonance / 1e6) + ".s1p"),
                    Stream.concat(
                                    Stream.of("# Hz Z RI R 1"),
                                    IntStream.rangeClosed(800, 950)
                                            .mapToObj(mhz -> mhz + "e6 17 "
                                                    + 300 * (mhz * 1e6 / resonance - resonance / (mhz * 1e6))))
                            .toList());
        }
        Call.succeed(folder, "recommend @1000.s1p --band eu868 --board pi --save @a.tune");
        Design built = Designs.load(folder.resolve("a.tune"));
        Call.succeed(folder, "recommend @960.s1p --band eu868 --board pi --save @b.tune");
        built.setAntenna(Designs.load(folder.resolve("b.tune")).getAntenna());
        Designs.save(built, folder.resolve("built.tune"));
        Call.succeed(folder, "export @built.tune --to @built.s1p");
    }

    private double efficiency(String line) {
        return Call.json(folder, line).get("worstEfficiencyDb").getAsDouble();
    }

    @Test
    void aRetuneFindsTheMovedAntennaAndLeavesTheOldDesign() throws IOException {
        build();
        String old = Files.readString(folder.resolve("a.tune"));
        double best = efficiency("retune @a.tune @built.s1p --save @c.tune");
        double onePart = efficiency("retune @a.tune @built.s1p --one-part");
        assertTrue(best >= onePart && onePart > efficiency("analyze @built.tune") + 0.3);
        assertEquals(efficiency("analyze @b.tune"), best, 0.15);
        assertEquals(best, efficiency("analyze @c.tune"), 1e-6);
        Complex found = DesignEvaluator.evaluate(folder.resolve("c.tune"), null)
                .terminals()
                .at(864e6);
        assertEquals(0, found.subtract(new Complex(17, 300 * (0.9 - 1 / 0.9))).abs(), 1e-3);
        assertTrue(Call.succeed(folder, "retune @a.tune @built.s1p").out().contains("; leave "));
        assertEquals(old, Files.readString(folder.resolve("a.tune")));
    }

    @Test
    void theBenchCanBeRehearsedOnTheSimulatedBoard() {
        String board = " --pcb impedance=50,eeff=3.2 --board 8mm,pi,10mm";
        String sweep = " --sweep 600:1140MHz:101";
        Call.succeed(folder, "measure demo --soldered open,link,open --to @bare.s1p" + sweep + board);
        Call first =
                Call.succeed(folder, "recommend --build @bare.s1p open,link,open --band eu868 --save @a.tune" + board);
        assertTrue(first.err().contains("taken to sit at the board's end"), first.err());
        JsonObject second = Call.json(folder, "retune @a.tune demo --save @b.tune" + sweep);
        JsonObject third = Call.json(folder, "retune @b.tune demo" + sweep);
        // The first build misses, since the board is not as drawn. The second is as the learned board said.
        assertTrue(second.get("before").getAsDouble() > second.get("worstVswr").getAsDouble() + 0.2, second.toString());
        assertEquals(second.get("worstVswr").getAsDouble(), third.get("before").getAsDouble(), 0.1);
        assertTrue(third.get("doubt").isJsonNull());
        assertEquals(
                2, Call.of(folder, "measure demo --to @c.s1p" + sweep + board).exit());
    }

    @Test
    void aFailedMeasurementKeepsTheFileThatWasThere() throws IOException {
        Call.succeed(folder, "measure demo --sweep 800:950MHz:51 --to @a.s1p");
        String good = Files.readString(folder.resolve("a.s1p"));
        assertTrue(good.contains("simulated"), good);
        assertEquals(
                2,
                Call.of(folder, "measure @absent --sweep 800:950MHz:51 --to @a.s1p")
                        .exit());
        assertEquals(good, Files.readString(folder.resolve("a.s1p")));
    }
}
