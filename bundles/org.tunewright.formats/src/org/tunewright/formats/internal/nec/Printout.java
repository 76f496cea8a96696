package org.tunewright.formats.internal.nec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.Unit;
import org.tunewright.formats.FileException;

/** What the solver has printed: the impedance and the losses at each frequency, or else why it stopped. */
final class Printout {
    /** It heads the table of sources, once for each frequency. */
    static final String SOURCES = "ANTENNA INPUT PARAMETERS";

    /** Fortran's columns may touch at a minus sign. */
    private static final Pattern REAL = Pattern.compile("[-+]?\\d*\\.\\d+(?:[eE][-+]?\\d+)?");

    private static final Pattern ROW = Pattern.compile("\\s*-?\\d+\\s+(\\d+)[\\s*]*(.*)");
    private static final Pattern POWER = Pattern.compile("(INPUT POWER|RADIATED POWER)\\s*=\\s*(" + REAL + ")");
    private static final Pattern AVERAGE_GAIN = Pattern.compile("AVERAGE POWER GAIN\\s*[=:]\\s*(" + REAL + ")");
    private static final Pattern ERROR =
            Pattern.compile("(?i)error|fault|abort|improper|may not|no segment|must not|\\bstop\\b");
    private static final Pattern SEGMENT = Pattern.compile("SEGMENT:?\\s+(\\d{1,9})");
    private static final Pattern ECHO = Pattern.compile("DATA CARD N[Oo][.:]\\s*(\\d{1,9})");

    private Printout() {}

    /**
     * The result at one frequency.
     *
     * @param ohms at the source
     * @param efficiency the share of the power that the wires, the loads, the lines and the ground do not turn into heat
     */
    record Point(Complex ohms, double efficiency) {}

    /** The points of the source on some segments, as far as the printout has usable ones. */
    static List<Point> pointsOf(String printed, List<Integer> segments) {
        List<Point> points = new ArrayList<>();
        String[] blocks = printed.split(SOURCES);
        for (int i = 1; i < blocks.length; i++) {
            Optional<Point> point = pointOf(blocks[i], segments);
            if (point.isEmpty()) {
                break;
            }
            points.add(point.get());
        }
        return points;
    }

    private static Optional<Point> pointOf(String block, List<Integer> segments) {
        double[] watts = POWER.matcher(block)
                .results()
                .limit(2)
                .mapToDouble(found -> Double.parseDouble(found.group(2)))
                .toArray();
        // The model's own error may put the gain a little above what the wires leave.
        double skyward = AVERAGE_GAIN
                .matcher(block)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)) / Sky.LOSSLESS_GAIN)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        List<Complex> halves = segments.stream()
                .flatMap(segment -> ohmsOf(block, segment).stream())
                .toList();
        if (halves.size() < segments.size() || watts.length != 2) {
            return Optional.empty();
        }
        // A split source has twice the voltage of each half, and the mean of their currents.
        Complex ohms = halves.size() == 1
                ? halves.getFirst()
                : new Complex(4)
                        .divide(halves.getFirst()
                                .reciprocal()
                                .add(halves.getLast().reciprocal()));
        return Optional.of(new Point(ohms, Math.min(skyward, watts[1] / watts[0])));
    }

    private static Optional<Complex> ohmsOf(String block, int segment) {
        return block.lines()
                .map(ROW::matcher)
                .filter(row -> row.matches() && row.group(1).equals(String.valueOf(segment)))
                .findFirst()
                // The voltage, the current, the impedance, the admittance and the power.
                .map(row -> REAL.matcher(row.group(2))
                        .results()
                        .mapToDouble(found -> Double.parseDouble(found.group()))
                        .toArray())
                .filter(reals -> reals.length == 9)
                .map(reals -> new Complex(reals[4], reals[5]));
    }

    /**
     * Why a run gave too few points, in the solver's words and at the deck's line if they tell it.
     *
     * @param said what it wrote to its console
     * @param hertz the first frequency without a result
     */
    static FileException faultOf(
            Deck deck, List<Card> cards, String program, String printed, String said, double hertz) {
        String words = Stream.concat(printed.lines(), said.lines())
                .filter(ERROR.asPredicate())
                .limit(2)
                .map(line -> line.strip().replaceAll("[\\s\\p{Cntrl}]+", " "))
                .collect(Collectors.joining("; "));
        if (words.isEmpty()) {
            return deck.fault(
                    0,
                    printed.contains(SOURCES)
                            ? program + " gives no impedance at " + Unit.HERTZ.format(hertz, 6)
                                    + ". Look for wires that lie on each other or in the ground, and for loads of 0."
                            : program + " ended without a result"
                                    + said.lines()
                                            .map(String::strip)
                                            .filter(line -> !line.isEmpty())
                                            .reduce((first, last) -> last)
                                            .map(last -> ", and said: " + last)
                                            .orElse("")
                                    + ". Check that it is a NEC-2 solver, and large enough for "
                                    + deck.segments().size() + " segments.");
        }
        return deck.fault(lineOf(deck, cards, printed, words), program + " stopped: " + words + ".");
    }

    private static int lineOf(Deck deck, List<Card> cards, String printed, String words) {
        Matcher segment = SEGMENT.matcher(words);
        if (segment.find()) {
            int index = Integer.parseInt(segment.group(1)) - 1;
            return index >= 0 && index < deck.segments().size()
                    ? deck.segments().get(index).line()
                    : 0;
        }
        // It repeats each card behind GE with its number, so the last of them is the one that it stopped at.
        List<Card> controls = cards.stream()
                .filter(card -> !Card.GEOMETRY.contains(card.kind()))
                .toList();
        int echoed = ECHO.matcher(printed)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .max()
                .orElse(0);
        if (echoed > 0) {
            return echoed <= controls.size() ? controls.get(echoed - 1).line() : 0;
        }
        // In the geometry it names only the kind of card.
        Stream<Card> suspects = cards.stream()
                .filter(card -> words.contains("ARC")
                        ? "GA".equals(card.kind()) && Math.abs(card.real(4) - card.real(3)) > 360
                        : words.contains("PATCH") && card.kind().startsWith("S"));
        int[] lines = suspects.mapToInt(Card::line).toArray();
        return lines.length == 1 || lines.length > 0 && words.contains("ARC") ? lines[0] : 0;
    }
}
