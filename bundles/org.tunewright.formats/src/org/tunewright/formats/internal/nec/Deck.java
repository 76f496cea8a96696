package org.tunewright.formats.internal.nec;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.sweep.Band;
import org.tunewright.formats.FileException;
import org.tunewright.formats.TextFile;

/** A NEC-2 deck that has been read and checked. It keeps the user's text, and never changes. */
public final class Deck {
    /** The solver's time grows with the cube of their number, and its matrix of 16 bytes an entry with the square. */
    public static final int MOST_SEGMENTS = 3000;

    /** Room for that many wires, with a comment each. */
    private static final int MOST_CHARACTERS = 2_000_000;

    /** In wavelengths. NEC-2's current on a segment is a piece of a sine, which longer ones cannot follow. */
    private static final double COARSE = 0.25;

    private static final double LIGHT_SPEED = 299_792_458;

    /** A listing may repeat the deck that it comes from. */
    private static final Pattern LISTING = Pattern.compile(
            "(?i)^[\\s|*-]*(?:ANTENNA INPUT PARAMETERS|NUMERICAL ELECTROMAGNETICS CODE|STRUCTURE SPECIFICATION)");

    private final Path file;
    private final String text;
    private final Symbols symbols = new Symbols();
    private final List<String> notes = new ArrayList<>();
    private final List<Symbols.Plain> dimensions;

    /** With GE as their last. */
    private final List<Card> geometry;

    private final Structure structure;
    private final Controls controls;

    private Deck(Path file, String text) {
        this.file = file;
        this.text = text;
        if (text.length() > MOST_CHARACTERS) {
            throw fault(0, "A deck may have two million characters, and this one has more.");
        }
        List<Card> cards = CardReader.read(file, text, symbols, notes::add);
        int end = (int) cards.stream()
                .takeWhile(card -> Card.GEOMETRY.contains(card.kind()) && !"GE".equals(card.kind()))
                .count();
        structure = Structure.of(file, cards.subList(0, end));
        if (end == cards.size() || !"GE".equals(cards.get(end).kind())) {
            throw fault(
                    end < cards.size() ? cards.get(end).line() : 0,
                    "The geometry has not been ended. Put a GE card behind the last wire, and before all other cards.");
        }
        // A second field would make the solver write a file for plotting.
        geometry = Stream.concat(
                        cards.stream().limit(end),
                        Stream.of(Card.of(
                                cards.get(end).line(), "GE", cards.get(end).whole(0))))
                .toList();
        controls = Controls.of(file, cards.subList(end + 1, cards.size()), structure, notes::add);
        dimensions = symbols.dimensions();
        Grounding.check(file, segments(), isGrounded(), geometry.getLast(), notes::add);
    }

    /** Whether a file is a deck, by what it holds. One that cannot be read is none. */
    public static boolean isOne(Path file) {
        try {
            return isOne(TextFile.open(file));
        } catch (IOException | InputException unreadable) {
            return false;
        }
    }

    /** The same for a file that is open. */
    public static boolean isOne(TextFile file) {
        return file.headHolds(CardReader.MAKES_GEOMETRY)
                && !file.headHolds(LISTING)
                && file.head().stream()
                        .anyMatch(line -> line.matches("(?i)\\s*(?:CM.*|(?:CE|GE|EX|SY|GW)(?![a-z]).*)"));
    }

    /**
     * Reads a deck.
     *
     * @throws FileException for any fault, with its line
     */
    public static Deck read(Path file) {
        try (Reader reader = TextFile.open(file).reader()) {
            CharBuffer text = CharBuffer.allocate((int) Math.min(Files.size(file), MOST_CHARACTERS) + 1);
            while (text.hasRemaining() && reader.read(text) >= 0) {
                // Each read may bring only a part.
            }
            // DOS ends a file with a control character, which a design could not store.
            return parse(file, text.flip().toString().replaceAll("[\\p{Cntrl}&&[^\\t\\r\\n]]", ""));
        } catch (IOException failure) {
            throw new FileException(
                    file,
                    0,
                    "The file cannot be read: "
                            + (failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage())
                            + ".");
        }
    }

