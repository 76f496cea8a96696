package org.tunewright.workbench.internal.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.TextFiles;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.tuning.AsBuilt;
import org.tunewright.drawing.ResponseQuantity;
import org.tunewright.formats.internal.Notices;
import org.tunewright.instruments.Measurement;
import org.tunewright.instruments.internal.host.Analyser;
import org.tunewright.instruments.internal.host.Calibration;
import org.tunewright.instruments.internal.host.SerialChannel;
import org.tunewright.instruments.internal.host.SweepPlan;
import org.tunewright.ui.Actions;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.DesignView;
import org.tunewright.ui.Entry;
import org.tunewright.ui.Failures;
import org.tunewright.ui.Forms;
import org.tunewright.ui.LiveAntenna;
import org.tunewright.ui.Work;
import org.tunewright.workbench.internal.wizards.Wizards;

/** Live mode: the open design takes its antenna from an analyser, until that is disconnected. */
public final class AnalyserView extends DesignView implements Sweeper.Listener {
    private static final int USUAL_POINTS = 101;
    /** A hand or a housing moves a resonance by a few per cent, so the sweep reaches at least this far to each side. */
    private static final double LEAST_REACH = 0.08;
    /** How long a window that closes waits for the analyser's settings to go back. */
    private static final Duration PUTTING_BACK = Duration.ofSeconds(5);

    private Combo address;
    private Entry sweep;
    private Button connect;
    private Button pause;
    private Button use;
    private Button behind;
    private Label status;
    private Work listing;
    private Optional<Sweeper> sweeper = Optional.empty();
    private Optional<Sweeper> lastSweeper = Optional.empty();
    private Optional<Calibration> calibration = Optional.empty();
    /** The last good sweep, corrected. It outlasts a fault. */
    private Optional<Measurement> last = Optional.empty();

    private String instrument = "";
    /** The network that is soldered between the analyser and the antenna, if one is. */
    private Optional<Ladder> fitted = Optional.empty();

    private Optional<DesignSession> showing = Optional.empty();
    private boolean sweepTyped;

    @Override
    protected boolean needsDesign() {
        return false;
    }

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(4, 3).spacing(0, 2).applyTo(parent);
        Composite rows = Forms.row(parent, 2);
        address = new Combo(rows, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(address);
        address.setToolTipText(
                "The analyser: a serial port, HOST:PORT for SCPI, or demo for a simulated antenna. Only this address is opened.");
        address.setItems(Analyser.builtInAddresses().toArray(String[]::new));
        address.select(0);
        listing = new Work(parent, message -> Forms.say(status, message));
        address.addListener(
                SWT.FocusIn,
                event -> listing.startQuietly(
                        SerialChannel::addresses,
                        ports -> ports.stream()
                                .filter(port -> address.indexOf(port) < 0)
                                .forEach(address::add)));
        connect = Forms.button(rows, "Connect", this::toggle);
        Text plan = Forms.text(rows, "", 8);
        plan.setToolTipText("What to measure: the edges and the number of points, such as 800:950MHz:101");
        sweep = new Entry(plan, this::setSweep);
        pause = WidgetFactory.button(SWT.TOGGLE)
                .text("Pause")
                .tooltip("Holds the last sweep")
                .onSelect(event -> sweeper.ifPresent(running -> running.setPaused(pause.getSelection())))
                .create(rows);
        Stream.of(connect, pause).forEach(GridDataFactory.fillDefaults().hint(104, SWT.DEFAULT)::applyTo);
        Composite menus = Forms.row(parent, 3);
        Forms.menuButton(menus, "Calibrate", this::fillCalibration);
        use = Forms.menuButton(menus, "Keep", this::fillKeeping);
        Forms.button(menus, "Retune...", this::retune)
                .setToolTipText(
                        "Says what to change in the network as it was built, from the live sweep or from a file");
        behind = WidgetFactory.button(SWT.CHECK)
                .text("The network is soldered in")
                .tooltip(
                        "Tick it if the design's network lies between the analyser and the antenna. It is then removed in software, so that the antenna shows.")
                .onSelect(event -> setFitted(behind.getSelection()))
                .create(parent);
        status = Forms.smallNote(parent);
        sweep.show("800:950MHz:" + USUAL_POINTS);
        update("");
    }

    @Override
    protected void designSwitched() {
        showing.ifPresent(open -> open.showLive(Optional.empty()));
        showing = Optional.empty();
        setFitted(false);
        designChanged(DesignSession.Change.EVALUATION);
    }

    /** Until the user types a sweep, it covers what the charts show. */
    @Override
    protected void designChanged(DesignSession.Change change) {
        if (change == DesignSession.Change.EVALUATION && !sweepTyped && last.isEmpty() && sweeper.isEmpty()) {
            evaluation()
                    .map(shown -> ResponseQuantity.EFFICIENCY.frequencies(
                            shown.antenna(), shown.allBands(), shown.stopBands()))
                    .map(hertz -> new double[] {
                        Math.min(hertz[0], (hertz[0] + hertz[1]) / 2 * (1 - LEAST_REACH)),
                        Math.max(hertz[1], (hertz[0] + hertz[1]) / 2 * (1 + LEAST_REACH))
                    })
                    .ifPresent(hertz -> {
                        double step = Math.pow(10, Math.floor(Math.log10(hertz[1] - hertz[0])) - 1);
                        sweep.show(new SweepPlan(
                                        new Band(
                                                Math.max(step, Math.floor(hertz[0] / step) * step),
                                                Math.ceil(hertz[1] / step) * step),
                                        USUAL_POINTS)
                                .toString());
                    });
        }
    }

