package org.tunewright.cli.internal;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.LineNumberReader;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.tunewright.cli.internal.output.Exit;
import org.tunewright.cli.internal.output.Json;
import org.tunewright.cli.internal.output.Terminal;
import picocli.CommandLine.Command;

/** Runs many commands in one process. Each starts afresh, so it sees the files as they are and leaves nothing behind. */
@Command(
        description = {
            "Runs a command for each line of standard input, which is a JSON array of its words, and answers each at once with one line: {\"exit\": 0, \"result\": {...}}."
        })
final class BatchCommand implements Callable<Integer> {
    private static final Gson ONE_LINE = new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setStrictness(Strictness.STRICT)
            .create();

    private final Terminal terminal;
    private final Reader input;
    /** By the name of a command, and only of those that do. Finding out takes as long as a short command. */
    private final Set<String> speakingJson = new HashSet<>();

    BatchCommand(Terminal terminal, Reader input) {
        this.terminal = terminal;
        this.input = input;
    }

    @Override
    public Integer call() throws IOException {
        LineNumberReader lines = new LineNumberReader(input);
        for (String line = lines.readLine(); line != null && !terminal.out().checkError(); line = lines.readLine()) {
            if (!line.isBlank()) {
                JsonObject answer = wordsOf(line)
                        .map(this::answerTo)
                        .orElseGet(
                                () -> refusal(
                                        "Line " + lines.getLineNumber()
                                                + " is no JSON array of a command's words. Write it like [\"limits\", \"--q\", \"19.2\"]."));
                terminal.out().print(ONE_LINE.toJson(answer) + "\n");
                terminal.flush();
            }
        }
        return 0;
    }

    private static Optional<List<String>> wordsOf(String line) {
        try {
            return Optional.ofNullable(ONE_LINE.fromJson(line, String[].class))
                    .map(Arrays::asList)
                    .filter(words -> !words.isEmpty() && !words.contains(null));
        } catch (JsonParseException malformed) {
            return Optional.empty();
        }
    }

    private JsonObject answerTo(List<String> given) {
        String name = given.getFirst();
        if ("batch".equals(name) || "plugins".equals(name)) {
            return refusal("\"" + name + "\" does not work in a batch. Run it on its own.");
        }
        StringWriter printed = new StringWriter();
        Terminal own = new Terminal(printed, terminal.err());
        if (!speakingJson.contains(name) && Tunewright.speaksJson(own, name)) {
            speakingJson.add(name);
        }
        List<String> words = new ArrayList<>(given);
        if (speakingJson.contains(name) && words.stream().noneMatch(word -> word.startsWith("--json"))) {
            words.add(1, "--json");
        }
        int exit = Tunewright.execute(own, words.toArray(String[]::new));
        own.errorAsJson();
        own.flush();
        String text = printed.toString();
        return Json.object(
                "exit",
                exit,
                "result",
                own.hasJson() ? JsonParser.parseString(text.substring(text.indexOf('{'))) : Json.object("text", text));
    }

    private static JsonObject refusal(String cause) {
        return Json.object(
                "exit",
                Exit.BAD_INPUT,
                "result",
                Json.object(
                        "error", Json.object("message", cause, "file", JsonNull.INSTANCE, "line", JsonNull.INSTANCE)));
    }
}
