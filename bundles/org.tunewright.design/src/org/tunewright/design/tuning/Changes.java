package org.tunewright.design.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.fit.Fitter;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.optimise.Refiner;
import org.tunewright.compute.internal.search.Compliance;
import org.tunewright.compute.internal.search.Effort;
import org.tunewright.compute.internal.search.FormSearch;
import org.tunewright.compute.internal.stock.Shelf;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Overloads;

/** Weighs new parts for the footprints of a built network against the work of soldering them. An antenna that has moved far leaves the old values in a poorer optimum, so it lets the search start from many. */
final class Changes {
    /** The random starts of each choice of kinds. The best choices get more. */
    private static final int STARTS = 6;
    /** The parts that are also tried as the other kind: each doubles the work. */
    private static final int MOST_TURNED = 6;

    /** The best free fits that are moved onto the stock. */
    private static final int STOCKED = 6;

    /** A part is worth unsoldering if that gains 0.02 dB, and worth turning into the other kind for 0.05 dB; as ratios of power. */
    private static final double WORTH_A_CHANGE = 1.005;

    private static final double WORTH_A_KIND = 1.012;

    private final FullScenario scenario;
    private final Fitter fitter;
    private final Network built;
    private final List<Part> old;
    private final List<Integer> unlocked;
    private final IProgressMonitor monitor;

    Changes(Evaluation evaluation, FullScenario scenario, IProgressMonitor monitor) {
        this.scenario = scenario;
        this.monitor = monitor;
        fitter = new Fitter(scenario, monitor);
        built = evaluation.network();
        old = built.valued();
        unlocked = IntStream.range(0, old.size())
                .filter(i -> !scenario.sites().isLocked(old.get(i)))
                .boxed()
                .toList();
    }

    /** The best that changes one part, or the old network if none gains. */
    FullAssessment changingOne() {
        FullAssessment unchanged = FullAssessment.of(scenario, built);
        return best(unlocked.stream().flatMap(part -> searched(List.of(part))))
                .filter(found -> lossOf(found) * WORTH_A_CHANGE < lossOf(unchanged))
                .orElse(unchanged);
    }

    /** The best of all, with each part left as it is whose change would gain next to nothing, if it is within the limits. */
    FullAssessment changingAll(FullAssessment onePart) {
        FullAssessment best = best(searched(unlocked)).orElse(onePart);
        double bearable = lossOf(best) * WORTH_A_CHANGE;
        List<Integer> changing = unlocked;
        for (int part : unlocked.stream()
                .filter(i -> scenario.stock().spans(old.get(i)))
                .toList()) {
            List<Integer> others = changing.stream().filter(i -> i != part).toList();
            FullAssessment fewer = stocked(released(replacing(best.network(), part, old.get(part)), others), others);
            if (lossOf(fewer) <= bearable && suitsDirectCurrent(fewer.network())) {
                best = fewer;
                changing = others;
            }
        }
        boolean withinLimits =
                unlocked.stream().map(onePart.network().valued()::get).allMatch(scenario.stock()::spans);
        return withinLimits && lossOf(onePart) <= bearable ? onePart : best;
    }

    /** The best few networks on the stock in which only some parts change, each in its value or in its kind too. */
    private Stream<FullAssessment> searched(List<Integer> changing) {
        List<Network> forms = new ArrayList<>(List.of(built));
        for (int part : changing.stream().limit(MOST_TURNED).toList()) {
            otherKind(old.get(part))
                    .ifPresent(other -> forms.addAll(forms.stream()
                            .map(form -> replacing(form, part, other))
                            .toList()));
        }
        List<Ladder> ladders = forms.stream()
                .filter(this::suitsDirectCurrent)
                .map(form -> released(form, changing).ladders().getFirst())
                .toList();
        return new FormSearch(fitter.with(lockingAllBut(changing)), Effort.ofStarts(STARTS))
                .fit(ladders).stream().limit(STOCKED).map(fit -> stocked(fit.network(), changing));
    }

    private FullAssessment stocked(Network start, List<Integer> changing) {
        return FullAssessment.of(scenario, Refiner.improve(lockingAllBut(changing), start, monitor));
    }

    private FullScenario lockingAllBut(List<Integer> changing) {
        List<Part> staying = IntStream.range(0, old.size())
                .filter(i -> !changing.contains(i))
                .mapToObj(old::get)
                .toList();
        return scenario.locking(staying);
    }

    /** A network that was built against the rule is not held to it. */
    private boolean suitsDirectCurrent(Network network) {
        Compliance rules = new Compliance(scenario);
        return rules.suitsDirectCurrent(network) || !rules.suitsDirectCurrent(built);
    }

    /** A vendor's part has one value, so one that may change is fitted as a plain part of its Q. */
    private Network released(Network network, List<Integer> changing) {
        List<Part> parts = new ArrayList<>(network.valued());
        for (int i : changing) {
            if (parts.get(i) instanceof Part.Real real && real.vendor().isPresent()) {
                Loss loss =
                        Loss.ofQ(real.vendor().get().q(scenario.problem().goal().center()));
                parts.set(
                        i,
                        Part.Real.of(Shelf.withLoss(real.nominal(), loss), 0, real.padCapacitance(), Optional.empty()));
            }
        }
        return network.withValued(parts);
    }

    private Optional<FullAssessment> best(Stream<FullAssessment> fits) {
        return fits.min(Comparator.comparingDouble(fit -> {
            List<Part> parts = fit.network().valued();
            long turned = unlocked.stream()
                    .filter(i -> old.get(i).nominal().getClass()
                            != parts.get(i).nominal().getClass())
                    .count();
            return lossOf(fit) * Math.pow(WORTH_A_KIND, turned);
        }));
    }

    /** The available over the delivered power, as the cost has it. */
    private double lossOf(FullAssessment fit) {
        double loss = 1
                + Reflection.lossRatio(
                        Math.max(1, fit.cost() * fit.problem().goal().vswrLimit()));
        // A network that passes a rating counts with the power that it may be given.
        return loss / Overloads.bearableShare(fit);
    }

    /** A capacitor for an inductor or the reverse, if the stock or another part says what its losses would be. */
    private Optional<Part> otherKind(Part part) {
        if (scenario.stock().shelfOf(part).isEmpty() || part.padCapacitance() > 0) {
            return Optional.empty();
        }
        double center = scenario.problem().goal().center();
        double reactance = part.nominal().impedance(center).getImaginary();
        Part ideal = Part.withReactance(part.connection(), -reactance, center);
        return withKnownLoss(ideal).filter(scenario.stock()::hasKindsOf);
    }

    /** An ideal part among lossy ones would win by being ideal, so a kind whose loss nothing tells is not tried. */
    private Optional<Part> withKnownLoss(Part ideal) {
        // A part of that kind on the board shows best what the user would solder.
        for (Part soldered : old) {
            if (soldered instanceof Part.Inductor coil && ideal instanceof Part.Inductor) {
                return Optional.of(Shelf.withLoss(ideal, coil.loss()));
            }
            if (soldered instanceof Part.Capacitor plates && ideal instanceof Part.Capacitor) {
                return Optional.of(Shelf.withLoss(ideal, plates.loss()));
            }
        }
        Part stocked = scenario.stock().dress(ideal);
        boolean flatters = stocked.lossless() && !old.stream().allMatch(Part::lossless);
        return flatters ? Optional.empty() : Optional.of(stocked);
    }

    private static Network replacing(Network network, int index, Part part) {
        List<Part> parts = new ArrayList<>(network.valued());
        parts.set(index, part);
        return network.withValued(parts);
    }
}
