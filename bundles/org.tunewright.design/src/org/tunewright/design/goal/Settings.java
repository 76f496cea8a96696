package org.tunewright.design.goal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.builds.Pigtail;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.internal.problem.Feed;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.Source;
import org.tunewright.compute.internal.problem.State;
import org.tunewright.compute.internal.problem.StopBand;
import org.tunewright.compute.internal.problem.Switching;
import org.tunewright.compute.internal.table.Tabulated;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.CircuitText;
import org.tunewright.design.antenna.Circuits;
import org.tunewright.design.antenna.ImpedanceText;
import org.tunewright.design.antenna.Pigtails;
import org.tunewright.design.antenna.Ports;
import org.tunewright.design.board.Boards;
import org.tunewright.design.board.PortSites;
import org.tunewright.design.network.Networks;
import org.tunewright.model.Antenna;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.RejectedBand;
import org.tunewright.model.SweepAntenna;

/** Translates between a design and the engine's {@link Setting}: its states, source, feeds, stop bands and switch. */
public final class Settings {
    private Settings() {}

    /** The antenna in each of its states: the design's own, and then the further ones. */
    public static List<Antenna> statesOf(Design design) {
        return Stream.<Antenna>concat(Stream.of(design.getAntenna()), design.getStates().stream())
                .toList();
    }

    /** What each state is called. Those of one name are told apart by their folders, or else by their numbers. */
    public static List<String> labelsOf(Design design) {
        List<Antenna> states = statesOf(design);
        List<String> byFolder = unique(
                states.stream().map(Antenna::getName).toList(),
                state -> states.get(state) instanceof SweepAntenna linked
                                && linked.getFile().matches(".*[^./]/[^/]*")
                        ? linked.getFile().replaceFirst("^(?:.*/)?([^/]+/)[^/]*$", "$1") + linked.getName()
                        : states.get(state).getName());
        return unique(byFolder, state -> byFolder.get(state) + " " + (state + 1));
    }

    private static List<String> unique(List<String> names, IntFunction<String> otherwise) {
        Map<String, Long> counts = names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        return IntStream.range(0, names.size())
                .mapToObj(i -> counts.get(names.get(i)) > 1 ? otherwise.apply(i) : names.get(i))
                .toList();
    }

    /** Whether a design is one ladder between one impedance and one resistance, and no more. */
    public static boolean isPlain(Design design) {
        return !Feeds.makeASystem(design)
                && design.getStates().isEmpty()
                && design.getAntenna().getEfficiency() == null
                && design.getSource().getData() == null
                && design.getSource().getCircuit() == null
                && design.getSource().getReactance() == 0
                && design.getGoal().getStopBands().isEmpty();
    }

    /** The stop bands. */
    public static List<StopBand> stopBandsOf(Design design) {
        return design.getGoal().getStopBands().stream()
                .map(stop -> new StopBand(new Band(stop.getLow(), stop.getHigh()), stop.getRejection()))
                .toList();
    }

    /** Replaces the stop bands. */
    public static void setStopBands(Design design, List<StopBand> stopBands) {
        design.getGoal().getStopBands().clear();
        for (StopBand stop : stopBands) {
            RejectedBand stored = DesignFactory.eINSTANCE.createRejectedBand();
            stored.setLow(stop.band().low());
            stored.setHigh(stop.band().high());
            stored.setRejection(stop.rejectionDb());
            design.getGoal().getStopBands().add(stored);
        }
    }

    /** The source, with its own impedance even if the design gives the load that it wants. Of a balanced one it is the half that a leg sees. */
    public static Source sourceOf(Design design) {
        Source whole = wholeSourceOf(design);
        return new Source(
                whole.ohms().divide(Legs.of(design)), whole.data().map(data -> Legs.share(design, data)), whole.name());
    }

    private static Source wholeSourceOf(Design design) {
        double sign = design.getSource().isWantedLoad() ? -1 : 1;
        Source typed = Source.of(
                design.getSource().getResistance(), sign * design.getSource().getReactance() + 0.0);
        if (design.getSource().getData() == null && design.getSource().getCircuit() == null) {
            return typed;
        }
        Sweep data = design.getSource().getData() != null
                ? Antennas.toSweep(design.getSource().getData().getSamples())
                : Circuits.sweepOf(design.getSource().getCircuit(), Optional.of(design));
        return new Source(
                typed.ohms(),
                Optional.of(
                        design.getSource().isWantedLoad()
                                ? Sweep.of(
                                        data.frequencies(),
                                        hertz -> data.at(hertz).conjugate())
                                : data),
                sourceAsGiven(design));
    }

    /** Gives a design a typed source, such as {@code 50}, {@code 13-j126} or {@code 1.8kohm||1.1pF}, in place of any file. */
    public static void setSource(Design design, String text) {
        if (CircuitText.isOne(text)) {
            design.getSource().setCircuit(CircuitText.parse(text));
            design.getSource().setReactance(0);
            design.getSource().setData(null);
            return;
        }
        Complex ohms = ImpedanceText.isOne(text) ? ImpedanceText.parse(text) : new Complex(Unit.OHM.parse(text));
        design.getSource().setResistance(InputException.requirePositive("source resistance", ohms.getReal()));
        design.getSource().setReactance(ohms.getImaginary());
        design.getSource().setCircuit(null);
        design.getSource().setData(null);
    }

