package org.tunewright.system;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checkout's scripts, with the tools that other platforms have in place of this one's. */
class ScriptsTest {
    @TempDir
    private Path folder;

    private Result run(String script) {
        return Result.of(
                "timeout",
                "20",
                "bash",
                "-c",
                "root=$1; . \"$2/environment.sh\"; . \"$2/product.sh\"; " + script,
                "bash",
                folder.toString(),
                Installation.CHECKOUT.resolve("releng/scripts").toString());
    }

    @Test
    void theBuildLockNeedsNoLinksAndOutlivesNoHolder() {
        run("ln() { return 1; }; lock_build; trap - EXIT").expect(0);
        run("ln() { return 1; }; lock_build; (sleep 1; unlock_build) & lock_build; echo held")
                .expect(0, "Waiting for another build", "held");
    }

    @ParameterizedTest
    @CsvSource({
        "Linux aarch64,0,gtk/aarch64",
        "Darwin x86_64,0,cocoa/x86_64",
        "MINGW64_NT-10.0 x86_64,0,win32",
        "FreeBSD amd64,1,This is FreeBSD"
    })
    void aPlatformIsKnownOrRefusedAtOnce(String platform, int exit, String said) {
        run("uname() { echo " + platform + "; }; this_platform").expect(exit, said);
    }

    @Test
    void theWorkbenchSaysWhenThePackageIsForAnotherProcessor() {
        ProcessBuilder workbench = Installation.built(folder).command();
        workbench.environment().put("JAVA_TOOL_OPTIONS", "-Dos.arch=riscv64");
        Result.of(workbench).expect(2, "no workbench for Linux on riscv64");
    }

    /** Debian's own Python is the one that has its packages. */
    @Test
    void scikitRfGetsTheSameMatchThroughABatch() {
        ProcessBuilder script = Installation.built(folder).command();
        String examples = Installation.CHECKOUT.resolve("examples").toString();
        script.command(
                "/usr/bin/python3",
                examples + "/batch.py",
                examples + "/short-monopole.s1p",
                "eu868",
                script.command().getFirst());
        String said = Result.of(script).expect(0).text();
        assertTrue(said.matches("(?s).*says VSWR (1\\.\\d+), and scikit-rf \\1\\.\\s*"), said);
    }
}
