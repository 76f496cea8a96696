package org.tunewright.workbench.internal.wizards;

import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.tunewright.ui.Failures;
import org.tunewright.ui.Forms;
import org.tunewright.workbench.internal.projects.MatchingNature;

/** Creates a project. */
public final class NewProjectWizard extends Wizard implements INewWizard {
    private Text name;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Project");
    }

    @Override
    public void addPages() {
        addPage(new WizardPage("project", "New Project", null) {
            @Override
            public void createControl(Composite parent) {
                setDescription("A project holds antenna files, designs, catalogues and reports.");
                setControl(WidgetFactory.composite(SWT.NONE)
                        .layout(new GridLayout(2, false))
                        .create(parent));
                name = Forms.text((Composite) getControl(), "Name", 30);
                name.setToolTipText("A project is a folder for antenna files, designs and reports");
                name.addListener(SWT.Modify, event -> {
                    setErrorMessage(Wizards.faultOfName(
                                    name.getText(),
                                    ResourcesPlugin.getWorkspace().getRoot())
                            .orElse(null));
                    setPageComplete(getErrorMessage() == null);
                });
                setPageComplete(false);
            }
        });
    }

    @Override
    public boolean performFinish() {
        return Failures.report(getShell(), getWindowTitle(), () -> MatchingNature.project(name.getText()));
    }
}
