package org.tunewright.system;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the public packages to the recorded baseline: nothing in it may go, and a type in it may gain no abstract method.
 * Run with {@code -Dapi.record} to add what is new.
 */
class ApiBaselineTest {
    private static final Path BASELINE = Installation.CHECKOUT.resolve("releng/api-baseline.txt");

    private static final String PUBLIC = "org.tunewright.(compute|formats|instruments)";

    static List<String> breaks(Set<String> recorded, Set<String> present) {
        return Stream.concat(
                        recorded.stream()
                                .filter(line -> !present.contains(line))
                                .map(line -> "Gone: " + line),
                        present.stream()
                                .filter(line -> !recorded.contains(line)
                                        && line.contains(": public abstract ")
                                        && line.contains("(")
                                        && recorded.stream().anyMatch(old -> old.startsWith(line.split(" ")[0])))
                                .map(line -> "Newly abstract: " + line))
                .toList();
    }

    @Test
    void publicApiKeepsWhatWasRecorded() throws IOException, ReflectiveOperationException {
        Set<String> present = signatures();
        assertEquals(List.of(), breaks(Set.copyOf(Files.readAllLines(BASELINE)), present));
        if (System.getProperty("api.record") != null) {
            Files.write(BASELINE, present);
        }
        assertEquals(
                present,
                new TreeSet<>(Files.readAllLines(BASELINE)),
                "The API has grown. Record it with -Dapi.record.");
    }

    @Test
    void noSignatureShowsAnInternalType() throws IOException, ReflectiveOperationException {
        assertEquals(
                List.of(),
                signatures().stream()
                        .filter(line -> line.contains(".internal."))
                        .toList());
    }

    @Test
    void aRemovalAndANewAbstractMethodAreBreaks() {
        assertEquals(
                2,
                breaks(
                                Set.of("A: public interface A", "A: public abstract void a()"),
                                Set.of(
                                        "A: public interface A",
                                        "A: public abstract void b()",
                                        "A: public default void c()"))
                        .size());
    }

    private static Set<String> signatures() throws IOException, ReflectiveOperationException {
        List<URL> urls = new ArrayList<>();
        for (Path jar : Installation.jars(
                PUBLIC
                        + "|org.eclipse.equinox.common|org.eclipse.equinox.registry|org.eclipse.osgi|org.apache.commons.math3")) {
            urls.add(jar.toUri().toURL());
        }
        Set<String> lines = new TreeSet<>();
        try (URLClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new))) {
            for (Path path : Installation.jars(PUBLIC)) {
                try (JarFile jar = new JarFile(path.toFile())) {
                    for (String name : jar.stream()
                            .map(JarEntry::getName)
                            .filter(each -> each.endsWith(".class") && !each.contains("/internal/"))
                            .toList()) {
                        describe(Class.forName(name.replace(".class", "").replace('/', '.'), false, loader))
                                .forEach(lines::add);
                    }
                }
            }
        }
        return lines;
    }

    private static Stream<String> describe(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return Stream.empty();
        }
        Stream<String> members = Stream.concat(
                Stream.<Executable>concat(
                                Arrays.stream(type.getConstructors()), Arrays.stream(type.getDeclaredMethods()))
                        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                        .map(Executable::toGenericString),
                Arrays.stream(type.getDeclaredFields())
                        .filter(field -> Modifier.isPublic(field.getModifiers()))
                        .map(field -> field.toGenericString()));
        Stream<String> parents = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .map(parent -> "is a " + parent.getTypeName());
        return Stream.of(parents, members)
                .flatMap(each -> each)
                .filter(line -> !line.matches(".*\\.(equals|hashCode|toString)\\(.*"))
                .map(line -> (type.getName() + ": " + line.replace(type.getName() + ".", ""))
                        .replaceAll("org\\.tunewright\\.|java\\.(lang|util)\\.", ""));
    }
}