    /** The encoding that a file is read in; none if it cannot be read. */
    public static Optional<Charset> charsetOf(Path file) {
        try (Reader reader = TextFile.open(file).reader()) {
            return reader instanceof InputStreamReader decoder
                    ? Optional.of(Charset.forName(decoder.getEncoding()))
                    : Optional.empty();
        } catch (IOException | InputException unreadable) {
            return Optional.empty();
        }
    }

    /** Reads a deck from its text. Messages name the file, which need not exist. */
    public static Deck parse(Path file, String text) {
        return new Deck(file, text);
    }

    /** The deck as the user wrote it. */
    public String text() {
        return text;
    }

    /** The symbols that are plain numbers and shape the antenna, as the deck spells them. A unit is multiplied in. */
    public SequencedMap<String, Double> dimensions() {
        SequencedMap<String, Double> values = new LinkedHashMap<>();
        dimensions.forEach(plain -> values.put(plain.name(), plain.value()));
        return values;
    }

    /** A dimension's name as the deck spells it, or else a refusal that says why it is none. */
    public String nameOf(String typed) {
        return plainOf(typed).name();
    }

    /** What a dimension is measured in, if the deck writes it with a unit. */
    public Unit unitOf(String name) {
        String unit = plainOf(name).unit();
        if (unit.endsWith("f") || unit.endsWith("h")) {
            return unit.endsWith("f") ? Unit.FARAD : Unit.HENRY;
        }
        return unit.isEmpty() ? Unit.NONE : Unit.METRE;
    }

    /** The comment on a dimension's line; empty for none. */
    public String commentOf(String name) {
        return plainOf(name).comment();
    }

    /** The user's deck with other values for some dimensions. Their digits change, in their own units, and nothing else does. */
    public Deck with(Map<String, Double> values) {
        StringBuilder changed = new StringBuilder(text);
        // From the end, so that the places of the others hold.
        for (String name : values.keySet().stream()
                .sorted(Comparator.comparingInt(each -> -plainOf(each).start()))
                .toList()) {
            Symbols.Plain plain = plainOf(name);
            if (values.get(name) != plain.value()) {
                changed.replace(
                        plain.start(),
                        plain.end(),
                        Card.shortest(values.get(name) / Formula.UNITS.getOrDefault(plain.unit(), 1.0), 8));
            }
        }
        return text.contentEquals(changed) ? this : new Deck(file, changed.toString());
    }

    /** Whether another deck differs from this one in no more than the values of its dimensions. */
    public boolean isAlike(Deck other) {
        return withoutValues().equals(other.withoutValues());
    }

    private List<String> withoutValues() {
        StringBuilder rest = new StringBuilder(text);
        dimensions.reversed().forEach(plain -> rest.delete(plain.start(), plain.end()));
        return rest.toString().lines().toList();
    }

    /** How many sources it has. The two halves of a split one count once. */
    public int sources() {
        return Feeds.of(controls, segments()).size();
    }

    /** Its wires, piece by piece. */
    public List<Segment> segments() {
        return structure.segments();
    }

    /** How many patches its surfaces have. */
    public int patches() {
        return structure.patches();
    }

    /** The segment of each source. */
    public List<Segment> fed() {
        return controls.fed().stream().map(segments()::get).toList();
    }

    /** The segments with a lumped load or the end of a line. */
    public List<Segment> loaded() {
        return controls.loaded().stream().map(segments()::get).toList();
    }

    /** The segments at the two ends of each line or two-port. */
    public List<List<Segment>> lines() {
        return controls.lines();
    }

    /** Whether a wire, a load or the ground has resistance. */
    public boolean isLossy() {
        return controls.isLossy();
    }

    /** Whether it stands over a ground, which is at z = 0. */
    public boolean isGrounded() {
        return controls.ground().isPresent();
    }

