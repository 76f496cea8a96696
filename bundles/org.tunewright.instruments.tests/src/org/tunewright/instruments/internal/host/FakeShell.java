package org.tunewright.instruments.internal.host;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A NanoVNA's shell. */
final class FakeShell extends Fake {
    private final String version;
    private final String info;
    private final StringBuilder line = new StringBuilder();

    FakeShell(String version) {
        this(version, "Board: NanoVNA-H");
    }

    FakeShell(String version, String info) {
        this.version = version;
        this.info = info;
        settings.putAll(Map.of("start", "1000000", "stop", "30000000", "points", "101", "running", "yes"));
    }

    @Override
    String hear(char next) {
        if (next != '\r') {
            line.append(next < ' ' ? "" : next);
            return "";
        }
        String command = line.toString();
        line.setLength(0);
        return command + "\r\n" + run(command.split(" ")) + "\r\nch> ";
    }

    private String run(String... words) {
        List<String> keys = List.of("start", "stop", "points");
        if (List.of("sweep", "scan").contains(words[0])) {
            IntStream.range(1, Math.min(4, words.length)).forEach(i -> settings.put(keys.get(i - 1), words[i]));
        }
        return switch (words[0]) {
            case "version" -> version;
            case "info" -> info;
            case "cal" -> "Es Er Et cal'ed";
            case "sweep" ->
                words.length > 1 ? "" : keys.stream().map(settings::get).collect(Collectors.joining(" "));
            case "resume" -> {
                settings.put("running", "yes");
                yield "";
            }
            case "scan" -> {
                settings.put("running", "no");
                yield lines(hertz -> Math.round(hertz) + " " + pair(hertz, " "));
            }
            case "frequencies" -> lines(hertz -> Long.toString(Math.round(hertz)));
            case "data" -> lines(hertz -> pair(hertz, " "));
            default -> "";
        };
    }

    private String lines(DoubleFunction<String> row) {
        return rows("start", "stop", "points", "\r\n", row);
    }
}
