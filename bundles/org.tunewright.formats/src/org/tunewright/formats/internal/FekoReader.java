package org.tunewright.formats.internal;

import java.io.IOException;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.formats.ImpedanceReader;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;
import org.tunewright.formats.TextFile;

/** FEKO's listing. */
public final class FekoReader implements ImpedanceReader {
    private static final Pattern MARK = Pattern.compile(
            "(?i)DATA OF THE VOLTAGE SOURCE|Frequency in Hz:\\s+FREQ|\\bFEKO\\b.{0,60}\\bVERSION\\b|\\bF E K O\\b");
    private static final Pattern FREQUENCY = Pattern.compile("(?i)^\\s*Frequency in Hz:\\s*FREQ\\s*=\\s*(\\S+)");
    private static final Pattern SOURCE = Pattern.compile("(?i)DATA OF THE VOLTAGE SOURCE");
    private static final Pattern IMPEDANCE = Pattern.compile("(?i)^\\s*Impedance\\s+in\\s+Ohm");

    private boolean inSource;

    @Override
    public boolean recognises(TextFile file) {
        return file.headHolds(MARK);
    }

    @Override
    public String read(TextFile file, ReadOptions options, Samples samples) throws IOException {
        Listing listing = new Listing(file, options, samples);
        listing.forEachLine(FREQUENCY, 1, (text, line) -> {
            if (SOURCE.matcher(text).find()) {
                inSource = true;
            } else if (inSource && IMPEDANCE.matcher(text).find()) {
                double[] reals = Listing.reals(text, 4, "An impedance");
                listing.source(new Complex(reals[0], reals[1]), line);
                inSource = false;
            }
        });
        return listing.finish("FEKO listing");
    }
}
