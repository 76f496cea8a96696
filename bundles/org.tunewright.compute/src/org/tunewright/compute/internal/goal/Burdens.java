package org.tunewright.compute.internal.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.internal.layout.Entry;
import org.tunewright.compute.internal.layout.Netlist;
import org.tunewright.compute.internal.ports.DrivenPort;
import org.tunewright.compute.internal.ports.Ending;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.internal.stock.Burden;
import org.tunewright.compute.internal.stock.Drive;
import org.tunewright.compute.internal.stock.Overload;
import org.tunewright.compute.internal.stock.Rating;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** The most that each part of a network bears, over every state, feed and throw. A part of an idle feed bears what the antenna couples into it. */
final class Burdens {

    /** The steps across a band; fewer for each of a lot's many units. */
    private static final int STEPS = 200;

    private static final int LOT_STEPS = 20;

    private final FullScenario scenario;
    private final Network network;
    private final Netlist netlist;
    private final double watts;
    private final Burden[] parts;
    private Burden ofSwitch = Burden.NONE;

    /** Over some cases in which power must pass, in so many steps across each band. */
    Burdens(FullScenario scenario, Network network, List<Case> cases, double watts, int steps) {
        this.watts = watts;
        this.scenario = scenario;
        this.network = network;
        netlist = scenario.setting().netlistOf(network);
        parts = new Burden[network.valued().size()];
        Arrays.fill(parts, Burden.NONE);
        for (Case each : cases) {
            // Where no band holds the limit, the case is its centre alone.
            Sweep load = each.points().size() == 1
                    ? each.points()
                    : Sweep.of(across(each.band(), steps).distinct().toArray(), each.points()::at);
            Response response = each.respond(network, load);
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

    /** The steps across each band for a figure that is reported. */
    static int stepsFor(FullScenario scenario) {
        return scenario.setting().lot() ? LOT_STEPS : STEPS;
    }

    /** The ratings that a network passes at its scenario's power. */
    static List<Overload> overloads(FullScenario scenario, Network network, List<Case> cases, int steps) {
        Drive drive = scenario.drive();
        double hertz = scenario.problem().goal().center();
        List<Rating> ratings = drive.watts() > 0 ? drive.ratingsOf(network, hertz) : List.of();
        List<Part> parts = network.valued();
        IntFunction<List<Rating>> ofPieces =
                i -> i < parts.size() && parts.get(i).nominal() instanceof Device device
                        ? device.components().stream()
                                .map(piece -> ratings.get(i).or(Rating.of(piece, drive.chip(), hertz)))
                                .toList()
                        : List.of();
        if (IntStream.range(0, ratings.size())
                .allMatch(i -> ratings.get(i).equals(Rating.NONE)
                        && ofPieces.apply(i).stream().allMatch(Rating.NONE::equals))) {
            return List.of();
        }
        List<Burden> borne = new Burdens(scenario, network, cases, drive.watts(), steps).all();
        return IntStream.range(0, ratings.size())
                .boxed()
                .flatMap(i -> borne.get(i).pieces().isEmpty()
                        ? ratings.get(i).passedBy(borne.get(i), i)
                        : passedBy(ofPieces.apply(i), borne.get(i).pieces(), i))
                .toList();
    }

    /** Of a two-port's pieces, the worst in each unit counts. */
    private static Stream<Overload> passedBy(List<Rating> ratings, List<Burden> pieces, int part) {
        Set<Unit> told = EnumSet.noneOf(Unit.class);
        return IntStream.range(0, pieces.size())
                .boxed()
                .flatMap(piece -> ratings.get(piece).passedBy(pieces.get(piece), part))
                .sorted(Comparator.comparingDouble(Overload::excess).reversed())
                .filter(worst -> told.add(worst.unit()));
    }

    /** One for each valued part, and then one for the switch if there is any. */
    List<Burden> all() {
        return Stream.concat(
                        Arrays.stream(parts),
                        Stream.of(ofSwitch).filter(any -> !network.settings().isEmpty()))
                .toList();
    }

    private static DoubleStream across(Band band, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(
                        step -> step == steps ? band.high() : band.low() + (band.high() - band.low()) * step / steps);
    }

    private void driven(Place place, double hertz, Complex load, Complex source) {
        Ladder ladder = circuitOf(place.feed(), place.setting()).drivenBy(any -> source);
        Ladder whole = source.getImaginary() == 0
                ? ladder
                : ladder.with(Part.withReactance(Connection.SERIES, source.getImaginary(), hertz));
        share(place.feed(), place.setting(), hertz, Burden.at(whole, hertz, load, source.getReal(), watts));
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
                List<Burden> pieces = Burden.at(
                                ladder.mirrored(),
                                hertz,
                                new Complex(endings.get(port).ohms()),
                                Multiport.REFERENCE,
                                delivered * leaving[port])
                        .reversed();
                // Mirroring has made a part of each pad, and of each piece of a transformer.
                List<Burden> bodies = new ArrayList<>();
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
    private void share(int port, int thrown, double hertz, List<Burden> stresses) {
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
    private void thrown(int setting, double hertz, Burden branch) {
        Switch closed = network.settings().get(setting);
        Complex ohms = closed.part().map(part -> part.impedance(hertz)).orElse(Complex.ZERO);
        double path = ohms.add(closed.onResistance()).abs();
        double whenClosed = path > 0 ? branch.volts() / path : branch.amperes();
        double amperes = closed.closed() ? whenClosed : 0;
        ofSwitch = ofSwitch.max(new Burden(branch.volts(), amperes, amperes * amperes * closed.onResistance() / 2));
        if (closed.part().isPresent()) {
            bear(
                    network.partOfThrow(setting),
                    new Burden(amperes * ohms.abs(), amperes, amperes * amperes * ohms.getReal() / 2));
        }
    }

    private void bear(int part, Burden stress) {
        parts[part] = parts[part].max(stress);
    }
}
