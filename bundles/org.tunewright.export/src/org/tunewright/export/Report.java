package org.tunewright.export;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.goal.Balance;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.tolerance.BuiltUnits;
import org.tunewright.compute.internal.tolerance.OrderStudy;
import org.tunewright.compute.internal.tolerance.Spread;
import org.tunewright.compute.internal.tolerance.Tolerances;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.advice.Odds;
import org.tunewright.design.advice.OrderQuestion;
import org.tunewright.design.antenna.Pigtails;
import org.tunewright.design.antenna.Sources;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.editing.GoalChanges;
import org.tunewright.design.evaluation.Aims;
import org.tunewright.design.evaluation.BandTable;
import org.tunewright.design.evaluation.BuildTables;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.evaluation.Finding;
import org.tunewright.design.evaluation.GoalLines;
import org.tunewright.design.evaluation.LotFigures;
import org.tunewright.design.evaluation.Markers;
import org.tunewright.design.evaluation.Rival;
import org.tunewright.design.evaluation.ToleranceTables;
import org.tunewright.design.fields.Field;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.goal.StopBands;
import org.tunewright.design.network.Provenances;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.posing.Posing;
import org.tunewright.design.review.Pins;
import org.tunewright.design.stock.Kits;
import org.tunewright.design.stock.ValueSets;
import org.tunewright.drawing.PartText;
import org.tunewright.drawing.ResponseQuantity;
import org.tunewright.model.Design;

/** All about one design, as a {@link Page}. */
final class Report {

    private final Evaluation evaluation;
    private final Design design;
    private final FullAssessment assessment;
    private final SubMonitor progress;
    private final Writer out;
    private final Page html;

    Report(Evaluation evaluation, Writer out, IProgressMonitor monitor) throws IOException {
        progress = SubMonitor.convert(monitor, 6);
        this.evaluation = evaluation;
        this.out = out;
        design = evaluation.design();
        assessment = evaluation.requireAssessment();
        html = new Page(design.getName(), false);
    }

    void write() throws IOException {

        Odds.of(evaluation, progress.slice(0)).ifPresentOrElse(this::odds, this::verdict);
        if (!design.getNotes().isEmpty()) {
            html.append("<p class=\"note\">" + Svg.escape(design.getNotes()) + "</p>\n");
        }
        body();
    }

    /** The verdict on a design with a kit, which leads with its first build. */
    private void odds(Odds odds) {
        boolean good = odds.isGood()
                && evaluation.doubt().isEmpty()
                && evaluation.harm().isEmpty();
        html.append(good ? "<p class=\"met\"><b>" : "<p class=\"missed\"><b>")
                .append(Svg.escape(odds.guardedVerdict()))
                .append(".</b> ")
                .append(Svg.escape(odds.nextStep(progress.slice(0))))
                .append("</p>\n");
        html.table(List.of(
                List.of(),
                List.of(odds.title(), odds.figures()),
                List.of("Production", productionOf(odds.choice().units())),
                List.of("With exact values", evaluation.summary())));
    }

    private String productionOf(BuiltUnits units) {
        return Aims.kept(assessment.scenario().setting(), units) + ", and " + Figures.share(units.yield())
                + " meet the goal";
    }

    private void verdict() {
        String verdict = assessment.meetsGoal() && evaluation.harm().isEmpty()
                ? "<p class=\"met\"><b>The goal is met:</b> "
                : "<p class=\"missed\"><b>The goal is missed:</b> ";
        html.append(evaluation
                        .doubt()
                        .map(doubt -> "<p class=\"missed\"><b>" + Svg.escape(doubt) + ".</b> If " + evaluation.premise()
                                + ": ")
                        .orElse(verdict))
                .append(Svg.escape(evaluation.harm().map(harm -> harm + " | ").orElse("") + evaluation.summary()))
                .append("</p>\n");
    }

