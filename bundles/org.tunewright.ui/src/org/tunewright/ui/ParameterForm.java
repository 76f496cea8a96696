package org.tunewright.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.internal.strategy.Declaration;
import org.tunewright.compute.strategy.Parameter;

/** A form that is built from the parameters that a strategy or a shape declares. */
public final class ParameterForm {
    private final Composite form;
    private final Map<String, Supplier<String>> readers = new LinkedHashMap<>();

    /** A form with so many parameters side by side, which reports each change. */
    public ParameterForm(Composite parent, Declaration declaration, int across, Runnable changed) {
        form = Forms.row(parent, 2 * across);
        for (Parameter parameter : declaration.parameters()) {
            Control control = switch (parameter.type()) {
                case Parameter.Count count ->
                    list(
                            parameter,
                            count.maximum() - (long) count.minimum() < 20
                                    ? IntStream.rangeClosed(count.minimum(), count.maximum())
                                            .mapToObj(String::valueOf)
                                            .toList()
                                    : List.of());
                case Parameter.Quantity quantity -> list(parameter, List.of());
                case Parameter.Choice choice -> list(parameter, choice.words());
                case Parameter.Flag flag -> {
                    Button box = Forms.checkBox()
                            .text(parameter.name())
                            .layoutData(GridDataFactory.swtDefaults().span(2, 1).create())
                            .create(form);
                    box.setSelection(flag.parse(parameter.name(), parameter.defaultValue()));
                    readers.put(parameter.id(), () -> String.valueOf(box.getSelection()));
                    yield box;
                }
            };
            control.setToolTipText(parameter.description());
            control.addListener(control instanceof Text ? SWT.Modify : SWT.Selection, event -> changed.run());
        }
        Forms.show(form, !readers.isEmpty());
    }

    /** What is entered, by the id of each parameter. */
    public Map<String, String> texts() {
        return readers.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, reader -> reader.getValue().get()));
    }

    /** Shows the form, if it has any parameter, or hides it. */
    public void setVisible(boolean visible) {
        Forms.show(form, visible && !readers.isEmpty());
    }

    /** Takes the form away. */
    public void dispose() {
        form.dispose();
    }

    /** A list to choose from or, without items, a text field. */
    private Control list(Parameter parameter, List<String> items) {
        if (items.isEmpty()) {
            Text text = Forms.text(form, parameter.name(), 6);
            text.setText(parameter.defaultValue());
            readers.put(parameter.id(), text::getText);
            return text;
        }
        Combo combo = Forms.combo(form, parameter.name(), items);
        combo.select(items.indexOf(String.valueOf(parameter.type().parse(parameter.name(), parameter.defaultValue()))));
        readers.put(parameter.id(), combo::getText);
        return combo;
    }
}
