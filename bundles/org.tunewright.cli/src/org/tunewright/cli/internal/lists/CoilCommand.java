package org.tunewright.cli.internal.lists;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.tunewright.cli.internal.options.CoilOptions;
import org.tunewright.cli.internal.options.JsonOption;
import org.tunewright.cli.internal.output.Json;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.coils.Coil;
import org.tunewright.compute.internal.coils.CoilForm;
import org.tunewright.compute.internal.coils.Solenoid;
import org.tunewright.compute.internal.coils.Toroid;
import org.tunewright.design.stock.Windings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How to wind one coil. */
@Command(description = "Says how to wind a coil, in air or on a toroid.")
final class CoilCommand implements Callable<Integer> {
    /** At this share of its self-resonance a coil acts an eighth larger than it is. */
    private static final double NEAR_RESONANCE = 1.0 / 3;

    /** What spreading or squeezing the turns on a ring can make up for. */
    private static final double TRIMMED = 0.08;

    private final Terminal terminal;

    @Parameters(paramLabel = "INDUCTANCE", description = "Such as 6uH.")
    private String inductance;

    @Option(names = "--at", paramLabel = "F", required = true, description = "The frequency that it is used at.")
    private String frequency;

    @Mixin
    private CoilOptions options = new CoilOptions();

    @Option(
            names = "--power",
            paramLabel = "WATTS",
            description = "For the flux and the heat: the power that passes through it in series into --ohms.")
    private String power;

    @Option(names = "--ohms", paramLabel = "R", description = "The resistance that takes that power (50).")
    private String ohms;

    @Mixin
    private JsonOption json = new JsonOption();

    CoilCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (ohms != null && power == null) {
            throw new InputException("--ohms needs a --power.");
        }
        double henries = InputException.requirePositive("inductance", Unit.HENRY.parse(inductance));
        double hertz = InputException.requirePositive("frequency", Unit.HERTZ.parse(frequency));
        double amperes = power == null
                ? 0
                : Math.sqrt(2
                        * InputException.requirePositive("power", Unit.WATT.parse(power))
                        / (ohms == null ? 50 : InputException.requirePositive("resistance", Unit.OHM.parse(ohms))));
        Coil coil = options.form()
                .map(form -> CoilForm.parse(form).wind(henries, hertz))
                .or(() -> Solenoid.usual(henries, hertz, Windings.usualQ(), amperes))
                .orElseThrow(() -> new InputException(
                        Unit.HENRY.format(henries) + " suits no usual former. Give --former and --wire, or --core."));
        List<String> warnings = new ArrayList<>();
        if (hertz > NEAR_RESONANCE * coil.selfResonance()) {
            warnings.add("The coil resonates near " + Unit.HERTZ.format(coil.selfResonance(), 2) + ", so at "
                    + Unit.HERTZ.format(hertz) + " it does not act as " + Unit.HENRY.format(henries)
                    + ". Wind a smaller one, or measure it.");
        }
        if (Math.abs(coil.henries() / henries - 1) > TRIMMED) {
            warnings.add("Whole turns give " + Unit.HENRY.format(coil.henries(), 3)
                    + ", which spacing will hardly trim. Choose a smaller core.");
        }
        warnings.forEach(terminal::warning);
        double heat = amperes > 0 ? coil.watts(amperes) : 0;
        if (json.isChosen()) {
            terminal.json(jsonOf(coil, amperes, heat, warnings));
            return 0;
        }
        terminal.paragraph("Wind " + coil.instructions() + ".\n");
        terminal.line("Inductance:     " + Unit.HENRY.format(coil.henries(), 3)
                + "; squeeze the turns for more, and spread them for less");
        terminal.line("Self-resonance: about " + Unit.HERTZ.format(coil.selfResonance(), 2));
        if (amperes > 0) {
            terminal.line(
                    "With power:     " + Unit.AMPERE.format(amperes, 3) + " peak, " + Windings.heatOf(coil, amperes));
        }
        return 0;
    }

    private static JsonObject jsonOf(Coil coil, double amperes, double heat, List<String> warnings) {
        JsonObject result = Json.object(
                "woundOn",
                coil.form().toString(),
                "turns",
                coil.turns(),
                "length",
                coil.length(),
                "wire",
                coil.wire(),
                "wireLength",
                coil.wireLength(),
                "inductance",
                coil.henries(),
                "q",
                coil.q(),
                "selfResonance",
                coil.selfResonance(),
                "warnings",
                warnings);
        if (amperes > 0) {
            Json.merged(
                    result, Json.object("peakCurrent", amperes, "heat", heat, "temperatureRise", coil.kelvin(amperes)));
            if (coil.form() instanceof Toroid core) {
                Json.merged(result, Json.object("flux", core.teslas(coil, amperes)));
            }
        }
        return result;
    }
}
