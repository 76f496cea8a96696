package org.tunewright.workbench.internal.projects;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/** The examples that are installed with the product, as a project of the user's own. */
public final class ExampleProject {
    private static final String NAME = "Examples";
    private static final String FIRST = "short-monopole.tune";

    private ExampleProject() {}

    /** The folder that holds the examples and the manual. */
    public static Path installation() {
        return Path.of(System.getProperty("tunewright.installation", "."));
    }

    /** The first of the paper's steps, among the user's examples, if it is still there. */
    public static Optional<Path> papersAntenna() {
        return paper().map(folder -> folder.resolve("1-antenna-alone.tune")).filter(Files::isRegularFile);
    }

    /** Whether a design is one of the paper's steps there. */
    static boolean isOfPaper(Path design) {
        return paper().filter(design::startsWith).isPresent();
    }

    /** Whether a file lies among the user's examples. */
    static boolean holds(Path file) {
        return folder().filter(file::startsWith).isPresent();
    }

    private static Optional<Path> paper() {
        return folder().map(examples -> examples.resolve("paper"));
    }

    private static Optional<Path> folder() {
        return Optional.ofNullable(ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getProject(NAME)
                        .getLocation())
                .map(location -> location.toPath());
    }

    /** Creates the project if this workspace has never had it, and then returns the design to show first. */
    public static Optional<Path> createOnFirstStart() {
        Path examples = installation().resolve("examples");
        Path done = Platform.getStateLocation(FrameworkUtil.getBundle(ExampleProject.class))
                .toPath()
                .resolve("examples-created");
        if (Files.exists(done) || !Files.isDirectory(examples)) {
            return Optional.empty();
        }
        try (Stream<Path> files = Files.walk(examples, FileVisitOption.FOLLOW_LINKS)) {
            IProject project = MatchingNature.project(NAME);
            Path folder = project.getLocation().toPath();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(examples.relativize(file));
                Files.createDirectories(copy.getParent());
                // Not Files.copy, which would keep the permissions of a read-only installation.
                if (!Files.exists(copy)) {
                    Files.write(copy, Files.readAllBytes(file));
                }
            }
            project.refreshLocal(IResource.DEPTH_INFINITE, null);
            Files.createFile(done);
            return Optional.of(folder.resolve(FIRST));
        } catch (IOException | CoreException failure) {
            ILog.get().error("The examples could not be copied.", failure);
            return Optional.empty();
        }
    }
}
