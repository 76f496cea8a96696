package org.tunewright.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.design.antenna.Sources;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Markers;
import org.tunewright.design.evaluation.PowerFlow;
import org.tunewright.model.Design;

class ReadingsTest {
    private static Evaluation evaluated(Design design) {
        return new DesignEvaluator().evaluate(design, List.of(), new NullProgressMonitor());
    }

    /** 20 ohms behind a series 30 are matched, and share the power as 2 to 3. */
    @Test
    void aDividerSharesThePowerAsItsResistances() {
        PowerFlow flow = PowerFlow.of(
                evaluated(Specimens.design(new Part.Resistor(Connection.SERIES, 30))), List.of(Specimens.BAND));
        assertEquals(
                List.of("Delivered", "Heat in R1", "Reflected"),
                List.copyOf(flow.shares().keySet()));
        assertArrayEquals(
                new double[] {0.4, 0.6, 0},
                flow.shares().values().stream().mapToDouble(share -> share[7]).toArray(),
                1e-12);
    }

    @ParameterizedTest
    @MethodSource("org.tunewright.design.ElementsTest#everyKind")
    void withAComplexSourceTheSharesStillMakeAWhole(Part part) {
        Design design = Specimens.design(part, new Part.Inductor(Connection.SERIES, 2e-8, Loss.ofQ(30)));
        Sources.setSource(design, "13-j40");
        PowerFlow flow = PowerFlow.of(evaluated(design), List.of(Specimens.BAND));
        IntStream.range(0, flow.hertz().length)
                .forEach(i -> assertEquals(
                        1,
                        flow.shares().values().stream()
                                .mapToDouble(share -> share[i])
                                .sum(),
                        2e-4));
    }

    @Test
    void aMarkerReadsTheMatchOrSaysThatThereAreNoData() {
        Design design = Specimens.design();
        design.getMarkers()
                .addAll(Markers.parse("250; 0.3 GHz", evaluated(design).antenna()));
        design.getMarkers().add(9e8);
        List<List<String>> rows = Markers.readings(evaluated(design));
        assertEquals(List.of("1", "250 MHz", "2.500"), rows.get(1).subList(0, 3));
        assertEquals(List.of("3", "900 MHz", "no data", "", "", ""), rows.get(3));
        assertThrows(
                InputException.class,
                () -> Markers.parse("900", evaluated(design).antenna()));
    }
}
