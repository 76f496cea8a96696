package org.tunewright.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.design.board.Boards;
import org.tunewright.design.kicad.KicadLink;
import org.tunewright.design.kicad.Roles;
import org.tunewright.design.links.Links;
import org.tunewright.design.network.Cell;
import org.tunewright.design.network.Placement;
import org.tunewright.design.network.Sheet;
import org.tunewright.design.parts.TypedParts;
import org.tunewright.formats.FileException;
import org.tunewright.formats.internal.kicad.KicadBoard;
import org.tunewright.formats.internal.kicad.KicadCopy;
import org.tunewright.formats.internal.kicad.Trace;
import org.tunewright.model.Design;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.DrawnFootprint;
import org.tunewright.model.DrawnKind;
import org.tunewright.model.Element;
import org.tunewright.model.LayoutFile;
import org.tunewright.model.UnusedItem;

/** The design's KiCad board with the values that it has found. */
final class LayoutCopy {
    private LayoutCopy() {}

    /** Refuses a target that exists, unless it is an earlier copy of the design's layout. Any other board is somebody's work. */
    static void requireReplaceable(Design design, Path designFile, Path target) throws IOException {
        if (Files.isRegularFile(target)
                && Files.size(target) > 0
                && !isCopy(KicadBoard.read(fileOf(design, designFile)), target)) {
            throw new FileException(
                    target,
                    0,
                    "This differs from the design's layout in more than its values, and is not replaced. Choose another name, or delete it first.");
        }
    }

    private static boolean isCopy(KicadBoard layout, Path other) {
        try {
            return KicadCopy.areAlike(layout, KicadBoard.read(other));
        } catch (FileException unreadable) {
            return false;
        }
    }

    private static Path fileOf(Design design, Path designFile) {
        return Optional.ofNullable(design.getBoard().getLayout())
                .flatMap(found -> Links.resolve(found.getFile(), designFile))
                .orElseThrow(() -> new InputException(
                        "The design's board was not read from a KiCad file, so there is none to copy."));
    }

    static byte[] of(Design design, Path designFile) {
        LayoutFile layout = design.getBoard().getLayout();
        Path file = fileOf(design, designFile);
        Trace trace = KicadLink.trace(file, layout.getAntenna(), layout.getRadio());
        if (KicadLink.differ(layout, KicadLink.reread(design, trace))) {
            throw new FileException(
                    file,
                    0,
                    "The layout has changed since these values were found. Open the design again, so that it follows.");
        }
        List<Cell> cells = Sheet.ladderOf(design, 0).stream()
                .filter(cell -> !(cell instanceof Cell.Fixed fixed) || fixed.item() instanceof UnusedItem)
                .toList();
        cells.stream()
                .flatMap(cell -> cell.held().stream())
                .filter(part -> part instanceof DeviceElement && !part.isBypassed())
                .findFirst()
                .ifPresent(twoPort -> {
                    throw new InputException(twoPort.getName()
                            + " has more than two terminals, so no footprint of the layout can hold it.");
                });
        List<DrawnFootprint> drawn = Roles.footprintsOf(layout);
        // The radio's own footprints may lie beyond the circuit's end.
        if (Placement.misfit(design).isPresent()
                || cells.size() > drawn.size()
                || Boards.footprintsOf(design, 0).isEmpty() && cells.stream().anyMatch(Cell.Fitted.class::isInstance)) {
            throw new InputException("The network does not fit the footprints of the layout.");
        }
        KicadCopy copy = new KicadCopy(trace.board());
        for (int i = 0; i < cells.size(); i++) {
            Trace.Place place = trace.places().get(i);
            Optional<Element> part = cells.get(i).held().filter(element -> !element.isBypassed());
            DrawnFootprint old = drawn.get(i);
            boolean stays = part.map(element -> KicadLink.holds(old, element))
                    .orElse(old.getKind() == (place.shunt() ? DrawnKind.NOTHING : DrawnKind.LINK));
            if (!stays) {
                Purchase bought = part.map(element -> Purchase.of(design, element))
                        .orElseGet(() -> Purchase.of(
                                design,
                                new Cell.Unused(0, 0, place.shunt() ? Connection.SHUNT : Connection.SERIES),
                                old.getName()));
                String value = part.map(element ->
                                TypedParts.wordOf(element).replace("ohm", "R").replace('µ', 'u'))
                        .orElse(place.shunt() ? "DNP" : "0R");
                copy.set(place.part(), value, bought.number(), bought.maker(), part.isPresent() || !place.shunt());
            }
        }
        return copy.bytes();
    }
}
