package org.tunewright.export;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.circuit.Scattering;
import org.tunewright.design.Evaluation;

/** Touchstone 1 at the antenna's own frequencies, with all digits. */
final class TouchstoneText {
    private TouchstoneText() {}

    static void matched(Evaluation evaluation, Writer out) throws IOException {
        header(
                evaluation,
                out,
                evaluation.ladder().parts().isEmpty() ? "The antenna" : "The antenna behind its matching network");
        Response response = evaluation
                .ladder()
                .respond(evaluation.antenna(), evaluation.design().getSourceResistance());
        for (int i = 0; i < response.size(); i++) {
            row(out, response.frequency(i), response.reflection(i));
        }
    }

    static void network(Evaluation evaluation, Writer out) throws IOException {
        header(evaluation, out, "The matching network alone. Port 1 faces the source, port 2 the antenna");
        for (double hertz : evaluation.antenna().frequencies()) {
            Scattering s =
                    evaluation.ladder().scattering(hertz, evaluation.design().getSourceResistance());
            row(out, hertz, s.s11(), s.s21(), s.s21(), s.s22());
        }
    }

    private static void header(Evaluation evaluation, Writer out, String content) throws IOException {
        // Readers act on some comments, so the user's words never start one and hold no marks of the format.
        out.write("! Tunewright design: " + evaluation.design().getName().replaceAll("[^\\w .,()+-]", "_") + "\n! "
                + content + ".\n");
        out.write("# Hz S RI R " + plain(evaluation.design().getSourceResistance()) + "\n");
    }

    private static void row(Writer out, double hertz, Complex... values) throws IOException {
        out.write(plain(hertz));
        for (Complex value : values) {
            if (value.isNaN() || value.isInfinite()) {
                throw new InputException("The reflection at " + Unit.HERTZ.format(hertz, 6)
                        + " is infinite, which Touchstone cannot hold. Check the antenna's data.");
            }
            out.write(" " + value.getReal() + " " + value.getImaginary());
        }
        out.write('\n');
    }

    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
