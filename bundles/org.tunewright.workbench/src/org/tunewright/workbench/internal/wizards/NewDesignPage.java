package org.tunewright.workbench.internal.wizards;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.databinding.DataBindingContext;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.core.databinding.validation.MultiValidator;
import org.eclipse.core.databinding.validation.ValidationStatus;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
import org.eclipse.jface.databinding.wizard.WizardPageSupport;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.Sources;
import org.tunewright.design.editing.PortRole;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.files.Designs;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.goal.GoalText;
import org.tunewright.design.goal.Goals;
import org.tunewright.model.Antenna;
import org.tunewright.model.DeckAntenna;
import org.tunewright.model.Design;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Wording;
import org.tunewright.ui.Work;
import org.tunewright.workbench.internal.views.BandPicker;

/** Chooses the antenna, shows its sweep, and asks for the band and the board. */
final class NewDesignPage extends WizardPage {

    private static final double USUAL_SOURCE = 50;
    private static final double USUAL_LIMIT = 2;
    private static final Loaded UNCHOSEN =
            failed("Choose an impedance file: Touchstone, CSV, a NEC listing and others.");
    private static final Loaded READING = failed("Reading...");

    private final List<Path> given;
    private final Optional<IContainer> selected;
    private final IObservableValue<Loaded> loaded = new WritableValue<>(UNCHOSEN, null);

    /** Counts the changes of the ports, the layout and the size, so that the page is checked again. */
    private final IObservableValue<Integer> revision = new WritableValue<>(0, null);

    private Optional<Path> portsFile = Optional.empty();
    private AntennaChooser chooser;
    private PortsForm ports;
    private SweepPreview preview;
    private Work work;
    private Text band;
    private Text limit;
    private Text source;
    private BoardChooser board;
    private SizeChooser size;

    private PlaceForm place;

    NewDesignPage(List<Path> given, Optional<IContainer> selected) {
        super("design", "New Design", null);
        this.given = given;
        this.selected = selected;
    }

    @Override
    public void createControl(Composite parent) {
        Composite page =
                WidgetFactory.composite(SWT.NONE).layout(new GridLayout()).create(parent);
        setControl(page);
        work = new Work(page, message -> show(failed(message)));
        work.onCancel(() -> show(failed("Reading was stopped. Choose the antenna again.")));
        chooser = new AntennaChooser(page, given, this::load);
        ports = new PortsForm(page, this::portsChanged);
        preview = new SweepPreview(page);
        preview.clear();
        Composite goal = Forms.row(page, 7);
        band = Forms.text(goal, "Band", 30);
        BandPicker.create(band, () -> loaded.getValue().sweep());
        band.setToolTipText(GoalText.HELP);
        limit = Forms.text(goal, "VSWR limit", 3);
        limit.setText(Unit.NONE.format(USUAL_LIMIT));
        source = Forms.text(goal, "Source", 7);
        source.setToolTipText("The source's own impedance, such as 50, 13-j126 or 1.8kohm||1.1pF");
        limit.setToolTipText("The highest VSWR that is acceptable in the band. 2 is a return loss of 9.5 dB.");
        source.setText(Unit.OHM.format(USUAL_SOURCE));
        board = new BoardChooser(page, () -> revision.setValue(revision.getValue() + 1));
        size = new SizeChooser(page, () -> revision.setValue(revision.getValue() + 1));
        band.addListener(SWT.Modify, event -> suggestBoard());
        place = new PlaceForm(Forms.row(page, 5), given, selected);
        bind();
        load();
        if (!given.isEmpty()) {
            band.setFocus();
        }
    }

    /** The design as it is described now; it throws an {@link InputException} if that is none. */
    Design design() {
        Antenna antenna = loaded.getValue()
                .antenna()
                .orElseThrow(
                        () -> new InputException(loaded.getValue().messages().getFirst()));
        double vswrLimit = Unit.NONE.parse(limit.getText());
        Design design = Designs.create(
                place.name().getText(), EcoreUtil.copy(antenna), new Goal.Widest(1, vswrLimit), USUAL_SOURCE);
        if (band.getText().contains("=")) {
            Feeds.set(design, Feeds.parse(band.getText(), vswrLimit));
        } else {
            Goals.setGoal(design, GoalText.parse(band.getText(), vswrLimit));
        }
        Sources.setSource(design, source.getText());
        // Posing the problem refuses bands that do not suit the data. A deck is solved wherever they lie.
        if (!(antenna instanceof DeckAntenna)) {
            new Problem(
                    sweepOf(design).orElseThrow(),
                    Goals.goalOf(design),
                    design.getSource().getResistance());
        }
        // One feed beside ended ports is a plain antenna.
        List<PortRole> used =
                ports.roles().stream().filter(role -> role != PortRole.ENDED).toList();
        if (!ports.roles().isEmpty() && !used.equals(List.of(PortRole.FEED))) {
            ports.applyTo(design);
        }
        if (design.getBoard().getSites().isEmpty()) {
            board.applyTo(design);
        }
        size.applyTo(design);
        return design;
    }

