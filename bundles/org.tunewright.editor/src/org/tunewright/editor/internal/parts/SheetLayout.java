package org.tunewright.editor.internal.parts;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.AbstractLayout;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.tunewright.drawing.Sketch;
import org.tunewright.drawing.SystemSchematic;

/** Lays the cells out in their rows, as the exported schematic has them. The last cell is the antenna. */
final class SheetLayout extends AbstractLayout {
    private final Supplier<List<Integer>> rowSizes;

    SheetLayout(Supplier<List<Integer>> rowSizes) {
        this.rowSizes = rowSizes;
    }

    @Override
    public void layout(IFigure container) {
        List<?> cells = container.getChildren();
        List<Rectangle> bounds = boundsIn(container);
        IntStream.range(0, bounds.size())
                .forEach(i -> ((IFigure) cells.get(i))
                        .setBounds(bounds.get(i)
                                .translate(container.getClientArea().getLocation())));
    }

    @Override
    protected Dimension calculatePreferredSize(IFigure container, int width, int height) {
        return boundsIn(container).stream()
                .reduce(new Rectangle(), Rectangle::getUnion)
                .getSize();
    }

    /** None while the cells and the design are out of step, as they are in the middle of a change. */
    private List<Rectangle> boundsIn(IFigure container) {
        List<?> cells = container.getChildren();
        List<Integer> sizes = cells.isEmpty() ? List.of() : rowSizes.get();
        if (sizes.stream().mapToInt(size -> size).sum() != cells.size() - 1) {
            return List.of();
        }
        Iterator<?> next = cells.iterator();
        List<List<Sketch>> rows = new ArrayList<>();
        sizes.forEach(size ->
                rows.add(Stream.generate(() -> new Sketch(((IFigure) next.next()).getPreferredSize().width, 0))
                        .limit(size)
                        .toList()));
        List<double[]> places = SystemSchematic.places(rows);
        return IntStream.range(0, cells.size())
                .mapToObj(i -> new Rectangle(
                        new Point((int) places.get(i)[0], (int) places.get(i)[1]),
                        ((IFigure) cells.get(i)).getPreferredSize()))
                .toList();
    }
}
