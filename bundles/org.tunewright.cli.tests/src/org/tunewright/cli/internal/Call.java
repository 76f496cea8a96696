package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.tunewright.cli.internal.output.Terminal;

/**
 * One command, run in this process.
 *
 * @param exit its code
 * @param out its results
 * @param err its warnings and errors
 */
record Call(int exit, String out, String err) {
    static final Path EXAMPLES = Path.of("../../examples").toAbsolutePath().normalize();

    /** In the line, DIPOLE stands for the example's sweep, and a word that starts with @ for a file in the folder. */
    static Call of(Path folder, String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(line.split(" +"))
                .map(word -> "DIPOLE".equals(word)
                        ? EXAMPLES.resolve("spherical-cap-dipole.s1p").toString()
                        : word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                .toArray(String[]::new);
        return new Call(Tunewright.execute(new Terminal(out, err), words), out.toString(), err.toString());
    }

    static Call succeed(Path folder, String line) {
        Call call = of(folder, line);
        assertEquals(0, call.exit, call.err);
        return call;
    }

    static JsonObject json(Path folder, String line) {
        return JsonParser.parseString(succeed(folder, line + " --json").out).getAsJsonObject();
    }
}
