package org.tunewright.cli.internal.matching;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.cli.internal.options.BalunOption;
import org.tunewright.cli.internal.options.CoilOptions;
import org.tunewright.cli.internal.options.CoupledOptions;
import org.tunewright.cli.internal.options.DimensionOptions;
import org.tunewright.cli.internal.options.DirectCurrentOptions;
import org.tunewright.cli.internal.options.JsonOption;
import org.tunewright.cli.internal.options.Saving;
import org.tunewright.cli.internal.options.Subject;
import org.tunewright.cli.internal.options.TimeLimit;
import org.tunewright.cli.internal.output.BuildListing;
import org.tunewright.cli.internal.output.DesignListing;
import org.tunewright.cli.internal.output.Exit;
import org.tunewright.cli.internal.output.Json;
import org.tunewright.cli.internal.output.MarginJson;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.cli.internal.output.TextSchematic;
import org.tunewright.compute.InputException;
import org.tunewright.design.advice.Choice;
import org.tunewright.design.advice.Recommendation;
import org.tunewright.design.advice.Recommender;
import org.tunewright.design.advice.Rework;
import org.tunewright.design.antenna.Sources;
import org.tunewright.design.evaluation.Aims;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.evaluation.LotFigures;
import org.tunewright.design.network.Baluns;
import org.tunewright.design.network.Networks;
import org.tunewright.design.stock.GenericKit;
import org.tunewright.design.stock.KitText;
import org.tunewright.design.stock.Kits;
import org.tunewright.drawing.PartText;
import org.tunewright.export.PartsList;
import org.tunewright.export.Purchase;
import org.tunewright.export.SpareParts;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What to solder. */
@Command(description = "Recommends the network to solder, from parts that can be bought.")
final class RecommendCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private Subject subject = new Subject();

    @Mixin
    private DimensionOptions dimensions = new DimensionOptions();

    @Option(
            names = "--kit",
            paramLabel = "KIT",
            description =
                    "A kit such as murata-0402, wound, printed or RG-213, a list of part numbers, or a folder of .s2p files. By default the one that suits the band; see \"tunewright kits\".")
    private String kit;

    @Option(names = "--parts", paramLabel = "N", description = "The most parts (6, or the board's footprints).")
    private Integer parts;

    @Mixin
    private CoilOptions coils = new CoilOptions();

    @Mixin
    private DirectCurrentOptions directCurrent = new DirectCurrentOptions();

    @Mixin
    private CoupledOptions coupled = new CoupledOptions();

    @Mixin
    private BalunOption balun = new BalunOption();

    @Mixin
    private TimeLimit timeLimit = new TimeLimit();

    @Option(
            names = "--save",
            paramLabel = "FILE.tune",
            description = "Saves the recommendation as a design, with its kit and board.")
    private Path target;

    @Option(
            names = "--check",
            description = "Exits with 3 if under 90 %% of built units meet the goal, or the verdict is in doubt.")
    private boolean check;

    @Option(names = "--spares", description = "Also lists the values that a second build will most likely need.")
    private boolean spares;

    @Mixin
    private JsonOption json = new JsonOption();

    private RecommendCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static CommandLine create(Terminal terminal) {
        CommandLine command = new CommandLine(new RecommendCommand(terminal));
        // Built units have no one widest band.
        command.getCommandSpec().remove(command.getCommandSpec().findOption("--center"));
        return command;
    }

    @Override
    public Integer call() {
        if (target != null) {
            Saving.requireDesignName(target);
        }
        List<String> warnings = new ArrayList<>();
        Evaluation evaluation = subject.with(dimensions).needingBands().open(terminal, warnings::add, this::pose);
        warnings.addAll(evaluation.antennaWarnings());
        Recommender recommender = new Recommender(evaluation, subject.file()).within(timeLimit.value());
        if (parts != null) {
            recommender.withParts(parts);
        }
        terminal.progress("Searching...");
        Recommendation answer = recommender.run(
                soFar -> terminal.progress("Searching... So far "
                        + Figures.parts(soFar.recommended().size()) + " keep "
                        + soFar.recommended().keptWords()),
                new NullProgressMonitor());
        terminal.progress("");
        warnings.addAll(answer.warnings());
        warnings.forEach(terminal::warning);
        Evaluation built = DesignListing.changed(evaluation, answer.recommended()::applyTo);
        if (target != null) {
            Saving.save(EcoreUtil.copy(built.design()), subject.origin(), target, terminal);
        }
        Optional<List<Purchase>> extra = spares
                ? Optional.of(SpareParts.of(built, subject.file(), new NullProgressMonitor()))
                : Optional.empty();
        if (json.isChosen()) {
            JsonObject result = Json.merged(
                    Json.object(
                            "kit",
                            answer.kit(),
                            "verdict",
                            evaluation.doubt().orElseGet(answer::headline),
                            "nextStep",
                            answer.nextStepFor(answer.recommended()),
                            "reason",
                            answer.reason(),
                            "warnings",
                            warnings,
                            "notes",
                            PartsList.notes(built),
                            "recommended",
                            jsonOf(answer.recommended(), answer, evaluation),
                            "choices",
                            answer.choices().stream()
                                    .map(choice -> jsonOf(choice, answer, evaluation))
                                    .toList()),
                    Json.merged(
                            answer.rework()
                                    .map(found -> jsonOf(found, answer, evaluation))
                                    .orElse(Json.object()),
                            BuildListing.json(evaluation)));
            extra.ifPresent(found -> result.add(
                    "spares",
                    Json.of(found.stream().map(RecommendCommand::jsonOf).toList())));
            terminal.json(result);
        } else {
            show(answer, built);
            extra.ifPresent(this::show);
            BuildListing.show(terminal, evaluation);
        }
        return check && (evaluation.doubt().isPresent() || !answer.recommended().holds()) ? Exit.GOAL_MISSED : 0;
    }

    private void pose(Design design) {
        design.getRules().setBalun(design.getRules().isBalun() || Baluns.isWanted(design));
        // Locked parts stay, and the others mark the places that are open between them.
        if (Networks.activeElements(design).stream().noneMatch(Element::isLocked)) {
            Networks.clear(design);
        }
        directCurrent.addTo(design.getRules());
        balun.addTo(design.getRules());
        coupled.addTo(design.getRules());
        if (kit != null) {
            design.setKit(KitText.parse(kit, subject.file()));
        }
        coils.form().ifPresent(form -> {
            if (kit != null && !GenericKit.WOUND.id().equalsIgnoreCase(kit)) {
                throw new InputException("A former or a core is for the wound kit. Leave out --kit.");
            }
            design.setKit(KitText.woundOn(form));
        });
    }

    private JsonObject jsonOf(Rework rework, Recommendation answer, Evaluation evaluation) {
        return rework.standing().soldered()
                ? Json.object(
                        "soldered",
                        jsonOf(rework.present(), answer, evaluation),
                        "fewestChanges",
                        rework.rows().stream()
                                .map(row -> jsonOf(row, answer, evaluation))
                                .toList())
                : Json.object("asDrawn", jsonOf(rework.present(), answer, evaluation));
    }

    private JsonObject jsonOf(Choice choice, Recommendation answer, Evaluation evaluation) {
        JsonObject json = Json.merged(
                Json.assessment(choice.assessment(), evaluation, subject.stateNames(evaluation.design())),
                Json.object(
                        "firstBuild",
                        Json.firstBuild(answer.oddsOf(choice)),
                        "keptEfficiencyDb",
                        choice.units().keptEfficiencyDb(),
                        "yield",
                        choice.units().yield().share()));
        choice.units().keptBalanceDb().ifPresent(kept -> json.add("keptBalanceDb", Json.of(kept)));
        Json.merged(json, MarginJson.kept(choice.setting(), choice.units()));
        answer.rework().ifPresent(found -> json.add("changes", Json.of(Json.swaps(found.swapsFor(choice)))));
        return json;
    }

    private static JsonObject jsonOf(Purchase spare) {
        return Json.object("for", spare.reference(), "label", spare.value(), "partNumber", spare.number());
    }

    private void show(List<Purchase> extra) {
        terminal.line("");
        if (extra.isEmpty()) {
            terminal.line("No neighbouring value of the kit is worth ordering as a spare.");
        } else {
            terminal.table(SpareParts.rows(extra));
        }
    }

    private void show(Recommendation answer, Evaluation built) {
        terminal.line("Antenna: " + built.design().getAntenna().getName() + ", " + built.measured());
        terminal.line("Goal:    " + Aims.goal(built) + ", from " + Sources.describeSource(built.design()));
        terminal.line("Kit:     " + Kits.describe(built.design().getKit()));
        DesignListing.board(terminal, "Board:   ", built.design());
        terminal.line("\n"
                + built.doubt()
                        .map(doubt -> doubt + ".\nWhat follows holds only if " + built.premise())
                        .orElseGet(answer::headline)
                + ".\n");
        TextSchematic.of(built.requireAssessment()).forEach(terminal::line);
        if (PartsList.rows(built).size() > 1) {
            terminal.line("");
            DesignListing.parts(terminal, built);
        }
        DesignListing.breakdown(terminal, built.design(), built.requireAssessment());
        terminal.line("");
        DesignListing.odds(terminal, answer.oddsOf(answer.recommended()), answer.nextStepFor(answer.recommended()));
        terminal.paragraph("\n" + answer.reason());
        terminal.line("");
        terminal.table(Figures.table(
                List.of(
                        "",
                        answer.rowTitle(),
                        answer.oddsTitle(),
                        "Production yield",
                        Aims.keptTitle(answer.recommended().setting()),
                        "VSWR",
                        "From the antenna"),
                answer.rows().stream()
                        .map(choice -> List.of(
                                choice == answer.recommended() ? ">" : "",
                                answer.labelOf(choice),
                                answer.oddsOf(choice).cell(),
                                Figures.share(choice.units().yield()),
                                choice.keptCell(),
                                Figures.vswr(
                                        LotFigures.wholeOf(choice.assessment()).worstVswr()),
                                PartText.brief(choice.assessment())
                                        + (answer.dimensionsOf(choice).isEmpty()
                                                ? ""
                                                : "; " + answer.dimensionsOf(choice))))));
    }
}
