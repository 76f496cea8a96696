package org.tunewright.workbench.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.LineStyle;
import org.tunewright.charts.Plot;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.tolerance.OrderStudy;
import org.tunewright.design.Evaluation;
import org.tunewright.drawing.Curve;
import org.tunewright.drawing.Ink;
import org.tunewright.model.Element;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Painter;
import org.tunewright.ui.Work;

/** Plots the band that built units keep against the tuning order, and recommends one. */
final class OrderTab {
    private final Label advice;
    private final Plot plot;
    private final Work work;

    OrderTab(Composite parent, Supplier<Optional<Evaluation>> evaluation) {
        Composite fields = Forms.row(parent, 7);
        Text inductors = Forms.text(fields, "Q of L", 2);
        Text capacitors = Forms.text(fields, "of C", 2);
        Text share = Forms.text(fields, "Units", 3);
        share.setText("90 %");
        share.setToolTipText("The share of built units that must hold the band");
        Stream.of(inductors, capacitors).forEach(text -> text.setMessage("∞"));
        Button run = WidgetFactory.button(SWT.PUSH).text("Study").create(fields);
        plot = new Plot(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(plot.chart());
        plot.chart().getAxisSet().getXAxis(0).getTick().setFormat(Plot.wholeNumbers());
        plot.setTitles("Tuned circuits", "Band (%)");
        plot.addLegend();
        advice = Forms.note(parent);
        advice.setFont(Painter.font());
        work = new Work(parent, message -> Forms.say(advice, message));
        work.bind(
                run,
                () -> evaluation
                        .get()
                        .ifPresent(shown -> study(shown, inductors.getText(), capacitors.getText(), share.getText())));
    }

    void clear() {
        work.abandon();
        plot.setRange(0.7, OrderStudy.HIGHEST + 0.3, 0, 10);
        plot.show(List.of());
        Forms.say(advice, "");
    }

    private void study(Evaluation shown, String inductorQ, String capacitorQ, String share) {
        double percent = shown.elements().stream()
                .mapToDouble(Element::getTolerance)
                .filter(each -> each > 0)
                .max()
                .orElse(Evaluation.USUAL_TOLERANCE);
        clear();
        work.start(
                "Studying the orders",
                monitor -> OrderStudy.of(
                        shown.requireAssessment()
                                .problem()
                                .withAllowed(
                                        AllowedParts.DEFAULT.withLosses(Loss.parse(inductorQ), Loss.parse(capacitorQ))),
                        percent / 100,
                        Unit.PERCENT.parse(share) / 100,
                        monitor),
                study -> {
                    List<OrderStudy.Order> orders = study.orders();
                    Function<ToDoubleFunction<OrderStudy.Order>, Curve> curve =
                            band -> Curve.of(orders.size(), i -> i + 1, i -> 100 * band.applyAsDouble(orders.get(i)));
                    plot.setRange(0.7, OrderStudy.HIGHEST + 0.3, 0, 135 * study.widest());
                    plot.show(List.of(
                            Plot.Trace.of("Fano's ideal", Ink.BARE, curve.apply(OrderStudy.Order::fano))
                                    .drawn(1, LineStyle.DASH)
                                    .dotted(),
                            Plot.Trace.of(
                                            "Kept with parts of " + Unit.PERCENT.format(percent),
                                            Ink.ACCENT,
                                            curve.apply(OrderStudy.Order::kept))
                                    .drawn(2, LineStyle.SOLID)
                                    .dotted()));
                    Forms.say(advice, study.advice());
                });
    }
}
