package org.tunewright.compute.tolerance;

import java.util.ArrayList;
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
import org.tunewright.compute.internal.layout.Entry;
import org.tunewright.compute.internal.layout.Netlist;
import org.tunewright.compute.internal.ports.DrivenPort;
import org.tunewright.compute.internal.ports.Ending;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** The most that each part of a network bears, over every state, feed and throw. A part of an idle feed bears what the antenna couples into it. */
final class Stresses {
    private static final int STEPS = 200;

    private final Scenario scenario;
    private final Network network;
    private final Netlist netlist;
    private final double watts;
    private final Stress[] parts;
    private Stress ofSwitch = Stress.NONE;

    Stresses(Assessment assessment, double watts) {
        this.watts = watts;
        scenario = assessment.scenario();
        network = assessment.network();
        netlist = scenario.setting().netlistOf(network);
        parts = new Stress[network.valued().size()];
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
                if (netlist.ports().size() > 1) {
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
        Ladder ladder = circuitOf(place.feed(), place.setting());
        Ladder whole = source.getImaginary() == 0
                ? ladder
                : ladder.with(Part.withReactance(Connection.SERIES, source.getImaginary(), hertz));
        share(place.feed(), place.setting(), hertz, Stress.at(whole, hertz, load, source.getReal(), watts));
    }

    /** The wave that leaves a port drives its ending as a source of the antenna's reference would. */
    private void idle(Place place, double hertz, double delivered) {
        List<Ending> endings = scenario.setting().endingsOf(network, place.setting());
        double[] leaving = new DrivenPort(endings, place.feed(), new double[] {hertz})
                .at(0, scenario.coupling(place, hertz))
                .leaving();
        for (int port = 0; port < endings.size(); port++) {
            if (port != place.feed()) {
                Ladder ladder = circuitOf(port, place.setting());
                List<Stress> pieces = Stress.at(
                                ladder.mirrored(),
                                hertz,
                                new Complex(endings.get(port).ohms()),
                                Multiport.REFERENCE,
                                delivered * leaving[port])
                        .reversed();
                // Mirroring has made a part of each pad, and of each piece of a transformer.
                List<Stress> bodies = new ArrayList<>();
                int piece = 0;
                for (Part part : ladder.parts()) {
                    bodies.add(pieces.get(piece + (part.padCapacitance() > 0 ? 1 : 0)));
                    piece += Ladder.of(part).flattened().parts().size();
                }
                share(port, place.setting(), hertz, bodies);
            }
        }
    }

    private Ladder circuitOf(int port, int thrown) {
        return new Ladder(netlist.entries(port, thrown).stream()
                .map(entry -> entry.content() instanceof Switch closed
                        ? new Entry(entry.slot(), leaky(closed), entry.index())
                        : entry)
                .map(Entry::part)
                .toList());
    }

    /** Behind a perfect open or short nothing flows, and the voltages before it cannot be found from there. */
    private static Switch leaky(Switch ideal) {
        return new Switch(
                ideal.connection(),
                Math.max(ideal.onResistance(), 1e-9),
                Math.max(ideal.offCapacitance(), 1e-24),
                ideal.closed(),
                ideal.part());
    }

    /** Hands the stress on each entry of a port to the part or the switch that it holds. */
    private void share(int port, int thrown, double hertz, List<Stress> stresses) {
        List<Entry> entries = netlist.entries(port, thrown);
        int index = netlist.firstPartOf(port);
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).content() instanceof Switch) {
                thrown(thrown, hertz, stresses.get(i));
            } else if (entries.get(i).isFitted()) {
                bear(index++, stresses.get(i));
            }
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
