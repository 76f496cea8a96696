package org.tunewright.charts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.tunewright.drawing.Ink;
import org.tunewright.drawing.Mark;
import org.tunewright.drawing.Sketch;

/** Names the curves of a chart in its top left corner, with a sample of each line. */
final class Legend {
    private static final int MARGIN = 6;
    private static final int ROW_HEIGHT = 16;
    private static final int LONGEST_IN_COLUMN = 17;

    private Legend() {}

    /** The traces are front to back. One without a name, or with an earlier one's, is left out. */
    static Sketch of(List<Plot.Trace> traces, ToIntFunction<String> widthOfText, int room) {
        Sketch legend = new Sketch(0, 0);
        Set<String> named = new HashSet<>(Set.of(""));
        double x = MARGIN;
        double y = 10;
        for (Plot.Trace trace : traces) {
            if (named.add(trace.name())) {
                double width = 32 + widthOfText.applyAsInt(trace.name());
                if (x + width > room && x > MARGIN) {
                    x = MARGIN;
                    y += ROW_HEIGHT;
                }
                legend.pen(Ink.PAPER, 1, Mark.Style.FILLED).box(x - 3, y - 8, x + width - 3, y + 8);
                legend.pen(trace.ink(), trace.width(), styleOf(trace))
                        .line(x, y, x + 18, y)
                        .text(trace.name(), x + 22, y, 0, Ink.LINE);
                x += width;
            }
        }
        return legend;
    }

    /** The same as a column that ends at the right edge, down from a height. A round chart leaves that corner free. */
    static Sketch inColumn(List<Plot.Trace> traces, double right, double top) {
        Sketch legend = new Sketch(0, 0);
        Set<String> named = new HashSet<>(Set.of(""));
        double y = top;
        for (Plot.Trace trace : traces) {
            if (named.add(trace.name())) {
                String name = trace.name().length() > LONGEST_IN_COLUMN
                        ? trace.name().substring(0, LONGEST_IN_COLUMN - 1) + "…"
                        : trace.name();
                legend.pen(trace.ink(), trace.width(), styleOf(trace))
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
