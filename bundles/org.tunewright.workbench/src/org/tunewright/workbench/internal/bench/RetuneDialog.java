package org.tunewright.workbench.internal.bench;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.ui.IWorkbenchWindow;
import org.tunewright.charts.Plot;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.internal.builds.Pigtail;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Pigtails;
import org.tunewright.design.builds.Builds;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.fields.Field;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.files.Designs;
import org.tunewright.design.text.PlainText;
import org.tunewright.design.tuning.Retune;
import org.tunewright.drawing.Ink;
import org.tunewright.drawing.ResponseQuantity;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.ImpedanceFiles;
import org.tunewright.formats.internal.Notices;
import org.tunewright.formats.internal.Reading;
import org.tunewright.instruments.Measurement;
import org.tunewright.model.Design;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.PortExtension;
import org.tunewright.model.io.DesignFiles;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Entry;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Wording;
import org.tunewright.ui.Work;
import org.tunewright.workbench.internal.projects.Opener;
import org.tunewright.workbench.internal.wizards.Wizards;

/** Shows the antenna as it really is beside the one designed for, and what to change. The answer becomes a new design, and the old one stays. */
final class RetuneDialog extends Dialog {
    private static final Field LINE = new Field(DesignPackage.Literals.PORT_EXTENSION__DELAY);

    private final IWorkbenchWindow window;
    private final DesignSession session;
    private final Runnable saved;
    private final boolean soldered;
    private Optional<Measurement> live;
    private Optional<Path> file = Optional.empty();
    private Optional<Retune> answer = Optional.empty();
    private Label source;
    private Entry delay;
    private Plot plot;
    private Label asBuilt;
    private Button best;
    private Button onePart;
    private Label note;
    private Work work;