    /** The source as it was given: its file's name, or a text that {@link #setSource} reads. */
    public static String sourceAsGiven(Design design) {
        if (design.getSource().getData() != null) {
            return nameOf(design.getSource().getData());
        }
        return design.getSource().getCircuit() == null
                ? ImpedanceText.format(new Complex(
                        design.getSource().getResistance(), design.getSource().getReactance()))
                : CircuitText.of(design.getSource().getCircuit());
    }

    /** The source's own impedance in words. */
    public static String describeSource(Design design) {
        String relation = design.getSource().isWantedLoad() ? "conjugate of " : "";
        String source =
                design.getSource().getData() != null || design.getSource().getCircuit() != null
                        ? relation + sourceAsGiven(design)
                        : ImpedanceText.format(wholeSourceOf(design).ohms());
        return source + (design.isBalanced() ? ", balanced" : "");
    }

    /**
     * The setting of a design.
     * @param first the impedance of its first state, at the antenna's terminals
     * @param boards gives each feed's
     * @throws InputException if its parts do not suit each other
     */
    public static Setting of(Design design, Sweep first, IntFunction<Layout> boards) {
        Legs.check(design);
        List<Feed> feeds = Feeds.of(design);
        Pigtail line = Pigtails.of(design.getPortExtension());
        if (Feeds.nameAnyPort(design) && !line.isNone()) {
            throw new InputException(
                    "A feed line can be removed from one port alone, and the design has feeds. Extend the ports on the analyser.");
        }
        line.fixture()
                .ifPresent(fixture -> design.getGoal()
                        .getBands()
                        .forEach(band -> fixture.requireValidIn(new Band(band.getLow(), band.getHigh()))));
        List<State> states = statesOf(design).stream()
                .map(antenna -> {
                    Sweep sweep = antenna == design.getAntenna()
                            ? first
                            : Legs.share(
                                    design, line.removeFrom(Antennas.toSweep(((SweepAntenna) antenna).getSamples())));
                    Optional<Multiport> ports = Feeds.nameAnyPort(design)
                            ? Optional.of(Ports.of(design, antenna, sweep))
                            : Optional.empty();
                    int port = feeds.getFirst().port();
                    return new State(
                            nameOf(antenna),
                            ports.filter(data -> port > 0 && port <= data.ports())
                                    .map(data -> data.impedance(port - 1))
                                    .orElse(sweep),
                            ports,
                            radiationOf(antenna),
                            Ports.loadOf(design, antenna));
                })
                .toList();
        return new Setting(
                states,
                sourceOf(design),
                IntStream.range(0, feeds.size())
                        .mapToObj(feed ->
                                new Feed(feeds.get(feed).port(), feeds.get(feed).targets(), boards.apply(feed)))
                        .toList(),
                stopBandsOf(design),
                Networks.switchOf(design)
                        .map(found -> new Switching(
                                found.getAperturePort(), found.getOnResistance(), found.getOffCapacitance())),
                PortSites.useOf(design),
                design.isLot());
    }

    /** Whether two designs pose the same question, whatever their networks. */
    public static boolean areAlike(Design first, Design second) {
        // In one comparison, so that the builds' parts must be on the same footprints.
        return EcoreUtil.equals(questionOf(first), questionOf(second))
                && numbersOf(first).equals(numbersOf(second));
    }

    private static List<EObject> questionOf(Design design) {
        // The kit gives the size of the pads.
        return Stream.<Stream<? extends EObject>>of(
                        Stream.of(
                                design.getGoal(),
                                design.getSource(),
                                design.getBoard(),
                                design.getPortExtension(),
                                design.getAntenna()),
                        design.getStates().stream(),
                        Stream.ofNullable(design.getKit()).filter(any -> Boards.isCircuit(design)))
                .<EObject>flatMap(each -> each)
                .toList();
    }

    private static List<Object> numbersOf(Design design) {
        return List.of(
                design.isBalanced(),
                design.isLot(),
                Networks.switchOf(design)
                        .map(found ->
                                List.of(found.getAperturePort(), found.getOnResistance(), found.getOffCapacitance())));
    }

    private static Optional<State.Radiation> radiationOf(Antenna antenna) {
        return Optional.ofNullable(antenna.getEfficiency())
                .map(data -> new State.Radiation(
                        fileName(data.getFile(), "the design"),
                        new Tabulated(
                                data.getSamples().column(0), data.getSamples().column(1))));
    }

    private static String nameOf(Antenna antenna) {
        return fileName(antenna instanceof SweepAntenna measured ? measured.getFile() : "", antenna.getName());
    }

    private static String fileName(String link, String otherwise) {
        return link.isEmpty() ? otherwise : link.substring(link.lastIndexOf('/') + 1);
    }
}
