package org.tunewright.design.antenna;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.util.ECollections;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.solver.Extent;
import org.tunewright.compute.internal.solver.Solution;
import org.tunewright.compute.internal.solver.Solver;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.links.Links;
import org.tunewright.design.text.PlainText;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.Assurances;
import org.tunewright.formats.internal.DeckSweep;
import org.tunewright.formats.internal.nec.Deck;
import org.tunewright.formats.internal.nec.NecProgram;
import org.tunewright.model.Antenna;
import org.tunewright.model.AntennaDimension;
import org.tunewright.model.DeckAntenna;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.DimensionUnit;

/** NEC decks as antennas. A design holds the deck's text as its file has it, and beside that its own values of the dimensions. */
public final class Decks {
    private Decks() {}

    /** Whether a file is a deck, by what it holds. */
    public static boolean isDeck(Path file) {
        return Deck.isOne(file);
    }

    /**
     * Reads a deck as an antenna that is linked to it, and is solved at its design's goal. Its dimensions are locked.
     *
     * @param port its source, from 1; 0 if it must have only one
     */
    public static DeckAntenna read(Path file, int port, Path designFile) {
        DeckAntenna antenna = DesignFactory.eINSTANCE.createDeckAntenna();
        antenna.setName(PlainText.nameOf(file));
        antenna.setFile(Links.to(file, designFile));
        antenna.setPort(port);
        follow(antenna, file);
        return antenna;
    }

    /** The same with what the user has said of reading files, of which only the port suits a deck. */
    public static DeckAntenna read(Path file, ReadOptions options, Assurances assurances, Path designFile) {
        DeckSweep.requireSuited(file, options, assurances);
        return read(file, assurances.sourceOf(options), designFile);
    }

    /** Reads its file again. */
    public static void follow(DeckAntenna antenna, Path file) {
        Deck deck = Deck.read(file);
        deck.requireSource(antenna.getPort());
        take(antenna, deck);
    }

    /** Gives an antenna the text that a copy of it has followed. */
    public static void adopt(DeckAntenna antenna, DeckAntenna followed) {
        if (!antenna.getText().equals(followed.getText())) {
            take(antenna, written(followed));
        }
    }

    /** A dimension keeps its range, its lock and its tolerance. It keeps its value too, unless the user has changed that in the deck. */
    private static void take(DeckAntenna antenna, Deck deck) {
        Map<String, Double> before = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        readable(() -> written(antenna)).ifPresent(old -> before.putAll(old.dimensions()));
        List<AntennaDimension> dimensions = new ArrayList<>();
        deck.dimensions().forEach((name, value) -> {
            AntennaDimension dimension = antenna.getDimensions().stream()
                    .filter(own -> own.getName().equalsIgnoreCase(name))
                    .findAny()
                    .orElseGet(() -> Dimensions.create(name, value));
            dimension.setName(name);
            dimension.setUnit(DimensionUnit.getByName(deck.unitOf(name).name()));
            if (!value.equals(before.get(name))) {
                dimension.setValue(value);
                if (Dimensions.hasRange(dimension)) {
                    Extent range = Dimensions.rangeOf(dimension);
                    dimension.setLeast(Math.min(value, range.least()));
                    dimension.setMost(Math.max(value, range.most()));
                }
            }
            dimensions.add(dimension);
        });
        ECollections.setEList(antenna.getDimensions(), dimensions);
        antenna.setText(deck.text());
    }

    /** The user's deck with the design's values. */
    public static Deck deckOf(DeckAntenna antenna) {
        return solverOf(antenna).at(Dimensions.valuesOf(antenna));
    }

    /** The same if the antenna is a deck, and there is one with those values. */
    public static Optional<Deck> deckOf(Antenna antenna) {
        return antenna instanceof DeckAntenna deck ? readable(() -> deckOf(deck)) : Optional.empty();
    }

    /** The frequencies that an antenna names itself, if it is a deck with an FR card. They are where a goal starts. */
    public static Optional<Band> bandOf(Antenna antenna) {
        return deckOf(antenna).flatMap(Deck::band);
    }

