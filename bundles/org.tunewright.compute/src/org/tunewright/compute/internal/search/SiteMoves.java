package org.tunewright.compute.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.fit.Kernel;
import org.tunewright.compute.internal.fit.Variables;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.compute.internal.ports.Multiport;

/** The moves of the sites at an antenna's ports. Each holds an open, a link, an inductor or a capacitor, so there are four to the power of the sites forms. */
final class SiteMoves implements Moves {
    /** Up to this many sites, every pattern of links is tried. */
    static final int FEW = 4;

    /** A part's first reactance, in ohms: from one that is nearly a link to one that is nearly an open. */
    private static final double LEAST_OHMS = 3;

    private static final double MOST_OHMS = 2000;

    /** Steps of a half, between which a descent finds its way. */
    private static final int SCAN_STEPS = 16;

    private final Fitter fitter;
    private final int index;
    private final Layout layout;
    private final double hertz;

    /** The sites that a search may change. */
    private final int[] free;

    /** The parts that {@link #withOne} puts in, which {@link #settled} knows by their identity. */
    private final List<Part> fresh;

    SiteMoves(Fitter fitter, int index) {
        this.fitter = fitter;
        this.index = index;
        layout = fitter.scenario().layout(index);
        hertz = fitter.scenario().problem().goal().center();
        free = IntStream.range(0, layout.slots().size())
                .filter(site -> layout.slots().get(site) instanceof Slot.Port port
                        && port.decided().isEmpty())
                .toArray();
        fresh = List.of(
                Part.withReactance(Connection.SERIES, Multiport.REFERENCE, hertz),
                Part.withReactance(Connection.SERIES, -Multiport.REFERENCE, hertz));
    }

    @Override
    public List<Ladder> roots() {
        IntStream patterns = free.length <= FEW ? IntStream.range(0, 1 << free.length) : IntStream.of(0, -1);
        return patterns.mapToObj(links -> {
                    List<Part> parts = new ArrayList<>(
                            layout.placements(Ladder.EMPTY).getFirst().parts());
                    IntStream.range(0, free.length)
                            .filter(i -> (links >> i & 1) == 1)
                            .forEach(i -> parts.set(free[i], Block.LINK));
                    return new Ladder(parts);
                })
                .toList();
    }

    @Override
    public int sizeOf(Ladder ladder) {
        return (int) sites(ladder, true).count();
    }

    @Override
    public boolean isPlain(Ladder ladder) {
        return true;
    }

    @Override
    public List<Ladder> placed(Ladder ladder) {
        return List.of(ladder);
    }

    @Override
    public List<Ladder> withOne(Ladder ladder) {
        return sites(ladder, false)
                .boxed()
                .flatMap(site -> fresh.stream().map(part -> ladder.replacing(site, part)))
                .toList();
    }

    @Override
    public List<Ladder> withTwo(Ladder ladder) {
        return List.of();
    }

    /** A link put in or taken out, a part of the other kind, or a part moved to another site. With few sites every form has been tried. */
    @Override
    public List<Ladder> beside(Ladder ladder) {
        List<Ladder> found = new ArrayList<>();
        if (free.length > FEW) {
            sites(ladder, false)
                    .forEach(site -> found.add(ladder.replacing(
                            site, ladder.parts().get(site) == Block.LINK ? Block.VACANT : Block.LINK)));
            sites(ladder, true).forEach(site -> {
                Part part = ladder.parts().get(site);
                boolean inductor = part.nominal() instanceof Part.Inductor;
                found.add(ladder.replacing(site, fresh.get(inductor ? 1 : 0)));
                // It leaves behind what it was nearer to.
                Ladder without = ladder.replacing(
                        site, part.impedance(hertz).abs() < Multiport.REFERENCE ? Block.LINK : Block.VACANT);
                sites(ladder, false).forEach(other -> found.add(without.replacing(other, fresh.get(inductor ? 0 : 1))));
            });
        }
        return found;
    }

    @Override
    public List<Ladder> withTrimmer(Ladder ladder) {
        return List.of();
    }

    @Override
    public Network shaken(Network network, RandomGenerator random) {
        List<Part> parts = new ArrayList<>(network.ladders().get(index).parts());
        sites(network.ladders().get(index), true)
                .forEach(site ->
                        parts.set(site, parts.get(site).withValue(0, valueOf(parts.get(site), random.nextDouble()))));
        return network.withLadder(index, new Ladder(parts));
    }

    /** No one value is weak at every port, and a resonance may lie between a start and the best. So the new part's whole range is scanned. */
    @Override
    public Network settled(Network start) {
        List<Part> parts = start.valued();
        int part = IntStream.range(0, parts.size())
                .filter(i -> fresh.stream().anyMatch(each -> each == parts.get(i)))
                .findFirst()
                .orElse(-1);
        if (part < 0) {
            return start;
        }
        Variables variables = fitter.variablesOf(start);
        int slot = IntStream.range(0, variables.start.length)
                .filter(each -> variables.partOf(each) == part)
                .findFirst()
                .orElseThrow();
        Kernel kernel = new Kernel(variables, fitter.rows().starting(1), false);
        double[] logs = variables.start.clone();
        double best = logs[slot];
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= SCAN_STEPS; step++) {
            logs[slot] = Math.clamp(
                    Math.log(valueOf(parts.get(part), (double) step / SCAN_STEPS)),
                    variables.lower[slot],
                    variables.upper[slot]);
            double loss = kernel.evaluate(logs);
            if (loss < least) {
                least = loss;
                best = logs[slot];
            }
        }
        logs[slot] = best;
        return variables.networkAt(logs);
    }

    /** The value of a part of this kind, at a share of the way through the reactances. */
    private double valueOf(Part kind, double share) {
        double ohms = LEAST_OHMS * Math.pow(MOST_OHMS / LEAST_OHMS, share);
        return Part.withReactance(Connection.SERIES, kind.nominal() instanceof Part.Inductor ? ohms : -ohms, hertz)
                .values()
                .getFirst();
    }

    private IntStream sites(Ladder ladder, boolean fitted) {
        return Arrays.stream(free).filter(site -> ladder.parts().get(site) instanceof Block != fitted);
    }
}
