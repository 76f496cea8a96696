package org.tunewright.compute.internal.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The line models against exact solutions, and against atlc, which solves the field by finite differences. */
class LinesTest {
    private static final double FREE_SPACE_OHMS = 376.7303;

    /** K(k) / K(k'), by the arithmetic-geometric mean. */
    private static double ellipticRatio(double k) {
        return mean(1, k) / mean(1, Math.sqrt(1 - k * k));
    }

    private static double mean(double a, double b) {
        return Math.abs(a - b) < 1e-14 ? a : mean((a + b) / 2, Math.sqrt(a * b));
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.1, 4.4", "0.2, 0.4, 9.8", "0.3, 0.03, 2.2"})
    void aThinCoplanarTrackOnAThickBoardIsItsConformalMap(double width, double gap, double er) {
        Line line = Pcb.of(
                        StatedPcb.parse("height=30mm,copper=0um,er=" + er + ",width=" + width + "mm,gap=" + gap + "mm"))
                .line(0);
        double eeff = (er + 1) / 2;
        assertEquals(1, line.eeff(1e3) / eeff, 0.002);
        assertEquals(
                1,
                line.impedance() * 4 * Math.sqrt(eeff) * ellipticRatio(width / (width + 2 * gap)) / FREE_SPACE_OHMS,
                0.005);
    }

    /** The width, the gap (0 for none), the height and the copper, in pixels of the coarser picture. */
    @ParameterizedTest
    @CsvSource({"18, 0, 10, 2, 4.4", "18, 10, 10, 2, 4.4", "26, 6, 20, 2, 4.5"})
    void agreesWithAtlc(int width, int gap, int height, int copper, double er, @TempDir Path folder)
            throws IOException, InterruptedException {
        Substrate board = new Substrate(height, er, 0, copper, gap);
        double[] coarse = solvedByAtlc(board, width, 1, folder);
        double[] fine = solvedByAtlc(board, width, 2, folder);
        Line line = new PrintedLine(board, width);
        // Its error is in proportion to the size of a pixel, so two sizes give the limit (Richardson).
        assertEquals(1, line.eeff(1) / (2 * fine[0] - coarse[0]), 0.02);
        assertEquals(1, line.impedance() / (2 * fine[1] - coarse[1]), 0.02);
    }

    /** The effective permittivity and the impedance, in a grounded box that is large enough not to count. */
    private static double[] solvedByAtlc(Substrate board, int width, int scale, Path folder)
            throws IOException, InterruptedException {
        BufferedImage section = new BufferedImage(300 * scale, 150 * scale, BufferedImage.TYPE_3BYTE_BGR);
        for (int x = 0; x < section.getWidth(); x++) {
            for (int y = 0; y < section.getHeight(); y++) {
                double aside = Math.abs(x + 0.5 - section.getWidth() / 2.0) / scale;
                double above = (section.getHeight() - 1.5 - y) / scale - board.height();
                boolean inCopper = above > 0 && above < board.copper();
                boolean wall = x == 0 || y == 0 || x == section.getWidth() - 1 || y == section.getHeight() - 1;
                // Its colours: green for ground, red for the track, white for air, and any other for a dielectric.
                int colour = above < 0 ? 0xabcdef : 0xffffff;
                if (wall || inCopper && board.gap() > 0 && aside > width / 2.0 + board.gap()) {
                    colour = 0x00ff00;
                } else if (inCopper && aside < width / 2.0) {
                    colour = 0xff0000;
                }
                section.setRGB(x, y, colour);
            }
        }
        ImageIO.write(section, "bmp", folder.resolve("section.bmp").toFile());
        Process atlc = new ProcessBuilder(
                        "atlc", "-s", "-S", "-c", "0.00001", "-d", "abcdef=" + board.er(), "section.bmp")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(atlc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher found = Pattern.compile("Er= *([\\d.]+) +Zo= *([\\d.]+)").matcher(output);
        assertTrue(atlc.waitFor() == 0 && found.find(), output);
        return new double[] {Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2))};
    }

    @Test
    void aVeryWideTrackLosesWhatTwoPlatesDo() {
        Line line =
                Pcb.of(StatedPcb.parse("height=0.1mm,er=4,tand=0,width=4mm")).line(0);
        double skinOhms = Math.sqrt(Math.PI * 1e9 * 4e-7 * Math.PI * 1.72e-8);
        // Its fringes carry a little of the current.
        assertEquals(0.92, line.lossDbPerMetre(1e9) / (Line.NEPER_DB * skinOhms / (4e-3 * line.impedance())), 0.08);
    }

    @ParameterizedTest
    @ValueSource(strings = {"4-layer", "jlc-3313", "oshpark-4", "2-layer"})
    void aNamedBoardHasATrackOf50OhmsWhoseWaveSlowsWithFrequency(String name) {
        Line line = Pcb.of(StatedPcb.parse(name)).line(0);
        assertEquals(50, line.impedance(), 0.05);
        assertTrue(line.eeff(1e8) < line.eeff(6e9) && line.eeff(6e9) < 1.1 * line.eeff(1e8));
    }

    @Test
    void theUsualStraysAreThoseOfTheManual() {
        Pcb usual = Pcb.of(StatedPcb.parse("4-layer"));
        assertEquals(0.05e-12, usual.pad(ChipSize.CHIP_0402), 0.005e-12);
        assertEquals(0.25e-9, usual.via(), 0.01e-9);
        assertEquals(0.25e-9, Pcb.of(StatedPcb.parse("2-layer")).via(), 0.01e-9);
        assertEquals(0.7e-9, Pcb.of(StatedPcb.parse("height=1.6mm,er=4.5")).via(), 0.02e-9);
    }

    @Test
    void aCablesLossRisesAtEveryFrequency() {
        for (CableType cable : CableType.values()) {
            assertEquals(
                    cable,
                    CableType.named(cable.toString().toLowerCase(Locale.ROOT).replace("-", "")));
            DoubleStream.iterate(1e5, hertz -> hertz < 1e10, hertz -> 2 * hertz).forEach(hertz -> {
                double growth = cable.lossDbPerMetre(2 * hertz) / cable.lossDbPerMetre(hertz);
                assertTrue(growth >= Math.sqrt(2) && growth <= 2, cable::toString);
            });
        }
    }
}
