package org.tunewright.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tunewright.compute.circuit.Response;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;

/** ngspice solves the whole balanced circuit, with a floating load and a differential source, where the engine solves one leg. */
class BalancedSpiceTest {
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
