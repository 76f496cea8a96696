package org.tunewright.instruments.internal.host;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.instruments.Driver;
import org.tunewright.instruments.Instrument;
import org.tunewright.instruments.InstrumentException;
import org.tunewright.instruments.Link;
import org.tunewright.instruments.Measurement;

/** An analyser at an address, with its driver. Closing it puts its settings back. One thread may use it. */
public final class Analyser implements AutoCloseable {
    /** The extension point through which every driver is contributed. */
    public static final String EXTENSION_POINT = "org.tunewright.instruments.drivers";

    private static final Pattern NETWORK = Pattern.compile("\\[?([\\w.:-]+?)\\]?:(\\d{1,5})");
    /** An analyser may round a frequency, but to less than this share of it. */
    private static final double ROUNDING = 0.01;

    private final Instrument instrument;
    private final Link.Channel channel;
    private final Link link;
    private boolean failed;

    private Analyser(Instrument instrument, Link.Channel channel, Link link) {
        this.instrument = instrument;
        this.channel = channel;
        this.link = link;
    }

    /** The addresses that need no link, such as that of the demonstration. */
    public static List<String> builtInAddresses() {
        return drivers("none").map(element -> element.getAttribute("id")).toList();
    }

    /**
     * Opens one address and no other: a serial port, HOST:PORT, or one of the {@link #builtInAddresses()}.
     *
     * @throws InstrumentException if nothing answers there that a driver knows
     */
    public static Analyser open(String address) {
        if (builtInAddresses().contains(address)) {
            return recognise(
                    new Unconnected(),
                    link -> "",
                    drivers("none").filter(element -> address.equals(element.getAttribute("id"))));
        }
        Matcher network = NETWORK.matcher(address);
        if (network.matches() && Integer.parseInt(network.group(2)) <= 0xffff) {
            return recognise(
                    new SocketChannel(network.group(1), Integer.parseInt(network.group(2))),
                    link -> {
                        link.send("*IDN?\n");
                        return link.readUntil("\n", Link.PROMPT).strip();
                    },
                    drivers("scpi"));
        }
        return recognise(
                SerialChannel.open(address),
                link -> {
                    // Zeros end a half-sent command of a V2, and a shell skips them. Text would be commands to a V2.
                    link.drain();
                    link.send(new byte[8]);
                    link.drain();
                    link.send("\r");
                    return link.readAll(Link.PROMPT);
                },
                drivers("serial"));
    }

    /** What the user would call it. */
    public String name() {
        return instrument.name();
    }

    /** The instrument, if it only simulates one. */
    public Optional<Simulation> simulation() {
        return instrument instanceof Simulation simulated ? Optional.of(simulated) : Optional.empty();
    }

    /** Measures a sweep, in segments if it has more points than the analyser takes. */
    public Measurement measure(SweepPlan plan, IProgressMonitor monitor) {
        if (!instrument.range().contains(plan.band().low())
                || !instrument.range().contains(plan.band().high())) {
            throw new InstrumentException(name() + " measures " + instrument.range() + ", and the sweep " + plan.band()
                    + " reaches outside that.");
        }
        List<SweepPlan> segments = plan.segments(instrument.mostPoints());
        SubMonitor progress = SubMonitor.convert(monitor, segments.size());
        List<Measurement> parts = new ArrayList<>();
        for (SweepPlan segment : segments) {
            progress.split(1);
            failed = true;
            parts.add(checked(instrument.measure(segment.band(), segment.points()), segment));
            failed = false;
        }
        return Measurement.of(
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.sweep().frequencies()))
                        .toArray(),
                parts.stream()
                        .flatMap(part -> IntStream.range(0, part.sweep().size()).mapToObj(part::reflection))
                        .toList(),
                parts.stream().allMatch(Measurement::calibrated));
    }

    /** A warning if the analyser has corrected a measurement where its calibration may not reach. A hertz is the rounding of the ends. */
    public Optional<String> doubtOf(Measurement found) {
        return instrument
                .calibratedSpan()
                .filter(span -> found.calibrated()
                        && (found.sweep().low() < span.low() - 1
                                || found.sweep().high() > span.high() + 1))
                .map(
                        span -> "The sweep may reach outside the calibrated span: " + name() + " was set to " + span
                                + ", and goes on correcting beyond its calibration in silence. Calibrate it over the whole sweep.");
    }

    /**
     * Puts the settings back, and lets go of the address.
     *
     * @throws InstrumentException if they cannot be put back, unless a measurement has failed and told the cause already
     */
    @Override
    public void close() {
        try {
            if (failed) {
                link.drain();
            }
            instrument.restore();
        } catch (InstrumentException unreachable) {
            if (!failed) {
                throw new InstrumentException(
                        "The instrument's settings could not be put back. " + unreachable.getMessage());
            }
        } finally {
            release(channel);
        }
    }

    private static Measurement checked(Measurement found, SweepPlan asked) {
        Sweep sweep = found.sweep();
        if (sweep.size() != asked.points()
                || IntStream.range(0, sweep.size())
                        .anyMatch(i -> Math.abs(sweep.frequency(i) / asked.frequency(i) - 1) > ROUNDING)) {
            throw InstrumentException.garbled(
                    sweep + ", where " + asked.points() + " over " + asked.band() + " were asked for");
        }
        return found;
    }

    /** A driver that cannot be loaded, or that throws, costs only its own kind of analyser. */
    private static Analyser recognise(
            Link.Channel channel, Function<Link, String> greeter, Stream<IConfigurationElement> drivers) {
        Link link = new Link(channel);
        try {
            String greeting = greeter.apply(link);
            StringBuilder faults = new StringBuilder();
            for (IConfigurationElement element : drivers.toList()) {
                try {
                    Optional<Instrument> opened =
                            ((Driver) element.createExecutableExtension("class")).open(greeting, link);
                    if (opened.isPresent()) {
                        return new Analyser(opened.get(), channel, link);
                    }
                } catch (InstrumentException meant) {
                    throw meant;
                } catch (CoreException | RuntimeException | LinkageError fault) {
                    faults.append(" The driver \"" + element.getAttribute("id") + "\" failed: " + fault + ".");
                }
            }
            throw new InstrumentException((greeting.isEmpty()
                            ? "There is no answer from the instrument. Check that it is on, and that this is its port."
                            : "No driver knows the instrument, or its answer is garbled: \""
                                    + greeting.replaceAll("[^ -~]", "?").substring(0, Math.min(greeting.length(), 80))
                                    + "\".")
                    + faults);
        } catch (RuntimeException failure) {
            release(channel);
            throw failure;
        }
    }

    /** Those of other plug-ins come first, so that they can take over a kind. */
    private static Stream<IConfigurationElement> drivers(String link) {
        return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(EXTENSION_POINT))
                .filter(element -> link.equals(element.getAttribute("link")))
                .sorted(Comparator.comparing(element ->
                        EXTENSION_POINT.startsWith(element.getContributor().getName() + ".")));
    }

    private static void release(Link.Channel channel) {
        try {
            channel.close();
        } catch (IOException gone) {
            // There is nothing more to do with it either way.
        }
    }

    /** For a driver that needs no link. */
    private static final class Unconnected implements Link.Channel {
        @Override
        public void write(byte[] bytes) throws IOException {
            throw new IOException("The driver has no link.");
        }

        @Override
        public int read(byte[] into) {
            return -1;
        }

        @Override
        public void close() {
            // It holds nothing.
        }
    }
}
