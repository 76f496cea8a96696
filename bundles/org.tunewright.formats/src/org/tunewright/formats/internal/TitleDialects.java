package org.tunewright.formats.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rewrites the column titles of particular programs into the words that {@link TitleWords} knows. */
final class TitleDialects {
    /** Rohde and Schwarz: the form, a trace of any name, and the parameter after the last underscore. */
    private static final Pattern TRACE = Pattern.compile(
            "(?i)(re|im|db|mag|ang)(?::\\s*|(?=Trc|Mem))(?:(.*)_)?(?:([ZY])\\s*<-\\s*S|([SZY]))([dcs]{2})?(\\d\\d)\\s*");
    /** HFSS: a parameter between two terminals or named ports. */
    private static final Pattern TERMINALS =
            Pattern.compile("(?i)\\b([SZY])t?\\(([^(),]*[^\\d(),][^(),]*),([^(),]+)\\)");

    private TitleDialects() {}

    /** The titles of one header, in their order. */
    static List<String> plain(List<String> titles) {
        // LibreVNA, the ZVA and the 4294A give hertz, and do not say so.
        boolean inHertz = titles.stream()
                .anyMatch(title -> title.strip().matches("(?i)S\\d\\d_Imaginary|(re|db|mag)Trc.*|Data Trace Imag"));
        Map<String, String> traces = new HashMap<>();
        List<String> terminals = new ArrayList<>();
        // Our own export of a response stands for the matched antenna, as its Touchstone file does. The bare one is
        // beside it.
        boolean response = titles.stream()
                .map(String::strip)
                .toList()
                .containsAll(List.of("R (ohm)", "Total efficiency (dB)", "Antenna R (ohm)"));
        return titles.stream()
                .map(title -> response && title.startsWith("Antenna ") ? "bare " + title : title)
                .map(title -> inHertz && title.strip().matches("(?i)freq(uency)?")
                        ? "Frequency Hz"
                        : numbered(ofFirstTrace(title, traces), terminals))
                .toList();
    }

    /** Traces may repeat a parameter. The first counts, and the others get a title that means nothing, so that a pair is never mixed from two. */
    private static String ofFirstTrace(String title, Map<String, String> traces) {
        Matcher trace = TRACE.matcher(title.strip());
        if (!trace.matches()) {
            return title;
        }
        String letter = Objects.requireNonNullElse(trace.group(3), trace.group(4));
        String ports = Objects.requireNonNullElse(trace.group(5), "").replaceFirst("(?i)ss", "") + trace.group(6);
        String name = letter + trace.group(2);
        String form = "ang".equalsIgnoreCase(trace.group(1)) ? "ang deg" : trace.group(1);
        return traces.computeIfAbsent(ports, key -> name).equals(name) ? form + " " + letter + ports : "memory";
    }

    /** Terminals count as ports, in the order in which they first appear. */
    private static String numbered(String title, List<String> terminals) {
        ToIntFunction<String> number = terminal -> {
            if (!terminals.contains(terminal)) {
                terminals.add(terminal);
            }
            return Math.min(9, terminals.indexOf(terminal) + 1);
        };
        return TERMINALS
                .matcher(title)
                .replaceAll(pair -> pair.group(1)
                        + modesOf(pair)
                        + number.applyAsInt(pair.group(2).strip())
                        + number.applyAsInt(pair.group(3).strip()));
    }

    /** HFSS calls the modes of a pair of terminals Diff1 and Comm1. An impedance needs no reference, so it is plain in any mode. */
    private static String modesOf(MatchResult pair) {
        String modes = Stream.of(pair.group(2), pair.group(3))
                .map(String::strip)
                .filter(name -> name.matches("(?i)(diff|comm)\\w*"))
                .map(name -> name.substring(0, 1))
                .collect(Collectors.joining());
        return "s".equalsIgnoreCase(pair.group(1)) && modes.length() == 2 ? modes : "";
    }
}
