package org.tunewright.instruments.internal.host;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.instruments.Measurement;

/** A measurement as a file and in words. */
public final class MeasurementText {

    private MeasurementText() {}

    /** As Touchstone. The mark of uncalibrated data is a comment that Tunewright warns of whenever it reads the file. */
    public static String touchstone(Measurement measurement, String instrument) {
        Sweep sweep = measurement.sweep();
        // Readers act on some comments, so the instrument's words hold no marks of the format.
        return "! Measured by Tunewright with " + instrument.replaceAll("[^\\w .,()&+-]", "_") + "\n"
                + (measurement.calibrated() ? "" : "! Uncalibrated data\n") + "# Hz S RI R 50\n"
                + IntStream.range(0, sweep.size())
                        .mapToObj(i -> BigDecimal.valueOf(sweep.frequency(i))
                                        .stripTrailingZeros()
                                        .toPlainString() + " "
                                + measurement.reflection(i).getReal() + " "
                                + measurement.reflection(i).getImaginary() + "\n")
                        .collect(Collectors.joining());
    }
}
