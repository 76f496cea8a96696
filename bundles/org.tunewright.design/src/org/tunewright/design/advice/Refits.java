package org.tunewright.design.advice;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.internal.circuit.StoredModel;
import org.tunewright.compute.internal.goal.Allowance;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.optimise.Refiner;
import org.tunewright.compute.internal.problem.PassBand;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.State;
import org.tunewright.compute.internal.stock.Drive;
import org.tunewright.compute.sweep.Band;

/**
 * One network, fitted again with one thing changed. Its form and its locked parts stay and its other values are free, so
 * each fit takes some hundredths of a second where a search would take seconds.
 */
final class Refits {
    private final FullAssessment exact;
    private final FullScenario free;
    private final IProgressMonitor monitor;
    private final FullAssessment freeValues;
    private final FullAssessment idealParts;

    /** The monitor is only asked whether to stop. */
    Refits(FullAssessment exact, IProgressMonitor monitor) {
        this.exact = exact;
        this.monitor = monitor;
        free = exact.scenario()
                .withAllowed(Allowance.behind(AllowedParts.DEFAULT)
                        .withSites(exact.scenario().sites()))
                // Parts of free values have no numbers, and so no ratings.
                .withDrive(Drive.NONE);
        // A vendor's part has one value only, so what another value would gain shows with the ideal parts.
        freeValues = fit(free, exact.network());
        idealParts = fit(free, freeValues.network().map(part -> free.sites().isLocked(part) ? part : idealised(part)));
    }

    /** The network as it is. */
    FullAssessment exact() {
        return exact;
    }

    /** With its own parts' losses and strays, but any value. Each other change is measured against this. */
    FullAssessment freeValues() {
        return freeValues;
    }

    /** With parts that have neither loss nor strays. */
    FullAssessment idealParts() {
        return idealParts;
    }

    /** One of these networks on the antenna's own terminals, if it has a board. */
    Optional<FullAssessment> withoutBoard(FullAssessment onBoard) {
        return sceneWithoutBoard().map(bare -> fit(bare, onBoard.network()));
    }

    /** The same demands with no board, if there is one. */
    Optional<FullScenario> sceneWithoutBoard() {
        return Optional.of(free.setting())
                .filter(Setting::hasBoard)
                .map(setting -> free.withSetting(setting.withBoards(feed -> Layout.FREE)));
    }

    /** Over the middle half of each band. */
    FullAssessment overHalfTheBands() {
        Setting setting = free.setting();
        Setting narrow = setting.withBands(feed ->
                setting.feeds().get(feed).targets().stream().map(Refits::halved).toList());
        return fit(free.withSetting(narrow), freeValues.network());
    }

    /** On an antenna of the same impedance that radiates all that it takes, if this one is known not to. */
    Optional<FullAssessment> onLosslessAntenna() {
        Setting setting = free.setting();
        if (setting.states().stream().allMatch(state -> state.radiation().isEmpty())) {
            return Optional.empty();
        }
        List<State> states = setting.states().stream()
                .map(state -> new State(state.name(), state.impedance(), state.ports(), Optional.empty(), state.load()))
                .toList();
        return Optional.of(fit(free.withSetting(setting.withStates(states)), freeValues.network()));
    }

    /** Each state with values of its own; none unless the antenna has several. */
    List<FullAssessment> statesAlone() {
        int states = free.setting().states().size();
        return IntStream.range(0, states > 1 && !free.setting().lot() ? states : 0)
                .mapToObj(state -> fit(free.ofState(state), freeValues.network()))
                .toList();
    }

    /** A fit that gives up a stop band has gained nothing, so the start then stays. */
    private FullAssessment fit(FullScenario scenario, Network start) {
        FullAssessment before = FullAssessment.of(scenario, start);
        FullAssessment after = FullAssessment.of(scenario, Refiner.improve(scenario, start, monitor));
        return before.holdsStopBands() && !after.holdsStopBands() ? before : after;
    }

    private static PassBand halved(PassBand pass) {
        double quarter = (pass.band().high() - pass.band().low()) / 4;
        return pass.over(new Band(pass.band().low() + quarter, pass.band().high() - quarter));
    }

    static Part idealised(Part part) {
        return switch (part.nominal()) {
            case Part.Inductor coil -> new Part.Inductor(coil.connection(), coil.henries());
            case Part.Capacitor capacitor -> new Part.Capacitor(capacitor.connection(), capacitor.farads());
            case Part.Trap trap ->
                new Part.Trap(trap.connection(), trap.henries(), trap.farads(), Loss.NONE, Loss.NONE);
            case Part.Line line -> new Part.Line(lossless(line.cable()));
            case Part.Stub stub -> new Part.Stub(stub.connection(), stub.shorted(), lossless(stub.cable()));
            case Device device -> StoredModel.standsInFor(device) ? device : device.withComponents(Refits::idealised);
            default -> part.nominal();
        };
    }

    private static Cable lossless(Cable cable) {
        return new Cable(cable.impedance(), cable.length(), cable.velocityFactor(), 0, cable.lossFrequency());
    }
}
