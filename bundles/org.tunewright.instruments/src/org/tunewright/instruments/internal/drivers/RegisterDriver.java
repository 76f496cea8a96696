package org.tunewright.instruments.internal.drivers;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.sweep.Band;
import org.tunewright.instruments.Driver;
import org.tunewright.instruments.Instrument;
import org.tunewright.instruments.InstrumentException;
import org.tunewright.instruments.Link;
import org.tunewright.instruments.Measurement;

/** The NanoVNA V2 and the LiteVNA, which have registers and a queue of records. Their own calibration never applies to these. */
public final class RegisterDriver implements Driver {
    private static final int READ_BYTE = 0x10;
    private static final int READ_QUEUE = 0x18;
    /** With the logarithm of the number of bytes added. */
    private static final int WRITE = 0x20;

    private static final int START = 0x00;
    private static final int STEP = 0x10;
    private static final int POINTS = 0x20;
    private static final int VALUES_PER_POINT = 0x22;
    private static final int DATA_MODE = 0x26;
    private static final int QUEUE = 0x30;
    /** The variant, the protocol, the board, and the two numbers of the firmware. */
    private static final int IDENTITY = 0xf0;

    private static final int SCREEN_MODE = 2;
    private static final int BOOT_LOADER = 0xff;
    private static final int RECORD_BYTES = 32;
    private static final int INDEX_BYTE = 24;
    /** The most that one read takes. A step is whole hertz, so short sweeps also keep the points near where they were asked for. */
    private static final int MOST_RECORDS = 255;
    /** The sweep never stops and the queue may skip, so an index can be missing from one round. */
    private static final int MOST_ROUNDS = 4;

    @Override
    public Optional<Instrument> open(String greeting, Link link) {
        if (!"2".equals(greeting)) {
            return Optional.empty();
        }
        int[] identity = IntStream.range(0, 5)
                .map(offset -> {
                    link.send(new byte[] {READ_BYTE, (byte) (IDENTITY + offset)});
                    return Byte.toUnsignedInt(link.read(1, Link.PROMPT).get());
                })
                .toArray();
        if (identity[3] == BOOT_LOADER) {
            throw new InstrumentException("The analyser is in its boot loader. Switch it off and on again.");
        }
        if (identity[0] != 2 || identity[1] != 1) {
            throw InstrumentException.garbled("variant " + identity[0] + " and protocol " + identity[1]);
        }
        boolean lite = identity[2] == 2 && identity[3] == 2 && identity[4] == 2;
        if (lite) {
            return Optional.of(new Registers(link, "LiteVNA", new Band(50e3, 6.3e9)));
        }
        return Optional.of(new Registers(link, "NanoVNA V2", new Band(50e3, identity[2] >= 4 ? 4.4e9 : 3e9)));
    }

    private record Registers(Link link, String name, Band range) implements Instrument {
        @Override
        public int mostPoints() {
            return MOST_RECORDS;
        }

        @Override
        public Measurement measure(Band band, int points) {
            long start = Math.round(band.low());
            long step = Math.round((band.high() - band.low()) / (points - 1));
            write(START, start, 8);
            write(STEP, step, 8);
            write(POINTS, points, 2);
            write(VALUES_PER_POINT, 1, 2);
            // The queue still holds the old sweep.
            write(QUEUE, 0, 1);
            Complex[] reflections = new Complex[points];
            for (int round = 0; Arrays.asList(reflections).contains(null); round++) {
                if (round == MOST_ROUNDS) {
                    throw InstrumentException.garbled("some points never come");
                }
                link.send(new byte[] {READ_QUEUE, QUEUE, (byte) points});
                ByteBuffer records = link.read(points * RECORD_BYTES, Link.SWEEP);
                IntStream.range(0, points).forEach(i -> take(records, i * RECORD_BYTES, reflections));
            }
            return Measurement.of(
                    IntStream.range(0, points)
                            .mapToDouble(i -> start + i * step)
                            .toArray(),
                    List.of(reflections),
                    false);
        }

        @Override
        public void restore() {
            // Zeros end a command that a failure has left half sent.
            link.send(new byte[8]);
            write(DATA_MODE, SCREEN_MODE, 1);
            // Nothing is acknowledged, so a read shows that it has arrived before the port closes.
            link.send(new byte[] {READ_BYTE, (byte) IDENTITY});
            link.read(1, Link.PROMPT);
        }

        /** A record holds the forward and the reflected wave as pairs of 32 bits. */
        private static void take(ByteBuffer records, int at, Complex[] reflections) {
            int index = Short.toUnsignedInt(records.getShort(at + INDEX_BYTE));
            Complex forward = new Complex(records.getInt(at), records.getInt(at + 4));
            if (index >= reflections.length || forward.abs() == 0) {
                throw InstrumentException.garbled("a record with the index " + index + " of " + reflections.length
                        + ", or without a forward wave");
            }
            reflections[index] = new Complex(records.getInt(at + 8), records.getInt(at + 12)).divide(forward);
        }

        private void write(int register, long value, int bytes) {
            ByteBuffer command = ByteBuffer.allocate(10)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put((byte) (WRITE + Integer.numberOfTrailingZeros(bytes)))
                    .put((byte) register)
                    .putLong(value);
            link.send(Arrays.copyOf(command.array(), 2 + bytes));
        }
    }
}
