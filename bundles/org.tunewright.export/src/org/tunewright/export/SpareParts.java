package org.tunewright.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.tolerance.Spares;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.kicad.Packages;
import org.tunewright.design.network.Networks;
import org.tunewright.design.stock.Kits;
import org.tunewright.model.Design;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;

/** The neighbouring values that a design's second build will most likely need, as things to buy. */
public final class SpareParts {
    private SpareParts() {}

    /**
     * The most needed first. Each has the name of the part that it may replace.
     *
     * @throws InputException if the design has no kit or no band
     */
    public static List<Purchase> of(Evaluation evaluation, Path designFile, IProgressMonitor monitor) {
        return evaluation.production().spares(designFile, monitor).stream()
                .flatMap(spare -> purchasesOf(evaluation, spare))
                .distinct()
                .toList();
    }

    /** A table of them; the header is the first row. */
    public static List<List<String>> rows(List<Purchase> spares) {
        return Figures.table(
                List.of("Spare for", "Value", "Tolerance", "Part number"),
                spares.stream()
                        .map(spare -> List.of(spare.reference(), spare.value(), spare.tolerance(), spare.number())));
    }

    /** A spare is bought as the part would be if the design had it, and so fits the same pads. Equal pieces of a two-port get one each. */
    private static Stream<Purchase> purchasesOf(Evaluation evaluation, Spares.Spare spare) {
        List<Part> parts = new ArrayList<>(evaluation.parts());
        parts.set(spare.index(), spare.part());
        Design design = EcoreUtil.copy(evaluation.design());
        Network fitted = Packages.fitted(design, evaluation.network().withValued(parts), part -> part != spare.part());
        Networks.setValues(design, fitted.valued());

        Element element = Networks.activeElements(design).get(spare.index());
        Stream<? extends Element> bought = element instanceof DeviceElement
                ? Pieces.of(element).stream()
                        .filter(piece -> piece.value() == spare.value())
                        .map(Pieces.Piece::element)
                : Stream.of(element);
        return bought.map(each -> {
            each.setTolerance(Kits.percentOf(spare.tolerance()));
            return Purchase.of(design, each);
        });
    }
}
