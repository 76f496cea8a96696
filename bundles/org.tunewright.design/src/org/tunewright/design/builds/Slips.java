package org.tunewright.design.builds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.internal.builds.Slip;
import org.tunewright.compute.internal.builds.Soldered;
import org.tunewright.design.board.Footprints;
import org.tunewright.design.parts.TypedParts;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/**
 * The mistakes that people make in stating builds, as changes to the words of {@link BuildText}: the order reversed, two
 * values exchanged, two sweeps exchanged, a part that is not there, and any other value or kind in one footprint.
 */
final class Slips implements Slip.Source {
    /** A value is sought between these reactances in ohms. Beyond them a part is a link or an open. */
    private static final double LEAST_OHMS = 3;

    private static final double MOST_OHMS = 1000;

    /** The ratio between the starts of a loose value, and the share by which a fit may move it: past the next start's reach. */
    private static final double STEP = 1.6;

    private static final double LOOSE = 0.45;

    /** A start is written with so many digits that no stated part has its value, by which it is found again. */
    private static final int DIGITS = 7;

    private static final double ROUNDING = 1e-6;

    /** As a logarithm: the smallest steps of E24, such as 1.5 to 1.6, lie below it. */
    private static final double CLOSE_RATIO = 0.082;

    /** A sweep that is given twice, or values that were never soldered, repeat one of the last so many builds. */
    private static final int RECENT = 3;

    private static final StandardValues BOUGHT = StandardValues.parse("E24");

    /** Stands for an open or a link, whichever the footprint takes when it holds no part. */
    private static final String EMPTY = "";

    /** The kinds of slip. Swapping and misreading are common; soldering a part and then forgetting it is not. */
    private enum Story {
        REVERSED("the order reversed: it runs from the antenna", 0),
        EXCHANGED("two values exchanged", 1),
        SWEEPS("the sweeps exchanged", 1),
        REPEATED("the values of an earlier build", 1),
        VALUE("another value", 2),
        /** So small a step is hardly more than a tolerance, which then explains it about as well. */
        CLOSE("another value", 5),
        KIND("another kind of part", 4),
        LESS("one part less", 4),
        MORE("one part more", 7);

        private final String words;
        private final double oddness;

        Story(String words, double oddness) {
            this.words = words;
            this.oddness = oddness;
        }
    }

    private final Design design;
    private final List<Soldered> stated;
    private final BiFunction<Integer, List<Element>, Soldered> soldering;

    /** The function gives a build with other elements. */
    Slips(Design design, List<Soldered> stated, BiFunction<Integer, List<Element>, Soldered> soldering) {
        this.design = design;
        this.stated = stated;
        this.soldering = soldering;
    }

    @Override
    public List<List<Slip>> around(double hertz, List<Integer> suspects) {
        // Of two ways to the same values, the first is the likelier story.
        Map<String, Slip> whole = new TreeMap<>();
        rearranged(suspects).forEach(slip -> whole.putIfAbsent(slip.values(), slip));
        List<List<Slip>> families =
                new ArrayList<>(whole.values().stream().map(List::of).toList());
        for (int build : suspects) {
            for (int place = 0; place < wordsOf(build).size(); place++) {
                families.add(loose(new Spot(build, place, Unit.HENRY), 2 * Math.PI * hertz));
                families.add(loose(new Spot(build, place, Unit.FARAD), 2 * Math.PI * hertz));
            }
        }
        return families.stream().filter(family -> !family.isEmpty()).toList();
    }

    /** The slips that need no new value. */
    private List<Retyped> rearranged(List<Integer> suspects) {
        List<Optional<Retyped>> slips = new ArrayList<>();
        Map<Integer, List<String>> allReversed = new TreeMap<>();
        IntStream.range(0, stated.size())
                .forEach(build -> allReversed.put(build, wordsOf(build).reversed()));
        for (int build : suspects) {
            List<String> words = wordsOf(build);
            slips.add(retyped(Map.of(build, words.reversed()), Story.REVERSED));
            for (int place = 0; place < words.size(); place++) {
                slips.add(retyped(Map.of(build, with(words, place, EMPTY)), Story.LESS));
                for (int other = 0; other < place; other++) {
                    List<String> exchanged =
                            with(with(words, place, valueIn(words.get(other))), other, valueIn(words.get(place)));
                    slips.add(retyped(Map.of(build, exchanged), Story.EXCHANGED));
                }
            }
            for (int other : suspects.subList(0, suspects.indexOf(build))) {
                slips.add(retyped(Map.of(build, wordsOf(other), other, words), Story.SWEEPS));
            }
            for (int other = Math.max(0, build - RECENT); other < build; other++) {
                slips.add(retyped(Map.of(build, wordsOf(other)), Story.REPEATED));
            }
        }
        slips.add(retyped(allReversed, Story.REVERSED));
        return slips.stream().flatMap(Optional::stream).toList();
    }

