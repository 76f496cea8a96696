package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;
import org.tunewright.editor.DesignEditors;
import org.tunewright.model.ShapeAntenna;
import org.tunewright.ui.ActiveDesign;

/** Each test holds the work up, so that no clock is needed to see that the window goes on meanwhile. */
class LongWorkTest extends LiveWorkbench {
    @Test
    void openingCanBeStoppedAndStartedAgain() {
        Job.getJobManager().suspend();
        try {
            Screen.act(() -> DesignEditors.open(Screen.page(), folder.resolve(DESIGN)));
            Screen.awaitText("Opening " + DESIGN);
            assertTrue(Screen.ask(() -> ActiveDesign.in(Screen.window()).isEmpty()));
            Screen.press("Stop");
            Screen.awaitText("Opening was stopped");
        } finally {
            Job.getJobManager().resume();
        }
        Screen.press("Open");
        assertEquals(2.001, worstVswr(), 0.001);
    }

    @Test
    void aSlowSaveShowsItsProgressAndCanBeCancelled() throws IOException {
        open(DESIGN);
        Screen.enter("L2", "250 nH");
        String before = Files.readString(folder.resolve(DESIGN));
        Job.getJobManager().beginRule(project.getParent(), null);
        try {
            Screen.menu("File", "Save");
            Screen.awaitText("Saving " + DESIGN);
            Screen.press("Cancel");
        } finally {
            Job.getJobManager().endRule(project.getParent());
        }
        Screen.awaitNoDialog();
        assertTrue(isDirty());
        assertEquals(before, Files.readString(folder.resolve(DESIGN)));
        save();
        assertTrue(Files.readString(folder.resolve(DESIGN)).contains("2.5E-7"));
    }

    @Test
    void solvingAShapeIsAJobThatCanBeCancelled() throws IOException {
        Files.copy(example("paper/3-double-tuned.tune"), folder.resolve("shape.tune"));
        open("shape.tune");
        Job.getJobManager().suspend();
        try {
            Screen.enter("Post diameter", "13 mm");
            Job solving = Screen.await(
                    "the job",
                    () -> Arrays.stream(Job.getJobManager().find(null))
                            .filter(job -> "Solving the antenna".equals(job.getName()))
                            .findAny());
            Screen.pause(100);
            assertFalse(Screen.ask(() -> session().isCurrent()));
            solving.cancel();
            Screen.until("the notice", () -> session().summary().contains("was stopped"));
        } finally {
            Job.getJobManager().resume();
        }
        Screen.menu("Edit", "Undo");
        assertTrue(settled().requireAssessment().meetsGoal());
    }

    @Test
    void aSolveThatIsSupersededIsCancelled() throws IOException {
        Files.copy(example("paper/3-double-tuned.tune"), folder.resolve("shape.tune"));
        open("shape.tune");
        Callable<Optional<Job>> solving =
                () -> Arrays.stream(Job.getJobManager().find(null))
                        .filter(job -> "Solving the antenna".equals(job.getName()))
                        .findAny();
        Job.getJobManager().suspend();
        try {
            Screen.enter("Post diameter", "13 mm");
            Job first = Screen.await("the job", solving);
            Screen.enter("Post diameter", "14 mm");
            Screen.await("the next job", () -> solving.call().filter(job -> job != first));
            assertEquals(Job.NONE, first.getState());
            assertFalse(Screen.ask(() -> session().summary()).contains("was stopped"));
        } finally {
            Job.getJobManager().resume();
        }
        assertTrue(((ShapeAntenna) settled().design().getAntenna())
                .getDimensions().stream().anyMatch(dimension -> Math.abs(dimension.getValue() - 0.014) < 1e-9));
    }

    /** Looking at the disk is a job, so with the jobs held a change outside goes unseen. */
    @Test
    void filesAreNotPolledOnTheUiThread() throws IOException {
        open(DESIGN);
        Job.getJobManager().suspend();
        try {
            Files.writeString(folder.resolve(SWEEP), "# MHz Z RI R 1\n250 50 0\n350 50 0\n");
            Screen.until(
                    "a look that waits its turn",
                    () -> Arrays.stream(Job.getJobManager().find(null))
                            .anyMatch(job -> "Looking for changes".equals(job.getName())));
            assertTrue(Screen.ask(() ->
                            session().evaluation().orElseThrow().measured().size())
                    > 2);
        } finally {
            Job.getJobManager().resume();
        }
        Screen.until(
                "the new data",
                () -> session()
                        .evaluation()
                        .filter(shown -> shown.measured().size() == 2)
                        .isPresent());
    }
}
