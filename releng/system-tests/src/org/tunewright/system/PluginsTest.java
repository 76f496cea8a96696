package org.tunewright.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
    @TempDir
    private Path folder;

    private Installation product() {
        return Installation.built(folder.resolve("my home, @work"));
    }

    /** A real bundle with one strategy, whose method has the given body. */
    private String bundle(String name, String id, String body, String requires) throws IOException {
        return bundle(
                name,
                "implements Strategy { public void propose(org.tunewright.compute.goal.Problem problem, Arguments arguments, java.util.function.Consumer<Ladder> out, IProgressMonitor monitor) {"
                        + body + "}}",
                "compute.strategies",
                "strategy id='" + id + "'",
                requires);
    }

    /** A real bundle with one class, which it contributes to an extension point. */
    private String bundle(String name, String rest, String point, String element, String requires) throws IOException {
        return declaring(
                name,
                rest,
                "<extension point='org.tunewright." + point + "'><" + element + " name='Rogue' class='" + name
                        + ".Rogue'/></extension>",
                requires);
    }

    /** A real bundle with one class, and any extensions. */
    private String declaring(String name, String rest, String extensions, String requires) throws IOException {
        Path sources = Files.createDirectories(folder.resolve(name + "/" + name));
        Files.writeString(
                sources.resolve("Rogue.java"),
                "package " + name
                        + "; import org.tunewright.compute.circuit.*; import org.tunewright.compute.strategy.*; import org.tunewright.compute.shape.*;"
                        + " import org.tunewright.compute.sweep.*; import org.tunewright.formats.*; import org.eclipse.core.runtime.IProgressMonitor; public class Rogue "
                        + rest);
        String classPath =
                Installation.jars(
                                "org.tunewright.(compute|formats)|org.eclipse.equinox.common|org.apache.commons.math3")
                        .stream()
                        .map(Path::toString)
                        .collect(Collectors.joining(File.pathSeparator));
        assertEquals(
                0,
                ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "--release",
                                "21",
                                "-cp",
                                classPath,
                                sources.resolve("Rogue.java").toString()));
        Files.writeString(sources.resolveSibling("plugin.xml"), "<plugin>" + extensions + "</plugin>");
        Path manifest = Files.writeString(
                folder.resolve(name + ".mf"),
                "Bundle-ManifestVersion: 2\nBundle-SymbolicName: " + name
                        + ";singleton:=true\nBundle-Version: 1.0.0\nRequire-Bundle: org.tunewright.compute,\n "
                        + requires + "\n");
        String jar = folder.resolve(name + ".jar").toString();
        assertEquals(
                0,
                ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "cfm",
                                jar,
                                manifest.toString(),
                                "-C",
                                sources.getParent().toString(),
                                "."));
        return jar;
    }

    @Test
    void theTemplateBuildsAnywhereAndItsExamplesRun() throws IOException {
        Path copy = folder.resolve("my strategy");
        Result.of(
                        "cp",
                        "-R",
                        Installation.CHECKOUT
                                .resolve("releng/strategy-template")
                                .toString(),
                        copy.toString())
                .expect(0);
        Result.maven("-f", copy.toString(), "-Dtunewright.package=" + Installation.BUILT, "clean", "verify")
                .expect(0, "Tests run: 5");
        Result.maven("-f", copy.toString(), "-Dtunewright.checkout=" + Installation.CHECKOUT, "clean", "verify")
                .expect(0, "Tests run: 5");
        String jar = copy.resolve("target/double-stub.jar").toString();
        product().run("plugins", "install", jar).expect(0, "your rights");
        product().run("plugins", "install", jar).expect(0);
        product().run("plugins", "list").expect(0, "org.example.doublestub  1.0.0  working");
        product().run("strategies").expect(0, "double-stub: Double-stub (org.example.doublestub)", "--spacing");
        product()
                .run(
                        "match",
                        Installation.DIPOLE,
                        "--band",
                        "295:305MHz",
                        "--strategy",
                        "double-stub",
                        "--stubs",
                        "open")
                .expect(0, "open stub");
        String design = folder.resolve("notch.tune").toString();
        String vswr = useThePartIn(design);
        product().run("plugins", "remove", "org.example.doublestub").expect(0);
        product().run("match", Installation.DIPOLE, "--strategy", "double-stub").expect(2, "Unknown strategy");
        Result without = product().run("analyze", design, "--json").expect(0, "bridged-t", "plug-in");
        assertEquals(Double.parseDouble(vswr), Double.parseDouble(worstVswrOf(without)), 1e-3);
    }

    /** Returns the worst VSWR that the design is left with. */
    private String useThePartIn(String design) throws IOException {
        Result matched = product()
                .run(
                        "match",
                        Installation.DIPOLE,
                        "--band",
                        "299:301MHz",
                        "--strategy",
                        "notch",
                        "--save",
                        design,
                        "--json")
                .expect(0, "bridged-t", "more than 60 dB off that harmonic");
        assertTrue(exported(design, "a.html").contains("more than 60 dB off that harmonic"));
        assertEquals(
                4,
                exported(design, "a.cir")
                        .lines()
                        .filter(line -> line.matches("[LC]_BT1_.*"))
                        .count());
        product().run("tolerance", design, "--tolerance", "2%").expect(0, "BT1");
        String better = worstVswrOf(
                product().run("optimise", design, "--save", design, "--json").expect(0));
        assertTrue(Double.parseDouble(better) < Double.parseDouble(worstVswrOf(matched)), better);
        return better;
    }

    private String exported(String design, String name) throws IOException {
        product().run("export", design, "--to", folder.resolve(name).toString()).expect(0);
        return Files.readString(folder.resolve(name));
    }

    private static String worstVswrOf(Result json) {
        return json.text().replaceFirst("(?s).*?\"worstVswr\": *([0-9.]+).*", "$1");
    }

    @Test
    void faultyPartsAreNamedAndCostOnlyTheirOwnNetworks() throws IOException {
        String source = """
                implements Strategy, Explainer {
                    static ChainMatrix series(double ohms) {
                        var one = org.apache.commons.math3.complex.Complex.ONE;
                        return new ChainMatrix(one, one.multiply(ohms), one.multiply(0), one);
                    }
                    public static class thrower implements DeviceModel { public ChainMatrix at(Conditions at) { throw new IllegalStateException("boom"); } }
                    public static class amplifier implements DeviceModel { public ChainMatrix at(Conditions at) { return series(-1); } }
                    public static class vague implements DeviceModel { public ChainMatrix at(Conditions at) { return series(Double.NaN); } }
                    public static class sound implements DeviceModel { public ChainMatrix at(Conditions at) { return series(at.value("ohms")); } }
                    public void propose(org.tunewright.compute.goal.Problem problem, Arguments arguments, java.util.function.Consumer<Ladder> out, IProgressMonitor monitor) {
                        for (String id : "thrower amplifier vague sound".split(" ")) { out.accept(Ladder.of(Devices.get(id).usual())); }
                    }
                    public String explain(org.tunewright.compute.goal.Assessment candidate, Arguments arguments) { return "It is <b>sound</b>."; }
                }""";
        String parts = Stream.of("thrower", "amplifier", "vague", "sound")
                .map(id ->
                        "<part id='%s' name='Rogue' class='parts.Rogue$%s'><quantity id='ohms' name='Ohms' minimum='1' maximum='99' default='44'/></part>"
                                .formatted(id, id))
                .collect(Collectors.joining());
        String extensions = "<extension point='org.tunewright.compute.parts'>" + parts
                + "</extension><extension point='org.tunewright.compute.strategies'><strategy id='rogue' name='Rogue' class='parts.Rogue'/></extension>";
        product()
                .run(
                        "plugins",
                        "install",
                        declaring("parts", source, extensions, "org.eclipse.equinox.common,org.apache.commons.math3"))
                .expect(0);
        product()
                .run(
                        "match",
                        Installation.DIPOLE,
                        "--band",
                        "286.5:313.5MHz",
                        "--strategy",
                        "rogue",
                        "--strategy",
                        "double-tuned")
                .expect(
                        0,
                        "\"thrower\" (Rogue) has failed with java.lang.IllegalStateException: boom",
                        "\"amplifier\" (Rogue) has gain",
                        "\"vague\" (Rogue) gives no number",
                        "It is <b>sound</b>.",
                        "[L 13.26 nH]");
    }

    @Test
    void faultyStrategiesAreNamedAndTheOthersStillAnswer() throws IOException {
        Map<String, String> bodies = Map.of(
                "thrower",
                "throw new IllegalStateException(\"boom\");",
                "hanger",
                "while (!monitor.isCanceled()) { java.util.concurrent.locks.LockSupport.parkNanos(1000000); }",
                "deaf",
                "while (true) { java.util.concurrent.locks.LockSupport.parkNanos(1000000); }",
                "nan",
                "out.accept(Ladder.of(new Part.Inductor(Connection.SERIES, Double.NaN)));",
                "negative",
                "out.accept(Ladder.of(new Part.Capacitor(Connection.SHUNT, -1e-12)));",
                "thief",
                "");
        List<String> match = new ArrayList<>(
                List.of("match", Installation.DIPOLE, "--band", "286.5:313.5MHz", "--time-limit", "3s"));
        for (Map.Entry<String, String> rogue : bodies.entrySet()) {
            String id = "thief".equals(rogue.getKey()) ? "double-tuned" : rogue.getKey();
            product()
                    .run(
                            "plugins",
                            "install",
                            bundle(rogue.getKey(), id, rogue.getValue(), "org.eclipse.equinox.common"))
                    .expect(0);
            match.addAll(List.of("--strategy", id));
        }
        product()
                .run(match.toArray(String[]::new))
                .expect(
                        0,
                        "from thrower failed: java.lang.IllegalStateException: boom",
                        "from hanger did not finish",
                        "from deaf ignores cancelling",
                        "from nan failed",
                        "from negative failed",
                        "from thief was left out",
                        "[L 13.26 nH]");
    }

    @Test
    void whatIsNoUsableBundleIsRefusedAndLeavesNothing() throws IOException {
        product().run("plugins", "install", Installation.DIPOLE).expect(2, "no jar");
        Path plain = folder.resolve("plain.jar");
        new JarOutputStream(Files.newOutputStream(plain), new Manifest()).close();
        product().run("plugins", "install", plain.toString()).expect(2, "no bundle");
        product()
                .run("plugins", "install", bundle("needy", "needy", "", "org.example.absent"))
                .expect(2, "cannot resolve", "org.example.absent");
        product().run("plugins", "list").expect(0, "No plug-in");
        assertFalse(Files.exists(product().home().resolve("plugins")));
    }

    @Test
    void aReaderAndAShapeThatThrowCostOnlyThemselves() throws IOException {
        String needs = "org.tunewright.formats,org.eclipse.equinox.common,\n org.apache.commons.math3";
        String reader =
                "implements ImpedanceReader { public boolean recognises(TextFile file) { %s } public String read(TextFile file, ReadOptions options, Samples samples) { %s }}";
        String shape =
                "implements AntennaShape { public Sweep sweep(Arguments given, double[] hertz, IProgressMonitor monitor) { %s }}";
        for (String jar : List.of(
                bundle(
                        "nosy",
                        reader.formatted("throw new Error(\"boom\");", "return \"\";"),
                        "formats.readers",
                        "reader id='nosy' priority='99'",
                        needs),
                bundle(
                        "greedy",
                        reader.formatted(
                                "return file.head().contains(\"mine\");", "throw new IllegalStateException(\"bang\");"),
                        "formats.readers",
                        "reader id='greedy' priority='98'",
                        needs),
                bundle(
                        "bent",
                        shape.formatted("throw new StackOverflowError();"),
                        "compute.antennas",
                        "shape id='bent'",
                        needs),
                bundle(
                        "flat",
                        shape.formatted(
                                "return Sweep.of(hertz, f -> new org.apache.commons.math3.complex.Complex(37));"),
                        "compute.antennas",
                        "shape id='flat'",
                        needs))) {
            product().run("plugins", "install", jar).expect(0);
        }
        product().run("inspect", Installation.DIPOLE).expect(0, "Touchstone", "nosy", "boom");
        product()
                .run(
                        "inspect",
                        Files.writeString(folder.resolve("a.txt"), "mine\n").toString())
                .expect(2, "greedy", "bang");
        String target = folder.resolve("a.s1p").toString();
        product().run("antenna", "bent", "--sweep", "1:2MHz:3", "--to", target).expect(2, "bent", "failed");
        product().run("antenna", "flat", "--sweep", "1:2MHz:3", "--to", target).expect(0);
    }
}
