package org.tunewright.instruments.internal.host;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.jna.Library;
import com.sun.jna.Native;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts a fake at an address: a real pseudo-terminal, or a real socket on the loopback. Closing it pulls the plug. */
final class Wire implements AutoCloseable {
    /** O_RDWR, O_NOCTTY and O_NONBLOCK, as Linux numbers them. */
    private static final int OPEN_FLAGS = 0x2 | 0x100 | 0x800;

    private final Fake fake;
    private final String address;
    private final Thread server;
    private volatile boolean plugged = true;

    Wire(Fake fake) throws IOException {
        this.fake = fake;
        if (fake instanceof FakeScpi) {
            ServerSocket listener = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
            address = "127.0.0.1:" + listener.getLocalPort();
            server = Thread.ofPlatform().daemon().start(() -> assertDoesNotThrow(() -> serve(listener)));
        } else {
            Posix posix =
                    Native.load("c", Posix.class, Map.of(Library.OPTION_FUNCTION_MAPPER, (com.sun.jna.FunctionMapper)
                            (library, method) -> method.getName().replace("openTerminal", "posix_openpt")));
            int master = posix.openTerminal(OPEN_FLAGS);
            assertEquals(0, posix.grantpt(master) | posix.unlockpt(master));
            address = posix.ptsname(master);
            server = Thread.ofPlatform().daemon().start(() -> serve(posix, master));
        }
    }

    String address() {
        return address;
    }

    @Override
    public void close() {
        plugged = false;
        assertDoesNotThrow(() -> server.join(Duration.ofSeconds(5)));
    }

    private void serve(ServerSocket listener) throws IOException {
        try (listener;
                Socket socket = listener.accept()) {
            while (plugged) {
                socket.getOutputStream()
                        .write(reply(socket.getInputStream()
                                .readNBytes(socket.getInputStream().available())));
            }
        }
    }

    private void serve(Posix posix, int master) {
        byte[] heard = new byte[4096];
        while (plugged) {
            byte[] rest = reply(Arrays.copyOf(heard, (int) Math.max(0, posix.read(master, heard, heard.length))));
            while (plugged && rest.length > 0) {
                rest = Arrays.copyOfRange(rest, (int) Math.max(0, posix.write(master, rest, rest.length)), rest.length);
            }
        }
        posix.close(master);
    }

    private byte[] reply(byte[] heard) {
        LockSupport.parkNanos(200_000);
        return IntStream.range(0, heard.length)
                .mapToObj(i -> fake.hear((char) (heard[i] & 0xff)))
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /** What is needed of the C library. */
    interface Posix extends Library {
        int openTerminal(int flags);

        int grantpt(int file);

        int unlockpt(int file);

        String ptsname(int file);

        long read(int file, byte[] into, long count);

        long write(int file, byte[] bytes, long count);

        int close(int file);
    }
}
