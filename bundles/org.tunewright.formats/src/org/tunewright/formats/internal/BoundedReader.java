package org.tunewright.formats.internal;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.tunewright.compute.InputException;
import org.tunewright.formats.TextFile;

/** Keeps an endless line or string out of memory: it throws once more than the longest line is read for one item. */
public final class BoundedReader extends FilterReader {
    private final String refusal;
    private int sinceItem;

    /** The refusal is the message of the {@link InputException} that it throws. */
    public BoundedReader(Reader text, String refusal) {
        super(text);
        this.refusal = refusal;
    }

    /** Begins to count anew, since what was read has given a line or a point. */
    public void nextItem() {
        sinceItem = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (sinceItem > TextFile.LONGEST_LINE) {
            throw new InputException(refusal);
        }
        int count = super.read(buffer, offset, length);
        sinceItem += count;
        return count;
    }
}
