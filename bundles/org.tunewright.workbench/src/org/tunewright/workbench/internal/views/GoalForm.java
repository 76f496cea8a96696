package org.tunewright.workbench.internal.views;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.design.Designs;
import org.tunewright.design.Evaluation;
import org.tunewright.design.GoalText;
import org.tunewright.model.DesignPackage;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Forms;

/** The bands, the limit, the source and the standard values. */
final class GoalForm {
    private static final String ANY = "Any value";

    private GoalForm() {}

    static void create(Composite parent, BoundFields fields) {
        Composite goal = Forms.row(parent, 4);
        Forms.label(goal, "Band");
        Composite field = new Composite(goal, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 0).applyTo(field);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(field);
        Text bands = Forms.text(field, "", 10);
        BandPicker.create(
                bands, () -> fields.session().flatMap(DesignSession::evaluation).map(Evaluation::antenna));
        bands.setToolTipText(GoalText.HELP);
        fields.bind(
                bands, design -> GoalText.format(Designs.goalOf(design), design.getVswrLimit()), GoalForm::setBands);
        fields.add(goal, "VSWR", 3, design -> design, DesignPackage.Literals.DESIGN__VSWR_LIMIT);
        fields.add(goal, "Source", 3, design -> design, DesignPackage.Literals.DESIGN__SOURCE_RESISTANCE);
        createStock(goal, fields);
    }

    private static void setBands(DesignSession open, String text) {
        Goal wanted = GoalText.parse(text, open.design().getVswrLimit());
        // Posing the problem refuses bands that do not suit the data.
        open.evaluation()
                .ifPresent(shown ->
                        new Problem(shown.antenna(), wanted, shown.design().getSourceResistance()));
        open.edit("Set Band", () -> Designs.setGoal(open.design(), wanted));
    }

    private static void createStock(Composite goal, BoundFields fields) {
        Forms.label(goal, "Values");
        Combo stock = new Combo(goal, SWT.NONE);
        GridDataFactory.fillDefaults().span(3, 1).hint(60, SWT.DEFAULT).applyTo(stock);
        stock.add(ANY);
        StandardValues.SERIES.forEach(stock::add);
        stock.setToolTipText(
                "A series, or the values in your drawer, such as 10nH 22nH 1.5pF. Sliders, Optimise and strategies keep to them.");
        fields.bind(
                stock,
                ANY,
                DesignPackage.Literals.DESIGN__STANDARD_VALUES,
                design -> Designs.standardValuesOf(design).map(Object::toString).orElse(""));
    }
}
