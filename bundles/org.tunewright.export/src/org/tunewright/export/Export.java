package org.tunewright.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.design.board.Boards;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Finding;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.links.Inputs;
import org.tunewright.design.posing.Posing;
import org.tunewright.drawing.ResponseQuantity;
import org.tunewright.formats.FileException;
import org.tunewright.model.Design;
import org.tunewright.model.io.SafeFile;

/** What can be exported. The first of those with the same extension is the usual one. */
public enum Export {
    /** The matched antenna. */
    MATCHED("s1p", "Matched antenna (Touchstone one-port)", TouchstoneText::matched),
    /** The network alone. */
    NETWORK("s2p", "Network alone (Touchstone two-port)", TouchstoneText::network),
    /** A subcircuit. */
    SPICE("cir", "SPICE subcircuit", (evaluation, out) -> new SpiceText(evaluation, false, out).write()),
    /** The same with losses that follow the frequency exactly, for AC analysis in ngspice alone. */
    EXACT(
            "cir",
            "SPICE subcircuit, exact for ngspice's AC analysis",
            (evaluation, out) -> new SpiceText(evaluation, true, out).write()),
    /** All the feeds behind their networks. Its extension counts them. */
    SYSTEM("sNp", "Matched system (Touchstone, a port for each feed)", TouchstoneText::system),
    /** The response at each frequency. */
    RESPONSE("csv", "Response (CSV)", CsvText::response),
    /** The parts list. */
    PARTS("csv", "Parts list (CSV)", CsvText::parts),
    /** What to buy, for a distributor's or an assembler's form. */
    ORDER("csv", "Order to upload (CSV)", CsvText::order),
    /** The same under the titles that one assembler asks for. */
    JLCPCB("csv", "Order for JLCPCB (CSV)", CsvText::jlcpcb),
    /** The schematic. */
    SCHEMATIC(
            "svg",
            "Schematic (SVG)",
            (evaluation, out) -> Svg.document(
                    SheetPicture.withNotes(evaluation.design()),
                    evaluation.design().getName(),
                    out)),
    /** The Smith chart. */
    SMITH(
            "svg",
            "Smith chart (SVG)",
            (evaluation, out) -> Svg.document(
                    Pictures.smith(evaluation, Optional.empty(), Optional.empty()),
                    evaluation.design().getName(),
                    out)),
    /** The VSWR against frequency. */
    VSWR("svg", "VSWR chart (SVG)", chart(ResponseQuantity.VSWR)),
    /** The return loss against frequency. */
    RETURN_LOSS("svg", "Return loss chart (SVG)", chart(ResponseQuantity.RETURN_LOSS)),
    /** R and X against frequency. */
    IMPEDANCE("svg", "R and X chart (SVG)", chart(ResponseQuantity.IMPEDANCE)),
    /** The total efficiency against frequency. */
    EFFICIENCY("svg", "Efficiency chart (SVG)", chart(ResponseQuantity.EFFICIENCY)),
    /** The isolation between the feeds against frequency. */
    ISOLATION("svg", "Isolation chart (SVG)", chart(ResponseQuantity.ISOLATION)),
    /** The noise figure against frequency. */
    NOISE("svg", "Noise figure chart (SVG)", (evaluation, out) -> {
        if (evaluation.design().getSource().getNoise() == null) {
            throw new InputException("A noise figure needs an amplifier, and this design has none.");
        }
        chart(ResponseQuantity.NOISE).write(evaluation, out);
    }),
    /** The layout that the board was read from, with the values. */
    KICAD(
            "kicad_pcb",
            "KiCad board with these values",
            (evaluation, designFile, out, monitor) -> out.write(LayoutCopy.of(evaluation.design(), designFile))),
    /** The deck that the antenna was read from, with its dimensions. */
    DECK(
            "nec",
            "NEC deck with these dimensions",
            (evaluation, designFile, out, monitor) -> out.write(DeckCopy.of(evaluation.design(), designFile))),
    /** The report. */
    REPORT("html", "Report (HTML)", (evaluation, out, monitor) -> new Report(evaluation, out, monitor).write());

    private final String extension;
    private final String label;
    private final Content content;

    Export(String extension, String label, Text text) {
        this(extension, label, (evaluation, out, monitor) -> text.write(evaluation, out));
    }

    Export(String extension, String label, LongText text) {
        this(extension, label, encoded(text));
    }

    Export(String extension, String label, Content content) {
        this.extension = extension;
        this.label = label;
        this.content = content;
    }