    @Override
    public void dispose() {
        sweeper.ifPresent(Sweeper::stop);
        lastSweeper.ifPresent(running -> running.await(PUTTING_BACK));
        showing.ifPresent(open -> open.showLive(Optional.empty()));
        super.dispose();
    }

    @Override
    public void swept(String name, Measurement raw) {
        try {
            instrument = name;
            last = Optional.of(calibration.map(terms -> terms.correct(raw)).orElse(raw));
            showing = session().filter(DesignSession::isLoaded);
            showing.ifPresent(open -> open.showLive(Optional.of(new LiveAntenna(
                    label(), antenna().sweep(), Notices.ofSweep(last.get().calibrated())))));
            update(label()
                    + (fitted.isPresent() ? ", behind its network." : ".")
                    + (showing.isEmpty() ? " Keep the sweep to start a design." : ""));
        } catch (InputException unusable) {
            update(unusable.getMessage());
        }
    }

    @Override
    public void failed(String cause) {
        sweeper = Optional.empty();
        update(cause + (last.isPresent() ? " The last good sweep stays." : ""));
        connect.setText("Reconnect");
    }

    /** Tuning the design afterwards does not change what is soldered, so the network is noted now. */
    private void setFitted(boolean wanted) {
        fitted = evaluation()
                .filter(shown -> wanted && !Feeds.makeASystem(shown.design()))
                .map(shown -> shown.matched().ladder());
        behind.setSelection(fitted.isPresent());
    }

    private String label() {
        return "Live from " + instrument + (last.orElseThrow().calibrated() ? "" : ", uncalibrated");
    }

    /** The last sweep without any network that is fitted. */
    private Measurement antenna() {
        Measurement seen = last.orElseThrow();
        return new Measurement(
                fitted.map(network -> AsBuilt.antennaBehind(network, seen.sweep()))
                        .orElse(seen.sweep()),
                seen.calibrated());
    }

    private void toggle() {
        if (sweeper.isPresent()) {
            disconnect();
        } else {
            pause.setSelection(false);
            sweeper = Optional.of(new Sweeper(
                    address.getText().strip(),
                    SweepPlan.parse(sweep.value()),
                    lastSweeper,
                    address.getDisplay(),
                    this));
            lastSweeper = sweeper;
            update("Connecting...");
        }
    }

    private void disconnect() {
        sweeper.ifPresent(Sweeper::stop);
        sweeper = Optional.empty();
        last = Optional.empty();
        showing.ifPresent(open -> open.showLive(Optional.empty()));
        update("");
    }

    private void setSweep(String text) {
        SweepPlan plan = SweepPlan.parse(text);
        calibration.ifPresent(terms -> terms.requireCovers(plan.band()));
        sweepTyped = true;
        sweeper.ifPresent(running -> running.setPlan(plan));
    }

    private void update(String message) {
        Forms.say(status, message);
        status.setToolTipText(LegacyActionTools.escapeMnemonics(message));
        String action = sweeper.isPresent() ? "Disconnect" : "Connect";
        // Even the same text makes GTK lay out and paint the view, and this runs for every sweep.
        if (!action.equals(connect.getText())) {
            connect.setText(action);
        }
        address.setEnabled(sweeper.isEmpty());
        pause.setEnabled(sweeper.isPresent());
        use.setEnabled(last.isPresent());
    }

    private void fillCalibration(IMenuManager menu) {
        Shell shell = getSite().getShell();
        menu.add(Actions.enabledIf(
                sweeper.isPresent(),
                Actions.of(
                        "Open, Short and Load...",
                        () -> Wizards.open(
                                shell,
                                new CalibrationWizard(
                                        sweeper.orElseThrow(), terms -> calibration = Optional.of(terms))))));
        menu.add(Actions.of(
                "Load a Calibration...",
                () -> Forms.pick(new FileDialog(shell, SWT.OPEN))
                        .ifPresent(file -> listing.start(
                                "Reading a calibration",
                                monitor -> Calibration.read(Path.of(file)),
                                terms -> calibration = Optional.of(terms)))));
        menu.add(Actions.enabledIf(
                calibration.isPresent(),
                Actions.of(
                        "Save This Calibration...",
                        () -> Keeping.ask(shell, "calibration.cal")
                                .ifPresent(file -> Failures.report(
                                        shell,
                                        "Save",
                                        () -> TextFiles.write(
                                                file, calibration.orElseThrow().toText()))))));
        menu.add(Actions.enabledIf(
                calibration.isPresent(), Actions.of("Use None", () -> calibration = Optional.empty())));
    }

    private void fillKeeping(IMenuManager menu) {
        if (last.isPresent()) {
            Keeping keeping = new Keeping(antenna(), instrument, getSite().getWorkbenchWindow());
            menu.add(Actions.enabledIf(
                    session().isPresent(),
                    Actions.of(
                            "As the Antenna", () -> keeping.asAntenna(session().orElseThrow(), this::disconnect))));
            menu.add(Actions.enabledIf(
                    session().isPresent(),
                    Actions.of(
                            "As a Further State",
                            () -> keeping.asState(session().orElseThrow()))));
            menu.add(Actions.of("As a File for a New Design...", keeping::asFile));
            menu.add(new Separator());
            menu.add(Actions.of("Nothing: End Live Mode", this::disconnect));
        }
    }

    private void retune() {
        session()
                .ifPresentOrElse(
                        open -> new RetuneDialog(
                                        getSite().getWorkbenchWindow(),
                                        open,
                                        last,
                                        fitted.isPresent(),
                                        this::disconnect)
                                .open(),
                        () -> update("Open the design that was built."));
    }
}
