package org.tunewright.design.stock;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Kit;
import org.tunewright.compute.goal.StandardValues;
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

/** The kit of a design. A design names a {@link GenericKit}, or links to a folder of vendor files. */
public final class Kits {
    private Kits() {}

    /**
     * How a design names the kit that the user gave.
     *
     * @throws InputException if it is neither a generic kit nor a folder
     */
    public static String linkTo(String name, Path designFile) {
        Optional<GenericKit> generic = GenericKit.named(name);
        if (generic.isPresent()) {
            return generic.get().id();
        }
        if (name.isBlank() || !Files.isDirectory(Path.of(name))) {
            throw new InputException("\"" + name + "\" is neither a kit nor a folder. The kits, nearest first, are "
                    + Spelling.nearest(
                            name,
                            Arrays.stream(GenericKit.values())
                                    .map(GenericKit::id)
                                    .toList()) + ". Or name a folder of .s2p files.");
        }
        return linkTo(Path.of(name), designFile);
    }

    /** How a design names a folder. */
    public static String linkTo(Path folder, Path designFile) {
        String link = Links.to(folder, designFile);
        return isFolder(link) ? link : "./" + link;
    }

    /** The design's kit or, if it names none, the usual one for a band. Reading a folder takes time. */
    public static Kit open(
            Design design, Path designFile, Band band, Consumer<String> warnings, IProgressMonitor monitor) {
        String link = design.getKit();
        if (!isFolder(link)) {
            return GenericKit.named(link)
                    .orElse(GenericKit.usualFor(band.high()))
                    .kit();
        }
        Path folder = folderOf(link, designFile)
                .orElseThrow(() -> new InputException("\"" + link + "\" is no folder. Choose another kit."));
        return VendorKit.of(String.valueOf(folder.getFileName()), Catalog.readAsSold(folder, monitor), band, warnings);
    }

    /** A kit in words, by its link or its name. */
    public static String describe(String link) {
        return GenericKit.named(link)
                .map(kit -> kit.description() + " (a generic model, not a vendor's data)")
                .orElse("the vendor parts in " + link);
    }

    /** The design's generic kit or, if it names none, the usual one for its goal. It gives the size of the footprints, and the model of a part that the board decides. */
    public static GenericKit nearestGeneric(Design design) {
        Goal goal = Designs.goalOf(design);
        return GenericKit.named(design.getKit())
                .orElse(GenericKit.usualFor(
                        goal instanceof Goal.Cover cover ? cover.span().high() : goal.center()));
    }

    /** The values that tuning steps through: the design's standard values, or else those of its generic kit. */
    public static Optional<StandardValues> stepsOf(Design design) {
        return Designs.standardValuesOf(design)
                .or(() -> GenericKit.named(design.getKit()).flatMap(GenericKit::standardValues));
    }

    /** Changes an element. Small parts have wider tolerances, so one that had its kit's tolerance gets that of its new value. */
    public static void changing(Element element, Runnable change) {
        boolean follows = toleranceOf(element).equals(OptionalDouble.of(element.getTolerance()));
        change.run();
        if (follows) {
            toleranceOf(element).ifPresent(element::setTolerance);
        }
    }

    /** Whether a link names a folder, and not a generic kit. */
    public static boolean isFolder(String link) {
        return !link.isEmpty() && GenericKit.named(link).isEmpty();
    }

    /** The folder that a link names, if it names one. */
    public static Optional<Path> folderOf(String link, Path designFile) {
        return isFolder(link) ? Links.resolve(link, designFile) : Optional.empty();
    }

    /** In per cent. */
    private static OptionalDouble toleranceOf(Element element) {
        if (!(element instanceof Reactor && element.eContainer() instanceof Design design)
                || design.getKit().isEmpty()) {
            return OptionalDouble.empty();
        }
        Part part = Elements.toPart(element);
        return part
                .vendorOf(0)
                .map(VendorKit::toleranceOf)
                .or(() -> GenericKit.named(design.getKit())
                        .map(kit -> kit.family(element instanceof InductorElement)
                                .toleranceOf(part.values().getFirst())))
                .stream()
                .mapToDouble(Kits::percentOf)
                .findAny();
    }

    /** A tolerance as a design stores it, in per cent and without the noise of rounding. */
    public static double percentOf(double fraction) {
        return new BigDecimal(100 * fraction, new MathContext(4)).doubleValue();
    }
}
