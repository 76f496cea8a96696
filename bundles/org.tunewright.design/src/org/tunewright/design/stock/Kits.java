package org.tunewright.design.stock;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.internal.board.ChipSize;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.links.Links;
import org.tunewright.formats.internal.Catalog;
import org.tunewright.model.CableKit;
import org.tunewright.model.Design;
import org.tunewright.model.FootprintSize;
import org.tunewright.model.KitChoice;
import org.tunewright.model.LayoutFile;
import org.tunewright.model.LinkedKit;
import org.tunewright.model.PrintedKit;
import org.tunewright.model.StandardKit;
import org.tunewright.model.WoundKit;

/** What the kit of a design holds, and what follows from it. */
public final class Kits {
    private Kits() {}

    /** A kit for a design and a band. Reading a list or a folder takes time. */
    public static Kit open(
            KitChoice choice,
            Design design,
            Path designFile,
            Band band,
            Consumer<String> warnings,
            IProgressMonitor monitor) {
        return switch (choice) {
            case StandardKit standard -> namedBy(standard).orElseThrow().kit();
            case WoundKit wound -> Windings.open(KitText.of(wound), Formers.formOf(wound.getFormer()), band.center());
            case CableKit cable -> LineKits.ofCable(Cables.typeOf(cable.getCable()), design, band.center());
            case LinkedKit linked -> {
                Path source = Links.resolve(linked.getFile(), designFile)
                        .orElseThrow(() ->
                                new InputException("\"" + linked.getFile() + "\" is no folder. Choose another kit."));
                yield Files.isRegularFile(source) && !Catalog.isLibrary(source)
                        ? ListKit.of(source, nearest(design).size(), warnings)
                        : VendorKit.of(
                                String.valueOf(source.getFileName()), Catalog.read(source, monitor), band, warnings);
            }
            default -> LineKits.printed(design, band.center());
        };
    }

    /** The design's kit or, if it names none, the usual one. With a cross-section, that is one whose parts can be ordered. */
    public static KitChoice ownOrUsual(Design design) {
        return ownOrUsual(design, design.getBoard().getPcb() != null);
    }

    /** The same, where the caller says whether the usual kit is one of real series. */
    public static KitChoice ownOrUsual(Design design, boolean toOrder) {
        return design.getKit() == null ? KitText.choiceOf(usual(design, toOrder)) : design.getKit();
    }

    /** The kit that comes with Tunewright, if a choice is one. It may be null. */
    public static Optional<NamedKit> namedBy(KitChoice choice) {
        return choice instanceof StandardKit standard
                ? NamedKit.named(standard.getKit().getLiteral())
                : Optional.empty();
    }

    /** A kit in words. */
    public static String describe(KitChoice choice) {
        return switch (choice) {
            case StandardKit standard ->
                namedBy(standard)
                        .map(kit -> kit.description()
                                + (kit instanceof SeriesKit
                                        ? " (real part numbers; the losses are our models, not the maker's data)"
                                        : " (a generic model, not a vendor's data)"))
                        .orElseThrow();
            case WoundKit wound ->
                "coils wound on " + Formers.formOf(wound.getFormer())
                        + ", and trimmed capacitors (computed, not measured)";
            case CableKit cable ->
                "lengths of " + Cables.typeOf(cable.getCable()).describe()
                        + ", typical of its kind and not a maker's data";
            case LinkedKit list
            when list.getFile().matches("(?i).*\\.(csv|tsv|txt)") ->
                "the parts listed in " + list.getFile() + " (with our models of them, not a maker's data)";
            case LinkedKit folder -> "the vendor parts in " + KitText.of(folder);
            default -> "tracks and stubs on the board";
        };
    }

    /** The design's named kit or else the usual one. It gives the size of the footprints, and the model of a part that is typed as a value. */
    public static NamedKit nearest(Design design) {
        return design.getKit() instanceof WoundKit
                ? GenericKit.WOUND
                : namedBy(design.getKit())
                        .orElseGet(() -> usual(design, design.getBoard().getPcb() != null));
    }

    /** The package of a kit of chips; empty for any other. */
    public static String chipOf(KitChoice kit) {
        return namedBy(kit)
                .filter(found -> found != GenericKit.WOUND)
                .map(found -> found.size().toString())
                .orElse("");
    }

    /** The henries of a 0 ohm link, which are those of the kit's capacitors. */
    public static double linkOf(Design design) {
        return ((RealReactor) nearest(design).itemOf(false, 1e-12).part().body()).stray();
    }

    /** Whether the design's parts are lines, which need no pads. */
    public static boolean isOfLines(Design design) {
        return design.getKit() instanceof PrintedKit || design.getKit() instanceof CableKit;
    }

    /** The values that tuning steps through: the design's standard values, or else those of its named kit. */
    public static Optional<StandardValues> stepsOf(Design design) {
        return ValueSets.of(design).or(() -> namedBy(design.getKit()).flatMap(NamedKit::standardValues));
    }

    /** A tolerance as a design stores it, in per cent and without the noise of rounding. */
    public static double percentOf(double fraction) {
        return new BigDecimal(100 * fraction, new MathContext(4)).doubleValue();
    }

    private static NamedKit usual(Design design, boolean toOrder) {
        if (design.getRules().isCoupled()) {
            return GenericKit.WOUND;
        }
        Goal goal = Goals.goalOf(design);
        GenericKit generic = GenericKit.usualFor(
                goal instanceof Goal.Cover cover ? cover.span().high() : goal.center());
        LayoutFile layout = design.getBoard().getLayout();
        if (layout != null && layout.getChipSize() != FootprintSize.UNKNOWN) {
            return SeriesKit.of(ChipSize.valueOf(layout.getChipSize().getName()));
        }
        return toOrder && !generic.isFree() ? SeriesKit.of(generic.size()) : generic;
    }
}
