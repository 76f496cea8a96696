package org.tunewright.instruments.internal.drivers;

import java.util.Optional;
import org.tunewright.compute.sweep.Band;
import org.tunewright.instruments.InstrumentException;
import org.tunewright.instruments.Link;

/** The commands of a NanoVNA. The reply to each is its echo, some lines and the prompt. */
final class Shell {
    static final String PROMPT = "ch> ";

    private final Link link;
    /** The answer to {@code sweep} before anything was changed; empty until it is noted. */
    private double[] found = {};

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

    /** Notes the screen's sweep, the first time. */
    void noteSweep() {
        if (found.length == 0) {
            found = numbers("sweep", 3);
        }
    }

    /** The range of the sweep that was noted, unless that is one frequency. A negative second number is a span, around the first. */
    Optional<Band> sweepFound() {
        if (found.length == 0) {
            return Optional.empty();
        }
        double low = found[1] < 0 ? found[0] + found[1] / 2 : found[0];
        double high = found[1] < 0 ? found[0] - found[1] / 2 : found[1];
        return low > 0 && high > low ? Optional.of(new Band(low, high)) : Optional.empty();
    }

    /** A scan pauses the screen's sweep and changes its points. */
    void restoreAfterScan() {
        if (found.length > 0) {
            restore("sweep " + (long) found[0] + " " + (long) found[1] + " " + (long) found[2], "resume");
        }
    }

    /** For firmware whose points are fixed. */
    void restoreRange() {
        if (found.length > 0 && found[1] < 0) {
            restore("sweep center " + (long) found[0], "sweep span " + (long) -found[1]);
        } else if (found.length > 0) {
            restore("sweep " + (long) found[0] + " " + (long) found[1]);
        }
    }

    /** It waits only briefly: the analyser may have failed. */
    private void restore(String... commands) {
        for (String command : commands) {
            link.send(command + "\r");
            link.readUntil(PROMPT, Link.PROMPT);
        }
    }

    boolean isCalibrated() {
        return run("cal").contains("cal'ed");
    }
}