    /** Whether an antenna is a deck with resistance in its wires, its loads or its ground. */
    public static boolean isLossy(Antenna antenna) {
        return deckOf(antenna).filter(Deck::isLossy).isPresent();
    }

    /** What the user should know of the decks among a design's states. */
    public static List<String> warningsOf(Design design) {
        List<String> warnings = new ArrayList<>();
        for (Antenna state : States.statesOf(design)) {
            deckOf(state).ifPresent(deck -> {
                double[] hertz = Solvers.frequenciesOf((DeckAntenna) state);
                warnings.addAll(deck.warnings(hertz[hertz.length - 1]));
                if (deck.isLossy() && design.getGoal().getBands().isEmpty() && state.getEfficiency() == null) {
                    warnings.add("The widest band is judged by its VSWR, so the efficiency leaves out the losses of "
                            + States.nameOf(state) + ". Give a band to count them.");
                }
                leaderOf((DeckAntenna) state).flatMap(leader -> readable(() -> written(leader))).stream()
                        .flatMap(leader -> differing(leader, written((DeckAntenna) state)).stream())
                        .filter(Dimensions.freeOf(design)::containsKey)
                        .forEach(
                                name -> warnings.add(
                                        name + " has another value in " + States.nameOf(state)
                                                + ", and keeps that there. To vary it in all states, give it the same value in each deck."));
            });
        }
        return warnings;
    }

    /** What solves a deck. */
    static DeckSolver solverOf(DeckAntenna antenna) {
        return new DeckSolver(
                fileOf(antenna),
                antenna.getText(),
                antenna.getPort(),
                leaderOf(antenna).map(DeckAntenna::getText));
    }

    /** The design's own deck, if this is a further state of it. */
    private static Optional<DeckAntenna> leaderOf(DeckAntenna state) {
        return state.eContainer() instanceof Design design
                        && design.getAntenna() instanceof DeckAntenna leader
                        && leader != state
                ? Optional.of(leader)
                : Optional.empty();
    }

    /** The dimensions of a deck that another has too, with another value. */
    private static Set<String> differing(Deck deck, Deck other) {
        Map<String, Double> others = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        others.putAll(other.dimensions());
        return deck.dimensions().entrySet().stream()
                .filter(own -> !own.getValue().equals(others.getOrDefault(own.getKey(), own.getValue())))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static Deck written(DeckAntenna antenna) {
        return Deck.parse(fileOf(antenna), antenna.getText());
    }

    /** What messages call it. A name from another system may be no path here. */
    private static Path fileOf(DeckAntenna antenna) {
        try {
            return Path.of(States.fileName(antenna.getFile(), antenna.getName()));
        } catch (InvalidPathException foreign) {
            return Path.of("the deck");
        }
    }

    private static Optional<Deck> readable(Supplier<Deck> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InputException faulty) {
            // Solving it names the fault.
            return Optional.empty();
        }
    }

    /**
     * Solves a deck's text.
     *
     * @param leader the text of the design's own deck, if this is a further state
     */
    record DeckSolver(Path file, String text, int port, Optional<String> leader) implements Solver {
        /** A state shares the antenna's dimensions, but for those in which the two files differ: they are what makes it a state. */
        Deck at(Map<String, Double> dimensions) {
            Deck deck = Deck.parse(file, text);
            Map<String, Double> shared = new HashMap<>(dimensions);
            leader.flatMap(other -> readable(() -> Deck.parse(file, other)))
                    .ifPresent(other -> shared.keySet().removeAll(differing(deck, other)));
            return deck.with(shared);
        }

        @Override
        public Solution solve(Map<String, Double> dimensions, double[] hertz, IProgressMonitor monitor) {
            Deck deck = at(dimensions);
            return NecProgram.find().solve(deck, port, hertz, monitor);
        }

        @Override
        public Optional<String> absence() {
            return NecProgram.absence();
        }
    }
}
