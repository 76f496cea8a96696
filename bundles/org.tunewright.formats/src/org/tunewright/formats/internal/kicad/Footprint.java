package org.tunewright.formats.internal.kicad;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A part on a board. What it is has to be told from its reference, its library's name and its value, any of which may say nothing. */
public final class Footprint {
    private static final Pattern SIZE = Pattern.compile("(?<!\\d)(0201|0402|0603|0805|1206)(?!\\d|(?i:metric))");
    private static final Pattern OTHER_PART = Pattern.compile(
            "(?i).*(diode|\\bled|_led|esd|tvs|varistor|crystal|xtal|fuse|ferrite|bead|jumper|net.?tie|test.?point|antenna|conn|switch).*");
    private static final Pattern CHIP = Pattern.compile("(?i)capacitor|inductor|resistor|\\b[lcr]_?\\d{4}");

    /** The millimetres between the pads' centres below which a part is of each size. */
    private static final NavigableMap<Double, String> BY_PITCH =
            new TreeMap<>(Map.of(0.8, "0201", 1.3, "0402", 1.8, "0603", 2.5, "0805", 3.6, "1206"));

    final Expression source;
    private final String reference;
    private final String value;
    private final List<Copper.Pad> pads;

    Footprint(Expression source, List<Copper.Pad> pads) {
        this.source = source;
        this.pads = pads;
        reference = field("reference").map(field -> field.word(1)).orElse("");
        value = field("value").map(field -> field.word(1)).orElse("");
    }

    /** Such as C7. */
    public String reference() {
        return reference;
    }

    /** As the board has it. */
    public String value() {
        return value;
    }

    /** Those that are copper. */
    public List<Copper.Pad> pads() {
        return pads;
    }

    /** Its package, from its library's name or else from its pads; empty if it is no chip. */
    public String size() {
        return SIZE.matcher(source.word(0))
                .results()
                .map(MatchResult::group)
                .findFirst()
                .or(() -> Optional.ofNullable(BY_PITCH.ceilingEntry(
                                pads.getFirst().center().distance(pads.getLast().center())))
                        .map(Map.Entry::getValue))
                .orElse("");
    }

    /** The ohms of a resistor that is no link; none for any other part. */
    public OptionalDouble resistance() {
        return drawn().kind() == Drawn.Kind.RESISTOR ? OptionalDouble.of(drawn().value()) : OptionalDouble.empty();
    }

    /** What the board says is soldered on it. */
    public Drawn drawn() {
        return Values.of(this, suggestedKind());
    }

    /** Its value and its other named texts. */
    List<Field> fields() {
        return source.all("property", "fp_text")
                .filter(field ->
                        field.words().size() > 1 && ("property".equals(field.name()) || "value".equals(field.word(0))))
                .map(Field::new)
                .toList();
    }

    boolean isMarkedNotFitted() {
        return source.all("attr").flatMap(found -> found.words().stream()).anyMatch(word -> "dnp".equals(word.text()))
                || fields().stream().anyMatch(Field::marksNotFitted);
    }

    /** By its reference or, where that says nothing, by its library. */
    private Drawn.Kind suggestedKind() {
        Matcher library = CHIP.matcher(source.word(0));
        char kind =
                "LCR".indexOf(letter()) < 0 && library.find() ? library.group().charAt(0) : letter();
        return switch (Character.toUpperCase(kind)) {
            case 'L', 'I' -> Drawn.Kind.INDUCTOR;
            case 'C' -> Drawn.Kind.CAPACITOR;
            case 'R' -> Drawn.Kind.RESISTOR;
            default -> Drawn.Kind.UNKNOWN;
        };
    }

    /** Whether a cable or a probe is put on it. */
    boolean isConnector() {
        return isCoaxial()
                || prefix().matches(".?(J|TP|CN|CON|CONN)|P|X")
                || source.word(0).matches("(?i).*(conn|test.?point|header).*");
    }

    /** Whether it is the pads of an inductor, a capacitor or a resistor. */
    boolean isPassive() {
        if (pads.size() != 2
                || OTHER_PART.matcher(source.word(0) + " " + value).matches()
                || prefix().matches(".*(VR|VAR|FL|ANT)")) {
            return false;
        }
        return "LCRZ".indexOf(letter()) >= 0
                || "DJYXFBEPW".indexOf(letter()) < 0
                        && source.word(0).matches("(?i).*(capacitor|inductor|resistor|\\b[lcr]_?\\d{4}).*");
    }

    boolean isInductor() {
        return letter() == 'L';
    }

    boolean isAntenna() {
        return prefix().matches(".*(AE|ANT)|E")
                || source.word(0).matches("(?i).*antenna.*") && pads.size() < 7
                || value.matches("(?i)ant(enna)?(\\b|_).*");
    }

    /** A diode's package may be called SMA too. */
    boolean isCoaxial() {
        return (source.word(0) + " " + value)
                        .matches("(?i).*(coaxial|sma[_ -]|\\bsma\\b|u[._-]?fl|ipex|mhf|mmcx|bnc).*")
                && letter() != 'D';
    }

    /** Its reference or its value, as version 8 has them or as earlier ones do. */
    Optional<Expression> field(String name) {
        return source.all("property", "fp_text")
                .filter(field -> field.word(0).equalsIgnoreCase(name))
                .findFirst();
    }

    private String prefix() {
        return reference.toUpperCase(Locale.ROOT).replaceFirst("[^A-Z].*", "");
    }

    /** A sheet's letter may stand before the part's own, as in LC12. */
    private char letter() {
        return prefix().isEmpty() ? '?' : prefix().charAt(prefix().length() - 1);
    }
}