    /** The export for a file's extension; the word chooses among several, and may be empty. */
    public static Export of(Path file, String word) {
        List<Export> fitting = Arrays.stream(values())
                .filter(export -> file.toString()
                        .toLowerCase(Locale.ROOT)
                        .matches("(?s).*\\." + export.extension.replace("N", "[1-8]")))
                .toList();
        if (fitting.isEmpty()) {
            throw new FileException(
                    file,
                    0,
                    "The extension says nothing that can be exported. Use .s1p, .s2p, .cir, .csv, .svg, .html, .nec or .kicad_pcb.");
        }
        return fitting.stream()
                .filter(export -> word.isEmpty() || export.word().equals(word))
                .findFirst()
                .orElseThrow(() -> new FileException(
                        file,
                        0,
                        "A ." + fitting.getFirst().extension + " file cannot hold \"" + word + "\". Choose from: "
                                + fitting.stream().map(Export::word).collect(Collectors.joining(", ")) + "."));
    }

    /** The extension of its files, without the dot. */
    public String extension(Design design) {
        return extension.replace("N", String.valueOf(Feeds.of(design).size()));
    }

    /** The name in menus. */
    public String label() {
        return label;
    }

    /** The name on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * Writes the file safely.
     *
     * @throws FileException if that fails, or if the target is the design or one of its {@link Inputs}
     */
    public void write(Evaluation evaluation, Path designFile, Path target, IProgressMonitor monitor) {
        write(content, evaluation, designFile, target, monitor);
    }

    /**
     * The same for an order with its {@link SpareParts}.
     *
     * @throws InputException if this is no order for a distributor, or the design has no kit
     */
    public void writeWithSpares(Evaluation evaluation, Path designFile, Path target, IProgressMonitor monitor) {
        if (this != ORDER) {
            throw new InputException(
                    "Spares have no place on the board, so only a distributor's order can hold them (--what order).");
        }
        List<Purchase> spares = SpareParts.of(evaluation, designFile, monitor);
        write(
                encoded((design, out, unused) -> CsvText.orderWith(design, spares, out)),
                evaluation,
                designFile,
                target,
                monitor);
    }

    /** Whether it is a list to buy from. */
    public boolean isOrder() {
        return this == ORDER || this == JLCPCB;
    }

    /** What to know before buying: an order has no figures of its own to show that its parts miss the goal. */
    public Optional<String> cautionFor(Evaluation evaluation) {
        if (!isOrder()) {
            return Optional.empty();
        }
        return evaluation.findings().stream()
                .filter(finding -> !finding.error() && Finding.GOAL.equals(finding.place()))
                .map(Finding::message)
                .findFirst()
                .or(() -> evaluation.harm().map(harm -> "The goal is missed: " + harm + "."))
                .map(miss -> "Check these parts before you order them. " + miss);
    }

    private void write(Content written, Evaluation evaluation, Path designFile, Path target, IProgressMonitor monitor) {
        try {
            requireSpared(evaluation.design(), designFile, target);
            if (this == KICAD) {
                LayoutCopy.requireReplaceable(evaluation.design(), designFile, target);
            }
            if (this == DECK) {
                DeckCopy.requireReplaceable(evaluation.design(), target);
            }
            if (this == SYSTEM
                    && !target.toString().toLowerCase(Locale.ROOT).endsWith("." + extension(evaluation.design()))) {
                throw new FileException(
                        target,
                        0,
                        "Other programs count the ports by the extension, and this system needs ."
                                + extension(evaluation.design()) + ".");
            }
            if (Set.of(MATCHED, NETWORK, SYSTEM, SPICE, EXACT).contains(this) && !Posing.isPlain(evaluation.design())
                    || Boards.isCircuit(evaluation.design())
                            && !Set.of(SCHEMATIC, PARTS, ORDER, JLCPCB, DECK).contains(this)) {
                evaluation.requireAssessment();
            }
            SafeFile.write(target, bytes -> written.write(evaluation, designFile, bytes, monitor));
        } catch (IOException failure) {
            throw new FileException(
                    target, 0, "The file was not written: " + SafeFile.reasonOf(failure) + ". Choose another place.");
        }
    }

    /** Refuses a target that is a design or one of its inputs. */
    public static void requireSpared(Design design, Path designFile, Path target) {
        Inputs.requireSpared(Stream.of(designFile), target, "an input of the design");
        Inputs.requireSpared(design, designFile, target);
    }

    private static Content encoded(LongText text) {
        return (evaluation, designFile, bytes, monitor) -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            text.write(evaluation, out, monitor);
            out.flush();
        };
    }

    private static Text chart(ResponseQuantity quantity) {
        return (evaluation, out) -> Svg.document(
                Pictures.response(evaluation, quantity, Optional.empty(), Optional.empty()),
                evaluation.design().getName(),
                out);
    }

    @FunctionalInterface
    private interface Text {
        void write(Evaluation evaluation, Writer out) throws IOException;
    }

    /** One that takes long enough to show progress. */
    @FunctionalInterface
    private interface LongText {
        void write(Evaluation evaluation, Writer out, IProgressMonitor monitor) throws IOException;
    }

    @FunctionalInterface
    private interface Content {
        void write(Evaluation evaluation, Path designFile, OutputStream out, IProgressMonitor monitor)
                throws IOException;
    }
}
