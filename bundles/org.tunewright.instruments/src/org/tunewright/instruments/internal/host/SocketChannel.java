package org.tunewright.instruments.internal.host;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import org.tunewright.instruments.InstrumentException;
import org.tunewright.instruments.Link;

/** A TCP connection to the one address that was given. */
final class SocketChannel implements Link.Channel {
    private static final int CONNECT_MILLIS = 5000;
    private static final int READ_MILLIS = 50;

    private final Socket socket = new Socket();

    SocketChannel(String host, int port) {
        try {
            socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
            socket.setSoTimeout(READ_MILLIS);
            socket.setTcpNoDelay(true);
        } catch (IOException failure) {
            close();
            throw new InstrumentException(
                    failure instanceof UnknownHostException
                            ? "The name " + host + " is unknown. Check it, or give the number."
                            : "There is no answer from " + host + " on port " + port
                                    + ". Check the address, and that the instrument's remote control is on. The usual port is 5025, and LibreVNA's 19542.");
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    @Override
    public int read(byte[] into) throws IOException {
        try {
            return socket.getInputStream().read(into);
        } catch (SocketTimeoutException nothingYet) {
            return 0;
        }
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException gone) {
            // There is nothing more to do with it either way.
        }
    }
}
