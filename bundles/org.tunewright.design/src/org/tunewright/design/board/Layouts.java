package org.tunewright.design.board;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.board.ChipSize;
import org.tunewright.compute.internal.board.Length;
import org.tunewright.design.Designs;
import org.tunewright.formats.internal.kicad.Ends;
import org.tunewright.formats.internal.kicad.Footprint;
import org.tunewright.formats.internal.kicad.KicadBoard;
import org.tunewright.formats.internal.kicad.Stack;
import org.tunewright.formats.internal.kicad.Trace;
import org.tunewright.formats.internal.kicad.Tracer;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.LayoutFile;

/** A design's board as a KiCad layout gives it. The design holds what was read, so it opens without the file, and follows the file when that changes. */
public final class Layouts {
    private Layouts() {}

    /**
     * Reads a layout, and follows it between two references; an empty one is found.
     *
     * @throws FileException if that fails
     */
    public static Trace trace(Path file, String antenna, String radio) {
        KicadBoard board = KicadBoard.read(file);
        return Tracer.trace(board, Ends.of(board, antenna, radio));
    }

    /** What a design keeps of a way. */
    public static LayoutFile fileOf(Trace trace, String link) {
        LayoutFile layout = DesignFactory.eINSTANCE.createLayoutFile();
        layout.setFile(link);
        layout.setAntenna(Designs.plainText(trace.from().reference()));
        layout.setRadio(Designs.plainText(trace.to().reference()));
        layout.setItems(
                trace.items().stream().map(item -> wordOf(item, trace.stack())).collect(Collectors.joining(",")));
        layout.setPcb(pcbOf(trace.stack()));
        layout.setChipSize(sizeOf(trace));
        return layout;
    }

    /** What was guessed or left out. */
    public static List<String> notesOf(Trace trace) {
        List<String> notes = new ArrayList<>(trace.notes());
        String size = sizeOf(trace);
        if (trace.places().isEmpty()) {
            notes.add("The way has no footprint, so the parts are taken to go at its radio's end.");
        } else if (!size.isEmpty() && !ChipSize.nearest(size).toString().equals(size)) {
            notes.add("The footprints are " + size + ", and the nearest kit is " + ChipSize.nearest(size)
                    + ". Check that its parts reach the pads, or give a list of parts in " + size + " as the kit.");
        }
        String others = trace.places().stream()
                .map(Trace.Place::part)
                .filter(part -> !part.size().equals(size))
                .map(part -> part.reference() + " is " + (part.size().isEmpty() ? "no chip" : part.size()))
                .collect(Collectors.joining(", "));
        if (!others.isEmpty()) {
            notes.add("Most footprints are " + size + ", and the kit is chosen for those. But " + others + ".");
        }
        return notes;
    }

    /**
     * Makes what was read the design's board. A cross-section that the user has given in place of the file's stays.
     *
     * @throws InputException if it makes no board
     */
    public static void apply(Design design, LayoutFile read) {
        LayoutFile old = design.getLayout();
        if (old == null || design.getPcb().equals(old.getPcb())) {
            design.setPcb(read.getPcb());
        }
        BoardText.set(design, read.getItems(), link -> link);
        design.setLayout(old == null ? EcoreUtil.copy(read) : old);
        read.eClass()
                .getEAllAttributes()
                .forEach(attribute -> design.getLayout().eSet(attribute, read.eGet(attribute)));
        BoardRules.check(design);
    }

    /** Whether two readings give different boards. */
    public static boolean differ(LayoutFile first, LayoutFile second) {
        return !(first.getItems().equals(second.getItems())
                && first.getPcb().equals(second.getPcb())
                && first.getChipSize().equals(second.getChipSize()));
    }

    /** Reads a design's layout again. If that makes no board, the design stays as it is. */
    public static List<String> follow(Design design, Path file) {
        LayoutFile known = design.getLayout();
        Trace trace = trace(file, known.getAntenna(), known.getRadio());
        LayoutFile read = fileOf(trace, known.getFile());
        if (!differ(known, read)) {
            return List.of();
        }
        apply(EcoreUtil.copy(design), read);
        apply(design, read);
        return Stream.concat(
                        Stream.of(file.getFileName() + " has changed, and the board follows it."),
                        notesOf(trace).stream())
                .toList();
    }

    /** The cross-section as it is typed. */
    public static String pcbOf(Stack stack) {
        return "height=" + Length.format(stack.height()) + ",er=" + Unit.NONE.format(stack.er(), 4) + ",tand="
                + Unit.NONE.format(stack.tand(), 3) + ",copper=" + Length.format(stack.copper()) + ",width="
                + Length.format(stack.width()) + (stack.gap() > 0 ? ",gap=" + Length.format(stack.gap()) : "");
    }

    /** A reference as a board's text can hold it. */
    public static String nameOf(Footprint part) {
        return part.reference().replaceAll("[^\\w+-]", "_");
    }

    /** The package that most of the footprints have. */
    private static String sizeOf(Trace trace) {
        return trace.places().stream()
                .collect(Collectors.groupingBy(place -> place.part().size(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
    }

    private static String wordOf(Trace.Item item, Stack stack) {
        return switch (item) {
            case Trace.Track track ->
                Length.format(track.length())
                        + (Math.abs(track.width() - stack.width()) < 1e-6 ? "" : "/" + Length.format(track.width()));
            case Trace.Via via -> Length.format(stack.thickness());
            case Trace.Place place ->
                (place.shunt() ? "shunt" : "series")
                        + (nameOf(place.part()).isEmpty() ? "" : "@" + nameOf(place.part()))
                        + place.part().resistance().stream()
                                .mapToObj(ohms -> "=" + ohms + "ohm")
                                .findAny()
                                .orElse("");
        };
    }
}
