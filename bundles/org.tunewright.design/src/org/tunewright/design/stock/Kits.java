package org.tunewright.design.stock;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Made;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealReactor;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Kit;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.internal.board.CableType;
import org.tunewright.compute.internal.board.ChipSize;
import org.tunewright.compute.internal.coils.CoilForm;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.Designs;
import org.tunewright.design.Links;
import org.tunewright.design.Spelling;
import org.tunewright.design.network.Elements;
import org.tunewright.formats.Catalog;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.InductorElement;
import org.tunewright.model.Reactor;

/** The kit of a design. A design names a {@link NamedKit}, one of the {@link LineKits} or of the {@link Windings}, or links to a list of parts or to a folder of vendor files. */
public final class Kits {
    private Kits() {}

    /**
     * How a design names the kit that the user gave.
     *
     * @throws InputException if it is no kit, list or folder
     */
    public static String linkTo(String name, Path designFile) {
        Optional<String> own = builtIn(name);
        if (own.isPresent()) {
            return own.get().startsWith(Windings.PREFIX)
                    ? Windings.kitOn(own.get().substring(Windings.PREFIX.length()))
                    : own.get();
        }
        if (name.isBlank() || !Files.exists(Path.of(name))) {
            throw new InputException("\"" + name + "\" is neither a kit nor a folder. The kits, nearest first, are "
                    + Spelling.nearest(name, names())
                    + ". Or name a cable such as RG-213, a list of part numbers, or a folder of .s2p files.");
        }
        return linkTo(Path.of(name), designFile);
    }

    /** How a design names a list or a folder. */
    public static String linkTo(Path source, Path designFile) {
        String link = Links.to(source, designFile);
        return isLink(link) ? link : "./" + link;
    }

    /** The kits that need no more than their name. */
    public static List<String> names() {
        return Stream.concat(NamedKit.all().map(NamedKit::id), Stream.of(LineKits.PRINTED))
                .toList();
    }

    /** A kit for a design and a band, by its name or its link. Reading a list or a folder takes time. */
    public static Kit open(
            String link,
            Design design,
            Path designFile,
            Band band,
            Consumer<String> warnings,
            IProgressMonitor monitor) {
        if (!isLink(link)) {
            String name = builtIn(link).orElseThrow();
            return NamedKit.named(name)
                    .map(NamedKit::kit)
                    .orElseGet(() -> name.startsWith(Windings.PREFIX)
                            ? Windings.open(name, band.center())
                            : LineKits.open(name, design, band.center()));
        }
        Path source = sourceOf(link, designFile)
                .orElseThrow(() -> new InputException("\"" + link + "\" is no folder. Choose another kit."));
        return Files.isRegularFile(source)
                ? ListKit.of(source, nearest(design).size(), warnings)
                : VendorKit.of(
                        String.valueOf(source.getFileName()), Catalog.readAsSold(source, monitor), band, warnings);
    }

    /** The design's kit or, if it names none, the usual one. With a cross-section, that is one whose parts can be ordered. */
    public static String nameOf(Design design) {
        return nameOf(design, !design.getPcb().isBlank());
    }

    /** The same, where the caller says whether the usual kit is one of real series. */
    public static String nameOf(Design design, boolean toOrder) {
        return design.getKit().isEmpty() ? usual(design, toOrder).id() : design.getKit();
    }

    /** A kit in words, by its link or its name. */
    public static String describe(String link) {
        if (isLink(link)) {
            return link.matches("(?i).*\\.(csv|tsv|txt)")
                    ? "the parts listed in " + link + " (with our models of them, not a maker's data)"
                    : "the vendor parts in " + link;
        }
        String name = builtIn(link).orElse(link);
        return NamedKit.named(name)
                .map(kit -> kit.description()
                        + (kit instanceof SeriesKit
                                ? " (real part numbers; the losses are our models, not the maker's data)"
                                : " (a generic model, not a vendor's data)"))
                .orElseGet(() -> {
                    if (name.startsWith(Windings.PREFIX)) {
                        return "coils wound on " + name.substring(Windings.PREFIX.length())
                                + ", and trimmed capacitors (computed, not measured)";
                    }
                    return LineKits.PRINTED.equals(name)
                            ? "tracks and stubs on the board"
                            : "lengths of " + CableType.named(name).describe()
                                    + ", typical of its kind and not a maker's data";
                });
    }

    /** The design's named kit or else the usual one. It gives the size of the footprints, and the model of a part that is typed as a value. */
    public static NamedKit nearest(Design design) {
        return design.getKit().startsWith(Windings.PREFIX)
                ? GenericKit.WOUND
                : NamedKit.named(design.getKit())
                        .orElseGet(() -> usual(design, !design.getPcb().isBlank()));
    }

