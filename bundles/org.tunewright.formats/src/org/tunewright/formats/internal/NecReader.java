package org.tunewright.formats.internal;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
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

    private boolean inTable;
    private boolean inRows;

    @Override
    public boolean recognises(TextFile file) {
        return file.headHolds(MARK);
    }

    @Override
    public String read(TextFile file, ReadOptions options, Samples samples) throws IOException {
        Listing listing = new Listing(file, options, samples);
        file.forEachLine((text, line) -> {
            Matcher frequency = FREQUENCY.matcher(text);
            if (frequency.find()) {
                listing.frequency(Numbers.parse(frequency.group(1)) * 1e6, line);
                inTable = false;
            } else if (TABLE.matcher(text).find()) {
                inTable = true;
                inRows = false;
            } else if (inTable && ROW.matcher(text).find()) {
                listing.source(impedanceOf(text), line);
                inRows = true;
            } else if (inRows && !text.isEmpty()) {
                inTable = false;
            }
        });
        return listing.finish("NEC listing");
    }

    private static Complex impedanceOf(String row) {
        double[] reals = Listing.reals(row);
        if (reals.length != REALS) {
            throw new InputException("A source's row has nine numbers, and this one has " + reals.length
                    + ". The listing is cut short or the run failed.");
        }
        return new Complex(reals[4], reals[5]);
    }
}
