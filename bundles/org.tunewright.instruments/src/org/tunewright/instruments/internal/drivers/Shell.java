package org.tunewright.instruments.internal.drivers;

import java.util.List;
import org.tunewright.instruments.InstrumentException;
import org.tunewright.instruments.Link;

/** The commands of a NanoVNA. The reply to each is its echo, some lines and the prompt. */
final class Shell {
    static final String PROMPT = "ch> ";

    private final Link link;

    Shell(Link link) {
        this.link = link;
    }

    /** The lines of the reply. */
    String run(String command) {
        link.send(command + "\r");
        // Even a plain command waits for a sweep that is running.
        String reply = link.readUntil(PROMPT, Link.SWEEP);
        if (!reply.stripLeading().startsWith(command)) {
            throw InstrumentException.garbled("\"" + reply.strip() + "\" for \"" + command + "\"");
        }
        return reply.stripLeading().substring(command.length()).strip();
    }

    /** So many numbers. A setting of the display can make their decimal point a comma. */
    double[] numbers(String command, int count) {
        return Replies.numbers(run(command).replace(',', '.'), "\\s+", count);
    }

    /** Sends commands that put settings back, and waits only briefly: the analyser may have failed. */
    void restore(List<String> commands) {
        for (String command : commands) {
            link.send(command + "\r");
            link.readUntil(PROMPT, Link.PROMPT);
        }
    }

    boolean isCalibrated() {
        return run("cal").contains("cal'ed");
    }
}
