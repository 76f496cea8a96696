package org.tunewright.design.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.goal.DirectCurrent;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.kicad.Biases;
import org.tunewright.design.kicad.DrawnBoard;
import org.tunewright.design.kicad.Packages;
import org.tunewright.design.kicad.Roles;
import org.tunewright.design.network.Placement;
import org.tunewright.design.parts.Elements;
import org.tunewright.model.Design;
import org.tunewright.model.DrawnFootprint;
import org.tunewright.model.DrawnKind;
import org.tunewright.model.Element;

/** What a network does to the radio's pin that the layout, as it is drawn, did not. No figure of the match shows these. */
public final class PinHazards {
    /** A smaller loss of rejection, in dB, is within what the models know at a harmonic. */
    private static final double NOTICEABLE = 1;

    private PinHazards() {}

    /** The warnings for a network on a design's layout, with those of parts that miss their pads. Without a layout there are none. */
    public static List<String> of(Design design, FullAssessment answer) {
        return Stream.of(
                        Biases.harmsOf(design, answer.network()).stream()
                                .map(harm -> harm + ". Do not build this: recommend again.")
                                .toList(),
                        ofPin(design, answer),
                        Packages.misfitsOf(design, answer.network()))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> ofPin(Design design, FullAssessment answer) {
        Optional<List<Element>> drawn =
                Optional.ofNullable(design.getBoard().getLayout()).flatMap(any -> DrawnBoard.drawnElements(design));
        if (drawn.isEmpty() || answer.bands().isEmpty()) {
            return List.of();
        }
        Setting setting = answer.scenario().setting();
        Network before = setting.bare().withLadder(0, Placement.ladderOf(design, 0, drawn.get(), Elements::toPart));
        List<String> warnings = new ArrayList<>(ofDirectCurrent(design, before, answer.network()));
        // Footprints that were all empty were no filter, whatever their strays did.
        if (DrawnBoard.asDrawn(design).isPresent()) {
            List<String> harmonics = Stream.of(2, 3)
                    .flatMap(order ->
                            answer.bands().stream().flatMap(band -> lowered(order, band, answer, before).stream()))
                    .toList();
            if (!harmonics.isEmpty()) {
                warnings.add(
                        "This filters harmonics less than the board as drawn: into 50 ohms, "
                                + String.join(", and ", harmonics)
                                + ". Keep the filter's parts (--keep), or ask for that rejection as a stop band (--stop-band).");
            }
        }
        return warnings;
    }

    private static List<String> ofDirectCurrent(Design design, Network before, Network after) {
        List<DrawnFootprint> all = Roles.footprintsOf(design.getBoard().getLayout());
        List<DrawnFootprint> beyond =
                all.subList(Math.min(all.size(), DrawnBoard.placesOf(design).size()), all.size());
        List<Part> radio = beyond.stream()
                .filter(each -> Roles.hasPart(each) && each.getKind() != DrawnKind.UNKNOWN)
                .map(each -> DrawnBoard.partOf(design, each))
                .toList();
        List<Part> old = Stream.concat(before.valued().stream(), radio.stream()).toList();
        List<Part> now = Stream.concat(after.valued().stream(), radio.stream()).toList();
        List<String> warnings = new ArrayList<>();
        String remedy = " If the pin carries a bias, ask for a DC block (--dc-block).";
        if (old.stream().anyMatch(PinHazards::blocks) && now.stream().noneMatch(PinHazards::blocks)) {
            warnings.add("This removes the DC block between the antenna and "
                    + design.getBoard().getLayout().getRadio() + "." + remedy);
        }
        if (design.getBoard().getLayout().isEndsAtChip() && grounds(now) && !grounds(old)) {
            warnings.add(
                    "This grounds the pin of " + design.getBoard().getLayout().getRadio()
                            + " at DC through a part in shunt, and the board as drawn does not." + remedy);
        }
        return warnings;
    }

    private static boolean blocks(Part part) {
        return part.nominal() instanceof Part.Capacitor && part.connection() == Connection.SERIES;
    }

    /** Whether the source's end of some parts has a path to ground. The rule is stated for the antenna's end. */
    private static boolean grounds(List<Part> fromAntenna) {
        return DirectCurrent.GROUND.isMetBy(new Ladder(fromAntenna.reversed()));
    }

    private static Optional<String> lowered(int order, Band band, FullAssessment answer, Network before) {
        Band harmonic = new Band(order * band.low(), order * band.high());
        double old = rejectionDb(answer, before, harmonic);
        double now = rejectionDb(answer, answer.network(), harmonic);
        return Optional.of((order == 2 ? "the second is " : "the third is ") + Unit.fixed(now, 1) + " dB down at "
                        + Unit.HERTZ.format(harmonic.center(), 4) + " in place of " + Unit.fixed(old, 1) + " dB")
                .filter(any -> old - now > NOTICEABLE);
    }

    /** The least in a band, as a conducted test shows it. Few sweeps of an antenna reach its harmonics. */
    private static double rejectionDb(FullAssessment answer, Network network, Band band) {
        Response response = answer.scenario()
                .setting()
                .netlistOf(network)
                .ladder(0, 0)
                .respond(Sweep.of(band, 5, hertz -> new Complex(Multiport.REFERENCE)), Multiport.REFERENCE);
        return -10
                * Math.log10(IntStream.range(0, response.size())
                        .mapToDouble(response::delivered)
                        .max()
                        .orElseThrow());
    }
}
