package org.tunewright.compute.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.internal.goal.Allowance;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.goal.Required;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.stock.Lines;
import org.tunewright.compute.internal.stock.StockItem;
import org.tunewright.compute.sweep.Band;

/** The moves of a feed's ladder. */
final class LadderMoves implements Moves {
    /** A new part first moves the match by about this much, relative to the resistance at its place. */
    private static final double WEAK = 0.3;

    /** A random reactance lies within e to this power of the impedance at its place. Narrower ranges miss optima with tight coupling. */
    private static final double SCATTER = 3.8;

    private final FullScenario scenario;
    private final Allowance allowed;
    private final Lines lines;
    private final int feed;
    private final Layout layout;
    private final int lockedCount;
    /** The feed's bands in the first state, rising. */
    private final List<Case> bands;
    /** The centre of the middle one, at which first values are chosen, and the load that the first site sees there. */
    private final double hertz;

    private final Complex antenna;

    LadderMoves(FullScenario scenario, int feed) {
        this.scenario = scenario;
        this.feed = feed;
        allowed = scenario.allowed();
        lines = scenario.stock().lines();
        layout = scenario.layout(feed);
        lockedCount = layout.locked().partCount();
        bands = scenario.cases().stream()
                .filter(each -> each.isMatch()
                        && each.place().feed() == feed
                        && each.place().state()
                                == scenario.cases().getFirst().place().state())
                .sorted(Comparator.comparingDouble(each -> each.band().low()))
                .toList();
        hertz = bands.get(bands.size() / 2).band().center();
        antenna = loadIn(bands.get(bands.size() / 2));
    }

    /** The smallest ladders: the locked parts and, at each place among them, a switch and the two-ports that have to go somewhere. */
    @Override
    public List<Ladder> roots() {
        List<Ladder> roots = withSwitch();
        for (Required part : allowed.required()) {
            roots = roots.stream().flatMap(root -> holding(part, root)).toList();
        }
        return roots;
    }

    /** A locked part may be the one that is required. */
    private Stream<Ladder> holding(Required part, Ladder ladder) {
        if (ladder.parts().stream().anyMatch(part::isMetBy)) {
            return Stream.of(ladder);
        }
        int end = endOf(ladder);
        return IntStream.rangeClosed(part.atSource() ? end : 0, end).boxed().flatMap(node -> {
            Complex seen = new Ladder(ladder.parts().subList(0, node)).inputImpedance(hertz, antenna);
            return part.starts(seen, scenario.problem().sourceResistance(), hertz).stream()
                    .map(start -> ladder.with(node, start));
        });
    }

    /** The last node at which a part may be added: before one that must be at the source. */
    private int endOf(Ladder ladder) {
        List<Part> parts = ladder.parts();
        boolean closed = !parts.isEmpty()
                && requiring(parts.getLast()).filter(Required::atSource).isPresent();
        return parts.size() - (closed ? 1 : 0);
    }

