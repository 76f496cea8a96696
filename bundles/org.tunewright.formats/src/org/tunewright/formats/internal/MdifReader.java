package org.tunewright.formats.internal;

import java.util.regex.Pattern;
import org.tunewright.formats.ImpedanceReader;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;
import org.tunewright.formats.TextFile;

/** Names an MDIF file for what it is. It often holds a sweep for each value of a variable, and would otherwise pass for a table or for Touchstone. */
public final class MdifReader implements ImpedanceReader {
    private static final Pattern BLOCK = Pattern.compile("(?i)^BEGIN\\s+\\S+$");
    private static final Pattern TITLES = Pattern.compile("^%\\s*\\p{L}");

    @Override
    public boolean recognises(TextFile file) {
        return file.headHolds(BLOCK) && file.headHolds(TITLES);
    }

    @Override
    public String read(TextFile file, ReadOptions options, Samples samples) {
        throw file.fault(
                0,
                "This is an MDIF file, which may hold several sweeps, and is not read. Export the one that you want as Touchstone (.s1p).");
    }
}
