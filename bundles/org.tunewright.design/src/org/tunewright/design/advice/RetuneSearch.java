package org.tunewright.design.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.optimise.Optimiser;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.design.Evaluation;
import org.tunewright.design.Networks;

/** Finds new parts for the footprints of a network. An antenna that has moved far leaves the old values in a poorer optimum, so it starts from many. */
final class RetuneSearch {
    /** The random starts for the old kinds of part, and for each other choice of kinds. */
    private static final int STARTS = 24;

    private static final int STARTS_FOR_OTHER_KINDS = 4;
    /** The parts that are also tried as the other kind: each doubles the work. */
    private static final int MOST_TURNED = 6;
    /** The best free fits that are moved onto the stock. */
    private static final int STOCKED = 6;
    /** A part is worth unsoldering if that gains 0.02 dB, and worth turning into the other kind for 0.05 dB; as ratios of power. */
    private static final double WORTH_A_CHANGE = 1.005;

    private static final double WORTH_A_KIND = 1.012;

    private final Scenario scenario;
    private final Scenario free;
    private final Ladder old;
    private final Set<Integer> locked;
    private final IProgressMonitor monitor;
    private final List<Optional<Part>> otherKinds;

    RetuneSearch(Evaluation built, Scenario scenario, IProgressMonitor monitor) {
        this.scenario = scenario;
        this.monitor = monitor;
        free = scenario.withAllowed(
                scenario.allowed().withStandardValues(Optional.empty()).withCatalog(List.of()));
        old = built.ladder();
        locked = Networks.lockedOf(built.design());
        otherKinds = old.parts().stream().map(this::otherKind).toList();
    }

    /** The best that changes one part, or the old network if none gains. */
    Assessment changingOne() {
        Assessment unchanged = Assessment.of(scenario, old);
        return best(unlocked().boxed().flatMap(part -> {
                    Set<Integer> others = IntStream.range(0, old.parts().size())
                            .filter(i -> i != part)
                            .boxed()
                            .collect(Collectors.toSet());
                    return fitted(
                            Stream.concat(
                                            Stream.of(old),
                                            otherKinds.get(part).map(other -> old.replacing(part, other)).stream())
                                    .flatMap(start -> DoubleStream.of(0.1, 0.3, 0.7, 1, 1.4, 3, 10)
                                            .mapToObj(factor -> scaled(start, part, factor))),
                            others);
                }))
                .filter(found -> lossOf(found) * WORTH_A_CHANGE < lossOf(unchanged))
                .orElse(unchanged);
    }

    /** The best of all, with each part left as it is whose change would gain next to nothing. */
    Assessment changingAll(Assessment onePart) {
        RandomGenerator random = new SplittableRandom(1);
        int[] turnable = unlocked()
                .filter(i -> otherKinds.get(i).isPresent())
                .limit(MOST_TURNED)
                .toArray();
        List<Ladder> starts = new ArrayList<>(List.of(onePart.ladder()));
        for (int turned = 0; turned < 1 << turnable.length; turned++) {
            Ladder form = old;
            for (int bit = 0; bit < turnable.length; bit++) {
                form = (turned >> bit & 1) == 0
                        ? form
                        : form.replacing(
                                turnable[bit], otherKinds.get(turnable[bit]).orElseThrow());
            }
            for (int start = 0; start < (turned == 0 ? STARTS : STARTS_FOR_OTHER_KINDS); start++) {
                Ladder shaken = form;
                for (int part : unlocked().toArray()) {
                    // The first start is the old values, and the later ones stray ever further from them.
                    shaken = scaled(shaken, part, Math.exp(random.nextGaussian() * Math.min(1.2, 0.3 * start)));
                }
                starts.add(shaken);
            }
        }
        Assessment best = best(fitted(starts.stream(), locked)).orElse(onePart);
        double bearable = lossOf(best) * WORTH_A_CHANGE;
        Set<Integer> left = new HashSet<>(locked);
        for (int part : unlocked().toArray()) {
            Set<Integer> more = Stream.concat(left.stream(), Stream.of(part)).collect(Collectors.toSet());
            Optional<Assessment> fewer = best(fitted(
                            Stream.of(best.ladder().replacing(part, old.parts().get(part))), more))
                    .filter(found -> lossOf(found) <= bearable);
            if (fewer.isPresent()) {
                best = fewer.get();
                left.add(part);
            }
        }
        return lossOf(onePart) <= bearable ? onePart : best;
    }

