package org.tunewright.workbench.internal.views;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.tunewright.design.antenna.Dimensions;
import org.tunewright.design.board.Boards;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.fields.Field;
import org.tunewright.design.network.Networks;
import org.tunewright.design.network.PortSites;
import org.tunewright.design.tuning.Improvement;
import org.tunewright.drawing.DeviceText;
import org.tunewright.model.AntennaDimension;
import org.tunewright.model.DeckAntenna;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.LineItem;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.DesignView;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Work;
import org.tunewright.workbench.internal.commands.ViewCommands;
import org.tunewright.workbench.internal.dimensions.DimensionsDialog;

/** The goal, the board, a slider for each value, the optimiser and the feed line. */
public final class TunerView extends DesignView {
    private final BoundFields fields = new BoundFields(this::session);
    private final List<ValueSlider> sliders = new ArrayList<>();
    private ScrolledComposite scroller;
    private Composite rows;
    private Label note;
    private Button varying;
    private FeedLineForm feedLine;
    private Work optimising;

    private List<Object> built = List.of();

    @Override
    protected void createContent(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        Composite form =
                WidgetFactory.composite(SWT.NONE).layout(new GridLayout()).create(scroller);
        scroller.setContent(form);
        scroller.addListener(SWT.Resize, event -> fit());
        GoalForm.create(form, fields);
        BoardForm.create(form, fields);
        new Label(form, SWT.SEPARATOR | SWT.HORIZONTAL).setLayoutData(new GridData(GridData.FILL_HORIZONTAL));
        rows = Forms.row(form, 4);
        Composite buttons = Forms.row(form, 3);
        Button optimise = WidgetFactory.button(SWT.PUSH)
                .text("Optimise")
                .tooltip("Finds the best values for what is not locked")
                .layoutData(new GridData(GridData.FILL_HORIZONTAL))
                .create(buttons);
        ViewCommands.button(buttons, "Parts...", "partRules");
        varying = ViewCommands.button(buttons, "Vary...", "vary");
        varying.setToolTipText("Which of the antenna's dimensions may vary, how far, and their tolerances");
        varying.setLayoutData(new GridData());
        optimising = new Work(form, this::say);
        optimising.bind(optimise, this::optimise);
        ViewCommands commands = new ViewCommands(this, form);
        commands.press("optimise", optimise);
        new Label(form, SWT.SEPARATOR | SWT.HORIZONTAL).setLayoutData(new GridData(GridData.FILL_HORIZONTAL));
        feedLine = new FeedLineForm(form, fields, commands, this::say);
        note = Forms.note(form);
    }

    @Override
    public void setFocus() {
        // The first field would scroll into sight, and take a button from under the very click that activates the view.
        if (!scroller.isVisible() || !scroller.forceFocus()) {
            super.setFocus();
        }
    }

    @Override
    protected void designSwitched() {
        built = List.of();
        designChanged(DesignSession.Change.MODEL);
    }

    @Override
    protected void designChanged(DesignSession.Change change) {
        if (change == DesignSession.Change.MODEL) {
            // Their results would be for a design that no longer exists.
            optimising.abandon();
            feedLine.reset();
            say("");
            session().ifPresent(open -> {
                Forms.show(varying, DimensionsDialog.suits(open.design()));
                buildSliders(open);
                sliders.forEach(ValueSlider::refresh);
                fields.refresh();
            });
        }
    }

    private void buildSliders(DesignSession open) {
        List<Element> elements = Networks.activeElements(open.design());
        List<LineItem> lines = Boards.allOf(open.design(), LineItem.class);
        // A slider covers a ratio, which a length of 0 has not.
        List<LineItem> tunable =
                lines.stream().filter(line -> line.getLength() > 0).toList();
        List<AntennaDimension> dimensions = slidingOf(open.design());
        List<Object> wanted = List.of(
                open,
                dimensions,
                elements,
                tunable,
                elements.stream()
                        .map(element -> List.of(
                                element.getName(),
                                PortSites.portOf(element),
                                element.getThrowNumber(),
                                Field.valuesOf(element)))
                        .toList(),
                open.design().getAntenna());
        if (wanted.equals(built)) {
            return;
        }
        built = wanted;
        Arrays.stream(rows.getChildren()).forEach(Control::dispose);
        sliders.clear();
        for (Element element : elements) {
            List<Field> values = Field.valuesOf(element);
            String name = element.getName();
            // Parts of different feeds or throws would look alike.
            String port = PortSites.portOf(element) > 0 ? "/" + PortSites.portOf(element) : "";
            String place = element.getThrowNumber() > 0 ? "@" + element.getThrowNumber() : port;
            values.forEach(field -> sliders.add(new ValueSlider(
                    rows,
                    open,
                    name + place + (values.size() == 1 ? "" : " " + letterOf(field)),
                    element,
                    field,
                    1.5)));
        }
        dimensions.forEach(dimension -> sliders.add(new ValueSlider(rows, open, dimension, false)));
        if (sliders.isEmpty()) {
            Forms.say(
                    Forms.note(rows),
                    "There are no parts yet. Apply the recommendation, or take parts from the palette.");
        }
        tunable.forEach(line -> sliders.add(new ValueSlider(
                rows,
                open,
                Boards.nameOf(line, lines),
                line,
                Field.valuesOf(line).getFirst(),
                4)));
        rows.layout();
        fit();
    }

    /** The letter or the word that tells a value from the others of its part. */
    private static String letterOf(Field field) {
        return switch (field.name()) {
            case "inductance" -> "L";
            case "capacitance" -> "C";
            case "value" -> "inductance".equals(field.feature().getName()) ? "L" : "";
            default -> DeviceText.letterOf(field.name());
        };
    }

    private void optimise() {
        DesignSession open = session().orElseThrow();
        Function<IProgressMonitor, Evaluation> latest = open.latest();
        Path file = open.file();
        List<String> warnings = new CopyOnWriteArrayList<>();
        optimising.start(
                "Optimising",
                monitor -> {
                    SubMonitor progress = SubMonitor.convert(monitor, 10);
                    return Improvement.of(latest.apply(progress.split(1)), file, warnings::add, progress.split(9));
                },
                better -> {
                    open.edit("Optimise", () -> better.applyTo(open.design()));
                    say(Figures.first(warnings));
                });
    }

    private void say(String text) {

        if (!text.isEmpty() || !note.getText().isEmpty()) {
            Forms.say(note, text);
            fit();
            if (!text.isEmpty()) {
                scroller.showControl(note);
            }
        }
    }

    private void fit() {
        Composite form = (Composite) scroller.getContent();
        scroller.setMinHeight(form.computeSize(scroller.getClientArea().width, SWT.DEFAULT, true).y);
        form.layout(true);
    }

    /** A deck may have dozens of symbols. Of those, only the ones that are or were free get a slider. */
    private static List<AntennaDimension> slidingOf(Design design) {
        List<AntennaDimension> all = Dimensions.of(design);
        return all.stream()
                .filter(each ->
                        Dimensions.canVary(each) && Dimensions.rangeOf(each).width() > 0)
                .filter(each ->
                        !(design.getAntenna() instanceof DeckAntenna) || !each.isLocked() || Dimensions.hasRange(each))
                .toList();
    }
}
