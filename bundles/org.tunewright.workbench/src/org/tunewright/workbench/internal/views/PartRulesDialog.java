package org.tunewright.workbench.internal.views;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.core.databinding.DataBindingContext;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.validation.MultiValidator;
import org.eclipse.core.databinding.validation.ValidationStatus;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.databinding.dialog.TitleAreaDialogSupport;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.goal.Allowance;
import org.tunewright.design.fields.Field;
import org.tunewright.design.stock.Catalogs;
import org.tunewright.design.stock.Rules;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.PartRules;
import org.tunewright.ui.CatalogButton;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Wording;
import org.tunewright.workbench.internal.wizards.Wizards;

/** Asks what strategies and the optimiser may build with. The answer is part of the design. */
final class PartRulesDialog extends TitleAreaDialog {
    private final DesignSession session;
    private final Map<Field, IObservableValue<?>> entered = new LinkedHashMap<>();

    PartRulesDialog(Shell parent, DesignSession session) {
        super(parent);
        this.session = session;
        setHelpAvailable(false);
        setTitleImage(Wizards.emblem());
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Parts");
        setTitle("What networks may be built from");
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = Forms.row(area, 4);
        GridLayoutFactory.swtDefaults().numColumns(4).margins(12, 12).applyTo(form);
        // The fields come before the boxes, and the coupled coils share a row with their limit.
        Field.allOf(stored()).stream()
                .sorted(Comparator.comparing((Field field) -> field.isFlag() || isOfPair(field))
                        .thenComparing(field -> !isOfPair(field)))
                .forEach(
                        field -> entered.put(field, field.isFlag() ? createBox(form, field) : createText(form, field)));
        DataBindingContext bindings = new DataBindingContext();
        bindings.addValidationStatusProvider(new MultiValidator() {
            @Override
            protected IStatus validate() {
                return check();
            }
        });
        TitleAreaDialogSupport support = TitleAreaDialogSupport.create(this, bindings);
        form.addListener(SWT.Dispose, event -> {
            support.dispose();
            bindings.dispose();
        });
        return area;
    }

    @Override
    protected void okPressed() {
        if (check().getSeverity() != IStatus.ERROR) {
            PartRules rules = rules();
            if (!EcoreUtil.equals(rules, stored())) {
                session.edit("Set Part Rules", () -> session.design().setRules(rules));
            }
            super.okPressed();
        }
    }

    private IObservableValue<Boolean> createBox(Composite form, Field field) {
        Button box = Forms.checkBox()
                .text(field.label())
                .tooltip(field.help())
                .layoutData(GridDataFactory.swtDefaults().span(2, 1).create())
                .create(form);
        box.setSelection((Boolean) field.get(stored()));
        return WidgetProperties.buttonSelection().observe(box);
    }

    private IObservableValue<String> createText(Composite form, Field field) {
        Text text = Forms.text(form, field.label(), 18);
        text.setText(field.textOrNone(stored()));
        text.setToolTipText(field.help());
        if (field.feature() == DesignPackage.Literals.PART_RULES__CATALOG) {
            ((GridData) text.getLayoutData()).horizontalSpan = 2;
            text.setMessage("a folder, an MDIF library, or " + Catalogs.GENERIC);
            CatalogButton.create(form, session.file(), text::setText);
        } else if (isOfPair(field)) {
            text.setMessage(Unit.NONE.format(Allowance.USUAL_COUPLING) + " if empty");
        } else {
            text.setMessage("such as " + field.example());
        }
        return WidgetProperties.text(SWT.Modify).observe(text);
    }

    private static boolean isOfPair(Field field) {
        return field.feature() == DesignPackage.Literals.PART_RULES__COUPLED
                || field.feature() == DesignPackage.Literals.PART_RULES__MOST_COUPLING;
    }

    private IStatus check() {
        try {
            Rules.allowed(rules());
            return ValidationStatus.info(
                    "An empty field sets no limit. With losses, the aim is the best total efficiency.");
        } catch (InputException bad) {
            return ValidationStatus.error(Wording.plain(bad.getMessage()));
        }
    }

    private PartRules rules() {
        PartRules rules = DesignFactory.eINSTANCE.createPartRules();
        entered.forEach((field, value) -> field.set(rules, field.read(stored(), String.valueOf(value.getValue()))));
        return rules;
    }

    private PartRules stored() {
        return session.design().getRules();
    }
}