    private void body() throws IOException {
        Optional<Tolerances> tolerances =
                evaluation.production().scatters() && !evaluation.elements().isEmpty()
                        ? Optional.of(evaluation.production().tolerances(Elements.USUAL_TOLERANCE))
                        : Optional.empty();
        Optional<Spread> spread = tolerances.map(found -> found.spread(
                evaluation.focus().place()::equals,
                design.getStudy().getTrials(),
                design.getStudy().getSeed(),
                progress.split(1)));
        Optional<Spread> first = spread.filter(any -> evaluation.production().hasOdds())
                .map(any -> evaluation
                        .production()
                        .firstBuilds()
                        .spread(evaluation.focus().place()::equals, progress.slice(0)));

        html.section("Goal and antenna", this::facts);
        html.section("Network", () -> {
            html.picture(SheetPicture.of(design), "Schematic");
            Provenances.explanationOf(design, assessment)
                    .ifPresent(text -> html.tag(
                            "p", "The strategy " + design.getMadeBy().getStrategy() + " explains it: " + text));
            if (PartsList.rows(evaluation).size() > 1) {
                PartsOnPage parts = PartsOnPage.of(evaluation);
                html.table(parts.rows());
                parts.details().forEach(line -> html.tag("p", line));
                for (String note : PartsList.notes(evaluation)) {
                    html.tag("p", note);
                }
            }
            List<List<String>> notes = Figures.table(
                    List.of("Part", "Notes"),
                    design.getElements().stream()
                            .filter(element -> !element.getNotes().isEmpty())
                            .map(element -> List.of(element.getName(), element.getNotes())));
            if (notes.size() > 1) {
                html.table(notes);
            }
        });
        DimensionSection.addTo(html, evaluation, progress.slice(0));
        html.section("Response", () -> response(spread, first));
        if (!design.getPins().isEmpty()) {
            html.section("Pinned networks", this::pins);
        }
        if (!design.getMarkers().isEmpty()) {
            html.section("Markers", () -> html.table(Markers.readings(evaluation)));
        }
        html.section("Where the power goes", () -> html.picture(Pictures.power(evaluation), "Where the power goes"));
        html.section(
                "Smith chart",
                () -> evaluation
                        .views()
                        .forEach(view -> html.picture(
                                Pictures.smith(
                                        evaluation.focusedOn(view.place()),
                                        spread.filter(found -> view == evaluation.focus()),
                                        first.filter(found -> view == evaluation.focus())),
                                ("Smith chart " + view.label()).strip())));
        LimitsSection.addTo(html, evaluation, progress);
        spread.ifPresent(found -> {
            html.section("Tolerances", () -> tolerances(tolerances.get(), found));
            if (Posing.isPlain(design)) {
                html.section("The order worth building", this::orders);
            }
        });
        out.write(html.end());
    }

    /** The chart that shows most of the goal comes first. */
    private void response(Optional<Spread> spread, Optional<Spread> first) {
        ResponseQuantity foremost = Pictures.demandsOf(evaluation).foremost();
        Consumer<ResponseQuantity> chart =
                quantity -> html.picture(Pictures.response(evaluation, quantity, spread, first), quantity.label());
        if (foremost != ResponseQuantity.VSWR) {
            chart.accept(foremost);
        }
        html.picture(ReflectionPicture.ofViews(evaluation), "S11");
        chart.accept(ResponseQuantity.VSWR);
        if (foremost != ResponseQuantity.EFFICIENCY) {
            chart.accept(ResponseQuantity.EFFICIENCY);
        }
        // On the scale of the stop bands, a decibel in the bands cannot be read.
        if (!evaluation.stopBands().isEmpty()) {
            html.picture(Pictures.efficiencyInBands(evaluation), "Efficiency in the bands");
        }
        if (Feeds.of(design).size() > 1) {
            chart.accept(ResponseQuantity.ISOLATION);
        }
    }

    private void pins() {
        List<Rival> rivals = Stream.concat(
                        Stream.of(new Rival("This design", design, assessment)), Pins.rivalsOf(evaluation).stream())
                .toList();
        html.table(Figures.table(
                List.of("Network", "From the antenna"),
                rivals.stream().map(rival -> List.of(rival.name(), PartText.brief(rival.figures())))));
        design.getPins().stream()
                .filter(pin ->
                        rivals.stream().skip(1).noneMatch(rival -> rival.name().equals(pin.getName())))
                .forEach(pin -> html.tag("p", pin.getName() + " no longer fits this design's board, feeds or data."));
        html.table(BandTable.of(rivals.stream()
                .map(rival -> new Rival(rival.name(), rival.design(), LotFigures.wholeOf(rival.figures())))
                .toList()));
        html.picture(ReflectionPicture.ofRivals(evaluation, rivals), "S11 of the pinned networks");
    }

