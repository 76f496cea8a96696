package org.tunewright.export;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.circuit.Scattering;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.ports.DrivenPort;
import org.tunewright.compute.internal.ports.Ending;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Sources;
import org.tunewright.design.board.Boards;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.goal.Legs;
import org.tunewright.drawing.DeviceCell;

/** Touchstone 1 files of the view in focus, at the antenna's own frequencies. */
final class TouchstoneText {
    /** The format allows four pairs on a line. */
    private static final int PAIRS_PER_LINE = 4;

    private TouchstoneText() {}

    /** A complex source is no reference that the format has, so the file holds the plain impedance that it sees. */
    static void matched(Evaluation evaluation, Writer out) throws IOException {
        header(
                evaluation,
                out,
                evaluation.parts().isEmpty() ? "The antenna" : "The antenna behind its matching network");
        Ladder ladder = evaluation.matched().ladder();
        Sweep antenna = evaluation.antenna();
        Response response = ladder.respond(antenna, referenceOf(evaluation));
        for (int i = 0; i < response.size(); i++) {
            // The real source ends a balun's common mode, and not the file's reference.
            Complex reflection = isDifferential(evaluation)
                    ? Reflection.of(
                            ladder.inputImpedance(antenna.frequency(i), antenna.impedance(i)), referenceOf(evaluation))
                    : response.reflection(i);
            row(out, response.frequency(i), List.of(List.of(reflection)));
        }
    }

    static void network(Evaluation evaluation, Writer out) throws IOException {
        if (!evaluation.design().getBoard().getSites().isEmpty()) {
            throw new InputException(
                    "Parts at sites are no two-port. Export the matched antenna, or the SPICE subcircuit.");
        }
        header(
                evaluation,
                out,
                (Boards.isCircuit(evaluation.design())
                                ? "The matching network on its board"
                                : "The matching network alone")
                        + ". Port 1 faces the source, port 2 the antenna");
        for (double hertz : evaluation.antenna().frequencies()) {
            Scattering s = evaluation.matched().ladder().scattering(hertz, referenceOf(evaluation));
            // A two-port on the board, or a plug-in's, may pass more one way than the other.
            Complex back = Boards.isCircuit(evaluation.design())
                            || evaluation.parts().stream()
                                    .anyMatch(part -> Device.in(part).isPresent())
                    ? evaluation
                            .matched()
                            .ladder()
                            .mirrored()
                            .scattering(hertz, referenceOf(evaluation))
                            .s21()
                    : s.s21();
            row(out, hertz, List.of(List.of(s.s11(), s.s21(), back, s.s22())));
        }
    }

    static void system(Evaluation evaluation, Writer out) throws IOException {
        int feeds = Feeds.of(evaluation.design()).size();
        if (feeds == 1) {
            matched(evaluation, out);
            return;
        }
        FullScenario scenario = evaluation.requireAssessment().scenario();
        header(
                evaluation,
                out,
                "The antenna behind its matching networks. The ports are its feeds "
                        + scenario.setting().feeds().stream()
                                .map(feed -> String.valueOf(feed.port()))
                                .collect(Collectors.joining(", ")));
        double[] frequencies = evaluation.antenna().frequencies();
        List<Ending> endings = scenario.setting().endingsOf(evaluation.network(), 0);
        List<DrivenPort> ports = IntStream.range(0, feeds)
                .mapToObj(feed -> new DrivenPort(endings, feed, frequencies))
                .toList();
        for (int point = 0; point < frequencies.length; point++) {
            double hertz = frequencies[point];
            List<List<Complex>> columns = new ArrayList<>();
            for (DrivenPort port : ports) {
                columns.add(
                        port.column(point, scenario.coupling(evaluation.focus().place(), hertz))
                                .subList(0, feeds));
            }
            // Two ports are written column by column on one line, and more row by row.
            row(
                    out,
                    hertz,
                    feeds == 2
                            ? List.of(columns.stream().flatMap(List::stream).toList())
                            : IntStream.range(0, feeds)
                                    .mapToObj(row -> columns.stream()
                                            .map(column -> column.get(row))
                                            .toList())
                                    .toList());
        }
    }

    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static boolean isDifferential(Evaluation evaluation) {
        return evaluation.matched().ladder().parts().stream().anyMatch(DeviceCell::hasTwoPins);
    }

    private static double referenceOf(Evaluation evaluation) {
        return Sources.sourceOf(evaluation.design()).idleOhms();
    }

    private static void header(Evaluation evaluation, Writer out, String content) throws IOException {
        // Readers act on some comments, so the user's words never start one and hold no marks of the format.
        String name = evaluation.design().getName()
                + (evaluation.focus().label().isEmpty()
                        ? ""
                        : " (" + evaluation.focus().label() + ")");
        out.write("! Tunewright design: " + name.replaceAll("[^\\w .,()+-]", "_") + "\n! " + content + ".\n");
        if (isDifferential(evaluation)) {
            out.write(
                    "! The source's port is the differential mode of its two pins. The source ends the common mode.\n");
        }
        // Across both legs the waves are those of one leg, in twice its reference.
        out.write((evaluation.design().isBalanced() ? "! Differential, across both legs.\n" : "") + "# Hz S RI R "
                + plain(Legs.of(evaluation.design()) * referenceOf(evaluation)) + "\n");
    }

    private static void row(Writer out, double hertz, List<List<Complex>> lines) throws IOException {
        out.write(plain(hertz));
        for (List<Complex> line : lines) {
            for (int i = 0; i < line.size(); i++) {
                Complex value = line.get(i);
                if (value.isNaN() || value.isInfinite()) {
                    throw new InputException("The reflection at " + Unit.HERTZ.format(hertz, 6)
                            + " is infinite, which Touchstone cannot hold. Check the antenna's data.");
                }
                out.write((i > 0 && i % PAIRS_PER_LINE == 0 ? "\n " : " ") + value.getReal() + " "
                        + value.getImaginary());
            }
            out.write('\n');
        }
    }
}
