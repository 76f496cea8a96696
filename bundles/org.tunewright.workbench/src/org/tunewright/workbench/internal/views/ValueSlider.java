package org.tunewright.workbench.internal.views;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.tunewright.compute.internal.solver.Extent;
import org.tunewright.design.antenna.Dimensions;
import org.tunewright.design.fields.Field;
import org.tunewright.design.parts.Elements;
import org.tunewright.drawing.PartText;
import org.tunewright.editor.DesignEditors;
import org.tunewright.model.AntennaDimension;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.Element;
import org.tunewright.ui.Actions;
import org.tunewright.ui.CommandItem;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Entry;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Wording;

/** One row of the tuner: a name, a slider over a ratio around the value, a field and a lock. */
final class ValueSlider {
    /** The letters of a name that fit beside a slider. */
    static final int SHORT_NAME = 7;

    private static final int HALF = 500;

    private final DesignSession session;
    private final EObject owner;
    private final Field field;
    private final double reach;
    private final Label label;
    private final Scale scale;
    private final Entry entry;
    private final ToolItem lock;
    private final EStructuralFeature locked;
    private double anchor;
    /** That of a dimension. The usual range lies around the value, so it is held while the slider moves. */
    private Optional<Extent> range = Optional.empty();

    private Object gesture = new Object();
    private boolean sliding;
    private boolean shownLocked;

    /** The slider reaches from the value over the given ratio to the value times it. A long name gets a line of its own. */
    ValueSlider(Composite parent, DesignSession session, String name, EObject owner, Field field, double ratio) {
        this(parent, session, name, owner, field, ratio, name.length() <= SHORT_NAME);
    }

    /** The slider reaches over the dimension's range. Unless the parent is wide, a long name gets a line of its own. */
    ValueSlider(Composite parent, DesignSession session, AntennaDimension dimension, boolean wide) {
        this(
                parent,
                session,
                Wording.labelOf(dimension),
                dimension,
                new Field(DesignPackage.Literals.ANTENNA_DIMENSION__VALUE),
                1,
                wide || Wording.labelOf(dimension).length() <= SHORT_NAME);
    }

    private ValueSlider(
            Composite parent,
            DesignSession session,
            String name,
            EObject owner,
            Field field,
            double ratio,
            boolean oneLine) {
        this.session = session;
        this.owner = owner;
        this.field = field;
        reach = Math.log(ratio);
        locked = owner.eClass().getEStructuralFeature("locked");
        label = Forms.label(parent, name);
        // However long a name is, it does not widen the view.
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(oneLine ? SWT.DEFAULT : 0, SWT.DEFAULT)
                .span(oneLine ? 1 : 4, 1)
                .applyTo(label);
        scale = new Scale(parent, SWT.HORIZONTAL);
        scale.setMaximum(2 * HALF);
        scale.setPageIncrement(25);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(50, SWT.DEFAULT)
                .span(oneLine ? 1 : 2, 1)
                .applyTo(scale);
        Text text = Forms.text(parent, "", 10);
        ((GridData) text.getLayoutData()).grabExcessHorizontalSpace = false;
        entry = new Entry(text, typed -> session.type(owner, field, typed));
        lock = new ToolItem(new ToolBar(parent, SWT.FLAT), SWT.CHECK);
        // The board's lengths are never optimised, so they need no lock.
        lock.getParent().setVisible(locked != null);
        lock.setToolTipText("Lock " + name + ", so that Optimise keeps it");
        lock.addListener(SWT.Selection, event -> session.edit("Lock", () -> owner.eSet(locked, lock.getSelection())));
        scale.addListener(SWT.Selection, event -> slide());
        Stream.of(SWT.MouseUp, SWT.KeyUp, SWT.FocusOut).forEach(type -> scale.addListener(type, event -> release()));
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
                session.step(owner, field, event.keyCode == SWT.ARROW_UP ? 1 : -1, 1.01, gesture);
                event.doit = false;
            }
        });
        text.addListener(SWT.KeyUp, event -> release());
        text.setToolTipText(field.label() + ". The up and down keys step it.");
        if (owner instanceof Element element) {
            Stream.of(label, scale)
                    .forEach(control -> Actions.contextMenu(control, menu -> {
                        session.select(Optional.of(element));
                        new CommandItem(
                                        PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                                        DesignEditors.COPY_PART_NUMBER)
                                .named(("Copy Part Number " + number()).strip())
                                .addTo(menu);
                    }));
            Stream.of(scale, text)
                    .forEach(control -> control.addListener(
                            control == scale ? SWT.MouseDown : SWT.FocusIn,
                            event -> session.select(Optional.of(element))));
        }
        anchor = value();
        refresh();
    }

    void refresh() {
        entry.show(field.text(owner));
        Stream.of(label, scale).forEach(control -> control.setToolTipText(number()));
        boolean isLocked = locked != null && (Boolean) owner.eGet(locked);
        if (lock.getImage() == null || isLocked != shownLocked) {
            shownLocked = isLocked;
            lock.setSelection(isLocked);
            lock.setImage(JFaceResources.getResources().get(Actions.icon(isLocked ? "lock" : "unlock")));
            scale.setEnabled(!isLocked || !(owner instanceof Element));
        }
        if (!sliding && owner instanceof AntennaDimension dimension) {
            Extent now = Dimensions.rangeOf(dimension);
            range = Optional.of(now);
            scale.setSelection((int) Math.round(2 * HALF * (value() - now.least()) / (now.most() - now.least())));
        } else if (!sliding) {
            anchor = Math.abs(Math.log(value() / anchor)) < 0.9 * reach ? anchor : value();
            scale.setSelection(HALF + (int) Math.round(HALF * Math.log(value() / anchor) / reach));
        }
    }

    private String number() {
        return owner instanceof Element element ? PartText.partNumber(Elements.toPart(element)) : "";
    }

    private double value() {
        return (Double) field.get(owner);
    }

    private void slide() {
        sliding = true;
        double share = scale.getSelection() / (2.0 * HALF);
        double wanted = range.map(ends -> ends.least() + share * (ends.most() - ends.least()))
                .orElse(anchor * Math.exp(reach * (2 * share - 1)));
        // A choice among members has no values between them.
        boolean whole = owner instanceof AntennaDimension dimension && Dimensions.isChoice(dimension);
        session.tune(owner, field, whole ? Math.rint(wanted) : wanted, gesture);
        sliding = false;
    }

    private void release() {
        gesture = new Object();
        refresh();
    }
}
