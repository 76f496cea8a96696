package org.tunewright.design.antenna;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.model.CircuitNode;
import org.tunewright.model.CircuitPart;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.Junction;
import org.tunewright.model.LumpKind;

/**
 * An impedance typed as a circuit, such as {@code (1.5ohm+1.2uH)||3pF}. It holds at every frequency.
 *
 * <p>The grammar is that of a sum of products, and is read by recursive descent: {@code +} joins in series, {@code ||} in parallel and
 * first, and brackets group.
 */
public final class CircuitText {
    /** A value runs to the next operator. The + of an exponent is none. */
    private static final Pattern VALUE = Pattern.compile("(?:\\d[eE]\\+\\d|[^+|()])+");
    /** No real circuit has nearly so many, and it bounds the depth of the brackets. */
    private static final int MOST_CHARACTERS = 1000;

    /** More than anyone types, and few enough to hide the rounding of a prefix. */
    private static final int DIGITS = 10;

    private final String text;

    private int next;

    private CircuitText(String typed) {
        text = typed.replaceAll("\\s", "");
        if (text.length() > MOST_CHARACTERS) {
            throw new InputException(
                    "A typed circuit may have " + MOST_CHARACTERS + " characters. Give a file with its sweep.");
        }
    }

    /** Whether a text is meant as a circuit, and neither as a file nor as one impedance. */
    public static boolean isOne(String text) {
        return text.contains("||")
                || !ImpedanceText.isOne(text)
                        && text.strip().matches("[(\\d][^/\\\\]*")
                        && text.matches(".*\\d ?[a-zµ]?(H|F|ohms?|Ω)[\\s)]*(\\+.*)?");
    }

    /**
     * Reads one.
     *
     * @throws InputException that says what is wrong with it
     */
    public static CircuitNode parse(String typed) {
        CircuitText reader = new CircuitText(typed);
        CircuitNode circuit = reader.junction(false);
        if (reader.next < reader.text.length()) {
            throw reader.refusal("\"" + reader.text.charAt(reader.next) + "\" is out of place");
        }
        if (!Circuits.isResistive(circuit)) {
            throw reader.refusal("there is no resistance, so it can neither take power nor give it");
        }
        return circuit;
    }

    /** The text that {@link #parse} reads. */
    public static String of(CircuitNode circuit) {
        if (circuit instanceof Junction junction) {
            return junction.getBranches().stream()
                    .map(branch -> branch instanceof Junction inner && (junction.isParallel() || !inner.isParallel())
                            ? "(" + of(branch) + ")"
                            : of(branch))
                    .collect(Collectors.joining(junction.isParallel() ? "||" : "+"));
        }
        CircuitPart part = (CircuitPart) circuit;
        Unit unit = Map.of(LumpKind.RESISTOR, Unit.OHM, LumpKind.INDUCTOR, Unit.HENRY, LumpKind.CAPACITOR, Unit.FARAD)
                .get(part.getKind());
        return unit.format(part.getValue(), DIGITS)
                .replace(" ", "")
                .replace("Ω", "ohm")
                .replace('µ', 'u');
    }

    private CircuitNode junction(boolean parallel) {
        Junction junction = DesignFactory.eINSTANCE.createJunction();
        junction.setParallel(parallel);
        do {
            junction.getBranches().add(parallel ? element() : junction(true));
        } while (skip(parallel ? "||" : "+"));
        return junction.getBranches().size() == 1 ? junction.getBranches().removeFirst() : junction;
    }

    private CircuitNode element() {
        if (skip("(")) {
            CircuitNode inner = junction(false);
            if (!skip(")")) {
                throw refusal("a bracket is not closed");
            }
            return inner;
        }
        Matcher found = VALUE.matcher(text).region(next, text.length());
        if (!found.lookingAt()) {
            throw refusal("a value is missing");
        }
        next = found.end();
        String word = found.group();
        if (word.endsWith("H")) {
            return Circuits.partOf(LumpKind.INDUCTOR, Unit.HENRY.parse(word));
        }
        if (word.endsWith("F")) {
            return Circuits.partOf(LumpKind.CAPACITOR, Unit.FARAD.parse(word));
        }
        // 3p could be either kind of reactance, and as a resistance it would give a believable wrong load.
        if (!word.matches("(?i).*(ohms?|Ω)|[\\d.]+k?")) {
            throw refusal("\"" + word + "\" has none of the units ohm, H and F");
        }
        return Circuits.partOf(LumpKind.RESISTOR, Unit.OHM.parse(word));
    }

    private boolean skip(String token) {
        boolean there = text.startsWith(token, next);
        next += there ? token.length() : 0;
        return there;
    }

    private InputException refusal(String cause) {
        return new InputException("In the circuit \"" + text + "\" " + cause + ". Write it like (1.5ohm+1.2uH)||3pF.");
    }
}
