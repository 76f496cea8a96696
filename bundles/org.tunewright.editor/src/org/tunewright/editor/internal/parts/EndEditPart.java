package org.tunewright.editor.internal.parts;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.tunewright.compute.Unit;
import org.tunewright.design.Antennas;
import org.tunewright.drawing.Schematic;
import org.tunewright.drawing.ShapeDrawing;
import org.tunewright.drawing.Sketch;
import org.tunewright.model.Antenna;
import org.tunewright.model.Design;
import org.tunewright.model.ShapeAntenna;
import org.tunewright.ui.DesignSession;

/** The source or the antenna. Both stay where they are. */
final class EndEditPart extends CellEditPart {
    EndEditPart(DesignSession session) {
        super(session);
    }

    @Override
    public List<EObject> owners() {
        Design design = session().design();
        return getModel() instanceof Antenna antenna
                ? Stream.concat(Stream.of(antenna, design.getPortExtension()), antenna.eContents().stream())
                        .toList()
                : Stream.<EObject>concat(Stream.of(design), design.getBands().stream())
                        .toList();
    }

    @Override
    public String title() {
        return getModel() instanceof Antenna antenna
                ? "Antenna: " + antenna.getName()
                : "Source: " + Unit.OHM.format(session().design().getSourceResistance());
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new SelectEditPartTracker(this);
    }

    @Override
    Sketch sketch() {
        if (!(getModel() instanceof Antenna antenna)) {
            return Schematic.source(session().design().getSourceResistance());
        }
        double delay = session().design().getPortExtension().getDelay();
        List<String> lines = Stream.of(
                        antenna instanceof ShapeAntenna ? "" : antenna.getName(),
                        delay == 0 ? "" : Unit.SECOND.format(delay, 3) + " removed")
                .filter(line -> !line.isEmpty())
                .toList();
        return Schematic.join(Stream.concat(
                        Stream.of(Schematic.antenna(lines)),
                        Antennas.shapeOf(antenna).flatMap(ShapeDrawing::of).stream())
                .toList());
    }

    @Override
    protected void createEditPolicies() {
        // It can be selected, and nothing else.
    }
}
