package org.tunewright.design.builds;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.internal.board.Pcb;
import org.tunewright.compute.internal.builds.Learned;
import org.tunewright.compute.internal.builds.Learning;
import org.tunewright.compute.internal.builds.Pigtail;
import org.tunewright.compute.internal.builds.Soldered;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.Pigtails;
import org.tunewright.design.board.Boards;
import org.tunewright.design.network.Placement;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.stock.CrossSections;
import org.tunewright.model.Build;
import org.tunewright.model.BuiltAntenna;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** Learns from a design's builds. It remembers the last result, since most edits change nothing that it rests on. One thread may use it. */
public final class Learner {
    private Lesson last;
    private Learned learned;

    /** All that a result rests on. */
    private record Lesson(Layout board, List<Soldered> builds, Pigtail pigtail) {
        static Lesson of(Design design, Optional<Pcb> pcb) {
            Builds.requireOneLadder(design);
            Layout board = Boards.layoutOf(design, 0, pcb);
            Pigtail pigtail = Pigtails.of(design.getPortExtension());
            return new Lesson(
                    board,
                    Builds.of(design).stream()
                            .map(build -> solderedOf(design, build, board, pigtail))
                            .toList(),
                    pigtail);
        }
    }

    /** Remembers what was learned elsewhere. A live sweep must not be in it. */
    public void remember(Design design, Learned known) {
        last = Lesson.of(design, CrossSections.pcbOf(design));
        learned = known;
    }

    /**
     * What a design's builds tell; empty if it has none.
     *
     * @param pcb its cross-section, or an equal one that has been solved already
     * @throws InputException if they do not fit its board, or each other
     */
    public Optional<Learned> learn(Design design, Optional<Pcb> pcb, IProgressMonitor monitor) {
        if (design.getAntenna() instanceof BuiltAntenna) {
            Builds.requireSingleEnded(design);
        }
        if (!(design.getAntenna() instanceof BuiltAntenna built)) {
            return Optional.empty();
        }
        Lesson lesson = Lesson.of(design, pcb);
        if (!lesson.equals(last)) {
            Slips slips = new Slips(
                    design,
                    lesson.builds(),
                    (build, elements) -> solderedOf(
                            design,
                            lesson.builds().get(build).name(),
                            elements,
                            lesson.board(),
                            lesson.builds().get(build).measured()));
            learned = Learning.of(lesson.board(), lesson.builds(), lesson.pigtail(), slips, monitor);
            last = lesson;
        }
        return Optional.of(
                built.getPresent() == null
                        ? learned
                        : learned.showing(solderedOf(design, built.getPresent(), lesson.board(), lesson.pigtail())));
    }

    private static Soldered solderedOf(Design design, Build build, Layout board, Pigtail pigtail) {
        return solderedOf(
                design,
                Builds.nameOf(build),
                build.getElements(),
                board,
                pigtail.removeFrom(Antennas.toSweep(build.getSweep().getSamples())));
    }

    private static Soldered solderedOf(Design design, String name, List<Element> held, Layout board, Sweep measured) {
        Ladder ladder = Placement.ladderOf(design, 0, held, Elements::toPart);
        if (board.entriesOf(ladder).isEmpty()) {
            throw new InputException("The parts of the build " + name + " (" + BuildText.of(design, held)
                    + ") do not fit the footprints of the board. Correct its values or the board, or remove it.");
        }
        Iterator<Element> elements = held.iterator();
        return new Soldered(
                name,
                ladder,
                ladder.parts().stream()
                        .map(part -> part == Block.VACANT ? 0 : elements.next().getTolerance() / 100)
                        .toList(),
                measured);
    }
}
