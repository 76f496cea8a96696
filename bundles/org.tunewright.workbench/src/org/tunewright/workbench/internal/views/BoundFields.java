package org.tunewright.workbench.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.InputException;
import org.tunewright.design.fields.Field;
import org.tunewright.model.Design;
import org.tunewright.ui.Complaint;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Entry;
import org.tunewright.ui.Forms;

/** Text fields that show values of the active design, and change them by steps that can be undone. */
final class BoundFields {
    private final Supplier<Optional<DesignSession>> session;
    private final List<Consumer<Design>> refreshers = new ArrayList<>();

    BoundFields(Supplier<Optional<DesignSession>> session) {
        this.session = session;
    }

    Optional<DesignSession> session() {
        return session.get();
    }

    /** A label and a field, so many letters wide, for an attribute. With a placeholder, a value of 0 shows as that. */
    Text add(
            Composite parent,
            String label,
            int letters,
            Function<Design, EObject> owner,
            EStructuralFeature attribute) {
        Field field = new Field(attribute);
        Text text = Forms.text(parent, label, letters);
        text.setToolTipText((field.label() + ". " + field.help()).strip());
        bind(
                text,
                design -> text.getMessage().isEmpty()
                        ? field.text(owner.apply(design))
                        : field.textOrNone(owner.apply(design)),
                (open, typed) -> open.type(owner.apply(open.design()), field, typed));
        return text;
    }

    /** The last argument throws an {@link InputException} for what it cannot take. */
    void bind(Text text, Function<Design, String> shown, BiConsumer<DesignSession, String> typed) {
        Entry entry = new Entry(text, value -> session().ifPresent(open -> typed.accept(open, value)));
        onRefresh(design -> entry.show(shown.apply(design)));
    }

    /** Binds a combo that takes any text to a text of the design, where one item stands for the empty text. */
    void bind(Combo combo, String none, EStructuralFeature attribute, Function<Design, String> shown) {
        Complaint complaint = new Complaint(combo);
        Listener commit = event -> session().ifPresent(open -> {
            try {
                open.type(open.design(), new Field(attribute), none.equals(combo.getText()) ? "" : combo.getText());
                complaint.show("");
            } catch (InputException bad) {
                complaint.show(bad.getMessage());
            }
        });
        Stream.of(SWT.Selection, SWT.DefaultSelection, SWT.FocusOut).forEach(type -> combo.addListener(type, commit));
        onRefresh(design -> Optional.of(shown.apply(design))
                .map(text -> text.isEmpty() ? none : text)
                .filter(text -> !text.equals(combo.getText()))
                .ifPresent(combo::setText));
    }

    void onRefresh(Consumer<Design> refresher) {
        refreshers.add(refresher);
    }

    void refresh() {
        session().ifPresent(open -> refreshers.forEach(refresher -> refresher.accept(open.design())));
    }
}
