package org.tunewright.design;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.design.antenna.AntennaLink;
import org.tunewright.design.stock.Catalogs;
import org.tunewright.design.stock.Kits;
import org.tunewright.model.Design;

/** The links from a design to its {@link AntennaLink data}, its catalogue and its kit: paths from the design's folder, with forward slashes. */
public final class Links {
    private Links() {}

    /** Keeps the links of a design that moves to another place. */
    public static void move(Design design, Path from, Path to) {
        redirect(design, from, to, Optional::of);
    }

    /**
     * Keeps the links of a design when it or their targets have moved.
     *
     * @param whereNow gives the present place of a target; without one, its link stays as it is
     */
    public static void redirect(Design design, Path from, Path to, Function<Path, Optional<Path>> whereNow) {
        for (EObject owner : AntennaLink.linked(design)) {
            relink(base -> resolve(AntennaLink.linkOf(owner), base), from, to, whereNow)
                    .ifPresent(file -> AntennaLink.setLink(owner, to(file, to)));
        }
        relink(base -> Catalogs.folderOf(design.getRules().getCatalog(), base), from, to, whereNow)
                .ifPresent(folder -> design.getRules().setCatalog(Catalogs.linkTo(folder, to)));
        relink(base -> Kits.sourceOf(design.getKit(), base), from, to, whereNow)
                .ifPresent(folder -> design.setKit(Kits.linkTo(folder, to)));
    }

    /** Gives a design the links of another state of it. */
    public static void adopt(Design design, Design other) {
        List<EObject> own = AntennaLink.linked(design);
        List<EObject> others = AntennaLink.linked(other);
        for (int i = 0;
                i < Math.min(own.size(), others.size())
                        && own.get(i).eContainmentFeature() == others.get(i).eContainmentFeature();
                i++) {
            AntennaLink.setLink(own.get(i), AntennaLink.linkOf(others.get(i)));
        }
        if (Catalogs.isFolder(design.getRules().getCatalog())
                && Catalogs.isFolder(other.getRules().getCatalog())) {
            design.getRules().setCatalog(other.getRules().getCatalog());
        }
        if (Kits.isLink(design.getKit()) && Kits.isLink(other.getKit())) {
            design.setKit(other.getKit());
        }
    }

    /** Whether two designs are the same but for their links. */
    public static boolean areTheOnlyDifference(Design first, Design second) {
        Design relinked = EcoreUtil.copy(first);
        adopt(relinked, second);
        return EcoreUtil.equals(relinked, second);
    }

    /** Where a link leads; nowhere if it is empty, or no path on this system. */
    public static Optional<Path> resolve(String link, Path designFile) {
        try {
            if (link.isEmpty()) {
                return Optional.empty();
            }
            Path named = designFile.toAbsolutePath().resolveSibling(link).normalize();
            Path real = real(designFile).resolveSibling(link).normalize();
            // An older release made a link out of a linked folder from the folder's name, and that must still lead to
            // its file.
            return Optional.of(
                    Files.isSymbolicLink(designFile) || link.startsWith("..") && Files.exists(real) ? real : named);
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }

    /** How a design links to a file. The link starts where the design really lies, so it holds by whichever name that is opened. */
    public static String to(Path file, Path designFile) {
        Path target = file.toAbsolutePath().normalize();
        Path folder = designFile.toAbsolutePath().normalize().getParent();
        if (Files.isSymbolicLink(designFile) || !target.startsWith(folder)) {
            folder = real(designFile).getParent();
            target = inRealFolder(file);
        }
        Path path = folder.getRoot().equals(target.getRoot()) ? folder.relativize(target) : target;
        return path.toString().replace(File.separatorChar, '/');
    }

    /** A file's place without symbolic links, whether or not it exists yet. */
    public static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return inRealFolder(file);
        }
    }

    /** A link to the latest measurement stays one, so only its folder is followed. */
    private static Path inRealFolder(Path file) {
        Path whole = file.toAbsolutePath();
        return whole.getParent() == null
                ? whole
                : real(whole.getParent()).resolve(whole.getFileName()).normalize();
    }

    /** The target of a link, unless the link still leads there. */
    private static Optional<Path> relink(
            Function<Path, Optional<Path>> link, Path from, Path to, Function<Path, Optional<Path>> whereNow) {
        return link.apply(from)
                .flatMap(whereNow)
                .filter(target -> !link.apply(to).equals(Optional.of(target)));
    }
}
