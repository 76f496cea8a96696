package org.tunewright.cli.internal;

import java.util.List;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.drawing.PartText;

/** A ladder in characters, from the source on the left to the antenna. */
final class TextSchematic {
    private TextSchematic() {}

    static List<String> of(Ladder ladder) {
        List<StringBuilder> lines =
                Stream.generate(() -> new StringBuilder("  ")).limit(4).toList();
        append(lines, "source ", "", "", "");
        for (Part part : ladder.parts().reversed()) {
            String values = Terminal.ascii(String.join(", ", PartText.values(part)));
            String box = "["
                    + switch (part.nominal()) {
                        case Part.Inductor inductor -> "L";
                        case Part.Capacitor capacitor -> "C";
                        case Part.Resistor resistor -> "R";
                        default -> PartText.kind(part);
                    }
                    + " " + values + "]";
            if (part.connection() == Connection.SERIES) {
                append(lines, "--" + box, "", "", "");
            } else {
                int left = box.length() / 2;
                boolean open = part.nominal() instanceof Part.Stub stub && !stub.shorted();
                append(
                        lines,
                        "-".repeat(left) + "+" + "-".repeat(box.length() - left),
                        " ".repeat(left) + "|",
                        box,
                        open ? "" : " ".repeat(left - 1) + "===");
            }
        }
        append(lines, "-- antenna", "", "", "");
        return lines.stream()
                .map(line -> line.toString().stripTrailing())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static void append(List<StringBuilder> lines, String... pieces) {
        for (int i = 0; i < pieces.length; i++) {
            lines.get(i).append(pieces[i]).repeat(' ', pieces[0].length() - pieces[i].length());
        }
    }
}
