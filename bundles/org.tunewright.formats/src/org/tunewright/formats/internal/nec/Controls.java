package org.tunewright.formats.internal.nec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.formats.FileException;

/**
 * The cards behind GE: sources, loads, lines and the ground, checked against the structure and in plain NEC-2.
 *
 * <p>They are sorted by kind. NEC-2 starts its list of loads anew when another card has come between two, and ignores what
 * follows its last run. The editors that people write decks in apply them all.
 */
final class Controls {
    /** That of a trap whose card gives none. */
    private static final double USUAL_Q = 100;

    /** 4nec2's GN 3, which is MININEC's ground: real for the pattern, and perfect for the currents. */
    static final int MININEC = 3;

    private final Structure structure;
    private final List<Card> sources = new ArrayList<>();
    private final List<Card> loads = new ArrayList<>();
    private final List<Card> networks = new ArrayList<>();

    /** GN, EK and KH, of which the last counts. */
    private final Map<String, Card> settings = new TreeMap<>();

    private final List<Integer> fed = new ArrayList<>();
    private final Set<Integer> loaded = new TreeSet<>();
    private final Optional<Card> frequencies;

    private Controls(Structure structure, Optional<Card> frequencies) {
        this.structure = structure;
        this.frequencies = frequencies;
    }

    static Controls of(Path file, List<Card> cards, Structure structure, Consumer<String> notes) {
        Controls controls = new Controls(
                structure,
                cards.stream()
                        .filter(card -> "FR".equals(card.kind()) && card.real(4) > 0)
                        .findFirst());
        int lastRun = cards.stream()
                .filter(card -> "XQ".equals(card.kind()))
                .mapToInt(Card::line)
                .max()
                .orElse(0);
        boolean hasRun = false;
        for (Card card : cards) {
            if ("XQ".equals(card.kind()) || "FR".equals(card.kind())) {
                hasRun |= "XQ".equals(card.kind()) && !controls.sources.isEmpty();
            } else if (hasRun && card.line() < lastRun) {
                notes.accept(file.getFileName() + " is run again with the changes from line " + card.line()
                        + " on. Its first run is used.");
                break;
            } else {
                try {
                    controls.take(card);
                } catch (InputException unplaced) {
                    throw new FileException(file, card.line(), unplaced.getMessage());
                }
            }
        }
        if (controls.sources.isEmpty()) {
            throw new FileException(
                    file, 0, "The deck has no source, so it has no impedance. Add an EX 0 card where it is fed.");
        }
        return controls;
    }

    /** The sources, with their types as the deck has them. */
    List<Card> sources() {
        return sources;
    }

    /** The index of each source's segment. */
    List<Integer> fed() {
        return fed;
    }

    /** The indices of the segments that hold a lumped load or the end of a line. */
    Set<Integer> loaded() {
        return loaded;
    }

    /** The segments at the two ends of each line or two-port. */
    List<List<Segment>> lines() {
        return networks.stream()
                .map(card -> Stream.of(0, 2)
                        .map(end ->
                                structure.segments().get(structure.tagged(card.whole(end))[card.whole(end + 1) - 1]))
                        .toList())
                .toList();
    }

    /** The GN card that the currents see, unless the antenna is in free space. */
    Optional<Card> ground() {
        return Optional.ofNullable(settings.get("GN"))
                .filter(card -> card.whole(0) >= 0)
                .map(card -> card.whole(0) == MININEC ? Card.of(card.line(), "GN", 1) : card);
    }

    /** The deck's GN card, if its ground takes power. */
    Optional<Card> realGround() {
        return Optional.ofNullable(settings.get("GN")).filter(card -> card.whole(0) >= 0 && card.real(4) > 0);
    }

    boolean isLossy() {
        return realGround().isPresent() || loads.stream().anyMatch(card -> card.real(4) > 0);
    }

    /** The first FR card. */
    Optional<Card> frequencies() {
        return frequencies;
    }

    /** What the solver needs once, but for the sources. */
    List<Card> cards() {
        return Stream.of(
                        settings.values().stream().filter(card -> !"GN".equals(card.kind())),
                        loads.stream(),
                        networks.stream())
                .flatMap(Function.identity())
                .toList();
    }

    private void take(Card card) {
        switch (card.kind()) {
            case "EX" -> source(card);
            case "LD" -> load(card);
            case "TL", "NT" -> network(card);
            case "GN" -> ground(card);
            case "EK", "KH" -> settings.put(card.kind(), card);
            default ->
                throw new InputException(card.kind()
                        + " belongs to the geometry, which an earlier GE card has ended. Move it before that.");
        }
    }

    private void source(Card card) {
        if (!Set.of(0, 5, 6).contains(card.whole(0))) {
            throw new InputException("EX " + card.whole(0) + " is no source on a wire"
                    + (card.whole(0) > 0 && card.whole(0) < 4 ? " but an incident wave" : "")
                    + ", so there is no impedance to match. Use EX 0 where the antenna is fed.");
        }
        int segment = segmentOf(card, 1, 2);
        int index = structure.tagged(card.whole(1))[segment - 1];
        if (fed.contains(index)) {
            throw new InputException("This segment has a source already, in line "
                    + sources.get(fed.indexOf(index)).line() + ". Remove one of them.");
        }
        fed.add(index);
        sources.add(Card.of(card.line(), "EX", card.whole(0), card.whole(1), segment, 0, card.real(4), card.real(5)));
    }