    /** The package of a kit of chips, by its name; empty for any other. */
    public static String chipOf(String kit) {
        return NamedKit.named(kit)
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
        return LineKits.named(design.getKit()).isPresent();
    }

    /** The values that tuning steps through: the design's standard values, or else those of its named kit. */
    public static Optional<StandardValues> stepsOf(Design design) {
        return Designs.standardValuesOf(design)
                .or(() -> NamedKit.named(design.getKit()).flatMap(NamedKit::standardValues));
    }

    /**
     * Changes an element's value. One that was its kit's part becomes that kit's part of the new value, with its number and its tolerance. A wound coil gets the Q of its new turns.
     *
     * @throws InputException if it can no longer be wound
     */
    public static void changing(Element element, Runnable change) {
        if (!(element instanceof Reactor reactor && element.eContainer() instanceof Design design)) {
            change.run();
            return;
        }
        boolean ordered = !reactor.getPartNumber().isEmpty();
        boolean follows = toleranceOf(design, element).equals(OptionalDouble.of(element.getTolerance())) || ordered;
        boolean modelled = NamedKit.named(design.getKit())
                .filter(kit -> kit instanceof SeriesKit
                        && Made.physicsOf(itemOf(kit, element).placedAt(Elements.toPart(element)))
                                .equals(Elements.toPart(element)))
                .isPresent();
        change.run();
        if ((ordered || modelled) && reactor.getPartNumber().isEmpty() && reactor.getVendorPart() == null) {
            NamedKit.named(design.getKit())
                    .filter(SeriesKit.class::isInstance)
                    .ifPresent(kit -> Elements.set(element, itemOf(kit, element).placedAt(Elements.toPart(element))));
        }
        if (element instanceof InductorElement coil && !coil.getWinding().isEmpty()) {
            Part wound = Windings.partOf(
                    CoilForm.parse(coil.getWinding()),
                    coil.getInductance(),
                    Designs.goalOf(design).center());
            Elements.set(element, new Kit.Item(wound, coil.getInductance(), 0).placedAt(Elements.toPart(element)));
        }
        if (follows) {
            toleranceOf(design, element).ifPresent(element::setTolerance);
        }
    }

    /** Whether a text links to a list or a folder, and names no kit. */
    public static boolean isLink(String link) {
        return !link.isEmpty() && builtIn(link).isEmpty();
    }

    /** The list or the folder that a link names, if it names one. */
    public static Optional<Path> sourceOf(String link, Path designFile) {
        return isLink(link) ? Links.resolve(link, designFile) : Optional.empty();
    }

    /** A tolerance as a design stores it, in per cent and without the noise of rounding. */
    public static double percentOf(double fraction) {
        return new BigDecimal(100 * fraction, new MathContext(4)).doubleValue();
    }

    /** A folder of the user's may be called wound/..., so only a form counts. */
    private static Optional<String> builtIn(String name) {
        return NamedKit.named(name)
                .map(NamedKit::id)
                .or(() -> LineKits.named(name))
                .or(() -> Optional.of(name.strip())
                        .filter(text -> text.matches(Windings.PREFIX + "(?i)([\\d.]+ ?[a-zµ]+|T-?\\d+-\\d+)(/.*)?")));
    }

    private static NamedKit usual(Design design, boolean toOrder) {
        Goal goal = Designs.goalOf(design);
        GenericKit generic = GenericKit.usualFor(
                goal instanceof Goal.Cover cover ? cover.span().high() : goal.center());
        if (design.getLayout() != null && !design.getLayout().getChipSize().isEmpty()) {
            return SeriesKit.of(ChipSize.nearest(design.getLayout().getChipSize()));
        }
        return toOrder && !generic.isFree() ? SeriesKit.of(generic.size()) : generic;
    }

    private static Kit.Item itemOf(NamedKit kit, Element element) {
        return kit.itemOf(
                element instanceof InductorElement,
                Elements.toPart(element).values().getFirst());
    }

    /** In per cent. */
    private static OptionalDouble toleranceOf(Design design, Element element) {
        if (design.getKit().isEmpty()) {
            return OptionalDouble.empty();
        }
        return Elements.toPart(element)
                .vendorOf(0)
                .map(VendorKit::toleranceOf)
                .or(() -> Reels.itemOf(((Reactor) element).getPartNumber()).map(Kit.Item::tolerance))
                .or(() -> NamedKit.named(design.getKit())
                        .map(kit -> itemOf(kit, element).tolerance()))
                .stream()
                .mapToDouble(Kits::percentOf)
                .findAny();
    }
}
