package org.tunewright.compute.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealPart;
import org.tunewright.compute.circuit.Switch;

/**
 * What stays of a ladder when only its values change. An <i>arm</i> is a run of parts that are all in series or all in shunt. Their
 * order inside it makes no difference to the circuit, so it makes none to the form.
 *
 * @param members from the antenna, each arm in the order of its letters
 */
public record Form(List<Member> members) implements Comparable<Form> {
    /** The form of a ladder. */
    public static Form of(Ladder ladder) {
        return of(ladder, part -> false);
    }

    /** The same, where the parts that a search must keep are a kind of their own. */
    public static Form of(Ladder ladder, Predicate<Part> kept) {
        List<Member> members = new ArrayList<>(ladder.parts().size());
        int armStart = 0;
        boolean alone = false;
        for (Part part : ladder.parts()) {
            Kind kind = Kind.of(part);
            if (alone
                    || kind.standsAlone()
                    || !members.isEmpty() && members.getLast().connection != part.connection()) {
                armStart = members.size();
            }
            alone = kind.standsAlone();
            Member member = new Member(kept.test(part) ? Kind.KEPT : kind, part.connection());
            int place = armStart;
            while (place < members.size() && members.get(place).kind.letter < member.kind.letter) {
                place++;
            }
            members.add(place, member);
        }
        return new Form(List.copyOf(members));
    }

    /** Whether two neighbours could be one part, as two inductors in series could. A search leaves such forms out. */
    public boolean hasTwins() {
        return IntStream.range(1, members.size())
                .anyMatch(i -> members.get(i).equals(members.get(i - 1))
                        && members.get(i).kind.merges());
    }

    /** Whether it has a line or a stub. */
    public boolean hasCable() {
        return members.stream()
                .anyMatch(member ->
                        member.kind == Kind.LINE || member.kind == Kind.OPEN_STUB || member.kind == Kind.SHORTED_STUB);
    }

    /** An order that is the same in every run, to settle ties. */
    @Override
    public int compareTo(Form other) {
        return toString().compareTo(other.toString());
    }

    /** A letter for each part, a capital in series, and a full stop: "lCL." Its hash is the same in every run, so it seeds random starts. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        members.forEach(member -> text.append(
                member.connection == Connection.SERIES
                        ? member.kind.letter
                        : Character.toLowerCase(member.kind.letter)));
        return text.append('.').toString();
    }

    /**
     * One part of a form.
     *
     * @param kind what it is
     * @param connection how it is wired
     */
    public record Member(Kind kind, Connection connection) {}

    /** The kinds of part that a form tells apart. */
    public enum Kind {
        INDUCTOR('L'),
        CAPACITOR('C'),
        RESISTOR('R'),
        TRAP('P'),
        TRANSFORMER('T'),
        LINE('W'),
        OPEN_STUB('O'),
        SHORTED_STUB('S'),
        SWITCH('X'),
        KEPT('K');

        private final char letter;

        Kind(char letter) {
            this.letter = letter;
        }

        static Kind of(Part part) {
            return switch (part) {
                case Part.Inductor inductor -> INDUCTOR;
                case Part.Capacitor capacitor -> CAPACITOR;
                case Part.Resistor resistor -> RESISTOR;
                case Part.Trap trap -> TRAP;
                case Part.Transformer transformer -> TRANSFORMER;
                case Part.Line line -> LINE;
                case Part.Stub stub -> stub.shorted() ? SHORTED_STUB : OPEN_STUB;
                case Switch thrown -> SWITCH;
                case RealPart real -> of(real.nominal());
            };
        }

        /** A two-port cannot change places with its neighbours. */
        boolean standsAlone() {
            return this == LINE || this == TRANSFORMER;
        }

        boolean merges() {
            return this == INDUCTOR || this == CAPACITOR || standsAlone();
        }
    }
}