    /** The frequencies of its first FR card. A single one gives a tenth to each side. */
    public Optional<Band> band() {
        return controls.frequencies().map(card -> {
            double first = 1e6 * card.real(4);
            int steps = Math.max(1, card.whole(1)) - 1;
            double last =
                    card.whole(0) == 1 ? first * Math.pow(card.real(5), steps) : first + 1e6 * card.real(5) * steps;
            return last > 0 && last != first && Double.isFinite(last)
                    ? new Band(Math.min(first, last), Math.max(first, last))
                    : Band.around(first, 0.2);
        });
    }

    /** What the user should know of how it was read, and of how far its result holds up to a frequency. */
    public List<String> warnings(double highestHertz) {
        List<String> warnings = new ArrayList<>(notes);
        segments().stream()
                .max(Comparator.comparingDouble(Segment::length))
                .filter(longest -> longest.length() * highestHertz / LIGHT_SPEED > COARSE)
                .ifPresent(longest -> warnings.add("The segments in line " + longest.line() + " of "
                        + file.getFileName() + " are longer than a quarter wave above "
                        + Unit.HERTZ.format(COARSE * LIGHT_SPEED / longest.length(), 3)
                        + ", where the solver's result is rough. Give that wire more."));
        return warnings;
    }

    /**
     * Refuses a source that the deck lacks, and a deck of several with none chosen.
     *
     * @param port from 1, or 0 for its only source
     */
    public void requireSource(int port) {
        List<Card> sources = controls.sources();
        if (port > sources() || port < 0) {
            throw fault(0, "There is no source " + port + ": the deck has " + sources() + ".");
        }
        if (sources() > 1) {
            Optional<Card> current =
                    sources.stream().filter(source -> source.whole(0) == 6).findFirst();
            if (current.isPresent()) {
                throw fault(
                        current.get().line(),
                        "EX 6 is 4nec2's current source, which can be solved only as a deck's one source. Take the others out, or use EX 0.");
            }
            if (port == 0) {
                throw fault(
                        sources.get(1).line(),
                        "The deck has " + sources.size()
                                + " sources, and a network feeds one. Choose it, counting from 1 (--port 1); the others then stay driven. Or take the others out.");
            }
        }
    }

    /** The cards for the solver, in plain NEC-2. */
    List<Card> cardsAt(double[] hertz) {
        List<Card> cards = new ArrayList<>(geometry);
        cards.addAll(controls.cards());
        for (Card source : controls.sources()) {
            // One source sees the same impedance whatever its size, and whether it forces a voltage or a current.
            cards.add(
                    controls.sources().size() > 1
                            ? source
                            : source.with(0, source.whole(0) == 5 ? 5 : 0)
                                    .with(4, 1)
                                    .with(5, 0));
        }
        // No table of currents.
        cards.add(Card.of(0, "PT", -1));
        for (double frequency : hertz) {
            // Sommerfeld's ground is worked out for one frequency, so each gets the card anew.
            controls.ground().ifPresent(cards::add);
            cards.add(Card.of(0, "FR", 0, 1, 0, 0, frequency / 1e6));
            cards.addAll(Sky.runOf(controls, segments(), LIGHT_SPEED / frequency));
        }
        cards.add(Card.of(0, "EN"));
        return cards;
    }

    /** The numbers of a source's segments, from 1, by which the solver lists them. */
    List<Integer> fedSegments(int port) {
        return Feeds.of(controls, segments()).get(Math.max(0, port - 1));
    }

    FileException fault(int line, String reason) {
        return new FileException(file, line, reason);
    }

    private Symbols.Plain plainOf(String name) {
        return dimensions.stream()
                .filter(plain -> plain.name().equalsIgnoreCase(name))
                .findAny()
                .orElseThrow(() -> fault(
                        0,
                        (symbols.has(name)
                                        ? "The symbol \"" + name
                                                + "\" is no dimension: that is one plain number which moves a wire or a load. "
                                        : "There is no symbol \"" + name + "\". ")
                                + (dimensions.isEmpty()
                                        ? "To make a dimension, write a card such as SY arm=5.1, and use arm in the wires."
                                        : "The deck's dimensions are: "
                                                + String.join(", ", dimensions().keySet()) + ".")));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Deck deck && text.equals(deck.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