    private Optional<Required> requiring(Part part) {
        for (Required each : allowed.required()) {
            if (each.isMetBy(part)) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }

    private List<Ladder> withSwitch() {
        Ladder locked = layout.locked();
        return scenario.setting()
                .switching()
                .filter(given -> given.aperture() == 0)
                .map(given -> IntStream.rangeClosed(0, locked.parts().size())
                        .boxed()
                        .flatMap(node ->
                                Arrays.stream(Connection.values()).map(way -> locked.with(node, given.open(way))))
                        .toList())
                .orElse(List.of(locked));
    }

    /** The number of parts that a search has put into a ladder. A switch counts as one. */
    @Override
    public int sizeOf(Ladder ladder) {
        return ladder.partCount() - lockedCount;
    }

    /** Whether the ladder holds no trap, cable or transformer that a search has put there. In a stock of lines, those are the plain parts. */
    @Override
    public boolean isPlain(Ladder ladder) {
        return lines.exist()
                || ladder.parts().stream()
                        .allMatch(part -> isReactor(part)
                                || part instanceof Switch
                                || part instanceof Block
                                || isLocked(part)
                                || requiring(part).isPresent());
    }

    /** The ways to put a ladder on the sites, as it is and with a transformer at the source. Elsewhere that would do the same. None if it lacks a required part. */
    @Override
    public List<Ladder> placed(Ladder ladder) {
        if (!allowed.required().stream().allMatch(part -> part.isHeldBy(ladder))) {
            return List.of();
        }
        List<Ladder> placed = new ArrayList<>(layout.placements(ladder));
        if (allowed.transformer()
                && ladder.parts().stream().noneMatch(part -> part.nominal() instanceof Part.Transformer)) {
            double ohms = Math.clamp(ladder.inputImpedance(hertz, antenna).abs(), 1e-3, 1e6);
            placed.addAll(layout.placements(ladder.with(
                    endOf(ladder),
                    new Part.Transformer(Math.sqrt(scenario.problem().sourceResistance() / ohms)))));
        }
        return placed;
    }

    /** The ladders with one more part, which is weak enough to leave the match nearly as it is. */
    @Override
    public List<Ladder> withOne(Ladder ladder) {
        return grown(ladder, (connection, level) -> {
            List<List<Part>> parts = new ArrayList<>(List.of(
                    List.of(Arms.single(connection, WEAK * level, hertz)),
                    List.of(Arms.single(connection, -WEAK * level, hertz))));
            boolean cables = allowed.lines() || lines.exist();
            if (cables && connection == Connection.SERIES) {
                DoubleStream.of(0.04, 0.15, 0.3, 0.45)
                        .forEach(turns -> parts.add(List.of(stocked(new Part.Line(cable(turns))))));
            } else if (cables) {
                DoubleStream.of(0.03, 0.5)
                        .forEach(turns -> parts.add(List.of(stocked(new Part.Stub(connection, false, cable(turns))))));
                DoubleStream.of(0.25, 0.75)
                        .forEach(turns -> parts.add(List.of(stocked(new Part.Stub(connection, true, cable(turns))))));
            }
            return parts;
        });
    }

    /** The ladders with two more parts: a resonator that does nothing at mid-band, or a trap that resonates outside the bands. */
    @Override
    public List<Ladder> withTwo(Ladder ladder) {
        Band span = new Band(
                bands.getFirst().band().low(),
                bands.stream().mapToDouble(each -> each.band().high()).max().orElseThrow());
        double slope = WEAK / Math.min(1, span.fractionalBandwidth());
        return grown(ladder, (connection, level) -> {
            List<List<Part>> parts = new ArrayList<>(List.of(List.of(
                    Arms.single(connection, slope * level, hertz), Arms.single(connection, -slope * level, hertz))));
            if (allowed.traps()) {
                double margin = 1 + Math.min(0.5, span.fractionalBandwidth());
                DoubleStream gaps = IntStream.range(1, bands.size())
                        .mapToDouble(i -> Math.sqrt(bands.get(i - 1).band().high()
                                * bands.get(i).band().low()));
                DoubleStream.concat(gaps, DoubleStream.of(span.low() / margin, span.high() * margin))
                        .forEach(resonance -> parts.add(List.of(trap(connection, level, resonance))));
            }
            return parts;
        });
    }

    /** A ladder of a stock's items with the weakest inductor or capacitor at each place, and with each item split into two alike. Such a part may trim a coarse value or share a tolerance, which a fit of free and exact values cannot see. */
    @Override
    public List<Ladder> withTrimmer(Ladder ladder) {
        // A value beyond the stock's stands for its first or its last item.
        List<Ladder> larger = new ArrayList<>(grown(ladder, (connection, level) -> {
            boolean series = connection == Connection.SERIES;
            return List.of(
                    List.of(new Part.Inductor(connection, series ? 1e-15 : 1)),
                    List.of(new Part.Capacitor(connection, series ? 1 : 1e-18)));
        }));
        for (int i = 0; i < ladder.parts().size(); i++) {
            Part part = ladder.parts().get(i);
            Optional<StockItem> item = scenario.stock().itemOf(part);
            if (item.isPresent() && !isLocked(part)) {
                boolean adds = part.nominal() instanceof Part.Inductor == (part.connection() == Connection.SERIES);
                Part half = part.nominal().withValue(0, item.get().value() * (adds ? 0.5 : 2));
                larger.add(ladder.replacing(i, half).with(i, half));
            }
        }
        // The places inside one arm, and those on either side of a free footprint, give the same circuit.
        Set<List<Object>> seen = new HashSet<>();
        return larger.stream()
                .filter(each -> allowed.required().stream().allMatch(part -> part.isHeldBy(each)))
                .flatMap(each -> layout.placements(each).stream())
                .filter(each -> seen.add(List.of(layout.formOf(each), Set.copyOf(each.parts()))))
                .toList();
    }

    /** A network with random values in this ladder, each of a size that matters at its place. */
    @Override
    public Network shaken(Network network, RandomGenerator random) {
        // A switch stands at one band's throw, so that the values are drawn around what the parts really see.
        Case band = bands.get(network.settings().isEmpty() ? bands.size() / 2 : random.nextInt(bands.size()));
        double center = band.band().center();
        List<Part> parts = new ArrayList<>();
        Complex seen = band.band().center() == hertz ? antenna : loadIn(band);
        for (Part part : network.ladder(feed, band.place().setting()).parts()) {
            Part drawn = isLocked(part) ? part : drawn(part, seen, center, random);
            parts.add(drawn);
            seen = Ladder.of(drawn).inputImpedance(center, seen);
        }
        return network.withLadder(feed, new Ladder(parts));
    }

    /** Growing at every node reaches every form. */
    @Override
    public List<Ladder> beside(Ladder ladder) {
        return List.of();
    }

    private Part drawn(Part part, Complex seen, double center, RandomGenerator random) {
        Optional<Required> required = requiring(part);
        if (required.isPresent()) {
            return seen.isNaN() ? part : required.get().drawn(part, seen, center, random);
        }
        if (part.nominal() instanceof Part.Line || part.nominal() instanceof Part.Stub) {
            Cable air = cable(random.nextDouble(0.01, 0.5));
            if (!lines.exist()) {
                return part.withValue(0, air.length());
            }
            Part ideal = part.nominal() instanceof Part.Stub stub
                    ? new Part.Stub(stub.connection(), stub.shorted(), air)
                    : new Part.Line(air);
            return lines.kinds().get(random.nextInt(lines.kinds().size())).like(ideal);
        }
        if (!isReactor(part) || part.vendorOf(0).isPresent() || seen.isNaN()) {
            return part;
        }
        double ohms = Math.clamp(seen.abs(), 1, 1e4) * Math.exp(random.nextDouble(-SCATTER, SCATTER));
        Part drawn =
                Part.withReactance(part.connection(), part.nominal() instanceof Part.Inductor ? ohms : -ohms, center);
        // The narrowest optima have parts that nearly resonate what is behind them.
        Complex behind = Arms.immittance(part.connection(), seen);
        double resonating = -behind.getImaginary() + behind.getReal() * random.nextGaussian() * 2;
        if (random.nextBoolean() && Double.isFinite(resonating)) {
            Part resonant = Arms.single(part.connection(), resonating, center);
            drawn = resonant.getClass() == drawn.getClass() ? resonant : drawn;
        }
        return part.withValue(0, drawn.values().getFirst());
    }

    private List<Ladder> grown(Ladder ladder, BiFunction<Connection, Double, List<List<Part>>> additions) {
        List<Ladder> found = new ArrayList<>();
        Complex seen = antenna;
        for (int node = 0; node <= endOf(ladder); node++) {
            for (Connection connection : Connection.values()) {
                double level =
                        Math.clamp(Math.abs(Arms.immittance(connection, seen).getReal()), 1e-9, 1e9);
                for (List<Part> parts :
                        Double.isNaN(level) ? List.<List<Part>>of() : additions.apply(connection, level)) {
                    List<Part> larger = new ArrayList<>(ladder.parts());
                    larger.addAll(node, parts);
                    found.add(new Ladder(larger));
                }
            }
            if (node == ladder.parts().size()
                    || ladder.parts().get(node) instanceof Part.Transformer
                            && !isLocked(ladder.parts().get(node))) {
                break;
            }
            seen = Ladder.of(ladder.parts().get(node)).inputImpedance(hertz, seen);
        }
        return found;
    }

    private Part trap(Connection connection, double level, double resonance) {
        double omega = 2 * Math.PI * resonance;
        double weak = WEAK * level * Math.max(0.01, Math.abs(hertz / resonance - resonance / hertz));
        double ohms = connection == Connection.SERIES ? weak : 1 / weak;
        return new Part.Trap(connection, ohms / omega, 1 / (ohms * omega));
    }

    /** Lossless line of the source's impedance, so many wavelengths long in air. */
    private Cable cable(double turns) {
        return new Cable(scenario.problem().sourceResistance(), turns * Cable.LIGHT_SPEED / hertz, 1, 0, hertz);
    }

    /** A line or a stub as the stock has it nearest to the source's impedance. */
    private Part stocked(Part ideal) {
        return lines.exist()
                ? lines.nearest(scenario.problem().sourceResistance()).like(ideal)
                : ideal;
    }

    private Complex loadIn(Case band) {
        return layout.lead()
                .inputImpedance(
                        band.band().center(), band.points().at(band.band().center()));
    }

    private boolean isLocked(Part part) {
        return scenario.sites().isLocked(part);
    }

    private static boolean isReactor(Part part) {
        return part.nominal() instanceof Part.Inductor || part.nominal() instanceof Part.Capacitor;
    }
}
