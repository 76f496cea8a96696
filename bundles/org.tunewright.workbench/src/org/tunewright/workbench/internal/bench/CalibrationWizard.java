package org.tunewright.workbench.internal.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.ImpedanceFiles;
import org.tunewright.instruments.internal.host.Calibration;
import org.tunewright.instruments.internal.host.Standard;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Wording;

/** Leads through the open, the short and the load. */
final class CalibrationWizard extends Wizard {
    private final Sweeper sweeper;
    private final BenchMemory memory;
    private final Consumer<Calibration> result;
    private final List<StandardPage> standards = List.of(
            new StandardPage(
                    Standard.Kind.OPEN, "Connect the open to the end of the cable, where the antenna will be."),
            new StandardPage(Standard.Kind.SHORT, "Connect the short in its place."),
            new StandardPage(Standard.Kind.LOAD, "Connect the 50 Ω load in its place."));

    CalibrationWizard(Sweeper sweeper, BenchMemory memory, Consumer<Calibration> result) {
        this.memory = memory;
        this.sweeper = sweeper;
        this.result = result;
        setWindowTitle("Calibrate");
        standards.forEach(this::addPage);
    }

    @Override
    public boolean performFinish() {
        try {
            result.accept(Calibration.of(
                    standards.get(0).measured,
                    standards.get(1).measured,
                    standards.get(2).measured,
                    kind -> standards.get(kind.ordinal()).defined()));
            standards.forEach(
                    page -> memory.put(page.key(), page.definition.getText().strip()));
            return true;
        } catch (InputException alike) {
            ((WizardPage) getContainer().getCurrentPage()).setErrorMessage(Wording.plain(alike.getMessage()));
            return false;
        }
    }

    /** The page of one standard. */
    private final class StandardPage extends WizardPage {
        private Sweep measured;

        private final Standard.Kind kind;
        private Text definition;

        StandardPage(Standard.Kind kind, String instruction) {
            super(kind.toString(), "The " + kind, null);
            this.kind = kind;
            setDescription(instruction);
            setPageComplete(false);
        }

        @Override
        public void createControl(Composite parent) {
            Composite page =
                    WidgetFactory.composite(SWT.NONE).layout(new GridLayout()).create(parent);
            setControl(page);
            Forms.say(
                    Forms.note(page),
                    "Keep the cable as it will lie when you measure. The calibration holds for this sweep, and for any inside it.");
            Composite row = Forms.row(page, 3);
            definition = Forms.text(row, "The kit's " + kind + " is", 24);
            definition.setMessage("ideal, or like " + kind.example());
            definition.setToolTipText(
                    "From the kit's data sheet: the offset delay, one way, and the open's capacitance (with C1=, C2= and C3= if you like), the short's inductance or the load's resistance. Or its .s1p file.");
            definition.setText(memory.get(key()));
            Forms.button(
                    row,
                    "File...",
                    () -> Forms.pick(new FileDialog(getShell(), SWT.OPEN)).ifPresent(definition::setText));
            Label reading = new Label(page, SWT.WRAP);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(reading);
            Forms.button(page, "Measure the " + getName(), () -> {
                        setErrorMessage(null);
                        setPageComplete(false);
                        reading.setText("Measuring...");
                        sweeper.next(raw -> {
                            if (!reading.isDisposed()) {
                                measured = raw.sweep();
                                reading.setText("Measured " + measured + ". The raw reflection in the middle is "
                                        + Unit.fixed(
                                                raw.reflection(measured.size() / 2)
                                                        .abs(),
                                                2) + ".");
                                setPageComplete(true);
                            }
                        });
                    })
                    .moveAbove(reading);
        }

        private String key() {
            return "kit." + kind;
        }

        private Standard defined() {
            return Standard.parse(
                    kind,
                    definition.getText(),
                    file -> ImpedanceFiles.read(Path.of(file), ReadOptions.DEFAULT)
                            .sweep());
        }
    }
}
