package org.tunewright.design.advice;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.circuit.Network;
import org.tunewright.design.board.Footprints;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.kicad.DrawnBoard;
import org.tunewright.model.Build;
import org.tunewright.model.BuiltAntenna;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/**
 * The network that is there before anything is changed: the last build, or a layout as it is drawn. An answer is weighed
 * against it.
 *
 * @param soldered whether it is a build, so that each change is work at the bench
 * @param evaluation of the design with that network
 */
public record Standing(boolean soldered, Evaluation evaluation) {
    /** That of a design with builds, or with a layout on which a part was freed. */
    public static Optional<Standing> of(Evaluation subject, IProgressMonitor monitor) {
        Design design = subject.design();
        boolean soldered = design.getAntenna() instanceof BuiltAntenna;
        // If the builds disagree, what is typed of them may not be what is soldered.
        return (soldered
                        ? lastBuild(design).filter(any -> subject.disagreement().isEmpty())
                        : DrawnBoard.asDrawn(design))
                .map(elements -> {
                    Design copy = EcoreUtil.copy(design);
                    ECollections.setEList(copy.getElements(), List.copyOf(EcoreUtil.copyAll(elements)));
                    Footprints.rebind(copy);
                    return DesignEvaluator.after(subject).evaluateWithoutBound(copy, List.of(), monitor);
                })
                .filter(found -> found.assessment().isPresent())
                .map(found -> new Standing(soldered, found));
    }

    /** What its row is called. */
    public String label() {
        return soldered ? "as soldered" : "as drawn";
    }

    /** What has to be changed to make it another network on the same board, from the antenna on. */
    public List<Swap> swapsFor(Network other) {
        return Swap.between(
                evaluation.design(),
                evaluation.network().ladders().getFirst(),
                other.ladders().getFirst());
    }

    private static Optional<List<Element>> lastBuild(Design design) {
        BuiltAntenna built = (BuiltAntenna) design.getAntenna();
        return Optional.ofNullable(built.getPresent())
                .or(() -> built.getBuilds().reversed().stream().findFirst())
                .map(Build::getElements);
    }
}