    private void facts() {
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of(),
                List.of("Date", LocalDate.now(ZoneId.systemDefault()).toString()),
                List.of("Author", design.getAuthor()),
                List.of(
                        "Goal",
                        Aims.goal(evaluation)
                                + (design.getGoal().getStopBands().isEmpty() ? "" : "; " + StopBands.textOf(design))),
                List.of("Source", Sources.describeSource(design)),
                List.of("Antenna", design.getAntenna().getName() + ", " + evaluation.measured())));
        evaluation
                .lot()
                .ifPresentOrElse(
                        lot -> rows.add(List.of("Production lot", lot.count() + " with exact values")),
                        () -> design.getStates().forEach(state -> rows.add(List.of("Further state", state.getName()))));
        // The middle of two bands lies in neither.
        List<Double> centres = evaluation.bands().isEmpty()
                ? List.of(evaluation.goal().center())
                : evaluation.bands().stream().map(Band::center).toList();
        centres.stream()
                .map(hertz -> Math.clamp(
                        hertz, evaluation.antenna().low(), evaluation.antenna().high()))
                .forEach(hertz -> rows.add(List.of(
                        ("Impedance at " + Unit.HERTZ.format(hertz) + " "
                                                + evaluation.focus().label())
                                        .strip()
                                + (design.isBalanced() ? ", of one leg" : ""),
                        Figures.complex(evaluation.antenna().at(hertz), Unit.OHM))));
        String line = Pigtails.describe(design.getPortExtension());
        if (!line.isEmpty()) {
            rows.add(List.of("Feed line removed", line));
        }
        BuildTables.summaryOf(evaluation).forEach(rows::add);
        rows.add(List.of("Worst total efficiency", Figures.efficiency(evaluation.overAll())));
        Balance.worstDb(assessment).stream()
                .filter(Double::isFinite)
                .forEach(balance -> rows.add(List.of("Worst balance", Figures.decibels(balance))));
        if (evaluation.production().scatters() && !evaluation.production().hasOdds()) {
            rows.add(List.of("Production", productionOf(evaluation.production().builtUnits(progress.split(1)))));
        }
        if (design.getMadeBy() != null) {
            rows.add(List.of("Network proposed by", Provenances.describe(design)));
        }
        if (design.getKit() != null) {
            rows.add(List.of("Kit", Kits.describe(design.getKit())));
        }
        Optional.of(BoardText.describe(design))
                .filter(board -> !board.isEmpty())
                .ifPresent(board -> rows.add(List.of("Board", board)));

        ValueSets.of(design).ifPresent(values -> rows.add(List.of("Standard values", values.toString())));
        Optional.of(Field.describeSet(design.getRules()))
                .filter(rules -> !rules.isEmpty())
                .ifPresent(rules -> rows.add(List.of("Part rules", rules)));
        if (design.getSource().getTransmitPower() > 0) {
            rows.add(List.of(
                    "Transmit power",
                    GoalChanges.powerOf(design)
                            + (design.getSource().getHarmonics().isEmpty()
                                    ? ""
                                    : ", with harmonics of " + StopBands.levelsOf(design))));
        }
        evaluation.findings().stream()
                .filter(finding -> !Finding.GOAL.equals(finding.place()))
                .forEach(finding -> rows.add(List.of("Warning", finding.message())));
        html.table(rows);
        margins();
        DeckPicture.of(design.getAntenna()).ifPresent(drawing -> html.picture(drawing, "The antenna"));
    }

    private void margins() {
        if (evaluation.goal() instanceof Goal.Cover) {
            html.table(new GoalLines(design, evaluation.overAll()).table());
        }
        html.table(BandTable.of(design, assessment));
        Optional.of(Figures.breakdown(design, assessment))
                .filter(cases -> !cases.isEmpty())
                .ifPresent(html::table);
    }

    private void tolerances(Tolerances tolerances, Spread spread) {
        html.tag(
                "p",
                "The yield of " + spread.yield().trials() + " trials from seed "
                        + design.getStudy().getSeed() + " is " + spread.yield() + ". The charts shade their spread."
                        + (evaluation.elements().stream().allMatch(element -> element.getTolerance() > 0)
                                ? ""
                                : " A part without a tolerance counts as "
                                        + Unit.PERCENT.format(Elements.USUAL_TOLERANCE) + "."));
        html.table(ToleranceTables.sensitivities(tolerances, evaluation.elements()));
        html.table(ToleranceTables.corners(tolerances, evaluation.elements()));
    }

    private void orders() {
        try {
            OrderQuestion question = OrderQuestion.of(evaluation);
            OrderStudy study = question.answer(progress.split(1));
            html.tag(
                    "p",
                    "With parts of " + Unit.PERCENT.format(question.tolerance()) + "; "
                            + PartText.losses(question.specimens()) + ". " + study.advice());
            html.picture(Pictures.orders(study), "Band against order");
            html.table(ToleranceTables.orders(study, question.share() / 100));
        } catch (InputException unsuited) {
            html.tag("p", unsuited.getMessage());
        }
    }
}
