package org.tunewright.charts;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.function.DoubleFunction;

/** Any text at an axis's ticks. SWTChart hides a label that parses to another number than its tick's, so this parses none. */
final class TickLabels extends Format {
    private static final long serialVersionUID = 1L;

    private final transient DoubleFunction<String> label;

    TickLabels(DoubleFunction<String> label) {
        this.label = label;
    }

    @Override
    public StringBuffer format(Object place, StringBuffer text, FieldPosition position) {
        return text.append(label.apply(((Number) place).doubleValue()));
    }

    @Override
    public Object parseObject(String text, ParsePosition position) {
        return null;
    }
}
