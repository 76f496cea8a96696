package org.tunewright.charts;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.tunewright.drawing.Ink;
import org.tunewright.drawing.Mark;
import org.tunewright.drawing.Sketch;
import org.tunewright.ui.Shades;

/** Names the curves of a chart in its top left corner, with a sample of each line. */
final class Legend {
    private static final int MARGIN = 6;
    private static final int ROW_HEIGHT = 16;
    private static final int LONGEST_IN_COLUMN = 17;

    private static final int SWATCH = 9;

    private final Collection<Plot.Trace> traces;
    private List<Shades.Shade> shades = List.of();

    private record Key(String name, Ink ink, int width, Mark.Style style) {}

    /** It follows a chart's traces, which are back to front. */
    Legend(Collection<Plot.Trace> traces) {
        this.traces = traces;
    }

    void setShades(List<Shades.Shade> others) {
        shades = others;
    }

    /** The traces from the front, and then the shades. */
    private List<Key> keys() {
        return Stream.concat(
                        List.copyOf(traces).reversed().stream()
                                .map(trace -> new Key(trace.name(), trace.ink(), trace.width(), styleOf(trace))),
                        shades.stream().map(shade -> new Key(shade.name(), shade.ink(), SWATCH, Mark.Style.SOLID)))
                .toList();
    }

    /** A trace without a name, or with an earlier one's, is left out. */
    Sketch inRows(ToIntFunction<String> widthOfText, int room) {
        Sketch legend = new Sketch(0, 0);
        Set<String> named = new HashSet<>(Set.of(""));
        double x = MARGIN;
        double y = 10;
        for (Key key : keys()) {
            if (named.add(key.name())) {
                double width = 32 + widthOfText.applyAsInt(key.name());
                if (x + width > room && x > MARGIN) {
                    x = MARGIN;
                    y += ROW_HEIGHT;
                }
                legend.pen(Ink.PAPER, 1, Mark.Style.FILLED).box(x - 3, y - 8, x + width - 3, y + 8);
                legend.pen(key.ink(), key.width(), key.style())
                        .line(x, y, x + 18, y)
                        .text(key.name(), x + 22, y, 0, Ink.LINE);
                x += width;
            }
        }
        return legend;
    }

    /** The same as a column that ends at the right edge, down from a height. A round chart leaves that corner free. */
    Sketch inColumn(double right, double top) {
        Sketch legend = new Sketch(0, 0);
        Set<String> named = new HashSet<>(Set.of(""));
        double y = top;
        for (Key key : keys()) {
            if (named.add(key.name())) {
                String name = key.name().length() > LONGEST_IN_COLUMN
                        ? key.name().substring(0, LONGEST_IN_COLUMN - 1) + "…"
                        : key.name();
                legend.pen(key.ink(), key.width(), key.style())
                        .line(right - 18, y, right - 4, y)
                        .text(name, right - 22, y, 1, Ink.LINE);
                y += ROW_HEIGHT - 1;
            }
        }
        return legend;
    }

    private static Mark.Style styleOf(Plot.Trace trace) {
        return switch (trace.style()) {
            case SOLID, NONE -> Mark.Style.SOLID;
            case DOT -> Mark.Style.DOTTED;
            default -> Mark.Style.DASHED;
        };
    }
}
