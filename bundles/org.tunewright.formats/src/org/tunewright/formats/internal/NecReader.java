package org.tunewright.formats.internal;

import java.io.IOException;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.formats.ImpedanceReader;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;
import org.tunewright.formats.TextFile;

/** The listings of NEC-2 and NEC-5. */
public final class NecReader implements ImpedanceReader {
    private static final Pattern MARK =
            Pattern.compile("(?i)ANTENNA INPUT PARAMETERS|NUMERICAL ELECTROMAGNETICS CODE|STRUCTURE SPECIFICATION");
    private static final Pattern FREQUENCY = Pattern.compile("(?i)^\\s*FREQUENCY\\s*[=:]\\s*(\\S+)\\s*MHZ");
    private static final Pattern TABLE = Pattern.compile("(?i)ANTENNA INPUT PARAMETERS");
    private static final Pattern ROW = Pattern.compile("^\\s*\\d+\\s");
    private static final int REALS = 9;

    /** Where the table of sources starts; 0 outside one. A new frequency ends it too. */
    private int tableLine;

    private boolean inRows;

    @Override
    public boolean recognises(TextFile file) {
        return file.headHolds(MARK);
    }

    @Override
    public String read(TextFile file, ReadOptions options, Samples samples) throws IOException {
        Listing listing = new Listing(file, options, samples);
        listing.forEachLine(FREQUENCY, 1e6, (text, line) -> {
            if (TABLE.matcher(text).find()) {
                tableLine = line;
                inRows = false;
            } else if (listing.isCurrent(tableLine) && ROW.matcher(text).find()) {
                double[] reals = Listing.reals(text, REALS, "A source's row");
                listing.source(new Complex(reals[4], reals[5]), line);
                inRows = true;
            } else if (inRows && !text.isEmpty()) {
                tableLine = 0;
            }
        });
        return listing.finish("NEC listing");
    }
}
