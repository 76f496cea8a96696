package org.tunewright.cli.internal.output;

import com.google.gson.JsonObject;
import java.util.Locale;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.Margin;
import org.tunewright.compute.internal.goal.UnknownLoad;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.StopBand;
import org.tunewright.compute.internal.tolerance.BuiltUnits;
import org.tunewright.design.evaluation.Margins;
import org.tunewright.model.Design;

/** The fields of a result that tell how it stands to its targets and its stop bands. */
public final class MarginJson {

    private MarginJson() {}

    /** The margin and the noise figure that built units keep, as far as the goal is about those. */
    public static JsonObject kept(Setting setting, BuiltUnits units) {
        return merit(setting, units.keptMarginDb(), "keptMarginDb", "keptNoiseFigureDb");
    }

    /** A {@link FullAssessment#meritDb() merit} under the names for a margin and for a noise figure. */
    public static JsonObject merit(Setting setting, double meritDb, String margin, String noiseFigure) {
        if (!setting.ranksByNoise()) {
            return setting.hasAims() ? Json.object(margin, meritDb) : Json.object();
        }
        JsonObject json = Json.object(noiseFigure, -meritDb);
        setting.source()
                .amplifier()
                .orElseThrow()
                .goalDb()
                .ifPresent(goal -> json.add(margin, Json.of(goal + meritDb)));
        return json;
    }

    /** The worst margin and every cell of the table, if the goal needs them; else no field. */
    static JsonObject of(Design design, FullAssessment assessment) {
        if (!Margins.areNeeded(assessment)) {
            return Json.object();
        }
        Margins margins = Margins.of(design, assessment);
        return Json.object(
                "marginDb",
                margins.worstDb(),
                "margins",
                margins.rows().stream()
                        .flatMap(row -> row.cells().stream()
                                .filter(cell -> !Double.isNaN(cell.margin().reached()))
                                .map(cell -> cellOf(row, cell.margin())))
                        .toList());
    }

    static JsonObject stopBand(FullAssessment assessment, StopBand stop) {
        double reached = assessment.rejectionDb(stop.band());
        JsonObject json = Json.merged(
                Json.band(stop.band()),
                Json.object("worstRejectionDb", reached, "requiredRejectionDb", stop.rejectionDb()));
        stop.harmonic().ifPresent(harmonic -> json.addProperty("harmonic", harmonic.order()));
        stop.levelDbm(reached).ifPresent(level -> json.add("levelDbm", Json.of(level)));
        UnknownLoad.rejectionDb(assessment, stop).ifPresent(worst -> json.add("worstLoadRejectionDb", Json.of(worst)));
        return json;
    }

    private static JsonObject cellOf(Margins.Row row, Margin margin) {
        return Json.merged(
                Json.object(
                        "kind",
                        margin.kind().name().toLowerCase(Locale.ROOT),
                        "label",
                        row.label(),
                        "state",
                        margin.place().state() + 1),
                Json.merged(
                        Json.band(row.band()),
                        Json.object(
                                "asked",
                                margin.asked(),
                                "reached",
                                margin.reached(),
                                "marginDb",
                                margin.marginDb(),
                                "holds",
                                margin.holds())));
    }
}
