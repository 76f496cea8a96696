package org.tunewright.compute.internal.circuit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealPart;
import org.tunewright.compute.circuit.Switch;

/**
 * What stays of a ladder when only its values change. An <i>arm</i> is a run of parts that are all in series or all in shunt. Their
 * order inside it makes no difference to the circuit, so it makes none to the form.
 *
 * @param letters one for each part from the antenna on, a capital in series. Those of an arm are in alphabetical order.
 */
public record Form(String letters) {
    /** A line, a transformer, a block, and a device either way round: two-ports, which cannot change places with their neighbours. */
    private static final String TWO_PORTS = "WTBDE";
    /** Two of these kinds side by side could be one part. */
    private static final String MERGING = "LlCcWT";
    /** A line, and an open and a shorted stub. */
    private static final String CABLES = "WOoSs";

    /** The form of the parts that some letters stand for, in the ladder's own order. It sorts them in place. */
    public static Form of(char[] parts) {
        int armStart = 0;
        for (int i = 1; i <= parts.length; i++) {
            if (i == parts.length || !shareAnArm(parts[i - 1], parts[i])) {
                Arrays.sort(parts, armStart, i);
                armStart = i;
            }
        }
        return new Form(new String(parts));
    }

    /** Whether two neighbours could be one part, as two inductors in series could. A search leaves such forms out. */
    public boolean hasTwins() {
        return IntStream.range(1, letters.length())
                .anyMatch(i -> letters.charAt(i) == letters.charAt(i - 1) && MERGING.indexOf(letters.charAt(i)) >= 0);
    }

    /** Whether it has a line or a stub. */
    public boolean hasCable() {
        return letters.chars().anyMatch(letter -> CABLES.indexOf(letter) >= 0);
    }

    /** The letters and a full stop: "lCL." Its hash is the same in every run, so it seeds random starts. */
    @Override
    public String toString() {
        return letters + ".";
    }

    private static boolean shareAnArm(char first, char second) {
        return Character.isUpperCase(first) == Character.isUpperCase(second)
                && TWO_PORTS.indexOf(first) < 0
                && TWO_PORTS.indexOf(second) < 0;
    }

    /** Its form, in which the parts that a search must keep are a kind of their own. */
    public static Form of(Ladder ladder, Predicate<Part> locked) {
        List<Part> parts = ladder.parts();
        char[] letters = new char[parts.size()];
        for (int i = 0; i < letters.length; i++) {
            Part part = parts.get(i);
            char letter = letterOf(part);
            if (locked.test(part)) {
                letter = TWO_PORTS.indexOf(letter) >= 0 ? 'B' : 'K';
            }
            letters[i] = part.connection() == Connection.SERIES ? letter : Character.toLowerCase(letter);
        }
        return of(letters);
    }

    private static char letterOf(Part part) {
        return switch (part) {
            case Part.Inductor inductor -> 'L';
            case Part.Capacitor capacitor -> 'C';
            case Part.Resistor resistor -> 'R';
            case Part.Trap trap -> 'P';
            case Part.Transformer transformer -> 'T';
            case Part.Line line -> 'W';
            case Part.Stub stub -> stub.shorted() ? 'S' : 'O';
            case Block block -> 'B';
            case Device device -> device.isTurned() ? 'E' : 'D';
            case Switch thrown -> 'X';
            case RealPart real -> letterOf(real.nominal());
        };
    }
}
