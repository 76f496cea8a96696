package org.tunewright.system;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackagesTest {
    private static final List<String> API_BUNDLES =
            List.of("org.tunewright.compute", "org.tunewright.formats", "org.tunewright.instruments");

    @TempDir
    private Path folder;

    private static void await(String what, BooleanSupplier condition) {
        for (int tries = 0; tries < 600 && !condition.getAsBoolean(); tries++) {
            LockSupport.parkNanos(100_000_000);
        }
        assertTrue(condition.getAsBoolean(), what);
    }

    private static String listing(Path tree) {
        return Result.of("find", tree.toString(), "-printf", "%p %s %T@\\n").text();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Program Files, Антенна", "C# 100%41"})
    void theArchiveRunsReadOnlyInAnyPath(String name) throws IOException, InterruptedException {
        Path target = Files.createDirectories(folder.resolve(name + " opt"));
        Result.of(
                        Installation.CHECKOUT.resolve("releng/package").toString(),
                        "--archive-of",
                        Installation.BUILT.toString(),
                        folder.toString())
                .expect(0);
        Result.of(
                        "tar",
                        "-xzf",
                        folder.resolve("tunewright-1.3.0-linux-x86_64.tar.gz").toString(),
                        "-C",
                        target.toString())
                .expect(0);
        Result.of("chmod", "-R", "a-w", target.toString()).expect(0);
        String before = listing(target);
        Installation unpacked = new Installation(target.resolve("tunewright"), folder.resolve(name + " home"));
        List<CompletableFuture<Result>> together = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> unpacked.run("match", Installation.DIPOLE, "--band", "286.5:313.5MHz"),
                        task -> new Thread(task).start()))
                .limit(3)
                .toList();
        together.forEach(result -> result.join().expect(0, "[L 13.26 nH]"));

        Process workbench = unpacked.command().inheritIO().start();
        try {
            Path metadata = unpacked.home().resolve("workspace/.metadata");
            await("the example is copied", () -> Files.exists(metadata.resolveSibling("Examples/gps.tune")));
            await(
                    "the window opens",
                    () -> Result.of("xdotool", "search", "--onlyvisible", "--name", "^Tunewright")
                                    .exit()
                            == 0);
            unpacked.run("limits", "--q", "19.2").expect(0, "9.02 %");
            Result.of(unpacked.command(
                            metadata.resolveSibling("Examples/gps.tune").toString()))
                    .expect(0, "open already");
            await(
                    "the first workbench takes the file",
                    () -> metadata.resolve("open-requests").toFile().list().length == 0);
            assertFalse(
                    Files.exists(metadata.resolve(".log")),
                    () -> assertDoesNotThrow(() -> Files.readString(metadata.resolve(".log"))));
        } finally {
            workbench.destroyForcibly().waitFor();
        }
        assertEquals(before, listing(target));
        // The archive, the installation and the home: nothing was made under a name cut short.
        assertEquals(
                3,
                folder.toFile().list().length,
                () -> Arrays.toString(folder.toFile().list()));
        Result.of("chmod", "-R", "u+w", target.toString()).expect(0);
    }

    @Test
    void theUpdateSiteInstallsIntoAnExistingEclipse() throws IOException {
        Path eclipse = folder.resolve("eclipse");
        direct(
                eclipse,
                "product",
                "org.eclipse.ui.views,org.eclipse.ui.ide,org.eclipse.ui.editors,org.eclipse.ui.navigator.resources,org.eclipse.search,org.eclipse.gef,org.eclipse.jface.databinding,org.eclipse.emf.ecore.change,org.eclipse.emf.ecore.xmi");
        assertFalse(listing(eclipse.resolve("plugins")).contains("tunewright"));
        direct(eclipse, "site", "org.tunewright.feature.feature.group,org.tunewright.sdk.feature.feature.group");
        String installed = String.join(" ", eclipse.resolve("plugins").toFile().list());
        assertTrue(
                installed.contains("org.tunewright.workbench_")
                        && installed.contains("org.eclipse.swtchart_")
                        && installed.contains("org.eclipse.jgit_")
                        && !installed.contains("org.tunewright.product")
                        && !installed.contains("gefcompat"),
                installed);
        for (String bundle : API_BUNDLES) {
            assertTrue(installed.contains(bundle + ".source_"), installed);
        }
        assertTrue(entriesOf(eclipse.resolve("plugins")
                        .resolve(installed.replaceFirst(".*(org.tunewright.javadoc_\\S+).*", "$1")))
                .contains("target/apidocs/org/tunewright/compute/strategy/Strategy.html"));
    }

    private static Set<String> entriesOf(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return file.stream().map(JarEntry::getName).collect(Collectors.toSet());
        }
    }

    /** The baseline names every public type. */
    @Test
    void eachPublicTypeHasItsSourceAndItsJavadoc() throws IOException {
        Path api = Installation.BUILT.resolve("api");
        Set<String> compiled = new HashSet<>();
        Set<String> sources = new HashSet<>();
        for (String bundle : API_BUNDLES) {
            compiled.addAll(entriesOf(api.resolve(bundle + ".jar")));
            sources.addAll(entriesOf(api.resolve(bundle + "-sources.jar")));
        }
        for (String line : Files.readAllLines(Installation.CHECKOUT.resolve("releng/api-baseline.txt"))) {
            String type = "org/tunewright/" + line.split("[:$]")[0].replace('.', '/');
            assertTrue(sources.contains(type + ".java") && compiled.contains(type + ".java"), type);
            assertTrue(Files.exists(api.resolve("javadoc/" + type + ".html")), type);
        }
        assertFalse(listing(api.resolve("javadoc/org")).contains("/internal"));
        assertTrue(Files.exists(api.resolve("schema/drivers.exsd")));
    }

    @Test
    void theApiFolderAloneCompilesAStrategyAReaderAndADriver() throws IOException {
        Path source = Files.writeString(folder.resolve("All.java"), """
                abstract class All implements org.tunewright.compute.strategy.Strategy, org.tunewright.formats.ImpedanceReader {
                    org.tunewright.instruments.Driver driver;
                    org.eclipse.core.runtime.SubMonitor progress;
                    org.apache.commons.math3.complex.Complex impedance;
                }
                """);
        Path classes = folder.resolve("classes");
        Result.of(
                        Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                        "-cp",
                        Installation.BUILT.resolve("api") + "/*",
                        "-d",
                        classes.toString(),
                        source.toString())
                .expect(0);
        // The sources in the jars are not compiled along.
        assertEquals(List.of("All.class"), List.of(classes.toFile().list()));
    }

    private void direct(Path eclipse, String repository, String units) throws IOException {
        Path project = Files.writeString(
                folder.resolve("pom.xml"),
                "<project><modelVersion>4.0.0</modelVersion><groupId>test</groupId><artifactId>director</artifactId><version>1</version></project>");
        Result.maven(
                        "-f",
                        project.toString(),
                        "org.eclipse.tycho:tycho-p2-director-plugin:5.0.2:director",
                        "-Ddestination=" + eclipse,
                        "-Dprofile=existing",
                        "-DinstallIUs=" + units,
                        "-Drepositories="
                                + Installation.CHECKOUT
                                        .resolve("releng/" + repository + "/target/repository")
                                        .toUri())
                .expect(0);
    }

    @Test
    void filesAtAndBeyondTheLimitsNeedNoMoreThanHalfAGigabyte() throws IOException {
        Path file = folder.resolve("long.s1p");
        ProcessBuilder inspect = Installation.built(folder).command("inspect", file.toString());
        inspect.environment().put("JAVA_TOOL_OPTIONS", "-Xmx512m");
        Files.write(file, (Iterable<String>)
                IntStream.rangeClosed(0, 2_000_000).mapToObj(i -> i == 0 ? "# kHz S RI" : i + " 0.1 0.2")::iterator);
        Result.of(inspect).expect(0, "2000000 points");
        Files.writeString(file, "2000001 0 0\n", StandardOpenOption.APPEND);
        Result.of(inspect).expect(2, "limit of 2 million points");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(257L << 20);
        }
        Result.of(inspect).expect(2, "limit of 256 MB");
    }

    /** The multiplexer is a real terminal with nothing behind it, so only a port that has opened can be found silent. */
    @Test
    void theProductOpensASerialPort() {
        Installation.built(folder)
                .run(
                        "measure",
                        "/dev/ptmx",
                        "--sweep",
                        "1:2MHz:11",
                        "--to",
                        folder.resolve("a.s1p").toString())
                .expect(2, "There is no answer from the instrument");
    }

    /** Each line of the manual that starts with "tunewright " runs, in order, in a folder that holds the examples. */
    @Test
    void theCommandsOfTheManualRun() throws IOException {
        Result.of("cp", "-R", Installation.CHECKOUT.resolve("examples").toString(), folder.toString())
                .expect(0);
        List<String> commands = new ArrayList<>();
        for (File page : Stream.concat(
                        Stream.of(Installation.CHECKOUT.resolve("README.md").toFile()),
                        Arrays.stream(Installation.CHECKOUT
                                        .resolve("docs")
                                        .toFile()
                                        .listFiles((parent, name) -> name.endsWith(".md")))
                                .sorted())
                .toList()) {
            Files.readAllLines(page.toPath()).stream()
                    .filter(line -> line.matches(" {4}(\\./)?tunewright [a-z-].*"))
                    .forEach(line -> commands.add(line.replaceFirst("^ *(\\./)?tunewright", "\"\\$0\"")));
        }
        assertTrue(commands.size() > 15, commands::toString);
        ProcessBuilder shell = Installation.built(folder).command().directory(folder.toFile());
        String launcher = shell.command().getFirst();
        commands.forEach(command ->
                Result.of(shell.command("bash", "-c", command, launcher)).expect(0));
    }
}
