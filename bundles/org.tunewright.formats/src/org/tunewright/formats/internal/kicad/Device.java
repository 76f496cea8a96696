package org.tunewright.formats.internal.kicad;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What may lie between an antenna and its radio that cannot be modelled. It is told by its reference and its words. */
enum Device {
    BALUN("T|TR|B|BL|BAL", "balun|transformer|\\d{4}B[LM]\\d|\\bBALF?-|\\bLDB\\d"),
    SWITCH("SW", "switch|relay|\\b[sd]p[d3-8]t|\\bPE42|\\bSKY13|\\bBGS1|\\bAS179|\\bRFSW|\\bRFC\\b"),
    FILTER(".?FL|FI?LT?|SAW", "filter|\\bsaw|[lbh]pf|(low|band|high).?pass|d[iu]plex|\\d{4}(LP|BP|FM)\\d");

    /** A part with more nets is a radio or a module, whose description may well speak of its own balun. */
    static final int MOST_NETS = 10;

    private final String prefix;
    private final Pattern words;

    Device(String prefix, String words) {
        this.prefix = prefix;
        this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
    }

    /** Empty for a part that is none of them, or does not say. */
    static Optional<Device> of(KicadBoard board, Footprint part) {
        if (part.isPassive() || part.isConnector() || board.signalsOf(part).size() > MOST_NETS) {
            return Optional.empty();
        }
        String text = part.words().replace('_', ' ');
        // T is a transistor's letter too, but no balun comes in three pins.
        return Stream.of(values())
                .filter(device -> device.words.matcher(text).find())
                .findFirst()
                .or(() -> Stream.of(values())
                        .filter(device -> part.prefix().matches(device.prefix)
                                && (device != BALUN || part.pads().size() > 3))
                        .findFirst())
                .filter(device -> !part.isTransistor());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
