package org.tunewright.design.goal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/**
 * A radio service's frequencies, by a name that works wherever a band is taken.
 *
 * @param name in lower case
 * @param bands one, or two for a duplex service whose halves lie far apart
 * @param description the service in a few words
 * @param source the document that sets the edges
 */
public record NamedBand(String name, List<Band> bands, String description, String source) {
    /** All of them, as {@code bands.txt} lists them. */
    public static final List<NamedBand> ALL = read();

    /** What people call a band, as {@link #plain} leaves it. A region after "LoRa" is its own name, and needs no entry. */
    private static final Map<String, String> EVERYDAY = Map.of(
            "bluetooth",
            "ble",
            "bluetoothle",
            "ble",
            "bt",
            "ble",
            "thread",
            "zigbee",
            "wifi",
            "wifi-2.4",
            "gps",
            "gps-l1",
            "eu",
            "eu868",
            "us",
            "us915",
            "au",
            "au915",
            "as",
            "as923");

    /** The band of a name, in any case and with or without its dashes, or of an everyday name such as "Wi-Fi" or "LoRa EU868". */
    public static Optional<NamedBand> find(String name) {
        String typed = plain(name).replaceFirst("^lora(wan)?(?=.)", "").replaceFirst("(?<=^wifi.{1,3})ghz$", "");
        String wanted = plain(EVERYDAY.getOrDefault(typed, typed));
        // "LoRa 868" names the region by its number.
        boolean byNumber = plain(name).startsWith("lora") && wanted.matches("\\d+");
        return ALL.stream()
                .filter(band -> plain(band.name).equals(wanted)
                        || byNumber && band.description.startsWith("LoRa") && band.name.endsWith(wanted))
                .findFirst();
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
    }

    /** The edges in words. */
    public String edges() {
        return bands.stream().map(GoalText::format).collect(Collectors.joining(", "));
    }

    /** Whether a sweep has data over all of it. */
    public boolean liesIn(Sweep sweep) {
        return sweep.covers(bands.getFirst().low())
                && sweep.covers(bands.getLast().high());
    }

    private static List<NamedBand> read() {
        try (InputStream table = NamedBand.class.getResourceAsStream("bands.txt")) {
            List<NamedBand> all = new ArrayList<>();
            String source = "";
            for (String line : new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith("[")) {
                    source = line.substring(1, line.length() - 1);
                } else if (!line.isEmpty() && !line.startsWith("#")) {
                    String[] cells = line.split(" {2,}");
                    all.add(new NamedBand(
                            cells[0],
                            joined(Arrays.stream(cells[1].split(" "))
                                    .map(edges -> Band.parse(edges + "MHz"))
                                    .sorted(Comparator.comparingDouble(Band::low))
                                    .toList()),
                            cells[2],
                            source));
                }
            }
            return List.copyOf(all);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** No network gains from a duplex gap that is narrower than its halves, so they make one band. */
    private static List<Band> joined(List<Band> halves) {
        Band lower = halves.getFirst();
        Band upper = halves.getLast();
        return upper.low() - lower.high() < lower.high() - lower.low()
                ? List.of(new Band(lower.low(), upper.high()))
                : halves;
    }
}
