package org.tunewright.workbench.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.Unit;
import org.tunewright.compute.strategy.Parameter;
import org.tunewright.compute.tolerance.Spread;
import org.tunewright.compute.tolerance.Tolerances;
import org.tunewright.design.Designs;
import org.tunewright.design.Evaluation;
import org.tunewright.design.Field;
import org.tunewright.design.Figures;
import org.tunewright.design.ToleranceTables;
import org.tunewright.model.DesignPackage;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.DesignView;
import org.tunewright.ui.Entry;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Work;

/** What happens when the design is built. While it is shown, the charts show the spread of the units. */
public final class ToleranceView extends DesignView {
    private Entry tolerance;
    private Entry trials;
    private Entry seed;
    private Entry power;
    private Label result;
    private Table sensitivities;
    private Table corners;
    private Table stresses;
    private Work analysing;
    private Work centring;
    private OrderTab orders;
    private Optional<DesignSession> spreading = Optional.empty();
    private String gain = "";

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 3).applyTo(parent);
        Composite fields = Forms.row(parent, 6);
        Text all = Forms.text(fields, "Tolerance", 5);
        all.setToolTipText(
                "Sets the tolerance of every part. Set a single part's in the Properties view; a part without one counts as "
                        + Unit.PERCENT.format(Evaluation.USUAL_TOLERANCE) + ".");
        tolerance = new Entry(all, this::setTolerances);
        trials = new Entry(Forms.text(fields, "Trials", 5), text -> analyse());
        seed = new Entry(Forms.text(fields, "Seed", 2), text -> analyse());
        trials.show("10000");
        seed.show("1");
        CTabFolder tabs = Forms.tabs(parent);
        Composite yieldTab = Forms.tab(tabs, "Yield");
        result = Forms.note(yieldTab);
        sensitivities = Forms.table(yieldTab);
        centring = new Work(parent, message -> Forms.say(result, message));
        centring.bind(
                WidgetFactory.button(SWT.PUSH)
                        .text("Centre for Yield")
                        .tooltip("Moves the unlocked values so that more units meet the goal")
                        .create(yieldTab),
                this::centre);
        corners = Forms.table(Forms.tab(tabs, "Corners"));
        orders = new OrderTab(Forms.tab(tabs, "Order worth building"), this::evaluation);
        Composite stressTab = Forms.tab(tabs, "Stress");
        Field watts = new Field(DesignPackage.Literals.DESIGN__TRANSMIT_POWER);
        power = new Entry(
                Forms.text(Forms.row(stressTab, 2), watts.label(), 6),
                text -> session().ifPresent(open -> open.type(open.design(), watts, text)));
        stresses = Forms.table(stressTab);
        tabs.setSelection(0);
        analysing = new Work(parent, message -> Forms.say(result, message));
    }

    @Override
    protected void designSwitched() {
        orders.clear();
        centring.abandon();
        designChanged(DesignSession.Change.EVALUATION);
    }

    @Override
    protected void designChanged(DesignSession.Change change) {
        if (change == DesignSession.Change.MODEL) {
            centring.abandon();
            gain = "";
        } else if (change == DesignSession.Change.EVALUATION) {
            analyse();
        }
    }

    @Override
    public void dispose() {
        spreading.ifPresent(open -> open.setSpread(Optional.empty()));
        super.dispose();
    }

    private void setTolerances(String text) {
        Field field = new Field(DesignPackage.Literals.ELEMENT__TOLERANCE);
        session().filter(open -> !open.design().getElements().isEmpty()).ifPresent(open -> {
            Object value = field.parse(open.design().getElements().getFirst(), text);
            open.edit(
                    "Set Tolerances", () -> open.design().getElements().forEach(element -> field.set(element, value)));
        });
    }

    private void analyse() {
        int count = trialCount();
        long start = seedValue();
        analysing.abandon();
        spreading.ifPresent(open -> open.setSpread(Optional.empty()));
        spreading = session().filter(open -> isShown());
        spreading.ifPresent(open -> open.evaluation()
                .ifPresentOrElse(
                        shown -> {
                            tolerance.show(shown.elements().stream()
                                    .map(element -> Unit.PERCENT.format(
                                            element.getTolerance() > 0
                                                    ? element.getTolerance()
                                                    : Evaluation.USUAL_TOLERANCE))
                                    .distinct()
                                    .collect(Collectors.joining(", ")));
                            power.show(Unit.WATT.format(shown.design().getTransmitPower()));
                            Forms.fill(stresses, ToleranceTables.stresses(shown));
                            Stream.of(sensitivities, corners).forEach(Table::removeAll);
                            analysing.start(
                                    "Building units",
                                    monitor -> {
                                        Tolerances tolerances = shown.tolerances(Evaluation.USUAL_TOLERANCE);
                                        return new Analysis(
                                                tolerances.spread(count, start, monitor),
                                                ToleranceTables.sensitivities(tolerances, shown.elements()),
                                                ToleranceTables.corners(tolerances, shown.elements()));
                                    },
                                    found -> {
                                        Forms.say(result, "Yield " + found.spread.yield() + gain);
                                        Forms.fill(sensitivities, found.sensitivities);
                                        Forms.fill(corners, found.corners);
                                        open.setSpread(Optional.of(found.spread));
                                    });
                        },
                        () -> Forms.say(result, open.summary())));
    }

    private void centre() {
        int count = trialCount();
        long start = seedValue();
        DesignSession open = session().orElseThrow();
        open.evaluation()
                .filter(shown -> open.isCurrent())
                .ifPresent(shown -> centring.start(
                        "Centring for yield",
                        monitor -> shown.tolerances(Evaluation.USUAL_TOLERANCE)
                                .centre(Designs.lockedOf(shown.design()), count, start, monitor),
                        moved -> {
                            boolean better = !moved.ladder().equals(shown.ladder());
                            if (better) {
                                open.edit("Centre for Yield", () -> Designs.setValues(open.design(), moved.ladder()));
                            }
                            gain = better
                                    ? ". Centring raised it from "
                                            + Figures.percent(moved.before().share()) + ", on fresh trials."
                                    : ". Centring gains nothing.";
                            analyse();
                        }));
    }

    private int trialCount() {
        return new Parameter.Count(1, Tolerances.MOST_TRIALS).parse("The number of trials", trials.value());
    }

    private long seedValue() {
        return new Parameter.Count(0, 999_999_999).parse("The seed", seed.value());
    }

    private record Analysis(Spread spread, List<List<String>> sensitivities, List<List<String>> corners) {}
}
