package org.tunewright.design.links;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.model.Design;
import org.tunewright.model.Linked;

/** The links from a design to its data, its catalogue and its kit: paths from the design's folder, with forward slashes. */
public final class Links {
    private Links() {}

    /** All that may link to a file or a folder, in a fixed order. */
    public static List<Linked> allOf(Design design) {
        List<Linked> owners = new ArrayList<>();
        design.eAllContents().forEachRemaining(each -> {
            if (each instanceof Linked owner) {
                owners.add(owner);
            }
        });
        return owners;
    }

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
        for (Linked owner : allOf(design)) {
            relink(base -> resolve(owner.getFile(), base), from, to, whereNow)
                    .ifPresent(file -> owner.setFile(to(file, to)));
        }
    }

    /** Gives a design the links of another state of it. */
    public static void adopt(Design design, Design other) {
        for (Linked owner : allOf(design)) {
            // The same place in the other design, where that has one.
            allOf(other).stream()
                    .filter(theirs -> placeOf(theirs).equals(placeOf(owner)))
                    .findAny()
                    .ifPresent(theirs -> owner.setFile(theirs.getFile()));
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
        // An empty link is none, so the design's own folder needs a name.
        return path.toString().isEmpty() ? "." : path.toString().replace(File.separatorChar, '/');
    }

    /** A file's place without symbolic links, whether or not it exists yet. */
    public static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return inRealFolder(file);
        }
    }

    private static String placeOf(Linked owner) {
        return EcoreUtil.getRelativeURIFragmentPath(null, owner);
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
