package org.tunewright.design.kicad;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.internal.board.ChipSize;
import org.tunewright.compute.internal.board.Key;
import org.tunewright.compute.internal.board.Length;
import org.tunewright.compute.internal.board.StatedPcb;
import org.tunewright.design.board.BoardRules;
import org.tunewright.design.board.Boards;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.stock.CrossSections;
import org.tunewright.design.text.PlainText;
import org.tunewright.formats.internal.kicad.Drawn;
import org.tunewright.formats.internal.kicad.Ends;
import org.tunewright.formats.internal.kicad.KicadBoard;
import org.tunewright.formats.internal.kicad.Stack;
import org.tunewright.formats.internal.kicad.Trace;
import org.tunewright.formats.internal.kicad.Tracer;
import org.tunewright.model.BoardItem;
import org.tunewright.model.CapacitorElement;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.DrawnBias;
import org.tunewright.model.DrawnFootprint;
import org.tunewright.model.DrawnKind;
import org.tunewright.model.Element;
import org.tunewright.model.FootprintSize;
import org.tunewright.model.InductorElement;
import org.tunewright.model.LayoutFile;
import org.tunewright.model.ResistorElement;
import org.tunewright.model.TrackItem;
import org.tunewright.model.Wish;

/** A design's board as a KiCad layout gives it. The design holds what was read, so it opens without the file, and follows the file when that changes. */
public final class KicadLink {
    /** As many as a board's text shows, so that the same board typed by hand gives the same figures. */
    private static final int LENGTH_DIGITS = 6;

    private KicadLink() {}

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
        layout.setAntenna(PlainText.of(trace.from().reference()));
        layout.setRadio(PlainText.of(trace.to().reference()));