    /**
     * For a design that was built.
     *
     * @param live the analyser's sweep of it, if there is one
     * @param soldered whether that sweep is through the network, or of the antenna alone
     * @param saved is run once the new design exists
     */
    RetuneDialog(
            IWorkbenchWindow window,
            DesignSession session,
            Optional<Measurement> live,
            boolean soldered,
            Runnable saved) {
        super(window.getShell());
        this.window = window;
        this.session = session;
        this.live = live;
        this.saved = saved;
        this.soldered = soldered;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Retune " + session.design().getName());
        Composite area = (Composite) super.createDialogArea(parent);
        Composite row = Forms.row(area, 4);
        source = Forms.label(row, "");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(260, SWT.DEFAULT)
                .applyTo(source);
        Forms.button(
                row,
                "From a File...",
                () -> Forms.pick(new FileDialog(getShell(), SWT.OPEN))
                        .map(Path::of)
                        .ifPresent(chosen -> {
                            file = Optional.of(chosen);
                            live = Optional.empty();
                            start();
                        }));
        Text line = Forms.text(row, "Feed line", 10);
        line.setToolTipText(LINE.help() + " It starts as the design's. \"auto\" estimates a delay.");
        delay = new Entry(line, text -> start());
        delay.show(LINE.text(session.design().getPortExtension()));
        plot = Plot.filling(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(640, 230).applyTo(plot.chart());
        plot.addLegend();
        asBuilt = Forms.label(area, "");
        best = new Button(area, SWT.RADIO | SWT.WRAP);
        onePart = new Button(area, SWT.RADIO | SWT.WRAP);
        best.setSelection(true);
        note = new Label(area, SWT.WRAP);
        Stream.of(asBuilt, best, onePart)
                .forEach(GridDataFactory.fillDefaults().grab(true, false).hint(640, SWT.DEFAULT)::applyTo);
        GridDataFactory.fillDefaults().grab(true, false).hint(640, 54).applyTo(note);
        work = new Work(area, note::setText);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Save as a New Design", false);
        createButton(parent, IDialogConstants.CANCEL_ID, "Close", false);
        start();
    }

    @Override
    protected void okPressed() {
        Design design = (best.getSelection()
                        ? answer.orElseThrow().best()
                        : answer.orElseThrow().onePart())
                .design();
        Path from = session.file();
        work.start(
                "Saving the retuned design",
                monitor -> {
                    Path target = Wizards.freeName(from, "retuned", DesignFiles.EXTENSION);
                    design.setName(PlainText.nameOf(target));
                    Designs.save(design, target, monitor);
                    Wizards.announce(target);
                    return target;
                },
                target -> {
                    saved.run();
                    super.okPressed();
                    Opener.open(window, target);
                });
    }

    private void start() {
        boolean auto = "auto".equals(delay.value().strip());
        Design measuredWith = EcoreUtil.copy(session.design());
        PortExtension line = measuredWith.getPortExtension();
        if (!auto && !delay.value().equals(LINE.text(line))) {
            LINE.set(line, LINE.parse(line, delay.value()));
        }
        answer = Optional.empty();
        getButton(IDialogConstants.OK_ID).setEnabled(false);
        Stream.of(best, onePart).forEach(choice -> choice.setVisible(false));
        source.setText(LegacyActionTools.escapeMnemonics(file.map(chosen -> "Measured: " + chosen.getFileName())
                .orElse(live.map(sweep ->
                                soldered ? "Measured live, through the network" : "Measured live, without the network")
                        .orElse("Nothing is measured yet."))));
        note.setText(
                file.isEmpty() && live.isEmpty()
                        ? "Measure at the source's side of the network as you built it. Connect the analyser first, or choose a file."
                        : "Searching...");
        Design design = EcoreUtil.copy(session.design());
        Path designFile = session.file();
        Optional<Path> chosen = file;
        Optional<Measurement> swept = live;
        if (chosen.isPresent() || swept.isPresent()) {
            work.start(
                    "Retuning",
                    monitor -> {
                        Evaluation designed = new DesignEvaluator()
                                .evaluate(design, List.of(), monitor)
                                .focusedOn(Place.FIRST);
                        AntennaLink.readTwoPorts(measuredWith, designFile);
                        Reading read = chosen.map(path -> ImpedanceFiles.read(path, ReadOptions.DEFAULT))
                                .orElseGet(() -> new Reading(
                                        "",
                                        throughNetwork(
                                                swept.orElseThrow().sweep(),
                                                designed.matched().ladder(),
                                                Pigtails.of(line)),
                                        Notices.ofSweep(swept.get().calibrated())));
                        String name = chosen.map(path -> String.valueOf(path.getFileName()))
                                .orElse("build " + (Builds.of(design).size() + 1));
                        return Map.entry(
                                designed,
                                Retune.of(
                                        designed,
                                        name,
                                        read,
                                        Optional.of(line).filter(any -> !auto),
                                        designFile,
                                        monitor));
                    },
                    found -> show(found.getKey(), found.getValue()));
        }
    }

    /** What the analyser would show with the network between its feed line and the antenna. */
    private Sweep throughNetwork(Sweep swept, Ladder network, Pigtail line) {
        if (soldered) {
            return swept;
        }
        Sweep antenna = network.covered(line.removeFrom(swept));
        return line.addTo(Sweep.of(antenna.frequencies(), hertz -> network.inputImpedance(hertz, antenna.at(hertz))));
    }

    private void show(Evaluation designed, Retune retune) {
        answer = Optional.of(retune);
        Evaluation built = retune.built().focusedOn(Place.FIRST);
        asBuilt.setText(
                Wording.forLabel(built.doubt().map(doubt -> doubt + ". ").orElse("") + "As built: "
                        + figures(built.requireAssessment())));
        best.setText(LegacyActionTools.escapeMnemonics("Best: "
                + figures(retune.best().result()) + ". " + retune.best().instructions()));
        onePart.setText(LegacyActionTools.escapeMnemonics("One part: "
                + figures(retune.onePart().result()) + ". " + retune.onePart().instructions()));
        Stream.of(best, onePart).forEach(choice -> choice.setVisible(true));
        note.setText(Wording.forLabel(String.join(" ", retune.warnings())));
        double[] hertz = ResponseQuantity.frequencies(built.antenna(), built.bands());
        double scale = Unit.HERTZ.scaleOf(hertz[0]);
        DoubleSummaryStatistics ohms = built.bands().stream()
                .flatMap(band -> Stream.of(band.low(), band.high()))
                .flatMap(edge ->
                        Stream.of(designed, built).map(each -> each.antenna().at(edge)))
                .flatMapToDouble(value -> DoubleStream.of(value.getReal(), value.getImaginary(), 0))
                .summaryStatistics();
        double room = 0.3 * (ohms.getMax() - ohms.getMin());
        plot.setTitles("Frequency (" + Unit.HERTZ.symbolFor(hertz[0]) + ")", "The antenna (Ω)");
        plot.setRange(hertz[0] / scale, hertz[1] / scale, ohms.getMin() - room, ohms.getMax() + room);
        plot.show(IntStream.of(1, 0)
                .boxed()
                .flatMap(part -> Stream.of(
                        Plot.Trace.of(
                                        (part == 0 ? "R" : "X") + " designed for",
                                        Ink.ofSeries(part),
                                        ResponseQuantity.IMPEDANCE.curve(designed.bare(), part, scale))
                                .drawn(1, LineStyle.DASH),
                        Plot.Trace.of(
                                        (part == 0 ? "R" : "X") + " as it is",
                                        Ink.ofSeries(part),
                                        ResponseQuantity.IMPEDANCE.curve(built.bare(), part, scale))
                                .drawn(2, LineStyle.SOLID)))
                .toList());
        getButton(IDialogConstants.OK_ID).setEnabled(true);
        note.getParent().layout();
    }

    private static String figures(FullAssessment result) {
        return "VSWR " + Figures.vswr(result.worstVswr()) + ", " + Figures.decibels(result.worstEfficiencyDb());
    }
}