    private List<Slip> loose(Spot spot, double omega) {
        return DoubleStream.iterate(LEAST_OHMS, ohms -> ohms < MOST_OHMS, ohms -> ohms * STEP)
                .map(ohms -> spot.unit() == Unit.HENRY ? ohms / omega : 1 / (ohms * omega))
                .mapToObj(value -> valued(spot, value).<Slip>map(start -> new Loose(spot, value, start)))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Retyped> valued(Spot spot, double value) {
        List<String> words = wordsOf(spot.build());
        String was = valueIn(words.get(spot.place()));
        Story story = was.isEmpty() ? Story.MORE : Story.KIND;
        if (was.endsWith(spot.unit().symbol()) && !was.contains("+")) {
            story = Math.abs(Math.log(value / spot.unit().parse(was))) < CLOSE_RATIO ? Story.CLOSE : Story.VALUE;
        }
        return retyped(
                Map.of(
                        spot.build(),
                        with(
                                words,
                                spot.place(),
                                spot.unit().format(value, DIGITS).replace(" ", ""))),
                story);
    }

    /** Empty if that changes nothing, or cannot be soldered on this board. */
    private Optional<Retyped> retyped(Map<Integer, List<String>> words, Story story) {
        List<Soldered> builds = new ArrayList<>(stated);
        List<String> changes = new ArrayList<>();
        try {
            new TreeMap<>(words).forEach((build, own) -> {
                List<Element> was = Builds.of(design).get(build).getElements();
                List<Element> elements = BuildText.elementsOf(design, BuildText.withEmptiesNamed(design, own));
                String text = BuildText.of(design, elements);
                if (!text.equals(BuildText.of(design, was))) {
                    builds.set(build, soldering.apply(build, keeping(was, elements)));
                    changes.add(stated.get(build).name() + " as " + text);
                }
            });
        } catch (InputException impossible) {
            return Optional.empty();
        }
        return Optional.of(new Retyped(builds, String.join(" with ", changes), story))
                .filter(any -> !changes.isEmpty());
    }

    /** A part that stays keeps its own model, which its word does not hold. */
    private static List<Element> keeping(List<Element> was, List<Element> elements) {
        return elements.stream()
                .map(element -> was.stream()
                        .filter(old -> old.getFootprint() != null
                                && Footprints.numberOf(old) == Footprints.numberOf(element)
                                && TypedParts.wordOf(old).equals(TypedParts.wordOf(element)))
                        .findAny()
                        .orElse(element))
                .toList();
    }

    private List<String> wordsOf(int build) {
        return BuildText.wordsOf(design, Builds.of(design).get(build).getElements());
    }

    /** A word without its wiring. */
    private static String valueIn(String word) {
        return word.substring(word.indexOf('=') + 1);
    }

    /** Another value in one place, which keeps its wiring. */
    private static List<String> with(List<String> words, int place, String value) {
        List<String> changed = new ArrayList<>(words);
        changed.set(place, words.get(place).substring(0, words.get(place).indexOf('=') + 1) + value);
        return changed;
    }

    /** One word of one build, and the kind of part to try there. */
    private record Spot(int build, int place, Unit unit) {}

    private record Retyped(List<Soldered> builds, String values, Story story) implements Slip {
        @Override
        public String words() {
            return values + " (" + story.words + ")";
        }

        @Override
        public double oddness() {
            return story.oddness;
        }

        @Override
        public Slip settled(List<Ladder> fitted) {
            return this;
        }
    }

    /** A new value that the fit may move, as if its tolerance were very wide. */
    private final class Loose implements Slip {
        private final Spot spot;
        private final Retyped start;
        private final List<Soldered> builds;

        /** Of the new part in its ladder. */
        private final int index;

        Loose(Spot spot, double value, Retyped start) {
            this.spot = spot;
            this.start = start;
            Soldered own = start.builds().get(spot.build());
            List<Part> parts = own.ladder().parts();
            index = IntStream.range(0, parts.size())
                    .filter(i -> parts.get(i).values().size() == 1
                            && Math.abs(parts.get(i).values().getFirst() / value - 1) < ROUNDING)
                    .findFirst()
                    .orElseThrow();
            List<Double> tolerances = new ArrayList<>(own.tolerances());
            tolerances.set(index, LOOSE);
            builds = new ArrayList<>(start.builds());
            builds.set(spot.build(), new Soldered(own.name(), own.ladder(), tolerances, own.measured()));
        }

        @Override
        public List<Soldered> builds() {
            return builds;
        }

        @Override
        public String words() {
            return start.words();
        }

        @Override
        public double oddness() {
            return start.oddness();
        }

        /** The nearest value that can be bought or, if that is the stated one, its neighbour on the fit's side. */
        @Override
        public Slip settled(List<Ladder> fitted) {
            boolean inductor = spot.unit() == Unit.HENRY;
            double value = fitted.get(spot.build()).parts().get(index).values().getFirst();
            double nearest = BOUGHT.nearest(inductor, value);
            return valued(spot, nearest)
                    .or(() -> valued(spot, BOUGHT.step(inductor, nearest, value > nearest ? 1 : -1)))
                    .orElse(start);
        }
    }
}
