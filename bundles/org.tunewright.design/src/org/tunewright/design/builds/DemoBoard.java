package org.tunewright.design.builds;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.internal.board.Pcb;
import org.tunewright.compute.internal.builds.Pigtail;
import org.tunewright.compute.internal.layout.Entry;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.internal.sweep.FeedLine;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Pigtails;
import org.tunewright.design.board.Boards;
import org.tunewright.design.network.Placement;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.stock.CrossSections;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/**
 * A design's board and feed line as the simulated analyser has them: what they make of an antenna's sweep. Like a real board
 * it is not quite as drawn, so that a first build misses and a second has something to teach. One thread may use it.
 */
public final class DemoBoard implements UnaryOperator<Sweep> {
    /** Its pads, and its vias and links, are so many times the stated ones. */
    private static final double PADS = 1.5;

    private static final double VIAS = 1.4;

    /** A connector that nobody stated, of about 6 mm. */
    private static final Pigtail CONNECTOR =
            new Pigtail(new FeedLine(30e-12, 0, 1e9, Multiport.REFERENCE), Optional.empty());

    /** That of a small analyser, in each part of the reflection. */
    private static final double NOISE = 0.001;

    private final Design design;
    private final List<Element> soldered;
    private final Optional<Pcb> pcb;

    /**
     * Takes copies.
     *
     * @throws InputException if the design has several ports or a switch
     */
    public DemoBoard(Design design, List<Element> soldered) {
        Builds.requireOneLadder(design);
        this.design = EcoreUtil.copy(design);
        this.soldered = List.copyOf(EcoreUtil.copyAll(soldered));
        pcb = CrossSections.pcbOf(design);
    }

    @Override
    public Sweep apply(Sweep antenna) {
        Ladder circuit = new Ladder(Boards.layoutOf(design, 0, pcb)
                .scaled(PADS, VIAS)
                .entriesOf(Placement.ladderOf(design, 0, soldered, Elements::toPart))
                .orElseThrow(() -> new InputException("The soldered parts do not fit the footprints of the board."))
                .stream()
                .map(Entry::part)
                .toList());
        Sweep atBoard = Sweep.of(
                circuit.covered(antenna).frequencies(), hertz -> circuit.inputImpedance(hertz, antenna.at(hertz)));
        Sweep shown = Pigtails.of(design.getPortExtension()).addTo(CONNECTOR.addTo(atBoard));
        // The same build gives the same file, so that a rehearsal can be repeated.
        Random random = new Random(BuildText.of(design, soldered).hashCode());
        return Sweep.of(
                shown.frequencies(),
                hertz -> Reflection.impedance(
                        Reflection.of(shown.at(hertz), Multiport.REFERENCE)
                                .add(new Complex(random.nextGaussian(), random.nextGaussian()).multiply(NOISE)),
                        Multiport.REFERENCE));
    }
}
