package org.tunewright.instruments.internal.drivers;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import org.tunewright.compute.sweep.Band;
import org.tunewright.instruments.InstrumentException;
import org.tunewright.instruments.Link;
import org.tunewright.instruments.Measurement;

/** SCPI over a link, which remembers each setting before it first changes it. */
final class Scpi {
    /** Analysers keep a frequency to a hertz, or to seven digits. */
    private static final double ROUNDING = 2e-6;

    private static final String TRACE = "'Tunewright'";

    private final Link link;
    /** The commands that put things back, in the order of the changes. */
    private final SequencedMap<String, String> found = new LinkedHashMap<>();

    Scpi(Link link) {
        this.link = link;
    }

    /** The maker and the model, from the answer to {@code *IDN?}. */
    static String nameIn(String greeting) {
        return Arrays.stream(greeting.split(",")).limit(2).map(String::strip).collect(Collectors.joining(" "));
    }

    void send(String command) {
        link.send((command.startsWith("*") ? "" : ":") + command + "\n");
    }

    String ask(String query) {
        return ask(query, Link.PROMPT);
    }

    String ask(String query, Duration patience) {
        send(query);
        return link.readUntil("\n", patience).strip();
    }

    /** Notes some settings as they are, unless they are noted already. */
    void note(String... settings) {
        for (String setting : settings) {
            if (!found.containsKey(setting)) {
                String value = ask(setting + "?");
                // It goes back to the analyser, so it must not be able to hold another command.
                if (!value.matches("[\\w.,+'\" -]{1,80}")) {
                    throw InstrumentException.garbled("\"" + value + "\" for " + setting);
                }
                found.put(setting, setting + " " + value);
            }
        }
    }

    void set(String setting, String value) {
        note(setting);
        send(setting + " " + value);
    }

    /** Selects a trace of S11 that is ours alone. The first call makes it with a command, and has it deleted at the end. */
    void selectOwnTrace(String making) {
        if (!found.containsKey("CALC1:PAR:DEL " + TRACE)) {
            onRestore("CALC1:PAR:DEL " + TRACE);
            note("CALC1:PAR:SEL");
            send(making + " " + TRACE + ",'S11'");
        }
        send("CALC1:PAR:SEL " + TRACE);
    }

    /** Adds a command to those that put things back. */
    void onRestore(String command) {
        found.put(command, command);
    }

    /** Sets a sweep and reads it back, since an analyser clamps in silence. A start above the stop moves the stop, so the start comes first. */
    Band setSweep(String start, String stop, String count, Band band, int points) {
        note(start, stop, count);
        send(start + " " + Math.round(band.low()));
        send(stop + " " + Math.round(band.high()));
        send(count + " " + points);
        double low = Replies.number(ask(start + "?"));
        double high = Replies.number(ask(stop + "?"));
        if (Math.abs(low - band.low()) > 1 + ROUNDING * low
                || Math.abs(high - band.high()) > 1 + ROUNDING * high
                || Replies.number(ask(count + "?")) != points) {
            throw new InstrumentException("The instrument does not take a sweep of " + points + " points over " + band
                    + ". Keep to its range.");
        }
        return new Band(low, high);
    }

    /** Throws the first error in the analyser's queue, if there is one. */
    void requireNoError() {
        String error = ask("SYST:ERR?");
        if (Replies.number(error.split(",", -1)[0]) != 0) {
            throw new InstrumentException("The instrument refuses a setting: " + error + ".");
        }
    }

    /** How long a sweep takes, by the analyser's word. */
    Duration sweepTime(String query) {
        return Duration.ofMillis((long) (1000 * Math.clamp(Replies.number(ask(query)), 0, 3600)));
    }

    /** Clears the user's average, which still holds another sweep, and returns the number of sweeps that fill it: 1 if it is off. */
    int clearAverage() {
        if (!isOn("SENS1:AVER?")) {
            return 1;
        }
        send("SENS1:AVER:CLE");
        return count("SENS1:AVER:COUN?");
    }

    /** A setting that counts sweeps. No analyser averages more than 65,536. */
    int count(String query) {
        return (int) Math.clamp(Replies.number(ask(query)), 1, 65_536);
    }

    boolean isOn(String query) {
        return Replies.number(ask(query)) == 1;
    }

    /** Starts some sweeps with one command, and waits for their end: for each, twice as long as one takes and a while more. */
    void sweep(String trigger, Duration each, int sweeps) {
        send(trigger);
        Replies.number(ask("*OPC?", Link.SWEEP.plus(each.multipliedBy(2L * sweeps))));
    }

    /** The reflections that two queries give: the frequencies, and then the pairs. */
    Measurement read(String frequencies, String values, int points, boolean calibrated) {
        return read(Replies.numbers(ask(frequencies), ",", points), values, calibrated);
    }

    /** The same at frequencies that are known. */
    Measurement read(double[] hertz, String values, boolean calibrated) {
        return Measurement.of(hertz, Replies.pairs(Replies.numbers(ask(values), ",", 2 * hertz.length), 2), calibrated);
    }

    /** Sends what was noted, and waits until the analyser has taken it. */
    void restore() {
        if (!found.isEmpty()) {
            found.values().forEach(this::send);
            ask("*IDN?");
        }
    }
}
