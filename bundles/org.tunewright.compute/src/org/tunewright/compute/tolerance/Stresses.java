package org.tunewright.compute.tolerance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.goal.Assessment;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.ports.DrivenPort;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/** The most that each part of a network bears, over every state, feed and throw. A part of an idle feed bears what the antenna couples into it. */
final class Stresses {
    private static final int STEPS = 200;

    private final Scenario scenario;
    private final Network network;
    private final double watts;
    private final Stress[] parts;
    private Stress ofSwitch = Stress.NONE;

    Stresses(Assessment assessment, double watts) {
        this.watts = watts;
        scenario = assessment.scenario();
        network = assessment.network();
        parts = new Stress[assessment.ladder().parts().size()];
        Arrays.fill(parts, Stress.NONE);
        if (scenario.cases().isEmpty()) {
            Problem problem = assessment.problem();
            (assessment.bands().isEmpty()
                            ? DoubleStream.of(problem.goal().center())
                            : across(assessment.bands().getFirst()))
                    .forEach(hertz -> driven(
                            Place.FIRST, hertz, problem.antenna().at(hertz), new Complex(problem.sourceResistance())));
        }
        for (Case each : scenario.cases().stream().filter(Case::isMatch).toList()) {
            Response response =
                    each.respond(network, Sweep.of(across(each.band()).toArray(), each.points()::at));
            for (int i = 0; i < response.size(); i++) {
                driven(
                        each.place(),
                        response.frequency(i),
                        response.antenna().impedance(i),
                        response.surroundings().source(response.frequency(i)));
                if (network.ladders().size() > 1 || scenario.setting().hasAperture()) {
                    idle(each.place(), response.frequency(i), watts * response.delivered(i));
                }
            }
        }
    }

    List<Stress> ofParts() {
        return List.of(parts);
    }

    Stress ofSwitch() {
        return ofSwitch;
    }

    private static DoubleStream across(Band band) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(
                        step -> step == STEPS ? band.high() : band.low() + (band.high() - band.low()) * step / STEPS);
    }

    private void driven(Place place, double hertz, Complex load, Complex source) {
        Ladder ladder = network.ladder(place.feed(), place.setting());
        List<Stress> stresses = Stress.at(
                source.getImaginary() == 0
                        ? ladder
                        : ladder.with(Part.withReactance(Connection.SERIES, source.getImaginary(), hertz)),
                hertz,
                load,
                source.getReal(),
                watts);
        int index = network.firstPartOf(place.feed());
        for (int i = 0; i < ladder.parts().size(); i++) {
            if (ladder.parts().get(i) instanceof Switch) {
                thrown(place.setting(), hertz, stresses.get(i));
            } else {
                bear(index++, stresses.get(i));
            }
        }
    }

    /** The wave that leaves a port drives its ending as a source of the antenna's reference would. */
    private void idle(Place place, double hertz, double delivered) {
        Setting setting = scenario.setting();
        double[] leaving = new DrivenPort(
                        setting.endingsOf(network, place.setting()), place.feed(), new double[] {hertz})
                .at(0, scenario.coupling(place, hertz))
                .leaving();
        for (int feed = 0; feed < network.ladders().size(); feed++) {
            if (feed != place.feed()) {
                Ladder ladder = network.ladders().get(feed);
                List<Stress> pieces = Stress.at(
                                ladder.mirrored(),
                                hertz,
                                new Complex(setting.source().idleOhms()),
                                Multiport.REFERENCE,
                                delivered * leaving[feed])
                        .reversed();
                int piece = 0;
                for (int i = 0; i < ladder.parts().size(); i++) {
                    Part part = ladder.parts().get(i);
                    bear(network.firstPartOf(feed) + i, pieces.get(piece + (part.padCapacitance() > 0 ? 1 : 0)));
                    piece += Ladder.of(part).flattened().parts().size();
                }
            }
        }
        if (setting.hasAperture()) {
            Ladder ending = Ladder.of(network.settings().get(place.setting()).in(Connection.SHUNT));
            thrown(
                    place.setting(),
                    hertz,
                    Stress.at(
                                    ending,
                                    hertz,
                                    Reflection.OPEN,
                                    Multiport.REFERENCE,
                                    delivered * leaving[leaving.length - 1])
                            .getFirst());
        }
    }

    /** The voltage across the whole branch drives the closed throw through the on-resistance. */
    private void thrown(int setting, double hertz, Stress branch) {
        Switch closed = network.settings().get(setting);
        Complex ohms = closed.part().map(part -> part.impedance(hertz)).orElse(Complex.ZERO);
        double path = ohms.add(closed.onResistance()).abs();
        double whenClosed = path > 0 ? branch.volts() / path : branch.amperes();
        double amperes = closed.closed() ? whenClosed : 0;
        ofSwitch = ofSwitch.max(new Stress(branch.volts(), amperes, amperes * amperes * closed.onResistance() / 2));
        if (closed.part().isPresent()) {
            bear(
                    network.partOfThrow(setting),
                    new Stress(amperes * ohms.abs(), amperes, amperes * amperes * ohms.getReal() / 2));
        }
    }

    private void bear(int part, Stress stress) {
        parts[part] = parts[part].max(stress);
    }
}
