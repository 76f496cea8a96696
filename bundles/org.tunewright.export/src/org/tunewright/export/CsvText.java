package org.tunewright.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.Designs;
import org.tunewright.design.Evaluation;

/** The tables, as RFC 4180 with decimal points. A number that is not finite is an empty cell. */
final class CsvText {
    private CsvText() {}

    static void response(Evaluation evaluation, Writer out) throws IOException {
        CSVFormat.RFC4180.printRecord(
                out,
                "Frequency (Hz)",
                "R (ohm)",
                "X (ohm)",
                "VSWR",
                "Return loss (dB)",
                "Total efficiency (dB)",
                "Antenna R (ohm)",
                "Antenna X (ohm)");
        Sweep antenna = evaluation.antenna();
        Response response =
                evaluation.ladder().respond(antenna, evaluation.design().getSourceResistance());
        for (int i = 0; i < response.size(); i++) {
            Complex ohms = response.impedance(i);
            CSVFormat.RFC4180.printRecord(
                    out,
                    DoubleStream.of(
                                    response.frequency(i),
                                    ohms.getReal(),
                                    ohms.getImaginary(),
                                    response.vswr(i),
                                    response.returnLossDb(i),
                                    response.efficiencyDb(i),
                                    antenna.resistance(i),
                                    antenna.reactance(i))
                            .mapToObj(value -> Double.isFinite(value) ? TouchstoneText.plain(value) : "")
                            .toArray());
        }
    }

    static void parts(Evaluation evaluation, Writer out) throws IOException {
        // The byte-order mark makes spreadsheets read the units as UTF-8.
        out.write('\ufeff');
        for (List<String> row : PartsList.rows(evaluation)) {
            CSVFormat.RFC4180.printRecord(out, row.stream().map(CsvText::inert).toArray());
        }
    }

    /** Spreadsheets take a cell that starts like a formula for one, even in quotes or after a semicolon that they split at. */
    private static String inert(String cell) {
        return Designs.plainText(cell).replaceAll("(^|;)(?=[\\s\"]*[=+\\-@])", "$1'");
    }
}
