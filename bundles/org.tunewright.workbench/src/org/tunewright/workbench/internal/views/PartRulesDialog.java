package org.tunewright.workbench.internal.views;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.databinding.DataBindingContext;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.core.databinding.validation.MultiValidator;
import org.eclipse.core.databinding.validation.ValidationStatus;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.databinding.dialog.TitleAreaDialogSupport;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.InputException;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Forms;
import org.tunewright.ui.PartRules;
import org.tunewright.workbench.internal.wizards.Wizards;

/** Asks what strategies and the optimiser may build with. */
final class PartRulesDialog extends TitleAreaDialog {
    private final DesignSession session;
    private final Map<PartRules.Setting, IObservableValue<String>> texts = new EnumMap<>(PartRules.Setting.class);
    private final Map<PartRules.Switch, IObservableValue<Boolean>> switches = new EnumMap<>(PartRules.Switch.class);
    private final DataBindingContext bindings = new DataBindingContext();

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
        for (PartRules.Setting setting : PartRules.Setting.values()) {
            Text text = Forms.text(form, setting.label(), 18);
            text.setMessage("such as " + setting.example());
            texts.put(setting, new WritableValue<>(session.rules().text(setting), String.class));
            bindings.bindValue(WidgetProperties.text(SWT.Modify).observe(text), texts.get(setting));
            ((GridData) text.getLayoutData()).horizontalSpan = setting == PartRules.Setting.CATALOG ? 2 : 1;
        }
        Forms.button(
                form,
                "Browse...",
                () -> new DirectoryDialog(getShell())
                        .openDialog()
                        .ifPresent(texts.get(PartRules.Setting.CATALOG)::setValue));
        for (PartRules.Switch each : PartRules.Switch.values()) {
            Button box = WidgetFactory.button(SWT.CHECK)
                    .text(each.label())
                    .layoutData(GridDataFactory.swtDefaults().span(2, 1).create())
                    .create(form);
            switches.put(each, new WritableValue<>(session.rules().switches().contains(each), Boolean.class));
            bindings.bindValue(WidgetProperties.buttonSelection().observe(box), switches.get(each));
        }
        MultiValidator validator = new MultiValidator() {
            @Override
            protected IStatus validate() {
                return check();
            }
        };
        bindings.addValidationStatusProvider(validator);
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
            session.setRules(rules());
            super.okPressed();
        }
    }

    private IStatus check() {
        try {
            rules().allowed();
            return ValidationStatus.info(
                    "An empty field sets no limit. With losses, the aim is the best total efficiency.");
        } catch (InputException bad) {
            return ValidationStatus.error(bad.getMessage());
        }
    }

    private PartRules rules() {
        return new PartRules(
                texts.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, text -> text.getValue().getValue())),
                switches.keySet().stream()
                        .filter(each -> switches.get(each).getValue())
                        .collect(Collectors.toSet()));
    }
}
