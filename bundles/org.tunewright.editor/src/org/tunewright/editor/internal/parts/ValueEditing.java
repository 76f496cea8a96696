package org.tunewright.editor.internal.parts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.tools.DirectEditManager;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.tunewright.compute.InputException;
import org.tunewright.design.fields.Field;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** Types a part's value in place. Several have a semicolon between them. */
final class ValueEditing extends DirectEditManager {
    /** While a value is typed, these act on its text and not on the schematic. */
    private static final List<ActionFactory> EDITS = List.of(
            ActionFactory.UNDO,
            ActionFactory.REDO,
            ActionFactory.CUT,
            ActionFactory.COPY,
            ActionFactory.PASTE,
            ActionFactory.DELETE,
            ActionFactory.SELECT_ALL);

    private final EObject owner;
    private final IActionBars bars;
    private final Map<String, IAction> lent = new HashMap<>();

    ValueEditing(ValueEditPart part) {
        super(part, null, editor -> {
            Rectangle place = part.valueBounds();
            part.getFigure().translateToAbsolute(place);
            org.eclipse.swt.graphics.Point size = editor.getControl().computeSize(SWT.DEFAULT, SWT.DEFAULT);
            editor.getControl().setBounds(place.x, place.getCenter().y - size.y / 2, Math.max(90, size.x + 12), size.y);
        });
        owner = part.owner();
        bars = ((DefaultEditDomain) part.getViewer().getEditDomain())
                .getEditorPart()
                .getEditorSite()
                .getActionBars();
    }

    /** The command that gives a part or a track the typed values, if they differ; it throws an {@link InputException} for bad ones. */
    static Optional<Command> commandFor(EObject owner, String text) {
        List<Field> fields = Field.valuesOf(owner);
        String[] texts = text.split(";", -1);
        if (texts.length != fields.size()) {
            throw new InputException(
                    fields.size() == 1
                            ? "Give one value."
                            : fields.stream()
                                    .map(Field::name)
                                    .collect(Collectors.joining(
                                            " and the ", "Give the ", ", like " + textOf(owner) + ".")));
        }
        List<Object> values = IntStream.range(0, texts.length)
                .mapToObj(i -> fields.get(i).parse(owner, texts[i].strip()))
                .toList();
        return values.equals(fields.stream().map(field -> field.get(owner)).toList())
                ? Optional.empty()
                : Optional.of(new ChangeCommand(
                        "Set "
                                + (owner instanceof Element part
                                        ? part.getName()
                                        : fields.getFirst().label()),
                        (Design) EcoreUtil.getRootContainer(owner),
                        () -> IntStream.range(0, texts.length)
                                .forEach(i -> fields.get(i).set(owner, values.get(i)))));
    }

    @Override
    protected CellEditor createCellEditorOn(Composite parent) {
        return new CheckedCellEditor(parent, text -> commandFor(owner, text));
    }

    @Override
    protected void bringDown() {
        super.bringDown();
        if (!lent.isEmpty()) {
            lent.forEach(bars::setGlobalActionHandler);
            lent.clear();
            bars.updateActionBars();
        }
    }

    @Override
    protected void initCellEditor() {
        // Without the editor's handlers the platform's own are in force, which act on the text that has the focus.
        for (ActionFactory edit : EDITS) {
            lent.put(edit.getId(), bars.getGlobalActionHandler(edit.getId()));
            bars.setGlobalActionHandler(edit.getId(), null);
        }
        bars.updateActionBars();
        getCellEditor().setValue(textOf(owner));
    }

    private static String textOf(EObject owner) {
        return Field.valuesOf(owner).stream().map(field -> field.text(owner)).collect(Collectors.joining("; "));
    }
}
