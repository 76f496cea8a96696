package org.tunewright.ui;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.tunewright.compute.InputException;

/** Long work for a control, one piece at a time, as a job that shows progress and can be cancelled. Results arrive on the UI thread, unless newer work has been started or the control is gone. */
public final class Work {
    /** The family of all these jobs. */
    public static final Object FAMILY = Work.class;

    private final Control owner;
    private final Display display;
    private final Consumer<String> refusals;
    private Consumer<Boolean> busy = running -> {};
    private Runnable cancelled = () -> {};
    private Optional<Runnable> waiting = Optional.empty();
    private Job running;

    /** The consumer is told why work could not be done. */
    public Work(Control owner, Consumer<String> refusals) {
        this.owner = owner;
        this.refusals = refusals;
        display = owner.getDisplay();
        owner.addListener(SWT.Dispose, event -> cancel());
    }

    /** Runs something on the UI thread soon, if there still is one. */
    public static void later(Display display, Runnable runnable) {
        try {
            display.asyncExec(runnable);
        } catch (SWTException closed) {
            if (!display.isDisposed()) {
                throw closed;
            }
        }
    }

    /** Lets a button start this work, and stop it while it runs. */
    public void bind(Button button, Runnable start) {
        String label = button.getText();
        busy = isBusy -> button.setText(isBusy ? "Stop" : label);
        button.addListener(SWT.Selection, event -> (running == null ? start : (Runnable) this::cancel).run());
    }

    /** Says what to do when the work was cancelled and has no result. */
    public void onCancel(Runnable reaction) {
        cancelled = reaction;
    }

    /**
     * Answers a change with a step that may start work. After an edit the step is taken at once. Live sweeps come faster than
     * results, so that work begun anew for each would never end: while {@code live}, the step waits for work that runs, and
     * only the newest is taken.
     */
    public void follow(boolean live, Runnable step) {
        waiting = Optional.of(step);
        if (!live || running == null) {
            takeWaitingStep();
        }
    }

    /** Whether work goes on, or its result is still on the way. */
    public boolean isRunning() {
        return running != null;
    }

    /** Starts work in place of any that runs. */
    public <T> void start(String name, Function<IProgressMonitor, T> task, Consumer<T> done) {
        start(name, false, task, done);
    }

    /** Like {@link #start}, for a brief look that comes again and again, and so shows no progress. */
    public <T> void startQuietly(Supplier<T> task, Consumer<T> done) {
        start("Looking for changes", true, monitor -> task.get(), done);
    }

    /**
     * Like {@link #start}, for work that follows a design. In live mode it lets each sweep reach the charts first, and shows no
     * progress: the bar would flicker, and each time lay the window out.
     */
    public <T> void start(DesignSession open, String name, Function<IProgressMonitor, T> task, Consumer<T> done) {
        start(name, open.isLive(), monitor -> task.apply(open.givingWay(monitor)), done);
    }

    private <T> void start(String name, boolean quiet, Function<IProgressMonitor, T> task, Consumer<T> done) {
        cancel();
        Job job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    T result = task.apply(monitor);
                    whileCurrent(this, () -> done.accept(result));
                } catch (InputException refused) {
                    whileCurrent(this, () -> refusals.accept(Wording.plain(refused.getMessage())));
                } catch (OperationCanceledException stopped) {
                    return Status.CANCEL_STATUS;
                } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError fault) {
                    // The view must stop waiting, whatever went wrong. The log keeps the trace.
                    Platform.getLog(Work.class).error(name + " failed.", fault);
                    whileCurrent(
                            this, () -> refusals.accept(name + " failed, which is a fault of Tunewright: " + fault));
                }
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == FAMILY;
            }
        };
        job.addJobChangeListener(IJobChangeListener.onDone(event -> whileCurrent(job, () -> {
            setRunning(null);
            if (event.getResult().matches(IStatus.CANCEL)) {
                cancelled.run();
            }
            takeWaitingStep();
        })));
        job.setSystem(quiet);
        setRunning(job);
        job.schedule();
    }

    /** From inside the work: hands an early result to the UI thread. */
    public Consumer<Runnable> reporter() {
        Job job = Job.getJobManager().currentJob();
        return report -> whileCurrent(job, report);
    }

    /** Asks the work to stop. What it still returns is delivered. */
    public void cancel() {
        if (running != null) {
            running.cancel();
        }
    }

    /** Stops the work, and drops its results and any step that waits for it. */
    public void abandon() {
        waiting = Optional.empty();
        cancel();
        setRunning(null);
    }

    private void takeWaitingStep() {
        Optional<Runnable> step = waiting;
        waiting = Optional.empty();
        step.ifPresent(Runnable::run);
    }

    private void setRunning(Job job) {
        boolean changed = (running == null) != (job == null);
        running = job;
        if (changed) {
            busy.accept(job != null);
        }
    }

    private void whileCurrent(Job job, Runnable runnable) {
        later(display, () -> {
            if (!owner.isDisposed() && running == job) {
                runnable.run();
            }
        });
    }
}
