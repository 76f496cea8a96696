package org.tunewright.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.board.StatedPcb;
import org.tunewright.design.board.BoardRules;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.kicad.DrawnBoard;
import org.tunewright.design.kicad.KicadLink;
import org.tunewright.design.kicad.Roles;
import org.tunewright.design.links.Links;
import org.tunewright.design.stock.CrossSections;
import org.tunewright.formats.internal.kicad.KicadBoard;
import org.tunewright.formats.internal.kicad.Trace;
import org.tunewright.model.Design;
import org.tunewright.model.LayoutFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The board between the antenna and the source. Each option that is given replaces what a design holds. */
final class BoardOptions {
    @Option(
            names = "--pcb",
            paramLabel = "PCB",
            description =
                    "The board's cross-section, which brings in its tracks, pads and vias: 4-layer, 2-layer, jlc-7628, jlc-3313, oshpark-4, pairs such as height=0.8mm,er=4.5, or none.")
    private String pcb;

    @Option(
            names = "--board",
            paramLabel = "[PORT=]ITEMS",
            description =
                    "The way from the antenna to the source, as in 8mm,pi: footprints (shunt, series, pi, t, any), tracks (8mm, 8mm/0.25mm), cables (25m/RG-213), decided parts (series=100pF) and .s2p files; or a .kicad_pcb file. Repeat it for each feed.")
    private List<String> boards = new ArrayList<>();

    @Mixin
    private KicadOptions kicad = new KicadOptions();

    boolean hasBoard() {
        return !boards.isEmpty();
    }

    /**
     * The design has its feeds, its source and its kit by now.
     *
     * @param atPin whether a source that was given with the command is a pin's own
     */
    void applyTo(Design design, Path designFile, Optional<Boolean> atPin, Consumer<String> notes) {
        if (boards.stream().anyMatch(KicadBoard::isOne) || kicad.isGiven()) {
            readLayout(design, designFile, atPin, notes);
            return;
        }
        if (pcb != null) {
            BoardText.setPcb(design, "none".equalsIgnoreCase(pcb) ? "" : pcb);
        }
        if (boards.stream().filter(board -> !board.matches("\\s*\\d+\\s*=.*")).count() > 1) {
            throw new InputException(
                    "--board is given twice for the same feed. List all its items in one, or name each feed's port, as in --board 1=8mm,pi.");
        }
        if (hasBoard()) {
            // One without a port serves the other feeds, and must come first.
            String text = boards.stream()
                    .sorted(Comparator.comparing(board -> board.matches("\\s*\\d+\\s*=.*")))
                    .collect(Collectors.joining(";"));
            BoardText.set(design, text, file -> Links.to(Path.of(file), designFile));
            AntennaLink.readTwoPorts(design, designFile);
        }
        if (design.getBoard().getLayout() != null) {
            atPin.ifPresent(design.getBoard().getLayout()::setSourceIsPin);
            DrawnBoard.followSource(design);
        }
        BoardRules.check(design);
    }

    private void readLayout(Design design, Path designFile, Optional<Boolean> atPin, Consumer<String> notes) {
        boolean given = boards.size() == 1 && KicadBoard.isOne(boards.getFirst());
        if (!given && (hasBoard() || design.getBoard().getLayout() == null)
                || Feeds.of(design).size() > 1
                || "none".equalsIgnoreCase(pcb)) {
            throw new InputException(
                    "A KiCad board is the one board of one feed, with its cross-section, and --from, --to, --free and --keep are for such a board. Give it alone, as in --board radio.kicad_pcb.");
        }
        LayoutFile known = design.getBoard().getLayout();
        Path file = given
                ? Path.of(boards.getFirst())
                : Links.resolve(known.getFile(), designFile).orElseThrow();
        List<String> said = new ArrayList<>();
        LayoutFile read;
        if (given || kicad.hasEnds()) {
            Trace trace = given ? kicad.trace(file) : kicad.trace(file, known);
            read = given ? KicadLink.fileOf(trace, Links.to(file, designFile)) : KicadLink.reread(design, trace);
            said.addAll(KicadLink.notesOf(trace));
        } else {
            read = EcoreUtil.copy(known);
        }
        if (given && known != null) {
            // The file's own cross-section returns.
            design.getBoard().setPcb(EcoreUtil.copy(known.getPcb()));
        }
        atPin.ifPresent(read::setSourceIsPin);
        KicadLink.apply(design, kicad.wish(read));
        said.addAll(Roles.notesOf(read, DrawnBoard.isAtPin(design, read)));
        if (pcb != null) {
            design.getBoard()
                    .setPcb(CrossSections.of(
                            CrossSections.statedBy(design.getBoard().getLayout().getPcb())
                                    .overriddenBy(StatedPcb.parse(pcb))));
            BoardRules.check(design);
        }
        said.stream().filter(note -> pcb == null || !note.contains("(--pcb)")).forEach(notes);
    }
}