    /** The best few distinct fits from some starts, on the stock. */
    private Stream<Assessment> fitted(Stream<Ladder> starts, Set<Integer> fixed) {
        Scenario rough = free.allowed().kit().isPresent() ? free.withAllowed(withoutKit(free.allowed())) : free;
        Set<Long> seen = new HashSet<>();
        return starts
                .filter(start -> scenario.allowed().suitsDirectCurrent(start)
                        || !scenario.allowed().suitsDirectCurrent(old))
                .toList()
                .parallelStream()
                .map(start -> Assessment.of(
                        rough,
                        Optimiser.improve(rough, free.allowed().dress(released(start, fixed), fixed), fixed, monitor)))
                .sorted(Comparator.comparingDouble(this::lossOf))
                .toList()
                .stream()
                .filter(fit -> seen.add(Math.round(1e4 * Math.log(lossOf(fit)))))
                .limit(STOCKED)
                .map(fit -> Assessment.of(scenario, Optimiser.improve(scenario, fit.ladder(), fixed, monitor)));
    }

    /** A kit's losses are in the parts by then, so only its range is left. */
    private AllowedParts withoutKit(AllowedParts allowed) {
        double center = scenario.problem().goal().center();
        return AllowedParts.DEFAULT.withLimits(allowed.range(true, center), allowed.range(false, center));
    }

    /** A vendor's part has one value, so with a stock of others it is fitted as a plain part of its Q. */
    private Ladder released(Ladder ladder, Set<Integer> fixed) {
        double center = scenario.problem().goal().center();
        return new Ladder(IntStream.range(0, ladder.parts().size())
                .mapToObj(i -> {
                    Part part = ladder.parts().get(i);
                    if (fixed.contains(i)
                            || !(part instanceof Part.Real real)
                            || real.vendor().isEmpty()) {
                        return part;
                    }
                    Loss loss = Loss.ofQ(real.vendor().get().q(center));
                    double value = part.values().getFirst();
                    return Part.Real.of(
                            real.vendor().get().inductor()
                                    ? new Part.Inductor(part.connection(), value, loss)
                                    : new Part.Capacitor(part.connection(), value, loss),
                            0,
                            part.padCapacitance(),
                            Optional.empty());
                })
                .toList());
    }

    private Optional<Assessment> best(Stream<Assessment> fits) {
        return fits.min(Comparator.comparingDouble(fit -> lossOf(fit)
                * Math.pow(
                        WORTH_A_KIND,
                        IntStream.range(0, old.parts().size())
                                .filter(i -> old.parts().get(i).nominal().getClass()
                                        != fit.ladder().parts().get(i).nominal().getClass())
                                .count())));
    }

    /** The available over the delivered power, as the cost has it. */
    private double lossOf(Assessment fit) {
        return 1
                + Reflection.lossRatio(
                        Math.max(1, fit.cost() * fit.problem().goal().vswrLimit()));
    }

    /** A capacitor for an inductor or the reverse, if the kit, the rules or another part says what its losses would be. */
    private Optional<Part> otherKind(Part part) {
        double center = scenario.problem().goal().center();
        if (!(part.nominal() instanceof Part.Inductor || part.nominal() instanceof Part.Capacitor)
                || part.padCapacitance() > 0) {
            return Optional.empty();
        }
        Part plain = Part.withReactance(
                part.connection(), -part.nominal().impedance(center).getImaginary(), center);
        Optional<Loss> known = old.parts().stream()
                .filter(other -> other.getClass() == plain.getClass())
                .map(other -> other instanceof Part.Inductor coil ? coil.loss() : ((Part.Capacitor) other).loss())
                .findFirst();
        if (known.isPresent()) {
            double value = plain.values().getFirst();
            return Optional.of(
                    plain instanceof Part.Inductor
                            ? new Part.Inductor(part.connection(), value, known.get())
                            : new Part.Capacitor(part.connection(), value, known.get()));
        }
        Part dressed =
                scenario.allowed().dress(Ladder.of(plain), Set.of()).parts().getFirst();
        return Optional.of(dressed)
                .filter(other -> (!other.lossless() || old.lossless())
                        && scenario.allowed().admitsFormOf(Ladder.of(other)));
    }

    private IntStream unlocked() {
        return IntStream.range(0, old.parts().size()).filter(i -> !locked.contains(i));
    }

    private static Ladder scaled(Ladder ladder, int index, double factor) {
        Part part = ladder.parts().get(index);
        return ladder.replacing(index, part.withValue(0, part.values().getFirst() * factor));
    }
}
