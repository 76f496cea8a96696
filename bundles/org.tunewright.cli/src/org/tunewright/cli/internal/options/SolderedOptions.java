package org.tunewright.cli.internal.options;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.antenna.ImpedanceText;
import org.tunewright.design.builds.BuildText;
import org.tunewright.design.builds.DemoBoard;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.files.Designs;
import org.tunewright.design.links.Links;
import org.tunewright.model.Design;
import picocli.CommandLine.Option;

/** What the simulated analyser has before its antenna. */
public final class SolderedOptions {
    @Option(
            names = "--soldered",
            paramLabel = "VALUES",
            description =
                    "For demo: what the footprints hold, from the antenna, as in open,link,3.9nH. It then measures at the source's end of the board.")
    private String values;

    @Option(
            names = "--board",
            paramLabel = "ITEMS",
            description =
                    "With --soldered: the board, such as 8mm,pi,10mm, or a design whose board, kit and feed line are taken.")
    private String board;

    @Option(names = "--pcb", paramLabel = "PCB", description = "With --soldered: the cross-section, such as 4-layer.")
    private String pcb;

    /**
     * The board with those values, if there are any.
     *
     * @param band that is swept, which chooses the kit
     * @param target where links start
     */
    public Optional<DemoBoard> board(Band band, Path target, Consumer<String> warnings) {
        if (values == null) {
            if (board != null || pcb != null) {
                throw new InputException(
                        "A board is for demo to simulate. Say what it holds, as in --soldered open,link,open.");
            }
            return Optional.empty();
        }
        Design design =
                board != null && board.endsWith(".tune") ? stored(Path.of(board), warnings) : typed(band, target);
        if (pcb != null) {
            BoardText.setPcb(design, pcb);
        }
        return Optional.of(new DemoBoard(design, BuildText.elementsOf(design, values)));
    }

    private static Design stored(Path file, Consumer<String> warnings) {
        Design design = Designs.load(file);
        AntennaLink.follow(design, file, new NullProgressMonitor()).forEach(warnings);
        return design;
    }

    /** Only the design's board is used, so any antenna will do. */
    private Design typed(Band band, Path target) {
        Design design = Designs.create("demo", ImpedanceText.antennaOf("50", band), Goal.cover(2, band), 50);
        if (board != null) {
            BoardText.set(design, board, file -> Links.to(Path.of(file), target));
            AntennaLink.readTwoPorts(design, target);
        }
        return design;
    }
}
