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
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A part on a board. What it is has to be told from its reference, its library's name and its value, any of which may say nothing. */
public final class Footprint {
    private static final Pattern SIZE = Pattern.compile("(?<!\\d)(0201|0402|0603|0805|1206)(?!\\d|(?i:metric))");
    private static final Pattern OTHER_PART = Pattern.compile(
            "(?i).*(diode|\\bled|_led|esd|tvs|varistor|crystal|xtal|fuse|ferrite|bead|jumper|net.?tie|test.?point|antenna|conn|switch).*");
    private static final Pattern CHIP = Pattern.compile("(?i)capacitor|inductor|resistor|\\b[lcr]_?\\d{4}");

    /** The references of other parts, which a sheet's letter may stand before. */
    private static final Pattern OTHER_PREFIX =
            Pattern.compile("[DJYXFBPW]|.?(LED|TVS|ESD|VR|VAR|FL|FB|JP|SJ|TP|SW)|[^LCRN][DJYX]|RV");

    /** The millimetres between the pads' centres below which a part is of each size. */
    private static final NavigableMap<Double, String> BY_PITCH =
            new TreeMap<>(Map.of(0.8, "0201", 1.3, "0402", 1.8, "0603", 2.5, "0805", 3.6, "1206"));

    final Expression source;
    private final String reference;
    private final String value;
    private final String prefix;
    private final List<Copper.Pad> pads;

    /** Read when it is first asked for, since most footprints are far from the way. */
    private Drawn drawn;

    Footprint(Expression source, List<Copper.Pad> pads) {
        this(
                source,
                pads,
                fieldOf(source, "reference").map(field -> field.word(1)).orElse(""));
    }

    private Footprint(Expression source, List<Copper.Pad> pads, String reference) {
        this.source = source;
        this.pads = pads;
        this.reference = reference;
        value = field("value").map(field -> field.word(1)).orElse("");
        prefix = field("reference")
                .map(field -> field.word(1).toUpperCase(Locale.ROOT).replaceFirst("(?s)[^A-Z].*", ""))
                .orElse("");
    }

    /** The same part under a name that tells it from another with its reference. */
    Footprint named(String name) {
        return new Footprint(source, pads, name);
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

    /** The volts that its value or a field rates it for, and the least if they differ; 0 if none does. */
    public double voltageRating() {
        return fields().stream().flatMapToDouble(Field::ratedVolts).min().orElse(0);
    }

    /** Whether its reference and its pads are those of an integrated circuit, however few of its pins are wired. */
    boolean isNamedAsChip() {
        return prefix.matches(".?U|IC|MOD") && pads.size() > 2 && !isProtection() && !isConnector() && !isAntenna();
    }

    /** What the board says is soldered on it. */
    public Drawn drawn() {
        if (drawn == null) {
            drawn = Values.of(this, suggestedKind());
        }
        return drawn;
    }

    /** Its value and its other named texts. */
    List<Field> fields() {
        return source.all("property", "fp_text")
                .filter(field -> field.words().size() > 1)
                .map(Field::new)
                .toList();
    }

    boolean isMarkedNotFitted() {
        return source.all("attr").flatMap(found -> found.words().stream()).anyMatch(word -> "dnp".equals(word.text()))
                || fields().stream().anyMatch(Field::marksNotFitted);
    }

    /**
     * By a plain reference, else by its library, else by the reference's last letter. Z says that the pads are for
     * either kind, whichever library they are from.
     */
    private Drawn.Kind suggestedKind() {
        Matcher library = CHIP.matcher(source.word(0));
        char kind = !prefix.matches("[LCRZ]") && library.find()
                ? library.group().toUpperCase(Locale.ROOT).replace('I', 'L').charAt(0)
                : letter();
        return switch (kind) {
            case 'L' -> Drawn.Kind.INDUCTOR;
            case 'C' -> Drawn.Kind.CAPACITOR;
            case 'R' -> Drawn.Kind.RESISTOR;
            default -> Drawn.Kind.UNKNOWN;
        };
    }

    List<Copper.Pad> padsOn(String net) {
        return pads.stream().filter(pad -> pad.net().equals(net)).toList();
    }

    /** All that is said of it: its library's name, its fields and the names of its pins. */
    String words() {
        return Stream.of(
                        Stream.of(source.word(0)),
                        fields().stream().filter(field -> !field.isOfThePlace()).map(Field::text),
                        pads.stream().map(Copper.Pad::function))
                .flatMap(texts -> texts)
                .collect(Collectors.joining(" "));
    }

    /** Its reference and the start of its value, for a message. */
    String described() {
        return reference + (value.isBlank() ? "" : " (" + value.replaceFirst("(?<=.{24}).+", "...") + ")");
    }

    boolean isTransistor() {
        return prefix.matches(".?Q|VT") || words().matches("(?is).*(mosfet|transistor|\\b[np]{3}\\b).*");
    }

    boolean isBead() {
        return prefix.matches(".?FB") || (source.word(0) + value).matches("(?i).*(ferrite|bead).*");
    }

    /** Pads that a blob of solder or a link joins in one of two ways. */
    boolean isJumper() {
        return pads.size() == 3
                && (prefix.matches("JP|SJ|[RC]") || source.word(0).matches("(?i).*jumper.*"));
    }

    /** Whether it only guards the line, even if the line runs through it. */
    boolean isProtection() {
        return prefix.matches(".?D|TVS|ESD") || words().matches("(?is).*(diode|esd|tvs).*");
    }

    /** Whether a cable or a probe is put on it. */
    boolean isConnector() {
        return isCoaxial()
                || prefix().matches(".?(J|TP|CN|CON|CONN)|P")
                || source.word(0).matches("(?i).*(conn|test.?point|header).*");
    }

    /** Whether it is the pads of an inductor, a capacitor or a resistor. */
    boolean isPassive() {
        if (pads.size() != 2
                || isAntenna()
                || OTHER_PART.matcher(source.word(0)).matches()) {
            return false;
        }
        // A diode is often put on a capacitor's pads, and may state its capacitance.
        if (OTHER_PREFIX.matcher(prefix).matches()) {
            return false;
        }
        boolean valued = drawn().kind() != Drawn.Kind.NOTHING && drawn().kind() != Drawn.Kind.UNKNOWN;
        if (OTHER_PART.matcher(value).matches()) {
            return valued && "LCRZ".indexOf(letter()) >= 0;
        }
        return "LCRZ".indexOf(letter()) >= 0
                || CHIP.matcher(source.word(0)).find()
                || valued && drawn().kind() != Drawn.Kind.RESISTOR;
    }

    boolean isInductor() {
        return drawn().kind() == Drawn.Kind.INDUCTOR
                || drawn().kind() != Drawn.Kind.CAPACITOR && suggestedKind() == Drawn.Kind.INDUCTOR;
    }

    /** A capacitor of its network may be called CANT1, or have "antenna match" for a value. */
    boolean isAntenna() {
        if (prefix.matches("[LCRZ](ANT)?") && CHIP.matcher(source.word(0)).find()) {
            return false;
        }
        return prefix.matches(".*(AE|ANT)|E")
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
        return fieldOf(source, name);
    }

    /** The letters that its reference starts with, in capitals. */
    String prefix() {
        return prefix;
    }

    private static Optional<Expression> fieldOf(Expression source, String name) {
        return source.all("property", "fp_text")
                .filter(field -> field.word(0).equalsIgnoreCase(name))
                .findFirst();
    }

    /** A sheet's letter may stand before the part's own, as in LC12. */
    private char letter() {
        return prefix().isEmpty() ? '?' : prefix().charAt(prefix().length() - 1);
    }
}
