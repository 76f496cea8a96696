package org.tunewright.instruments.internal.host;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.tunewright.instruments.InstrumentException;
import org.tunewright.instruments.Link;

/** A serial port, through jSerialComm. */
public final class SerialChannel implements Link.Channel {
    /** A USB analyser ignores the rate, but the port needs one. */
    private static final int BAUD = 115_200;

    /** A USB frame, so waiting adds no more than the bus does. */
    private static final Duration POLL = Duration.ofMillis(1);

    private static final int READ_MILLIS = 50;
    private static final int WRITE_MILLIS = 2000;
    /** EACCES on Linux and macOS. */
    private static final int DENIED = 13;
    /** EAGAIN from a lock on Linux and on macOS, EBUSY, and the "access denied" by which Windows means busy. */
    private static final Set<Integer> BUSY = Set.of(11, 35, 16, 5);

    private static final AtomicBoolean HOOKED = new AtomicBoolean();

    private final SerialPort port;

    private SerialChannel(SerialPort port) {
        this.port = port;
    }

    /** The addresses of this computer's serial ports. None is opened. */
    public static List<String> addresses() {
        loadLibrary();
        return Arrays.stream(SerialPort.getCommPorts())
                .map(each -> File.separatorChar == '/' ? each.getSystemPortPath() : each.getSystemPortName())
                .toList();
    }

    static SerialChannel open(String address) {
        // jSerialComm would look for another port of the same last name, and a name such as COM3 is no file.
        if (!address.matches("(?i)(\\\\\\\\\\.\\\\)?COM\\d+")
                && !(new File(address).exists() && !new File(address).isFile() && !new File(address).isDirectory())) {
            throw new InstrumentException("There is no serial port " + address
                    + ". Give one such as /dev/ttyACM0 or COM3, or HOST:PORT, or demo.");
        }
        loadLibrary();
        SerialPort port;
        try {
            port = SerialPort.getCommPort(address);
        } catch (SerialPortInvalidPortException unknown) {
            throw new InstrumentException("There is no serial port " + address + ". Check the cable and the name.");
        }
        port.setComPortParameters(BAUD, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(
                SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_MILLIS, WRITE_MILLIS);
        if (!port.openPort()) {
            throw new InstrumentException(refusal(address, port.getLastErrorCode()));
        }
        return new SerialChannel(port);
    }

    /** Why a port did not open, from the system's error number. */
    static String refusal(String address, int code) {
        if (code == DENIED) {
            return "You may not open " + address + ". Join the group " + groupOf(address) + " (sudo usermod -aG "
                    + groupOf(address) + " $USER), and log in again.";
        }
        return BUSY.contains(code)
                ? address + " is busy. Close the program that uses it."
                : address + " cannot be opened as a serial port (error " + code + "). Check the cable and the name.";
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        if (port.writeBytes(bytes, bytes.length) != bytes.length) {
            throw new IOException("The port took fewer bytes than were sent.");
        }
    }

    @Override
    public int read(byte[] into) {
        // Only what is waiting is read, since some ports ignore the time limit. Asking also tells when the device is
        // gone.
        int waiting = port.bytesAvailable();
        if (waiting > 0) {
            return port.readBytes(into, Math.min(waiting, into.length));
        }
        Link.pause(POLL);
        return waiting;
    }

    @Override
    public void setRate(int baud) {
        port.setBaudRate(baud);
    }

    @Override
    public void close() {
        port.closePort();
    }

    private static String groupOf(String address) {
        try {
            return Files.readAttributes(Path.of(address), PosixFileAttributes.class)
                    .group()
                    .getName();
        } catch (IOException | UnsupportedOperationException unknown) {
            return "dialout";
        }
    }

    /** jSerialComm unpacks its native library under java.io.tmpdir, where any user could put another in its place. So while it loads, that is a folder of the user's own. */
    private static synchronized void loadLibrary() {
        String temporary = System.getProperty("java.io.tmpdir");
        try {
            String home = System.getProperty("tunewright.home");
            System.setProperty(
                    "java.io.tmpdir",
                    (home == null
                                    ? Files.createTempDirectory("tunewright-serial")
                                    : Files.createDirectories(Path.of(home, "serial")))
                            .toString());
            SerialPort.getVersion();
            if (!HOOKED.getAndSet(true)) {
                // It closes every port when the process ends, but runs the threads that it was given first.
                SerialPort.addShutdownHook(new Thread(Interruption::awaitAll));
            }
        } catch (IOException | LinkageError unusable) {
            throw new InstrumentException(
                    "Serial ports cannot be used, because their library did not load: " + unusable.getMessage());
        } finally {
            System.setProperty("java.io.tmpdir", temporary);
        }
    }
}