        trace.items().forEach(item -> layout.getWay().add(itemOf(item, trace.stack())));
        trace.biases().forEach(bias -> layout.getBiases().add(biasOf(bias)));
        layout.setEndsAtChip(trace.endsAtChip());
        layout.setPcb(CrossSections.of(pcbOf(trace.stack())));
        layout.setChipSize(
                sizeOf(trace).isEmpty()
                        ? FootprintSize.UNKNOWN
                        : FootprintSize.getByName(
                                ChipSize.nearest(sizeOf(trace)).name()));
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
            notes.add("Most footprints are " + size + ", and the kit is chosen for those. But " + others
                    + ". A recommendation takes a part for such a footprint from the kit that is nearest to its size.");
        }
        return notes;
    }

    /**
     * Makes what was read the design's board. A cross-section that the user has given in place of the file's stays.
     *
     * @throws InputException if it makes no board
     */
    public static void apply(Design design, LayoutFile read) {
        LayoutFile old = design.getBoard().getLayout();
        if (old == null || EcoreUtil.equals(design.getBoard().getPcb(), old.getPcb())) {
            design.getBoard().setPcb(EcoreUtil.copy(read.getPcb()));
        }
        if (old == null) {
            design.getBoard().setLayout(EcoreUtil.copy(read));
        } else {
            adopt(old, read);
        }
        DrawnBoard.install(design, old != null);
        BoardRules.check(design);
    }

    /** Gives a design's layout all that another reading holds. Whoever follows the file holds the object, so it stays the same. */
    public static void adopt(LayoutFile own, LayoutFile read) {
        LayoutFile copy = EcoreUtil.copy(read);
        if (!EcoreUtil.equals(own, copy)) {
            own.eClass()
                    .getEAllStructuralFeatures()
                    .forEach(feature -> own.eSet(
                            feature,
                            copy.eGet(feature) instanceof List<?> many ? List.copyOf(many) : copy.eGet(feature)));
        }
    }

    /** What a design keeps of a new reading of its own layout: with the roles that the user has chosen. */
    public static LayoutFile reread(Design design, Trace trace) {
        LayoutFile known = design.getBoard().getLayout();
        LayoutFile read = fileOf(trace, known.getFile());
        read.setSourceIsPin(known.isSourceIsPin());
        Map<String, Wish> wishes = new HashMap<>();
        Roles.footprintsOf(known).forEach(each -> wishes.put(each.getName(), each.getWish()));
        for (DrawnFootprint drawn : Roles.footprintsOf(read)) {
            boolean free = Boards.footprintsOf(design, 0).stream()
                    .anyMatch(site -> !site.isDecided() && site.getName().equals(drawn.getName()));
            // A value that came from this design, by its export, is no new decision.
            boolean ours = design.getElements().stream()
                    .anyMatch(element -> element.getName().equals(drawn.getName()) && holds(drawn, element));
            drawn.setWish(
                    free && ours && Roles.hasPart(drawn)
                            ? Wish.FREE
                            : wishes.getOrDefault(drawn.getName(), Wish.AS_DRAWN));
        }
        return read;
    }

    /** Whether an element has the value that is drawn on a footprint. */
    public static boolean holds(DrawnFootprint drawn, Element element) {
        DrawnKind kind = switch (element) {
            case InductorElement coil -> DrawnKind.INDUCTOR;
            case CapacitorElement plates -> DrawnKind.CAPACITOR;
            case ResistorElement resistor -> DrawnKind.RESISTOR;
            default -> DrawnKind.NOTHING;
        };
        return kind == drawn.getKind()
                && Roles.hasPart(drawn)
                && Math.abs(Elements.toPart(element).values().getFirst() / drawn.getValue() - 1) < 1e-6;
    }

    /** Whether two readings give different boards. What is drawn on a free footprint makes no difference. */
    public static boolean differ(LayoutFile first, LayoutFile second) {
        return !(circuitOf(first).equals(circuitOf(second))
                && CrossSections.statedBy(first.getPcb())
                        .toString()
                        .equals(CrossSections.statedBy(second.getPcb()).toString())
                && first.getChipSize() == second.getChipSize());
    }

    private static List<Object> circuitOf(LayoutFile layout) {
        Map<DrawnFootprint, Role> roles = Roles.of(layout);
        return layout.getWay().stream()
                .<Object>map(item -> switch (item) {
                    case TrackItem track -> List.of(Length.format(track.getLength()), Length.format(track.getWidth()));
                    case DrawnFootprint free
                    when roles.get(free) == Role.FREE -> List.of(free.getName(), free.isShunt());
                    case DrawnFootprint kept ->
                        List.of(
                                kept.getName(),
                                kept.isShunt(),
                                Roles.valueOf(kept),
                                kept.getVoltageRating(),
                                kept.getKind() == DrawnKind.RESISTOR ? "" : kept.getPartNumber(),
                                layout.isSourceIsPin() || roles.get(kept) == Role.KEPT);
                    default -> List.of();
                })
                .toList();
    }

    /** Reads a design's layout again. If that makes no board, the design stays as it is. */
    public static List<String> follow(Design design, Path file) {
        LayoutFile known = design.getBoard().getLayout();
        Trace trace = trace(file, known.getAntenna(), known.getRadio());
        LayoutFile read = reread(design, trace);
        if (!differ(known, read)) {
            adopt(known, read);
            return List.of();
        }
        apply(EcoreUtil.copy(design), read);
        apply(design, read);
        return Stream.concat(
                        Stream.of(file.getFileName() + " has changed, and the board follows it."),
                        notesOf(trace).stream())
                .toList();
    }

    /** To the digits that a cross-section's text shows. */
    private static StatedPcb pcbOf(Stack stack) {
        Map<Key, Double> values = new HashMap<>(Map.of(
                Key.HEIGHT,
                rounded(stack.height(), LENGTH_DIGITS),
                Key.ER,
                rounded(stack.er(), 4),
                Key.TAND,
                rounded(stack.tand(), 3),
                Key.COPPER,
                rounded(stack.copper(), LENGTH_DIGITS),
                Key.WIDTH,
                rounded(stack.width(), LENGTH_DIGITS)));
        if (stack.gap() > 0) {
            values.put(Key.GAP, rounded(stack.gap(), LENGTH_DIGITS));
        }
        return new StatedPcb(Optional.empty(), values);
    }

    private static DrawnBias biasOf(Trace.Bias found) {
        DrawnBias bias = DesignFactory.eINSTANCE.createDrawnBias();
        bias.setName(Roles.nameOf(found.choke().reference()));
        bias.setPlace(found.place());
        return bias;
    }

    private static BoardItem itemOf(Trace.Item item, Stack stack) {
        if (item instanceof Trace.Place place) {
            Drawn drawn = place.part().drawn();
            DrawnFootprint footprint = DesignFactory.eINSTANCE.createDrawnFootprint();
            footprint.setName(Roles.nameOf(place.part().reference()));
            footprint.setShunt(place.shunt());
            footprint.setKind(DrawnKind.getByName(drawn.kind().name()));
            footprint.setValue(Roles.hasPart(footprint) ? drawn.value() : 0);
            footprint.setText(PlainText.of(place.part().value()));
            footprint.setPartNumber(PlainText.of(drawn.partNumber()));
            footprint.setSize(place.part().size());
            footprint.setVoltageRating(Roles.hasPart(footprint) ? place.part().voltageRating() : 0);
            footprint.setBehindDevice(place.behindDevice());
            return footprint;
        }
        TrackItem track = DesignFactory.eINSTANCE.createTrackItem();
        track.setLength(rounded(item instanceof Trace.Track drawn ? drawn.length() : stack.thickness(), LENGTH_DIGITS));
        if (item instanceof Trace.Track drawn && Math.abs(drawn.width() - stack.width()) >= 1e-6) {
            track.setWidth(rounded(drawn.width(), LENGTH_DIGITS));
        }
        return track;
    }

    private static double rounded(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits)).doubleValue();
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
}