    private void ground(Card card) {
        switch (card.whole(0)) {
            case -1 -> settings.put("GN", card);
            case 0, 2 -> {
                InputException.requirePositive("ground's permittivity", card.real(4));
                settings.put("GN", card);
            }
            case MININEC -> settings.put("GN", card);
            case 1 -> settings.put("GN", Card.of(card.line(), "GN", 1));
            default -> throw new InputException("GN " + card.whole(0) + " is no kind of ground. Use -1, 0, 1, 2 or 3.");
        }
    }

    private void network(Card card) {
        if (card.whole(1) == -1) {
            networks.clear();
            return;
        }
        Card placed = card.with(1, segmentOf(card, 0, 1)).with(3, segmentOf(card, 2, 3));
        if ("TL".equals(card.kind())) {
            InputException.requirePositive("line's impedance", Math.abs(card.real(4)));
        }
        loaded.add(structure.tagged(placed.whole(0))[placed.whole(1) - 1]);
        loaded.add(structure.tagged(placed.whole(2))[placed.whole(3) - 1]);
        networks.add(placed);
    }

    private void load(Card card) {
        int type = card.whole(0);
        if (type == -1) {
            loads.clear();
            return;
        }
        // No first segment means the whole wire, and no last one the first alone.
        int[] wire = structure.tagged(card.whole(1));
        boolean whole = !names(card, 2) && (card.whole(1) != 0 || !names(card, 3));
        int first = names(card, 2) ? segmentOf(card, 1, 2) : 1;
        int last = whole ? wire.length : first;
        if (!whole && names(card, 3)) {
            // NEC lets a range run past the end of its wire.
            last = card.percents().contains(3) ? segmentOf(card, 1, 3) : Math.min(card.whole(3), wire.length);
        }
        if (last < first) {
            throw new InputException("The load's last segment comes before its first.");
        }
        int[] covered = Arrays.copyOfRange(wire, first - 1, last);
        Card placed = whole ? card.with(3, 0) : card.with(2, first).with(3, last);
        switch (type) {
            case 0, 1, 4, 6 -> {
                Arrays.stream(covered).forEach(loaded::add);
                loads.add(type == 6 ? trap(placed) : placed);
            }
            case 2, 3 -> loads.add(placed);
            case 5 -> {
                InputException.requirePositive("wire's conductivity", card.real(4));
                loads.add(placed);
            }
            case 7 -> insulate(card, covered);
            default -> throw new InputException("LD " + type + " is no kind of load. Use 0 to 7.");
        }
    }

    private static boolean names(Card card, int field) {
        return card.real(field) != 0 || card.percents().contains(field);
    }

    /** 4nec2's LD 6 gives Q, L and C. It makes them a parallel circuit whose resistance is Q ω L at the deck's frequency. */
    private Card trap(Card card) {
        double hertz = 1e6
                * frequencies
                        .orElseThrow(() -> new InputException(
                                "The Q of an LD 6 trap holds at the deck's frequency. Add an FR card."))
                        .real(4);
        double q = InputException.requirePositive("trap's Q", card.real(4) == 0 ? USUAL_Q : card.real(4));
        double henries = InputException.requirePositive("trap's inductance", card.real(5));
        return card.with(0, 1).with(4, q * 2 * Math.PI * hertz * henries);
    }

    /**
     * 4nec2's LD 7 gives the permittivity ε and the outer radius b of a coat. It slows the wave as an inductance along the wire
     * would: (µ0 / 2π) (1 - 1/ε) ln(b/a) for a wire of radius a. Cebik's factor (ε b/a)^(1/12) fits that to NEC-4's coated wire.
     */
    private void insulate(Card card, int[] covered) {
        double permittivity = card.real(4);
        if (permittivity < 1) {
            throw new InputException(
                    "The permittivity of insulation is at least 1, not " + Unit.NONE.format(permittivity) + ".");
        }
        // One load for each run of neighbours with the same radius.
        for (int from = 0, to = 0; from < covered.length; from = ++to) {
            double radius = structure.segments().get(covered[from]).radius();
            while (to + 1 < covered.length
                    && covered[to + 1] == covered[to] + 1
                    && structure.segments().get(covered[to + 1]).radius() == radius) {
                to++;
            }
            double ratio = card.real(5) / radius;
            if (ratio < 1) {
                throw new InputException("The outer radius of the insulation, " + Unit.METRE.format(card.real(5))
                        + ", is less than that of the wire in line "
                        + structure.segments().get(covered[from]).line() + ", " + Unit.METRE.format(radius)
                        + ". Give it in metres, with the wire's included.");
            }
            double perMetre =
                    2e-7 * (1 - 1 / permittivity) * Math.log(ratio) * Math.pow(permittivity * ratio, 1.0 / 12);
            loads.add(Card.of(card.line(), "LD", 2, 0, covered[from] + 1, covered[to] + 1, 0, perMetre));
        }
    }

    /** The number of a segment among those of its tag. A share of the wire gives the segment that holds that point. */
    private int segmentOf(Card card, int tagField, int field) {
        int count = structure.tagged(card.whole(tagField)).length;
        if (card.percents().contains(field)) {
            if (card.real(field) < 0 || card.real(field) > 100) {
                throw new InputException("A place on a wire lies between 0% and 100%.");
            }
            return Math.clamp((long) Math.ceil(card.real(field) * count / 100 - 1e-9), 1, count);
        }
        if (card.whole(field) < 1 || card.whole(field) > count) {
            throw new InputException("There is no segment " + card.whole(field) + ": "
                    + (card.whole(tagField) == 0 ? "the deck" : "the wire with the tag " + card.whole(tagField))
                    + " has " + count + ".");
        }
        return card.whole(field);
    }
}
