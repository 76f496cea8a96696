package org.tunewright.workbench.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.strategy.Parameter;
import org.tunewright.compute.sweep.FeedLine;
import org.tunewright.design.Antennas;
import org.tunewright.design.DesignEvaluator;
import org.tunewright.design.Designs;
import org.tunewright.design.Evaluation;
import org.tunewright.design.Field;
import org.tunewright.design.Figures;
import org.tunewright.design.GoalText;
import org.tunewright.design.Improvement;
import org.tunewright.model.Design;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.Element;
import org.tunewright.model.ShapeAntenna;
import org.tunewright.model.ShapeDimension;
import org.tunewright.ui.Complaint;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.DesignView;
import org.tunewright.ui.Entry;
import org.tunewright.ui.Forms;
import org.tunewright.ui.PartRules;
import org.tunewright.ui.Work;

/** The goal, a slider for each value, the optimiser and the feed line. */
public final class TunerView extends DesignView {
    private static final List<String> STOCKS = Stream.concat(Stream.of("Any value"), StandardValues.SERIES.stream())
            .toList();

    private final List<Runnable> refreshers = new ArrayList<>();
    private final List<ValueSlider> sliders = new ArrayList<>();
    private ScrolledComposite scroller;
    private Composite rows;
    private Label note;
    private Button accept;
    private Work optimising;
    private Work estimating;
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
        createGoal(Forms.row(form, 4));
        new Label(form, SWT.SEPARATOR | SWT.HORIZONTAL).setLayoutData(new GridData(GridData.FILL_HORIZONTAL));
        rows = Forms.row(form, 4);
        Composite buttons = Forms.row(form, 2);
        Button optimise = WidgetFactory.button(SWT.PUSH)
                .text("Optimise")
                .tooltip("Finds the best values for what is not locked")
                .layoutData(new GridData(GridData.FILL_HORIZONTAL))
                .create(buttons);
        Forms.button(
                buttons,
                "Parts...",
                () -> session().ifPresent(open -> new PartRulesDialog(getSite().getShell(), open).open()));
        optimising = new Work(form, this::say);
        optimising.bind(optimise, this::optimise);
        new Label(form, SWT.SEPARATOR | SWT.HORIZONTAL).setLayoutData(new GridData(GridData.FILL_HORIZONTAL));
        createFeedLine(form);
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
            estimating.abandon();
            say("");
            session().ifPresent(open -> {
                buildSliders(open);
                sliders.forEach(ValueSlider::refresh);
                refreshers.forEach(Runnable::run);
            });
        }
    }

    private void createGoal(Composite goal) {
        Text bands = Forms.text(goal, "Band", 10);
        ((GridData) bands.getLayoutData()).horizontalSpan = 3;
        bands.setToolTipText(GoalText.HELP);
        entry(bands, design -> GoalText.format(Designs.goalOf(design), design.getVswrLimit()), (open, text) -> {
            Goal wanted = GoalText.parse(text, open.design().getVswrLimit());
            open.evaluation()
                    .ifPresent(shown ->
                            new Problem(shown.antenna(), wanted, shown.design().getSourceResistance()));
            open.edit("Set Band", () -> Designs.setGoal(open.design(), wanted));
        });
        field(goal, "VSWR", design -> design, DesignPackage.Literals.DESIGN__VSWR_LIMIT);
        field(goal, "Source", design -> design, DesignPackage.Literals.DESIGN__SOURCE_RESISTANCE);
        Forms.label(goal, "Values");
        Combo stock = new Combo(goal, SWT.NONE);
        GridDataFactory.fillDefaults().span(3, 1).hint(60, SWT.DEFAULT).applyTo(stock);
        stock.setItems(STOCKS.toArray(String[]::new));
        stock.setToolTipText(
                "A series, or the values in your drawer, such as 10nH 22nH 1.5pF. Sliders, Optimise and strategies keep to them.");
        Complaint complaint = new Complaint(stock);
        Stream.of(SWT.Selection, SWT.DefaultSelection, SWT.FocusOut)
                .forEach(type -> stock.addListener(
                        type,
                        event -> session().ifPresent(open -> {
                            try {
                                open.type(
                                        open.design(),
                                        new Field(DesignPackage.Literals.DESIGN__STANDARD_VALUES),
                                        STOCKS.getFirst().equals(stock.getText()) ? "" : stock.getText());
                                complaint.show("");
                            } catch (InputException bad) {
                                complaint.show(bad.getMessage());
                            }
                        })));
        refreshers.add(() -> Optional.of(
                        Designs.standardValuesOf(design()).map(Object::toString).orElse(STOCKS.getFirst()))
                .filter(text -> !text.equals(stock.getText()))
                .ifPresent(stock::setText));
    }

    private void createFeedLine(Composite form) {
        Composite line = Forms.row(form, 4);
        field(line, "Feed line", Design::getPortExtension, DesignPackage.Literals.PORT_EXTENSION__DELAY);
        field(line, "Loss", Design::getPortExtension, DesignPackage.Literals.PORT_EXTENSION__LOSS);
        Composite buttons = Forms.row(form, 2);
        Button estimate = WidgetFactory.button(SWT.PUSH)
                .text("Estimate Line")
                .tooltip("Estimates the line between the calibration plane and the antenna")
                .create(buttons);
        accept = Forms.button(buttons, "Accept", () -> {
            FeedLine found = (FeedLine) accept.getData();
            session().ifPresent(open -> open.edit("Set Feed Line", () -> Designs.setFeedLine(open.design(), found)));
        });
        note = Forms.note(form);
        estimating = new Work(form, this::say);
        estimating.bind(
                estimate,
                () -> evaluation()
                        .ifPresent(shown -> estimating.start(
                                "Estimating the feed line", monitor -> shown.estimateFeedLine(), found -> {
                                    say(
                                            found.delay() == 0
                                                    ? "The data show no feed line."
                                                    : "The data suggest " + Unit.SECOND.format(found.delay()) + " and "
                                                            + Figures.decibels(found.lossDb()) + " of line, one way.");
                                    accept.setData(found);
                                    accept.setVisible(!found.equals(Designs.feedLineOf(design())));
                                })));
    }

    private void field(Composite parent, String label, Function<Design, EObject> owner, EAttribute attribute) {
        Field field = new Field(attribute);
        Text text = Forms.text(parent, label, 3);
        text.setToolTipText((field.label() + ". " + field.help()).strip());
        entry(
                text,
                design -> field.text(owner.apply(design)),
                (open, typed) -> open.type(owner.apply(open.design()), field, typed));
    }

    private void entry(Text text, Function<Design, String> shown, BiConsumer<DesignSession, String> typed) {
        Entry entry = new Entry(text, value -> session().ifPresent(open -> typed.accept(open, value)));
        refreshers.add(() -> entry.show(shown.apply(design())));
    }

    private void buildSliders(DesignSession open) {
        List<Element> elements = Designs.activeElements(open.design());
        List<Object> wanted = List.of(
                open,
                elements,
                elements.stream().map(Element::getName).toList(),
                open.design().getAntenna());
        if (wanted.equals(built)) {
            return;
        }
        built = wanted;
        Arrays.stream(rows.getChildren()).forEach(Control::dispose);
        sliders.clear();
        for (Element element : elements) {
            List<Field> fields = Field.valuesOf(element);
            String name = element.getName().length() > 7 ? element.getName().substring(0, 6) + "…" : element.getName();
            fields.forEach(field -> sliders.add(new ValueSlider(
                    rows,
                    open,
                    name + (fields.size() == 1 ? "" : field.equals(fields.getFirst()) ? " L" : " C"),
                    element,
                    field,
                    1.5)));
        }
        for (ShapeDimension dimension : open.design().getAntenna() instanceof ShapeAntenna shape
                ? shape.getDimensions()
                : List.<ShapeDimension>of()) {
            Antennas.parameterOf(dimension)
                    .filter(parameter -> parameter.type() instanceof Parameter.Quantity && dimension.getValue() > 0)
                    .ifPresent(parameter -> sliders.add(new ValueSlider(
                            rows,
                            open,
                            parameter.name(),
                            dimension,
                            new Field(DesignPackage.Literals.SHAPE_DIMENSION__VALUE),
                            1.3)));
        }
        if (sliders.isEmpty()) {
            Forms.say(Forms.note(rows), "There are no parts yet. Apply a candidate, or take parts from the palette.");
        }
        rows.layout();
        fit();
    }

    private void optimise() {
        DesignSession open = session().orElseThrow();
        PartRules rules = open.rules();
        Design copy = EcoreUtil.copy(open.design());
        optimising.start(
                "Optimising",
                monitor -> {
                    SubMonitor progress = SubMonitor.convert(monitor, 10);
                    Evaluation start = new DesignEvaluator().evaluate(copy, List.of(), progress.split(1));
                    return Improvement.of(
                            start,
                            rules.problem(start, warning -> {}, progress.split(1))
                                    .allowed(),
                            progress.split(8));
                },
                better -> open.edit("Optimise", () -> better.applyTo(open.design())));
    }

    private Design design() {
        return session().orElseThrow().design();
    }

    private void say(String text) {
        accept.setVisible(false);
        if (!text.isEmpty() || !note.getText().isEmpty()) {
            Forms.say(note, text);
            fit();
            scroller.showControl(text.isEmpty() ? rows : note);
        }
    }

    private void fit() {
        Composite form = (Composite) scroller.getContent();
        scroller.setMinHeight(form.computeSize(scroller.getClientArea().width, SWT.DEFAULT, true).y);
        form.layout(true);
    }
}
