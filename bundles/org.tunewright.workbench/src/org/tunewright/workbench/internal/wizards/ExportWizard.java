package org.tunewright.workbench.internal.wizards;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.tunewright.compute.InputException;
import org.tunewright.compute.goal.Place;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.text.PlainText;
import org.tunewright.export.Export;
import org.tunewright.ui.ActiveDesign;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Wording;
import org.tunewright.workbench.internal.views.RecommendationView;

/** Exports the active design as it is now, saved or not. */
public final class ExportWizard extends Wizard implements IExportWizard {
    private static final int LIST_HEIGHT = 380;
    private static final String NO_PARTS =
            "The design has no parts to order yet. Cancel, and press Apply in the Recommendation view first.";
    private static final String NOT_APPLIED =
            "This orders the schematic's parts. The Recommendation shows others: for those, cancel and press Apply.";

    private IWorkbenchWindow window;
    private Optional<DesignSession> session;
    private org.eclipse.swt.widgets.List kinds;
    private Text target;
    private Text author;
    private Button spares;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        window = workbench.getActiveWorkbenchWindow();
        session = ActiveDesign.in(window);
        setWindowTitle("Export");
        setNeedsProgressMonitor(true);
    }

    @Override
    public void addPages() {
        addPage(new WizardPage("export", "Export", null) {
            @Override
            public void createControl(Composite parent) {
                setControl(createForm(parent));
                setDescription(
                        session.isPresent()
                                ? "Hands the design on to another tool, or to a reader."
                                : "Open a design first.");
                setPageComplete(session.isPresent());
                kinds.addListener(SWT.Selection, event -> {
                    setErrorMessage(hasNothingToOrder() ? NO_PARTS : null);
                    setMessage(caution().orElse(null), WARNING);
                    setPageComplete(session.isPresent() && !hasNothingToOrder());
                });
            }
        });
    }

    @Override
    public boolean performFinish() {
        DesignSession open = session.orElseThrow();
        Export export = chosen();
        String name = PlainText.of(author.getText().strip());
        if (author.isEnabled() && !name.equals(open.design().getAuthor())) {
            open.edit("Set Author", () -> open.design().setAuthor(name));
        }
        boolean withSpares = spares.isEnabled() && spares.getSelection();
        Function<IProgressMonitor, Evaluation> latest = open.latest();
        Place place = open.evaluation().map(shown -> shown.focus().place()).orElse(Place.FIRST);
        try {
            Path file = open.file().resolveSibling(target.getText().strip());
            Export.requireSpared(open.design(), open.file(), file);
            if (Files.exists(file)
                    && !MessageDialog.openQuestion(getShell(), "Export", file.getFileName() + " exists. Replace it?")) {
                return false;
            }
            getContainer().run(true, true, monitor -> {
                SubMonitor progress = SubMonitor.convert(monitor, "Exporting", 10);
                Evaluation shown = latest.apply(progress.split(1)).focusedOn(place);
                if (withSpares) {
                    export.writeWithSpares(shown, open.file(), file, progress.split(9));
                } else {
                    export.write(shown, open.file(), file, progress.split(9));
                }
                Wizards.announce(file);
            });
            tell("Exported " + file.getFileName() + ".");
            return true;
        } catch (InvocationTargetException | InvalidPathException | InputException failure) {
            ((WizardPage) getStartingPage())
                    .setErrorMessage(Wording.plain(Objects.requireNonNullElse(failure.getCause(), failure)
                            .getMessage()));
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
    }

    /** The status line shows the message of the active part. */
    private void tell(String message) {
        IWorkbenchPart part = window.getPartService().getActivePart();
        if (part instanceof IViewPart view) {
            view.getViewSite().getActionBars().getStatusLineManager().setMessage(message);
        } else if (part instanceof IEditorPart editor) {
            editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(message);
        }
    }

    /** The recommendation is in plain sight, but not in the design until it is applied. A bare antenna that passes needs no more than its links. */
    private boolean hasNothingToOrder() {
        return chosen().isOrder()
                && session.filter(open -> open.design().getElements().isEmpty())
                        .flatMap(DesignSession::evaluation)
                        .filter(bare -> !bare.meetsGoal())
                        .isPresent();
    }

    /** The order is of the design's own parts, and those may be older than the recommendation beside them. */
    private Optional<String> caution() {
        return session.flatMap(DesignSession::evaluation)
                .flatMap(chosen()::cautionFor)
                .map(Wording::plain)
                .or(() -> Optional.of(NOT_APPLIED)
                        .filter(any -> chosen().isOrder()
                                && window.getActivePage().findView(RecommendationView.ID)
                                        instanceof RecommendationView view
                                && view.offersOtherParts()));
    }

    private Export chosen() {
        return Export.values()[kinds.getSelectionIndex()];
    }

    private Composite createForm(Composite parent) {
        Composite form =
                WidgetFactory.composite(SWT.NONE).layout(new GridLayout()).create(parent);
        kinds = new org.eclipse.swt.widgets.List(form, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL);
        // All the rows would not fit a small screen.
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, LIST_HEIGHT)
                .applyTo(kinds);
        kinds.addListener(SWT.Resize, event -> kinds.showSelection());
        kinds.setItems(Arrays.stream(Export.values()).map(Export::label).toArray(String[]::new));
        Composite row = Forms.row(form, 3);
        target = Forms.text(row, "To", 50);
        target.setToolTipText("The file to write");
        Forms.button(
                row,
                "Browse...",
                () -> Forms.pick(new FileDialog(getShell(), SWT.SAVE)).ifPresent(target::setText));
        author = Forms.text(row, "Author", 20);
        author.setToolTipText("Who signs the report. The design keeps the name.");
        session.ifPresent(open -> author.setText(open.design().getAuthor()));
        spares = Forms.checkBox()
                .text("Add spares to the order")
                .tooltip("The neighbouring values that a second build will most likely need")
                .create(form);
        Runnable suggest = () -> session.map(DesignSession::file).ifPresent(file -> {
            Export export = chosen();
            target.setText(file.resolveSibling(PlainText.nameOf(file) + "-" + export.word() + "."
                            + export.extension(session.orElseThrow().design()))
                    .toString());
            target.setSelection(target.getCharCount());
            author.setEnabled(export == Export.REPORT);
            spares.setEnabled(export == Export.ORDER);
        });
        kinds.addListener(SWT.Selection, event -> suggest.run());
        kinds.select(Export.REPORT.ordinal());
        suggest.run();
        return form;
    }
}
