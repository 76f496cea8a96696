package org.tunewright.cli.internal.lists;

import java.util.concurrent.Callable;
import org.tunewright.cli.internal.options.JsonOption;
import org.tunewright.cli.internal.output.Json;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.internal.board.CableType;
import org.tunewright.compute.internal.board.Line;
import org.tunewright.compute.internal.board.Pcb;
import org.tunewright.compute.internal.board.StatedPcb;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a track or a cable does to a wave. */
@Command(description = "Shows the width, the impedance and the loss of a track, or those of a cable.")
final class TrackCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--pcb",
            paramLabel = "PCB",
            description = "A name such as 4-layer, or pairs such as height=0.8mm,er=4.5,gap=0.2mm.")
    private String pcb;

    @Option(names = "--cable", paramLabel = "NAME", description = "Or a cable, such as RG-58, LMR-400 or window-450.")
    private String cable;

    @Option(names = "--at", paramLabel = "F", required = true, description = "The frequency.")
    private String frequency;

    @Option(names = "--ohms", paramLabel = "Z", description = "The impedance to find the width for (50).")
    private String ohms;

    @Mixin
    private JsonOption json = new JsonOption();

    TrackCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if ((pcb == null) == (cable == null)) {
            throw new InputException("Give either --pcb or --cable, as in --pcb 4-layer.");
        }
        if (cable != null && ohms != null) {
            throw new InputException("A cable has its own impedance. Leave out --ohms.");
        }
        double hertz = InputException.requirePositive("frequency", Unit.HERTZ.parse(frequency));
        if (cable != null) {
            show(CableType.named(cable), Double.NaN, hertz);
            return 0;
        }
        Pcb board = Pcb.of(StatedPcb.parse(pcb));
        double other =
                ohms == null ? 0 : board.widthFor(InputException.requirePositive("impedance", Unit.OHM.parse(ohms)));
        board.requireModelled(other, hertz);
        show(board.line(other), other > 0 ? other : board.width(), hertz);
        return 0;
    }

    private void show(Line line, double width, double hertz) {
        if (json.isChosen()) {
            terminal.json(Json.object(
                    "width",
                    width,
                    "impedance",
                    line.impedance(),
                    "eeff",
                    line.eeff(hertz),
                    "lossDbPerMetre",
                    line.lossDbPerMetre(hertz)));
            return;
        }
        if (line instanceof CableType type) {
            terminal.line("Cable:      " + type.describe());
        }
        if (!Double.isNaN(width)) {
            terminal.line("Width:      " + Unit.NONE.format(1e3 * width, 3) + " mm");
        }
        double speed = 1 / Math.sqrt(line.eeff(hertz));
        terminal.line("Impedance:  " + Unit.OHM.format(line.impedance(), 3));
        terminal.line("eeff:       " + Unit.NONE.format(line.eeff(hertz), 3) + " (velocity factor "
                + Unit.NONE.format(speed, 3) + ")");
        terminal.line("Wavelength: " + Unit.METRE.format(speed * Cable.LIGHT_SPEED / hertz));
        terminal.line("Loss:       " + Unit.DECIBEL_PER_METRE.format(line.lossDbPerMetre(hertz), 3)
                + (cable == null ? "" : ", typical of its kind"));
    }
}
