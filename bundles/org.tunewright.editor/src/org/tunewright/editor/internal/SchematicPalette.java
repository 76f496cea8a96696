package org.tunewright.editor.internal;

import java.util.Arrays;
import java.util.Map;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.PositionConstants;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.palette.CombinedTemplateCreationEntry;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteListener;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.SelectionToolEntry;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gef.ui.palette.DefaultPaletteViewerPreferences;
import org.eclipse.gef.ui.palette.FlyoutPaletteComposite;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.gef.ui.palette.PaletteViewerPreferences;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tunewright.compute.circuit.Part;
import org.tunewright.drawing.Ink;
import org.tunewright.drawing.Schematic;
import org.tunewright.editor.internal.parts.PartKind;
import org.tunewright.model.Design;
import org.tunewright.ui.Actions;
import org.tunewright.ui.Painter;

/** The palette, and how its flyout starts. */
final class SchematicPalette implements FlyoutPaletteComposite.FlyoutPreferences {
    private static final int ICON = 26;

    /** The flyout's value for being pinned open, which GEF 3.2 keeps private. */
    private static final int PINNED_OPEN = 4;

    private int dock = PositionConstants.EAST;
    private int state = PINNED_OPEN;
    /** Two symbols in a row while a usual editor's height holds them all, and else three. */
    private int width = PartKind.all().size() <= 17 ? 84 : 112;

    /** Symbols alone, two or three in a row, so that all are in sight and the schematic keeps the room. Their names are tips. */
    static void makeCompact(PaletteViewer viewer) {
        PaletteViewerPreferences look = new DefaultPaletteViewerPreferences(new PreferenceStore());
        look.setLayoutSetting(PaletteViewerPreferences.LAYOUT_ICONS);
        viewer.setPaletteViewerPreferences(look);
    }

    static void fill(PaletteRoot root, Design design, Painter painter) {
        PaletteGroup group = new PaletteGroup("Parts");
        ToolEntry selection = new SelectionToolEntry();
        selection.setSmallIcon(Actions.icon("select"));
        group.add(selection);
        for (PartKind kind : PartKind.all()) {
            CreationFactory factory = new CreationFactory() {
                @Override
                public Object getNewObject() {
                    return kind.create(design);
                }

                @Override
                public Object getObjectType() {
                    return kind;
                }
            };
            ImageDescriptor icon = iconOf(kind.specimen(), painter);
            group.add(new CombinedTemplateCreationEntry(
                    kind.label(),
                    "Click, then click in the schematic; or drag it there",
                    factory,
                    factory,
                    icon,
                    icon));
        }
        root.add(group);
        root.setDefaultEntry(selection);
    }

    /** GEF 3.2 knows no dark theme. It keeps the active tool light, so that one's text stays dark. */
    static void tint(PaletteViewer viewer, Painter painter) {
        if (painter.isDark()) {
            Map<?, ?> parts = viewer.getEditPartRegistry();
            PaletteListener colours = (source, active) -> parts.forEach((entry, part) -> {
                if (part instanceof GraphicalEditPart shown) {
                    shown.getFigure().setBackgroundColor(painter.colour(Ink.PAPER));
                    shown.getFigure().setForegroundColor(painter.colour(entry == active ? Ink.PAPER : Ink.LINE));
                }
            });
            viewer.addPaletteListener(colours);
            colours.activeToolChanged(viewer, viewer.getActiveTool());
            Painter.unstyle(viewer.getControl());
            viewer.getControl().setBackground(painter.colour(Ink.PAPER));
            Composite frame = viewer.getControl().getParent();
            Arrays.stream(frame.getChildren())
                    .filter(control -> control != viewer.getControl())
                    .forEach(title -> paintOver(title, painter));
            Arrays.stream(frame.getParent().getChildren())
                    .filter(control -> control != frame && !(control instanceof FigureCanvas))
                    .forEach(sash -> paintOver(sash, painter));
        }
    }

    /** The flyout's title and sash paint themselves in the system's light colours, whatever they are told. */
    private static void paintOver(Control control, Painter painter) {
        control.addListener(SWT.Paint, event -> {
            // The small button that folds the palette away keeps its arrow.
            if (Math.max(control.getSize().x, control.getSize().y) > ICON) {
                event.gc.setBackground(painter.colour(Ink.PAPER));
                event.gc.fillRectangle(event.getBounds());
            }
        });
        control.redraw();
    }

    static ImageDescriptor iconOf(Part part, Painter painter) {
        return painter.icon(Schematic.icon(part), ICON);
    }

    @Override
    public int getDockLocation() {
        return dock;
    }

    @Override
    public int getPaletteState() {
        return state;
    }

    @Override
    public int getPaletteWidth() {
        return width;
    }

    @Override
    public void setDockLocation(int location) {
        dock = location;
    }

    @Override
    public void setPaletteState(int changed) {
        state = changed;
    }

    @Override
    public void setPaletteWidth(int changed) {
        width = changed;
    }
}
