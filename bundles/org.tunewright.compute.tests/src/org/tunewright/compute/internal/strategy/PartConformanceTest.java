package org.tunewright.compute.internal.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.Conditions;
import org.tunewright.compute.circuit.DeviceModel;
import org.tunewright.compute.circuit.DeviceType;
import org.tunewright.compute.circuit.DeviceValue;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Node;
import org.tunewright.compute.circuit.Pen;
import org.tunewright.compute.circuit.Wiring;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.strategy.Conformance;
import org.tunewright.compute.strategy.Devices;
import org.tunewright.compute.strategy.Explainer;
import org.tunewright.compute.strategy.Strategy;

/** The built-in parts conform, and each rule catches a part that breaks it and no other. */
class PartConformanceTest {
    private static List<String> check(DeviceModel model) {
        return Conformance.check(new DeviceType(
                "mine",
                "Mine",
                "",
                "X",
                1,
                List.of(
                        DeviceValue.ofPieces("coil", "Coil", "", DeviceValue.Kind.INDUCTOR, 1, 1e-8),
                        DeviceValue.ofNumber("ohms", "Ohms", "", Unit.OHM, 1, 100, 10)),
                model));
    }

    private static ChainMatrix series(Complex ohms) {
        return new ChainMatrix(Complex.ONE, ohms, Complex.ZERO, Complex.ONE);
    }

    /** A coil in series, with a choice of what it states. */
    private static DeviceModel coil(Consumer<Pen> symbol, Consumer<Wiring> circuit, double heatShare) {
        return new DeviceModel() {
            @Override
            public ChainMatrix at(Conditions at) {
                return series(at.impedance("coil"));
            }

            @Override
            public boolean lossless() {
                return true;
            }

            @Override
            public List<Piece> pieces(Conditions at, Node antennaSide, Node sourceSide) {
                Complex voltage = sourceSide.voltage().subtract(antennaSide.voltage());
                return List.of(new Piece("coil", voltage.multiply(heatShare), sourceSide.current()));
            }

            @Override
            public void draw(Pen pen) {
                symbol.accept(pen);
            }

            @Override
            public void wire(Wiring wiring) {
                circuit.accept(wiring);
            }
        };
    }

    private static DeviceModel drawn(Consumer<Pen> symbol) {
        return coil(symbol, wiring -> {}, 1);
    }

    private static DeviceModel wired(Consumer<Wiring> circuit) {
        return coil(pen -> {}, circuit, 1);
    }

    private static DeviceModel lossless(Function<Conditions, ChainMatrix> matrix, Consumer<Wiring> circuit) {
        return new DeviceModel() {
            @Override
            public ChainMatrix at(Conditions at) {
                return matrix.apply(at);
            }

            @Override
            public boolean lossless() {
                return true;
            }

            @Override
            public void wire(Wiring wiring) {
                circuit.accept(wiring);
            }
        };
    }

    static Stream<Map.Entry<String, DeviceModel>> faulty() {
        AtomicInteger calls = new AtomicInteger();
        return Stream.of(
                Map.entry("has gain", at -> series(new Complex(99 - at.value("ohms")))),
                Map.entry("gives no number", at -> series(new Complex(Math.sqrt(at.value("ohms") - 1.01)))),
                Map.entry("has failed with", at -> series(at.impedance("ohms"))),
                Map.entry("Two calls", at -> series(new Complex(calls.incrementAndGet()))),
                Map.entry("loses power", lossless(at -> series(new Complex(at.value("ohms"))), wiring -> {})),
                Map.entry("The heat", coil(pen -> {}, wiring -> {}, 0.5)),
                Map.entry("The heat", coil(pen -> {}, wiring -> {}, 2)),
                Map.entry("leaves its frame", drawn(pen -> pen.line(-40, 0, 0, Double.NaN, 40, 0))),
                Map.entry("does not reach", drawn(pen -> pen.coil(-40, 0, 30, 0))),
                Map.entry("for SPICE", wired(wiring -> wiring.piece("coil", Wiring.SOURCE, Wiring.GROUND))),
                Map.entry("for SPICE", wired(wiring -> wiring.piece("coil", "here", "there"))),
                Map.entry(
                        "lossy pieces",
                        wired(wiring -> wiring.inductor(Wiring.SOURCE, Wiring.ANTENNA, wiring.value("coil")))));
    }

    @ParameterizedTest
    @MethodSource("faulty")
    void eachRuleCanFail(Map.Entry<String, DeviceModel> faulty) {
        List<String> violations = check(faulty.getValue());
        assertEquals(1, violations.size(), violations::toString);
        assertTrue(violations.getFirst().contains(faulty.getKey()), violations::toString);
    }

    @Test
    void aCoilAndALineConform() {
        assertEquals(
                List.of(),
                check(coil(
                        pen -> pen.coil(-40, 0, 40, 0),
                        wiring -> wiring.piece("coil", Wiring.SOURCE, Wiring.ANTENNA),
                        1)));
        Function<Conditions, ChainMatrix> line = at -> {
            double angle = 2 * Math.PI * at.hertz() * 1.3e-9;
            Complex cosine = new Complex(Math.cos(angle));
            Complex sine = new Complex(0, Math.sin(angle));
            return new ChainMatrix(cosine, sine.multiply(at.value("ohms")), sine.divide(at.value("ohms")), cosine);
        };
        assertEquals(
                List.of(),
                check(lossless(
                        line, wiring -> wiring.line(Wiring.SOURCE, Wiring.ANTENNA, wiring.value("ohms"), 1.3e-9))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"coupled-coils", "tapped-coil", "balun"})
    void theBuiltInPartsConform(String id) {
        assertEquals(List.of(), Conformance.check(Devices.get(id)));
    }

    @Test
    void eachRuleForAnExplanationCanFail() {
        AtomicInteger calls = new AtomicInteger();
        Map.<String, Supplier<String>>of(
                        "is null", () -> null,
                        "differ", () -> "No. " + calls.incrementAndGet(),
                        "longer than", () -> "a".repeat(601))
                .forEach((breach, text) -> assertTrue(
                        Conformance.check(() -> new Talker(text), Arguments.of(Map.of()))
                                .getFirst()
                                .contains(breach),
                        breach));
    }

    private record Talker(Supplier<String> text) implements Strategy, Explainer {
        @Override
        public void propose(
                Problem problem, Arguments arguments, Consumer<Ladder> proposals, IProgressMonitor monitor) {
            proposals.accept(Ladder.EMPTY);
        }

        @Override
        public String explain(Assessment candidate, Arguments arguments) {
            return text.get();
        }
    }
}
