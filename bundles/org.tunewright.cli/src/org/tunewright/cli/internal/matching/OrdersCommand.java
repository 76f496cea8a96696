package org.tunewright.cli.internal.matching;

import com.google.gson.JsonNull;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.cli.internal.options.JsonOption;
import org.tunewright.cli.internal.options.PartOptions;
import org.tunewright.cli.internal.options.Subject;
import org.tunewright.cli.internal.output.DesignListing;
import org.tunewright.cli.internal.output.Json;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.tolerance.OrderStudy;
import org.tunewright.design.advice.OrderQuestion;
import org.tunewright.design.board.Boards;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.ToleranceTables;
import org.tunewright.design.posing.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Finds the tuning order that is worth building with real parts.")
final class OrdersCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private Subject subject = new Subject();

    @Option(names = "--tolerance", paramLabel = "PERCENT", description = "Of every part (5%%).")
    private String tolerance = "5";

    @Option(
            names = "--share",
            paramLabel = "PERCENT",
            description = "Of the built units that must hold the band (the design's, or 90%%).")
    private String share;

    @Mixin
    private PartOptions parts = new PartOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    OrdersCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Evaluation evaluation = subject.open(terminal, terminal::note, design -> {
            parts.applyTo(design, subject.file(), terminal::note);
            design.getRules().setKeepLocked(false);
            if (design.getRules().isCoupled()) {
                terminal.warning("Tuned circuits are studied as plain ladders, without the design's coupled coils.");
                design.getRules().setCoupled(false);
            }
        });
        OrderQuestion.requirePlain(evaluation.design());
        DesignListing.warn(terminal, evaluation);
        if (Boards.isCircuit(evaluation.design()) || subject.hasBoard()) {
            terminal.warning(
                    "Tuned circuits are studied as free ladders, on the antenna as the first footprint sees it. The rest of the board is not in these figures.");
        }
        double wanted = (share == null ? evaluation.design().getStudy().getShare() : Unit.PERCENT.parse(share)) / 100;
        OrderStudy study = OrderStudy.of(
                evaluation
                        .scenarioFor(
                                Task.matching(evaluation.design(), false, subject.file(), terminal::warning),
                                new NullProgressMonitor())
                        .problemAtFirstSite(),
                Unit.PERCENT.parse(tolerance) / 100,
                wanted,
                new NullProgressMonitor());
        if (json.isChosen()) {
            terminal.json(Json.object(
                    "orders",
                    study.orders().stream()
                            .map(order -> Json.object(
                                    "order",
                                    order.order(),
                                    "fano",
                                    order.fano(),
                                    "nominal",
                                    order.nominal(),
                                    "kept",
                                    order.kept(),
                                    "worstEfficiencyDb",
                                    order.efficiencyDb()))
                            .toList(),
                    "recommended",
                    study.recommended().<Object>map(OrderStudy.Order::order).orElse(JsonNull.INSTANCE)));
        } else {
            terminal.table(ToleranceTables.orders(study, wanted));
            terminal.paragraph("\n" + study.advice());
        }
        return 0;
    }
}
