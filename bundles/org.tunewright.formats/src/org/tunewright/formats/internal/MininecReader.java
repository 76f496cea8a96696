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

/**
 * The listing of MININEC 3, and of pymininec, which keeps its layout. BASIC prints a number as short as it can, so
 * there may be no point, or nothing before it.
 *
 * <pre>
 * FREQUENCY (MHZ): 7.15
 * PULSE  5      VOLTAGE = ( 1 , 0 J)
 *               IMPEDANCE = ( 34 ,-.5 J)
 * </pre>
 */
public final class MininecReader implements ImpedanceReader {
    private static final Pattern MARK = Pattern.compile(
            "(?i)^\\s*MINI-NUMERICAL\\s+ELECTROMAGNETICS\\s+CODE|^\\s*PULSE\\s+\\d+\\s+VOLTAGE\\s*=\\s*\\(");
    private static final Pattern FREQUENCY = Pattern.compile("(?i)^\\s*FREQUENCY\\s*\\(MHZ\\)\\s*[:?]\\s*(\\S+)");
    private static final Pattern IMPEDANCE = Pattern.compile("(?i)^\\s*IMPEDANCE\\s*=");
    private static final Pattern PAIR =
            Pattern.compile("(?i)\\(\\s*+(?:(\\S++)\\s++,|([^\\s,]++),)\\s*+([^\\sJ]++)\\s*+J\\s*+\\)");

    @Override
    public boolean recognises(TextFile file) {
        return file.headHolds(MARK);
    }

    @Override
    public String read(TextFile file, ReadOptions options, Samples samples) throws IOException {
        Listing listing = new Listing(file, options, samples);
        listing.forEachLine(FREQUENCY, 1e6, (text, line) -> {
            if (IMPEDANCE.matcher(text).find()) {
                Matcher pair = PAIR.matcher(text);
                if (!pair.find()) {
                    throw new InputException(
                            "An impedance has two numbers, as in ( 34 , -5 J). The listing is cut short or the run failed.");
                }
                String real = pair.group(pair.group(1) == null ? 2 : 1);
                listing.source(new Complex(Numbers.parse(real), Numbers.parse(pair.group(3))), line);
            }
        });
        return listing.finish("MININEC listing");
    }
}
