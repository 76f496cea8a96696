package org.tunewright.model.io;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.IntConsumer;

/** Streams that report the bytes that pass. The listener may throw to stop the work. */
final class Watched {
    private Watched() {}

    static InputStream input(byte[] bytes, IntConsumer passed) {
        return new FilterInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = in.read(buffer, offset, length);
                passed.accept(Math.max(0, count));
                return count;
            }
        };
    }

    static OutputStream output(OutputStream target, IntConsumer passed) {
        return new FilterOutputStream(target) {
            @Override
            public void write(byte[] buffer, int offset, int length) throws IOException {
                passed.accept(length);
                out.write(buffer, offset, length);
            }
        };
    }
}
