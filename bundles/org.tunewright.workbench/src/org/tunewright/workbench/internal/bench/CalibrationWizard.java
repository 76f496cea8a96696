package org.tunewright.workbench.internal.bench;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.instruments.internal.host.Calibration;
import org.tunewright.ui.Forms;

/** Leads through the open, the short and the load. */
final class CalibrationWizard extends Wizard {
    private final Sweeper sweeper;
    private final Consumer<Calibration> result;
    private final List<Standard> standards = List.of(
            new Standard("open", "Connect the open to the end of the cable, where the antenna will be."),
            new Standard("short", "Connect the short in its place."),
            new Standard("load", "Connect the 50 Ω load in its place."));

    CalibrationWizard(Sweeper sweeper, Consumer<Calibration> result) {
        this.sweeper = sweeper;
        this.result = result;
        setWindowTitle("Calibrate");
        standards.forEach(this::addPage);
    }

    @Override
    public boolean performFinish() {
        try {
            result.accept(
                    Calibration.of(standards.get(0).measured, standards.get(1).measured, standards.get(2).measured));
            return true;
        } catch (InputException alike) {
            ((WizardPage) getContainer().getCurrentPage()).setErrorMessage(alike.getMessage());
            return false;
        }
    }

    /** The page of one standard. */
    private final class Standard extends WizardPage {
        private Sweep measured;

        Standard(String name, String instruction) {
            super(name, "The " + name, null);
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
    }
}