    /** A typed circuit is swept around the band. A deck would take too long for that. */
    private Optional<Sweep> sweepOf(Design design) {
        return Antennas.followsGoal(design.getAntenna()) && !(design.getAntenna() instanceof DeckAntenna)
                ? Optional.of(Antennas.sweepOf(design.getAntenna(), new NullProgressMonitor()))
                : loaded.getValue().sweep();
    }

    IContainer place() {
        return place.place();
    }

    Optional<Path> antennaFile() {
        return chooser.file();
    }

    Optional<Path> loadFile() {
        return ports.loadFile();
    }

    Optional<Path> layoutFile() {
        return board.layoutFile();
    }

    boolean copiesFile() {
        return place.copiesFile();
    }

    /** The preview shows the first feed. With sites, the layout is the board. */
    private void portsChanged() {
        board.setShown(!ports.roles().contains(PortRole.SITE));
        int feed = ports.roles().indexOf(PortRole.FEED) + 1;
        if (feed > 0 && feed != chooser.port()) {
            chooser.setPort(feed);
        }
        revision.setValue(revision.getValue() + 1);
    }

    private void suggestBoard() {
        try {
            board.suggestFor(GoalText.parse(band.getText(), USUAL_LIMIT).center());
        } catch (InputException unfinished) {
            // The band is still being typed, or is one of feeds. The antenna's own data are the next best guide.
            loaded.getValue().sweep().ifPresent(sweep -> board.suggestFor(sweep.high()));
        }
    }

    private void bind() {
        DataBindingContext bindings = new DataBindingContext();
        List<IObservableValue<String>> texts = Stream.<IObservableValue<String>>concat(
                        Stream.of(band, limit, source).map(WidgetProperties.text(SWT.Modify)::observe),
                        Stream.concat(place.texts(), board.texts()))
                .toList();
        bindings.addValidationStatusProvider(new MultiValidator() {
            @Override
            protected IStatus validate() {
                texts.forEach(IObservableValue::getValue);
                revision.getValue();
                return check(loaded.getValue());
            }
        });
        WizardPageSupport support = WizardPageSupport.create(this, bindings);
        getControl().addListener(SWT.Dispose, event -> {
            support.dispose();
            bindings.dispose();
        });
    }

    private IStatus check(Loaded antenna) {
        preview.shade(List.of());
        if (antenna == UNCHOSEN || antenna == READING) {
            return ValidationStatus.cancel(antenna.messages().getFirst());
        }
        try {
            Design design = design();
            size.show(design);
            sweepOf(design)
                    .ifPresent(sweep -> preview.show(sweep, design.getSource().getResistance()));
            preview.shade(Goals.goalOf(design) instanceof Goal.Cover cover ? cover.bands() : List.of());
        } catch (InputException bad) {
            return ValidationStatus.error(Wording.plain(bad.getMessage()));
        }
        return place.fault()
                .map(ValidationStatus::error)
                .orElse(
                        antenna.messages().isEmpty()
                                ? ValidationStatus.info(antenna.format()
                                        + antenna.sweep()
                                                .map(sweep -> ": " + sweep)
                                                .orElse("")
                                        + (band.getText().equals(band.getData())
                                                ? ". Confirm the band to cover: the first one shown is only a guess."
                                                : "."))
                                : ValidationStatus.warning(Figures.first(antenna.messages())));
    }

    private void load() {
        if (place != null) {
            work.abandon();
            loaded.setValue(chooser.isChosen() ? READING : UNCHOSEN);
            if (chooser.isChosen()) {
                work.start("Reading the antenna", chooser.loader(), this::show);
            } else {
                preview.clear();
            }
        }
    }

    private void show(Loaded result) {
        chooser.explain(result);
        if (!chooser.file().equals(portsFile)
                || result.ports() != ports.roles().size()
                || ports.roles().stream().allMatch(role -> role == PortRole.ENDED || role == PortRole.FEED)
                        && Collections.frequency(ports.roles(), PortRole.FEED) == 1) {
            portsFile = chooser.file();
            ports.show(
                    IntStream.rangeClosed(1, result.ports())
                            .mapToObj(port -> port == chooser.port() ? PortRole.FEED : PortRole.ENDED)
                            .toList(),
                    result.portNames(),
                    Optional.empty());
            board.setShown(true);
        }
        if (result.antenna().isEmpty() || chooser.showsCells()) {
            chooser.showCells(result);
        }
        if (result.sweep().isEmpty()) {
            preview.clear();
        }
        result.sweep().ifPresent(sweep -> {
            preview.show(sweep, USUAL_SOURCE);
            suggest(band, GoalText.format(GoalText.suggest(sweep, USUAL_SOURCE, USUAL_LIMIT), USUAL_LIMIT));
        });
        result.antenna().ifPresent(antenna -> suggest(place.name(), place.freeName(antenna.getName())));
        place.offerCopyOf(result.antenna());
        if (band.getText().equals(band.getData())) {
            band.selectAll();
        }
        loaded.setValue(result);
    }

    /** Fills a field, unless the user has typed in it. */
    private static void suggest(Text field, String suggestion) {
        if (field.getText().isEmpty() || field.getText().equals(field.getData())) {
            field.setData(suggestion);
            field.setText(suggestion);
        }
    }

    private static Loaded failed(String message) {
        return Loaded.failed(message);
    }
}
