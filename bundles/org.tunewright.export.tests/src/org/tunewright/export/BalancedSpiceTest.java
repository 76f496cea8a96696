package org.tunewright.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.files.Designs;
import org.tunewright.design.parts.Elements;
import org.tunewright.formats.ReadOptions;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** ngspice solves the whole balanced circuit, with a floating load and a differential source, where the engine solves one leg. */
class BalancedSpiceTest {
    /** The load and the source float here, so only a line between the legs can carry the current. */
    @ParameterizedTest
    @CsvSource({"EXACT,1e-4", "SPICE,2e-3"})
    void aCableIsOneLineBetweenTheLegs(Export form, double error, @TempDir Path folder)
            throws IOException, InterruptedException {
        Design design = Designs.create(
                "doublet",
                Antennas.of(
                        Path.of("load"),
                        ReadOptions.DEFAULT,
                        Sweep.of(new Band(13e6, 15e6), 21, hertz -> new Complex(73))),
                Goal.cover(2, new Band(14e6, 14.2e6)),
                50);
        design.setBalanced(true);
        Cable window = new Cable(300, 2, 0.9, 0.01, 14e6);
        for (Part part : List.of(
                new Part.Line(window),
                new Part.Stub(Connection.SHUNT, true, window),
                new Part.Capacitor(Connection.SERIES, 1e-10),
                new Part.Stub(Connection.SHUNT, false, window))) {
            Element element = Elements.toElement(part);
            element.setName(Elements.freeName(element, design.getElements()));
            design.getElements().add(element);
        }
        BoardText.set(design, "4.84m/window-450,any", link -> link);
        Evaluation ours = new DesignEvaluator().evaluate(design, List.of(), new NullProgressMonitor());
        String netlist = Files.readString(Exported.write(design, form, folder));
        assertEquals(
                List.of("Z0=400.0", "Z0=300.0", "Z0=300.0", "Z0=300.0"),
                Pattern.compile("Z0=\\S+")
                        .matcher(netlist)
                        .results()
                        .map(MatchResult::group)
                        .toList());
        List<double[]> rows = Ngspice.run(
                folder,
                netlist + """
                V1 g sb dc 0 ac 1
                Rs g sa 50
                X1 sa sb aa ab match
                Rload aa ab 73
                """,
                "ac lin 3 14e6 14.2e6\nlet vin = v(sa) - v(sb)\nlet vl = v(aa) - v(ab)\nwrdata out.txt vin vl",
                "");
        assertEquals(3, rows.size());
        for (double[] row : rows) {
            Response at = ours.matched().at(row[0]);
            assertEquals(
                    0,
                    new Complex(2 * row[1] - 1, 2 * row[2])
                            .subtract(at.reflection(0))
                            .abs(),
                    error);
            assertEquals(1, 4 * 50 * (row[3] * row[3] + row[4] * row[4]) / 73 / at.efficiency(0), 10 * error);
        }
        // The board's cable, the line, a stub, the capacitor of each leg and a stub; the order counts equal things
        // together.
        assertEquals(
                List.of("cable", "line", "shorted stub", "capacitor", "capacitor", "open stub"),
                PartsList.rows(ours).stream().skip(1).map(row -> row.get(1)).toList());
        assertEquals(
                6,
                Order.rows(ours, List.of()).stream()
                        .skip(1)
                        .mapToInt(row -> Integer.parseInt(row.get(1)))
                        .sum());
    }

    @Test
    void theReadersExampleGivesOurResponseAndStress(@TempDir Path folder) throws IOException, InterruptedException {
        Evaluation ours =
                DesignEvaluator.evaluate(Path.of("../../examples/nfc-reader.tune"), new NullProgressMonitor());
        String circuit = Files.readString(Exported.write(ours.design(), Export.EXACT, folder)) + """
                V1 g sb dc 0 ac 1
                Rs g sa 20
                X1 sa sb aa ab match
                Rcoil aa m 1.5
                Lcoil m ab 1.2u
                Ccoil aa ab 3p
                Rbias aa 0 1e12
                """;
        List<double[]> rows = Ngspice.run(
                folder,
                circuit,
                "ac lin 3 13.553e6 13.567e6\nlet vin = v(sa) - v(sb)\nlet vr = v(aa) - v(m)\nwrdata out.txt vin vr",
                "");
        assertEquals(3, rows.size());
        double mostAmperes = 0;
        for (double[] row : rows) {
            Response at = ours.matched().at(row[0]);
            double squaredVolts = row[3] * row[3] + row[4] * row[4];
            assertEquals(
                    0,
                    new Complex(2 * row[1] - 1, 2 * row[2])
                            .subtract(at.reflection(0))
                            .abs(),
                    1e-4);
            assertEquals(4 * 20 * squaredVolts / 1.5, at.efficiency(0), 1e-4);
            // The design's half watt is available from a peak voltage of the root of 4 R.
            mostAmperes = Math.max(mostAmperes, Math.sqrt(squaredVolts * 4 * 20) / 1.5);
        }
        // The coil's own capacitance takes 3 % of its current.
        assertEquals(0.974 * mostAmperes, ours.stresses().getFirst().amperes(), 0.005 * mostAmperes);
    }
}
