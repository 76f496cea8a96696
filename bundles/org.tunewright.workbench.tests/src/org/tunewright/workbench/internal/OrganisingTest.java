package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.MoveResourcesDescriptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.files.Designs;
import org.tunewright.formats.FileException;
import org.tunewright.model.Design;
import org.tunewright.workbench.internal.projects.Folders;
import org.tunewright.workbench.internal.projects.Noted;
import org.tunewright.workbench.internal.projects.Opener;

/** Copying, moving and deleting in the Projects view, and opening a folder where it lies. */
class OrganisingTest extends LiveWorkbench {
    private void awaitLink(String design, String sweep) {
        Path file = folder.resolve(design);
        Screen.until(
                design + " to link " + sweep,
                () -> whole(file)
                        .flatMap(found -> AntennaLink.fileOf(found, file))
                        .equals(Optional.of(folder.resolve(sweep))));
    }

    /** Empty while the platform has not begun a copy, or is still writing it. One that stays damaged is waited for in vain. */
    private static Optional<Design> whole(Path file) {
        try {
            return Optional.of(Designs.load(file));
        } catch (FileException unfinished) {
            return Optional.empty();
        }
    }

    private IFolder newFolder(String name) throws CoreException {
        project.getFolder(name).create(true, true, null);
        Screen.until("the first check", () -> !Noted.in(project).isEmpty());
        return project.getFolder(name);
    }

    private static void paste(IResource target, IResource... copied) {
        select(copied);
        Screen.menu("Edit", "Copy");
        select(target);
        Screen.menu("Edit", "Paste");
    }

    private static void undo() {
        Screen.until(
                "the work to end",
                () -> Screen.window().getShell().isEnabled()
                        && Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0);
        Screen.show("Projects");
        Screen.menu("Edit", "Undo");
    }

    @Test
    void aCopyKeepsItsLinkOrTakesTheSweepThatCameAlongAndIsUndone() throws CoreException {
        paste(newFolder("alone"), project.getFile(DESIGN));
        awaitLink("alone/" + DESIGN, SWEEP);
        paste(newFolder("both"), project.getFile(DESIGN), project.getFile(SWEEP));
        awaitLink("both/" + DESIGN, "both/" + SWEEP);
        paste(project.getFile(DESIGN), project.getFile(DESIGN));
        Path twin = folder.resolve("spherical-cap-dipole-2.tune");
        Screen.until(
                "the copy's name",
                () -> whole(twin).map(Design::getName).equals(Optional.of("spherical-cap-dipole-2")));
        awaitLink("both/" + DESIGN, "both/" + SWEEP);
        undo();
        Screen.until("the copy to go", () -> !Files.exists(twin));
        undo();
        Screen.until("both copies to go", () -> project.getFolder("both").members().length == 0);
    }

    @Test
    void aMoveIsUndoneThoughItsLinksWereRewritten() throws CoreException {
        MoveResourcesDescriptor move = new MoveResourcesDescriptor();
        move.setDestination(newFolder("old"));
        move.setResourcesToMove(new IResource[] {project.getFile(DESIGN)});
        new PerformRefactoringOperation(
                        move.createRefactoring(new RefactoringStatus()), CheckConditionsOperation.ALL_CONDITIONS)
                .run(null);
        awaitLink("old/" + DESIGN, SWEEP);
        select(project);
        undo();
        awaitLink(DESIGN, SWEEP);
    }

    @Test
    void severalFilesAreDeletedAndComeBackWholeHoweverLarge() throws CoreException, IOException {
        String large = "! a remark\n".repeat(200_000) + Files.readString(folder.resolve(SWEEP));
        Files.writeString(folder.resolve(SWEEP), large);
        project.refreshLocal(IResource.DEPTH_ONE, null);
        select(project.getFile(DESIGN), project.getFile(SWEEP));
        Screen.menu("Edit", "Delete");
        Screen.press("OK");
        Screen.until("both to go", () -> !Files.exists(folder.resolve(DESIGN)) && !Files.exists(folder.resolve(SWEEP)));
        Screen.awaitNoDialog();
        select(project);
        undo();
        Screen.until(
                "both to be back",
                () -> project.getFile(DESIGN).exists() && project.getFile(SWEEP).exists());
        awaitLink(DESIGN, SWEEP);
        assertEquals(
                -1, Arrays.mismatch(large.getBytes(StandardCharsets.UTF_8), Files.readAllBytes(folder.resolve(SWEEP))));
    }

    @Test
    void aNewDesignGoesIntoTheSelectedFolder() throws CoreException {
        select(newFolder("boards"));
        Screen.menu("File", "New Design...");
        Screen.enter("File", folder.resolve(SWEEP).toString());
        Screen.awaitText("Confirm the band");
        Screen.press("Finish");
        awaitLink("boards/" + DESIGN, SWEEP);
        settled();
    }

    @Test
    void aCloneIsOpenedWhereItLiesAndGetsOneFile(@TempDir Path clone) throws CoreException, IOException {
        Files.copy(example(DESIGN), Files.createDirectory(clone.resolve(".git")).resolve(DESIGN));
        Screen.act(() -> Opener.open(Screen.window(), clone));
        IProject opened = ResourcesPlugin.getWorkspace()
                .getRoot()
                .getProject(clone.getFileName().toString());
        try {
            Screen.awaitText("holds no designs");
            assertEquals(clone.toRealPath(), opened.getLocation().toPath());
            assertEquals(Set.of(".git", ".project"), Set.of(clone.toFile().list()));
            assertFalse(opened.getFolder(".git").exists());
            assertEquals(opened, Folders.open(clone, null));
        } finally {
            opened.delete(false, true, null);
        }
    }
}
