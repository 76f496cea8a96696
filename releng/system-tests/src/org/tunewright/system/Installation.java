package org.tunewright.system;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * An installed product, with a user's folder of its own.
 *
 * @param folder where it is unpacked
 * @param home the user's
 */
record Installation(Path folder, Path home) {
    static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
    static final Path BUILT = Path.of(System.getProperty("product"));
    static final String DIPOLE =
            CHECKOUT.resolve("examples/spherical-cap-dipole.s1p").toString();

    static Installation built(Path home) {
        return new Installation(BUILT, home);
    }

    ProcessBuilder command(String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(folder.resolve("tunewright").toString()), Arrays.stream(arguments))
                        .toList());
        builder.environment().put("TUNEWRIGHT_HOME", home.toString());
        if (folder.equals(BUILT)) {
            builder.environment().put("TUNEWRIGHT_CACHE", BUILT.resolve("cache").toString());
        }
        return builder;
    }

    /** Commands run without a display. */
    Result run(String... arguments) {
        ProcessBuilder builder = command(arguments);
        builder.environment().remove("DISPLAY");
        return Result.of(builder);
    }

    static List<Path> jars(String prefixes) {
        return Arrays.stream(BUILT.resolve("plugins").toFile().listFiles())
                .filter(jar -> jar.getName().matches("(" + prefixes + ")_.*"))
                .map(File::toPath)
                .toList();
    }
}
