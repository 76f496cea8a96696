package org.tunewright.workbench.internal.views;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.tunewright.compute.Unit;
import org.tunewright.compute.sweep.FeedLine;
import org.tunewright.design.Designs;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.model.Design;
import org.tunewright.model.DesignPackage;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Work;

/** The feed line that is removed from the antenna's data, and an estimate of it that the user may accept. */
final class FeedLineForm {
    private final BoundFields fields;
    private final Consumer<String> notes;
    private final Button accept;
    private final Work estimating;
    private Optional<FeedLine> offered = Optional.empty();

    FeedLineForm(Composite parent, BoundFields fields, Consumer<String> notes) {
        this.fields = fields;
        this.notes = notes;
        Composite line = Forms.row(parent, 4);
        fields.add(line, "Feed line", 3, Design::getPortExtension, DesignPackage.Literals.PORT_EXTENSION__DELAY);
        fields.add(line, "Loss", 3, Design::getPortExtension, DesignPackage.Literals.PORT_EXTENSION__LOSS);
        Composite buttons = Forms.row(parent, 2);
        Button estimate = WidgetFactory.button(SWT.PUSH)
                .text("Estimate Line")
                .tooltip("Estimates the line between the calibration plane and the antenna")
                .create(buttons);
        accept = Forms.button(buttons, "Accept", this::accept);
        estimating = new Work(parent, notes);
        estimating.bind(estimate, this::estimate);
    }

    /** Drops the estimate, which was for a design that no longer exists. */
    void reset() {
        estimating.abandon();
        offered = Optional.empty();
        accept.setVisible(false);
    }

    private void estimate() {
        fields.session()
                .flatMap(DesignSession::evaluation)
                .ifPresent(shown ->
                        estimating.start("Estimating the feed line", monitor -> shown.estimateFeedLine(), found -> {
                            notes.accept(
                                    found.delay() == 0
                                            ? "The data show no feed line."
                                            : "The data suggest " + Unit.SECOND.format(found.delay()) + " and "
                                                    + Figures.decibels(found.lossDb()) + " of line, one way.");
                            offered = Optional.of(found)
                                    .filter(other -> !other.equals(Designs.feedLineOf(shown.design())));
                            accept.setVisible(offered.isPresent());
                        }));
    }

    private void accept() {
        offered.ifPresent(found -> fields.session()
                .ifPresent(open -> open.edit("Set Feed Line", () -> Designs.setFeedLine(open.design(), found))));
    }
}
