package org.tunewright.formats.internal.kicad;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the nested lists of a KiCad file. What says nothing about copper is only stepped over, which is most of a board. */
final class ExpressionReader {
    /** Real boards nest about eight deep. */
    private static final int DEEPEST = 64;

    private static final Pattern NO_COPPER = Pattern.compile(".*\\.(SilkS|Fab|CrtYd|User|Mask|Paste)");

    private static final Set<String> SKIPPED = Set.of(
            "effects",
            "model",
            "uuid",
            "tstamp",
            "gr_text",
            "dimension",
            "render_cache",
            "embedded_files",
            "image",
            "pcbplotparams",
            "teardrops",
            "group",
            "generated",
            "table");

    private final byte[] bytes;
    private int next;
    private int line = 1;

    private ExpressionReader(byte[] bytes) {
        this.bytes = bytes;
    }

    /** The one list that a board is. */
    static Expression read(byte[] bytes) {
        ExpressionReader reader = new ExpressionReader(bytes);
        boolean marked =
                bytes.length > 2 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF;
        reader.next = marked ? 3 : 0;
        reader.skipBlanks();
        if (!new String(bytes, reader.next, Math.min(64, bytes.length - reader.next), StandardCharsets.ISO_8859_1)
                .matches("(?s)\\(\\s*kicad_pcb\\b.*")) {
            throw new Expression.Fault(
                    reader.line,
                    "This is no KiCad board: one starts with \"(kicad_pcb\". Name the project's .kicad_pcb file.");
        }
        Expression board = reader.list(0, true);
        reader.skipBlanks();
        if (reader.next < bytes.length) {
            throw new Expression.Fault(
                    reader.line,
                    "The board ends before this line, so a bracket is closed twice. Save it again in KiCad.");
        }
        return board;
    }

    /** Null for a list that is not kept. */
    private Expression list(int depth, boolean wanted) {
        int start = next++;
        int first = line;
        if (depth > DEEPEST) {
            throw new Expression.Fault(
                    line,
                    "The lists are nested more than " + DEEPEST
                            + " deep here, which no board is. Save it again in KiCad.");
        }
        skipBlanks();
        String name = next < bytes.length && bytes[next] != '(' && bytes[next] != ')' ? word().text() : "";
        boolean kept = wanted && !SKIPPED.contains(name);
        List<Expression.Word> words = new ArrayList<>(2);
        List<Expression> children = new ArrayList<>(0);
        for (skipBlanks(); next < bytes.length && bytes[next] != ')'; skipBlanks()) {
            if (bytes[next] == '(') {
                // Most graphics are print and outlines, and keeping them would take most of the memory.
                Optional.ofNullable(list(depth + 1, kept))
                        .filter(child -> !child.name().startsWith("fp_")
                                || "fp_text".equals(child.name())
                                || !NO_COPPER.matcher(child.wordOf("layer")).matches())
                        .ifPresent(children::add);
            } else {
                words.add(word());
            }
        }
        if (next++ == bytes.length) {
            throw new Expression.Fault(
                    line,
                    "The file is cut short: the \"" + name + "\" of line " + first
                            + " is not closed. Save the board again in KiCad.");
        }
        return kept ? new Expression(name, words, children, start, next, first) : null;
    }

    private Expression.Word word() {
        int start = next;
        if (bytes[next] != '"') {
            while (next < bytes.length && !isBlank(bytes[next]) && bytes[next] != '(' && bytes[next] != ')') {
                next++;
            }
            return new Expression.Word(new String(bytes, start, next - start, StandardCharsets.UTF_8), start, next);
        }
        int first = line;
        for (next++; next < bytes.length && bytes[next] != '"'; next++) {
            line += bytes[next] == '\n' ? 1 : 0;
            next += bytes[next] == '\\' ? 1 : 0;
        }
        if (next++ >= bytes.length) {
            throw new Expression.Fault(
                    first,
                    "The file is cut short: the text that starts on this line is not closed. Save the board again in KiCad.");
        }
        return new Expression.Word(
                new String(bytes, start + 1, next - start - 2, StandardCharsets.UTF_8).replace("\\\"", "\""),
                start,
                next);
    }

    private void skipBlanks() {
        for (; next < bytes.length && isBlank(bytes[next]); next++) {
            line += bytes[next] == '\n' ? 1 : 0;
        }
    }

    private static boolean isBlank(byte letter) {
        return letter >= 0 && letter <= ' ';
    }
}
