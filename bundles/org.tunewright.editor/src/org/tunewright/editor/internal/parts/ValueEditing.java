package org.tunewright.editor.internal.parts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.tools.DirectEditManager;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.tunewright.compute.InputException;
import org.tunewright.design.Field;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** Types a part's value in place. A trap takes its two values with a semicolon between them. */
final class ValueEditing extends DirectEditManager {
    private final Element element;

    ValueEditing(ElementEditPart part) {
        super(part, null, editor -> {
            Rectangle place = part.valueBounds();
            part.getFigure().translateToAbsolute(place);
            org.eclipse.swt.graphics.Point size = editor.getControl().computeSize(SWT.DEFAULT, SWT.DEFAULT);
            editor.getControl().setBounds(place.x, place.getCenter().y - size.y / 2, Math.max(90, size.x + 12), size.y);
        });
        element = part.element();
    }

    /** The command that gives an element the typed values, if they differ; it throws an {@link InputException} for bad ones. */
    static Optional<Command> commandFor(Element element, String text) {
        List<Field> fields = Field.valuesOf(element);
        String[] texts = text.split(";", -1);
        if (texts.length != fields.size()) {
            throw new InputException(
                    fields.size() == 1
                            ? "Give one value."
                            : "Give the inductance and the capacitance, like 12nH; 4p7.");
        }
        List<Object> values = IntStream.range(0, texts.length)
                .mapToObj(i -> fields.get(i).parse(element, texts[i].strip()))
                .toList();
        return values.equals(fields.stream()
                        .map(field -> element.eGet(field.attribute()))
                        .toList())
                ? Optional.empty()
                : Optional.of(new ChangeCommand(
                        "Set " + element.getName(),
                        (Design) element.eContainer(),
                        () -> IntStream.range(0, texts.length)
                                .forEach(i -> fields.get(i).set(element, values.get(i)))));
    }

    @Override
    protected CellEditor createCellEditorOn(Composite parent) {
        return new CheckedCellEditor(parent, text -> commandFor(element, text));
    }

    @Override
    protected void initCellEditor() {
        getCellEditor()
                .setValue(Field.valuesOf(element).stream()
                        .map(field -> field.text(element))
                        .collect(Collectors.joining("; ")));
    }
}
