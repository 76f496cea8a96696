package org.tunewright.instruments;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** The bytes to and from an analyser. No call waits for ever: each throws an {@link InstrumentException} that names the cause. One thread may use it. */
public final class Link {
    /** How long an answer may take that needs no sweep. */
    public static final Duration PROMPT = Duration.ofSeconds(4);
    /** How long one may take that needs a sweep, as it does at a narrow bandwidth. */
    public static final Duration SWEEP = Duration.ofSeconds(15);

    /** Twice the longest sweep in text. */
    private static final int LONGEST = 1 << 20;
    /** An analyser that has been silent so long has said all. */
    private static final Duration QUIET = Duration.ofMillis(120);

    private final Channel channel;
    private final byte[] buffer = new byte[4096];
    private int next;
    private int end;

    /** Over a channel, which the caller closes. */
    public Link(Channel channel) {
        this.channel = channel;
    }

    /** Sends bytes. */
    public void send(byte[] bytes) {
        try {
            channel.write(bytes);
        } catch (IOException broken) {
            throw disconnected();
        }
    }

    /** Sends a text, with nothing added. */
    public void send(String text) {
        send(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** The text up to a mark, which is taken and left out. All of it must come within a time. */
    public String readUntil(String mark, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        StringBuilder text = new StringBuilder();
        while (text.length() < mark.length() || text.indexOf(mark, text.length() - mark.length()) < 0) {
            if (text.length() > LONGEST || !fill(deadline)) {
                throw text.chars().allMatch(c -> c < 127 && (c >= ' ' || Character.isWhitespace(c)))
                                && text.length() <= LONGEST
                        ? silent(patience)
                        : InstrumentException.garbled("no end to \"" + text + "\"");
            }
            text.append((char) (buffer[next++] & 0xff));
        }
        return text.substring(0, text.length() - mark.length());
    }

    /** So many bytes, in little-endian order. All of them must come within a time. */
    public ByteBuffer read(int count, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        ByteBuffer bytes = ByteBuffer.allocate(count).order(ByteOrder.LITTLE_ENDIAN);
        while (bytes.hasRemaining()) {
            if (!fill(deadline)) {
                throw silent(patience);
            }
            bytes.put(buffer[next++]);
        }
        return bytes.flip();
    }

    /** Whatever begins to come within a time, until the analyser falls silent; a character for each byte. */
    public String readAll(Duration patience) {
        long last = System.nanoTime() + patience.plus(PROMPT).toNanos();
        StringBuilder text = new StringBuilder();
        for (Duration wait = patience;
                text.length() < LONGEST && System.nanoTime() < last && fill(System.nanoTime() + wait.toNanos());
                wait = QUIET) {
            text.append((char) (buffer[next++] & 0xff));
        }
        return text.toString();
    }

    /** Changes the bits a second of a serial port, which starts at 115,200. */
    public void setRate(int baud) {
        channel.setRate(baud);
    }

    /** Drops what has come, and what is on its way. */
    public void drain() {
        readAll(QUIET);
    }

    /** Lets time pass, for an analyser that signals nothing. */
    public static void pause(Duration time) {
        LockSupport.parkNanos(time.toNanos());
    }

    private boolean fill(long deadline) {
        while (next == end) {
            if (System.nanoTime() > deadline) {
                return false;
            }
            int count;
            try {
                count = channel.read(buffer);
            } catch (IOException broken) {
                throw disconnected();
            }
            if (count < 0) {
                throw disconnected();
            }
            next = 0;
            end = count;
        }
        return true;
    }

    private static InstrumentException silent(Duration patience) {
        return new InstrumentException("There is no answer from the instrument within " + patience.toSeconds()
                + " s. Check that it is on, and that no other program uses it.");
    }

    private static InstrumentException disconnected() {
        return new InstrumentException("The instrument was disconnected. Check the cable, and connect again.");
    }

    /** A serial port or a socket. */
    public interface Channel extends Closeable {
        /** Sends all the bytes. */
        void write(byte[] bytes) throws IOException;

        /** Waits a twentieth of a second at most, and returns the number of bytes that came: 0 for none, and -1 if the other end is gone. */
        int read(byte[] into) throws IOException;

        /** Changes the bits a second. */
        default void setRate(int baud) {
            // Only a serial port has a rate.
        }
    }
}
